package org.ggto.input.ubx;

import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.jspecify.annotations.Nullable;

/** u-blox's numbers for systems and signals, from "Signal identifiers" in its interface descriptions. */
public final class UbxSignals {
    static final int SBAS = 1;
    static final int NAVIC = 7;

    /** Every known sigId is below this. */
    static final int SIGNAL_IDS = 16;

    // By sigId. B1I, B2I and B3I have one number under the D1 message and another under D2.
    private static final Map<Integer, String> GPS = Map.of(0, "1C", 3, "2L", 4, "2S", 6, "5I", 7, "5Q");
    private static final Map<Integer, String> GALILEO =
            Map.of(0, "1C", 1, "1B", 3, "5I", 4, "5Q", 5, "7I", 6, "7Q", 8, "6B", 9, "6C", 10, "6A");
    private static final Map<Integer, String> BEIDOU =
            Map.of(0, "2I", 1, "2I", 2, "7I", 3, "7I", 4, "6I", 10, "6I", 5, "1P", 6, "1D", 7, "5P", 8, "5D");
    private static final Map<Integer, String> QZSS =
            Map.of(0, "1C", 1, "1Z", 4, "2S", 5, "2L", 8, "5I", 9, "5Q", 12, "1E");
    private static final Map<Integer, String> GLONASS = Map.of(0, "1C", 2, "2C");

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
        Map<Integer, String> codes = switch (system) {
            case GPS -> GPS;
            case GALILEO -> GALILEO;
            case BEIDOU -> BEIDOU;
            case QZSS -> QZSS;
            case GLONASS -> GLONASS;
        };
        return codes.get(sigId);
    }
}
