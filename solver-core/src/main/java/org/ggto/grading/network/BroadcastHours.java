package org.ggto.grading.network;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.ggto.gnss.GpsTime;

/**
 * One broadcast source, averaged over hours.
 *
 * @param offsets seconds, by {@link HourlyMean#hour()}; an hour without a usable value has no entry
 * @param uploads for those of the hours in which one upload is known to have been in force throughout
 * @param extrapolated those of the hours whose value the files do not show on the air
 */
public record BroadcastHours(
        String source, SortedMap<Integer, Double> offsets, Map<Integer, Upload> uploads, Set<Integer> extrapolated)
        implements Serializable {
    /**
     * The value in force.
     *
     * @param firstSeen as {@link GpsTime#nanoseconds()}
     * @param timed false where that time is assumed, for a header's value
     */
    public record Upload(long firstSeen, boolean timed) implements Serializable {}
}
