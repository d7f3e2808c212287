package org.ggto.measurement.noise;

import static org.ggto.measurement.noise.NoiseParameter.BEIDOU_2_SIGNAL_IN_SPACE;
import static org.ggto.measurement.noise.NoiseParameter.CODE_BY_ELEVATION;
import static org.ggto.measurement.noise.NoiseParameter.CODE_BY_WEAKNESS;
import static org.ggto.measurement.noise.NoiseParameter.CODE_FLOOR;
import static org.ggto.measurement.noise.NoiseParameter.DOPPLER;
import static org.ggto.measurement.noise.NoiseParameter.GALILEO_SIGNAL_IN_SPACE;
import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_TREND;
import static org.ggto.measurement.noise.NoiseParameter.MULTIPATH_TIME;
import static org.ggto.measurement.noise.NoiseParameter.NOMINAL_ACCURACY;
import static org.ggto.measurement.noise.NoiseParameter.PHASE_NOISE;
import static org.ggto.measurement.noise.NoiseParameter.POOR_SIGNAL_IN_SPACE;
import static org.ggto.measurement.noise.NoiseParameter.SATELLITE_CLOCK_WALK;
import static org.ggto.measurement.noise.NoiseParameter.SIGNAL_IN_SPACE;
import static org.ggto.measurement.noise.NoiseParameter.TROPOSPHERE_TREND;

import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;

/** The variances, in SI units, that are expected of a receiver under open sky before anything is learned of it. */
public final class NoiseModel {
    /** Nine classes of strength, 5 dB-Hz wide from 10 on and open at the ends, and one for measurements without a C/N0. */
    public static final int CLASSES = 10;

    /** dB-Hz: a strong signal, whose weakness is 1. GPS's specified power gives this to a good antenna. */
    private static final double STRONG = 45;

    /** The natural logarithm of the ratio that is one decibel. */
    private static final double LOG_DECIBEL = Math.log(10) / 10;

    private NoiseModel() {}

    /** A dense index over the signals and their classes of strength, for each of which the noise is learned. */
    public static int cell(RangeSignal signal, double cn0) {
        return signal.index * CLASSES
                + (Double.isNaN(cn0) ? CLASSES - 1 : Math.max(0, Math.min(CLASSES - 2, (int) ((cn0 - 10) / 5))));
    }

    /** The dB-Hz in the middle of a cell's class; NaN for the class without. */
    public static double strength(int cell) {
        return cell % CLASSES == CLASSES - 1 ? Double.NaN : 10 + (cell % CLASSES + 0.5) * 5;
    }

    /** The noise power over that of a strong signal. Without a C/N0, the elevation stands in. */
    public static double weakness(double cn0, double sinElevation) {
        return Double.isNaN(cn0) ? squaredSlant(sinElevation) : Math.exp((STRONG - cn0) * LOG_DECIBEL);
    }

    /** 1/sin² of the elevation, kept finite at the horizon as in RTCA DO-229's mapping function. */
    public static double squaredSlant(double sinElevation) {
        return 1 / (sinElevation * sinElevation + 0.002001);
    }

    /** Of a satellite's orbit and clock, along the line of sight. */
    public static double satellite(Channel channel) {
        double announcedAccuracy = channel.orbit.accuracy;
        NoiseParameter usual = switch (channel.satellite.system()) {
            case GPS, QZSS -> SIGNAL_IN_SPACE;
            case GALILEO -> GALILEO_SIGNAL_IN_SPACE;
            case GLONASS -> POOR_SIGNAL_IN_SPACE;
            case BEIDOU ->
                channel.orbit.beidouGeostationary
                        ? POOR_SIGNAL_IN_SPACE
                        : channel.orbit.bds2 ? BEIDOU_2_SIGNAL_IN_SPACE : SIGNAL_IN_SPACE;
        };
        double widening = announcedAccuracy > NOMINAL_ACCURACY.value ? announcedAccuracy / NOMINAL_ACCURACY.value : 1;
        return usual.squared() * widening * widening;
    }

    /**
     * Of a pseudorange: the shared errors, and what smoothing leaves of noise and multipath. Each of a satellite's
     * signals is given the shared variance times their number, so that together they count it once.
     */
    public static double code(Channel channel, double sharedVariance, double sinElevation, double weakness) {
        double tracking = CODE_FLOOR.value
                + CODE_BY_ELEVATION.value * squaredSlant(sinElevation)
                + CODE_BY_WEAKNESS.value * weakness;
        return sharedVariance * channel.orbit.signals
                + channel.groupDelayVariance
                + tracking * channel.amplification / (1 + channel.smoothedSeconds / MULTIPATH_TIME.value);
    }

    public static double doppler(double weakness) {
        return DOPPLER.squared() * (1 + weakness / 2);
    }

    /** Tracking noise, the satellite clock's random walk, and the atmosphere's unmodelled trend. */
    public static double phaseChange(Channel channel, double weakness, double interval) {
        double trend = (channel.ionosphereFactor > 0 ? IONOSPHERE_TREND : TROPOSPHERE_TREND).value * interval;
        return PHASE_NOISE.squared() * (1 + weakness) * channel.amplification
                + SATELLITE_CLOCK_WALK.value * interval
                + trend * trend;
    }
}
