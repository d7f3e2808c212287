package org.ggto.estimation.errors;

import static org.ggto.estimation.state.EpochFact.MULTIPATH;
import static org.ggto.estimation.state.EpochFact.SURROUNDINGS_KNOWN;
import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;

/** Judges from the residuals whether the antenna is under open sky (0) or among reflections (1). */
public final class Surroundings {
    /** Metres. No reflection is tracked further out than a code chip and a half; the rest are faults. */
    public static final double LONGEST_DELAY = 400;

    /** The mean square of the residuals, 1 or less if the open-sky model holds, at which multipath starts. It is full at 1 more. */
    private static final double ONSET = 1.5;

    /** Seconds over which multipath fades: a few clean epochs at a junction are not open sky. */
    private static final double FADING = 300;

    /** Degrees of freedom over which that mean is taken, so that chance moves it by a third of the way to the onset. */
    private static final double MEMORY = 60;

    private double squares;
    private double freedom;
    private double value;
    private boolean known;

    /** Gives a new epoch the judgement so far. */
    public void expect(EpochState epoch) {
        epoch.set(MULTIPATH, value);
        epoch.set(SURROUNDINGS_KNOWN, known);
    }

    /** Takes in the residuals of an epoch alone. Says whether they change its weights so much that it must be solved again. */
    public boolean update(EpochState epoch, Rows rows, int redundancy) {
        if (redundancy < 1) {
            return false;
        }
        double kept = Math.max(0, 1 - redundancy / MEMORY);
        squares *= kept;
        freedom = kept * freedom + redundancy;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            double residual = rows.residual(range);
            if (Math.abs(residual) < LONGEST_DELAY) {
                // Code biases of a metre are common under open sky, and one faulty satellite does not make a city.
                squares += Math.min(16, residual * residual / (epoch.ranges.get(range, CODE_VARIANCE) + 1));
                freedom += epoch.uses(range) ? 0 : 1;
            }
        }
        value = Math.max(Math.min(1, squares / freedom - ONSET), faded(value, epoch));
        known |= freedom > MEMORY / 2;
        boolean risen = value > epoch.get(MULTIPATH) + 0.2;
        if (risen) {
            expect(epoch);
        }
        return risen;
    }

    /** For a pass from the last epoch to the first: reflections that are still to come count as past ones do. */
    public void lookBack(EpochState epoch) {
        epoch.set(MULTIPATH, Math.max(epoch.get(MULTIPATH), value));
        value = faded(epoch.get(MULTIPATH), epoch);
        known |= epoch.is(SURROUNDINGS_KNOWN);
        epoch.set(SURROUNDINGS_KNOWN, known);
    }

    private static double faded(double multipath, EpochState epoch) {
        return Math.max(0, multipath - epoch.ranges.interval() / FADING);
    }
}
