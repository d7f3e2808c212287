package org.ggto.estimation.run;

import java.util.function.Consumer;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;

/** Sees each fix, in time order, with the estimate and the pseudoranges' rows behind it. */
public interface SolvedEpochs {
    /** Returns the fix to record. The state and the rows are valid during the call only. */
    Fix accept(Fix fix, EpochState epoch, Rows rows, Model model);

    /**
     * An estimation's listener for results, which has each fix shown to a watcher first.
     *
     * @param watcher sees the fixes
     * @param results gets every result
     */
    record Watched(SolvedEpochs watcher, Consumer<EpochResult> results) implements Consumer<EpochResult> {
        @Override
        public void accept(EpochResult result) {
            results.accept(result);
        }
    }
}
