package org.ggto.estimation.run;

import static org.ggto.estimation.state.BiasFact.HELD_TO_SEED;
import static org.ggto.estimation.state.BiasFact.OWN_PER_BDS2_BIAS;
import static org.ggto.estimation.state.BiasFact.OWN_RAW;
import static org.ggto.estimation.state.BiasFact.OWN_VARIANCE;
import static org.ggto.estimation.state.BiasFact.SEED;
import static org.ggto.estimation.state.BiasFact.SEED_INFORMATION;
import static org.ggto.estimation.state.BiasFact.SEED_REFUTED;
import static org.ggto.estimation.state.BiasFact.UNSEEDED;
import static org.ggto.estimation.state.EpochFact.SURROUNDINGS_KNOWN;
import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.algebra.CholeskySolver;
import org.ggto.estimation.covariance.OffsetEvidence;
import org.ggto.estimation.covariance.Uncertainty;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.fix.MeanUncertainty;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.statistics.Missing;
import org.jspecify.annotations.Nullable;

/** Gives each epoch's offsets: the data's own value where they determine one, and otherwise that and the seed together. */
final class OffsetRecorder {
    /** m². A lone epoch's offset known less well than 50 ns says nothing about a broadcast value. */
    private static final double DETERMINED_ALONE = 15 * 15;

    /** m². A track's errors do not average out from row to row, so its offset must be good to 15 ns, a usual receiver bias. */
    private static final double DETERMINED = 4.5 * 4.5;

    private final StateLayout layout;
    private final @Nullable Unknown bds2Bias;
    private final boolean averages;
    private final Uncertainty uncertainty;
    private final Map<Constellation, OffsetEvidence> evidence = new EnumMap<>(Constellation.class);

    /** By signal: how many satellites the epoch uses, and whether any epoch has used one. */
    private final int[] used;

    private final boolean[] seen;

    OffsetRecorder(Model model, Estimator estimator, Uncertainty uncertainty) {
        layout = model.layout;
        bds2Bias = model.withinSystem(Constellation.BEIDOU);
        this.uncertainty = uncertainty;
        averages = estimator != Estimator.LS;
        used = new int[layout.signals.length];
        seen = new boolean[used.length];
        for (RangeSignal signal : layout.biased) {
            if (signal.definesOffset) {
                evidence.put(signal.system, new OffsetEvidence());
            }
        }
    }

    List<OffsetEstimate> of(EpochState epoch, long time) {
        Arrays.fill(used, 0);
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            used[epoch.ranges.signal(range).index] += epoch.uses(range) ? 1 : 0;
        }
        List<OffsetEstimate> offsets = new ArrayList<>(evidence.size());
        for (RangeSignal signal : layout.biased) {
            seen[signal.index] = used[signal.index] > 0 || (averages && seen[signal.index]);
            if (signal.definesOffset && seen[signal.index]) {
                add(epoch, signal, time, offsets);
            }
        }
        return Collections.unmodifiableList(offsets);
    }

    Map<Constellation, MeanUncertainty> finish() {
        for (OffsetEvidence ofSystem : evidence.values()) {
            ofSystem.finish();
        }
        return Collections.unmodifiableMap(evidence);
    }

    /** An epoch without BDS-3 cannot tell BeiDou's time from the BDS-2 bias, so a track lends it that one. */
    private double unfiltered(EpochState epoch, RangeSignal signal) {
        double lent = averages && bds2Bias != null ? epoch.value(bds2Bias, 0) : 0;
        return epoch.get(signal, OWN_VARIANCE) < DETERMINED_ALONE
                ? epoch.get(signal, OWN_RAW) + lent * epoch.get(signal, OWN_PER_BDS2_BIAS)
                : Double.NaN;
    }

    /** Whether the offset contradicts its seed under a sky that is not known to be open. */
    private static boolean mayBeReflected(EpochState epoch, RangeSignal signal, double variance) {
        double fromSeed = epoch.get(signal, UNSEEDED) - epoch.get(signal, SEED);
        return epoch.is(signal, SEED_REFUTED)
                ? !epoch.is(SURROUNDINGS_KNOWN)
                : ErrorModel.isSignificant(fromSeed * fromSeed, variance + 1 / epoch.get(signal, SEED_INFORMATION));
    }

    private void add(EpochState epoch, RangeSignal signal, long time, List<OffsetEstimate> offsets) {
        boolean held = epoch.is(signal, HELD_TO_SEED);
        double bias = epoch.get(signal, held ? SEED : UNSEEDED);
        double variance = held ? 0 : uncertainty.biasVariance(epoch, signal);
        boolean determined = !held
                && (used[signal.index] >= 3 || !mayBeReflected(epoch, signal, variance))
                && used[signal.index] > 0
                && used[layout.reference.index] > 0
                && uncertainty.isMeasured(signal)
                && variance < (averages ? DETERMINED : DETERMINED_ALONE);
        variance += held ? 0 : uncertainty.disagreementVariance(signal);
        if (determined) {
            uncertainty.addTo(Objects.requireNonNull(evidence.get(signal.system)), signal, time);
        } else if (!held) {
            double seedShare = variance * epoch.get(signal, SEED_INFORMATION);
            bias = (bias + seedShare * epoch.get(signal, SEED)) / (1 + seedShare);
            variance /= 1 + seedShare;
        }
        // Without a seed, a track gives an offset only once it is nearly determined.
        boolean worthGiving = (averages && !epoch.is(signal, SEED_INFORMATION))
                ? variance < 2 * DETERMINED
                : variance < CholeskySolver.UNMEASURED;
        if (determined || worthGiving) {
            double raw = held ? Double.NaN : unfiltered(epoch, signal);
            offsets.add(new OffsetEstimate(
                    signal.system,
                    0 - bias / SPEED_OF_LIGHT,
                    Math.sqrt(variance) / SPEED_OF_LIGHT,
                    used[signal.index],
                    determined,
                    Missing.ifNaN(-raw / SPEED_OF_LIGHT)));
        }
    }
}
