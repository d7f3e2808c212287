package org.ggto.estimation.epoch;

import static org.ggto.measurement.model.RangeColumn.CN0;

import org.ggto.estimation.errors.Surroundings;
import org.ggto.estimation.state.Rows;
import org.ggto.measurement.model.LinearEpoch;

/**
 * A receiver that has lost the sky can go on tracking noise, and any four such ranges agree on some place. So once
 * ranges have contradicted each other, faint ones need a check by others.
 */
final class FalseLockDetector {
    /** dB-Hz. Below this a receiver can no longer follow the carrier, or read the message that would verify a signal. */
    static final double FAINT = 25;

    private double secondsSinceContradiction = PointPositioning.STALE;

    /** Takes in an epoch solved with so many ranges to spare, and says whether its faint signals must be left out. */
    boolean distrusts(LinearEpoch ranges, Rows rows, boolean consistent, int redundancy) {
        boolean contradiction = !consistent;
        int strong = 0;
        for (int range = 0; range < ranges.usable(); range++) {
            contradiction |= Math.abs(rows.residual(range)) > Surroundings.LONGEST_DELAY;
            strong += ranges.get(range, CN0) < FAINT ? 0 : 1;
        }
        if (consistent && redundancy >= 2 && (strong >= 4 || secondsSinceContradiction >= PointPositioning.STALE)) {
            secondsSinceContradiction = PointPositioning.STALE;
        } else {
            secondsSinceContradiction = contradiction ? 0 : secondsSinceContradiction + ranges.interval();
        }
        return secondsSinceContradiction < PointPositioning.STALE;
    }
}
