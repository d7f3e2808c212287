package org.ggto.aiding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.ggto.gnss.GpsTime;
import org.ggto.output.TextWriter;

/** Finds and names the seconds that must be added to a table's times for it to show the motion that the satellites do. */
final class TimeShift {
    /** Seconds up to which the estimator takes a shift for the sensors' latency. */
    private static final double LATENCY = 0.6;

    /** Seconds on either side within which every shift is tried. */
    private static final int REACH = 60;

    /** Time zones are multiples of this many seconds, and reach 14 hours. */
    private static final int ZONE = 900;

    private static final int ZONES = 56;

    /** Seconds within which a shift is taken for a known mistake. */
    private static final double NEAR = 0.75;

    /** A shift is preferred to a smaller one only if it leaves this share of the misfit. */
    private static final double BETTER = 0.6;

    private TimeShift() {}

    /**
     * @param start when the recording starts, in seconds since the table does
     * @param leap GPS time minus UTC
     */
    static OptionalDouble find(MotionMatch match, double start, int leap) {
        double best = 0;
        double least = misfit(match, 0);
        for (double shift : candidates(start, leap)) {
            // Of a drive that repeats itself, the nearest match is the true one.
            MotionMatch.Fit fit = match.fit(shift);
            boolean nearby = Math.abs(Math.abs(shift) - Math.abs(best)) <= 2;
            if (fit.explains() && fit.misfit() < (nearby ? 1 : BETTER) * least) {
                best = shift;
                least = fit.misfit();
            }
        }
        double coarse = best;
        for (int step = -10; step <= 10; step++) {
            double misfit = misfit(match, coarse + step / 10.0);
            if (misfit < least) {
                best = coarse + step / 10.0;
                least = misfit;
            }
        }
        boolean plain = match.fit(best).explains() && least < BETTER * misfit(match, 0);
        return plain && Math.abs(best) > LATENCY ? OptionalDouble.of(best) : OptionalDouble.empty();
    }

    private static double misfit(MotionMatch match, double shift) {
        return match.fit(shift).misfit();
    }

    /** Small shifts, those of a clock that started with the recording, and wrong weeks and time zones. */
    private static List<Double> candidates(double start, int leap) {
        List<Double> shifts = new ArrayList<>();
        for (int seconds = -REACH; seconds <= REACH; seconds++) {
            shifts.add((double) seconds);
            shifts.add(Math.rint(start) + seconds);
        }
        double weeks = Math.rint(start / GpsTime.SECONDS_PER_WEEK) * GpsTime.SECONDS_PER_WEEK;
        for (int zone = -ZONES; zone <= ZONES; zone++) {
            shifts.add(weeks + zone * ZONE);
            shifts.add(weeks + zone * ZONE + leap);
        }
        shifts.sort(Comparator.comparingDouble(Math::abs));
        return shifts;
    }

    /** The fault, its likely cause and the remedy. */
    static String describe(double shift, int leap) {
        double weeks = Math.rint(shift / GpsTime.SECONDS_PER_WEEK);
        double seconds = shift - weeks * GpsTime.SECONDS_PER_WEEK;
        double zone = Math.rint(seconds / ZONE) * ZONE;
        boolean utc = Math.abs(seconds - zone - leap) < NEAR;
        boolean known = utc || Math.abs(seconds - zone) < NEAR;
        List<String> remedies = new ArrayList<>();
        if (weeks != 0) {
            remedies.add(change(weeks, "", "gps_week"));
        }
        if (weeks == 0 || Math.abs(seconds) > LATENCY) {
            remedies.add(change(utc ? zone + leap : known && zone != 0 ? zone : seconds, " s", "gps_seconds"));
        }
        String cause = known && zone != 0
                ? "seem to be local time, not GPS time"
                : utc
                        ? "seem to be UTC, not GPS time"
                        : weeks != 0 ? "are in the wrong week" : shift > 0 ? "are too early" : "are too late";
        return cause + "; " + String.join(", and ", remedies);
    }

    private static String change(double amount, String unit, String column) {
        String size = TextWriter.brief(Math.abs(amount), 1) + unit;
        return (amount > 0 ? "add " + size + " to " : "subtract " + size + " from ") + column;
    }
}
