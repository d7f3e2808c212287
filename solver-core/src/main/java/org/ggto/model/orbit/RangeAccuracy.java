package org.ggto.model.orbit;

/** The metres that the messages' accuracy indices stand for; infinite for "no accuracy prediction". */
public final class RangeAccuracy {
    /** GLONASS ICD 5.1, table 4.4. */
    private static final double[] GLONASS = {1, 2, 2.5, 4, 5, 7, 10, 12, 14, 16, 32, 64, 128, 256, 512};

    /** URA index 15 is "more than 6144 m, or no prediction". */
    private static final double WORST_URA = 6144;

    /** Galileo's SISA ends at 6 m; writers put -1 or the index 255 for "no accuracy prediction". */
    private static final double SISA_INDEX_OF_NO_PREDICTION = 255;

    private RangeAccuracy() {}

    /** From the metres that RINEX states, where zero stands for none. */
    public static double ofRinex(double metres, boolean galileo) {
        if (metres < 0 || metres >= (galileo ? SISA_INDEX_OF_NO_PREDICTION : WORST_URA)) {
            return Double.POSITIVE_INFINITY;
        }
        return metres == 0 ? Double.NaN : metres;
    }

    /** The nominal URA of GPS, QZSS and BeiDou (IS-GPS-200, 20.3.3.3.1.3). CNAV's indices reach below zero. */
    public static double ofUra(int index) {
        if (index <= -16 || index >= 15) {
            return Double.POSITIVE_INFINITY;
        }
        double metres = Math.pow(2, index <= 6 ? 1 + index / 2.0 : index - 2);
        return index > 0 ? Math.rint(10 * metres) / 10 : metres;
    }

    /** Galileo's SISA, in steps that double at 0.5 m, 1 m and 2 m (Galileo OS SIS ICD, 5.1.12). */
    public static double ofSisa(int index) {
        if (index > 125) {
            return Double.POSITIVE_INFINITY;
        }
        int centimetres = index < 50
                ? index
                : index < 75 ? 50 + 2 * (index - 50) : index < 100 ? 100 + 4 * (index - 75) : 200 + 16 * (index - 100);
        return centimetres == 0 ? Double.NaN : centimetres / 100.0;
    }

    /** GLONASS's F_T; NaN for the index that is not used. */
    public static double ofGlonass(int index) {
        return index >= 0 && index < GLONASS.length ? GLONASS[index] : Double.NaN;
    }
}
