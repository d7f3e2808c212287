package org.ggto.export;

import java.time.LocalDateTime;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.output.TextWriter;

/**
 * What a UTC clock shows.
 *
 * @param minute the date, hour and minute
 * @param milliseconds into that minute; 60,000 or more in a leap second
 */
record UtcReading(LocalDateTime minute, int milliseconds) {
    /** Rounds first, so that a fix just short of a minute never reads as second 60. */
    static UtcReading of(GpsTime time, long resolutionNanoseconds) {
        GpsTime rounded = time.roundedTo(resolutionNanoseconds);
        int leapSeconds = LeapSeconds.at(rounded);
        int inserted = LeapSeconds.at(rounded.plusSeconds(1)) - leapSeconds;
        LocalDateTime utc = rounded.toCalendar().minusSeconds((long) leapSeconds + inserted);
        return new UtcReading(
                utc.withSecond(0).withNano(0), (utc.getSecond() + inserted) * 1000 + utc.getNano() / 1_000_000);
    }

    static UtcReading of(GpsTime time) {
        return of(time, 1_000_000);
    }

    boolean inLeapSecond() {
        return milliseconds >= 60_000;
    }

    /** As RFC 3339 has it. */
    void write(TextWriter out) {
        out.zeroPadded(minute.getYear(), 4).character('-').zeroPadded(minute.getMonthValue(), 2);
        out.character('-').zeroPadded(minute.getDayOfMonth(), 2);
        out.character('T').zeroPadded(minute.getHour(), 2).character(':').zeroPadded(minute.getMinute(), 2);
        out.character(':').zeroPadded(milliseconds / 1000, 2);
        out.character('.').zeroPadded(milliseconds % 1000, 3).character('Z');
    }
}
