package org.ggto.measurement.tracking;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import org.ggto.fix.Verdict;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Signal;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.model.orbit.SignalHealth;
import org.jspecify.annotations.Nullable;

/** What the satellites' states say of one channel. It is kept until they announce a change. */
final class SignalBroadcast {
    /** The one orbit and clock for all signals of the satellite. */
    @Nullable
    Orbit orbit;

    /** Why the signal may not be used, or {@link Verdict#USED}. */
    Verdict verdict = Verdict.NO_EPHEMERIS;

    /** Metres, of the first signal and of its partner in a pair. */
    double wavelength;

    double secondWavelength;

    /** How much of the first signal less the second makes a pair free of the ionosphere (IS-GPS-200, 20.3.3.3.3.3). */
    double pairFactor;

    private long until = Long.MIN_VALUE;

    /**
     * Moves on to a later time, and keeps the channel's delays and factors up to date.
     *
     * @param first the first signal of the satellite's system, which chooses the orbit
     */
    void moveTo(long time, SatelliteStates states, RangeSignal first, Channel channel) {
        if (time < until) {
            return;
        }
        until = states.nextChange(channel.satellite, time);
        Orbit used = states.orbit(channel.satellite, time, first.first, first.second);
        orbit = used;
        if (used == null) {
            verdict = Verdict.NO_EPHEMERIS;
            return;
        }
        Signal high = channel.signal.first;
        Signal low = channel.signal.second;
        double frequency = high.band().frequency(used.frequencyChannel());
        verdict = verdict(used.health(high, time));
        wavelength = SPEED_OF_LIGHT / frequency;
        channel.groupDelayVariance = 0;
        channel.groupDelay = groupDelay(used, high, time, channel);
        channel.caDelay = SPEED_OF_LIGHT * used.caDelay(high, time);
        channel.ionosphereFactor = Physics.L1_FREQUENCY * Physics.L1_FREQUENCY / (frequency * frequency);
        if (low == null) {
            return;
        }
        double second = low.band().frequency(used.frequencyChannel());
        verdict = verdict == Verdict.USED ? verdict(used.health(low, time)) : verdict;
        secondWavelength = SPEED_OF_LIGHT / second;
        pairFactor = second * second / (frequency * frequency - second * second);
        channel.groupDelay += pairFactor * (channel.groupDelay - groupDelay(used, low, time, channel));
        channel.caDelay += pairFactor * (channel.caDelay - SPEED_OF_LIGHT * used.caDelay(low, time));
        channel.ionosphereFactor = 0;
        channel.amplification = (1 + pairFactor) * (1 + pairFactor) + pairFactor * pairFactor;
        channel.groupDelayVariance *= channel.amplification;
    }

    private static Verdict verdict(SignalHealth health) {
        return health == SignalHealth.HEALTHY
                ? Verdict.USED
                : health == SignalHealth.UNHEALTHY ? Verdict.UNHEALTHY : Verdict.NO_ACCURACY_PREDICTION;
    }

    private static double groupDelay(Orbit used, Signal signal, long time, Channel channel) {
        double sigma = SPEED_OF_LIGHT * used.groupDelaySigma(signal, time);
        channel.groupDelayVariance += sigma * sigma;
        return SPEED_OF_LIGHT * used.groupDelay(signal, time);
    }
}
