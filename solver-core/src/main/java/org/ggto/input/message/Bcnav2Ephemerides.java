package org.ggto.input.message;

import org.ggto.gnss.GpsTime;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.SignalStatus;

/**
 * B-CNAV2's message types 10, 11 and 30 (BDS-SIS-ICD-B2a, 6.2.3). They give the group delays of B1C and B2a, and are the
 * only ephemeris in the log of a receiver that tracks no older BeiDou signal.
 */
final class Bcnav2Ephemerides {
    // The parts' numbers in MessageParts.
    private static final int FIRST_HALF = 1;
    private static final int SECOND_HALF = 2;
    private static final int CLOCK = 3;

    /** The first bit after the health and integrity flags of types 11 and 30. */
    private static final int DATA = 43;

    private static final int HEALTH = 31;
    private static final int MEDIUM_ORBIT = 3;
    private static final double MEDIUM_AXIS = 27_906_100;
    private static final double GEOSYNCHRONOUS_AXIS = 42_162_200;

    /** Seconds. */
    private static final double CYCLE = 30;

    private Bcnav2Ephemerides() {}

    static void message(Bits data, GpsTime time, MessageParts heard, EphemerisCollector out) {
        int type = data.unsigned(1, 6) == heard.satellite.number() ? data.unsigned(7, 6) : 0;
        if (type == 10) {
            heard.put(FIRST_HALF, data, data.unsigned(54, 8), time);
        } else if (type == 30) {
            // The low eight bits of the clock's issue are the orbit's issue.
            heard.put(CLOCK, data, data.unsigned(114, 8), time);
        } else if (type == 11 && heard.has(FIRST_HALF, FIRST_HALF) && count(data) == count(heard.get(FIRST_HALF)) + 1) {
            // It names no issue, and is sent straight after the type 10 that it belongs to.
            heard.putUnmarked(SECOND_HALF, data, time, CYCLE);
        } else {
            return;
        }
        GpsTime sent = heard.has(FIRST_HALF, CLOCK) ? BeidouMessages.bcnav2Time(heard.get(FIRST_HALF)) : null;
        if (sent != null) {
            out.add(orbitAndClock(heard)
                    .ephemeris(heard.satellite, NavigationMessage.BEIDOU_CNAV2, status(heard), sent));
        }
    }

    private static KeplerFields orbitAndClock(MessageParts heard) {
        KeplerFields k = new KeplerFields();
        FieldCursor first = heard.fields(FIRST_HALF, 62);
        k.toe = 300.0 * first.whole(11);
        double nominalAxis = first.whole(2) == MEDIUM_ORBIT ? MEDIUM_AXIS : GEOSYNCHRONOUS_AXIS;
        k.readModernOrbit(nominalAxis, first, heard.fields(SECOND_HALF, DATA), 19);
        FieldCursor clock = heard.fields(CLOCK, DATA);
        k.toc = 300.0 * clock.whole(11);
        k.clockBias = clock.signed(25, -34);
        k.clockDrift = clock.signed(22, -50);
        k.clockDriftRate = clock.signed(11, -66);
        return k;
    }

    /** BeiDou has not published what its accuracy indices stand for. */
    private static SignalStatus status(MessageParts heard) {
        FieldCursor delays = heard.fields(CLOCK, 122);
        double b2a = delays.signed(12, -34);
        double b2aData = delays.signed(12, -34);
        double b1c = delays.skip(74).signed(12, -34);
        int health =
                heard.get(SECOND_HALF).unsigned(HEALTH, 2) | heard.get(CLOCK).unsigned(HEALTH, 2);
        return new SignalStatus(health, Double.NaN, b1c, b2a, b2aData);
    }

    /** The message's place in the week. */
    private static int count(Bits data) {
        return data.unsigned(13, 18);
    }
}
