package org.ggto.model.orbit;

import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.jspecify.annotations.Nullable;

/** The satellites' states by their broadcast ephemerides. */
public final class BroadcastStates implements SatelliteStates {
    private final Ephemerides ephemerides;
    private final OrbitEvaluator evaluator = new OrbitEvaluator();
    private final @Nullable BroadcastOrbit[] current = new BroadcastOrbit[Satellite.COUNT];

    public BroadcastStates(Ephemerides ephemerides) {
        this.ephemerides = ephemerides;
    }

    @Override
    public @Nullable Orbit orbit(Satellite satellite, long time, Signal first, @Nullable Signal second) {
        Ephemeris ephemeris = ephemerides.select(satellite, time, first, second);
        BroadcastOrbit orbit = current[satellite.index()];
        if (orbit == null || orbit.ephemeris != ephemeris) {
            orbit = ephemeris == null ? null : new BroadcastOrbit(ephemeris);
            current[satellite.index()] = orbit;
        }
        return orbit;
    }

    @Override
    public long nextChange(Satellite satellite, long time) {
        return ephemerides.nextChange(satellite, time);
    }

    private final class BroadcastOrbit implements Orbit {
        final Ephemeris ephemeris;

        BroadcastOrbit(Ephemeris ephemeris) {
            this.ephemeris = ephemeris;
        }

        @Override
        public void evaluate(long time, double seconds, SatelliteState into) {
            evaluator.evaluate(ephemeris, time, seconds, into);
        }

        @Override
        public int frequencyChannel() {
            return ephemeris.channel();
        }

        @Override
        public double accuracy() {
            return ephemeris.accuracy();
        }

        @Override
        public SignalHealth health(Signal signal, long time) {
            return ephemerides.health(ephemeris, signal, time);
        }

        @Override
        public double groupDelay(Signal signal, long time) {
            double delay = ephemerides.groupDelay(ephemeris, signal, time);
            return Double.isNaN(delay) ? ephemerides.likelyGroupDelay(ephemeris, signal) : delay;
        }

        @Override
        public double groupDelaySigma(Signal signal, long time) {
            return Double.isNaN(ephemerides.groupDelay(ephemeris, signal, time))
                    ? ephemerides.likelyGroupDelaySigma(signal)
                    : 0;
        }
    }
}
