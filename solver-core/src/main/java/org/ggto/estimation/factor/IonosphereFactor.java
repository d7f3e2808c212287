package org.ggto.estimation.factor;

import static org.ggto.measurement.model.RangeColumn.BY_IONOSPHERE;
import static org.ggto.measurement.model.RangeColumn.BY_TILT_EAST;
import static org.ggto.measurement.model.RangeColumn.BY_TILT_NORTH;
import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_TIME;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.tracking.RangeSignal;
import org.jspecify.annotations.Nullable;

/**
 * What the ionosphere model misses at the zenith, and its tilts east and north, each in units of its standard
 * deviation: three first-order Gauss-Markov processes. They exist only if some range is not ionosphere-free.
 */
final class IonosphereFactor implements Factor {
    private final ErrorModel errors;
    final Unknown missed;

    IonosphereFactor(StateLayout layout, ErrorModel errors) {
        this.errors = errors;
        boolean uncombined = false;
        for (RangeSignal signal : layout.signals) {
            uncombined |= !signal.isIonosphereFree();
        }
        missed = layout.add(uncombined ? 3 : 0);
    }

    /** Adds the terms by which the ionosphere enters a range. */
    void addTerms(LinearEpoch ranges, int range, Rows rows) {
        if (ranges.get(range, BY_IONOSPHERE) != 0) {
            rows.terms(
                    missed,
                    ranges.get(range, BY_IONOSPHERE),
                    ranges.get(range, BY_TILT_EAST),
                    ranges.get(range, BY_TILT_NORTH));
        }
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        if (missed.size == 0) {
            return;
        }

        double kept = Math.exp(-epoch.ranges.interval() / IONOSPHERE_TIME.value);
        for (int part = 0; part < missed.size; part++) {
            rows.term(missed, part, 1).add(0, 1, errors.priorShare());
            if (before != null) {
                rows.earlier(missed, part, -kept).term(missed, part, 1).add(0, 1 - kept * kept);
            }
        }
    }
}
