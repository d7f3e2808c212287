package org.ggto.input;

import org.ggto.gnss.Internal;

/** Bounds on input, far above real use. Past one, a file is refused before it can take much time or memory. */
@Internal
public final class Limits {
    /** Bytes in a line. RINEX 3 with 999 types has lines of 16 kB. */
    public static final int LINE_BYTES = 65_536;

    /** Lines in a RINEX header. */
    public static final int HEADER_LINES = 10_000;

    /** Lines of other text above a RINEX header. */
    public static final int LINES_ABOVE_HEADER = 100;

    /** Satellites in an epoch, of all systems. */
    public static final int SATELLITES = 400;

    /** Observation types of one system. */
    public static final int TYPES = 200;

    /** Layers of compression and archiving around a file. */
    public static final int NESTING = 5;

    /** Files in an archive, those of the archives in it included. */
    public static final int MEMBERS = 5_000;

    /** Pieces of one file that are put in order. Each takes a pass over the file, so with more it is read as it stands. */
    public static final int PIECES = 100;

    /** How many times its stored size a file may expand to. Real ones reach about 15. */
    public static final int EXPANSION = 200;

    /** Bytes that any file may expand to, whatever its stored size. */
    public static final long FREE_EXPANSION_BYTES = 16L << 20;

    /** Rows in a truth, mask or calibration table. */
    public static final int TABLE_ROWS = 400_000;

    /** Bytes in such a table. */
    public static final int TABLE_BYTES = 48 << 20;

    private Limits() {}
}
