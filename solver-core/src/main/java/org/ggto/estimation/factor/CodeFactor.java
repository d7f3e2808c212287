package org.ggto.estimation.factor;

import static org.ggto.fix.Residual.Kind.PSEUDORANGE;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.measurement.model.LinearEpoch;
import org.jspecify.annotations.Nullable;

/** The pseudoranges: range + clock + biases + what the ionosphere model misses. */
final class CodeFactor implements Factor {
    private final ErrorModel errors;
    private final BiasFactor biases;
    private final IonosphereFactor ionosphere;

    CodeFactor(ErrorModel errors, BiasFactor biases, IonosphereFactor ionosphere) {
        this.errors = errors;
        this.biases = biases;
        this.ionosphere = ionosphere;
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        LinearEpoch ranges = epoch.ranges;
        double share = errors.share(PSEUDORANGE);
        boolean uncombined = ionosphere.missed.size > 0;
        for (int range = 0; range < ranges.usable(); range++) {
            rows.sight(range, epoch.layout.position, epoch.layout.clock);
            biases.addTerms(epoch, range, rows);
            if (uncombined) {
                ionosphere.addTerms(ranges, range, rows);
            }
            rows.addMeasurement(PSEUDORANGE, range, errors.code(range), errors.variance(PSEUDORANGE, range), share);
        }
    }
}
