package org.ggto.simulation;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;

/**
 * A made-up satellite. Times are seconds since the origin of GPS time.
 *
 * @param orbit with its epoch at that origin
 * @param channel the GLONASS frequency number
 * @param groupDelay how late the first frequency is against the broadcast clock, in seconds
 * @param isBeidou3 whether it is of BeiDou's third generation
 * @param phase what sets this satellite's clock and errors apart from the others'
 */
record Spacecraft(Satellite name, TrueOrbit orbit, int channel, double groupDelay, double phase, boolean isBeidou3) {
    private static final double CLOCK_SWING = 3e-4;
    private static final double CLOCK_PERIOD = 6e8;

    /** Its clock minus its system's time, without relativity. A slow sine stays in the messages' range for ever. */
    double clock(double time) {
        return CLOCK_SWING * Angles.sineOfPeriod(time, CLOCK_PERIOD, phase);
    }

    double clockDrift(double time) {
        return CLOCK_SWING * Angles.TURN / CLOCK_PERIOD * Angles.sineOfPeriod(time, CLOCK_PERIOD, phase + Math.PI / 2);
    }

    /** The range error that its ephemerides leave, with an RMS of 1. */
    double unitRangeError(double time) {
        return Angles.sineOfPeriod(time, 30_000 + 3000 * phase, phase)
                + Angles.sineOfPeriod(time, 11_000 + 1000 * phase, 7 * phase);
    }

    boolean geostationary() {
        return name.system() == Constellation.BEIDOU && orbit.inclination() < Math.toRadians(10);
    }

    /** The third generation's geostationary satellites send only the older signals and their messages. */
    boolean sendsBcnav() {
        return isBeidou3 && !geostationary();
    }

    boolean systemHasModernMessages() {
        return name.system() != Constellation.GALILEO && name.system() != Constellation.GLONASS;
    }

    /** B1C and B2a came with BeiDou's third generation, which gave up B2I. */
    boolean sends(TrueSignal signal) {
        if (name.system() != Constellation.BEIDOU) {
            return true;
        }
        return signal.needsModernMessage(Constellation.BEIDOU) ? sendsBcnav() : !isBeidou3 || signal.band() != '7';
    }

    /** Hertz, of the carrier that has this digit in RINEX. */
    double frequency(char band) {
        if (name.system() == Constellation.GLONASS) {
            return (178e6 + channel * 62_500) * (band == '1' ? 9 : 7);
        }
        double multiple = switch (band) {
            case '1' -> 154;
            case '2' -> name.system() == Constellation.BEIDOU ? 152.6 : 120;
            case '5' -> 115;
            case '6' -> 124;
            default -> 118;
        };
        return 10.23e6 * multiple;
    }

    /**
     * How late a signal is against the broadcast clock. BeiDou's clock is that of B3I. The others' is that of an
     * ionosphere-free pair, in which the delays cancel. The newer signals have delays of their own, of a real size.
     */
    double groupDelay(char band, char mode) {
        double own = Angles.sineOfPeriod(0, 1, (band + mode) * phase);
        if (name.system() == Constellation.BEIDOU) {
            return switch (band) {
                case '1' -> groupDelay + 2.5e-9 + 2e-9 * own;
                case '5' -> -11e-9 + 10e-9 * own;
                case '6' -> 0;
                // The third generation's messages repeat B1I's delay in place of B2I's.
                case '7' -> isBeidou3 ? groupDelay : groupDelay - 4e-9 + 3e-9 * own;
                default -> groupDelay;
            };
        }
        if (band == '1') {
            return mode == 'L' || mode == 'S' ? groupDelay + 1e-9 * own : groupDelay;
        }
        double ratio = frequency('1') / frequency(band);
        if (band != '5') {
            return groupDelay * ratio * ratio;
        }
        return name.system() == Constellation.GALILEO
                ? groupDelay + (ratio * ratio - 1) * delayAgainstE5aClock()
                : groupDelay - 3e-9 + 5e-9 * own;
    }

    /** How late Galileo's E1 is against the clock of E1 with E5a, which F/NAV and the precise products give. */
    double delayAgainstE5aClock() {
        return 0.8 * groupDelay;
    }
}
