package org.ggto.grading;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * The estimated offset minus one broadcast source's over a period of GPS time, from hourly values, in seconds. This
 * difference is the broadcast's error with its sign reversed. Hours with a {@linkplain Level#CONVENTIONAL conventional}
 * level count only in a period that has no others.
 *
 * @param period such as {@code 2021-01-01}, {@code 2021-01} or {@code all}
 * @param start when it begins
 * @param hours how many were compared
 * @param size how large the difference is; absent under a conventional level
 * @param deviation about the mean, or under a conventional level about each day's; absent for a single hour
 * @param drift the difference's slope between its steps, in seconds a second; absent under three hours
 * @param ageGrowth how fast the difference's magnitude grows with the age of the upload, in seconds a second. Without
 *     a calibrated level, the difference is counted from each upload's first hour. Absent unless ages differ
 * @param level the weakest among the hours
 * @param extrapolatedHours how many of the hours have a value that no file shows on the air; only a receiver's can
 */
public record PeriodGrade(
        String period,
        GpsTime start,
        int hours,
        Optional<Size> size,
        OptionalDouble deviation,
        Optional<Uncertain> drift,
        Optional<Uncertain> ageGrowth,
        Level level,
        int extrapolatedHours) {
    @Internal
    public PeriodGrade {}

    /**
     * The figures that depend on the level.
     *
     * @param mean with an uncertainty that includes that of a calibrated level
     * @param rms the root mean square
     * @param percentile95 the magnitude that 95 % of the hours do not exceed, by nearest rank
     * @param withinLimit the share of hours within the limit, from 0 to 1
     */
    public record Size(Uncertain mean, double rms, double percentile95, double withinLimit) {
        @Internal
        public Size {}
    }
}
