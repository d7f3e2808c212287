package org.ggto.estimation;

import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.PHASE_CHANGE;
import static org.ggto.measurement.model.RangeColumn.PHASE_VARIANCE;

import java.util.List;
import org.ggto.estimation.state.EpochState;
import org.ggto.measurement.model.LinearEpoch;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The normal equations of a whole {@link MadeUpSky} track as one matrix, written without the solver's factors. */
final class DenseTrack {
    private static final int SIZE = MadeUpSky.LAYOUT.size();
    private static final int POSITION = MadeUpSky.LAYOUT.position.place;
    private static final int PHASE_CLOCK = MadeUpSky.LAYOUT.phaseClock.place;

    final RealMatrix normal;
    RealVector right;

    DenseTrack(List<EpochState> track) {
        int unknowns = track.size() * SIZE;
        normal = MatrixUtils.createRealMatrix(unknowns, unknowns);
        right = MatrixUtils.createRealVector(unknowns);
        TextbookFilter textbook = new TextbookFilter();
        // The terms common to the phase changes are free, and the first epoch has none.
        normal.addToEntry(PHASE_CLOCK, PHASE_CLOCK, 1e-8);
        textbook.noise.setEntry(PHASE_CLOCK, PHASE_CLOCK, 1e8);
        textbook.transition.setEntry(PHASE_CLOCK, PHASE_CLOCK, 0);
        for (int place = MadeUpSky.LAYOUT.clock.place + 1; place < SIZE; place++) {
            normal.addToEntry(place, place, 1 / textbook.start[place]);
        }
        for (int k = 0; k < track.size(); k++) {
            TextbookFilter.Ranges ranges = TextbookFilter.Ranges.of(track.get(k));
            RealMatrix design = MatrixUtils.createRealMatrix(ranges.values().getDimension(), unknowns);
            design.setSubMatrix(ranges.design().getData(), 0, k * SIZE);
            observe(design, ranges.values(), ranges.noise());
            if (k > 0) {
                RealMatrix link = MatrixUtils.createRealMatrix(SIZE, unknowns);
                link.setSubMatrix(textbook.transition.scalarMultiply(-1).getData(), 0, (k - 1) * SIZE);
                link.setSubMatrix(MatrixUtils.createRealIdentityMatrix(SIZE).getData(), 0, k * SIZE);
                observe(link, MatrixUtils.createRealVector(SIZE), textbook.noise);
                observePhases(track.get(k).ranges, k);
            }
        }
    }

    private void observePhases(LinearEpoch rows, int k) {
        for (int row = 0; row < rows.usable(); row++) {

            RealMatrix design = MatrixUtils.createRealMatrix(1, right.getDimension());
            double[] gradient = {rows.get(row, GRADIENT_X), rows.get(row, GRADIENT_Y), rows.get(row, GRADIENT_Z)};
            for (int axis = 0; axis < 3; axis++) {
                design.setEntry(0, (k - 1) * SIZE + POSITION + axis, -gradient[axis]);
                design.setEntry(0, k * SIZE + POSITION + axis, gradient[axis]);
            }
            design.setEntry(0, k * SIZE + PHASE_CLOCK, 1);
            observe(
                    design,
                    MatrixUtils.createRealVector(new double[] {rows.get(row, PHASE_CHANGE)}),
                    MatrixUtils.createRealDiagonalMatrix(new double[] {rows.get(row, PHASE_VARIANCE)}));
        }
    }

    private void observe(RealMatrix design, RealVector values, RealMatrix covariance) {
        RealMatrix weighted = design.transposeMultiply(MatrixUtils.inverse(covariance));
        normal.setSubMatrix(normal.add(weighted.multiply(design)).getData(), 0, 0);
        right = right.add(weighted.operate(values));
    }
}
