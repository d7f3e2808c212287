package org.ggto.estimation;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ggto.estimation.algebra.BlockTridiagonal;
import org.ggto.estimation.algebra.CholeskySolver;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;

/** The peer of {@link BlockTridiagonal#advance}: the same elimination from EJML's routines. */
final class EjmlChain {
    /** The later block's equations once the earlier one is eliminated, with the right-hand side as a last column. */
    final DMatrixRMaj remainder;

    private final int block;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private final DMatrixRMaj lower;
    private final DMatrixRMaj coupling;
    private final DMatrixRMaj product;

    EjmlChain(int block) {
        this.block = block;
        lower = new DMatrixRMaj(block, block);
        coupling = new DMatrixRMaj(block, block + 1);
        product = new DMatrixRMaj(block + 1, block + 1);
        remainder = new DMatrixRMaj(block, block + 1);
    }

    void advance(NormalEquations window) {
        for (int row = 0; row < block; row++) {
            int at = row * window.stride;
            System.arraycopy(window.cells, at, lower.data, row * block, block);
            lower.data[row * block + row] += CholeskySolver.RIDGE;
            System.arraycopy(window.cells, at + block, coupling.data, row * (block + 1), block + 1);
            System.arraycopy(
                    window.cells, at + block * window.stride + block, remainder.data, row * (block + 1), block + 1);
        }
        cholesky.decompose(lower);
        TriangularSolver_DDRM.solveL(lower.data, coupling.data, block, block + 1);
        CommonOps_DDRM.multInner(coupling, product);
        for (int cell = 0; cell < remainder.data.length; cell++) {
            remainder.data[cell] -= product.data[cell];
        }
    }

    /** The equations of a track's first two epochs. */
    static NormalEquations sampleWindow(Model model) {
        MadeUpSky sky = new MadeUpSky(20, model);
        NormalEquations window = new NormalEquations(2 * model.layout.size());
        Rows rows = new Rows(model.layout);
        EpochState first = sky.epoch(0, true);
        model.write(model.ofTrack, null, first, rows);
        rows.addTo(window);
        model.write(model.ofTrack, first, sky.epoch(1, true), rows);
        rows.addTo(window);
        return window;
    }
}
