package org.ggto.input.android;

import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.jspecify.annotations.Nullable;

/** Tells a measurement's signal from its system, its carrier frequency and, since Android 10, its CodeType. */
final class AndroidSignals {
    static final int SBAS = 2;
    static final int NAVIC = 7;
    private static final int FIRST_L1CB_PRN = 203;

    /** Phones log the frequency as a float, or rounded. The nearest other carrier is 14 MHz away. */
    private static final double TOLERANCE_HZ = 5e6;

    /** A carrier and its RINEX codes. The first code is what phones track, and serves where the log names none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Carrier(Band band, String... codes) {

        String code(char codeType) {
            for (String code : codes) {
                if (code.charAt(1) == codeType) {
                    return code;
                }
            }
            return codes[0];
        }

        /** The exact frequency nearest to a logged one. NaN for GLONASS if none is logged: its channel is unknown. */
        double frequency(double logged) {
            double centre = band.frequency(0);
            double channelSpacing = band.frequency(1) - centre;
            if (channelSpacing == 0) {
                return centre;
            }
            return logged > 0 ? centre + channelSpacing * Math.rint((logged - centre) / channelSpacing) : Double.NaN;
        }
    }

    private static final Carrier[] GPS = {
        new Carrier(Band.L1, "1C", "1S", "1L", "1X", "1E", "1Z"),
        new Carrier(Band.L2, "2L", "2S", "2X"),
        new Carrier(Band.L5, "5Q", "5I", "5X")
    };
    private static final Carrier[] GALILEO = {
        new Carrier(Band.E1, "1C", "1B", "1X"),
        new Carrier(Band.E5A, "5Q", "5I", "5X"),
        new Carrier(Band.E5B, "7Q", "7I", "7X")
    };

    /** Phones call the pilot of B2a Q, where RINEX has P. */
    private static final Carrier[] BEIDOU = {
        new Carrier(Band.B1I, "2I", "2Q", "2X"),
        new Carrier(Band.B1C, "1P", "1D", "1X"),
        new Carrier(Band.B2A, "5P", "5D", "5X"),
        new Carrier(Band.B2I, "7I", "7Q", "7X", "7D", "7P", "7Z"),
        new Carrier(Band.B3I, "6I", "6Q", "6X")
    };

    private static final Carrier[] GLONASS = {new Carrier(Band.G1, "1C", "1P"), new Carrier(Band.G2, "2C", "2P")};

    private AndroidSignals() {}

    /** By GnssStatus's constellation types; null for a system that the solver has no model for. */
    static @Nullable Constellation system(int type) {
        return switch (type) {
            case 1 -> Constellation.GPS;
            case 3 -> Constellation.GLONASS;
            case 4 -> Constellation.QZSS;
            case 5 -> Constellation.BEIDOU;
            case 6 -> Constellation.GALILEO;
            default -> null;
        };
    }

    /** QZSS's L1S and L1C/B have PRNs of their own, which tell them whatever the CodeType says. */
    static char codeType(RawMeasurement raw, Constellation system) {
        if (system != Constellation.QZSS) {
            return raw.code;
        }
        return raw.svid <= Satellite.QZSS_PRN_ORIGIN
                ? 'Z'
                : raw.svid >= FIRST_L1CB_PRN && "SLXIQ".indexOf(raw.code) < 0 ? 'E' : raw.code;
    }

    /** Null for an unknown frequency. Where none is logged, Android means the system's first. */
    static @Nullable Carrier carrier(Constellation system, double frequency) {
        Carrier[] carriers = switch (system) {
            case GPS, QZSS -> GPS;
            case GALILEO -> GALILEO;
            case BEIDOU -> BEIDOU;
            case GLONASS -> GLONASS;
        };
        for (Carrier carrier : carriers) {
            if (!(frequency > 0) || Math.abs(frequency - carrier.band.frequency(0)) < TOLERANCE_HZ) {
                return carrier;
            }
        }
        return null;
    }
}
