package org.ggto.download;

import org.ggto.output.EnumNames;

/** What can be fetched. */
public enum Kind {
    NAVIGATION("navigation file"),
    PRODUCTS("precise product"),
    CIRCULAR_T("Circular T");

    private final String noun;

    Kind(String noun) {
        this.noun = noun;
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
