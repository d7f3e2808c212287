package org.ggto.aiding;

import static org.ggto.aiding.SensorNoise.squared;

import org.ggto.estimation.state.EpochFact;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The speed and its errors: the true speed is the reading times {@link #factor}. */
final class Wheels {
    /** Metres by which a standing antenna moves in the root of a second. */
    private static final double STILL = 0.003;

    /** Metres a second by which an antenna's lever arm and the readings' latency falsify a speed that is used alone. */
    private static final double UNMODELLED = 0.15;

    /** A filter without Doppler guesses the direction, and would learn falsely from how the guess changes. */
    private static final double GUESSING = 3;

    /** Without satellites or a yaw rate, a vehicle may turn anywhere within so many seconds. */
    private static final double TURN_TIME = 10;

    final Unknown factor;
    final Series speed;

    private final boolean filters;

    Wheels(Series speed, boolean filters, StateLayout layout) {
        this.filters = filters;
        this.speed = speed;
        factor = layout.add(1);
    }

    /** The metres driven, forwards or backwards. */
    double path(double from, double to) {
        return Math.sqrt(speed.meanSquare(from, to)) * (to - from);
    }

    /** Of the distance driven, and of the drift across it. */
    double distanceVariance(double from, double to) {
        return speed.integralVariance(from, to) + slipVariance(from, to);
    }

    double slipVariance(double from, double to) {
        double creep = SensorNoise.CREEP * Math.max(0, 1 - Math.abs(speed.mean(from, to)) / (2 * SensorNoise.CREEP));
        return squared(SensorNoise.SLIP) * path(from, to) + (squared(SensorNoise.SWAY) + squared(creep)) * (to - from);
    }

    /** Of either component of a velocity that is taken every {@code interval}. */
    double velocityVariance(double time, double interval) {
        double lasting = slipVariance(time - SensorNoise.LASTS, time) / squared(SensorNoise.LASTS);
        return speed.variance(time, interval) + lasting * Math.max(1, SensorNoise.LASTS / interval);
    }

    void addErrors(@Nullable EpochState before, double path, Rows rows) {
        RandomWalk.add(rows, before, factor, 1, SensorNoise.SCALE, squared(SensorNoise.SCALE_WALK) * path);
    }

    void addStandstill(EpochState before, EpochState epoch, double interval, Rows rows) {
        StateLayout layout = epoch.layout;
        for (int axis = 0; axis < 3; axis++) {
            rows.earlier(layout.position, axis, -1).term(layout.position, axis, 1);
            rows.add(before.ranges.origin[axis] - epoch.ranges.origin[axis], squared(STILL) * interval);
            rows.term(layout.velocity, axis, 1).add(0, squared(SensorNoise.SWAY));
        }
    }

    /** Without a yaw rate: the length of the level velocity. */
    void addSpeed(EpochState before, EpochState epoch, double from, double to, Rows rows) {
        LevelPlane level = new LevelPlane(before);
        Complex velocity = level.velocity(epoch);
        // An epoch without Doppler has no velocity until it has been solved with the one before.
        Complex ahead = LevelPlane.direction(velocity.norm() > 0 ? velocity : level.velocity(before));
        double read = Math.abs(speed.at(to));
        double miss = velocity.norm() > 0 ? velocity.norm() - read : read;
        // The row holds only along a direction that is known. The less the speeds agree, the less it is.
        double unsure = squared(filters && !epoch.is(EpochFact.SPEED_KNOWN) ? GUESSING : UNMODELLED)
                + miss * miss / 4
                + (epoch.ranges.usable() < 4 ? read * read * TURN_TIME / 4 : 0);
        level.terms(rows, epoch.layout.velocity, ahead);
        rows.earlier(factor, 0, -read);
        rows.add(0, velocityVariance(to, to - from) + unsure * Math.max(1, SensorNoise.LASTS / (to - from)));
    }
}
