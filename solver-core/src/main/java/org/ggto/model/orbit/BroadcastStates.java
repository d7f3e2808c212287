package org.ggto.model.orbit;

import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.jspecify.annotations.Nullable;

/** The satellites' states by their broadcast ephemerides. */
public final class BroadcastStates implements SatelliteStates {
    private final Ephemerides ephemerides;
    private final BeidouSky beidou;
    private final OrbitEvaluator evaluator = new OrbitEvaluator();
    private final @Nullable BroadcastOrbit[] current = new BroadcastOrbit[Satellite.COUNT];

    public BroadcastStates(Ephemerides ephemerides, BeidouSky beidou) {
        this.beidou = beidou;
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
        private final boolean bds2;

        BroadcastOrbit(Ephemeris ephemeris) {
            this.ephemeris = ephemeris;
            bds2 = ephemerides.isBds2(ephemeris) && !beidou.modern().contains(ephemeris.satellite());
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
        public boolean isBds2() {
            return bds2;
        }

        @Override
        public boolean hasBds2Bias() {
            return bds2 && !beidou.bds2Only();
        }

        @Override
        public boolean isBeidouGeostationary() {
            return ephemeris.isBeidouGeostationary();
        }

        @Override
        public double caDelay(Signal signal, long time) {
            return ephemerides.caDelay(ephemeris, signal, time);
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
            return Double.isNaN(ephemerides.groupDelay(ephemeris, signal, time)) ? GroupDelays.doubt(signal) : 0;
        }
    }
}
