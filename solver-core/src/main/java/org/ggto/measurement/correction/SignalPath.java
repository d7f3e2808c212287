package org.ggto.measurement.correction;

import org.ggto.measurement.tracking.Angles;

/** A reusable buffer for one signal's direction, and for what the corrections expect of it. Metres and seconds. */
public final class SignalPath {
    /** The unit vector towards the satellite, on the local axes. */
    public double east;

    public double north;
    public double up;

    /** What the corrections together add to the pseudorange, the phase and the range rate. */
    public double code;

    public double phase;
    public double rate;

    /** The atmosphere's parts of {@link #code}. */
    public double troposphere;

    public double ionosphere;

    /** The variance of the errors of orbit, clock and atmosphere that remain, which the satellite's signals share. */
    public double sharedVariance;

    /** What one standard deviation of the ionosphere's level adds to the range, and one of its tilt along the path. */
    public double ionosphereLevel;

    public double ionosphereTilt;

    /** The share of its weight that the user leaves the pseudorange, and the standard deviation they state, or zero. */
    public double trust;

    public double statedSigma;

    /** Starts a path without corrections, of a satellite whose orbit and clock have this variance. */
    public void begin(double east, double north, double up, double satelliteVariance) {
        this.east = east;
        this.north = north;
        this.up = up;
        sharedVariance = satelliteVariance;
        trust = 1;
        statedSigma = code = phase = rate = troposphere = ionosphere = ionosphereLevel = ionosphereTilt = 0;
    }

    public double azimuth() {
        return Angles.azimuth(east, north);
    }

    public double elevation() {
        return Angles.asin(up);
    }
}
