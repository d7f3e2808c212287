package org.ggto.estimation.state;

import static org.ggto.fix.Residual.Kind.PSEUDORANGE;
import static org.ggto.measurement.model.RangeColumn.CODE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.FAULTY;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.PHASE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.RATE_WEIGHT;

import java.util.Arrays;
import org.ggto.estimation.algebra.Equations;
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
public final class Rows extends Equations {
    /** The variance, in m² or m²/s², that holds an unknown fixed: a millimetre, which no pseudorange can move. */
    public static final double HELD = 1e-6;

    /** A weight below this is no weight: it is what Cauchy's loss leaves at 22 standard deviations. */
    private static final double NEGLIGIBLE = 0.002;

    private static final RangeColumn[] WEIGHTS = {CODE_WEIGHT, RATE_WEIGHT, PHASE_WEIGHT};
    private static final Residual.Kind[] KINDS = Residual.Kind.values();

    /** Turns the residual of a satellite's measurement, in standard deviations, into a factor on its weight. */
    public interface Kernel {
        double weight(Residual.Kind kind, int range, double residual);

        /** The square of a residual under which a full weight stays full. */
        double spared();
    }

    private EpochState epoch;
    private double[] earlierState;

    /** Where the epoch's unknowns start among the columns; those of the epoch before start at zero. */
    private int start;

    /** The first place that is solved for, and the one after the last. Terms outside count only in the residual. */
    private final int first;

    private final int end;

    private double modelled;
    private int shape;

    /** By row: its variance, how much of a new measurement it is, and the factor that the loss leaves it with. */
    private double[] variances = new double[0];

    private double[] shares = new double[0];
    private double[] weights = new double[0];

    /** By kind and usable range, its row; −1 if it has none. */
    private final int[][] measurements;

    /** By kind, whether any range has a row. */
    private final boolean[] present = new boolean[KINDS.length];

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
        epoch.ranges.prefetch();
        earlierState = (before == null ? epoch : before).state;
        start = before == null ? 0 : earlierState.length;
        size = 0;
        terms = 0;
        modelled = 0;
        Arrays.fill(present, false);
    }

    /** The model's derivative by a component of one of the epoch's unknowns. */
    public Rows term(Unknown key, int component, double partial) {
        return put(start + key.place + component, partial, epoch.state[key.place + component]);
    }

    /** The same for the epoch before. */
    public Rows earlier(Unknown key, int component, double partial) {
        return put(key.place + component, partial, earlierState[key.place + component]);
    }

    /** The derivatives by the three components of a vector. */
    public Rows terms(Unknown key, double x, double y, double z) {
        return vector(epoch.state, key.place, start, x, y, z);
    }

    public Rows earlierTerms(Unknown key, double x, double y, double z) {
        return vector(earlierState, key.place, 0, x, y, z);
    }

    private Rows vector(double[] state, int place, int offset, double x, double y, double z) {
        int column = offset + place;
        boolean inOrder = terms == starts[size] || places[terms - 1] < column - first;
        if (inOrder && column >= first && column + 3 <= end && terms + 3 <= places.length) {
            modelled += x * state[place] + y * state[place + 1] + z * state[place + 2];
            putVector(column - first, x, y, z);
            return this;
        }
        return put(column, x, state[place]).put(column + 1, y, state[place + 1]).put(column + 2, z, state[place + 2]);
    }

    /**
     * Starts a row with a range's gradient as the derivatives by a vector, and a 1 as that by a term common to all ranges.
     * Both must be among the unknowns that are solved for, and any further terms must be by later ones.
     */
    public Rows sight(int range, Unknown vector, Unknown common) {
        LinearEpoch ranges = epoch.ranges;
        double x = ranges.get(range, GRADIENT_X);
        double y = ranges.get(range, GRADIENT_Y);
        double z = ranges.get(range, GRADIENT_Z);
        double[] state = epoch.state;
        modelled = x * state[vector.place]
                + y * state[vector.place + 1]
                + z * state[vector.place + 2]
                + state[common.place];
        int at = terms;
        putVector(start + vector.place - first, x, y, z);
        places[at + 3] = start + common.place - first;
        partials[at + 3] = 1;
        terms = at + SIGHT;
        shape = SIGHT;
        return this;
    }

    /** All the terms of a row whose model is a {@link #sight} of the vector's change since the epoch before. */
    public Rows displacement(int range, Unknown vector, Unknown common) {
        int at = terms;
        sight(range, vector, common);
        double x = -partials[at];
        double y = -partials[at + 1];
        double z = -partials[at + 2];
        modelled += x * earlierState[vector.place]
                + y * earlierState[vector.place + 1]
                + z * earlierState[vector.place + 2];
        putVector(vector.place, x, y, z);
        shape = DISPLACEMENT;
        return this;
    }

    /** Ends a row whose model is the sum of its terms, each times its unknown. */
    public void add(double measured, double variance) {
        end(measured - modelled, variance, 1, 1);
    }

    /** The same for a row that counts as {@code share} of a new one, since its error was there before. */
    public void add(double measured, double variance, double share) {
        end(measured - modelled, variance, share, 1);
    }

    /** Ends a row of any model, with what was measured less that model. */
    public void addResidual(double residual, double variance) {
        end(residual, variance, 1, 1);
    }

    /** Ends the row of a range's measurement, which gets a robust weight. */
    public void addMeasurement(Residual.Kind kind, int range, double measured, double variance, double share) {
        int[] ofKind = measurements[kind.ordinal()];
        if (!present[kind.ordinal()]) {
            present[kind.ordinal()] = true;
            Arrays.fill(ofKind, 0, epoch.ranges.usable(), -1);
        }
        ofKind[range] = size;
        end(measured - modelled, variance, share, epoch.ranges.get(range, WEIGHTS[kind.ordinal()]));
    }

    private void end(double residual, double variance, double share, double weight) {
        if (size + 1 >= weights.length || terms + 8 > places.length) {
            growAll();
        }
        int row = size++;
        residuals[row] = residual;
        variances[row] = variance;
        shares[row] = share;
        weights[row] = weight;
        information[row] = share * weight / variance;
        shapes[row] = shape;
        starts[row + 1] = terms;
        shape = 0;
        modelled = 0;
    }

    private void growAll() {
        grow();
        variances = Arrays.copyOf(variances, residuals.length);
        shares = Arrays.copyOf(shares, residuals.length);
        weights = Arrays.copyOf(weights, residuals.length);
    }

    private void putVector(int place, double x, double y, double z) {
        int[] places = this.places;
        double[] partials = this.partials;
        int at = terms;
        terms += 3;
        places[at] = place;
        places[at + 1] = place + 1;
        places[at + 2] = place + 2;
        partials[at] = x;
        partials[at + 1] = y;
        partials[at + 2] = z;
    }

    private Rows put(int place, double partial, double value) {
        modelled += partial * value;
        if (place < first || place >= end) {
            return this;
        }
        if (terms == places.length) {
            grow();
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
        double spared = kernel.spared() * width * width;
        double change = 0;
        int count = 0;
        int usable = ranges.usable();
        for (Residual.Kind kind : KINDS) {
            int[] ofKind = measurements[kind.ordinal()];
            boolean code = kind == Residual.Kind.PSEUDORANGE;
            for (int range = 0; range < usable && present[kind.ordinal()]; range++) {
                int row = ofKind[range];
                if (row >= 0 && weights[row] == 1 && residuals[row] * residuals[row] < spared * variances[row]) {
                    count++;
                } else if (row >= 0 && !(code && weights[row] == 0 && (!readmits || ranges.get(range, FAULTY) != 0))) {
                    double sigma = Math.sqrt(code ? variances[row] + doubt : variances[row]);
                    double weight = kernel.weight(kind, range, residuals[row] / (width * sigma));
                    float kept = weight < NEGLIGIBLE ? 0 : (float) weight;
                    change += Math.abs(kept - weights[row]);
                    if (kept != weights[row]) {
                        weights[row] = kept;
                        information[row] = shares[row] * kept / variances[row];
                        ranges.set(range, WEIGHTS[kind.ordinal()], kept);
                    }
                    count++;
                }
            }
        }
        return change / Math.max(1, count);
    }

    /** Takes a range's pseudorange out of the solution. */
    public void exclude(int range) {
        weights[row(PSEUDORANGE, range)] = 0;
        information[row(PSEUDORANGE, range)] = 0;
        epoch.ranges.set(range, CODE_WEIGHT, 0);
    }

    /** The row of a usable range's measurement; −1 if it has none. */
    public int row(Residual.Kind kind, int range) {
        return present[kind.ordinal()] ? measurements[kind.ordinal()][range] : -1;
    }

    public double variance(int row) {
        return variances[row];
    }

    /** The factor from 0 to 1 that the loss leaves the row with. */
    public double weight(int row) {
        return weights[row];
    }
}
