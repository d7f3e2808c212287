package org.ggto.estimation.factor;

import static org.ggto.estimation.state.EpochFact.ANCHORED;
import static org.ggto.estimation.state.EpochFact.HORIZONTAL_POWER;
import static org.ggto.estimation.state.EpochFact.SPEED_KNOWN;
import static org.ggto.estimation.state.EpochFact.VERTICAL_POWER;
import static org.ggto.measurement.noise.NoiseParameter.STANDING_SPEED;
import static org.ggto.measurement.noise.NoiseParameter.SWAY;

import org.ggto.estimation.Motion;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.jspecify.annotations.Nullable;

/** How the antenna may move from one epoch to the next: with white acceleration, or not at all. */
public final class MotionFactor implements Factor {
    /** m² or m²/s² an epoch that stand for no change at all: a day of them at 1 Hz comes to 3 mm. */
    private static final double RIGID = 1e-10;

    /** Seconds. Between epochs further apart, no speed shows that the antenna stood all the while. */
    private static final double STANDING_REACH = 2;

    private final Motion motion;
    private final ErrorModel errors;

    MotionFactor(Motion motion, ErrorModel errors) {
        this.motion = motion;
        this.errors = errors;
    }

    /** The power of the white acceleration in m²/s³. */
    public static double horizontalPower(Motion motion) {
        return switch (motion) {
            case STATIC -> 0;
            case PEDESTRIAN -> 0.5;
            case VEHICLE -> 1;
            case DRONE -> 9;
            case AIRCRAFT -> 25;
        };
    }

    public static double verticalPower(Motion motion) {
        return switch (motion) {
            case STATIC -> 0;
            case PEDESTRIAN -> 0.1;
            case VEHICLE -> 0.01;
            case DRONE, AIRCRAFT -> 9;
        };
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        if (motion == Motion.STATIC && before == null) {
            for (int axis = 0; axis < 3; axis++) {
                rows.term(epoch.layout.velocity, axis, 1).add(0, Rows.HELD);
            }
        } else if (before != null && motion == Motion.STATIC) {
            // Beside a rigid link, rounding would swamp the little that is known of a position not yet found.
            holdStill(before, epoch, before.is(ANCHORED) ? RIGID : SWAY.squared(), RIGID, rows);
        } else if (before != null) {
            accelerate(before, epoch, rows);
            if (stands(before) && stands(epoch) && epoch.ranges.interval() <= STANDING_REACH) {
                holdStill(before, epoch, SWAY.squared() * epoch.ranges.interval(), SWAY.squared(), rows);
            }
        }
    }

    private boolean stands(EpochState epoch) {
        return (motion == Motion.VEHICLE || motion == Motion.PEDESTRIAN)
                && epoch.is(SPEED_KNOWN)
                && epoch.length(epoch.layout.velocity) < STANDING_SPEED.value * (1 + errors.amongBuildings());
    }

    private static void holdStill(
            EpochState before, EpochState epoch, double variance, double speedVariance, Rows rows) {
        StateLayout layout = epoch.layout;
        for (int axis = 0; axis < 3; axis++) {
            rows.earlier(layout.position, axis, -1).term(layout.position, axis, 1);
            rows.add(before.ranges.origin[axis] - epoch.ranges.origin[axis], variance);
            rows.earlier(layout.velocity, axis, 1).add(0, 2 * speedVariance);
            rows.term(layout.velocity, axis, 1).add(0, 2 * speedVariance);
        }
    }

    /** Along two level axes and the vertical. Which level ones does not matter, as they have the same power. */
    private void accelerate(EpochState before, EpochState epoch, Rows rows) {
        double[] up = epoch.ranges.up;
        double horizontal = Math.max(horizontalPower(motion), epoch.get(HORIZONTAL_POWER));
        // The axes of Duff and others (2017), which have no singular place.
        double sign = Math.copySign(1, up[2]);
        double a = -1 / (sign + up[2]);
        double b = up[0] * up[1] * a;
        accelerate(before, epoch, 1 + sign * up[0] * up[0] * a, sign * b, -sign * up[0], horizontal, rows);
        accelerate(before, epoch, b, sign + up[1] * up[1] * a, -up[1], horizontal, rows);
        accelerate(
                before, epoch, up[0], up[1], up[2], Math.max(verticalPower(motion), epoch.get(VERTICAL_POWER)), rows);
    }

    /**
     * Under white acceleration of power q, the displacement less the mean velocity's share and the change of velocity
     * are independent, with variances q·t³/12 and q·t.
     */
    private static void accelerate(
            EpochState before, EpochState epoch, double x, double y, double z, double power, Rows rows) {
        Unknown velocity = epoch.layout.velocity;
        Unknown position = epoch.layout.position;
        double[] from = before.ranges.origin;
        double[] to = epoch.ranges.origin;
        double interval = epoch.ranges.interval();
        double half = -interval / 2;
        rows.earlierTerms(velocity, half * x, half * y, half * z).earlierTerms(position, -x, -y, -z);
        rows.terms(velocity, half * x, half * y, half * z).terms(position, x, y, z);
        rows.add(
                x * (from[0] - to[0]) + y * (from[1] - to[1]) + z * (from[2] - to[2]),
                power * interval * interval * interval / 12);
        rows.earlierTerms(velocity, -x, -y, -z).terms(velocity, x, y, z).add(0, power * interval);
    }
}
