package org.ggto.download;

import org.ggto.output.EnumNames;

/** What can be fetched. */
public enum Kind {
    NAVIGATION("navigation file", 3, "a day's file appears on the next day"),
    PRODUCTS("precise product", 21, "final products appear about two weeks late"),
    CIRCULAR_T("Circular T", 50, "an issue appears around the 11th of the next month");

    /** For so many days after its {@link Wanted#day}, a file that is absent may only be late. */
    final int daysDue;

    /** What to say of such a file. */
    final String whenItAppears;

    private final String noun;

    Kind(String noun, int daysDue, String whenItAppears) {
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
