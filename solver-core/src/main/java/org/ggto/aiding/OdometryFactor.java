package org.ggto.aiding;

import static org.ggto.input.aiding.Quantity.SPEED;
import static org.ggto.input.aiding.Quantity.YAW_RATE;

import org.ggto.estimation.factor.Factor;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.jspecify.annotations.Nullable;

/** Links two epochs by whichever of the speed and the yaw rate has readings between them. */
final class OdometryFactor implements Factor {
    final @Nullable Wheels wheels;
    final @Nullable Gyroscope gyroscope;
    final @Nullable DeadReckoning reckoning;
    private final Sensors sensors;

    OdometryFactor(Sensors sensors, boolean filters, StateLayout layout) {
        this.sensors = sensors;
        wheels = sensors.has(SPEED) ? new Wheels(sensors.get(SPEED), filters, layout) : null;
        gyroscope = sensors.has(YAW_RATE) ? new Gyroscope(sensors.get(YAW_RATE), layout) : null;
        reckoning = wheels != null && gyroscope != null ? new DeadReckoning(wheels, gyroscope, layout) : null;
    }

    @Override
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        double to = sensors.timeOf(epoch);
        double interval = epoch.ranges.interval();
        double from = to - interval;
        boolean hasSpeed = before != null && sensors.covers(SPEED, from, to);
        boolean hasYawRate = before != null && sensors.covers(YAW_RATE, from, to);
        boolean stands = hasSpeed && sensors.stand(from, to);
        boolean reckons = hasSpeed && hasYawRate && !stands;
        double path = wheels != null && hasSpeed ? wheels.path(from, to) : 0;
        if (reckoning != null) {
            reckoning.addErrors(before, rows);
            if (before != null && hasYawRate && !stands) {
                reckoning.turnHeading(before, epoch, from, to, path, rows);
            } else {
                reckoning.keepHeading(stands ? before : null, rows);
            }
            if (before != null && reckons) {
                reckoning.addMotion(before, epoch, from, to, rows);
            }
        }
        if (wheels != null && !reckons) {
            wheels.addErrors(before, path, rows);
            if (before != null && stands) {
                wheels.addStandstill(before, epoch, interval, rows);
            } else if (before != null && hasSpeed) {
                wheels.addSpeed(before, epoch, from, to, rows);
            }
        }
        if (gyroscope != null) {
            gyroscope.addErrors(before, interval, rows);
            if (hasYawRate && stands) {
                gyroscope.addStandstill(from, to, rows);
            } else if (before != null && hasYawRate && !reckons) {
                gyroscope.addTurn(before, epoch, from, to, rows);
            }
        }
    }
}
