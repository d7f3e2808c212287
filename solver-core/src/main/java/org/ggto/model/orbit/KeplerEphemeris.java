package org.ggto.model.orbit;

import static org.ggto.model.orbit.SineAndCosine.smallCos;
import static org.ggto.model.orbit.SineAndCosine.smallSin;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.jspecify.annotations.Nullable;

/**
 * The orbit and clock of GPS, Galileo, BeiDou and QZSS (IS-GPS-200, tables 20-IV and 30-II; BDS-SIS-ICD-B1I, table 5-11).
 *
 * <p>Only the mean anomaly and the node need a full sine and cosine. Every other angle is a small turn away
 * from one that is known, so an evaluation is cheap without keeping anything from the one before.
 */
public final class KeplerEphemeris extends Ephemeris {
    /** BeiDou's geostationary orbits are broadcast on axes tilted by 5°, where their node is well defined. */
    private static final double SIN_TILT = Math.sin(Math.toRadians(-5));

    private static final double COS_TILT = Math.cos(Math.toRadians(-5));
    private static final int MAX_KEPLER_STEPS = 12;

    /** Radians. BeiDou gives its numbers to new satellites, so the orbit tells the kind; the others are at 55°. */
    private static final double GEOSTATIONARY_INCLINATION = Math.toRadians(15);

    final KeplerElements elements;
    private final boolean geostationary;
    private final double meanMotion;
    private final double axisRatio;
    private final double relativity;
    private final double sinPerigee;
    private final double cosPerigee;
    private final double sinInclination;
    private final double cosInclination;

    /** {@code transmitted} is when the message was first heard, if that is known. */
    public KeplerEphemeris(
            Satellite satellite,
            NavigationMessage message,
            GpsTime reference,
            KeplerElements elements,
            ClockPolynomial clock,
            SignalStatus status,
            @Nullable GpsTime transmitted) {
        super(satellite, message, reference, clock, status, transmitted);
        this.elements = elements;
        geostationary =
                message.system == Constellation.BEIDOU && Math.abs(elements.inclination()) < GEOSTATIONARY_INCLINATION;
        double sqrtA = elements.sqrtA();
        double sqrtMu = Math.sqrt(message.gravitationalParameter);
        double eccentricity = elements.eccentricity();
        meanMotion = sqrtMu / (sqrtA * sqrtA * sqrtA) + elements.meanMotionDifference();
        axisRatio = Math.sqrt(1 - eccentricity * eccentricity);
        relativity = -2 * sqrtMu * eccentricity * sqrtA / (Physics.SPEED_OF_LIGHT * Physics.SPEED_OF_LIGHT);
        sinPerigee = Math.sin(elements.perigee());
        cosPerigee = Math.cos(elements.perigee());
        sinInclination = Math.sin(elements.inclination());
        cosInclination = Math.cos(elements.inclination());
    }

    @Override
    public boolean isBeidouGeostationary() {
        return geostationary;
    }

    @Override
    @Nullable
    String objection() {
        return OrbitLimits.objection(message.system, elements);
    }

    @Override
    double radius() {
        return elements.sqrtA() * elements.sqrtA();
    }

    @Override
    double[] orbitValues() {
        return elements.toArray();
    }

    @Override
    void evaluate(OrbitEvaluator workspace, long time, double seconds, SatelliteState into) {
        double age = (time - epoch) / 1e9 + seconds;
        double eccentricity = elements.eccentricity();
        double meanAnomaly = elements.meanAnomaly() + (meanMotion + 0.5 * elements.meanMotionRate() * age) * age;
        SineAndCosine angle = workspace.angle;
        angle.of(meanAnomaly);
        double sinE = angle.sin;
        double cosE = angle.cos;
        // Newton's method on Kepler's equation, for the eccentric anomaly's excess over the mean one.
        double excess = 0;
        for (int i = 0; i < MAX_KEPLER_STEPS; i++) {
            double step = (eccentricity * sinE - excess) / (1 - eccentricity * cosE);
            double sin = smallSin(step);
            double cos = smallCos(step);
            double turned = sinE * cos + cosE * sin;
            cosE = cosE * cos - sinE * sin;
            sinE = turned;
            excess += step;
            if (Math.abs(step) < 1e-6) {
                break; // The next step would be below e·step²/2, a few micrometres.
            }
        }
        double clockAge = (time - clock.reference().nanoseconds()) / 1e9 + seconds;
        into.clock = clock.at(clockAge) + relativity * sinE;
        into.clockDrift = clock.rateAt(clockAge) + relativity * cosE * meanMotion / (1 - eccentricity * cosE);
        place(age, sinE, cosE, into);
        turnToEarth(age, angle, into);
    }

    /** The state on axes whose x points to the ascending node. */
    private void place(double age, double sinE, double cosE, SatelliteState into) {
        KeplerElements k = elements;
        double axis = k.sqrtA() * k.sqrtA() + k.axisRate() * age;
        double nearness = 1 / (1 - k.eccentricity() * cosE);
        double sinTrue = axisRatio * sinE * nearness;
        double cosTrue = (cosE - k.eccentricity()) * nearness;
        double motion = meanMotion + k.meanMotionRate() * age;
        double trueRate = motion * axisRatio * nearness * nearness;
        double sinPhi = sinTrue * cosPerigee + cosTrue * sinPerigee;
        double cosPhi = cosTrue * cosPerigee - sinTrue * sinPerigee;
        double sin2 = 2 * sinPhi * cosPhi;
        double cos2 = cosPhi * cosPhi - sinPhi * sinPhi;

        double along = k.cus() * sin2 + k.cuc() * cos2;
        double sinAlong = smallSin(along);
        double cosAlong = smallCos(along);
        double sinU = sinPhi * cosAlong + cosPhi * sinAlong;
        double cosU = cosPhi * cosAlong - sinPhi * sinAlong;
        double rateU = trueRate * (1 + 2 * (k.cus() * cos2 - k.cuc() * sin2));

        double radius = axis / nearness + k.crs() * sin2 + k.crc() * cos2;
        double rateR = axis * k.eccentricity() * sinE * motion * nearness
                + k.axisRate() / nearness
                + 2 * trueRate * (k.crs() * cos2 - k.crc() * sin2);

        double tilt = k.inclinationRate() * age + k.cis() * sin2 + k.cic() * cos2;
        double sinTilt = smallSin(tilt);
        double cosTilt = smallCos(tilt);
        double sinI = sinInclination * cosTilt + cosInclination * sinTilt;
        double cosI = cosInclination * cosTilt - sinInclination * sinTilt;
        double rateI = k.inclinationRate() + 2 * trueRate * (k.cis() * cos2 - k.cic() * sin2);

        double across = radius * sinU;
        double acrossRate = rateR * sinU + radius * cosU * rateU;
        into.x = radius * cosU;
        into.y = across * cosI;
        into.z = across * sinI;
        into.velocityX = rateR * cosU - across * rateU;
        into.velocityY = acrossRate * cosI - into.z * rateI;
        into.velocityZ = acrossRate * sinI + into.y * rateI;
    }

    private void turnToEarth(double age, SineAndCosine angle, SatelliteState state) {
        double spin = message.earthRotationRate;
        double node = elements.node() - spin * elements.secondOfWeek();
        if (!geostationary) {
            double rate = elements.nodeRate() - spin;
            angle.of(node + rate * age);
            turnAboutPole(angle, rate, state);
            return;
        }
        angle.of(node + elements.nodeRate() * age);
        turnAboutPole(angle, elements.nodeRate(), state);
        double y = state.y;
        double velocityY = state.velocityY;
        state.y = y * COS_TILT + state.z * SIN_TILT;
        state.z = state.z * COS_TILT - y * SIN_TILT;
        state.velocityY = velocityY * COS_TILT + state.velocityZ * SIN_TILT;
        state.velocityZ = state.velocityZ * COS_TILT - velocityY * SIN_TILT;
        angle.of(-spin * age);
        turnAboutPole(angle, -spin, state);
    }

    private static void turnAboutPole(SineAndCosine angle, double rate, SatelliteState state) {
        double sin = angle.sin;
        double cos = angle.cos;
        double x = state.x * cos - state.y * sin;
        double y = state.x * sin + state.y * cos;
        double velocityX = state.velocityX * cos - state.velocityY * sin - rate * y;
        state.velocityY = state.velocityX * sin + state.velocityY * cos + rate * x;
        state.velocityX = velocityX;
        state.x = x;
        state.y = y;
    }
}
