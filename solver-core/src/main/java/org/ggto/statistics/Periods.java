package org.ggto.statistics;

import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.util.List;
import org.ggto.gnss.GpsTime;

/** Which hour or day of GPS time an epoch counts towards. Times and lengths are in nanoseconds. */
public final class Periods {
    /** A fix's time is corrected for the receiver clock, so the epoch on the hour may come a little before it. */
    private static final long EARLY = 25_000_000;

    private Periods() {}

    /** The start of the period of this length that a time counts towards. */
    public static long startOf(long time, long length) {
        return Math.floorDiv(time + EARLY, length) * length;
    }

    /** The times of each period that has any. They must be in order. */
    public static List<Run> split(long[] times, long length) {
        return Run.split(times.length, at -> startOf(times[at], length) != startOf(times[at - 1], length));
    }

    /** The hour that a time counts towards, in whole hours since the origin of GPS time. */
    public static int hourOf(GpsTime time) {
        return (int) (startOf(time.nanoseconds(), NANOS_PER_HOUR) / NANOS_PER_HOUR);
    }

    public static GpsTime startOfHour(int hour) {
        return new GpsTime(hour * NANOS_PER_HOUR);
    }
}
