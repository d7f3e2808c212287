package org.ggto.model.orbit;

import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Signal;

/**
 * Turns the broadcast delay terms into a signal's group delay: the seconds to subtract from an ephemeris's clock for a
 * range on that signal. The pair of signals that a clock refers to combines to no delay at all.
 */
final class GroupDelays {
    // Guesses for a delay that no message at hand tells, and their standard errors, in seconds. All are from the
    // constellations' own broadcasts in DLR's merged files of 2022-01-01 and 2023-03-12.
    private static final double B1C_BEHIND_B1I = 2.6e-9;
    private static final double MEAN_B2A_DELAY = -11e-9;
    private static final double L1C_DOUBT = 1e-9;
    private static final double L5_DOUBT = 5e-9;
    private static final double GALILEO_DOUBT = 1e-9;
    private static final double B1_DOUBT = 2e-9;
    private static final double B2_DOUBT = 9e-9;

    private GroupDelays() {}

    /** NaN if a term is in none of the satellite's messages. */
    static double broadcast(SatelliteMessages messages, Ephemeris used, Signal signal, long time) {
        return switch (signal.band()) {
            case L1, L2, L5 -> gps(messages, used, signal, time) + orElse(ofCaCode(messages, used, signal, time), 0);
            case E1, E5A, E5B -> galileo(messages, used, signal.band(), time);
            case B1I -> messages.delay(DelayTerm.TGD_B1I, used, time);
            case B2I -> messages.delay(DelayTerm.TGD_B2I, used, time);
            case B1C ->
                messages.delay(DelayTerm.TGD_B1C, used, time)
                        + (signal.mode() == 'D' ? messages.delay(DelayTerm.ISC_B1C_DATA, used, time) : 0);
            case B2A ->
                messages.delay(DelayTerm.TGD_B2A, used, time)
                        + (signal.mode() == 'D' || signal.mode() == 'I'
                                ? messages.delay(DelayTerm.ISC_B2A_DATA, used, time)
                                : 0);
            case B3I, G1 -> 0;
            // Files before RINEX 3.05 lack Δτ, which leaves G2 a metre or so off.
            case G2 -> orElse(used.delay(DelayTerm.DELTA_TAU), 0);
        };
    }

    /** The best guess from this ephemeris alone. */
    static double likely(Ephemeris used, Signal signal) {
        Band band = signal.band();
        double guess = switch (band) {
            case L1, L2 -> dispersion(band) * used.delay(DelayTerm.TGD);
            // GPS's L5 delays do not follow the square of the wavelength: scaling would double the error.
            case L5 -> (used.message.system == Constellation.GPS ? 1 : dispersion(band)) * used.delay(DelayTerm.TGD);
            case E1, E5A, E5B ->
                dispersion(band) * orElse(used.delay(DelayTerm.BGD_E5B), used.delay(DelayTerm.BGD_E5A));
            case B1I -> orElse(used.delay(DelayTerm.TGD_B1I), used.delay(DelayTerm.TGD_B1C) - B1C_BEHIND_B1I);
            case B1C -> orElse(used.delay(DelayTerm.TGD_B1C), used.delay(DelayTerm.TGD_B1I) + B1C_BEHIND_B1I);
            case B2I -> orElse(used.delay(DelayTerm.TGD_B2I), used.delay(DelayTerm.TGD_B2A));
            case B2A -> orElse(used.delay(DelayTerm.TGD_B2A), MEAN_B2A_DELAY);
            case B3I, G1 -> 0;
            case G2 -> used.delay(DelayTerm.DELTA_TAU);
        };
        return orElse(guess, 0);
    }

    /** The standard error of {@link #likely}, in seconds. */
    static double doubt(Signal signal) {
        return switch (signal.band()) {
            case L1, L2 -> L1C_DOUBT;
            case L5, G1, G2 -> L5_DOUBT;
            case E1, E5A, E5B -> GALILEO_DOUBT;
            case B1I, B1C -> B1_DOUBT;
            case B2I, B2A, B3I -> B2_DOUBT;
        };
    }

    /**
     * IS-GPS-200, 20.3.3.3.3.2 and 30.3.3.3.1.1. The other civil signals are taken against the C/A code, so
     * that all of them keep or lose its delay together.
     */
    private static double gps(SatelliteMessages messages, Ephemeris used, Signal signal, long time) {
        double tgd = messages.delay(DelayTerm.TGD, used, time);
        Band band = signal.band();
        if (!signal.isModernCivil()) {
            return dispersion(band) * tgd;
        }
        DelayTerm term = band == Band.L2
                ? DelayTerm.ISC_L2C
                : band == Band.L5
                        ? (signal.mode() == 'I' ? DelayTerm.ISC_L5I : DelayTerm.ISC_L5Q)
                        : (signal.mode() == 'S' ? DelayTerm.ISC_L1C_DATA : DelayTerm.ISC_L1C_PILOT);
        double delay =
                tgd + orElse(messages.delay(DelayTerm.ISC_L1CA, used, time), 0) - messages.delay(term, used, time);
        // TGD is defined by L2, and gives L2C's delay within a nanosecond and with no error on average.
        return band == Band.L2 ? orElse(delay, dispersion(band) * tgd) : delay;
    }

    /** See {@link Ephemerides#caDelay}.  */
    static double ofCaCode(SatelliteMessages messages, Ephemeris used, Signal signal, long time) {
        return signal.hasCaDelay() && used.message.system == Constellation.GPS
                ? -messages.delay(DelayTerm.ISC_L1CA, used, time)
                : 0;
    }

    /** Galileo OS SIS ICD, 5.1.5: E1's delay against the clock, plus the other signal's against E1. */
    private static double galileo(SatelliteMessages messages, Ephemeris used, Band band, long time) {
        DelayTerm ofClock = used.message == NavigationMessage.GALILEO_FNAV ? DelayTerm.BGD_E5A : DelayTerm.BGD_E5B;
        double e1 = messages.delay(ofClock, used, time);
        if (band == Band.E1) {
            return e1;
        }
        DelayTerm ofBand = band == Band.E5A ? DelayTerm.BGD_E5A : DelayTerm.BGD_E5B;
        return e1 + (dispersion(band) - 1) * messages.delay(ofBand, used, time);
    }

    private static double dispersion(Band band) {
        double ratio = Physics.L1_FREQUENCY / band.frequency(0);
        return ratio * ratio;
    }

    private static double orElse(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
