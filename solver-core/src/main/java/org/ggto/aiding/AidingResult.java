package org.ggto.aiding;

import java.util.List;
import java.util.Optional;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.Internal;

/**
 * What a solver made of its {@link Aiding}. Each estimate is a mean over the recording.
 *
 * @param file the table's name
 * @param columns those that were used; the warnings say why any other was left out
 * @param aidedFixes how many fixes had a reading
 * @param deadReckonedFixes how many of them had no satellite
 * @param speedScale the speed that is read over the true one
 * @param yawRateBias the yaw rate that is read less the true one, in radians a second
 */
public record AidingResult(
        String file,
        List<String> columns,
        int aidedFixes,
        int deadReckonedFixes,
        Optional<Uncertain> speedScale,
        Optional<Uncertain> yawRateBias) {
    @Internal
    public AidingResult {}
}
