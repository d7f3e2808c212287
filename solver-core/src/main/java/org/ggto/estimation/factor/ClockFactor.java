package org.ggto.estimation.factor;

import static org.ggto.measurement.noise.NoiseParameter.CLOCK_WALK;
import static org.ggto.measurement.noise.NoiseParameter.DRIFT_WALK;

import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Unknown;
import org.ggto.measurement.model.LinearEpoch;
import org.jspecify.annotations.Nullable;

/** The receiver's clock runs on with its drift, as a crystal does, apart from the jumps that were seen. */
final class ClockFactor implements Factor {
    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        if (before == null) {
            return;
        }
        Unknown clock = epoch.layout.clock;
        Unknown drift = epoch.layout.drift;
        LinearEpoch ranges = epoch.ranges;
        double interval = ranges.interval();
        double slack = ranges.get(LinearEpoch.Common.CLOCK_SLACK);
        double takenOut = ranges.get(LinearEpoch.Common.CLOCK) - before.ranges.get(LinearEpoch.Common.CLOCK);
        rows.earlier(drift, 0, -interval / 2)
                .earlier(clock, 0, -1)
                .term(drift, 0, -interval / 2)
                .term(clock, 0, 1);
        rows.add(
                ranges.get(LinearEpoch.Common.CLOCK_JUMP) - takenOut,
                CLOCK_WALK.value * interval + DRIFT_WALK.value * interval * interval * interval / 12 + slack);
        rows.earlier(drift, 0, -1)
                .term(drift, 0, 1)
                .add(0, DRIFT_WALK.value * interval + slack / (interval * interval));
    }
}
