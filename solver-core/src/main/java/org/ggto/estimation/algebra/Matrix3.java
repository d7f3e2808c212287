package org.ggto.estimation.algebra;

/** Matrices of three rows and columns, row by row in a flat array. */
public final class Matrix3 {
    private Matrix3() {}

    /** The product of a row vector, the matrix and a column vector. */
    public static double form(double[] left, double[] matrix, double[] right) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += left[i] * (matrix[3 * i] * right[0] + matrix[3 * i + 1] * right[1] + matrix[3 * i + 2] * right[2]);
        }
        return sum;
    }

    public static double trace(double[] matrix) {
        return matrix[0] + matrix[4] + matrix[8];
    }
}
