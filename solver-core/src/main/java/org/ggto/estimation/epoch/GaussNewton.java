package org.ggto.estimation.epoch;

import java.util.Arrays;
import org.ggto.estimation.state.EpochState;
import org.ggto.measurement.model.RangeModel;
import org.ggto.measurement.tracking.TrackedEpoch;

/** Moves an epoch's origin to the antenna, by linearizing and solving in turn. */
public final class GaussNewton {
    /** Metres. Closer than this, elevations are good enough for masks and the atmosphere. */
    private static final double NEAR = 1000;

    /** Twice what it takes from the centre of the Earth. */
    public static final int MOST_STEPS = 12;

    /** Metres from the Earth's centre between which a fix can lie: below the poles' radius, and above low orbits. */
    private static final double DEEPEST = 6.34e6;

    private static final double HIGHEST = 8e6;

    private final RangeModel model;
    private final LeastSquares leastSquares;

    GaussNewton(RangeModel model, LeastSquares leastSquares) {
        this.model = model;
        this.leastSquares = leastSquares;
    }

    /** Finds the antenna roughly, from the centre of the Earth. */
    boolean locate(TrackedEpoch measured, EpochState epoch) {
        Arrays.fill(epoch.ranges.origin, 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            model.linearize(measured, false, 0, epoch.ranges);
            epoch.resetWeights();
            if (leastSquares.redundancy(epoch, true) < 0) {
                return false;
            }
            leastSquares.solvePlainly(epoch);
            moveOrigin(epoch);
            if (epoch.length(epoch.layout.position) < NEAR) {
                // A gross fault leaves the point far off, yet near enough for the exclusion that follows.
                return radius(epoch) > DEEPEST / 2 && radius(epoch) < 2 * HIGHEST;
            }
        }
        return false;
    }

    /** Solves from the epoch's origin on, without signals under {@code weakest} dB-Hz; false if the ranges disagree. */
    boolean converge(TrackedEpoch measured, double weakest, EpochState epoch) {
        for (int step = 0; step < MOST_STEPS; step++) {
            model.linearize(measured, true, weakest, epoch.ranges);
            epoch.resetWeights();
            boolean consistent = leastSquares.weigh(epoch);
            boolean vague = epoch.horizontalVariance() > NEAR * NEAR;
            if (vague && leastSquares.finish(epoch) != null) {
                return leastSquares.weigh(epoch);
            }
            // Rival sets of weights can lie further apart than the linear reach.
            if (epoch.length(epoch.layout.position) < (step < 2 ? RangeModel.LINEAR_REACH : NEAR)) {
                return (vague ? leastSquares.weigh(epoch) : consistent)
                        && radius(epoch) > DEEPEST
                        && radius(epoch) < HIGHEST;
            }
            moveOrigin(epoch);
        }
        return false;
    }

    static void moveOrigin(EpochState epoch) {
        for (int axis = 0; axis < 3; axis++) {
            epoch.ranges.origin[axis] += epoch.value(epoch.layout.position, axis);
        }
    }

    private static double radius(EpochState epoch) {
        double[] origin = epoch.ranges.origin;
        return Math.sqrt(origin[0] * origin[0] + origin[1] * origin[1] + origin[2] * origin[2]);
    }
}
