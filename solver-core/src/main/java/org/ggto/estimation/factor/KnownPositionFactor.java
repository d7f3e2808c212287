package org.ggto.estimation.factor;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.jspecify.annotations.Nullable;

/** The antenna is at the epoch's origin, which is the position that the user gave. */
final class KnownPositionFactor implements Factor {
    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        for (int axis = 0; axis < 3; axis++) {
            rows.term(epoch.layout.position, axis, 1).add(0, Rows.HELD);
        }
    }
}
