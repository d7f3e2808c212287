package org.ggto.estimation.state;

import static org.ggto.estimation.state.EpochFact.FAILURE;
import static org.ggto.measurement.model.RangeColumn.CODE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.FAULTY;
import static org.ggto.measurement.model.RangeColumn.PHASE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.RATE_WEIGHT;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.ggto.estimation.algebra.Matrix3;
import org.ggto.fix.NoFix;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeColumn;
import org.ggto.measurement.tracking.RangeSignal;
import org.jspecify.annotations.Nullable;

/** One epoch on its way through an estimator: its ranges with their weights, what they say alone, and the estimate. */
public final class EpochState {
    private static final int BIAS_FACTS = BiasFact.values().length;

    public final StateLayout layout;
    public final LinearEpoch ranges;

    /** The estimate and its formal variances, laid out by {@link #layout}. */
    public final double[] state;

    public final double[] variance;

    /** The position's formal covariance, row by row. */
    public final double[] positionCovariance = new double[9];

    private final double[] facts = new double[EpochFact.values().length];
    private final double[] biasFacts;

    /** All numbers but the ranges' cells. */
    private final double[][] parts;

    public EpochState(StateLayout layout) {
        this.layout = layout;
        ranges = new LinearEpoch(layout.signals);
        state = new double[layout.size()];
        variance = new double[layout.size()];
        biasFacts = new double[layout.signals.length * BIAS_FACTS];
        parts = new double[][] {
            state, variance, positionCovariance, facts, biasFacts, ranges.origin, ranges.up, ranges.common
        };
    }

    /** Becomes a copy of another epoch. */
    public EpochState copy(EpochState other) {
        for (int part = 0; part < parts.length; part++) {
            System.arraycopy(other.parts[part], 0, parts[part], 0, parts[part].length);
        }
        ranges.resize(other.ranges.usable(), other.ranges.size());
        System.arraycopy(other.ranges.cells(), 0, ranges.cells(), 0, ranges.cellCount());
        return this;
    }

    /** How many bytes {@link #write} takes. */
    public int bytes() {
        int bytes = 2 * Integer.BYTES + ranges.cellCount() * Float.BYTES;
        for (double[] part : parts) {
            bytes += part.length * Double.BYTES;
        }
        return bytes;
    }

    public void write(ByteBuffer to) {
        to.putInt(ranges.usable()).putInt(ranges.size());
        DoubleBuffer numbers = to.asDoubleBuffer();
        for (double[] part : parts) {
            numbers.put(part);
        }
        to.position(to.position() + numbers.position() * Double.BYTES)
                .asFloatBuffer()
                .put(ranges.cells(), 0, ranges.cellCount());
        to.position(to.position() + ranges.cellCount() * Float.BYTES);
    }

    public void read(ByteBuffer from) {
        ranges.resize(from.getInt(), from.getInt());
        DoubleBuffer numbers = from.asDoubleBuffer();
        for (double[] part : parts) {
            numbers.get(part);
        }
        from.position(from.position() + numbers.position() * Double.BYTES)
                .asFloatBuffer()
                .get(ranges.cells(), 0, ranges.cellCount());
        from.position(from.position() + ranges.cellCount() * Float.BYTES);
    }

    public double get(EpochFact fact) {
        return facts[fact.ordinal()];
    }

    public boolean is(EpochFact flag) {
        return facts[flag.ordinal()] != 0;
    }

    public void set(EpochFact fact, double value) {
        facts[fact.ordinal()] = value;
    }

    public void set(EpochFact flag, boolean value) {
        set(flag, value ? 1 : 0);
    }

    public double get(RangeSignal signal, BiasFact fact) {
        return biasFacts[signal.index * BIAS_FACTS + fact.ordinal()];
    }

    public boolean is(RangeSignal signal, BiasFact flag) {
        return get(signal, flag) != 0;
    }

    public void set(RangeSignal signal, BiasFact fact, double value) {
        biasFacts[signal.index * BIAS_FACTS + fact.ordinal()] = value;
    }

    public void set(RangeSignal signal, BiasFact flag, boolean value) {
        set(signal, flag, value ? 1 : 0);
    }

    /** Why the epoch alone gives no fix; null if it gives one. */
    public NoFix.@Nullable Reason failure() {
        return is(FAILURE) ? NoFix.Reason.values()[(int) get(FAILURE) - 1] : null;
    }

    public double value(Unknown key, int component) {
        return state[key.place + component];
    }

    /** The length of a vector of three unknowns. */
    public double length(Unknown key) {
        int at = key.place;
        return Math.sqrt(state[at] * state[at] + state[at + 1] * state[at + 1] + state[at + 2] * state[at + 2]);
    }

    /** The formal variance of an unknown, summed over its components. */
    public double variance(Unknown key) {
        double sum = 0;
        for (int place = key.place; place < key.place + key.size; place++) {
            sum += variance[place];
        }
        return sum;
    }

    public double horizontalVariance() {
        return variance(layout.position) - Matrix3.form(ranges.up, positionCovariance, ranges.up);
    }

    /** Gives every measurement its full weight, as new rows need. */
    public void resetWeights() {
        for (int row = 0; row < ranges.usable(); row++) {
            ranges.set(row, CODE_WEIGHT, ranges.get(row, RangeColumn.TRUST));
            ranges.set(row, RATE_WEIGHT, 1);
            ranges.set(row, PHASE_WEIGHT, 1);
            ranges.set(row, FAULTY, 0);
        }
    }

    /** Takes a pseudorange's weight for good. */
    public void condemn(int row) {
        ranges.set(row, FAULTY, 1);
        ranges.set(row, CODE_WEIGHT, 0);
    }

    /** Whether a usable row's pseudorange has any weight. */
    public boolean uses(int row) {
        return ranges.get(row, CODE_WEIGHT) > 0;
    }

    /** The sum of the pseudoranges' weights. */
    public double codeWeight() {
        double sum = 0;
        for (int row = 0; row < ranges.usable(); row++) {
            sum += ranges.get(row, CODE_WEIGHT);
        }
        return sum;
    }

    /** Whether rounding has left every estimate a number and every variance positive. */
    public boolean isSound() {
        for (int place = 0; place < state.length; place++) {
            if (!(variance[place] > 0 && Double.isFinite(variance[place] + state[place]))) {
                return false;
            }
        }
        return true;
    }
}
