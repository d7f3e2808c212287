package org.ggto.estimation.run;

import static org.ggto.estimation.state.EpochFact.FAILURE;
import static org.ggto.estimation.state.EpochFact.LOCATED;
import static org.ggto.measurement.noise.NoiseParameter.ARC_TIME;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.covariance.Uncertainty;
import org.ggto.estimation.epoch.GaussNewton;
import org.ggto.estimation.epoch.PointPositioning;
import org.ggto.estimation.errors.NoiseLearner;
import org.ggto.estimation.factor.Aid;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.satellites.BiasRecorder;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.track.KalmanFilter;
import org.ggto.estimation.track.Revision;
import org.ggto.estimation.track.Smoother;
import org.ggto.estimation.track.Track;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.Residual;
import org.ggto.fix.SatelliteBiases;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.ProgressListener;
import org.ggto.measurement.model.RangeModel;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.measurement.tracking.TrackedEpoch;
import org.ggto.measurement.tracking.Tracker;
import org.ggto.observation.Epoch;
import org.jspecify.annotations.Nullable;

/**
 * An estimator at work. It takes one epoch at a time and opens no file. Least squares and the filter give each result
 * within its step, and the smoother gives all of them at the finish.
 */
public final class Estimation implements AutoCloseable {
    /** Least squares and the filter bring the noise up to date after so many epochs, since that costs about as much as one. */
    private static final int LEARNING_EVERY = 10;

    private final ProgressListener progress;
    private final Diagnostics diagnostics;
    private final Model model;
    private final Tracker tracker;
    private final RangeModel ranges;
    private final PointPositioning points;
    private final NoiseLearner learner;
    private final Uncertainty uncertainty;
    private final @Nullable KalmanFilter filter;
    private final @Nullable Smoother smoother;
    private final @Nullable Revision revision;
    private final FixRecorder fixes;
    private final ResidualRecorder residuals;
    private final BiasRecorder biases;
    private final Rows rows;
    private final Aid aid;
    private final LongConsumer emptyEpochs = this::stepEmpty;
    private final Epoch empty = new Epoch(0);
    private long lastTag = Long.MAX_VALUE;
    private int learned;

    /** Results and residuals go to their listeners in time order. */
    public Estimation(
            SignalPlan plan,
            Sources sources,
            MeasurementSettings measurement,
            EstimatorSettings settings,
            Consumer<EpochResult> results,
            Optional<Consumer<Residual>> residualListener,
            Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        progress = measurement.progress();
        List<RangeSignal> signals = RangeSignal.of(plan.signals());
        Estimator estimator = settings.estimator();
        model = new Model(signals, plan.choice().reference(), settings, sources.aid());
        tracker = new Tracker(plan, signals, measurement, sources.satellites(), diagnostics);
        ranges = new RangeModel(measurement, signals, sources.corrections());
        points = new PointPositioning(ranges, model, settings, sources.seeds());
        learner = new NoiseLearner(
                model.layout, model.errors, measurement.weights().isEmpty(), estimator != Estimator.LS);
        uncertainty = new Uncertainty(model, settings);
        filter = estimator == Estimator.EKF ? new KalmanFilter(model) : null;
        smoother = estimator == Estimator.SMOOTHER ? new Smoother(model, learner, progress::advance) : null;
        fixes = new FixRecorder(model, settings, sources.aid(), uncertainty, results);
        residuals = new ResidualRecorder(signals, residualListener);
        biases = new BiasRecorder(model, uncertainty);
        rows = new Rows(model.layout);
        aid = sources.aid();
        revision = filter != null && aid.linksEpochs() ? new Revision(model, learner) : null;
    }

    /** Takes in the next epoch, which has the {@linkplain SignalPlan#columns columns of the plan}. */
    public void step(Epoch observed) {
        if (lastTag < observed.time()) {
            aid.bridge(lastTag, observed.time(), emptyEpochs);
        }
        lastTag = observed.time();
        solve(observed);
        progress.advance();
    }

    private void stepEmpty(long tag) {
        empty.begin(tag, false);
        solve(empty);
    }

    private void solve(Epoch observed) {
        TrackedEpoch measured = tracker.track(observed, points.lastPlace());
        biases.note(measured);
        EpochState epoch = points.solve(measured);
        aid.expect(epoch);
        if (!epoch.is(FAILURE)) {
            residuals.countMilliseconds(ranges);
        }
        if (!epoch.is(LOCATED)) {
            residuals.record(fixes.recordFailure(epoch), epoch, null);
        } else if (smoother != null) {
            smoother.add(epoch);
        } else if (filter != null) {
            filter.update(epoch);
            for (int round = 0;
                    round < GaussNewton.MOST_STEPS && epoch.length(model.layout.position) > RangeModel.LINEAR_REACH;
                    round++) {
                points.relinearize(measured);
                filter.iterate();
            }
            recordAndLearn(filter.before(), epoch);
            filter.moveOn();
            if (revision != null) {
                revision.add(epoch, filter);
            }
        } else if (epoch.is(FAILURE)) {
            residuals.record(fixes.recordFailure(epoch), epoch, null);
        } else {
            recordAndLearn(null, epoch);
        }
    }

    /** What the fixes so far hold of the biases between satellites. */
    public SatelliteBiases satelliteBiases() {
        return biases.finish();
    }

    /** Ends the run, and warns of what the whole of it has shown. */
    public Estimates finish() {
        if (smoother != null) {
            progress.stage("Smoothing", 0);
            record(smoother.smooth());
        }
        points.report(diagnostics);
        uncertainty.report(diagnostics);
        return new Estimates(residuals.tallies(), learner.summary(), fixes.finish(diagnostics), biases.finish());
    }

    private void record(Track track) {
        // The first fixes rest on later epochs, whose errors must be known before those fixes are recorded.
        int ahead = 0;
        for (double seconds = 0; ahead < track.size() && seconds < ARC_TIME.value; ahead++) {
            seconds += track.read(ahead).ranges.interval();
        }
        for (int k = ahead - 1; k > 0; k--) {
            uncertainty.add(track.read(k));
        }
        progress.stage("Recording the fixes", track.size());
        for (int k = 0; k < track.size(); k++) {
            record(k == 0 ? null : track.read(k - 1), track.read(k), residuals.wantsAllKinds());
            progress.advance();
        }
    }

    /** What is learned of the noise serves later epochs only. */
    private void recordAndLearn(@Nullable EpochState before, EpochState epoch) {
        record(before, epoch, true);
        learner.add(epoch, rows);
        if (++learned % LEARNING_EVERY == 0) {
            learner.update();
        }
    }

    private void record(@Nullable EpochState before, EpochState epoch, boolean allKinds) {
        Rows written = uncertainty.add(epoch);
        if (allKinds) {
            model.write(model.ofTrack, before, epoch, rows);
            written = rows;
        }
        EpochResult result = fixes.record(epoch, written);
        if (result instanceof Fix) {
            biases.add(epoch);
        }
        residuals.record(result, epoch, result instanceof Fix ? written : null);
    }

    @Override
    public void close() {
        if (smoother != null) {
            smoother.close();
        }
        if (revision != null) {
            revision.close();
        }
    }
}
