package org.ggto.estimation.epoch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.estimation.state.BiasFact.JUMPED;
import static org.ggto.estimation.state.BiasFact.MISLED;
import static org.ggto.estimation.state.BiasFact.OWN;
import static org.ggto.estimation.state.BiasFact.SEED_INFORMATION;
import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.FAULTY;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.RAW_CODE;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;

import java.util.List;
import org.ggto.Solver;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.measurement.tracking.RangeSignal;
import org.junit.jupiter.api.Test;

/** Galileo's bias against eight GPS satellites, on made-up ranges that are exact but for the errors that a test adds. */
class BiasMonitorTest {
    private static final double SIDE_PEAK = -180;
    private static final RangeSignal GPS =
            new RangeSignal(0, Constellation.GPS, 0, new Signal(Band.L1, 'C'), new Signal(Band.L2, 'W'));
    private static final RangeSignal GALILEO =
            new RangeSignal(1, Constellation.GALILEO, 0, new Signal(Band.E1, 'C'), new Signal(Band.E5A, 'Q'));

    private final EstimatorSettings settings =
            Solver.builder().build().typedSettings().estimation();
    private final Model model = new Model(List.of(GPS, GALILEO), Constellation.GPS, settings);
    private final EpochState epoch = new EpochState(model.layout);
    private final LeastSquares leastSquares = new LeastSquares(model, settings);
    private BiasMonitor monitor = monitor(OffsetStrategy.SEEDED);

    private BiasMonitor monitor(OffsetStrategy strategy) {
        return new BiasMonitor(model, strategy, new OffsetSeeds() {
            @Override
            public double offset(Constellation system, long time) {
                return 0;
            }

            @Override
            public double sigma(Constellation system, long time) {
                return 15e-9;
            }
        });
    }

    /** Solves so many epochs with an error for each Galileo satellite, NaN if it is not in view; counts the jumps. */
    private int jumpsIn(int epochs, double... errors) {
        int jumps = 0;
        for (int second = 0; second < epochs; second++) {
            epoch.ranges.begin(0, 1);
            for (int i = 0; i < 8 + errors.length; i++) {
                if (i < 8 || !Double.isNaN(errors[i - 8])) {
                    add(i < 8 ? GPS : GALILEO, i, i < 8 ? 0 : errors[i - 8]);
                }
            }
            epoch.resetWeights();
            monitor.seed(epoch, 0);
            leastSquares.weigh(epoch);
            if (monitor.follow(epoch, leastSquares.rows())) {
                leastSquares.weigh(epoch);
            }
            jumps += epoch.is(GALILEO, JUMPED) || epoch.is(GALILEO, MISLED) ? 1 : 0;
        }
        return jumps;
    }

    private void add(RangeSignal signal, int i, double error) {
        int range = epoch.ranges.add(Satellite.of(signal.system, i + 1), signal, Verdict.USED);
        double elevation = 0.3 + 0.3 * (i * 3 % 5);
        epoch.ranges.set(range, GRADIENT_X, Math.cos(elevation) * Math.sin(2.4 * i));
        epoch.ranges.set(range, GRADIENT_Y, Math.cos(elevation) * Math.cos(2.4 * i));
        epoch.ranges.set(range, GRADIENT_Z, Math.sin(elevation));
        epoch.ranges.set(range, SMOOTHED_CODE, error);
        epoch.ranges.set(range, RAW_CODE, error);
        epoch.ranges.set(range, CODE_VARIANCE, 1);
    }

    @Test
    void satellitesThatMoveTogetherAreOneJump() {
        assertThat(jumpsIn(50, 2, 2, 2, 2)).isZero();
        assertThat(jumpsIn(50, 14, 14, 14, 14)).isEqualTo(1);
        assertThat(epoch.get(GALILEO, OWN)).isCloseTo(14, within(1e-3));
    }

    @Test
    void twoSatellitesThatMoveAtTheSameMomentAreBelievedOnlyAfterAnHour() {
        jumpsIn(50, 0, 0);
        assertThat(jumpsIn(3500, 60, 60)).isZero();
        assertThat(jumpsIn(200, 60, 60)).isEqualTo(1);
    }

    @Test
    void oneSatelliteOnASidePeakIsFaultyEvenWhenItIsLeftAlone() {
        jumpsIn(50, 0, 0);
        assertThat(jumpsIn(100, SIDE_PEAK, 0)).isZero();
        assertThat(epoch.get(GALILEO, OWN)).isCloseTo(0, within(1e-3));
        assertThat(jumpsIn(2000, SIDE_PEAK)).isZero();
        assertThat(epoch.ranges.get(8, FAULTY)).isOne();
    }

    @Test
    void twoSatellitesThatGoWrongOneAfterTheOtherAreNoJump() {
        jumpsIn(50, 0, 0);
        assertThat(jumpsIn(20, SIDE_PEAK, 0) + jumpsIn(100, SIDE_PEAK, SIDE_PEAK))
                .isZero();
    }

    @Test
    void oneSatelliteDoesNotOverruleTheSeedAndThreeDo() {
        jumpsIn(100, -440);
        assertThat(epoch.get(GALILEO, SEED_INFORMATION)).isPositive();
        jumpsIn(1, -440, -440, -440);
        assertThat(epoch.get(GALILEO, SEED_INFORMATION)).isZero();
        assertThat(epoch.get(GALILEO, OWN)).isCloseTo(-440, within(1e-3));
    }

    @Test
    void aLevelThatOneSatelliteSetIsCorrectedByTwoOthers() {
        monitor = monitor(OffsetStrategy.ESTIMATE);
        jumpsIn(50, -40);
        assertThat(jumpsIn(3, Double.NaN, 0, 0)).isEqualTo(1);
        assertThat(epoch.is(GALILEO, MISLED)).isTrue();
    }
}
