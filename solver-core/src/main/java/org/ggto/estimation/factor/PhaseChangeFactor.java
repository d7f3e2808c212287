package org.ggto.estimation.factor;

import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.TURN_X;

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
    private static final RangeColumn[] COLUMNS = RangeColumn.values();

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

        double share = errors.share(Residual.Kind.PHASE_CHANGE);
        for (int range = 0; range < ranges.usable() && before != null; range++) {
            double change = ranges.get(range, RangeColumn.PHASE_CHANGE);
            if (!Double.isNaN(change)) {
                if (displaced) {
                    addTurningTerms(ranges, range, layout, rows);
                } else {
                    rows.displacement(range, layout.position, layout.phaseClock);
                }
                rows.addMeasurement(
                        Residual.Kind.PHASE_CHANGE,
                        range,
                        change,
                        errors.variance(Residual.Kind.PHASE_CHANGE, range),
                        share);
            }
        }
    }

    private static void addTurningTerms(LinearEpoch ranges, int range, StateLayout layout, Rows rows) {

        for (int axis = 0; axis < 3; axis++) {
            double gradient = ranges.get(range, COLUMNS[GRADIENT_X.ordinal() + axis]);
            double turned = ranges.interval() * ranges.get(range, COLUMNS[TURN_X.ordinal() + axis]);
            rows.earlier(layout.position, axis, turned - gradient).term(layout.position, axis, gradient);
        }
        rows.term(layout.phaseClock, 0, 1);
    }
}
