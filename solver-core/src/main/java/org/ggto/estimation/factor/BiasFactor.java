package org.ggto.estimation.factor;

import static org.ggto.estimation.state.BiasFact.FOUND;
import static org.ggto.estimation.state.BiasFact.HELD_TO_SEED;
import static org.ggto.estimation.state.BiasFact.JUMPED;
import static org.ggto.estimation.state.BiasFact.SEED;
import static org.ggto.measurement.model.RangeColumn.INTRA_SYSTEM_SHARE;
import static org.ggto.measurement.noise.NoiseParameter.BIAS_WALK;
import static org.ggto.measurement.noise.NoiseParameter.INTRA_SYSTEM_BIAS;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.model.RangeColumn;
import org.ggto.measurement.tracking.RangeSignal;
import org.jspecify.annotations.Nullable;

/** The biases are random walks, unless they are held to their seeds. Those within a system start near zero. */
final class BiasFactor implements Factor {
    /** By system: for GLONASS a slope over the frequency channels, for BeiDou its second generation less its third. */
    final @Nullable Unknown[] withinSystem = new Unknown[Constellation.ALL.size()];

    private final @Nullable Unknown[] biasOfSignal;
    private final @Nullable Unknown[] withinOfSignal;
    private final ErrorModel errors;

    BiasFactor(StateLayout layout, ErrorModel errors) {
        this.errors = errors;
        biasOfSignal = new Unknown[layout.signals.length];
        withinOfSignal = new Unknown[biasOfSignal.length];
        for (RangeSignal signal : layout.signals) {
            if (signal.definesOffset
                    && (signal.system == Constellation.BEIDOU || signal.system == Constellation.GLONASS)) {
                withinSystem[signal.system.ordinal()] = layout.add(1);
            }
            biasOfSignal[signal.index] = signal == layout.reference ? null : layout.bias(signal);
            withinOfSignal[signal.index] = withinSystem[signal.system.ordinal()];
        }
    }

    /** Adds the terms by which the biases enter a range. */
    void addTerms(EpochState epoch, int range, Rows rows) {
        int signal = (int) epoch.ranges.get(range, RangeColumn.SIGNAL);
        Unknown bias = biasOfSignal[signal];
        if (bias != null) {
            rows.term(bias, 0, 1);
        }
        Unknown within = withinOfSignal[signal];
        if (within != null && epoch.ranges.get(range, INTRA_SYSTEM_SHARE) != 0) {
            rows.term(within, 0, epoch.ranges.get(range, INTRA_SYSTEM_SHARE));
        }
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        double walk = BIAS_WALK.value * epoch.ranges.interval();
        for (Unknown within : withinSystem) {
            if (within != null && before == null) {
                rows.term(within, 0, 1).add(0, INTRA_SYSTEM_BIAS.squared(), errors.priorShare());
            } else if (within != null) {
                rows.earlier(within, 0, -1).term(within, 0, 1).add(0, walk);
            }
        }
        for (RangeSignal signal : epoch.layout.biased) {
            Unknown bias = epoch.layout.bias(signal);
            if (epoch.is(signal, HELD_TO_SEED)) {
                rows.term(bias, 0, 1).add(epoch.get(signal, SEED), Rows.HELD);
            } else if (before != null
                    && !before.is(signal, HELD_TO_SEED)
                    && !epoch.is(signal, JUMPED)
                    && !epoch.is(signal, FOUND)) {
                rows.earlier(bias, 0, -1).term(bias, 0, 1).add(0, walk);
            }
        }
    }
}
