package org.ggto.extension.solving;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Unknown;
import org.ggto.extension.Estimate;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.measurement.model.LinearEpoch;

/** Shows an epoch to a caller's factor, notes which unknowns that reads, and can move one of them by a trial step. */
final class TrialEstimate implements Estimate {
    /** One number of the state. */
    record Component(Unknown key, int index) {}

    private final EpochState epoch;
    private final Unknown own;
    private final double[] state;
    private final Set<Component> read = new LinkedHashSet<>();

    TrialEstimate(EpochState epoch, Unknown own) {
        this.epoch = epoch;
        this.own = own;
        state = epoch.state.clone();
    }

    /** What has been read so far. The residuals depend on nothing else. */
    List<Component> read() {
        return List.copyOf(read);
    }

    /** Sets a component so far from its estimate. */
    void move(Component component, double step) {
        state[component.key.place + component.index] = epoch.value(component.key, component.index) + step;
    }

    @Override
    public GpsTime tag() {
        return new GpsTime(epoch.ranges.tag());
    }

    @Override
    public Ecef position() {
        double[] origin = epoch.ranges.origin;
        Unknown key = epoch.layout.position;
        return new Ecef(origin[0] + value(key, 0), origin[1] + value(key, 1), origin[2] + value(key, 2));
    }

    @Override
    public Ecef velocity() {
        Unknown key = epoch.layout.velocity;
        return new Ecef(value(key, 0), value(key, 1), value(key, 2));
    }

    @Override
    public double clock() {
        return (epoch.ranges.get(LinearEpoch.Common.CLOCK) + value(epoch.layout.clock, 0)) / SPEED_OF_LIGHT;
    }

    @Override
    public double clockDrift() {
        return value(epoch.layout.drift, 0) / SPEED_OF_LIGHT;
    }

    @Override
    public double unknown(int index) {
        if (index < 0 || index >= own.size) {
            throw new IllegalArgumentException(
                    "the factor asks for its unknown " + index + ", but has declared " + own.size);
        }
        return value(own, index);
    }

    private double value(Unknown key, int index) {
        read.add(new Component(key, index));
        return state[key.place + index];
    }
}
