package org.ggto.calibration;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * When a bias was measured, and against what.
 *
 * @param measuredAt the start of the measurement
 * @param broadcastSource the source that a relative bias was measured against, whose error it holds
 * @param convention how much it holds of the biases between satellites
 */
@Internal
public record Provenance(Optional<GpsTime> measuredAt, Optional<String> broadcastSource, Convention convention) {
    /** Of a bias that is the equipment's delays alone. */
    public Provenance(Optional<GpsTime> measuredAt, Optional<String> broadcastSource) {
        this(measuredAt, broadcastSource, Convention.NONE);
    }

    /** Migrates a row from before these facts had columns, when they stood only in its free text. */
    static Provenance ofOldText(String measuredAgainst) {
        Matcher date =
                Pattern.compile("(19|20)\\d\\d-\\d\\d-\\d\\d(T\\d\\d:\\d\\d)?").matcher(measuredAgainst);
        Matcher source =
                Pattern.compile("broadcast (.+) from \\d{4}-\\S+ to \\S+").matcher(measuredAgainst);
        return new Provenance(
                date.find() ? time(date.group()) : Optional.empty(),
                source.matches() ? Optional.of(source.group(1)) : Optional.empty());
    }

    /** Empty if the text is no time. */
    static Optional<GpsTime> time(String text) {
        try {
            return Optional.of(GpsTime.parse(text));
        } catch (IllegalArgumentException noTime) {
            return Optional.empty();
        }
    }
}
