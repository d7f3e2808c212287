package org.ggto.extension;

import java.util.Optional;

/**
 * A caller's evidence on an epoch, or on two neighbouring ones, such as a height from a barometer or a map. It states
 * its residuals, and the solver finds their derivatives. It works in all three estimators.
 */
@FunctionalInterface
public interface CustomFactor {
    /**
     * How many unknowns of its own the factor adds to each epoch. Each starts at zero, and should be in a unit that
     * keeps it well under a thousand. Only a residual links one to its value at the epoch before.
     */
    default int unknowns() {
        return 0;
    }

    /**
     * Each measurement less its model, divided by its standard deviation. There may be none. No loss is applied. The solver asks
     * many times for each epoch, in any order and with trial values, so the answer must depend on the arguments alone,
     * and the number of residuals only on the times and on whether there is an epoch before.
     *
     * @param before empty where a track starts, and wherever an epoch is solved alone: always in least squares, and as
     *     the first step of the other estimators. A lone epoch leaves out the residuals that depend on the velocity or
     *     the drift
     */
    double[] residuals(Estimate now, Optional<Estimate> before);

    /** Receives the final estimate of each epoch that has a fix, in time order. */
    default void solved(Estimate estimate) {}
}
