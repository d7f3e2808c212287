package org.ggto.grading;

import org.ggto.gnss.Internal;
import org.ggto.output.EnumNames;

/**
 * What fixes the level of an estimated offset, that is, the constant that its changes over time leave open. The best
 * comes first.
 */
public enum Level {
    /** A calibrated receiver or laboratory fixes it, or Circular T. */
    ABSOLUTE("The level is absolute: Circular T or calibrated receivers fix it."),
    /** A receiver fixes it that was calibrated against a broadcast value, whose error it inherits. */
    RELATIVE("The level is relative: it rests on calibrations made against a broadcast value, and inherits its error."),
    /** Only receivers without a calibration fix it, so their median bias is in it. */
    UNCALIBRATED(
            "The level is a convention: no station is calibrated, so their median bias is part of the offset."
                    + " Changes over time and differences between stations hold; the mean difference from a broadcast does not."),
    /** Nothing fixes it: precise products alone give each day a mean of zero, and only changes within a day count. */
    CONVENTIONAL("The level is unknown: precise products alone show how the offset changes within a day, but not"
            + " its size. Each day's mean is set to zero.");

    private final String meaning;

    Level(String meaning) {
        this.meaning = meaning;
    }

    /** The word used in tables. */
    public String label() {
        return EnumNames.inFiles(this);
    }

    /** What the level means, in whole sentences. */
    public String meaning() {
        return meaning;
    }

    /** Whether a calibration stands behind it. */
    public boolean isCalibrated() {
        return this == ABSOLUTE || this == RELATIVE;
    }

    /** The one that says less. */
    @Internal
    public Level weakerOf(Level other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
