package org.ggto.model.orbit;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Signal;

/** One satellite's orbit and clock for a while, and what is known of its signals. */
public interface Orbit {
    /** The state {@code seconds} after {@code time} ({@link GpsTime#nanoseconds()}). */
    void evaluate(long time, double seconds, SatelliteState into);

    /** GLONASS's; zero for the other systems. */
    default int frequencyChannel() {
        return 0;
    }

    /** The range accuracy in metres that the satellite announces; NaN if it does not. */
    default double accuracy() {
        return Double.NaN;
    }

    /** Whether the satellite is of BeiDou's second generation. */
    default boolean isBds2() {
        return false;
    }

    /** Whether its ranges have BDS-2's bias against the generation that gives BeiDou's time. */
    default boolean hasBds2Bias() {
        return isBds2();
    }

    default boolean isBeidouGeostationary() {
        return false;
    }

    /** The seconds of {@link #groupDelay} that are the delay of GPS's C/A code; NaN if that is not known. */
    default double caDelay(Signal signal, long time) {
        return Double.NaN;
    }

    default SignalHealth health(Signal signal, long time) {
        return SignalHealth.HEALTHY;
    }

    /** Seconds to subtract from the clock for a range on this signal. */
    default double groupDelay(Signal signal, long time) {
        return 0;
    }

    /** Seconds. Zero unless the group delay is a guess. */
    default double groupDelaySigma(Signal signal, long time) {
        return 0;
    }
}
