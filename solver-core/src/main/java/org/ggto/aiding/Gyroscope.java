package org.ggto.aiding;

import static org.ggto.aiding.SensorNoise.squared;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The yaw rate and its errors: the true rate is (1 + gain) × (reading − bias). */
final class Gyroscope {
    /** Metres a second below which a velocity has no direction to speak of. */
    private static final double SLOWEST = 1;

    /** Radians by which the direction of a velocity that is still being solved for may be wrong. */
    private static final double DIRECTION = 0.1;

    final Unknown bias;
    final Unknown gain;
    private final Series rate;

    /**
     * An angle or a rate under the errors that an epoch has.
     *
     * @param byBias its derivative by the bias
     * @param byGain and by the gain
     */
    record Corrected(double value, double byBias, double byGain) {}

    Gyroscope(Series rate, StateLayout layout) {
        this.rate = rate;
        bias = layout.add(1);
        gain = layout.add(1);
    }

    Corrected angle(EpochState state, double from, double to) {
        return corrected(state, rate.integral(from, to), to - from);
    }

    Corrected rate(EpochState state, double time) {
        return corrected(state, rate.at(time), 1);
    }

    private Corrected corrected(EpochState state, double read, double seconds) {
        double factor = 1 + state.value(gain, 0);
        double unbiased = read - state.value(bias, 0) * seconds;
        return new Corrected(factor * unbiased, -factor * seconds, unbiased);
    }

    double angleVariance(double from, double to) {
        double wander = squared(SensorNoise.HEADING_WALK) + squared(SensorNoise.TURN * rate.mean(from, to));
        return rate.integralVariance(from, to) + wander * (to - from);
    }

    void addErrors(@Nullable EpochState before, double interval, Rows rows) {
        RandomWalk.add(rows, before, bias, 0, SensorNoise.BIAS, squared(SensorNoise.BIAS_WALK) * interval);
        RandomWalk.add(rows, before, gain, 0, SensorNoise.GAIN, 0);
    }

    /** A vehicle that stands does not turn, so the reading is the bias, unless the sensor is then held at zero. */
    void addStandstill(double from, double to, Rows rows) {
        if (rate.meanSquare(from, to) > 0) {
            double mean = rate.mean(from, to);
            rows.term(bias, 0, 1).add(mean, angleVariance(from, to) / squared(to - from));
        }
    }

    /** Without a speed: the velocity turns as the vehicle does, so it gains nothing across its turned direction. */
    void addTurn(EpochState before, EpochState epoch, double from, double to, Rows rows) {
        LevelPlane level = new LevelPlane(before);
        Complex earlier = level.velocity(before);
        double speed = earlier.norm();
        if (speed < SLOWEST) {
            return;
        }
        Corrected angle = angle(before, from, to);
        Complex earlierRight = LevelPlane.direction(earlier).multiplyPlusI();
        Complex right = earlierRight.multiply(LevelPlane.turn(angle.value));
        level.earlierTerms(rows, epoch.layout.velocity, earlierRight.negate());
        level.terms(rows, epoch.layout.velocity, right);
        rows.earlier(bias, 0, -speed * angle.byBias).earlier(gain, 0, -speed * angle.byGain);
        double swing = SensorNoise.LEVER_ARM * (rate.at(to) - rate.at(from));
        double unsteady = (squared(swing) / Math.min(1, to - from) + squared(DIRECTION) * (to - from) / 4);
        rows.addResidual(
                -LevelPlane.dot(right, level.velocity(epoch)), speed * speed * angleVariance(from, to) + unsteady);
    }
}
