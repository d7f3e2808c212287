package org.ggto.fix;

import org.ggto.gnss.Internal;

/**
 * What became of the rows of a table of labels.
 *
 * @param file its name
 * @param matched those that weighed a range
 * @param withoutEpoch those at a time at which no epoch was solved
 * @param withoutRange those whose epoch has no usable range of their satellite and signal
 */
public record LabelCounts(String file, int matched, int withoutEpoch, int withoutRange) {
    @Internal
    public LabelCounts {}

    /** All rows that have a label. */
    public int total() {
        return matched + withoutEpoch + withoutRange;
    }
}
