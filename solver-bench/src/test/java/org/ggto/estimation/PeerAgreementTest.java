package org.ggto.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ggto.estimation.algebra.BlockTridiagonal;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.epoch.LeastSquares;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.track.KalmanFilter;
import org.ggto.estimation.track.Smoother;
import org.ggto.estimation.track.Track;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators against the peers that they are benchmarked beside, which also shows that both do the same job. */
class PeerAgreementTest {
    private static final StateLayout LAYOUT = MadeUpSky.LAYOUT;
    private static final int SIZE = LAYOUT.size();
    private static final int FIRST = LAYOUT.position.place;

    private final Model model = MadeUpSky.model(false);

    @ParameterizedTest
    @ValueSource(ints = {8, 20, 45})
    void theFilterAgreesWithHipparchusAtEveryStep(int satellites) {
        KalmanFilter filter = new KalmanFilter(model);
        TextbookFilter peer = new TextbookFilter();
        for (EpochState epoch : new MadeUpSky(satellites, model).lap(false)) {
            ProcessEstimate expected = peer.update(TextbookFilter.Ranges.of(epoch));
            filter.update(epoch);
            filter.moveOn();
            for (int place = 0; place < SIZE; place++) {
                if (place == LAYOUT.phaseClock.place) {
                    continue;
                }
                double variance = expected.getCovariance().getEntry(place, place);
                assertThat(epoch.state[place]).isCloseTo(expected.getState().getEntry(place), within(0.005));
                assertThat(epoch.variance[place]).isCloseTo(variance, within(2e-3 * variance));
            }
        }
    }

    @Test
    void leastSquaresAgreesWithTheDenseNormalEquations() {
        EpochState epoch = new MadeUpSky(20, model).epoch(3, false);
        TextbookFilter.Ranges ranges = TextbookFilter.Ranges.of(epoch);
        RealMatrix design = ranges.design().getSubMatrix(0, 19, FIRST, SIZE - 1);
        RealMatrix weighted =
                design.transposeMultiply(MatrixUtils.inverse(ranges.noise().getSubMatrix(0, 19, 0, 19)));
        RealMatrix normal = weighted.multiply(design);
        for (int place = LAYOUT.clock.place + 1; place < SIZE; place++) {
            normal.addToEntry(
                    place - FIRST,
                    place - FIRST,
                    place < MadeUpSky.FIRST_INTRA_SYSTEM_BIAS ? 1 / MadeUpSky.SEED_VARIANCE : 1 / 2.25);
        }
        RealMatrix covariance = MatrixUtils.inverse(normal);
        RealVector expected =
                covariance.operate(weighted.operate(ranges.values().getSubVector(0, 20)));

        LeastSquares leastSquares = new LeastSquares(model, MadeUpSky.SETTINGS);
        assertThat(leastSquares.weigh(epoch)).isTrue();
        assertThat(leastSquares.finish(epoch)).isNull();
        for (int place = 0; place < SIZE - FIRST; place++) {
            assertThat(epoch.state[FIRST + place]).isCloseTo(expected.getEntry(place), within(1e-5));
            assertThat(epoch.variance[FIRST + place]).isCloseTo(covariance.getEntry(place, place), within(1e-5));
        }
    }

    /** The dense side is built from the textbook's matrices, with a clock unknown for each epoch's phase changes. */
    @Test
    void theSmootherAgreesWithOneDenseSolutionOfTheWholeTrack() {
        List<EpochState> track = new MadeUpSky(12, model).lap(true).subList(0, 6);
        DenseTrack dense = new DenseTrack(track);
        RealMatrix covariance = new LUDecomposition(dense.normal).getSolver().getInverse();
        RealVector expected = covariance.operate(dense.right);

        Smoother smoother = MadeUpSky.smoother(model);
        track.forEach(smoother::add);
        Track all = smoother.smooth();
        List<EpochState> solved =
                java.util.stream.IntStream.range(0, 6).mapToObj(all::read).toList();
        for (int i = 0; i < 6 * SIZE; i++) {
            assertThat(solved.get(i / SIZE).state[i % SIZE]).isCloseTo(expected.getEntry(i), within(1e-3));
            assertThat(solved.get(i / SIZE).variance[i % SIZE])
                    .isCloseTo(covariance.getEntry(i, i), within(1e-3 * covariance.getEntry(i, i)));
        }
        double moved = solved.get(5).state[FIRST] - solved.get(0).state[FIRST];
        assertThat(moved).isCloseTo(MadeUpSky.position(5)[0] - MadeUpSky.position(0)[0], within(0.03));
    }

    @Test
    void blockEliminationAgreesWithEjml() {
        NormalEquations window = EjmlChain.sampleWindow(model);
        EjmlChain ejml = new EjmlChain(SIZE);
        ejml.advance(window);
        BlockTridiagonal chain = new BlockTridiagonal(SIZE);
        System.arraycopy(window.cells, 0, chain.window.cells, 0, window.cells.length);
        chain.advance(chain.newElimination());
        for (int row = 0; row < SIZE; row++) {
            for (int column = row; column <= SIZE; column++) {
                double actual = chain.window.cells[row * window.stride + (column == SIZE ? window.size : column)];
                assertThat(actual).isCloseTo(ejml.remainder.get(row, column), within(1e-7));
            }
        }
    }

    @Test
    void noEpochOrFactorAllocatesAnything() {
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        EpochBenchmark epochs = new EpochBenchmark();
        epochs.satellites = 20;
        epochs.makeEpochs();
        FactorBenchmark allSignals = new FactorBenchmark();
        long allocated = 0;
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int epoch = 0; epoch < 500; epoch++) {
                epochs.filterUpdate();
            }
            for (int epoch = 0; epoch < 500; epoch++) {
                epochs.leastSquares();
                allSignals.allFactors();
                allSignals.elimination();
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isLessThan(1000);
    }
}
