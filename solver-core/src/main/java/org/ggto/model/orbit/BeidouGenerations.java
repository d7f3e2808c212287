package org.ggto.model.orbit;

import java.time.LocalDateTime;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;

/** Tells BeiDou's second generation from its third, which has been taking over the second's numbers. */
public final class BeidouGenerations {
    /** No BDS-2 satellite ever had a higher number. */
    public static final int LAST_BDS2_NUMBER = 18;

    /** Each a number that BDS-3 took over, then the year, month and day (IGSMAIL-8681 and its sequels). */
    private static final int[][] TAKEOVERS = {
        {6, 2026, 4, 10}, {2, 2026, 4, 17}, {7, 2026, 4, 17}, {8, 2026, 4, 17}, {4, 2026, 4, 21}, {12, 2026, 4, 21}
    };

    private BeidouGenerations() {}

    /** Whether it is of BDS-2 as far as its number and the date tell. */
    public static boolean isBds2ByNumber(Satellite satellite, long time) {
        if (satellite.system() != Constellation.BEIDOU || satellite.number() > LAST_BDS2_NUMBER) {
            return false;
        }
        for (int[] takeover : TAKEOVERS) {
            if (takeover[0] == satellite.number()) {
                return time < noon(takeover);
            }
        }
        return true;
    }

    /** Whether every number up to {@value #LAST_BDS2_NUMBER} was still BDS-2's. */
    public static boolean isBeforeTakeovers(GpsTime time) {
        return time.nanoseconds() < noon(TAKEOVERS[0]);
    }

    /** Only BDS-3 sends B-CNAV. It has no B2I either, and repeats B1I's group delay in the field for B2I's. */
    static boolean isBds2(Ephemeris used, SatelliteMessages messages) {
        double b1i = used.delay(DelayTerm.TGD_B1I);
        return isBds2ByNumber(used.satellite(), used.epoch)
                && !(b1i != 0 && b1i == used.delay(DelayTerm.TGD_B2I))
                && messages.at(NavigationMessage.BEIDOU_CNAV1, used.epoch) == null
                && messages.at(NavigationMessage.BEIDOU_CNAV2, used.epoch) == null;
    }

    /** A number falls silent for some hours around midday, between its two holders. */
    private static long noon(int[] takeover) {
        return GpsTime.ofCalendar(LocalDateTime.of(takeover[1], takeover[2], takeover[3], 12, 0))
                .nanoseconds();
    }
}
