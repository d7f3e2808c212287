package org.ggto.estimation.run;

import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.tracking.RangeSignal;

/** Counts the pseudoranges that do not fit the fixes, to warn where there are too many to trust the result. */
final class GoodnessOfFit {

    private final boolean positionHeld;
    private final ErrorModel errors;
    private final long[] ranges = new long[Constellation.ALL.size()];
    private final long[] rejected = new long[ranges.length];
    private long total;
    private long misfitting;
    private long amongReflections;

    GoodnessOfFit(EstimatorSettings settings, ErrorModel errors) {
        this.errors = errors;
        positionHeld = settings.position().isPresent();
    }

    void count(EpochState epoch, Rows rows) {
        int usable = epoch.ranges.usable();
        total += usable;
        amongReflections += errors.amongBuildings() > 0.5 ? usable : 0;
        for (int row = 0; row < usable; row++) {
            misfitting += ErrorModel.isSignificant(rows.residual(row) * rows.residual(row), rows.variance(row)) ? 1 : 0;
            RangeSignal signal = epoch.ranges.signal(row);
            if (signal.definesOffset) {
                ranges[signal.system.ordinal()]++;
                rejected[signal.system.ordinal()] += epoch.uses(row) ? 0 : 1;
            }
        }
    }

    void report(Diagnostics diagnostics) {
        if (positionHeld && 2 * Math.max(amongReflections, misfitting) > total) {
            diagnostics.warn("the pseudoranges do not fit the position given: either it is wrong or the antenna"
                    + " receives reflections, and the offsets suffer from both");
        } else if (2 * misfitting > total) {
            diagnostics.warn("more than half of the pseudoranges contradict the solution;"
                    + " check the motion and the offsets that were asked for");
        }
        for (Constellation system : Constellation.ALL) {
            if (4 * rejected[system.ordinal()] > ranges[system.ordinal()]) {
                diagnostics.warn(Math.round(100.0 * rejected[system.ordinal()] / ranges[system.ordinal()])
                        + " % of the "
                        + system.displayName() + " pseudoranges were rejected as outliers; an offset that rests on"
                        + " the others is doubtful");
            }
        }
    }
}
