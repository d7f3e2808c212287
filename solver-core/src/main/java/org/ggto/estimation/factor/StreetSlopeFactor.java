package org.ggto.estimation.factor;

import static org.ggto.measurement.noise.NoiseParameter.SLOPE_TIME;
import static org.ggto.measurement.noise.NoiseParameter.STREET_LOSS_WIDTH;
import static org.ggto.measurement.noise.NoiseParameter.STREET_SLOPE;
import static org.ggto.measurement.noise.NoiseParameter.SWAY;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * Streets are mostly level, so a vehicle among buildings climbs by a small share of its speed. That steadies a height
 * which reflections pull at. The variance grows with the climb, as under Cauchy's loss, which lets a real hill through.
 */
final class StreetSlopeFactor implements Factor {
    private final ErrorModel errors;

    StreetSlopeFactor(ErrorModel errors) {
        this.errors = errors;
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        double share = errors.amongBuildings() * Math.min(1, epoch.ranges.interval() / SLOPE_TIME.value);
        if (before == null || share == 0) {
            return;
        }
        double[] up = epoch.ranges.up;
        Unknown velocity = epoch.layout.velocity;
        double climb =
                up[0] * epoch.value(velocity, 0) + up[1] * epoch.value(velocity, 1) + up[2] * epoch.value(velocity, 2);
        double sigma = 2 * SWAY.value + STREET_SLOPE.value * epoch.length(velocity);
        rows.terms(velocity, up[0], up[1], up[2])
                .add(0, sigma * sigma + climb * climb / STREET_LOSS_WIDTH.squared(), share);
    }
}
