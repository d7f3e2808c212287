package org.ggto.estimation.epoch;

import static org.ggto.estimation.state.BiasFact.OWN_VARIANCE;
import static org.ggto.estimation.state.EpochFact.ANCHORED;
import static org.ggto.estimation.state.EpochFact.FAILURE;
import static org.ggto.estimation.state.EpochFact.LOCATED;
import static org.ggto.measurement.model.RangeColumn.CODE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;

import java.util.Arrays;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.errors.Surroundings;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.fix.NoFix;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Ecef;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeModel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.measurement.tracking.TrackedEpoch;
import org.jspecify.annotations.Nullable;

/** The first stage of every estimator: solves each epoch on its own, and leaves its rows linearized at that fix. */
public final class PointPositioning {
    /** Seconds after which the last fix no longer tells where the antenna is: a car has gone 20 km. */
    static final double STALE = 600;

    private final RangeModel ranges;
    private final LeastSquares leastSquares;
    private final GaussNewton search;
    private final Velocity velocity;
    private final BiasMonitor biases;
    private final Surroundings surroundings = new Surroundings();
    private final FalseLockDetector falseLocks = new FalseLockDetector();
    private final PhaseScreening phases = new PhaseScreening();
    private final EpochState epoch;
    private final boolean positionHeld;
    private final double[] lastPlace = new double[3];
    private double secondsSinceFix;

    /** dB-Hz below which this epoch's signals are taken for noise. */
    private double weakest;

    public PointPositioning(RangeModel ranges, Model model, EstimatorSettings settings, OffsetSeeds seeds) {
        this.ranges = ranges;
        biases = new BiasMonitor(model, settings.offsets(), seeds);
        positionHeld = settings.position().isPresent();
        leastSquares = new LeastSquares(model, settings);
        search = new GaussNewton(ranges, leastSquares);
        velocity = new Velocity(model, settings);
        epoch = new EpochState(model.layout);
        if (positionHeld) {
            Ecef position = settings.position().orElseThrow();
            lastPlace[0] = position.x();
            lastPlace[1] = position.y();
            lastPlace[2] = position.z();
            epoch.set(LOCATED, true);
        }
    }

    /** Where the antenna was last; null until it has been found. */
    public double @Nullable [] lastPlace() {
        return epoch.is(LOCATED) ? lastPlace : null;
    }

    /** The solved epoch, in a buffer that the next call overwrites. */
    public EpochState solve(TrackedEpoch measured) {
        ranges.nextEpoch();
        surroundings.expect(epoch);
        weakest = 0;
        secondsSinceFix += measured.interval;
        biases.seed(epoch, measured.tag);
        if (!locate(measured)) {
            return epoch;
        }
        boolean consistent = fitPseudoranges(measured);
        if (consistent && surroundings.update(epoch, leastSquares.rows(), leastSquares.redundancy(epoch, false))) {
            consistent = search.converge(measured, weakest, epoch);
        }
        if (consistent && biases.follow(epoch, leastSquares.rows())) {
            consistent = leastSquares.weigh(epoch);
        }
        conclude(consistent ? leastSquares.finish(epoch) : NoFix.Reason.INCONSISTENT_RANGES);
        if (epoch.is(FAILURE)) {
            stayAtLastPlace(measured, consistent);
        } else {
            moveToFix();
        }
        velocity.solve(epoch);
        phases.withholdWild(epoch.ranges);
        return epoch;
    }

    /** Evaluates the models again at the position that the epoch last solved now has, such as the filter's. */
    public void relinearize(TrackedEpoch measured) {
        LinearEpoch rows = epoch.ranges;
        int usable = rows.usable();
        double clock = rows.get(LinearEpoch.Common.CLOCK);
        GaussNewton.moveOrigin(epoch);
        ranges.linearize(measured, true, weakest, rows);
        epoch.state[epoch.layout.clock.place] += clock - rows.get(LinearEpoch.Common.CLOCK);
        if (rows.usable() != usable) {
            epoch.resetWeights();
            phases.withholdWild(rows);
        }
        centre();
    }

    /** Warns of what the whole recording has shown. */
    public void report(Diagnostics diagnostics) {
        biases.report(diagnostics);
        velocity.report(diagnostics);
    }

    /** Whether the antenna's rough place is known, or can be found now. */
    private boolean locate(TrackedEpoch measured) {
        if ((!epoch.is(LOCATED) || (secondsSinceFix > STALE && !positionHeld)) && search.locate(measured, epoch)) {
            System.arraycopy(epoch.ranges.origin, 0, lastPlace, 0, 3);
            epoch.set(LOCATED, true);
        }
        if (!epoch.is(LOCATED)) {
            conclude(
                    leastSquares.redundancy(epoch, true) < 0
                            ? NoFix.Reason.TOO_FEW_SATELLITES
                            : NoFix.Reason.INCONSISTENT_RANGES);
        }
        return epoch.is(LOCATED);
    }

    /** Solves with all signals, and again without the faint ones if those may be noise. */
    private boolean fitPseudoranges(TrackedEpoch measured) {
        System.arraycopy(lastPlace, 0, epoch.ranges.origin, 0, 3);
        boolean consistent = search.converge(measured, weakest, epoch);
        if (!falseLocks.distrusts(
                epoch.ranges, leastSquares.rows(), consistent, leastSquares.redundancy(epoch, false))) {
            return consistent;
        }
        weakest = FalseLockDetector.FAINT;
        System.arraycopy(lastPlace, 0, epoch.ranges.origin, 0, 3);
        return search.converge(measured, weakest, epoch);
    }

    private void conclude(NoFix.@Nullable Reason failure) {
        NoFix.Reason reason =
                failure == NoFix.Reason.TOO_FEW_SATELLITES && lacksEphemerides() ? NoFix.Reason.NO_EPHEMERIS : failure;
        epoch.set(FAILURE, reason == null ? 0 : reason.ordinal() + 1);
    }

    private void moveToFix() {
        if (!positionHeld) {
            ranges.recentre(epoch.ranges, epoch.state, epoch.layout.position.place);
        }
        centre();
        secondsSinceFix = 0;
        epoch.set(
                ANCHORED,
                epoch.is(ANCHORED)
                        || epoch.variance(epoch.layout.position) < RangeModel.LINEAR_REACH * RangeModel.LINEAR_REACH);
    }

    private void centre() {
        System.arraycopy(epoch.ranges.origin, 0, lastPlace, 0, 3);
        Arrays.fill(epoch.state, epoch.layout.position.place, epoch.layout.position.place + 3, 0);
    }

    /** Leaves the rows fit for a filter that knows more than this epoch does. */
    private void stayAtLastPlace(TrackedEpoch measured, boolean consistent) {
        System.arraycopy(lastPlace, 0, epoch.ranges.origin, 0, 3);
        ranges.linearize(measured, true, weakest, epoch.ranges);
        epoch.resetWeights();
        Arrays.fill(epoch.state, 0);
        for (RangeSignal signal : epoch.layout.biased) {
            epoch.set(signal, OWN_VARIANCE, Double.POSITIVE_INFINITY);
        }
        // Nothing has checked these ranges, so each starts with a weight that bounds its pull. Ranges that contradict
        // each other start as if they were a hundred times as noisy.
        for (int row = 0; row < epoch.ranges.usable(); row++) {
            double apart = epoch.ranges.get(row, SMOOTHED_CODE) / RangeModel.LINEAR_REACH;
            epoch.ranges.set(
                    row,
                    CODE_WEIGHT,
                    epoch.ranges.get(row, CODE_WEIGHT) * (consistent ? 1 : 1e-4) / (1 + apart * apart));
        }
    }

    private boolean lacksEphemerides() {
        int lacking = 0;
        for (int row = 0; row < epoch.ranges.size(); row++) {
            lacking += epoch.ranges.verdict(row) == Verdict.NO_EPHEMERIS ? 1 : 0;
        }
        return 2 * lacking > epoch.ranges.size();
    }
}
