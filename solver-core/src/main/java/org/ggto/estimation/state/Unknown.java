package org.ggto.estimation.state;

/** The key of an unknown, or of a vector of them. {@link StateLayout#add} makes one. */
public final class Unknown {
    /** Where its first component stands in a state vector. */
    public final int place;

    public final int size;

    Unknown(int place, int size) {
        this.place = place;
        this.size = size;
    }
}
