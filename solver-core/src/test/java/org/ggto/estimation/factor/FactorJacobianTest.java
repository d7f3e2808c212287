package org.ggto.estimation.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.estimation.state.BiasFact.HELD_TO_SEED;
import static org.ggto.estimation.state.EpochFact.MULTIPATH;
import static org.ggto.estimation.state.EpochFact.SPEED_KNOWN;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.REFLECTION_SIGMA;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.Motion;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.StandardLoss;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.measurement.model.RangeColumn;
import org.ggto.measurement.tracking.RangeSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every factor's derivatives against central differences of its residuals, at seeded random estimates. */
class FactorJacobianTest {
    private static final double STEP = 1e-4;

    private static final List<RangeSignal> SIGNALS = List.of(
            new RangeSignal(0, Constellation.GPS, 0, new Signal(Band.L1, 'C'), null),
            new RangeSignal(1, Constellation.GPS, 1, new Signal(Band.L5, 'Q'), null),
            new RangeSignal(2, Constellation.BEIDOU, 0, new Signal(Band.B1I, 'I'), null),
            new RangeSignal(3, Constellation.GLONASS, 0, new Signal(Band.G1, 'C'), null));

    private final Random random = new Random(1);

    /** Between them, these settings have every factor. The model lists them, so a new one is tested too. */
    @ParameterizedTest
    @CsvSource({"VEHICLE,false,40", "VEHICLE,false,0.01", "STATIC,false,1", "DRONE,true,1"})
    void eachRowsTermsAreTheSlopesOfItsModel(Motion motion, boolean held, double scale) {
        Optional<Ecef> position = held ? Optional.of(new Ecef(0, 0, 6.36e6)) : Optional.empty();
        Model model = new Model(
                SIGNALS,
                Constellation.GPS,
                new EstimatorSettings(Estimator.EKF, OffsetStrategy.SEEDED, motion, position, StandardLoss.AUTO));
        EpochState before = epoch(model.layout, scale);
        EpochState epoch = epoch(model.layout, scale);
        epoch.set(SIGNALS.get(2), HELD_TO_SEED, held);
        for (Factor factor : model.ofTrack) {
            int checked = check(model, factor, null, epoch) + check(model, factor, before, epoch);
            assertThat(checked).as(factor.getClass().getSimpleName()).isPositive();
        }
    }

    /** Returns how many derivatives were not zero. */
    private static int check(Model model, Factor factor, EpochState before, EpochState epoch) {
        int size = model.layout.size();
        Factor[] one = {factor};
        Rows centre = new Rows(model.layout);
        Rows above = new Rows(model.layout);
        Rows below = new Rows(model.layout);
        model.write(one, before, epoch, centre);
        int checked = 0;
        for (int column = 0; column < (before == null ? size : 2 * size); column++) {
            double[] state = (before != null && column < size ? before : epoch).state;
            double value = state[column % size];
            state[column % size] = value + STEP;
            model.write(one, before, epoch, above);
            state[column % size] = value - STEP;
            model.write(one, before, epoch, below);
            state[column % size] = value;
            double[] unit = new double[2 * size];
            unit[column] = 1;
            for (int row = 0; row < centre.size(); row++) {
                double slope = (below.residual(row) - above.residual(row)) / (2 * STEP);
                assertThat(centre.dot(row, unit, 0))
                        .as("%s, row %d, column %d", factor.getClass().getSimpleName(), row, column)
                        .isCloseTo(slope, within(1e-6));
                checked += slope == 0 ? 0 : 1;
            }
        }
        return checked;
    }

    private EpochState epoch(StateLayout layout, double scale) {
        EpochState epoch = new EpochState(layout);
        epoch.ranges.begin(0, 0.5);
        for (int i = 0; i < 12; i++) {
            RangeSignal signal = SIGNALS.get(i % SIGNALS.size());
            int range = epoch.ranges.add(Satellite.of(signal.system, i + 1), signal, Verdict.USED);
            for (RangeColumn column : EnumSet.range(GRADIENT_X, REFLECTION_SIGMA)) {
                epoch.ranges.set(range, column, 0.1 + random.nextDouble());
            }
        }
        epoch.resetWeights();
        Arrays.setAll(epoch.state, place -> scale * random.nextGaussian());
        Arrays.setAll(epoch.ranges.origin, axis -> random.nextGaussian());
        System.arraycopy(new double[] {0.48, -0.6, 0.64}, 0, epoch.ranges.up, 0, 3);
        epoch.set(MULTIPATH, 0.7);
        epoch.set(SPEED_KNOWN, true);
        return epoch;
    }

    @Test
    void aHeldOffsetDoesNotPassForAnEstimateOnceItsBroadcastEnds() {
        StateLayout layout = new StateLayout(SIGNALS, Constellation.GPS);
        BiasFactor biases = new BiasFactor(layout, new ErrorModel(SIGNALS.size(), StandardLoss.AUTO, false));
        EpochState held = epoch(layout, 1);
        EpochState next = epoch(layout, 1);
        held.set(SIGNALS.get(2), HELD_TO_SEED, true);
        Rows rows = new Rows(layout);
        rows.begin(held, next);
        biases.addRows(held, next, rows);
        NormalEquations equations = new NormalEquations(2 * layout.size());
        rows.addTo(equations);
        int place = layout.size() + layout.bias(SIGNALS.get(2)).place;
        assertThat(equations.cells[place * equations.stride + place]).isZero();
    }
}
