package org.ggto.estimation;

import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.INTRA_SYSTEM_SHARE;
import static org.ggto.measurement.model.RangeColumn.RATE;
import static org.ggto.measurement.model.RangeColumn.RATE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;
import static org.ggto.measurement.noise.NoiseParameter.BIAS_WALK;
import static org.ggto.measurement.noise.NoiseParameter.CLOCK_WALK;
import static org.ggto.measurement.noise.NoiseParameter.DRIFT_WALK;
import static org.ggto.measurement.noise.NoiseParameter.INTRA_SYSTEM_BIAS;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.measurement.model.LinearEpoch;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.CholeskyDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The peer: Hipparchus's filter on a {@link MadeUpSky}, with the transition and noise matrices of any textbook. */
final class TextbookFilter implements NonLinearProcess<TextbookFilter.Ranges> {
    private static final StateLayout LAYOUT = MadeUpSky.LAYOUT;
    private static final int SIZE = LAYOUT.size();

    private final ExtendedKalmanFilter<Ranges> filter;
    private final RealMatrix identity = MatrixUtils.createRealIdentityMatrix(SIZE);
    final RealMatrix transition = identity.copy();
    final RealMatrix noise = MatrixUtils.createRealMatrix(SIZE, SIZE);
    final double[] start = new double[SIZE];
    private boolean started;

    /** An epoch's pseudoranges, then its Dopplers. */
    record Ranges(RealVector values, RealMatrix noise, RealMatrix design) implements Measurement {
        static Ranges of(EpochState epoch) {
            LinearEpoch rows = epoch.ranges;
            int count = rows.usable();
            RealVector values = MatrixUtils.createRealVector(2 * count);
            RealMatrix noise = MatrixUtils.createRealMatrix(2 * count, 2 * count);
            RealMatrix design = MatrixUtils.createRealMatrix(2 * count, SIZE);
            for (int row = 0; row < count; row++) {
                values.setEntry(row, rows.get(row, SMOOTHED_CODE));
                values.setEntry(count + row, rows.get(row, RATE));
                noise.setEntry(row, row, rows.get(row, CODE_VARIANCE));
                noise.setEntry(count + row, count + row, rows.get(row, RATE_VARIANCE));
                double[] partials = {rows.get(row, GRADIENT_X), rows.get(row, GRADIENT_Y), rows.get(row, GRADIENT_Z), 1
                };
                for (int axis = 0; axis < 4; axis++) {
                    design.setEntry(row, LAYOUT.position.place + axis, partials[axis]);
                    design.setEntry(count + row, LAYOUT.velocity.place + axis, partials[axis]);
                }
                int signal = rows.signal(row).index;
                if (signal > 0) {
                    design.setEntry(row, LAYOUT.clock.place + signal, 1);
                }
                if (signal > 1) {
                    design.setEntry(
                            row, MadeUpSky.FIRST_INTRA_SYSTEM_BIAS + signal - 2, rows.get(row, INTRA_SYSTEM_SHARE));
                }
            }
            return new Ranges(values, noise, design);
        }

        @Override
        public double getTime() {
            return 0;
        }

        @Override
        public RealVector getValue() {
            return values;
        }

        @Override
        public RealMatrix getCovariance() {
            return noise;
        }
    }

    TextbookFilter() {
        double[] powers = {1, 1, 0.01, DRIFT_WALK.value};
        for (int axis = 0; axis < 4; axis++) {
            int value = LAYOUT.position.place + axis;
            int rate = LAYOUT.velocity.place + axis;
            transition.setEntry(value, rate, 1);
            noise.setEntry(value, value, powers[axis] / 3 + (axis == 3 ? CLOCK_WALK.value : 0));
            noise.setEntry(value, rate, powers[axis] / 2);
            noise.setEntry(rate, value, powers[axis] / 2);
            noise.setEntry(rate, rate, powers[axis]);
            start[value] = 1e5;
            start[rate] = 1e3;
        }
        start[LAYOUT.phaseClock.place] = 1;
        noise.setEntry(LAYOUT.phaseClock.place, LAYOUT.phaseClock.place, 1);
        for (int place = LAYOUT.clock.place + 1; place < SIZE; place++) {
            noise.setEntry(place, place, BIAS_WALK.value);
            start[place] =
                    place >= MadeUpSky.FIRST_INTRA_SYSTEM_BIAS ? INTRA_SYSTEM_BIAS.squared() : MadeUpSky.SEED_VARIANCE;
        }
        filter = new ExtendedKalmanFilter<>(
                new CholeskyDecomposer(1e-3, 1e-14),
                this,
                new ProcessEstimate(
                        0, MatrixUtils.createRealVector(SIZE), MatrixUtils.createRealDiagonalMatrix(start)));
    }

    /** Steps on by a second, and takes the ranges in. */
    ProcessEstimate update(Ranges ranges) {
        ProcessEstimate estimate = filter.estimationStep(ranges);
        started = true;
        return estimate;
    }

    @Override
    public NonLinearEvolution getEvolution(double time, RealVector state, Ranges ranges) {
        return started
                ? new NonLinearEvolution(0, transition.operate(state), transition, noise, ranges.design())
                : new NonLinearEvolution(0, state, identity, noise.scalarMultiply(0), ranges.design());
    }

    @Override
    public RealVector getInnovation(Ranges ranges, NonLinearEvolution evolution, RealMatrix innovationCovariance) {
        return ranges.values().subtract(ranges.design().operate(evolution.getCurrentState()));
    }
}
