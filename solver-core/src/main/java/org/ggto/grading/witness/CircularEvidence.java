package org.ggto.grading.witness;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.circular.CircularDay;
import org.ggto.input.circular.CircularReader;

/** The days of all issues of Circular T among the inputs. What they lack is told once, with a list of the days. */
public final class CircularEvidence {
    private static final int MOST_RANGES = 6;

    private static final Comparator<CircularDay> NEWEST_FIRST = Comparator.comparingInt(CircularDay::issue)
            .thenComparing(CircularDay::published)
            .thenComparing(CircularDay::file)
            .reversed();

    private final SortedMap<LocalDate, List<CircularDay>> days = new TreeMap<>();
    private final Map<String, SortedSet<LocalDate>> lacks = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    /** Keeps those of the rows whose days are wanted. */
    public CircularEvidence(List<CircularDay> all, Predicate<LocalDate> wanted, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        SortedSet<LocalDate> listed = new TreeSet<>();
        for (CircularDay row : all) {
            listed.add(row.day());
            if (wanted.test(row.day())) {
                days.computeIfAbsent(row.day(), day -> new ArrayList<>()).add(row);
            }
        }
        if (days.isEmpty() && !listed.isEmpty()) {
            diagnostics.warn("Circular T gives nothing, since its days (" + ranges(listed) + ") are not among those"
                    + " that are graded and have navigation files; give the issue and the files of the same month");
        }
        days.values().forEach(rows -> rows.sort(NEWEST_FIRST));
        warnOfVersions();
    }

    /** The rows of all the files. One that cannot be used costs a warning, unless the diagnostics are strict. */
    public static List<CircularDay> rows(List<InputFile> files, Diagnostics diagnostics) {
        return files.stream()
                .flatMap(file ->
                        DayEvidence.orSkipped(diagnostics, () -> CircularReader.read(file, diagnostics)).stream())
                .toList();
    }

    /** The rows of each day in time order, that of the newest issue first. */
    public List<List<CircularDay>> days() {
        return List.copyOf(days.values());
    }

    /** Returns a day's witnesses, and notes for {@link #warnOfLacks} what it lacks, if it is within the span. */
    public List<WitnessDay> note(CircularOffsets found, TimeSpan span) {
        LocalDate day = LocalDate.ofEpochDay(found.day());
        if (span.overlaps(day)) {
            found.lacks()
                    .forEach(lack ->
                            lacks.computeIfAbsent(lack, key -> new TreeSet<>()).add(day));
        }
        return found.witnesses();
    }

    /** Also names the days among those needed for which no issue has a row. */
    public void warnOfLacks(List<LocalDate> needed) {
        lacks.forEach((lack, when) -> diagnostics.warn("on " + ranges(when) + " Circular T gives no " + lack));
        SortedSet<LocalDate> unlisted = new TreeSet<>(needed);
        unlisted.removeAll(days.keySet());
        if (!days.isEmpty() && !unlisted.isEmpty()) {
            diagnostics.warn("no issue of Circular T among the inputs lists " + ranges(unlisted) + "; an issue ends up"
                    + " to four days before its month does, so add the neighbouring one");
        }
    }

    /** Successive issues share a day, and agree on it unless the BIPM has revised it. */
    private void warnOfVersions() {
        Map<String, SortedSet<LocalDate>> conflicts = new LinkedHashMap<>();
        days.forEach((day, rows) -> rows.stream()
                .filter(row -> !row.values().equals(rows.get(0).values()))
                .forEach(row -> conflicts
                        .computeIfAbsent(
                                row.file() + " and " + rows.get(0).file() + "; the values of "
                                        + rows.get(0).file() + " are used wherever it has them",
                                key -> new TreeSet<>())
                        .add(day)));
        conflicts.forEach(
                (files, when) -> diagnostics.warn("Circular T differs on " + ranges(when) + " between " + files));
    }

    private static String ranges(SortedSet<LocalDate> days) {
        List<String> ranges = new ArrayList<>();
        LocalDate first = days.first();
        for (LocalDate day : days) {
            first = days.contains(day.minusDays(1)) ? first : day;
            if (!days.contains(day.plusDays(1))) {
                ranges.add(first.equals(day) ? day.toString() : first + " to " + day);
            }
        }
        return String.join(", ", ranges.subList(0, Math.min(MOST_RANGES, ranges.size())))
                + (ranges.size() > MOST_RANGES ? " and more, " + days.size() + " days in all" : "");
    }
}
