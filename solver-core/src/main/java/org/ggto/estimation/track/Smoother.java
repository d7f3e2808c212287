package org.ggto.estimation.track;

import static org.ggto.estimation.state.BiasFact.FOUND;
import static org.ggto.estimation.state.BiasFact.JUMPED;
import static org.ggto.estimation.state.BiasFact.MISLED;
import static org.ggto.estimation.state.EpochFact.STATIONARY;

import java.util.Arrays;
import org.ggto.estimation.algebra.BlockTridiagonal;
import org.ggto.estimation.algebra.Reweighting;
import org.ggto.estimation.errors.NoiseLearner;
import org.ggto.estimation.errors.Surroundings;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Seeding;
import org.ggto.measurement.tracking.RangeSignal;

/** Solves all epochs together, and reweights the whole track until it settles. Linear in time and in storage. */
public final class Smoother implements Reweighting.Problem, AutoCloseable {
    /** So many batches of a long recording are enough to learn from: each class of strength gets hundreds of residuals. */
    private static final int ENOUGH_BATCHES = 400;

    private final int size;
    private final Model model;
    private final NoiseLearner learner;
    private final Runnable sweeps;
    private final Rows rows;
    private final BlockTridiagonal chain;
    private final Track track;
    private final double[] correction;
    private double batches;
    private boolean narrowing;
    private boolean solved;

    /** {@code sweeps} hears of each pass over the track. */
    public Smoother(Model model, NoiseLearner learner, Runnable sweeps) {
        this.model = model;
        this.learner = learner;
        this.sweeps = sweeps;
        size = model.layout.size();
        rows = new Rows(model.layout);
        chain = new BlockTridiagonal(size);
        track = new Track(chain.newElimination().length);
        correction = new double[2 * size];
    }

    /** Appends a copy of a located epoch. */
    public void add(EpochState epoch) {
        track.add(epoch);
        batches += Math.min(1, epoch.ranges.interval() / NoiseLearner.BATCH);
    }

    /** The epochs with their final estimates, weights and formal covariances. */
    public Track smooth() {
        if (track.size() == 0) {
            return track;
        }
        narrowing = applyHindsight();
        sweep(0, false);
        solve();
        if (narrowing) {
            Reweighting.settle(this, Reweighting.WIDEST, Reweighting.SETTLED);
        } else {
            // Under open sky the first solution is close already, and further sweeps move the fixes to and fro by
            // centimetres.
            learnFromSample();
            Reweighting.settle(this, 1, 25 * Reweighting.SETTLED);
        }
        Seeding seeding = new Seeding(model.layout);
        double[] covariance = new double[4 * size * size];
        for (int k = track.size() - 1; k >= 0; k--) {
            if (!solved) {
                correct(k);
            }
            chain.invert(track.elimination(k), covariance);
            seeding.take(track.edit(k), covariance, 2 * size, 0);
            seeding.apply(track.edit(k));
        }
        return track;
    }

    @Override
    public double weigh(double width) {
        if (narrowing) {
            learner.restart((int) Math.ceil(batches / ENOUGH_BATCHES));
        }
        double change = sweep(width, narrowing);
        if (narrowing) {
            learner.update();
        }
        return change;
    }

    private void learnFromSample() {
        learner.restart((int) Math.ceil(batches / ENOUGH_BATCHES));
        for (int k = 0; k < track.size(); k++) {
            if (learner.takesNext()) {
                model.write(model.ofTrack, k == 0 ? null : track.read(k - 1), track.edit(k), rows);
                rows.reweigh(model.errors, 1, true, 0);
            }
            learner.add(track.read(k), rows);
        }
        learner.update();
    }

    /** The forward pass: sets new weights, unless the width is zero, and eliminates each epoch under them. */
    private double sweep(double width, boolean learning) {
        chain.window.clear();
        double change = 0;
        for (int k = 0; k < track.size(); k++) {
            EpochState epoch = width > 0 ? track.edit(k) : track.read(k);
            model.write(model.ofTrack, k == 0 ? null : track.read(k - 1), epoch, rows);
            if (width > 0) {
                change += rows.reweigh(model.errors, width, true, 0);
            }
            if (learning) {
                learner.add(epoch, rows);
            }
            rows.addTo(chain.window);
            if (k > 0) {
                chain.advance(track.newElimination(k - 1));
            }
        }
        chain.advance(track.newElimination(track.size() - 1));
        Arrays.fill(correction, 0);
        solved = false;
        sweeps.run();
        return change / track.size();
    }

    /** The backward pass. */
    @Override
    public void solve() {
        for (int k = track.size() - 1; k >= 0; k--) {
            correct(k);
        }
        solved = true;
    }

    /** One step of the backward pass. */
    private void correct(int k) {
        chain.substitute(track.elimination(k), correction);
        double[] state = track.edit(k).state;
        for (int place = 0; place < size; place++) {
            state[place] += correction[place];
        }
    }

    /**
     * Each epoch was judged from its past; here the future is known too. Reflections reach backwards, and satellites
     * that were later found to have passed for a bias are condemned. Says whether any epoch needs narrowing.
     */
    private boolean applyHindsight() {
        boolean any = false;
        Surroundings surroundings = new Surroundings();
        boolean stationary = track.read(track.size() - 1).is(STATIONARY);
        boolean[] misled = new boolean[model.layout.signals.length];
        boolean anyMisled = false;
        for (int k = track.size() - 1; k >= 0; k--) {
            EpochState epoch = track.edit(k);
            epoch.set(STATIONARY, stationary);
            surroundings.lookBack(epoch);
            model.errors.moveTo(epoch, true);
            any |= model.errors.needsNarrowing();
            for (int range = 0; range < epoch.ranges.usable() && anyMisled; range++) {
                if (misled[epoch.ranges.signal(range).index]) {
                    epoch.condemn(range);
                }
            }
            for (RangeSignal signal : model.layout.biased) {
                misled[signal.index] = epoch.is(signal, MISLED) || (misled[signal.index] && !epoch.is(signal, JUMPED));
                anyMisled |= misled[signal.index];
                epoch.set(signal, FOUND, false);
            }
        }
        return any;
    }

    @Override
    public void close() {
        track.close();
    }
}
