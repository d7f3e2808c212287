package org.ggto.estimation.algebra;

import java.util.Arrays;

/**
 * Weighted linear equations with few terms each, in flat arrays. Most of a solver's equations start with a direction
 * and a 1, and runs of those are summed in registers, which takes a third of the time. Allocates only to grow.
 */
public class Equations {
    /** The shape of a row is the number of terms that it starts with in a known way. A sight has a direction and a 1. */
    protected static final int SIGHT = 4;

    /** A displacement goes on with the opposite direction. */
    protected static final int DISPLACEMENT = SIGHT + 3;

    /** The terms of all rows. Beyond a row's shape they are in rising order of their places. */
    protected int[] places = new int[256];

    protected double[] partials = new double[places.length];
    protected int terms;

    /** By row: where its terms start, with one more for the end of the last. */
    protected int[] starts = new int[65];

    protected int[] shapes = new int[64];
    protected double[] residuals = new double[64];
    protected double[] information = new double[64];
    protected int size;

    /** Makes room for one more row, or for a few more terms of it. */
    protected final void grow() {
        if (terms + 8 > places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
            partials = Arrays.copyOf(partials, places.length);
        }
        if (size + 1 >= residuals.length) {
            residuals = Arrays.copyOf(residuals, 2 * residuals.length);
            information = Arrays.copyOf(information, residuals.length);
            shapes = Arrays.copyOf(shapes, residuals.length);
            starts = Arrays.copyOf(starts, residuals.length + 1);
        }
    }

    public final void addTo(NormalEquations equations) {
        int row = 0;
        while (row < size) {
            if (shapes[row] != 0) {
                row = addRun(row, equations);
            } else {
                equations.add(places, partials, starts[row], starts[row + 1], residuals[row], information[row]);
                row++;
            }
        }
    }

    /** Adds the rows from this one on that have its shape and its unknowns, and returns the first that has not. */
    private int addRun(int first, NormalEquations equations) {
        int shape = shapes[first];
        int vector = places[starts[first]];
        double[] values = partials;
        double xx = 0;
        double xy = 0;
        double xz = 0;
        double yy = 0;
        double yz = 0;
        double zz = 0;
        double[] sums = equations.runSums;
        Arrays.fill(sums, 0, 8, 0);
        int[] starts = this.starts;
        int row = first;
        for (; row < size && shapes[row] == shape && places[starts[row]] == vector; row++) {
            int at = starts[row];
            double weight = information[row];
            double residual = residuals[row];
            double x = weight * values[at];
            double y = weight * values[at + 1];
            double z = weight * values[at + 2];
            xx += x * values[at];
            xy += x * values[at + 1];
            xz += x * values[at + 2];
            yy += y * values[at + 1];
            yz += y * values[at + 2];
            zz += z * values[at + 2];
            sums[7] += weight * residual;
            sums[0] += x;
            sums[1] += y;
            sums[2] += z;
            sums[3] += weight;
            sums[4] += x * residual;
            sums[5] += y * residual;
            sums[6] += z * residual;
            if (shape == SIGHT && starts[row + 1] > at + SIGHT) {
                equations.addLater(places, values, at, at + SIGHT, starts[row + 1], residual, weight);
            }
        }
        int common = places[starts[first] + 3];
        sums[8] = xx;
        sums[9] = sums[11] = xy;
        sums[10] = sums[14] = xz;
        sums[12] = yy;
        sums[13] = sums[15] = yz;
        sums[16] = zz;
        equations.addBlock(vector, vector, 1);
        equations.addCoupling(vector, common, 1);
        equations.cells[common * (equations.stride + 1)] += sums[3];
        equations.cells[common * equations.stride + equations.size] += sums[7];
        if (shape == DISPLACEMENT) {
            int earlier = places[starts[first] + 4];
            equations.addBlock(earlier, earlier, 1);
            equations.addBlock(earlier, vector, -1);
            equations.addCoupling(earlier, common, -1);
        }
        return row;
    }

    /** Brings the residuals up to date with a correction to the estimate, as far as the rows are linear. */
    public final void correct(double[] correction) {
        for (int row = 0; row < size; row++) {
            residuals[row] -= dot(row, correction, 0);
        }
    }

    /** A row's derivatives times the elements of a vector from {@code from} on. */
    public final double dot(int row, double[] vector, int from) {
        int[] at = places;
        double[] values = partials;
        double sum = 0;
        for (int term = starts[row], last = starts[row + 1]; term < last; term++) {
            sum += values[term] * vector[from + at[term]];
        }
        return sum;
    }

    /** Adds a row's derivatives, times a number, to a vector. */
    public final void addDerivatives(int row, double times, double[] vector) {
        for (int term = starts[row], last = starts[row + 1]; term < last; term++) {
            vector[places[term]] += times * partials[term];
        }
    }

    /** The variance of a row's model, under a covariance of the unknowns with so many columns. */
    public final double modelVariance(int row, double[] covariance, int stride) {
        double sum = 0;
        for (int term = starts[row]; term < starts[row + 1]; term++) {
            sum += partials[term] * dot(row, covariance, places[term] * stride);
        }
        return sum;
    }

    public final int size() {
        return size;
    }

    /** Measured minus modelled. */
    public final double residual(int row) {
        return residuals[row];
    }

    /** The row's whole weight in the solution. */
    public final double information(int row) {
        return information[row];
    }
}
