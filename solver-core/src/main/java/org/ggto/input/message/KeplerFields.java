package org.ggto.input.message;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.model.orbit.ClockPolynomial;
import org.ggto.model.orbit.KeplerElements;
import org.ggto.model.orbit.KeplerEphemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.model.orbit.SignalStatus;
import org.ggto.offset.Weeks;

/** The orbit and clock fields that every message has, each in an order of its own. Metres, radians and seconds. */
final class KeplerFields {
    double toc;
    double clockBias;
    double clockDrift;
    double clockDriftRate;
    double toe;
    double sqrtA;
    double eccentricity;
    double meanAnomaly;
    double meanMotionDifference;
    double perigee;
    double inclination;
    double inclinationRate;
    double node;
    double nodeRate;
    double cuc;
    double cus;
    double crc;
    double crs;
    double cic;
    double cis;

    // Only the CNAV family has these two.
    double axisRate;
    double meanMotionRate;

    /**
     * Reads the orbit as CNAV and B-CNAV lay it out, in two messages.
     *
     * @param first at the semi-major axis's difference from {@code nominalAxis}
     * @param second at the node
     */
    void readModernOrbit(double nominalAxis, FieldCursor first, FieldCursor second, int nodeRateBits) {
        sqrtA = Math.sqrt(nominalAxis + first.signed(26, -9));
        axisRate = first.signed(25, -21);
        meanMotionDifference = first.angle(17, -44);
        meanMotionRate = first.angle(23, -57);
        meanAnomaly = longAngle(first);
        eccentricity = first.unsigned(32, -33) + first.unsigned(1, -34);
        perigee = longAngle(first);
        node = longAngle(second);
        inclination = longAngle(second);
        nodeRate = second.angle(nodeRateBits, -44);
        inclinationRate = second.angle(15, -44);
        cis = second.signed(16, -30);
        cic = second.signed(16, -30);
        crs = second.signed(24, -8);
        crc = second.signed(24, -8);
        cus = second.signed(21, -30);
        cuc = second.signed(21, -30);
    }

    /** An angle of 33 bits, one more than a cursor reads at once. */
    private static double longAngle(FieldCursor fields) {
        return fields.angle(32, -31) + Math.PI * fields.unsigned(1, -32);
    }

    /** The reference times are seconds of a week, and are taken in the week that puts them nearest to {@code sent}. */
    KeplerEphemeris ephemeris(Satellite satellite, NavigationMessage message, SignalStatus status, GpsTime sent) {
        int lag = satellite.system() == Constellation.BEIDOU ? Weeks.BEIDOU_LAG : 0;
        KeplerElements elements = new KeplerElements(
                toe,
                sqrtA,
                eccentricity,
                meanAnomaly,
                meanMotionDifference,
                perigee,
                inclination,
                inclinationRate,
                node,
                nodeRate,
                cuc,
                cus,
                crc,
                crs,
                cic,
                cis,
                axisRate,
                meanMotionRate);
        ClockPolynomial clock = new ClockPolynomial(nearest(toc + lag, sent), clockBias, clockDrift, clockDriftRate);
        return new KeplerEphemeris(satellite, message, nearest(toe + lag, sent), elements, clock, status, sent);
    }

    private static GpsTime nearest(double secondOfWeek, GpsTime near) {
        return near.plusSeconds(Math.IEEEremainder(secondOfWeek - near.secondsOfWeek(), GpsTime.SECONDS_PER_WEEK));
    }
}
