package org.ggto.measurement.tracking;

import java.util.Objects;
import org.ggto.gnss.Physics;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteState;
import org.jspecify.annotations.Nullable;

/** Where a satellite was when it sent the current epoch's signals. All its channels share this. */
public final class SatelliteOrbit {
    public final SatelliteState state = new SatelliteState();

    /** The state by the orbit just replaced: a phase change must have one orbit at both ends. */
    public final SatelliteState replacedState = new SatelliteState();

    public boolean replaced;

    /** How many usable ranges share it at this epoch. */
    public int signals = 1;

    /** The GLONASS frequency channel. */
    public int frequencyChannel;

    /** Metres, as the satellite announces; NaN if it does not. */
    public double accuracy = Double.NaN;

    // What the orbit's methods of these names say.
    public boolean bds2;
    public boolean bds2Bias;
    public boolean beidouGeostationary;

    /** The pseudorange that gave the time of transmission. */
    double placingCode;

    private @Nullable Orbit orbit;
    private long tag = Long.MIN_VALUE;

    /** The orbit that gave the {@link #state}. */
    public Orbit orbit() {
        return Objects.requireNonNull(orbit);
    }

    /** Does nothing if another of the satellite's signals has come first at this time tag. */
    void moveTo(Orbit current, long now, double code) {
        if (now == tag) {
            signals++;
            return;
        }
        tag = now;
        signals = 1;
        placingCode = code;
        replaced = orbit != null && orbit != current;
        if (orbit != null && replaced) {
            atTransmission(orbit, code, replacedState);
        }
        orbit = current;
        frequencyChannel = current.frequencyChannel();
        accuracy = current.accuracy();
        bds2 = current.isBds2();
        bds2Bias = current.hasBds2Bias();
        beidouGeostationary = current.isBeidouGeostationary();
        atTransmission(current, code, state);
    }

    /** The tag less the pseudorange is the satellite's clock reading, whatever the receiver's clock is off by. */
    private void atTransmission(Orbit used, double code, SatelliteState into) {
        used.evaluate(tag, -code / Physics.SPEED_OF_LIGHT, into);
        into.x -= into.velocityX * into.clock;
        into.y -= into.velocityY * into.clock;
        into.z -= into.velocityZ * into.clock;
    }
}
