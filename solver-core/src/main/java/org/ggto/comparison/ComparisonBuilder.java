package org.ggto.comparison;

import java.util.List;
import java.util.Optional;
import org.ggto.calibration.ReceiverBias;
import org.ggto.fix.MeanUncertainty;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.offset.OffsetTimeline;

/** Collects one system's estimates, fix by fix in time order. */
@Internal
public final class ComparisonBuilder {
    private final OffsetTimeline preferred;
    private final Optional<ReceiverBias> bias;
    private final MeanUncertainty means;
    private final Uncertain removed;
    private final OffsetSeries series;

    /** There is room for {@code capacity} epochs. */
    public ComparisonBuilder(
            OffsetTimeline preferred, Optional<ReceiverBias> bias, MeanUncertainty means, int capacity) {
        this.means = means;
        this.preferred = preferred;
        this.bias = bias;
        removed = bias.isPresent() ? new Uncertain(bias.get().bias(), bias.get().sigma()) : new Uncertain(0, 0);
        series = new OffsetSeries(capacity);
    }

    public void add(GpsTime time, OffsetEstimate estimate) {
        series.add(time, estimate, removed, preferred.compared(OffsetSeries.nominal(time)));
    }

    /** Ends the collection. {@code limit} is in seconds. */
    public OffsetComparison build(
            Constellation system, Constellation reference, List<OffsetTimeline> sources, double limit) {
        return new OffsetComparison(system, reference, series, means, bias, sources, limit);
    }
}
