package org.ggto.base;

import org.ggto.fix.Fix;
import org.ggto.model.orbit.Orbit;

/**
 * What the base's ranges had left at one epoch, a row for each satellite and signal. Metres.
 *
 * @param tag the base's time tag
 * @param fix the base's own solution
 * @param biases by signal, as the base's solution has them
 * @param ionosphere what its solution found the model to miss: the level, and the tilts east and north
 * @param channels each row's {@link org.ggto.measurement.tracking.Channel#index()}
 * @param orbits the orbit that each row was modelled with
 * @param cells the rows' {@link Column}s, one row after the other
 */
@SuppressWarnings("ArrayRecordComponent")
record BaseEpoch(
        long tag, Fix fix, double[] biases, double[] ionosphere, int[] channels, Orbit[] orbits, float[] cells) {
    static final int WIDTH = Column.values().length;

    enum Column {
        /** The smoothed pseudorange less the model at the stated position, the base's clock and its bias. */
        CODE,
        /** The sum of the phase's changes beyond the model, which a slip or a new orbit leaves unbroken. */
        PHASE,
        /** The group delay that the model had. */
        GROUP_DELAY,
        /** The variance of the base's own noise and multipath in {@link #CODE}. */
        NOISE
    }

    double get(int row, Column column) {
        return cells[row * WIDTH + column.ordinal()];
    }
}
