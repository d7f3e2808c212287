package org.ggto.estimation;

import static org.ggto.estimation.state.BiasFact.SEED_INFORMATION;
import static org.ggto.estimation.state.EpochFact.LOCATED;
import static org.ggto.measurement.model.RangeColumn.BY_IONOSPHERE;
import static org.ggto.measurement.model.RangeColumn.BY_TILT_EAST;
import static org.ggto.measurement.model.RangeColumn.BY_TILT_NORTH;
import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.INTRA_SYSTEM_SHARE;
import static org.ggto.measurement.model.RangeColumn.PHASE_CHANGE;
import static org.ggto.measurement.model.RangeColumn.PHASE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RATE;
import static org.ggto.measurement.model.RangeColumn.RATE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RAW_CODE;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.errors.NoiseLearner;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.track.Smoother;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.gnss.TimeUnits;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.tracking.RangeSignal;

/** Linearized epochs of a made-up drive near the north pole, where the Earth-fixed z axis points up. */
final class MadeUpSky {
    static final EstimatorSettings SETTINGS = new EstimatorSettings(
            Estimator.EKF, OffsetStrategy.SEEDED, Motion.VEHICLE, Optional.empty(), StandardLoss.AUTO);
    static final StateLayout LAYOUT = model(false).layout;

    /** The biases within BeiDou and GLONASS follow those of the three signals. */
    static final int FIRST_INTRA_SYSTEM_BIAS = LAYOUT.clock.place + 4;

    static final double SEED_VARIANCE = 25;
    static final double RATE_SIGMA = 0.05;

    private static final double GOLDEN_ANGLE = 2.399963;

    private final int satellites;
    private final SplittableRandom random = new SplittableRandom(1);

    private final StateLayout layout;

    MadeUpSky(int satellites, Model model) {
        this.satellites = satellites;
        layout = model.layout;
    }

    /** A smoother that keeps the noise that the epochs come with. */
    static Smoother smoother(Model model) {
        ErrorModel unused = model(false).errors;
        unused.moveTo(new MadeUpSky(60, model).epoch(0, true), true);
        return new Smoother(model, new NoiseLearner(model.layout, unused, false, false), () -> {});
    }

    /** The epoch so many seconds in, with bounded noise that no loss takes for an outlier. */
    EpochState epoch(int second, boolean phases) {
        EpochState epoch = new EpochState(layout);
        LinearEpoch ranges = epoch.ranges;
        epoch.set(LOCATED, true);
        ranges.begin(second * TimeUnits.NANOS_PER_SECOND, 1);
        ranges.up[2] = 1;
        for (RangeSignal signal : layout.biased) {
            epoch.set(signal, SEED_INFORMATION, 1 / SEED_VARIANCE);
        }
        double[] position = position(second);
        double[] before = position(second - 1);
        double[] velocity = {2 * Math.cos(second * Math.PI / 32), 2 * Math.sin(second * Math.PI / 32), 0};
        int each = layout.signals.length / 4;
        for (int row = 0; row < satellites * each; row++) {
            int i = row / each;
            RangeSignal signal = layout.signals[i % 4 * each + row % each];
            ranges.add(Satellite.of(signal.system, i + 1), signal, Verdict.USED);
            double sine = 0.2 + 0.75 * (i * 7 % satellites) / satellites;
            double cosine = Math.sqrt(1 - sine * sine);
            ranges.set(row, GRADIENT_X, -cosine * Math.sin(i * GOLDEN_ANGLE));
            ranges.set(row, GRADIENT_Y, -cosine * Math.cos(i * GOLDEN_ANGLE));
            ranges.set(row, GRADIENT_Z, -sine);
            ranges.set(row, INTRA_SYSTEM_SHARE, i % 4 >= 2 ? i % 3 / 2.0 - 0.5 : 0);
            if (!signal.isIonosphereFree()) {
                ranges.set(row, BY_IONOSPHERE, 1.2 / sine);
                ranges.set(row, BY_TILT_EAST, -0.15 / sine * ranges.get(row, GRADIENT_X));
                ranges.set(row, BY_TILT_NORTH, -0.15 / sine * ranges.get(row, GRADIENT_Y));
            }
            double along = ranges.dot(row, GRADIENT_X, position, 0);
            ranges.set(row, CODE_VARIANCE, 0.5 / sine);
            ranges.set(row, SMOOTHED_CODE, along + 5 + i % 4 + random.nextDouble(-1, 1));
            ranges.set(row, RAW_CODE, ranges.get(row, SMOOTHED_CODE));
            ranges.set(row, RATE_VARIANCE, RATE_SIGMA * RATE_SIGMA);
            ranges.set(
                    row, RATE, ranges.dot(row, GRADIENT_X, velocity, 0) + random.nextDouble(-RATE_SIGMA, RATE_SIGMA));
            ranges.set(row, PHASE_VARIANCE, 1e-4);
            ranges.set(
                    row,
                    PHASE_CHANGE,
                    phases
                            ? along - ranges.dot(row, GRADIENT_X, before, 0) + random.nextDouble(-0.01, 0.01)
                            : Double.NaN);
        }
        epoch.resetWeights();
        return epoch;
    }

    /** With one ionosphere-free signal for each of four systems, or three signals and the unknowns of the ionosphere. */
    static Model model(boolean allSignals) {
        List<RangeSignal> signals = new ArrayList<>();
        for (Constellation system : Constellation.ALL.subList(0, 4)) {
            for (int place = 0; place < (allSignals ? 3 : 1); place++) {
                Signal second = allSignals ? null : new Signal(Band.L2, 'W');
                signals.add(new RangeSignal(signals.size(), system, place, new Signal(Band.L1, 'C'), second));
            }
        }
        return new Model(signals, Constellation.GPS, SETTINGS);
    }

    /** One lap of the circle, after which the track repeats. */
    List<EpochState> lap(boolean phases) {
        List<EpochState> lap = new ArrayList<>();
        for (int second = 0; second < 64; second++) {
            lap.add(epoch(second, phases));
        }
        return lap;
    }

    static double[] position(int second) {
        double radius = 64 / Math.PI;
        return new double[] {radius * Math.sin(second * Math.PI / 32), -radius * Math.cos(second * Math.PI / 32), 0};
    }
}
