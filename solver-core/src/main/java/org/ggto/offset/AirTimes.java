package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ggto.gnss.GpsTime;
import org.jspecify.annotations.Nullable;

/** When each offset of one track was on the air: its {@link BroadcastOffset#aired own time}, mended by the others'. */
final class AirTimes {
    private final IdentityHashMap<BroadcastOffset, FilePeriod> periods = new IdentityHashMap<>();
    private final TreeMap<GpsTime, BroadcastOffset> records = new TreeMap<>();

    /** The headers' values by the start of their time, and the latest end up to each. */
    private final List<BroadcastOffset> headers = new ArrayList<>();

    private final long[] starts;
    private final long[] horizon;

    AirTimes(List<BroadcastOffset> offsets) {
        for (BroadcastOffset offset : offsets) {
            if (offset.transmission().timed()
                    && offset.transmission().form().isRecord()
                    && offset.status() != OffsetStatus.EXPIRED) {
                records.put(offset.firstSent(), offset);
            }
        }
        for (BroadcastOffset offset : offsets) {
            FilePeriod own = offset.aired();
            if (offset.transmission().timed()) {
                periods.put(offset, new FilePeriod(own.from(), endOf(offset, own.to())));
            } else {
                FilePeriod file = offset.transmission().file();
                // Not by equals, whose first call on any record costs a cold start some 20 ms.
                boolean byHabit =
                        own.from().compareTo(file.from()) != 0 || own.to().compareTo(file.to()) != 0;
                periods.put(offset, byHabit ? new FilePeriod(handover(own.from()), handover(own.to())) : own);
                if (offset.wasSent()) {
                    headers.add(offset);
                }
            }
        }
        headers.sort(Comparator.comparing(header -> of(header).from()));
        starts = new long[headers.size()];
        horizon = new long[starts.length];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = of(headers.get(i)).from().nanoseconds();
            horizon[i] = Math.max(of(headers.get(i)).to().nanoseconds(), i == 0 ? Long.MIN_VALUE : horizon[i - 1]);
        }
    }

    /** A value lasts until the next record if that one's file would have shown any between, or that one is damaged. */
    private GpsTime endOf(BroadcastOffset offset, GpsTime own) {
        Map.Entry<GpsTime, BroadcastOffset> next = records.higherEntry(offset.lastSent());
        if (next == null || next.getValue().transmission().file().from().secondsSince(own) > FilePeriod.SEAM_SECONDS) {
            return own;
        }
        GpsTime reached = FilePeriod.earlier(next.getKey(), offset.lastSent().plusSeconds(2.0 * offset.holdSeconds()));
        return next.getValue().status() == OffsetStatus.IMPLAUSIBLE ? reached : FilePeriod.later(own, reached);
    }

    /** The time of a habitual upload, unless a record shows that it came a little later. */
    private GpsTime handover(GpsTime usual) {
        GpsTime next = records.ceilingKey(usual);
        return next != null && next.secondsSince(usual) <= SECONDS_PER_HOUR ? next : usual;
    }

    FilePeriod of(BroadcastOffset offset) {
        return Objects.requireNonNull(periods.get(offset));
    }

    Collection<FilePeriod> all() {
        return periods.values();
    }

    /** The header's value on the air. Of several, that of the nearest file, and then of the first file to end. */
    @Nullable
    BroadcastOffset headerAt(GpsTime time) {
        BroadcastOffset best = null;
        for (int i = countUpTo(starts, time.nanoseconds()) - 1; i >= 0 && horizon[i] > time.nanoseconds(); i--) {
            BroadcastOffset header = headers.get(i);
            if (of(header).contains(time) && (best == null || isNearer(header, best, time))) {
                best = header;
            }
        }
        return best;
    }

    private static boolean isNearer(BroadcastOffset one, BroadcastOffset other, GpsTime time) {
        FilePeriod file = one.transmission().file();
        FilePeriod otherFile = other.transmission().file();
        int order = Double.compare(file.distanceTo(time), otherFile.distanceTo(time));
        return order < 0 || (order == 0 && file.to().compareTo(otherFile.to()) < 0);
    }

    /** How many of the sorted times are no later than one. */
    static int countUpTo(long[] times, long time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
