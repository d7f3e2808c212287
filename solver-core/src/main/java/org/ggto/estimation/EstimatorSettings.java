package org.ggto.estimation;

import java.util.Optional;
import org.ggto.extension.Extensions;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Internal;

/**
 * How the measurements are solved.
 *
 * @param position the antenna's position, where it is known and held fixed
 */
@Internal
public record EstimatorSettings(
        Estimator estimator,
        OffsetStrategy offsets,
        Motion motion,
        Optional<Ecef> position,
        Loss loss,
        Extensions extensions) {
    public EstimatorSettings(
            Estimator estimator, OffsetStrategy offsets, Motion motion, Optional<Ecef> position, Loss loss) {
        this(estimator, offsets, motion, position, loss, Extensions.NONE);
    }

    /** Whether the antenna may move: a known position holds it still, whatever the motion. */
    public boolean moves() {
        return position.isEmpty() && motion != Motion.STATIC;
    }

    /** Whether the offsets are given, and not estimated. */
    public boolean holdsOffsets() {
        return offsets == OffsetStrategy.BROADCAST || offsets == OffsetStrategy.ZERO;
    }
}
