package org.ggto.base;

import java.util.OptionalDouble;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;

/**
 * The rover's bias minus the base's on one signal, each against its signal of the reference system. It has the sign of
 * an offset, and is what the rover's offset exceeds the base's by. No time offset is in it. Seconds.
 *
 * @param system the system
 * @param signals the rover's RINEX pseudorange types, such as {@code C1C} or {@code C1C+C5Q}
 * @param baseSignals the base's, on the same carriers
 * @param definesOffset whether the system's offset belongs to this signal
 * @param difference the mean over the recording
 * @param sigma its standard deviation, with each satellite counted once
 * @param scatter the standard deviation of its means over each minute; empty under three minutes
 * @param epochs at how many it was measured
 */
public record ReceiverDifference(
        Constellation system,
        String signals,
        String baseSignals,
        boolean definesOffset,
        double difference,
        double sigma,
        OptionalDouble scatter,
        int epochs) {
    @Internal
    public ReceiverDifference {}
}
