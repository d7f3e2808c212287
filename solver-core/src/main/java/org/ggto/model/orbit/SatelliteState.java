package org.ggto.model.orbit;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import org.ggto.gnss.Physics;

/** A reusable result of an orbit evaluation, on the Earth-fixed axes of that same instant. SI units. */
public final class SatelliteState {
    public double x;
    public double y;
    public double z;
    public double velocityX;
    public double velocityY;
    public double velocityZ;

    /** The satellite clock minus its own system's time, with relativity and without any group delay. */
    public double clock;

    public double clockDrift;

    /** From an Earth-fixed point. */
    public double distance(double[] point) {
        return Math.sqrt(
                (x - point[0]) * (x - point[0]) + (y - point[1]) * (y - point[1]) + (z - point[2]) * (z - point[2]));
    }

    /** Metres that the clock, and the Earth's turning while the signal travels (IS-GPS-200, 20.3.3.4.3.4), add to a range. */
    public double rotationAndClock(double[] point) {
        return Physics.EARTH_ROTATION_RATE / SPEED_OF_LIGHT * (x * point[1] - y * point[0]) - SPEED_OF_LIGHT * clock;
    }

    /** The same for a range rate. */
    public double rotationAndClockRate(double[] point) {
        return Physics.EARTH_ROTATION_RATE / SPEED_OF_LIGHT * (velocityX * point[1] - velocityY * point[0])
                - SPEED_OF_LIGHT * clockDrift;
    }
}
