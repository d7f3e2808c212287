package org.ggto.model.orbit;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.jspecify.annotations.Nullable;

/** Where the satellites' orbits and clocks come from. Instants are {@link GpsTime#nanoseconds()}. One serves one run. */
public interface SatelliteStates {
    /**
     * The one orbit for all of a satellite's signals; null if there is none. Another object than last time means that
     * the orbit was replaced, and the solver then keeps the step between the two out of the phase changes.
     *
     * @param first the signal that its system's offset belongs to
     * @param second the partner of {@code first} in an ionosphere-free pair
     */
    @Nullable
    Orbit orbit(Satellite satellite, long time, Signal first, @Nullable Signal second);

    /** The first later instant at which the satellite's orbit, health or group delays may differ. */
    long nextChange(Satellite satellite, long time);
}
