package org.ggto.offset;

import java.io.Serializable;

/**
 * The two ends of an offset, which is always the first minus the second.
 *
 * @param system the time scale that is described
 * @param reference the one that it is measured from
 */
public record TimePair(TimeBase system, TimeBase reference) implements Serializable {
    /** A system against its own UTC. */
    public static TimePair toUtc(TimeBase system) {
        return new TimePair(system, system.ownUtc());
    }

    /** The pair with the opposite sign. */
    public TimePair reversed() {
        return new TimePair(reference, system);
    }

    boolean joins(TimeBase one, TimeBase other) {
        return (system == one && reference == other) || (system == other && reference == one);
    }

    @Override
    public String toString() {
        return system.displayName() + " - " + reference.displayName();
    }
}
