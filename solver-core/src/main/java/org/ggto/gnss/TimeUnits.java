package org.ggto.gnss;

/** Spans of time in the two units that times are kept in. A day of GPS time has no leap second. */
@Internal
public final class TimeUnits {
    public static final int HOURS_PER_DAY = 24;
    public static final int SECONDS_PER_HOUR = 3600;
    public static final int SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR;
    public static final long NANOS_PER_SECOND = 1_000_000_000L;
    public static final long NANOS_PER_HOUR = SECONDS_PER_HOUR * NANOS_PER_SECOND;
    public static final long NANOS_PER_DAY = 24 * NANOS_PER_HOUR;
    public static final long NANOS_PER_WEEK = 7 * NANOS_PER_DAY;

    private TimeUnits() {}
}
