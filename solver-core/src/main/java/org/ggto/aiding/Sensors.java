package org.ggto.aiding;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.ggto.estimation.state.EpochState;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Physics;
import org.ggto.input.aiding.AidingTable;
import org.ggto.input.aiding.Quantity;
import org.ggto.measurement.model.LinearEpoch;

/** The sensors that one run uses, on a time axis of seconds since the table's first row. */
final class Sensors {
    /** Seconds for which the speed must read zero on either side, since a wheel that creeps reads zero too. */
    private static final double SETTLING = 0.5;

    /** Metres a second that no noise of a standing sensor exceeds. */
    private static final double LARGEST_NOISE = 0.15;

    final GpsTime origin;
    final Map<Quantity, Series> inUse = new EnumMap<>(Quantity.class);

    Sensors(AidingTable table) {
        origin = table.first();
        table.readings()
                .forEach((quantity, readings) -> inUse.put(
                        quantity, new Series(readings, origin, quantity == Quantity.HEIGHT ? SensorNoise.HEIGHT : 0)));
    }

    boolean has(Quantity quantity) {
        return inUse.containsKey(quantity);
    }

    Series get(Quantity quantity) {
        return Objects.requireNonNull(inUse.get(quantity));
    }

    boolean covers(Quantity quantity, double from, double to) {
        return has(quantity) && get(quantity).covers(from, to);
    }

    /** Whether the speed or the yaw rate tells of the motion. */
    boolean followMotion(double from, double to) {
        return covers(Quantity.SPEED, from, to) || covers(Quantity.YAW_RATE, from, to);
    }

    /** Whether the speed reads zero throughout, or nothing but its noise. */
    boolean stand(double from, double to) {
        if (!covers(Quantity.SPEED, from, to)) {
            return false;
        }
        Series speed = get(Quantity.SPEED);
        double noise = Math.min(2 * Math.sqrt(speed.variance(to)), LARGEST_NOISE);
        return speed.meanSquare(from - SETTLING, to + SETTLING) <= noise * noise + 1e-6
                && Math.abs(speed.mean(from, to)) <= noise + 1e-3;
    }

    /** When an epoch was measured: its tag less the receiver's clock. */
    double timeOf(EpochState epoch) {
        double clock = epoch.ranges.get(LinearEpoch.Common.CLOCK) / Physics.SPEED_OF_LIGHT;
        return new GpsTime(epoch.ranges.tag()).secondsSince(origin) - clock;
    }
}
