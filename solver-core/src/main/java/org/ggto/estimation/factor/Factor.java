package org.ggto.estimation.factor;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.jspecify.annotations.Nullable;

/** One kind of evidence on the state of an epoch, and perhaps on that of the epoch before. */
public interface Factor {
    /**
     * Writes the evidence as rows, at the current estimates.
     *
     * @param before null where a track starts, or the epoch is solved alone
     */
    void addRows(@Nullable EpochState before, EpochState epoch, Rows rows);
}
