package org.ggto.offset;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;

/** Week numbers as messages send them and tables state them. */
@Internal
public final class Weeks {
    /** The GPS week in which BeiDou's week 0 began. */
    public static final int BEIDOU_ORIGIN = 1356;

    /** The GPS week in which Galileo's and NavIC's week 0 began. */
    public static final int GALILEO_ORIGIN = 1024;

    /** GPS time minus BeiDou time, in whole seconds. */
    public static final int BEIDOU_LAG = 14;

    private Weeks() {}

    /** Resolves a week sent modulo {@code period}. Galileo often refers its GGTO to the coming week. */
    public static int nearest(int truncated, int period, int currentWeek) {
        return currentWeek + Math.floorMod(truncated - currentWeek + period / 2, period) - period / 2;
    }

    /** The instant of a week and its seconds on a line of a table. */
    public static GpsTime time(double week, double seconds, String name, long line) {
        if (week != Math.rint(week) || week < 0 || week > 9999) {
            throw new InputException(name, line, "the GPS week is not a whole number from 0 to 9999");
        }
        if (!(seconds >= 0 && seconds <= 2 * GpsTime.SECONDS_PER_WEEK)) {
            throw new InputException(name, line, "the seconds are not those of a GPS week");
        }
        return GpsTime.ofWeek((int) week, seconds);
    }
}
