package org.ggto.input.message;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.SignalStatus;

/** CNAV's message types 10, 11 and 30 (IS-GPS-200, figures 30-1 to 30-3), which give the civil signals' group delays. */
final class CnavEphemerides {
    // The parts' numbers in MessageParts.
    private static final int FIRST_HALF = 1;
    private static final int SECOND_HALF = 2;
    private static final int CLOCK = 3;

    // What the semi-major axis (metres) and the node's rate (radians a second) are sent relative to.
    private static final double GPS_AXIS = 26_559_710;
    private static final double QZSS_AXIS = 42_164_200;
    private static final double NODE_RATE = -2.6e-9 * Math.PI;

    /** A group delay with only its sign bit set. */
    private static final double NOT_AVAILABLE = -0x1p-23;

    private CnavEphemerides() {}

    /** Each part states the reference time, which serves as its issue. */
    static void message(Bits data, GpsTime time, MessageParts heard, EphemerisCollector out) {
        switch (data.unsigned(15, 6)) {
            case 10 -> heard.put(FIRST_HALF, data, data.unsigned(71, 11), time);
            case 11 -> heard.put(SECOND_HALF, data, data.unsigned(39, 11), time);
            case 30 -> heard.put(CLOCK, data, data.unsigned(61, 11), time);
            default -> {
                return;
            }
        }
        GpsTime sent = heard.has(FIRST_HALF, CLOCK) ? GpsMessages.cnavTime(heard.get(FIRST_HALF)) : null;
        if (sent != null) {
            boolean gps = heard.satellite.system() == Constellation.GPS;
            NavigationMessage message = gps ? NavigationMessage.GPS_CNAV : NavigationMessage.QZSS_CNAV;
            out.add(orbitAndClock(heard, gps ? GPS_AXIS : QZSS_AXIS)
                    .ephemeris(heard.satellite, message, status(heard), sent));
        }
    }

    private static KeplerFields orbitAndClock(MessageParts heard, double nominalAxis) {
        KeplerFields k = new KeplerFields();
        FieldCursor first = heard.fields(FIRST_HALF, 71);
        k.toe = 300.0 * first.whole(11);
        k.readModernOrbit(nominalAxis, first, heard.fields(SECOND_HALF, 50), 17);
        k.nodeRate += NODE_RATE;
        FieldCursor clock = heard.fields(CLOCK, 61);
        k.toc = 300.0 * clock.whole(11);
        k.clockBias = clock.signed(26, -35);
        k.clockDrift = clock.signed(20, -48);
        k.clockDriftRate = clock.signed(10, -60);
        return k;
    }

    private static SignalStatus status(MessageParts heard) {
        FieldCursor fields = heard.fields(CLOCK, 128);
        double[] delays = new double[5];
        for (int i = 0; i < delays.length; i++) {
            double delay = fields.signed(13, -35);
            delays[i] = delay <= NOT_AVAILABLE ? Double.NaN : delay;
        }
        Bits first = heard.get(FIRST_HALF);
        return SignalStatus.ofCnav(
                first.unsigned(52, 3), first.signed(66, 5), heard.get(CLOCK).signed(50, 5), delays);
    }
}
