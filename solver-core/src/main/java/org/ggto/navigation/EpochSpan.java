package org.ggto.navigation;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * When the records of a navigation file are dated. Receivers add records that they heard days before, so small groups
 * far from the rest are left out.
 *
 * @param middle the median epoch
 */
@Internal
public record EpochSpan(GpsTime first, GpsTime middle, GpsTime last) {
    private static final long GAP = 6 * 3_600_000_000_000L;

    /** A group is stray if the largest has over ten times its records. */
    private static final int STRAY_RATIO = 10;

    /** Sorts the first {@code count} epochs, which are {@link GpsTime#nanoseconds()}; empty if there are none. */
    static Optional<EpochSpan> of(long[] epochs, int count) {
        if (count == 0) {
            return Optional.empty();
        }
        Arrays.sort(epochs, 0, count);
        int largest = 0;
        for (int start = 0, end; start < count; start = end) {
            end = groupEnd(epochs, start, count);
            largest = Math.max(largest, end - start);
        }
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        for (int start = 0, end; start < count; start = end) {
            end = groupEnd(epochs, start, count);
            if ((end - start) * STRAY_RATIO >= largest) {
                first = Math.min(first, epochs[start]);
                last = epochs[end - 1];
            }
        }
        long middle = Math.max(first, Math.min(last, epochs[count / 2]));
        return Optional.of(new EpochSpan(new GpsTime(first), new GpsTime(middle), new GpsTime(last)));
    }

    /** Whether it has half of a day, or its middle there. A daily file spills a few hours into its neighbours. */
    public boolean isMostlyOf(LocalDate day) {
        long start = GpsTime.ofDay(day).nanoseconds();
        long shared = Math.min(last.nanoseconds(), start + NANOS_PER_DAY) - Math.max(first.nanoseconds(), start);
        return shared >= NANOS_PER_DAY / 2 || middle.day().equals(day);
    }

    private static int groupEnd(long[] epochs, int start, int count) {
        int end = start + 1;
        while (end < count && epochs[end] - epochs[end - 1] <= GAP) {
            end++;
        }
        return end;
    }
}
