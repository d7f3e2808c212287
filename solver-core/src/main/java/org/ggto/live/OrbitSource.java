package org.ggto.live;

import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;

/** The caller's own orbits and clocks, in place of the broadcast ones. */
@FunctionalInterface
public interface OrbitSource {
    /**
     * A satellite's state at or within half a second of an instant, from where the solver extrapolates. So one state
     * for each epoch and satellite will do. Empty leaves the satellite out.
     */
    Optional<OrbitState> at(Satellite satellite, GpsTime time);
}
