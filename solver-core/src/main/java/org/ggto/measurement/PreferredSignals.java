package org.ggto.measurement;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;

/**
 * Signals to take wherever the receiver tracks them, unless the settings name others.
 *
 * @param arrangement {@link Signals#AUTO} stands for whichever of single and all serves better
 * @param codes for each system, the types that its offset may belong to, such as {@code C1C+C5Q}; any of them will do
 */
@Internal
public record PreferredSignals(Origin origin, Signals arrangement, Map<Constellation, List<String>> codes) {
    /** The one choice that a receiver had on its other days. */
    public static PreferredSignals ofOtherDays(Signals arrangement, Map<Constellation, String> codes) {
        Map<Constellation, List<String>> each = new EnumMap<>(Constellation.class);
        for (Map.Entry<Constellation, String> entry : codes.entrySet()) {
            each.put(entry.getKey(), List.of(entry.getValue()));
        }
        return new PreferredSignals(Origin.OTHER_DAYS, arrangement, each);
    }

    /** Who prefers them. Each outranks the next. */
    public enum Origin {
        CALIBRATION,
        BASE,
        TABLE,
        OTHER_DAYS
    }
}
