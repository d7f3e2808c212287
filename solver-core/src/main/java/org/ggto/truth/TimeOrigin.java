package org.ggto.truth;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;

/** What a truth file's times count from. Where the file leaves that open, the recording settles it. */
enum TimeOrigin {
    /** The file says it all. */
    STATED,
    /** The start of some GPS week. */
    GPS_WEEK,
    /** Some midnight of GPS time. */
    GPS_DAY,
    /** Some midnight of UTC. */
    UTC_DAY,
    /** 1970 in UTC, or 1980 in GPS time. The two readings are ten years apart, so only one can meet a recording. */
    UNIX_OR_GPS;

    /** The Unix time of 1980-01-06. */
    static final long GPS_SINCE_UNIX = 315_964_800 * NANOS_PER_SECOND;

    /** The nanoseconds to add to a time of the file to bring it as near as it can come to an instant of GPS time. */
    long near(long fileTime, GpsTime instant) {
        long leap = LeapSeconds.at(instant) * NANOS_PER_SECOND;
        long apart = instant.nanoseconds() - fileTime;
        return switch (this) {
            case STATED -> 0;
            case GPS_WEEK -> wholePeriods(apart, 7 * NANOS_PER_DAY);
            case GPS_DAY -> wholePeriods(apart, NANOS_PER_DAY);
            case UTC_DAY -> wholePeriods(apart - leap, NANOS_PER_DAY) + leap;
            case UNIX_OR_GPS -> apart < -GPS_SINCE_UNIX / 2 ? leap - GPS_SINCE_UNIX : 0;
        };
    }

    /** What {@link #near} found, in words. */
    String found(long shift) {
        return switch (this) {
            case STATED -> "";
            case GPS_WEEK -> "the recording gives GPS week " + new GpsTime(shift).week();
            case GPS_DAY, UTC_DAY -> "the recording gives the date " + new GpsTime(shift).day();
            case UNIX_OR_GPS ->
                "by the recording's date the times are " + (shift == 0 ? "GPS time since 1980" : "Unix time (UTC)");
        };
    }

    /** The nanoseconds after which such times start again; zero if they never do. */
    long period() {
        return switch (this) {
            case STATED, UNIX_OR_GPS -> 0;
            case GPS_WEEK -> 7 * NANOS_PER_DAY;
            case GPS_DAY, UTC_DAY -> NANOS_PER_DAY;
        };
    }

    static long wholePeriods(long nanoseconds, long period) {
        return Math.floorDiv(nanoseconds + period / 2, period) * period;
    }
}
