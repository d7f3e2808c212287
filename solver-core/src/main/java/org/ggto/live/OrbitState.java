package org.ggto.live;

import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;

/**
 * A satellite's antenna and clock at one instant.
 *
 * @param time the instant
 * @param position on the Earth-fixed axes of that instant; the solver allows for the Earth's turning as the signal travels
 * @param velocity on the same axes
 * @param clock the satellite's clock minus its system's time in seconds, with the periodic effect of relativity
 * @param clockDrift seconds a second
 */
public record OrbitState(GpsTime time, Ecef position, Ecef velocity, double clock, double clockDrift) {
    /** Refuses what no navigation satellite can have, such as kilometres for metres, or metres for seconds. */
    public OrbitState {
        if (!(position.norm() > 1e7 && position.norm() < 6e7 && velocity.norm() < 1e4)) {
            throw new IllegalArgumentException("no navigation satellite is " + position.norm()
                    + " m from the Earth's centre and moves at " + velocity.norm() + " m/s");
        }
        if (!(Math.abs(clock) < 0.1 && Math.abs(clockDrift) < 1e-6)) {
            throw new IllegalArgumentException(
                    "no satellite's clock is " + clock + " s off and drifts by " + clockDrift + " s a second");
        }
    }
}
