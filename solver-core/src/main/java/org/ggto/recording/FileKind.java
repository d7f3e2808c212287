package org.ggto.recording;

import java.util.List;
import org.ggto.gnss.Internal;

/** What a file holds, told by its content. A receiver's log may be of two kinds: see {@link FoundFile#holds}. */
@Internal
public enum FileKind {
    OBSERVATION,
    /** A RINEX navigation file. */
    NAVIGATION,
    /** Navigation messages as the satellites sent them. */
    MESSAGE_LOG,
    /** An analysis centre's precise orbits and clocks. */
    SP3,
    /** A timing laboratory's satellite tracks. */
    CGGTTS,
    /** An issue of the BIPM's Circular T. */
    CIRCULAR_T,
    /** A vehicle's speed, yaw rate or height, which is used only if it is given as such. */
    AIDING,
    /** Ranges with their satellites' states, which are solved in place of observations and navigation data. */
    RANGE_TABLE,
    /** Labels of ranges, which are used only if they are given as such. */
    LABELS,
    /** A clock or bias product, which is downloaded with SP3 files and is not needed. */
    UNUSED_PRODUCT,
    /** Of a format that ggto does not read. */
    FOREIGN,
    /** With no content, or an observation file with no epochs. */
    EMPTY,
    /** Missing, corrupt, past a limit, or with a header that cannot be used. */
    UNREADABLE;

    /** The kinds that are evidence of the true offsets. */
    public static final List<FileKind> WITNESSES = List.of(SP3, CGGTTS, CIRCULAR_T);

    /** Whether it is a user's table, which may lie in a folder without being meant for the command at hand. */
    public boolean isTable() {
        return this == AIDING || this == RANGE_TABLE || this == LABELS;
    }

    public boolean isUsable() {
        return this == OBSERVATION || this == NAVIGATION || this == MESSAGE_LOG || WITNESSES.contains(this);
    }
}
