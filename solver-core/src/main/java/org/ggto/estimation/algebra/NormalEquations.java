package org.ggto.estimation.algebra;

/** Normal equations for a correction to an estimate: the upper triangle, and the right-hand side as a last column. */
public final class NormalEquations {
    public final int size;
    public final int stride;
    public final double[] cells;

    /** Of a run of rows that start with a direction and a 1: those four summed, then times the residual, then the direction's square. */
    final double[] runSums = new double[17];

    private final double[] zeros;

    public NormalEquations(int size) {
        this.size = size;
        stride = size + 1;
        cells = new double[size * stride];
        zeros = cells.clone();
    }

    public void clear() {
        clear(0, cells.length);
    }

    /** Copies zeros, since only the optimizing compiler makes a fill as fast as a copy. */
    void clear(int from, int count) {
        System.arraycopy(zeros, 0, cells, from, count);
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

    /** The same for only the products that have a term from {@code later} on. */
    void addLater(int[] places, double[] partials, int from, int later, int to, double residual, double information) {
        double[] sums = cells;
        int stride = this.stride;
        for (int j = later; j < to; j++) {
            int column = places[j];
            double weighted = information * partials[j];
            for (int i = from; i <= j; i++) {
                sums[places[i] * stride + column] += weighted * partials[i];
            }
            sums[column * stride + size] += weighted * residual;
        }
    }

    /** Adds a run's square where the rows of one vector meet the columns of another. */
    void addBlock(int rows, int columns, double sign) {
        for (int i = 0; i < 3; i++) {
            for (int j = rows == columns ? i : 0; j < 3; j++) {
                cells[(rows + i) * stride + columns + j] += sign * runSums[8 + 3 * i + j];
            }
        }
    }

    /** Adds a run's products of a vector with the common term and with the residual. */
    void addCoupling(int vector, int common, double sign) {
        for (int i = 0; i < 3; i++) {
            cells[vector < common ? (vector + i) * stride + common : common * stride + vector + i] += sign * runSums[i];
            cells[(vector + i) * stride + size] += sign * runSums[4 + i];
        }
    }
}
