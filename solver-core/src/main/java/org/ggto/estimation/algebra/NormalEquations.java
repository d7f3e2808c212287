package org.ggto.estimation.algebra;

import java.util.Arrays;

/** Normal equations for a correction to an estimate: the upper triangle, and the right-hand side as a last column. */
public final class NormalEquations {
    public final int size;
    public final int stride;
    public final double[] cells;

    public NormalEquations(int size) {
        this.size = size;
        stride = size + 1;
        cells = new double[size * stride];
    }

    public void clear() {
        Arrays.fill(cells, 0);
    }

    /** Adds the equation whose terms, in rising order of their places, lie from {@code from} up to {@code to}. */
    public void add(int[] places, double[] partials, int from, int to, double residual, double information) {
        double[] sums = cells;
        for (int i = from; i < to; i++) {
            int row = places[i] * stride;
            double weighted = information * partials[i];
            for (int j = i; j < to; j++) {
                sums[row + places[j]] += weighted * partials[j];
            }
            sums[row + size] += weighted * residual;
        }
    }
}
