package org.ggto.navigation;

/** Why one record of a navigation file cannot be used. It never leaves the package. */
final class DamagedRecord extends Exception {
    final long line;
    final String reason;

    /** Whether lines are missing at its end. */
    final boolean cutShort;

    DamagedRecord(long line, String reason) {
        this(line, reason, false);
    }

    DamagedRecord(long line, String reason, boolean cutShort) {
        super(reason, null, false, false);
        this.line = line;
        this.reason = reason;

        this.cutShort = cutShort;
    }
}
