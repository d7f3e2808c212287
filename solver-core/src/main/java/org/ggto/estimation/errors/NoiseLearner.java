package org.ggto.estimation.errors;

import static org.ggto.fix.Residual.Kind.PSEUDORANGE;
import static org.ggto.measurement.model.RangeColumn.FAULTY;
import static org.ggto.measurement.model.RangeColumn.NOISE_CELL;
import static org.ggto.measurement.noise.NoiseParameter.ARC_TIME;

import java.util.ArrayList;
import java.util.List;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.fix.ReceiverNoise;
import org.ggto.fix.Residual;
import org.ggto.fix.SignalNoise;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeColumn;
import org.ggto.measurement.noise.NoiseModel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.statistics.Missing;

/** Gathers the residuals of solved epochs, and brings the {@link LearnedNoise} up to date with them. Allocates nothing. */
public final class NoiseLearner {
    /** Seconds over which errors are summed to see how long they last: about the time that a track averages over. */
    public static final double BATCH = 30;

    private static final Residual.Kind[] KINDS = Residual.Kind.values();

    private final StateLayout layout;
    private final ErrorModel errors;
    private final boolean learnsCodes;
    private final boolean tracks;

    /** By kind of measurement. */
    private final VarianceFactors[] factors = new VarianceFactors[KINDS.length];

    private final Persistence[] persistence = new Persistence[KINDS.length];

    private final Lateness lateness = new Lateness();
    private double seconds;
    private int batches;
    private int stride = 1;

    /**
     * Starts with no residuals.
     *
     * @param learnsCodes if false, nothing is learned of the pseudoranges
     * @param tracks false for epochs that are solved alone. Those follow their pseudoranges too closely for the residuals
     *     to show the size of the errors, so the pseudoranges keep their default variances
     */
    public NoiseLearner(StateLayout layout, ErrorModel errors, boolean learnsCodes, boolean tracks) {
        this.layout = layout;
        this.errors = errors;
        this.learnsCodes = learnsCodes;
        this.tracks = tracks;
        for (int kind = 0; kind < KINDS.length; kind++) {
            factors[kind] = new VarianceFactors(layout.signals.length * NoiseModel.CLASSES);
            persistence[kind] = new Persistence(layout.signals.length * Satellite.MAX_NUMBER);
        }
    }

    /** Forgets the residuals so far, and from now on takes only one batch in so many. */
    public void restart(int oneBatchIn) {
        for (int kind = 0; kind < KINDS.length; kind++) {
            factors[kind].clear();
            persistence[kind].clear();
        }
        lateness.clear();
        seconds = 0;
        batches = 0;
        stride = oneBatchIn;
    }

    /** Whether the next epoch is among those that are learned from. */
    public boolean takesNext() {
        return batches % stride == 0;
    }

    /** Takes in the next epoch. If it is learned from, its rows must have just been written. */
    public void add(EpochState epoch, Rows rows) {
        boolean taken = takesNext();
        for (int range = 0;
                range < epoch.ranges.usable() && taken && learnsCodes && errors.amongBuildings() == 1;
                range++) {
            if (isTypical(epoch.ranges, range)) {
                lateness.add(epoch.ranges, range, rows.residual(range) + errors.lateness(range));
            }
        }
        for (Residual.Kind kind : KINDS) {
            if (taken && (kind != PSEUDORANGE || (learnsCodes && tracks))) {
                add(kind, epoch.ranges, rows);
            }
        }
        seconds += epoch.ranges.interval();
        // Time tags jitter, and a batch of 30 s data is one epoch.
        if (seconds > BATCH - 0.5) {
            seconds = 0;
            batches++;
            for (int kind = 0; kind < KINDS.length && taken; kind++) {
                persistence[kind].endBatch();
            }
        }
    }

    public void update() {
        for (int kind = 0; kind < KINDS.length; kind++) {
            factors[kind].estimate(errors.learned.factors[kind]);
            errors.learned.shares[kind] = persistence[kind].share();
        }
        lateness.estimate(errors.learned.lateness);
    }

    /** The fit absorbs more of an error the more weight it has. Unless that is put back, weights feed on themselves. */
    private void add(Residual.Kind kind, LinearEpoch ranges, Rows rows) {
        double information = 0;
        int count = 0;
        for (int range = 0; range < ranges.usable(); range++) {
            int row = rows.row(kind, range);
            if (row >= 0 && rows.weight(row) > 0) {
                information += rows.weight(row) / rows.variance(row);
                count++;
            }
        }
        // Each kind finds a vector and a clock term. Only the pseudoranges get much help with that from other epochs.
        int unknowns = layout.position.size + layout.clock.size;
        double absorbing = kind == PSEUDORANGE ? unknowns : (double) unknowns * count / (count - unknowns);
        double novelty = kind == PSEUDORANGE
                ? Math.max(errors.amongBuildings(), Math.min(1, stride * ranges.interval() / ARC_TIME.value))
                : 1;
        for (int range = 0; range < ranges.usable() && count > unknowns; range++) {
            int row = rows.row(kind, range);
            if (row >= 0 && (kind != PSEUDORANGE || isTypical(ranges, range))) {
                double residual = rows.residual(row);
                double usual = errors.defaultVariance(kind, range);
                double restored = 1 + absorbing * rows.weight(row) / (rows.variance(row) * information);
                factors[kind.ordinal()].add(
                        (int) ranges.get(range, NOISE_CELL),
                        restored * residual * residual / usual,
                        Math.sqrt(usual),
                        novelty);
                persistence[kind.ordinal()].add(
                        ranges.signal(range).channel(ranges.satellite(range)),
                        rows.weight(row) * residual / Math.sqrt(rows.variance(row)));
            }
        }
    }

    /** A fault says nothing of the other pseudoranges, nor does one that the user takes for a reflection or has given a sigma. */
    private static boolean isTypical(LinearEpoch ranges, int range) {
        return ranges.get(range, FAULTY) == 0
                && ranges.get(range, RangeColumn.TRUST) > 0.5
                && ranges.get(range, RangeColumn.STATED_SIGMA) == 0;
    }

    /** What has been learned, for the user. */
    public ReceiverNoise summary() {
        LearnedNoise learned = errors.learned;
        List<SignalNoise> signals = new ArrayList<>();
        for (RangeSignal signal : layout.signals) {
            for (Residual.Kind kind : KINDS) {
                VarianceFactors seen = factors[kind.ordinal()];
                for (int cell = signal.index * NoiseModel.CLASSES;
                        cell < (signal.index + 1) * NoiseModel.CLASSES;
                        cell++) {
                    if (seen.count(cell) > 0) {
                        double factor = Math.sqrt(learned.factors[kind.ordinal()][cell]);
                        signals.add(new SignalNoise(
                                signal.system,
                                signal.codes,
                                kind,
                                Missing.ifNaN(NoiseModel.strength(cell)),
                                seen.count(cell),
                                factor * seen.meanDefaultSigma(cell),
                                factor));
                    }
                }
            }
        }
        // The summary gives the delay of the class from 25 to 30 dB-Hz.
        int weak = NoiseModel.cell(layout.signals[0], 25);
        double delay = lateness.hasData(weak)
                ? learned.lateness[weak] * Math.sqrt(NoiseModel.weakness(NoiseModel.strength(weak), 1))
                : Double.NaN;
        return new ReceiverNoise(
                List.copyOf(signals),
                1 / learned.shares[Residual.Kind.DOPPLER.ordinal()],
                1 / learned.shares[Residual.Kind.PHASE_CHANGE.ordinal()],
                Missing.ifNaN(delay));
    }
}
