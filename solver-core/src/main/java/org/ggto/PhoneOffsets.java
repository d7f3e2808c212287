package org.ggto;

import java.util.List;
import java.util.StringJoiner;
import org.ggto.comparison.OffsetComparison;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.observation.Observations;

/**
 * Android lets a phone correct its satellites' times for the offsets between the systems, the GGTO among them, and then
 * leave those out of the bias that it reports (getFullInterSignalBiasNanos). No field says whether it has.
 */
final class PhoneOffsets {
    /** Seconds. What a phone's own correction may leave of an offset, if the estimate is no less certain than that. */
    private static final double NEAR_ZERO = 5e-9;

    private PhoneOffsets() {}

    static void warn(Observations observations, List<OffsetComparison> comparisons, Diagnostics diagnostics) {
        if (!observations.isFromPhone()) {
            return;
        }
        StringJoiner systems = new StringJoiner(", ");
        for (OffsetComparison comparison : comparisons) {
            if (isNearZero(comparison)) {
                systems.add(comparison.system().displayName());
            }
        }
        if (systems.length() > 0) {
            diagnostics.warn(
                    "this phone's ranges show an offset near zero for " + systems + ". Android allows a phone to"
                            + " have applied the inter-system offset to its ranges already, so an estimate near zero may mean only"
                            + " that; do not grade the broadcast by it unless a long recording shows it to follow the true offset");
        }
    }

    /** In the ranges as they are, before a calibration. QZSS keeps GPS's time, so its offset is near zero anyway. */
    private static boolean isNearZero(OffsetComparison comparison) {
        double bias = comparison.bias().isPresent() ? comparison.bias().get().bias() : 0;
        return comparison.system() != Constellation.QZSS
                && comparison
                        .meanEstimate()
                        .filter(mean -> Math.abs(mean.value() + bias) < Math.max(NEAR_ZERO, 2 * mean.sigma()))
                        .isPresent();
    }
}
