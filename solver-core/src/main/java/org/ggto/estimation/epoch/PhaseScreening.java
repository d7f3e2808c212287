package org.ggto.estimation.epoch;

import static org.ggto.measurement.model.RangeColumn.PHASE_CHANGE;
import static org.ggto.measurement.model.RangeColumn.PHASE_WEIGHT;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.statistics.Median;

/** The first solution of a track trusts every phase change, so one that is far from the others must wait. */
final class PhaseScreening {
    /** Metres: five cycles. A smaller slip does not bend the first solution beyond what the loss undoes. */
    private static final double WILD = 1;

    private final Median median = new Median(Satellite.COUNT);

    void withholdWild(LinearEpoch ranges) {
        median.clear();
        for (int row = 0; row < ranges.usable(); row++) {
            median.add(ranges.get(row, PHASE_CHANGE));
        }
        if (median.agreeWithin(WILD)) {
            return;
        }
        double centre = median.lower();
        double limit = WILD + 2 * ErrorModel.SIGNIFICANT * Math.sqrt(median.variance(centre) * median.size());
        for (int row = 0; row < ranges.usable(); row++) {
            if (Math.abs(ranges.get(row, PHASE_CHANGE) - centre) > limit) {
                ranges.set(row, PHASE_WEIGHT, 0);
            }
        }
    }
}
