package org.ggto.live;

import java.util.Optional;
import org.ggto.gnss.Band;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.model.orbit.SignalHealth;
import org.jspecify.annotations.Nullable;

/**
 * A caller's orbits and clocks. Where there is an ephemeris too, that tells what they lack: the satellite's health, its
 * group delays and a GLONASS satellite's frequency.
 */
final class SuppliedStates implements SatelliteStates {
    /** Seconds that a signal usually travels. */
    private static final double TRAVEL = 0.075;

    /** Seconds over which a state is extrapolated in a straight line. A satellite then strays by 8 cm at most. */
    private static final double REACH = 0.5;

    private final OrbitSource source;
    private final SatelliteStates broadcastStates;
    private final @Nullable SuppliedOrbit[] orbits = new SuppliedOrbit[Satellite.COUNT];

    SuppliedStates(OrbitSource source, SatelliteStates broadcastStates) {
        this.source = source;
        this.broadcastStates = broadcastStates;
    }

    /** The state at about the time when the signals of an epoch were sent. */
    static Optional<OrbitState> near(OrbitSource source, Satellite satellite, long tag) {
        return source.at(satellite, new GpsTime(tag).plusSeconds(-TRAVEL));
    }

    @Override
    public @Nullable Orbit orbit(Satellite satellite, long time, Signal first, @Nullable Signal second) {
        OrbitState state = near(source, satellite, time).orElse(null);
        if (state == null) {
            return null;
        }
        SuppliedOrbit orbit = orbits[satellite.index()];
        if (orbit == null) {
            orbit = new SuppliedOrbit(satellite, state);
            orbits[satellite.index()] = orbit;
        }
        orbit.near = state;
        orbit.broadcast = broadcastStates.orbit(satellite, time, first, second);
        return orbit;
    }

    @Override
    public long nextChange(Satellite satellite, long time) {
        return time + 1;
    }

    private final class SuppliedOrbit implements Orbit {
        private final Satellite satellite;
        private OrbitState near;
        private @Nullable Orbit broadcast;

        SuppliedOrbit(Satellite satellite, OrbitState near) {
            this.satellite = satellite;
            this.near = near;
        }

        @Override
        public void evaluate(long time, double seconds, SatelliteState into) {
            GpsTime tag = new GpsTime(time);
            OrbitState state = source.at(satellite, tag.plusSeconds(seconds)).orElse(near);
            double ahead = tag.secondsSince(state.time()) + seconds;
            if (Math.abs(ahead) > REACH) {
                throw new IllegalArgumentException("the orbit source was asked for " + satellite + " at "
                        + tag.plusSeconds(seconds) + ", and gave its state at " + state.time());
            }
            into.velocityX = state.velocity().x();
            into.velocityY = state.velocity().y();
            into.velocityZ = state.velocity().z();
            into.x = state.position().x() + ahead * into.velocityX;
            into.y = state.position().y() + ahead * into.velocityY;
            into.z = state.position().z() + ahead * into.velocityZ;
            into.clockDrift = state.clockDrift();
            into.clock = state.clock() + ahead * into.clockDrift;
        }

        @Override
        public int frequencyChannel() {
            return broadcast == null ? 0 : broadcast.frequencyChannel();
        }

        @Override
        public SignalHealth health(Signal signal, long time) {
            return broadcast == null ? SignalHealth.HEALTHY : broadcast.health(signal, time);
        }

        @Override
        public boolean isBds2() {
            return broadcast != null && broadcast.isBds2();
        }

        @Override
        public boolean hasBds2Bias() {
            return broadcast != null && broadcast.hasBds2Bias();
        }

        @Override
        public boolean isBeidouGeostationary() {
            return broadcast != null && broadcast.isBeidouGeostationary();
        }

        /** Against the ionosphere-free pair that the IGS refers each system's clocks to. */
        @Override
        public double groupDelay(Signal signal, long time) {
            return switch (satellite.system()) {
                case GPS, QZSS -> delay(signal, time);
                case GALILEO -> delay(signal, time) - pairDelay(Band.E1, Band.E5A, time);
                case BEIDOU -> delay(signal, time) - pairDelay(Band.B1I, Band.B3I, time);
                case GLONASS -> delay(signal, time) - pairDelay(Band.G1, Band.G2, time);
            };
        }

        private double pairDelay(Band upper, Band lower, long time) {
            double ratio = Math.pow(upper.frequency(0) / lower.frequency(0), 2);
            return (ratio * delay(new Signal(upper, 'X'), time) - delay(new Signal(lower, 'X'), time)) / (ratio - 1);
        }

        private double delay(Signal signal, long time) {
            return broadcast == null ? 0 : broadcast.groupDelay(signal, time);
        }
    }
}
