package org.ggto.estimation.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Solves small normal equations with EJML, in a workspace of its own. */
public final class CholeskySolver {
    /** Keeps an unknown that nothing measures where it is, with a standard deviation of 10 km. */
    public static final double RIDGE = 1e-8;

    /** A variance this near the ridge's own belongs to an unknown that is not measured. */
    public static final double UNMEASURED = 0.01 / RIDGE;

    private final int size;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private final DMatrixRMaj lower;
    private final double[] inverseLower;
    private final double[] covariance;
    private final double[] solution;
    private boolean inverted;

    public CholeskySolver(int size) {
        this.size = size;
        lower = new DMatrixRMaj(size, size);
        inverseLower = new double[size * size];
        covariance = new double[size * size];
        solution = new double[size];
    }

    /** The solution, valid until the next call. */
    public double[] solve(NormalEquations equations) {
        // Rounding can take a singular matrix below zero; a stiffer ridge then leaves the same unknowns undetermined.
        double ridge = RIDGE;
        inverted = false;
        do {
            for (int row = 0; row < size; row++) {
                System.arraycopy(equations.cells, row * equations.stride, lower.data, row * size, size);
                lower.data[row * size + row] += ridge;
                solution[row] = equations.cells[row * equations.stride + size];
            }
            ridge *= 100;
        } while (!cholesky.decompose(lower) && ridge < 1);
        TriangularSolver_DDRM.solveL(lower.data, solution, size);
        TriangularSolver_DDRM.solveTranL(lower.data, solution, size);
        return solution;
    }

    /** The inverse of the matrix last solved, row by row. */
    public double[] covariance() {
        if (inverted) {
            return covariance;
        }
        inverted = true;
        TriangularSolver_DDRM.invertLower(lower.data, inverseLower, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = 0;
                for (int at = row * size; at < inverseLower.length; at += size) {
                    sum += inverseLower[at + row] * inverseLower[at + column];
                }
                covariance[row * size + column] = sum;
                covariance[column * size + row] = sum;
            }
        }
        return covariance;
    }
}
