package org.ggto.estimation.track;

import org.ggto.estimation.errors.NoiseLearner;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochFact;
import org.ggto.estimation.state.EpochState;
import org.jspecify.annotations.Nullable;

/**
 * A filter judges its first ranges before it can tell which are reflections, and one that odometry holds rigid never
 * forgets them. So while it is young, its past is smoothed at growing intervals and it goes on from there. No fix uses
 * a later epoch, and none that was given is changed.
 */
public final class Revision implements AutoCloseable {
    /** The first revision's age in seconds, and the factor to the next. All cost 3.5 times what the last does. */
    private static final double FIRST = 3;

    private static final double GROWTH = 1.4;

    /** Seconds after which a car has seen the satellites from several streets. */
    private static final double YOUTH = 300;

    private final Model model;
    private final NoiseLearner learner;
    private @Nullable Smoother past;
    private double age;
    private double due;

    public Revision(Model model, NoiseLearner learner) {
        this.model = model;
        this.learner = learner;
    }

    /** Takes in the epoch that the filter has just moved on from. */
    public void add(EpochState epoch, KalmanFilter filter) {
        if (past == null && filter.before() == null) {
            past = new Smoother(model, learner, () -> {});
            age = 0;
            due = FIRST;
        }
        if (past == null) {
            return;
        }
        past.add(epoch);
        age += epoch.ranges.interval();
        if (age >= due) {
            due = GROWTH * age;
            if (epoch.is(EpochFact.MULTIPATH)) {
                filter.retrace(past.smooth());
            }
            if (due > YOUTH) {
                close();
            }
        }
    }

    @Override
    public void close() {
        if (past != null) {
            past.close();
            past = null;
        }
    }
}
