package org.ggto.estimation.track;

import static org.ggto.estimation.state.EpochFact.FAILURE;
import static org.ggto.measurement.noise.NoiseParameter.REFLECTION_TIME;

import java.util.Arrays;
import org.ggto.estimation.algebra.BlockTridiagonal;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.algebra.Reweighting;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Seeding;
import org.jspecify.annotations.Nullable;

/**
 * An iterated extended Kalman filter in information form. Each step solves the previous state, under all that the past
 * knows of it, together with the new one, which is what a phase change between the two needs. Allocates nothing.
 */
public final class KalmanFilter implements Reweighting.Problem {
    /** A filter that is right keeps at least this share of the weight that the epoch alone gives its pseudoranges. */
    private static final double FAIR_SHARE = 0.4;

    /** Seconds for which a filter is young: about the time that it averages the pseudoranges over. */
    private static final double YOUTH = 60;

    private final int size;
    private final Model model;
    private final Rows rows;
    private final Seeding seeding;
    private final BlockTridiagonal chain;
    private final EpochState before;
    private final EpochState alone;
    private final double[] earlierElimination;
    private final double[] laterElimination;
    private final double[] correction;
    private final double[] covariance;

    /** The past's information on the previous state, and where that is centred. */
    private final double[] information;

    private final double[] centre;
    private final double[] nextInformation;

    private EpochState epoch;
    private boolean linked;
    private boolean moved;
    private boolean started;
    private double secondsLost;
    private double age;

    public KalmanFilter(Model model) {
        this.model = model;
        size = model.layout.size();
        rows = new Rows(model.layout);
        seeding = new Seeding(model.layout);
        chain = new BlockTridiagonal(size);
        before = new EpochState(model.layout);
        alone = new EpochState(model.layout);
        epoch = alone;
        earlierElimination = chain.newElimination();
        laterElimination = chain.newElimination();
        correction = new double[2 * size];
        covariance = new double[4 * size * size];
        information = new double[size * chain.window.stride];
        nextInformation = new double[information.length];
        centre = new double[size];
    }

    /** Replaces a located epoch's own estimate with the filter's. */
    public void update(EpochState next) {
        epoch = next;
        linked = started;
        alone.copy(next);
        iterate();
        if (linked && isLost()) {
            next.copy(alone);
            linked = false;
            iterate();
        }
    }

    /** Solves the epoch last updated, as is needed again once its rows have been linearized elsewhere. */
    public void iterate() {
        model.write(model.ofTrack, before(), epoch, rows);
        solve();
        if (linked) {
            Reweighting.settle(this, model.errors.needsNarrowing() ? Reweighting.WIDEST : 2, Reweighting.SETTLED);
        } else {
            secondsLost = 0;
            age = 0;
        }
        System.arraycopy(epoch.state, 0, correction, 0, size);
        chain.invert(laterElimination, covariance);
        seeding.take(epoch, covariance, 2 * size, 0);
        seeding.apply(epoch);
    }

    /** The epoch before the one last updated, as that update saw it; null if the track starts there. */
    public @Nullable EpochState before() {
        return linked ? before : null;
    }

    /** Makes the epoch last updated the previous one. */
    public void moveOn() {
        System.arraycopy(nextInformation, 0, information, 0, information.length);
        System.arraycopy(correction, 0, centre, 0, size);
        before.copy(epoch);
        started = epoch.isSound();
    }

    /** Replaces all that it knows with a smoothed track of its own epochs, under that track's weights. */
    void retrace(Track track) {
        for (int k = 0; k < track.size(); k++) {
            epoch = alone.copy(track.read(k));
            linked = k > 0;
            model.write(model.ofTrack, before(), epoch, rows);
            solve();
            System.arraycopy(epoch.state, 0, correction, 0, size);
            epoch.copy(track.read(k));
            moveOn();
        }
        secondsLost = 0;
    }

    @Override
    public double weigh(double width) {
        if (moved) {
            model.write(model.ofTrack, before(), epoch, rows);
            moved = false;
        }
        // A filter that is unsure of its place would otherwise reject the ranges that could put it right.
        return rows.reweigh(model.errors, width, true, model.errors.amongBuildings() * before.horizontalVariance() / 2);
    }

    @Override
    public void solve() {
        NormalEquations window = chain.window;
        window.clear();
        if (linked) {
            addPast(window);
        }
        rows.addTo(window);
        if (linked) {
            chain.advance(earlierElimination);
        }
        System.arraycopy(window.cells, 0, nextInformation, 0, nextInformation.length);
        chain.advance(laterElimination);
        Arrays.fill(correction, 0);
        chain.substitute(laterElimination, correction);
        for (int place = 0; place < size; place++) {
            epoch.state[place] += correction[place];
        }
        if (linked) {
            chain.substitute(earlierElimination, correction);
            for (int place = 0; place < size; place++) {
                before.state[place] += correction[place];
            }
        }
        moved = true;
    }

    private void addPast(NormalEquations window) {
        System.arraycopy(information, 0, window.cells, 0, information.length);
        for (int row = 0; row < size; row++) {
            double pull = 0;
            for (int column = 0; column < size; column++) {
                int cell = column < row ? column * window.stride + row : row * window.stride + column;
                pull += information[cell] * (centre[column] - before.state[column]);
            }
            window.cells[row * window.stride + window.size] = pull;
        }
    }

    /**
     * A cumulative sum test on the weight that the filter denies the pseudoranges. A young filter rests on a few epochs,
     * which may have been the wrong ones, so it is held to twice the share and given less time.
     */
    private boolean isLost() {
        double interval = epoch.ranges.interval();
        age += interval;
        if (!epoch.is(FAILURE)) {

            double lacking = 1 - epoch.codeWeight() / ((age < YOUTH ? 2 : 1) * FAIR_SHARE * alone.codeWeight());
            secondsLost = Math.max(0, secondsLost + interval * (lacking > 0 ? lacking * lacking : lacking));
        }
        // Among reflections the epoch alone often errs, for as long as a reflection lasts.
        return secondsLost
                > Math.min(age / YOUTH, Math.max(1, model.errors.amongBuildings() * REFLECTION_TIME.value / 2));
    }
}
