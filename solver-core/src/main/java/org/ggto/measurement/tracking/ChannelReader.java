package org.ggto.measurement.tracking;

import org.ggto.fix.Verdict;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.observation.Epoch;

/** Turns the observations of one signal into metres, and says whether they can be used. */
final class ChannelReader {
    /** Metres a second, with room for 30 ppm of oscillator error. */
    private static final double FASTEST_RATE = 1.2e4;

    /** Old receivers write a strength on a scale of their own, mostly from 1 to 9 as in RINEX 2. */
    private static final double FAINTEST_OF_ANY_SCALE = 10;
    /** No such scale reaches this, and every receiver that writes dB-Hz does. */
    private static final double SURELY_DECIBELS = 20;
    /** dB-Hz: 15 more than the strongest signals that the interface documents allow give a good antenna. */
    private static final double STRONGEST = 70;

    private final SatelliteStates states;
    private final MeasurementSettings settings;

    private final double[] dopplerSigns = new double[Constellation.ALL.size()];
    private final boolean[] excluded = new boolean[Satellite.COUNT];
    private final Diagnostics diagnostics;
    private final boolean[] millisecondsTold = new boolean[Constellation.ALL.size()];
    private boolean decibels;

    ChannelReader(SignalPlan plan, MeasurementSettings settings, SatelliteStates states, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.states = states;
        this.settings = settings;
        for (Constellation system : plan.signals().keySet()) {
            dopplerSigns[system.ordinal()] = plan.reversedDopplers().contains(system) ? 1 : -1;
        }
        for (Satellite satellite : settings.excluded()) {
            excluded[satellite.index()] = true;
        }
    }

    /** Fills the channel, and says whether its pseudorange can be used. {@code first} is its system's first signal. */
    Verdict read(Epoch epoch, int row, RangeSignal first, Channel channel) {
        RangeSignal signal = channel.signal;
        double strength = epoch.value(row, signal.column + SystemSignals.STRENGTH);
        channel.cn0 = isDecibels(strength) ? strength : Double.NaN;
        if (excluded[channel.satellite.index()]) {
            return Verdict.EXCLUDED;
        }
        channel.broadcast.moveTo(epoch.time(), states, first, channel);
        Orbit orbit = channel.broadcast.orbit;
        if (orbit == null || channel.broadcast.verdict != Verdict.USED) {
            return channel.broadcast.verdict;
        }
        readFirst(epoch, row, channel);
        if (signal.isIonosphereFree()) {
            combine(epoch, row, channel);
        }
        if (!Channel.isPossibleRange(channel.code)) {
            return Verdict.MISSING_SIGNAL;
        }
        if (channel.cn0 < settings.cn0Mask()) {
            return Verdict.BELOW_CN0_MASK;
        }
        channel.orbit.moveTo(orbit, epoch.time(), channel.code);
        channel.placingExcess = channel.orbit.placingCode - channel.code;
        return Verdict.USED;
    }

    private void readFirst(Epoch epoch, int row, Channel channel) {
        int column = channel.signal.column;
        double wavelength = channel.broadcast.wavelength;
        double rate = dopplerSigns[channel.satellite.system().ordinal()]
                * wavelength
                * epoch.value(row, column + SystemSignals.DOPPLER);
        channel.code = epoch.value(row, column + SystemSignals.CODE);
        channel.phase = wavelength * epoch.value(row, column + SystemSignals.PHASE);
        channel.rate = Math.abs(rate) < FASTEST_RATE ? rate : Double.NaN;
        int lock = epoch.lossOfLock(row, column + SystemSignals.PHASE);
        if (channel.signal.isIonosphereFree()) {
            lock |= epoch.lossOfLock(row, column + SystemSignals.COLUMNS + SystemSignals.PHASE);
        }
        boolean halfCycle = (lock & Epoch.HALF_CYCLE_UNKNOWN) != 0;
        channel.lockLost = (lock & Epoch.LOST_LOCK) != 0 || halfCycle != channel.halfCycle || epoch.powerFailed();
        channel.halfCycle = halfCycle;
    }

    /** The ionosphere-free combination, of codes and phases alike. */
    private void combine(Epoch epoch, int row, Channel channel) {
        int column = channel.signal.column + SystemSignals.COLUMNS;
        double factor = channel.broadcast.pairFactor;
        channel.geometryFree =
                channel.phase - channel.broadcast.secondWavelength * epoch.value(row, column + SystemSignals.PHASE);
        channel.phase += factor * channel.geometryFree;
        channel.code +=
                factor * withoutMilliseconds(channel.code - epoch.value(row, column + SystemSignals.CODE), channel);
    }

    /** Whole milliseconds between a pair's two pseudoranges would no longer be whole, or be found, once combined. */
    private double withoutMilliseconds(double difference, Channel channel) {
        if (!(Math.abs(difference) > Physics.LIGHT_MILLISECOND - Channel.MILLISECOND_TOLERANCE)) {
            return difference;
        }
        long whole = Math.round(difference / Physics.LIGHT_MILLISECOND);
        double rest = difference - whole * Physics.LIGHT_MILLISECOND;
        if (Math.abs(rest) > Channel.MILLISECOND_TOLERANCE) {
            return difference;
        }
        Constellation system = channel.satellite.system();
        if (!millisecondsTold[system.ordinal()]) {
            millisecondsTold[system.ordinal()] = true;
            diagnostics.warn("the two pseudoranges of " + system.displayName() + " " + channel.signal.codes + " are "
                    + Math.abs(whole) + " ms apart, first on " + channel.satellite
                    + ". Whole milliseconds are a fault of the receiver or the converter, so they are taken out");
        }
        return rest;
    }

    private boolean isDecibels(double strength) {
        decibels |= strength >= SURELY_DECIBELS && strength <= STRONGEST;
        return strength <= STRONGEST && (strength >= FAINTEST_OF_ANY_SCALE || (decibels && strength > 0));
    }
}
