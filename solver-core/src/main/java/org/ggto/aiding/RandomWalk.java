package org.ggto.aiding;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Unknown;
import org.jspecify.annotations.Nullable;

/** The rows of a sensor's error that starts near some value and then wanders. */
final class RandomWalk {
    /** The share of its first variance that even a constant gains at each epoch, to keep the equations well scaled. */
    private static final double RIGID = 1e-8;

    private RandomWalk() {}

    static void add(
            Rows rows, @Nullable EpochState before, Unknown key, double start, double sigma, double stepVariance) {
        for (int part = 0; part < key.size; part++) {
            if (before == null) {
                rows.term(key, part, 1).add(start, sigma * sigma);
            } else {
                rows.earlier(key, part, -1).term(key, part, 1).add(0, stepVariance + RIGID * sigma * sigma);
            }
        }
    }
}
