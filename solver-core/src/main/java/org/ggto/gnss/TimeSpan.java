package org.ggto.gnss;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Optional;

/** The first and the last time to use, as {@link GpsTime#nanoseconds()}; the ends of {@code long} for no limit. */
@Internal
public record TimeSpan(long from, long to) implements Serializable {
    public static final TimeSpan ALL = new TimeSpan(Long.MIN_VALUE, Long.MAX_VALUE);

    public static TimeSpan of(Optional<GpsTime> from, Optional<GpsTime> to) {
        return new TimeSpan(
                from.map(GpsTime::nanoseconds).orElse(Long.MIN_VALUE),
                to.map(GpsTime::nanoseconds).orElse(Long.MAX_VALUE));
    }

    /** From the start of one day of GPS time to the end of another. */
    public static TimeSpan ofDays(LocalDate first, LocalDate last) {
        return new TimeSpan(
                GpsTime.ofDay(first).nanoseconds(),
                GpsTime.ofDay(last.plusDays(1)).nanoseconds());
    }

    public Optional<GpsTime> first() {
        return from == Long.MIN_VALUE ? Optional.empty() : Optional.of(new GpsTime(from));
    }

    public Optional<GpsTime> last() {
        return to == Long.MAX_VALUE ? Optional.empty() : Optional.of(new GpsTime(to));
    }

    /** Whether it shares more than an instant with the time from {@code start} to {@code end}. */
    public boolean overlaps(GpsTime start, GpsTime end) {
        return from < end.nanoseconds() && start.nanoseconds() < to;
    }

    /** Whether it reaches into a day of GPS time. */
    public boolean overlaps(LocalDate day) {
        return overlaps(GpsTime.ofDay(day), GpsTime.ofDay(day.plusDays(1)));
    }

    /**
     * Without the limits that lie outside a recording. They change nothing in its results, so moving them must not
     * make it stale.
     */
    public TimeSpan cutting(long start, long end) {
        return new TimeSpan(from <= start ? Long.MIN_VALUE : from, to >= end ? Long.MAX_VALUE : to);
    }
}
