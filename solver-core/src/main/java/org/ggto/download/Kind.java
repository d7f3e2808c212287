package org.ggto.download;

import org.ggto.output.EnumNames;
import org.ggto.recording.FileKind;

/** What can be fetched. */
public enum Kind {
    NAVIGATION(FileKind.NAVIGATION, "navigation file", 3, "a day's file appears on the next day"),
    PRODUCTS(FileKind.SP3, "precise product", 21, "final products appear about two weeks late"),
    CIRCULAR_T(FileKind.CIRCULAR_T, "Circular T", 50, "an issue appears around the 11th of the next month");

    /** For so many days after its {@link Wanted#day}, a file that is absent may only be late. */
    final int daysDue;

    /** What to say of such a file. */
    final String whenItAppears;

    final FileKind format;
    private final String noun;

    Kind(FileKind format, String noun, int daysDue, String whenItAppears) {
        this.format = format;
        this.noun = noun;
        this.daysDue = daysDue;
        this.whenItAppears = whenItAppears;
    }

    /** As in a list of sources and in the cache, such as {@code circular-t}. */
    public String word() {
        return EnumNames.inFlags(this);
    }

    /** What one file of the kind is called in a sentence. */
    public String noun() {
        return noun;
    }
}
