package org.ggto.aiding;

import static org.ggto.aiding.LevelPlane.dot;
import static org.ggto.aiding.SensorNoise.squared;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Speed and yaw rate together, on a vehicle that goes where it points. The heading is not an angle but a vector in
 * the {@link LevelPlane}, as long as the true speed is over the one that is read. The displacement, the velocity and the
 * next heading are then each that vector times a complex number from the readings. So the equations are linear in it,
 * and need no first guess of the heading.
 */
final class DeadReckoning {
    /** Seconds in one straight piece of the path. In the tightest turn its length is right to 0.05 %. */
    private static final double PIECE = 0.2;

    /** Seconds on either side over which the acceleration is taken. */
    private static final double SLOPE_REACH = 0.5;

    /** The variance that makes one unknown follow another. */
    private static final double TIED = 1e-8;

    private final Wheels wheels;
    private final Gyroscope gyroscope;
    final Unknown heading;

    /** The antenna's place ahead and to the right of the point whose speed is read. */
    final Unknown leverArm;

    final Unknown latency;

    /** What the heading is multiplied by, with its derivatives. */
    private record Multiplier(Complex value, Complex byBias, Complex byGain, Complex byLeverArm, Complex byLatency) {}

    DeadReckoning(Wheels wheels, Gyroscope gyroscope, StateLayout layout) {
        this.wheels = wheels;
        this.gyroscope = gyroscope;
        heading = layout.add(2);
        leverArm = layout.add(2);
        latency = layout.add(1);
    }

    void addErrors(@Nullable EpochState before, Rows rows) {
        RandomWalk.add(rows, before, leverArm, 0, SensorNoise.LEVER_ARM, 0);
        RandomWalk.add(rows, before, latency, 0, SensorNoise.LATENCY, 0);
    }

    /** Without {@code before} the heading is not known; with it, the heading has stayed as it was. */
    void keepHeading(@Nullable EpochState before, Rows rows) {
        RandomWalk.add(rows, before, heading, 0, 1, 0);
    }

    /** The heading turns with the yaw rate, whether or not the speed is known. */
    void turnHeading(EpochState before, EpochState epoch, double from, double to, double path, Rows rows) {
        Multiplier turned = turn(before, from, to);
        Complex ahead = LevelPlane.direction(pair(before, heading)).multiply(turned.value);
        for (boolean across : new boolean[] {false, true}) {
            Complex axis = across ? ahead.multiplyPlusI() : ahead;
            rows.term(heading, 0, axis.getReal()).term(heading, 1, axis.getImaginary());
            rows.addResidual(
                    subtract(turned, before, axis, rows) - dot(axis, pair(epoch, heading)),
                    across ? gyroscope.angleVariance(from, to) : squared(SensorNoise.SCALE_WALK) * path + TIED);
        }
    }

    void addMotion(EpochState before, EpochState epoch, double from, double to, Rows rows) {
        LevelPlane level = new LevelPlane(before);
        StateLayout layout = epoch.layout;
        Multiplier turned = turn(before, from, to);
        Multiplier moved = displacement(before, from, to, turned);
        Multiplier moving = velocity(before, to, turned);
        Complex earlier = pair(before, heading);
        Complex ahead = LevelPlane.direction(earlier).multiply(turned.value);
        double path = wheels.path(from, to);
        double angleVariance = gyroscope.angleVariance(from, to);
        for (boolean across : new boolean[] {false, true}) {
            Complex axis = across ? ahead.multiplyPlusI() : ahead;
            level.earlierTerms(rows, layout.position, axis.negate());
            level.terms(rows, layout.position, axis);
            rows.addResidual(
                    subtract(moved, before, axis, rows) - dot(axis, level.displacement(before, epoch)),
                    across
                            ? wheels.slipVariance(from, to) + path * path * angleVariance / 3
                            : wheels.distanceVariance(from, to));
            level.terms(rows, layout.velocity, axis);
            rows.addResidual(
                    subtract(moving, before, axis, rows) - dot(axis, level.velocity(epoch)),
                    wheels.velocityVariance(to, to - from) + squared(wheels.speed.at(to)) * angleVariance);
        }
        // The speed's factor takes the heading's length, to be reported and to serve where the yaw rate has a hole.
        rows.term(wheels.factor, 0, 1).term(heading, 0, -ahead.getReal()).term(heading, 1, -ahead.getImaginary());
        rows.add(0, TIED);
    }

    private Multiplier turn(EpochState before, double from, double to) {
        Gyroscope.Corrected angle = gyroscope.angle(before, from, to);
        Complex turn = LevelPlane.turn(angle.value());
        return new Multiplier(
                turn,
                turn.multiplyPlusI().multiply(angle.byBias()),
                turn.multiplyPlusI().multiply(angle.byGain()),
                Complex.ZERO,
                Complex.ZERO);
    }

    private Multiplier displacement(EpochState before, double from, double to, Multiplier turned) {
        Complex path = Complex.ZERO;
        Complex byBias = Complex.ZERO;
        Complex byGain = Complex.ZERO;
        int pieces = (int) Math.ceil((to - from) / PIECE);
        double seconds = (to - from) / pieces;
        for (int at = 0; at < pieces; at++) {
            double start = from + at * seconds;
            Gyroscope.Corrected angle = gyroscope.angle(before, from, start + seconds / 2);
            Complex piece = LevelPlane.turn(angle.value()).multiply(wheels.speed.integral(start, start + seconds));
            path = path.add(piece);
            byBias = byBias.add(piece.multiplyPlusI().multiply(angle.byBias()));
            byGain = byGain.add(piece.multiplyPlusI().multiply(angle.byGain()));
        }
        // Late readings trace a point that trails the vehicle by their latency times its speed.
        double late = before.value(latency, 0);
        Complex arm = pair(before, leverArm);
        Complex lead = arm.add(late * wheels.speed.at(to));
        Complex byLeverArm = turned.value.subtract(1);
        Complex byLatency = turned.value.multiply(wheels.speed.at(to)).subtract(wheels.speed.at(from));
        return new Multiplier(
                path.add(arm.multiply(byLeverArm)).add(byLatency.multiply(late)),
                byBias.add(lead.multiply(turned.byBias)),
                byGain.add(lead.multiply(turned.byGain)),
                byLeverArm,
                byLatency);
    }

    private Multiplier velocity(EpochState before, double time, Multiplier turned) {
        Series speed = wheels.speed;
        double acceleration = (speed.at(time + SLOPE_REACH) - speed.at(time - SLOPE_REACH)) / (2 * SLOPE_REACH);
        Gyroscope.Corrected rate = gyroscope.rate(before, time);
        double late = before.value(latency, 0);
        Complex swing = pair(before, leverArm).add(late * speed.at(time)).multiplyPlusI();
        Complex own = swing.multiply(rate.value()).add(speed.at(time) + late * acceleration);
        Complex turnedSwing = swing.multiply(turned.value);
        return new Multiplier(
                own.multiply(turned.value),
                own.multiply(turned.byBias).add(turnedSwing.multiply(rate.byBias())),
                own.multiply(turned.byGain).add(turnedSwing.multiply(rate.byGain())),
                turned.value.multiplyPlusI().multiply(rate.value()),
                new Complex(acceleration, rate.value() * speed.at(time)).multiply(turned.value));
    }

    /** Takes the terms of the earlier heading times a multiplier out of a row, and returns that product, along an axis. */
    private double subtract(Multiplier multiplier, EpochState before, Complex axis, Rows rows) {
        Complex earlier = pair(before, heading);
        subtractPair(heading, multiplier.value, axis, rows);
        subtractPair(leverArm, multiplier.byLeverArm.multiply(earlier), axis, rows);
        rows.earlier(gyroscope.bias, 0, -dot(axis, multiplier.byBias.multiply(earlier)));
        rows.earlier(gyroscope.gain, 0, -dot(axis, multiplier.byGain.multiply(earlier)));
        rows.earlier(latency, 0, -dot(axis, multiplier.byLatency.multiply(earlier)));
        return dot(axis, multiplier.value.multiply(earlier));
    }

    private static void subtractPair(Unknown key, Complex factor, Complex axis, Rows rows) {
        rows.earlier(key, 0, -dot(axis, factor)).earlier(key, 1, -dot(axis, factor.multiplyPlusI()));
    }

    private static Complex pair(EpochState epoch, Unknown key) {
        return new Complex(epoch.value(key, 0), epoch.value(key, 1));
    }
}
