package org.ggto.aiding;

import org.ggto.estimation.factor.Factor;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.input.aiding.Quantity;
import org.jspecify.annotations.Nullable;

/** The heights that were read since the epoch before, above the ellipsoid or else above a level that is estimated. */
final class HeightFactor implements Factor {
    /** Metres: the geoid's greatest height, and what a barometer's level wanders by in the root of a second. */
    private static final double LEVEL = 100;

    private static final double LEVEL_WALK = 0.02;

    /** Seconds by which a reading may follow its epoch, and by which it may be older for the climb to bring it there. */
    private static final double MARGIN = 0.02;

    private static final double OLDEST = 2;

    private final Sensors sensors;
    private final Series heights;
    private final double offset;
    private final Unknown level;

    /** An {@code offset} other than zero is about what the readings exceed the ellipsoidal height by. */
    HeightFactor(Sensors sensors, double offset, StateLayout layout) {
        this.sensors = sensors;
        this.offset = offset;
        heights = sensors.get(Quantity.HEIGHT);
        level = layout.add(offset == 0 ? 0 : 1);
    }

    boolean hasReadings(EpochState epoch) {
        return end(epoch) > first(epoch);
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        double interval = epoch.ranges.interval();
        RandomWalk.add(rows, before, level, offset, LEVEL, LEVEL_WALK * LEVEL_WALK * interval);
        double weights = 0;
        double height = 0;
        double time = 0;
        int first = first(epoch);
        int end = end(epoch);
        for (int at = first; at < end; at++) {
            double weight = 1 / heights.varianceOf(at);
            weights += weight;
            height += weight * heights.value(at);
            time += weight * heights.time(at);
        }
        if (end == first) {
            return;
        }
        LevelPlane antenna = new LevelPlane(epoch);
        double age = before == null ? 0 : sensors.timeOf(epoch) - time / weights;
        double modelled = antenna.height() - age * antenna.climb(epoch);
        antenna.upwardTerms(rows, epoch.layout.velocity, -age);
        antenna.upwardTerms(rows, epoch.layout.position, 1);
        if (level.size > 0) {
            rows.term(level, 0, 1);
            modelled += epoch.value(level, 0);
        }
        double repeats = Math.max(1, SensorNoise.LASTS / Math.max(interval, heights.spacing));
        rows.addResidual(height / weights - modelled, Math.max(Rows.HELD, repeats * (end - first) / weights));
    }

    private int first(EpochState epoch) {
        return heights.countUntil(sensors.timeOf(epoch) + MARGIN - Math.min(OLDEST, epoch.ranges.interval()));
    }

    private int end(EpochState epoch) {
        return heights.countUntil(sensors.timeOf(epoch) + MARGIN);
    }
}
