package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.TimeSpan;

/**
 * What every source had on the air through a stretch of time, and where the files do not tell.
 *
 * @param spells by pair, then by source with the preferred first, then in time order
 * @param filedDays the days that a navigation file or log reaches into
 */
@Internal
public record AirLog(List<AirSpell> spells, Set<LocalDate> filedDays) {
    private static final double LEEWAY_SECONDS = SECONDS_PER_HOUR / 2.0;

    public static final AirLog NONE = new AirLog(List.of(), Set.of());

    /** Through a span. Where that has no limit, the first or the last file sets one. */
    public static AirLog of(BroadcastOffsets offsets, TimeSpan span) {
        List<FilePeriod> files = offsets.periods();
        if (files.isEmpty()) {
            return NONE;
        }
        GpsTime from = span.first().orElse(files.get(0).from());
        GpsTime to = span.last().orElse(files.get(files.size() - 1).to());
        List<AirSpell> spells = from.compareTo(to) < 0 ? offsets.spells(new FilePeriod(from, to)) : List.of();
        return of(
                spells.stream()
                        .filter(spell -> !(span.first().isEmpty() && isFringe(spell, from)))
                        .filter(spell -> !(span.last().isEmpty() && isFringe(spell, to)))
                        .toList(),
                files);
    }

    /** A file shorter than a day is dated by its ephemerides, which reach a little beyond the time that it logged. */
    private static boolean isFringe(AirSpell spell, GpsTime edge) {
        return spell.kind() == AirSpell.Kind.UNCOVERED
                && edge.nanoseconds() % NANOS_PER_DAY != 0
                && (spell.from().equals(edge) || spell.to().equals(edge))
                && spell.seconds() <= 2 * SECONDS_PER_HOUR;
    }

    static AirLog of(List<AirSpell> spells, List<FilePeriod> files) {
        Set<LocalDate> days = new TreeSet<>();
        files.forEach(file -> days.addAll(days(file.from(), file.to())));
        return new AirLog(spells, days);
    }

    /** Joins the spells of stretches that follow each other. */
    public static AirLog join(List<AirSpell> spells, Set<LocalDate> days) {
        Map<String, List<AirSpell>> sources = new LinkedHashMap<>();
        for (AirSpell spell : spells) {
            AirSpell.append(sources.computeIfAbsent(spell.pair() + spell.source(), key -> new ArrayList<>()), spell);
        }
        return new AirLog(sources.values().stream().flatMap(List::stream).toList(), days);
    }

    /** The part that concerns one source of one offset. */
    public AirLog of(TimePair pair, String source) {
        return new AirLog(
                spells.stream()
                        .filter(spell ->
                                spell.pair().equals(pair) && spell.source().equals(source))
                        .toList(),
                filedDays);
    }

    /** The part of each wanted pair's preferred source. */
    public List<AirLog> preferred(Predicate<TimePair> wanted) {
        return spells.stream()
                .map(AirSpell::pair)
                .distinct()
                .filter(wanted)
                .map(this::preferred)
                .toList();
    }

    /** The part of one pair's preferred source. */
    public AirLog preferred(TimePair pair) {
        return spells.stream()
                .filter(spell -> spell.pair().equals(pair))
                .findFirst()
                .map(spell -> of(pair, spell.source()))
                .orElse(NONE);
    }

    public List<AirSpell> spells(AirSpell.Kind kind) {
        return spells.stream().filter(spell -> spell.kind() == kind).toList();
    }

    public double seconds(AirSpell.Kind kind) {
        return spells(kind).stream().mapToDouble(AirSpell::seconds).sum();
    }

    /** Of the time for which the files tell, the share in which a value was on the air, right or wrong. */
    public OptionalDouble availability() {
        double sent = seconds(AirSpell.Kind.SOUND) + seconds(AirSpell.Kind.FAULTY);
        double known = sent + seconds(AirSpell.Kind.WITHDRAWN);
        return known == 0 ? OptionalDouble.empty() : OptionalDouble.of(sent / known);
    }

    /** The uncovered spells that are longer than the seam between two files. */
    public List<AirSpell> holes() {
        return spells(AirSpell.Kind.UNCOVERED).stream()
                .filter(spell -> spell.seconds() > FilePeriod.SEAM_SECONDS)
                .toList();
    }

    /** A warning for each hole, which names the files that would fill it. */
    public List<String> warnings() {
        return holes().stream()
                .map(hole -> hole.pair() + " from source '" + hole.source() + "' is not graded from "
                        + hole.from().toSecond() + " to " + hole.to().toSecond()
                        + ", since no file shows what was on the air then; add " + filesFor(hole))
                .toList();
    }

    /** Names the files that would cover a spell, as in "the navigation file of 2023-01-02 (...)". */
    public String filesFor(AirSpell spell) {
        List<LocalDate> wanted = days(spell.from(), spell.to());
        if (spell.source().equals(TimeBase.GALILEO.sourceName())
                && !spell.pair().reference().isUtc()) {
            // An upload is in the file of the day on which it was sent or of the next, depending on the writer.
            double lead = UploadHabits.GGTO_LEAD_SECONDS;
            // Its time varies, so a hole's edge may reach a little into another upload's usual time.
            wanted = days(
                    spell.from().plusSeconds(lead + LEEWAY_SECONDS), spell.to().plusSeconds(lead - LEEWAY_SECONDS));
            if (filedDays.containsAll(wanted)) {
                wanted = wanted.stream().map(day -> day.minusDays(1)).toList();
            }
        }
        List<LocalDate> missing =
                wanted.stream().filter(day -> !filedDays.contains(day)).toList();
        if (missing.isEmpty()) {
            // A RINEX 4 file may begin without the value that was sent the day before.
            LocalDate own = spell.from().day();
            LocalDate day = spell.start() % NANOS_PER_DAY == 0 ? own.minusDays(1) : own;
            return "the merged RINEX 4 navigation file of " + day + " (" + name("BRD400DLR_S", day) + ")"
                    + (!day.equals(own) && filedDays.contains(day) ? " and that of " + own : "");
        }
        LocalDate first = missing.get(0);
        return missing.size() == 1
                ? "the navigation file of " + first + " (" + name("BRDC00IGS_R", first) + ")"
                : "the navigation files of " + first + " to " + missing.get(missing.size() - 1);
    }

    private static String name(String product, LocalDate day) {
        return product + "_" + (1000 * day.getYear() + day.getDayOfYear()) + "0000_01D_MN.rnx";
    }

    private static List<LocalDate> days(GpsTime from, GpsTime to) {
        LocalDate first = from.day();
        LocalDate last = to.toCalendar().minusNanos(1).toLocalDate();
        return first.datesUntil((last.isBefore(first) ? first : last).plusDays(1))
                .toList();
    }
}
