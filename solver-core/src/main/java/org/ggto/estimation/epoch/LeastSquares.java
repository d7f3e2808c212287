package org.ggto.estimation.epoch;

import static org.ggto.estimation.state.BiasFact.HELD_TO_SEED;
import static org.ggto.estimation.state.BiasFact.OWN;
import static org.ggto.estimation.state.BiasFact.OWN_PER_BDS2_BIAS;
import static org.ggto.estimation.state.BiasFact.OWN_RAW;
import static org.ggto.estimation.state.BiasFact.OWN_VARIANCE;
import static org.ggto.estimation.state.BiasFact.SEED_INFORMATION;
import static org.ggto.estimation.state.BiasFact.UNSEEDED;
import static org.ggto.estimation.state.BiasFact.UNSEEDED_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.SATELLITE;
import static org.ggto.measurement.noise.NoiseParameter.INTRA_SYSTEM_BIAS;

import java.util.Arrays;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.algebra.Reweighting;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Seeding;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.fix.NoFix;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.tracking.RangeSignal;
import org.jspecify.annotations.Nullable;

/** Solves one epoch's pseudoranges, with fault detection and exclusion and a robust loss. Allocates nothing. */
public final class LeastSquares {
    /** The position's standard deviation over a typical range's, beyond which there is no fix. */
    private static final double WEAKEST_GEOMETRY = 30;

    /** m². A seed's width counts as dilution, so a fix that rests on one is judged in metres. */
    private static final double LARGEST_SEEDED_VARIANCE = 50 * 50;

    private final StateLayout layout;
    private final ErrorModel errors;
    private final boolean positionHeld;
    private final EpochFit fit;
    private final @Nullable Unknown bds2Bias;
    private final int rounds;
    private final Seeding seeding;
    private final boolean[] clockInUse;

    /** What the normal equations' right-hand side would gain from the pseudoranges as recorded. */
    private final double[] unsmoothing;

    public LeastSquares(Model model, EstimatorSettings settings) {
        layout = model.layout;
        errors = model.errors;
        positionHeld = settings.position().isPresent();
        fit = EpochFit.ofRanges(model);
        bds2Bias = model.withinSystem(Constellation.BEIDOU);
        rounds = model.callers.rounds();
        seeding = new Seeding(layout);
        unsmoothing = new double[fit.count];
        clockInUse = new boolean[layout.signals.length];
    }

    /** With the residuals of the solution without seeds. */
    Rows rows() {
        return fit.rows;
    }

    /** One weighted step from a zero state, with the seeds and every pseudorange. */
    void solvePlainly(EpochState epoch) {
        begin(epoch);
        seeding.take(epoch, fit.covariance(), fit.count, fit.first);
        seeding.apply(epoch);
    }

    /** Finds the weights, and what the epoch says without seeds; false if its pseudoranges contradict each other. */
    public boolean weigh(EpochState epoch) {
        begin(epoch);
        boolean consistent = excludeFaults(epoch);
        if (consistent) {
            Reweighting.settle(fit, errors.needsNarrowing() ? Reweighting.WIDEST : 1, Reweighting.SETTLED);
        }
        double[] covariance = fit.covariance();
        seeding.take(epoch, covariance, fit.count, fit.first);
        Arrays.fill(unsmoothing, 0);
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            fit.rows.addDerivatives(range, fit.rows.information(range) * errors.unsmoothing(range), unsmoothing);
        }
        for (RangeSignal signal : layout.biased) {
            double raw = epoch.get(signal, UNSEEDED);
            int column = (layout.bias(signal).place - fit.first) * fit.count;
            for (int i = 0; i < fit.count; i++) {
                raw += covariance[column + i] * unsmoothing[i];
            }
            epoch.set(signal, OWN, epoch.get(signal, UNSEEDED));
            epoch.set(signal, OWN_RAW, raw);
            epoch.set(signal, OWN_VARIANCE, epoch.get(signal, UNSEEDED_VARIANCE));
            if (bds2Bias != null) {
                double shared = covariance[column + bds2Bias.place - fit.first];
                epoch.set(signal, OWN_PER_BDS2_BIAS, shared / INTRA_SYSTEM_BIAS.squared());
            }
        }
        return consistent;
    }

    /** Once after {@link #weigh}: adds the seeds, and says why there is no fix, or null. */
    public NoFix.@Nullable Reason finish(EpochState epoch) {
        double unseeded = epoch.horizontalVariance();
        seeding.apply(epoch);
        if (redundancy(epoch, true) < 0) {
            return NoFix.Reason.TOO_FEW_SATELLITES;
        }
        double information = 0;
        int used = 0;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            information += fit.rows.information(range);
            used += epoch.uses(range) ? 1 : 0;
        }
        double dilution = Math.sqrt(epoch.variance(layout.position) * information / used);
        double seeded = epoch.horizontalVariance();
        return dilution <= WEAKEST_GEOMETRY || (unseeded > 2 * seeded && seeded < LARGEST_SEEDED_VARIANCE)
                ? null
                : NoFix.Reason.WEAK_GEOMETRY;
    }

    /** Satellites in use less the unknowns that they must find. A satellite's further signals add no geometry. */
    int redundancy(EpochState epoch, boolean seeded) {
        Arrays.fill(clockInUse, false);
        int satellites = 0;
        int clocks = 0;
        double last = -1;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            if (epoch.uses(range) && epoch.ranges.get(range, SATELLITE) != last) {
                last = epoch.ranges.get(range, SATELLITE);
                satellites++;
                RangeSignal signal = epoch.ranges.signal(range);
                boolean known = epoch.is(signal, HELD_TO_SEED) || (seeded && epoch.is(signal, SEED_INFORMATION));
                int clock = (known ? layout.reference : signal).index;
                clocks += clockInUse[clock] ? 0 : 1;
                clockInUse[clock] = true;
            }
        }
        return satellites - Math.max(1, clocks) - (positionHeld ? 0 : 3);
    }

    private void begin(EpochState epoch) {
        Arrays.fill(epoch.state, 0);
        for (int round = 0; round <= rounds; round++) {
            fit.write(epoch);
            fit.solve();
        }
    }

    /** Baarda's data snooping: drops the worst standardized residual while the rest can still check each other. */
    private boolean excludeFaults(EpochState epoch) {
        Rows rows = fit.rows;
        double limit = errors.exclusionLimit();
        while (misfit(epoch) > limit * limit) {
            double[] covariance = fit.covariance();
            int worstRange = -1;
            double worst = limit;
            for (int range = 0; range < epoch.ranges.usable(); range++) {
                double left = Math.max(
                        rows.variance(range) - rows.modelVariance(range, covariance, fit.count),
                        1e-3 * rows.variance(range));
                double standardized = epoch.uses(range) ? Math.abs(rows.residual(range)) / Math.sqrt(left) : 0;
                if (standardized > worst) {
                    worst = standardized;
                    worstRange = range;
                }
            }
            if (worstRange < 0 || redundancy(epoch, false) < 2) {
                return worst <= ErrorModel.FAULT;
            }
            rows.exclude(worstRange);
            fit.solve();
        }
        return true;
    }

    /** The weighted sum of squares, which no squared standardized residual exceeds. */
    private double misfit(EpochState epoch) {
        double sum = 0;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            sum += fit.rows.information(range) * fit.rows.residual(range) * fit.rows.residual(range);
        }
        return sum;
    }
}
