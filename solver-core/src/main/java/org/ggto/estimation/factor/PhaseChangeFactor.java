package org.ggto.estimation.factor;

import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.TURN_X;
import static org.ggto.measurement.model.RangeColumn.TURN_Y;
import static org.ggto.measurement.model.RangeColumn.TURN_Z;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.fix.Residual;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeColumn;
import org.ggto.measurement.model.RangeModel;
import org.jspecify.annotations.Nullable;

/** The time-differenced carrier phases: the range now, less the range an epoch ago, + a term common to all. */
final class PhaseChangeFactor implements Factor {
    private final ErrorModel errors;

    PhaseChangeFactor(ErrorModel errors) {
        this.errors = errors;
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        LinearEpoch ranges = epoch.ranges;
        StateLayout layout = epoch.layout;
        // The satellites have moved on since the epoch before, which matters only far from its origin. Near it, those
        // terms would let a trend of the ionosphere pass for a position.
        boolean displaced = before != null && before.length(layout.position) > RangeModel.LINEAR_REACH;
        double interval = displaced ? ranges.interval() : 0;
        double share = errors.share(Residual.Kind.PHASE_CHANGE);
        for (int range = 0; range < ranges.usable() && before != null; range++) {
            double change = ranges.get(range, RangeColumn.PHASE_CHANGE);
            if (!Double.isNaN(change)) {
                double x = ranges.get(range, GRADIENT_X);
                double y = ranges.get(range, GRADIENT_Y);
                double z = ranges.get(range, GRADIENT_Z);
                rows.earlierTerms(
                        layout.position,
                        interval * ranges.get(range, TURN_X) - x,
                        interval * ranges.get(range, TURN_Y) - y,
                        interval * ranges.get(range, TURN_Z) - z);
                rows.term(layout.phaseClock, 0, 1).terms(layout.position, x, y, z);
                rows.addMeasurement(
                        Residual.Kind.PHASE_CHANGE,
                        range,
                        change,
                        errors.variance(Residual.Kind.PHASE_CHANGE, range),
                        share);
            }
        }
    }
}
