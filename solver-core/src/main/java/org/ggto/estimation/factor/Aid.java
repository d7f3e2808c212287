package org.ggto.estimation.factor;

import java.util.List;
import java.util.function.LongConsumer;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.fix.Fix;

/** Evidence on a track from outside the receiver, which may go on where the receiver has nothing. Each run has its own. */
public interface Aid {
    Aid NONE = new Aid() {};

    /** Adds its unknowns to the layout, and returns its factors. */
    default List<Factor> factors(StateLayout layout) {
        return List.of();
    }

    /** Whether its factors tell how the antenna moves. */
    default boolean linksEpochs() {
        return false;
    }

    /** Names the time tags between two of the receiver's at which an epoch without satellites is to be solved. */
    default void bridge(long lastTag, long nextTag, LongConsumer emptyEpochs) {}

    /** Sees each epoch before it joins the track, and may allow it more acceleration. */
    default void expect(EpochState epoch) {}

    /** Whether it tells how the antenna has moved since the epoch before. */
    default boolean carries(EpochState epoch) {
        return false;
    }

    /** Sees each fix with its final estimates, and returns it as it is to be given. */
    default Fix solved(EpochState epoch, Fix fix) {
        return fix;
    }
}
