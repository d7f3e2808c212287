package org.ggto.estimation.state;

import static org.ggto.measurement.model.RangeColumn.CODE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.FAULTY;
import static org.ggto.measurement.model.RangeColumn.PHASE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.RATE_WEIGHT;

import java.util.Arrays;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.fix.Residual;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeColumn;
import org.jspecify.annotations.Nullable;

/**
 * The equations that the factors write about one epoch and the one before: for each a residual, its variance, and the
 * model's derivatives by the unknowns. A factor gives a row's terms, and then ends it with one of the {@code add}
 * methods. Allocates nothing once it has seen its largest epoch.
 */
public final class Rows {
    /** The variance, in m² or m²/s², that holds an unknown fixed: a millimetre, which no pseudorange can move. */
    public static final double HELD = 1e-6;

    /** A weight below this is no weight: it is what Cauchy's loss leaves at 22 standard deviations. */
    private static final double NEGLIGIBLE = 0.002;

    private static final RangeColumn[] WEIGHTS = {CODE_WEIGHT, RATE_WEIGHT, PHASE_WEIGHT};
    private static final Residual.Kind[] KINDS = Residual.Kind.values();

    /** Turns the residual of a satellite's measurement, in standard deviations, into a factor on its weight. */
    public interface Kernel {
        double weight(Residual.Kind kind, int range, double residual);
    }

    private EpochState epoch;
    private double[] earlierState;

    /** Where the epoch's unknowns start among the columns; those of the epoch before start at zero. */
    private int start;

    /** The first place that is solved for, and the one after the last. Terms outside count only in the residual. */
    private final int first;

    private final int end;

    private int[] places = new int[64];
    private double[] partials = new double[places.length];
    private int terms;
    private double modelled;

    /** By row: where its terms start, with one more for the end of the last. */
    private int[] starts = new int[17];

    private double[] residuals = new double[16];
    private double[] variances = new double[16];
    private double[] shares = new double[16];
    private double[] weights = new double[16];
    private int size;

    /** By kind and usable range, its row; −1 if it has none. */
    private final int[][] measurements;

    /** For the unknowns of two epochs. */
    public Rows(StateLayout layout) {
        this(layout, 0, 2 * layout.size());
    }

    /** For an epoch alone, and only its unknowns from place {@code first} up to {@code end}. */
    public Rows(StateLayout layout, int first, int end) {
        this.first = first;
        this.end = end;
        epoch = new EpochState(layout);
        earlierState = epoch.state;
        measurements = new int[KINDS.length][layout.signals.length * Satellite.MAX_NUMBER];
    }

    /** Takes out all rows. {@code before} is null where a track starts, or the epoch is solved alone. */
    public void begin(@Nullable EpochState before, EpochState epoch) {
        this.epoch = epoch;
        earlierState = (before == null ? epoch : before).state;
        start = before == null ? 0 : earlierState.length;
        size = 0;
        terms = 0;
        modelled = 0;
        for (int[] ofKind : measurements) {
            Arrays.fill(ofKind, 0, epoch.ranges.usable(), -1);
        }
    }

    /** The model's derivative by a component of one of the epoch's unknowns. */
    public Rows term(Unknown key, int component, double partial) {
        modelled += partial * epoch.state[key.place + component];
        return put(start + key.place + component, partial);
    }

    /** The same for the epoch before. */
    public Rows earlier(Unknown key, int component, double partial) {
        modelled += partial * earlierState[key.place + component];
        return put(key.place + component, partial);
    }

    /** The derivatives by the three components of a vector. */
    public Rows terms(Unknown key, double x, double y, double z) {
        return term(key, 0, x).term(key, 1, y).term(key, 2, z);
    }

    public Rows earlierTerms(Unknown key, double x, double y, double z) {
        return earlier(key, 0, x).earlier(key, 1, y).earlier(key, 2, z);
    }

    /** Ends a row whose model is the sum of its terms, each times its unknown. */
    public void add(double measured, double variance) {
        addResidual(measured - modelled, variance);
    }

    /** The same for a row that counts as {@code share} of a new one, since its error was there before. */
    public void add(double measured, double variance, double share) {
        add(measured, variance);
        shares[size - 1] = share;
    }

    /** Ends a row of any model, with what was measured less that model. */
    public void addResidual(double residual, double variance) {
        if (size == residuals.length) {
            residuals = Arrays.copyOf(residuals, 2 * size);
            variances = Arrays.copyOf(variances, 2 * size);
            shares = Arrays.copyOf(shares, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        residuals[size] = residual;
        variances[size] = variance;
        shares[size] = 1;
        weights[size] = 1;
        starts[++size] = terms;
        modelled = 0;
    }

    /** Ends the row of a range's measurement, which gets a robust weight. */
    public void addMeasurement(Residual.Kind kind, int range, double measured, double variance, double share) {
        measurements[kind.ordinal()][range] = size;
        add(measured, variance, share);
        weights[size - 1] = epoch.ranges.get(range, WEIGHTS[kind.ordinal()]);
    }

    private Rows put(int place, double partial) {
        if (place < first || place >= end) {
            return this;
        }
        if (terms == places.length) {
            places = Arrays.copyOf(places, 2 * terms);
            partials = Arrays.copyOf(partials, 2 * terms);
        }
        int at = terms++;
        for (int rowStart = starts[size]; at > rowStart && places[at - 1] > place - first; at--) {
            places[at] = places[at - 1];
            partials[at] = partials[at - 1];
        }
        places[at] = place - first;
        partials[at] = partial;
        return this;
    }

    /**
     * Sets each measurement's weight, here and in the epoch, and returns their mean change.
     *
     * @param readmits whether a pseudorange without weight may get some again
     * @param doubt the variance that an unsure position adds to each pseudorange's residual
     */
    public double reweigh(Kernel kernel, double width, boolean readmits, double doubt) {
        LinearEpoch ranges = epoch.ranges;
        double change = 0;
        int count = 0;
        for (Residual.Kind kind : KINDS) {
            int[] ofKind = measurements[kind.ordinal()];
            boolean code = kind == Residual.Kind.PSEUDORANGE;
            for (int range = 0; range < ranges.usable(); range++) {
                int row = ofKind[range];
                if (row >= 0 && !(code && weights[row] == 0 && (!readmits || ranges.get(range, FAULTY) != 0))) {
                    double sigma = Math.sqrt(code ? variances[row] + doubt : variances[row]);
                    double weight = kernel.weight(kind, range, residuals[row] / (width * sigma));
                    float kept = weight < NEGLIGIBLE ? 0 : (float) weight;
                    change += Math.abs(kept - weights[row]);
                    weights[row] = kept;
                    ranges.set(range, WEIGHTS[kind.ordinal()], kept);
                    count++;
                }
            }
        }
        return change / Math.max(1, count);
    }

    /** Takes a range's pseudorange out of the solution. */
    public void exclude(int range) {
        weights[row(Residual.Kind.PSEUDORANGE, range)] = 0;
        epoch.ranges.set(range, CODE_WEIGHT, 0);
    }

    public void addTo(NormalEquations equations) {
        for (int row = 0; row < size; row++) {
            if (weights[row] > 0) {
                equations.add(places, partials, starts[row], starts[row + 1], residuals[row], information(row));
            }
        }
    }

    /** Brings the residuals up to date with a correction to the estimate, as far as the rows are linear. */
    public void correct(double[] correction) {
        for (int row = 0; row < size; row++) {
            residuals[row] -= dot(row, correction, 0);
        }
    }

    /** A row's derivatives times the elements of a vector from {@code from} on. */
    public double dot(int row, double[] vector, int from) {
        double sum = 0;
        for (int term = starts[row], last = starts[row + 1]; term < last; term++) {
            sum += partials[term] * vector[from + places[term]];
        }
        return sum;
    }

    /** Adds a row's derivatives, times a number, to a vector. */
    public void addDerivatives(int row, double times, double[] vector) {
        for (int term = starts[row], last = starts[row + 1]; term < last; term++) {
            vector[places[term]] += times * partials[term];
        }
    }

    /** The variance of a row's model, under a covariance of the unknowns with so many columns. */
    public double modelVariance(int row, double[] covariance, int stride) {
        double sum = 0;
        for (int term = starts[row]; term < starts[row + 1]; term++) {
            sum += partials[term] * dot(row, covariance, places[term] * stride);
        }
        return sum;
    }

    public int size() {
        return size;
    }

    /** The row of a usable range's measurement; −1 if it has none. */
    public int row(Residual.Kind kind, int range) {
        return measurements[kind.ordinal()][range];
    }

    /** Measured minus modelled. */
    public double residual(int row) {
        return residuals[row];
    }

    public double variance(int row) {
        return variances[row];
    }

    /** The factor from 0 to 1 that the loss leaves the row with. */
    public double weight(int row) {
        return weights[row];
    }

    /** The row's whole weight in the solution. */
    public double information(int row) {
        return shares[row] * weights[row] / variances[row];
    }
}
