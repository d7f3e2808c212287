package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * A stretch of time that the files cover.
 *
 * @param from its start
 * @param to its end
 */
@Internal
public record FilePeriod(GpsTime from, GpsTime to) {
    /** Files of consecutive hours or days seldom touch exactly. */
    static final double SEAM_SECONDS = 600;

    /** How many seconds an instant lies outside. */
    double distanceTo(GpsTime time) {
        return Math.max(0, Math.max(from.secondsSince(time), time.secondsSince(to)));
    }

    /** The day of GPS time in which an instant lies. */
    static FilePeriod dayOf(GpsTime time) {
        GpsTime midnight = OffsetPolynomial.constant(time, 0).epoch();
        return new FilePeriod(midnight, midnight.plusSeconds(SECONDS_PER_DAY));
    }

    /** Its end belongs to the next period. */
    boolean contains(GpsTime time) {
        return from.compareTo(time) <= 0 && time.compareTo(to) < 0;
    }

    /** The shortest period that holds both. */
    FilePeriod spanning(FilePeriod other) {
        return new FilePeriod(earlier(from, other.from), later(to, other.to));
    }

    static GpsTime earlier(GpsTime one, GpsTime other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    static GpsTime later(GpsTime one, GpsTime other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    /** The same times, in order and without overlap. */
    static List<FilePeriod> union(List<FilePeriod> periods) {
        TreeMap<GpsTime, GpsTime> ends = new TreeMap<>();
        for (FilePeriod period : periods) {
            ends.put(period.from, later(period.to, ends.getOrDefault(period.from, period.to)));
        }
        List<FilePeriod> joined = new ArrayList<>();
        for (Map.Entry<GpsTime, GpsTime> next : ends.entrySet()) {
            int last = joined.size() - 1;
            if (last < 0 || joined.get(last).distanceTo(next.getKey()) > SEAM_SECONDS) {
                joined.add(new FilePeriod(next.getKey(), next.getValue()));
            } else if (joined.get(last).to.compareTo(next.getValue()) < 0) {
                joined.set(last, new FilePeriod(joined.get(last).from, next.getValue()));
            }
        }
        return List.copyOf(joined);
    }
}
