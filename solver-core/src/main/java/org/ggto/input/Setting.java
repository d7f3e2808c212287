package org.ggto.input;

import org.ggto.gnss.Internal;

/** A choice of the user's that a {@link Message} can point at. */
@Internal
public enum Setting {
    ESTIMATOR("estimator", "the estimator"),
    OFFSET("offset", "the offset strategy"),
    OFFSET_SOURCE("offset-source", "the offset source"),
    SYSTEMS("systems", "the choice of systems"),
    SIGNALS("signals", "the choice of signals"),
    CODES("codes", "the choice of codes"),
    EXCLUDE("exclude", "the list of excluded satellites"),
    IONOSPHERE("ionosphere", "the ionosphere model"),
    ELEVATION_MASK("elevation-mask", "the elevation mask"),
    CN0_MASK("cn0-mask", "the C/N0 mask"),
    SKY_MASK("sky-mask", "the sky mask"),
    FROM("from", "the time to solve from"),
    TO("to", "the time to solve to"),
    MOTION("motion", "the motion profile"),
    POSITION("position", "the fixed position"),
    LOSS("loss", "the loss"),
    CALIBRATION("calibration", "the calibration"),
    BASE("base", "the base station"),
    BASE_POSITION("base-position", "the base's position"),
    BASE_CALIBRATION("base-calibration", "the base's calibration"),
    TRUE_OFFSET("reference-ns", "the true offset"),
    LABELS("labels", "the recording's labels"),
    AIDING("aiding", "the solver's aiding"),
    TRUTH("truth", "the reference track"),
    JOBS("jobs", "the number of jobs");

    private final String key;
    private final String phrase;

    Setting(String key, String phrase) {
        this.key = key;
        this.phrase = phrase;
    }

    /** This setting with one value, as a part of a message. */
    public Message.Mention is(String value) {
        return new Message.Mention(this, value);
    }

    /** The name in a solver's listed settings, which is also that of its flag. */
    public String key() {
        return key;
    }

    String phrase() {
        return phrase;
    }
}
