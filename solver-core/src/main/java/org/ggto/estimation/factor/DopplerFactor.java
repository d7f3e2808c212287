package org.ggto.estimation.factor;

import static org.ggto.measurement.model.RangeColumn.RATE;
import static org.ggto.measurement.model.RangeColumn.TURN_X;
import static org.ggto.measurement.model.RangeColumn.TURN_Y;
import static org.ggto.measurement.model.RangeColumn.TURN_Z;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.fix.Residual;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeModel;
import org.jspecify.annotations.Nullable;

/** The range rates: the velocity along the range's gradient + the clock's drift. */
final class DopplerFactor implements Factor {
    private final ErrorModel errors;

    DopplerFactor(ErrorModel errors) {
        this.errors = errors;
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        LinearEpoch ranges = epoch.ranges;
        StateLayout layout = epoch.layout;
        double share = errors.share(Residual.Kind.DOPPLER);
        // A satellite's own motion is seen differently from another place, which matters only far from the origin.
        boolean displaced = epoch.length(layout.position) > RangeModel.LINEAR_REACH;
        for (int range = 0; range < ranges.usable(); range++) {
            double rate = ranges.get(range, RATE);
            if (!Double.isNaN(rate)) {
                rows.sight(range, layout.velocity, layout.drift);
                if (displaced) {
                    rows.terms(
                            layout.position,
                            ranges.get(range, TURN_X),
                            ranges.get(range, TURN_Y),
                            ranges.get(range, TURN_Z));
                }
                rows.addMeasurement(
                        Residual.Kind.DOPPLER, range, rate, errors.variance(Residual.Kind.DOPPLER, range), share);
            }
        }
    }
}
