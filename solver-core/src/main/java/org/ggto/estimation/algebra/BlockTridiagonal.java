package org.ggto.estimation.algebra;

/**
 * Gaussian elimination of a block-tridiagonal system, one block at a time. The window holds two neighbouring blocks;
 * eliminating the first leaves the information that the past has on the second. An unknown is linked only to
 * its like in the next block, so the rows end in zeros, which are skipped. It knows matrices, and no physics.
 */
public final class BlockTridiagonal {

    /** So many rows are subtracted at a time, which spares most of the loads and stores. */
    private static final int GROUP = 4;

    /** The equations of the earlier block, then the later. */
    public final NormalEquations window;

    private final int block;
    private final int width;
    private final double[] multiples;
    private final int[] sources;

    /** The elimination at work. A track's lie outside the cache, and are reached fastest by copying them whole. */
    private final double[] elimination;

    public BlockTridiagonal(int block) {
        this.block = block;
        width = 2 * block;
        multiples = new double[width];
        sources = new int[width];
        window = new NormalEquations(width);
        elimination = newElimination();
    }

    /** Room for the eliminated rows of one block. */
    public double[] newElimination() {
        return new double[start(block) + block];
    }

    /**
     * Eliminates the earlier block and moves the later one into its place. Each row of the elimination holds the inverse
     * pivot, then the rest of the row and its right-hand side over the pivot. After the rows comes each one's reach: the
     * column from which it holds only zeros.
     */
    public void advance(double[] into) {
        double[] cells = window.cells;
        int stride = window.stride;
        double[] elimination = this.elimination;
        int reach = block;
        for (int group = 0; group < block; group += GROUP) {
            int end = Math.min(block, group + GROUP);
            reach = reach(group, end, reach);
            for (int pivot = group; pivot < end; pivot++) {
                int pivotRow = pivot * stride;
                int stored = start(pivot) - pivot;
                double diagonal = cells[pivotRow + pivot];
                double inverse = 1 / ((diagonal < 0 ? 0 : diagonal) + CholeskySolver.RIDGE);
                elimination[stored + pivot] = inverse;
                for (int column = pivot + 1; column < reach; column++) {
                    elimination[stored + column] = cells[pivotRow + column] * inverse;
                }
                elimination[stored + width] = cells[pivotRow + width] * inverse;
                elimination[elimination.length - block + pivot] = reach;
                // Within a group, a pivot's row is all that the next pivot needs. The rows below wait for the whole
                // group.
                for (int row = pivot + 1; row < end; row++) {
                    double multiple = elimination[stored + row];
                    for (int column = row; column < reach && multiple != 0; column++) {
                        cells[row * stride + column] -= multiple * cells[pivotRow + column];
                    }
                    cells[row * stride + width] -= multiple * cells[pivotRow + width];
                }
            }
            subtractGroup(group, end, reach);
        }
        for (int row = 0; row < block; row++) {
            System.arraycopy(cells, (block + row) * stride + block, cells, row * stride, block);
            window.clear(row * stride + block, block);
            cells[row * stride + width] = cells[(block + row) * stride + width];
        }
        window.clear(block * stride, block * stride);
        System.arraycopy(elimination, 0, into, 0, into.length);
    }

    /** The reach of some rows and of those above them, rounded up to an even number. */
    private int reach(int first, int end, int above) {
        int reach = above;
        for (int row = first; row < end; row++) {
            int column = width;
            while (column > reach && window.cells[row * window.stride + column - 1] == 0) {
                column--;
            }
            reach = column;
        }
        return reach + reach % 2;
    }

    /** Steps back: the solution's first half, the later block's, becomes the second, and the first is solved for. */
    public void substitute(double[] kept, double[] solution) {
        System.arraycopy(kept, 0, elimination, 0, kept.length);
        System.arraycopy(solution, 0, solution, block, block);
        for (int row = block - 1; row >= 0; row--) {
            int stored = start(row) - row;
            double value = elimination[stored + width];
            int reach = (int) elimination[elimination.length - block + row];
            // The unknown found last comes last, so that the sum need not wait for it.
            for (int column = reach - 1; column > row; column--) {
                value -= elimination[stored + column] * solution[column];
            }
            solution[row] = value;
        }
    }

    /** Steps the covariance of the two blocks back likewise, as far as the rows reach (Takahashi's recursion). */
    public void invert(double[] kept, double[] covariance) {
        System.arraycopy(kept, 0, elimination, 0, kept.length);
        for (int row = 0; row < block; row++) {
            System.arraycopy(covariance, row * width, covariance, (block + row) * width + block, block);
        }
        for (int row = block - 1; row >= 0; row--) {
            int stored = start(row) - row;
            int at = row * width;
            int span = (int) elimination[elimination.length - block + row];
            int gathered = 0;
            for (int other = row + 1; other < span; other++) {
                multiples[gathered] = elimination[stored + other];
                sources[gathered] = other * width;
                gathered += elimination[stored + other] != 0 ? 1 : 0;
            }
            combineRows(covariance, gathered, at, row + 1, span);
            double variance = elimination[stored + row];
            for (int column = row + 1; column < span; column++) {
                variance -= elimination[stored + column] * covariance[at + column];
                covariance[column * width + row] = covariance[at + column];
            }
            covariance[at + row] = variance;
        }
    }

    /**
     * Sets cells of one row to minus the sum of the sources' multiples, four cells at a time. That may overwrite up to
     * three cells before {@code from}, which the recursion has yet to reach.
     */
    private void combineRows(double[] cells, int count, int target, int from, int to) {
        int[] sources = this.sources;
        double[] multiples = this.multiples;
        int column = to - GROUP;
        for (; column + GROUP > from && column >= 0; column -= GROUP) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < count; i++) {
                int at = sources[i] + column;
                double multiple = multiples[i];
                d -= multiple * cells[at + 3];
                a -= multiple * cells[at];
                b -= multiple * cells[at + 1];
                c -= multiple * cells[at + 2];
            }
            cells[target + column] = a;
            cells[target + column + 1] = b;
            cells[target + column + 2] = c;
            cells[target + column + 3] = d;
        }
        for (column += GROUP - 1; column >= from; column--) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum -= multiples[i] * cells[sources[i] + column];
            }
            cells[target + column] = sum;
        }
    }

    /**
     * Takes the pivots from {@code first} up to {@code end} out of all rows below them, two rows at a time. The second
     * row's cell left of its diagonal is changed too, and is never used.
     */
    private void subtractGroup(int first, int end, int reach) {
        double[] cells = window.cells;
        int stride = window.stride;
        // A short group is filled up with its last row, times zero.
        int w = first * stride;
        int x = Math.min(first + 1, end - 1) * stride;
        int y = Math.min(first + 2, end - 1) * stride;
        int z = (end - 1) * stride;
        double overW = elimination[start(first)];
        double overX = first + 1 < end ? elimination[start(first + 1)] : 0;
        double overY = first + 2 < end ? elimination[start(first + 2)] : 0;
        double overZ = first + 3 < end ? elimination[start(first + 3)] : 0;
        double sideW = cells[w + width];
        double sideX = cells[x + width];
        double sideY = cells[y + width];
        double sideZ = cells[z + width];
        // An odd number of rows is filled up likewise.
        for (int row = end - end % 2; row < reach; row += 2) {
            double counts = row < end ? 0 : 1;
            double a = counts * overW * cells[w + row];
            double b = counts * overX * cells[x + row];
            double c = counts * overY * cells[y + row];
            double d = counts * overZ * cells[z + row];
            double e = overW * cells[w + row + 1];
            double f = overX * cells[x + row + 1];
            double g = overY * cells[y + row + 1];
            double h = overZ * cells[z + row + 1];
            if (a == 0 && b == 0 && c == 0 && d == 0 && e == 0 && f == 0 && g == 0 && h == 0) {
                continue;
            }
            int upper = row * stride;
            cells[upper + width] -= a * sideW + b * sideX + (c * sideY + d * sideZ);
            cells[upper + stride + width] -= e * sideW + f * sideX + (g * sideY + h * sideZ);
            for (int column = row; column < reach; column++) {
                double inW = cells[w + column];
                double inX = cells[x + column];
                double inY = cells[y + column];
                double inZ = cells[z + column];
                cells[upper + column] -= a * inW + b * inX + (c * inY + d * inZ);
                cells[upper + stride + column] -= e * inW + f * inX + (g * inY + h * inZ);
            }
        }
    }

    private int start(int row) {
        return row * (width + 1) - row * (row - 1) / 2;
    }
}
