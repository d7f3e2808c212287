package org.ggto.measurement.signal;

import java.util.List;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.jspecify.annotations.Nullable;

/** The bands of each system, and their RINEX tracking modes, with the most suitable first. */
public final class SignalPreferences {
    /** Hertz. An ionosphere-free pair needs a band on each side of this; closer ones multiply the noise by 16 or more. */
    private static final double BETWEEN_UPPER_AND_LOWER = 1.4e9;

    private SignalPreferences() {}

    public static List<Band> bands(Constellation system) {
        return switch (system) {
            case GPS, QZSS -> List.of(Band.L1, Band.L2, Band.L5);
            case GALILEO -> List.of(Band.E1, Band.E5A, Band.E5B);
            case BEIDOU -> List.of(Band.B1I, Band.B1C, Band.B3I, Band.B2I, Band.B2A);
            case GLONASS -> List.of(Band.G1, Band.G2);
        };
    }

    /** The band of a RINEX type; null if the solver has no model of it. */
    public static @Nullable Band bandOf(Constellation system, String type) {
        for (Band band : bands(system)) {
            if (type.length() == 3 && band.digit() == type.charAt(1)) {
                return band;
            }
        }
        return null;
    }

    public static boolean isUpper(Band band) {
        return band.frequency(0) > BETWEEN_UPPER_AND_LOWER;
    }

    /** In a combination the P codes come first, because the GPS and GLONASS clocks refer to them. */
    public static String modes(Band band, boolean combined) {
        return switch (band) {
            case L1 -> combined ? "WPYCEXLS" : "CEWPYXLS";
            case L2 -> "WPYDLXSC";
            case L5, E5A, E5B -> "QXI";
            case E1 -> "CXBZ";
            case B1I, B2I, B3I -> "IXQ";
            case B1C -> "PXD";
            // Converters also write Q and I, which BeiDou itself calls the pilot and the data of other signals.
            case B2A -> "PQXDI";
            case G1 -> combined ? "PC" : "CP";
            case G2 -> "PC";
        };
    }
}
