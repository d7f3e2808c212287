package org.ggto.extension;

import org.ggto.fix.Residual;

/** A caller's judgement of each pseudorange, such as a classifier of reflections. It works in all three estimators. */
@FunctionalInterface
public interface RangeWeigher {
    /**
     * A factor from 0 to 1 on the weight that the loss gives a pseudorange. The solver asks again whenever it reweighs,
     * so many times for each range, and in any order.
     *
     * @param range with the epoch's time tag as its time, the residual at the current estimate, and the loss's weight
     */
    double weigh(Residual range);
}
