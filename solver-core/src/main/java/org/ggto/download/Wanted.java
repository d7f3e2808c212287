package org.ggto.download;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.stream.Stream;

/**
 * One file that a job needs.
 *
 * @param day for Circular T, the first of the month that the issue is for
 * @param neighbour whether the day is outside the job's, and is needed only for an upload that crosses midnight
 */
public record Wanted(Kind kind, LocalDate day, boolean neighbour) {
    private static final YearMonth FIRST_ISSUE = YearMonth.of(1988, 1);

    /** Everything that grades these days, both included. */
    public static List<Wanted> toGrade(LocalDate first, LocalDate last) {
        List<LocalDate> days = first.datesUntil(last.plusDays(1)).toList();
        return Stream.of(
                        Stream.of(new Wanted(Kind.NAVIGATION, first.minusDays(1), true)),
                        days.stream().map(day -> new Wanted(Kind.NAVIGATION, day, false)),
                        Stream.of(new Wanted(Kind.NAVIGATION, last.plusDays(1), true)),
                        days.stream().map(day -> new Wanted(Kind.PRODUCTS, day, false)),
                        days.stream().map(Wanted::circularOf).distinct())
                .flatMap(files -> files)
                .toList();
    }

    /** An issue ends on its month's last day whose MJD ends in 4 or 9. The days after that are in the next. */
    private static Wanted circularOf(LocalDate day) {
        LocalDate nextEnd = day.plusDays(4 - Math.floorMod(day.getLong(JulianFields.MODIFIED_JULIAN_DAY), 5));
        return new Wanted(Kind.CIRCULAR_T, nextEnd.withDayOfMonth(1), false);
    }

    /** The number of the Circular T of this day's month. */
    long issue() {
        return FIRST_ISSUE.until(YearMonth.from(day), ChronoUnit.MONTHS) + 1;
    }

    /** What tells it from the others of its kind: the day, or the issue's number. */
    String label() {
        return kind == Kind.CIRCULAR_T ? Long.toString(issue()) : day.toString();
    }
}
