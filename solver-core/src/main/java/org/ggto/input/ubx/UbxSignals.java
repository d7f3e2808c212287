package org.ggto.input.ubx;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.jspecify.annotations.Nullable;

/** u-blox's numbers for systems and signals, from "Signal identifiers" in its interface descriptions. */
public final class UbxSignals {
    static final int SBAS = 1;
    static final int NAVIC = 7;

    /** Every known sigId is below this. */
    static final int SIGNAL_IDS = 16;

    private UbxSignals() {}

    /** Null for a system that the solver has no model for. */
    public static @Nullable Constellation system(int gnssId) {
        return switch (gnssId) {
            case 0 -> Constellation.GPS;
            case 2 -> Constellation.GALILEO;
            case 3 -> Constellation.BEIDOU;
            case 5 -> Constellation.QZSS;
            case 6 -> Constellation.GLONASS;
            default -> null;
        };
    }

    /** By the one series of numbers that RXM-RAW and RXM-SFRB use; null for SBAS and for an unknown satellite. */
    public static @Nullable Satellite oldSatellite(int number) {
        if (number >= 1 && number <= 32) {
            return Satellite.of(Constellation.GPS, number);
        } else if (number >= 65 && number <= 96) {
            return Satellite.of(Constellation.GLONASS, number - 64);
        }
        return number >= 193 && number <= 202 ? Satellite.of(Constellation.QZSS, Satellite.qzssNumber(number)) : null;
    }

    static boolean isOldSbas(int number) {
        return number >= 120 && number <= 158;
    }

    /** The RINEX band and tracking mode; null for an unknown signal. */
    static @Nullable String code(Constellation system, int sigId) {
        return switch (system) {
            case GPS -> gps(sigId);
            case GALILEO -> galileo(sigId);
            case BEIDOU -> beidou(sigId);
            case QZSS -> qzss(sigId);
            case GLONASS -> sigId == 0 ? "1C" : sigId == 2 ? "2C" : null;
        };
    }

    private static @Nullable String gps(int sigId) {
        return switch (sigId) {
            case 0 -> "1C";
            case 3 -> "2L";
            case 4 -> "2S";
            case 6 -> "5I";
            case 7 -> "5Q";
            default -> null;
        };
    }

    private static @Nullable String galileo(int sigId) {
        return switch (sigId) {
            case 0 -> "1C";
            case 1 -> "1B";
            case 3 -> "5I";
            case 4 -> "5Q";
            case 5 -> "7I";
            case 6 -> "7Q";
            case 8 -> "6B";
            case 9 -> "6C";
            case 10 -> "6A";
            default -> null;
        };
    }

    /** B1I, B2I and B3I have one number under the D1 message and another under D2. */
    private static @Nullable String beidou(int sigId) {
        return switch (sigId) {
            case 0, 1 -> "2I";
            case 2, 3 -> "7I";
            case 4, 10 -> "6I";
            case 5 -> "1P";
            case 6 -> "1D";
            case 7 -> "5P";
            case 8 -> "5D";
            default -> null;
        };
    }

    private static @Nullable String qzss(int sigId) {
        return switch (sigId) {
            case 0 -> "1C";
            case 1 -> "1Z";
            case 4 -> "2S";
            case 5 -> "2L";
            case 8 -> "5I";
            case 9 -> "5Q";
            case 12 -> "1E";
            default -> null;
        };
    }
}
