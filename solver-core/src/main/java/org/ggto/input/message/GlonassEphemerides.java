package org.ggto.input.message;

import java.util.HashMap;
import java.util.Map;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.gnss.TimeUnits;
import org.ggto.model.orbit.ClockPolynomial;
import org.ggto.model.orbit.GlonassEphemeris;
import org.ggto.model.orbit.RangeAccuracy;
import org.ggto.model.orbit.SignalStatus;

/**
 * Strings 1 to 4 (GLONASS ICD 5.1, table 4.6). They name no issue of data, so they are joined only when they come in
 * their order within one frame.
 */
final class GlonassEphemerides {
    /** Seconds: strings 1 to 4 take eight, and the next frame is thirty later. */
    private static final double WITHIN_FRAME = 15;

    /** The first bit after the string's number, and the first of a coordinate's velocity in strings 1 to 3. */
    private static final int DATA = 6;

    private static final int COORDINATE = 22;

    /** By slot. A satellite does not send its own frequency channel with its ephemeris, so the receiver must tell. */
    final Map<Integer, Integer> channels = new HashMap<>();

    void string(Bits string, GpsTime time, MessageParts heard, EphemerisCollector out) {
        int number = string.unsigned(2, 4);
        if (number == 1) {
            heard.clear();
            heard.put(number, string, 0, time);
        } else if (number >= 2 && number <= 4 && heard.has(1, number - 1)) {
            heard.putUnmarked(number, string, time, WITHIN_FRAME);
        } else {
            heard.clear();
        }
        Integer channel = channels.get(heard.satellite.number());
        if (number == 4 && channel != null && heard.has(1, 4)) {
            // Satellites on opposite sides of the Earth share a channel, so a receiver may mistake the slot.
            if (heard.get(4).unsigned(71, 5) == heard.satellite.number()) {
                out.add(ephemeris(heard, channel, time));
            }
            heard.clear();
        }
    }

    private static GlonassEphemeris ephemeris(MessageParts heard, int channel, GpsTime time) {
        double[] velocity = new double[3];
        double[] lunisolar = new double[3];
        double[] position = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            FieldCursor coordinate = heard.fields(axis + 1, COORDINATE);
            velocity[axis] = 1000 * coordinate.signMagnitude(24, -20);
            lunisolar[axis] = 1000 * coordinate.signMagnitude(5, -30);
            position[axis] = 1000 * coordinate.signMagnitude(27, -11);
        }
        FieldCursor second = heard.fields(2, DATA);
        int malfunction = second.whole(1);
        GpsTime reference = nearest(900 * second.skip(3).whole(7), time);
        FieldCursor third = heard.fields(3, DATA).skip(1);
        double gamma = third.signMagnitude(11, -40);
        int alarm = third.skip(3).whole(1);
        FieldCursor fourth = heard.fields(4, DATA);
        double tau = fourth.signMagnitude(22, -30);
        double betweenBands = fourth.signMagnitude(5, -30);
        double accuracy = RangeAccuracy.ofGlonass(fourth.skip(20).whole(4));
        return new GlonassEphemeris(
                heard.satellite,
                channel,
                vector(position),
                vector(velocity),
                vector(lunisolar),
                new ClockPolynomial(reference, -tau, gamma, 0),
                new SignalStatus(malfunction | alarm, accuracy, betweenBands));
    }

    /** The instant nearest to {@code near} at which Moscow's clocks show this second of the day. */
    private static GpsTime nearest(int moscowSecond, GpsTime near) {
        double gpsSecond = moscowSecond - LeapSeconds.MOSCOW_AHEAD_OF_UTC + LeapSeconds.at(near);
        return near.plusSeconds(Math.IEEEremainder(gpsSecond - near.secondsOfWeek(), TimeUnits.SECONDS_PER_DAY))
                .toSecond();
    }

    private static Ecef vector(double[] components) {
        return new Ecef(components[0], components[1], components[2]);
    }
}
