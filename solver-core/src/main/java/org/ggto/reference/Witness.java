package org.ggto.reference;

import java.util.OptionalDouble;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.grading.Level;

/**
 * An analysis centre, a timing laboratory or Circular T, which has evidence of an offset. Seconds.
 *
 * @param kind which of the three
 * @param name as its files' headers give it
 * @param signals a laboratory's, of the system and of the reference; empty for the others
 * @param from the start of its first hour
 * @param hours how many it covers
 * @param level the weakest of its values
 * @param mean of its values; absent under a conventional level
 * @param departure the RMS of its hours about the combined estimate, once its bias of each day is removed; absent if
 *     it is never one of several
 */
public record Witness(
        Kind kind,
        String name,
        String signals,
        GpsTime from,
        int hours,
        Level level,
        OptionalDouble mean,
        OptionalDouble departure) {
    @Internal
    public Witness {}

    /** The kinds of evidence. */
    public enum Kind {
        /** Precise orbits and clocks, which give the offset's changes within a day. */
        PRODUCTS,
        /** A laboratory's tracks, which give its level if they are calibrated. */
        CGGTTS,
        /** Section 4 of the BIPM's Circular T, which gives its level at 0 h of each day. */
        CIRCULAR_T
    }
}
