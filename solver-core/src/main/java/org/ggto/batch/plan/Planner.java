package org.ggto.batch.plan;

import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.recording.NavigationAdvice;

/** Turns the catalogue into station-days, a day at a time. */
public record Planner(Catalogue catalogue, TimeSpan span) {
    /** Only a shorter navigation file may serve a neighbouring day, or else each day would depend on the next. */
    private static final long HALF_DAY = 12 * NANOS_PER_HOUR;

    /** A span that reaches no further into a station-day than this only touches it. */
    private static final long TOUCH = NANOS_PER_HOUR / 60;

    /** A row of the index: a {@link StationDay} to solve, or why there is none. */
    public sealed interface Row permits StationDay, Unsolved {}

    /**
     * A station-day that the settings leave out, or that fails before it is begun.
     *
     * @param date empty for an unreadable file whose name tells none
     */
    public record Unsolved(String station, String date, List<ArchiveFile> files, boolean skipped, String reason)
            implements Row {
        public Unsolved(StationDay day, boolean skipped, String reason) {
            this(day.station().name(), day.day().toString(), day.observationFiles(), skipped, reason);
        }
    }

    /** In the index's order. Only one day is planned at a time. */
    public Stream<Row> rows() {
        return Stream.concat(
                catalogue.days().stream().flatMap(day -> plan(day).stream()),
                catalogue.undated().stream().map(file -> bad(file, "")));
    }

    private List<Row> plan(LocalDate day) {
        List<SurveyedFile> files = catalogue.observations(day);
        List<SurveyedFile> reaching = catalogue.navigation(day);
        List<List<SurveyedFile>> navigation = new ArrayList<>();
        for (int later = 0; later <= StationDay.MOST_LATER_DAYS + 1; later++) {
            navigation.add(navigationOf(day.plusDays(later)));
        }
        List<SurveyedFile> before = navigationOf(day.minusDays(1));
        List<Row> rows = new ArrayList<>();
        for (Station station : Station.group(files.stream()
                .filter(file -> file.kind() == SurveyedFile.Kind.OBSERVATIONS)
                .toList())) {
            List<SurveyedFile> borrowed = reaching.stream()
                    .filter(file -> !file.records().isMostlyOf(day) && serves(file, station))
                    .toList();
            rows.add(decide(new StationDay(station, day, navigation, before, borrowed)));
        }
        files.stream()
                .filter(file -> file.kind() != SurveyedFile.Kind.OBSERVATIONS)
                .forEach(file -> rows.add(bad(file, day.toString())));
        return rows;
    }

    private List<SurveyedFile> navigationOf(LocalDate day) {
        return catalogue.navigation(day).stream()
                .filter(file -> file.records().isMostlyOf(day))
                .toList();
    }

    private Row decide(StationDay day) {
        Optional<Message> leftOut = whyOutsideSpan(day);
        if (leftOut.isPresent()) {
            return new Unsolved(day, true, leftOut.get().withFlags());
        }
        boolean noOrbits = day.navigationSets(0).stream()
                .flatMap(List::stream)
                .allMatch(file -> file.kind() == SurveyedFile.Kind.OFFSETS);
        if (noOrbits && day.station().files().stream().noneMatch(SurveyedFile::ownNavigation)) {
            return new Unsolved(
                    day,
                    false,
                    "no navigation file of " + day.day()
                            + (day.navigationSets(0).isEmpty() ? " is among the inputs; " : " has ephemerides; ")
                            + NavigationAdvice.forDay(day.day()));
        }
        return day;
    }

    /** The hourly file of 23:00 holds ephemerides dated the next day, and that of 00:00 some of the day before. */
    private static boolean serves(SurveyedFile navigation, Station station) {
        return navigation.end() - navigation.start() < HALF_DAY
                && station.files().stream()
                        .anyMatch(file -> file.start() >= navigation.start() - Catalogue.EPHEMERIS_REACH
                                && file.start() <= navigation.end() + Catalogue.EPHEMERIS_REACH);
    }

    /** Solving the one epoch that a span shares with a day would replace the whole day's results with a stub. */
    private Optional<Message> whyOutsideSpan(StationDay day) {
        long start = day.start();
        long end = day.presumedEnd();
        if (span.from() > end || span.to() < start) {
            return Optional.of(Message.of("outside ", Setting.FROM, " and ", Setting.TO));
        }
        long midnight = SurveyedFile.startOf(day.day());
        boolean endsAtOnce = day.statedEnd() > start && day.statedEnd() <= span.to();
        boolean wantsThisMinute = span.from() >= midnight && span.to() > Math.max(start, midnight);
        if (span.to() < Math.max(start, midnight) + TOUCH && !wantsThisMinute && !endsAtOnce) {
            return Optional.of(Message.of(
                    "the span ends as this day's recording begins (a date means its first instant); to include the day, use ",
                    Setting.TO.is(day.day().plusDays(1).toString())));
        }
        if (span.to() > end && span.from() > Math.max(start, end - TOUCH)) {
            return Optional.of(Message.of(
                    "the span begins as this day ends; to include the day, use ",
                    Setting.FROM.is(day.day().toString())));
        }
        return Optional.empty();
    }

    private static Row bad(SurveyedFile file, String date) {
        return new Unsolved(Station.marker(file), date, List.of(file.source()), false, file.remark());
    }
}
