package org.ggto.estimation.covariance;

import static org.ggto.estimation.state.BiasFact.FOUND;
import static org.ggto.estimation.state.BiasFact.JUMPED;
import static org.ggto.estimation.state.BiasFact.OWN_VARIANCE;
import static org.ggto.estimation.state.BiasFact.UNSEEDED_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.BY_IONOSPHERE;
import static org.ggto.measurement.model.RangeColumn.SATELLITE;
import static org.ggto.measurement.model.RangeColumn.SIN_ELEVATION;
import static org.ggto.measurement.noise.NoiseParameter.ARC_TIME;
import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_SHIFT;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.misc.UnrolledInverseFromMinor_DDRM;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.algebra.CholeskySolver;
import org.ggto.estimation.algebra.Matrix3;
import org.ggto.estimation.epoch.EpochFit;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.tracking.RangeSignal;

/**
 * Turns formal variances, which take every error for new, into ones that allow for errors that last. It follows how
 * each satellite moves the position, the clock and each offset. Allocates nothing.
 */
public final class Uncertainty {
    private final StateLayout layout;

    private final boolean averages;
    private final boolean positionHeld;
    private final ErrorModel errors;
    private final EpochFit alone;
    private final ArcErrors arcs;
    private final Disagreement disagreement;
    private final Influence position = new Influence(3);
    private final Influence clock = new Influence(1);
    private final Influence withinSystem = new Influence(1);

    /** By signal; only those that give an offset are followed. */
    private final Influence[] biases;

    private final double[] absorbed;
    private final double[] hidden;
    private double formalScale = 1;

    /** Of the epoch last followed, solved alone. */
    private double[] covariance = {};

    /** How many epochs and seconds the next to be followed stands for. */
    private int epochs;

    private long seen;

    private double seconds;
    private boolean current = true;
    private final double[] perMetre = new double[3];
    private final double[] formal = new double[1];
    private final DMatrixRMaj ownCovariance = new DMatrixRMaj(3, 3);
    private final DMatrixRMaj information = new DMatrixRMaj(3, 3);

    public Uncertainty(Model model, EstimatorSettings settings) {
        positionHeld = settings.position().isPresent();
        layout = model.layout;
        errors = model.errors;

        averages = settings.estimator() != Estimator.LS;
        alone = EpochFit.ofRanges(model);
        arcs = new ArcErrors(layout.signals.length, model.errors);
        disagreement = new Disagreement(layout);
        biases = new Influence[layout.signals.length];
        for (RangeSignal signal : layout.biased) {
            biases[signal.index] = new Influence(1);
        }
        absorbed = new double[layout.signals.length * Satellite.MAX_NUMBER];
        hidden = new double[absorbed.length];
    }

    /** Takes in a solved epoch next to the last one, in either direction. The other methods then speak of it.
     * Returns the rows of its pseudoranges. */
    public Rows add(EpochState epoch) {
        alone.write(epoch, averages);
        Rows rows = alone.rows;
        epochs = current ? 1 : epochs + 1;
        seconds = (current ? 0 : seconds) + epoch.ranges.interval();
        seen++;
        current = isDue(epoch);
        if (!current) {
            return rows;
        }
        double[] correction = alone.correction();
        covariance = alone.covariance();
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            absorbed[range] = Math.max(
                    0, Math.min(1, rows.information(range) * rows.modelVariance(range, covariance, alone.count)));
        }
        arcs.add(epoch.ranges, seconds, rows, absorbed);
        disagreement.add(epoch.ranges, seconds, alone, correction, covariance, arcs);
        for (int from = 0, to = 0; from < epoch.ranges.usable(); from = to) {
            while (to < epoch.ranges.usable() && epoch.ranges.get(to, SATELLITE) == epoch.ranges.get(from, SATELLITE)) {
                to++;
            }
            // Each of a satellite's signals has the variance of its shared errors times their number, and these add up.
            for (int range = from; range < to; range++) {
                hidden[range] = arcs.hidden(rows.variance(range) / (to - from), absorbed[range]);
            }
        }
        formalScale = averages ? 1 : arcs.scatter();
        follow(epoch, position, layout.position, epoch.positionCovariance);
        formal[0] = epoch.variance(layout.clock);
        follow(epoch, clock, layout.clock, formal);
        for (RangeSignal signal : layout.biased) {
            if (signal.definesOffset) {
                formal[0] = epoch.get(signal, UNSEEDED_VARIANCE);
                follow(epoch, biases[signal.index], layout.bias(signal), formal);
            }
        }
        return rows;
    }

    /**
     * Under open sky errors change slowly, so one epoch can stand for several while they are a small share of what is
     * averaged. That spares most of this work. Early on it would let noise pass for a lasting error.
     */
    private boolean isDue(EpochState epoch) {
        boolean due = !averages
                || errors.amongBuildings() > 0
                || !position.isKnown()
                || 64L * epochs > seen
                || 2 * epochs * position.lastGain > 1
                || 8 * seconds > ARC_TIME.value;
        for (RangeSignal signal : layout.biased) {
            due |= epoch.is(signal, JUMPED)
                    || epoch.is(signal, FOUND)
                    || (signal.definesOffset
                            && !biases[signal.index].isKnown()
                            && epoch.get(signal, OWN_VARIANCE) < CholeskySolver.UNMEASURED);
        }
        return due;
    }

    /** Whether the epoch last added was followed itself, and not left to a later one. */
    public boolean isCurrent() {
        return current;
    }

    private void follow(EpochState epoch, Influence influence, Unknown key, double[] formalCovariance) {
        int first = key.place - alone.first;

        if (key.size == 1) {
            information.data[0] = 1 / covariance[first * alone.count + first];
        } else {
            for (int axis = 0; axis < 3; axis++) {
                System.arraycopy(covariance, (first + axis) * alone.count + first, ownCovariance.data, 3 * axis, 3);
            }
            UnrolledInverseFromMinor_DDRM.inv3(ownCovariance, information, 1);
        }
        influence.begin(formalCovariance, information.data, epochs);
        Rows rows = alone.rows;
        int ranges = epoch.ranges.usable();
        for (int row = 0; row < rows.size() && influence.lastGain > 0; row++) {
            double weight = rows.information(row);
            for (int i = 0; i < key.size; i++) {
                perMetre[i] = weight * rows.dot(row, covariance, (first + i) * alone.count);
            }
            if (row >= ranges) {
                // A prior is wrong in the same way at every epoch.
                influence.add(
                        Math.min(Satellite.COUNT + row - ranges, Influence.SOURCES - 1),
                        perMetre,
                        0,
                        Math.sqrt(rows.variance(row)));
            } else if (weight > 0) {
                influence.add((int) epoch.ranges.get(row, SATELLITE), perMetre, rows.residual(row), hidden[row]);
            }
        }
    }

    /** The position's covariance on the Earth-fixed axes, row by row. */
    public void position(EpochState epoch, double[] into) {
        position.covariance(arcs.scale(), errors.ellipseFactor(), into);
        // A track's formal variance is mostly that of its links. A lone epoch's is that of the same ranges again.
        double measured = position.lastGain;
        double left = 1
                - measured
                + measured * Math.max(0, formalScale - Matrix3.trace(into) / Matrix3.trace(epoch.positionCovariance));
        for (int cell = 0; cell < into.length; cell++) {
            into[cell] += left * epoch.positionCovariance[cell];
        }
        double shift = positionHeld ? 0 : ionosphereShift(epoch.ranges);
        double[] up = epoch.ranges.up;
        // Which walls reflect is unknown, so among them an ellipse is moved half way to a circle of the same size.
        double rounding = errors.amongBuildings() / 2;
        double vertical = Matrix3.form(up, into, up);
        double level = (Matrix3.trace(into) - vertical) / 2;
        for (int cell = 0; cell < into.length; cell++) {
            double upwards = up[cell / 3] * up[cell % 3];
            double across = (cell % 4 == 0 ? 1 : 0) - upwards;
            into[cell] += rounding * (level * across + vertical * upwards - into[cell]);
            // The ionosphere's shift is twice as large in height.
            into[cell] += shift * shift * (across + 4 * upwards);
        }
    }

    /** The ionosphere's errors are alike for neighbouring satellites, so part of them shifts a fix and leaves no residual. */
    private static double ionosphereShift(LinearEpoch ranges) {
        double sum = 0;
        for (int range = 0; range < ranges.usable(); range++) {
            double level = ranges.get(range, BY_IONOSPHERE);
            sum += level == 0 ? 0 : level / IonosphereCorrection.slant(ranges.get(range, SIN_ELEVATION));
        }
        return IONOSPHERE_SHIFT.value * sum / Math.max(1, ranges.usable());
    }

    public double clockVariance(EpochState epoch) {
        return Math.max(formalScale * epoch.variance(layout.clock), clock.variance(arcs.scale()));
    }

    /** Of the bias that gives a system's offset, without its seed. */
    public double biasVariance(EpochState epoch, RangeSignal signal) {
        return Math.max(
                formalScale * epoch.get(signal, UNSEEDED_VARIANCE), biases[signal.index].variance(arcs.scale()));
    }

    /** Of one bias within a system, which is followed through the epochs at which this is asked. */
    public double withinSystemVariance(EpochState epoch, Unknown key) {
        formal[0] = epoch.variance(key);
        follow(epoch, withinSystem, key, formal);
        return Math.max(formalScale * formal[0], withinSystem.variance(arcs.scale()));
    }

    /** What the epoch's pseudoranges alone know of an unknown: one over its variance. */
    public double information(Unknown key) {
        return 1 / covariance[(key.place - alone.first) * (alone.count + 1)];
    }

    /** How far a metre more on one pseudorange would move the epoch's own estimate of an unknown. */
    public double sensitivity(Unknown key, int range) {
        return alone.rows.information(range)
                * alone.rows.dot(range, covariance, (key.place - alone.first) * alone.count);
    }

    /** Whether the pseudoranges of any single epoch have measured a system's offset. */
    public boolean isMeasured(RangeSignal signal) {
        return biases[signal.index].isKnown();
    }

    /** Counts this epoch's offset of a system into the evidence on its means. */
    public void addTo(OffsetEvidence evidence, RangeSignal signal, long time) {
        double[] sums = evidence.sumsAt(time);
        biases[signal.index].addTo(arcs.scale(), sums);
        // No prior shows a residual, so their last place is free.
        sums[sums.length - 2] += disagreement.error(signal);
    }

    /** What signals that disagree add to {@link #biasVariance}. */
    public double disagreementVariance(RangeSignal signal) {
        return disagreement.error(signal) * disagreement.error(signal);
    }

    public void report(Diagnostics diagnostics) {
        disagreement.report(diagnostics);
    }
}
