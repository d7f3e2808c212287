package org.ggto.gnss;

import static org.ggto.gnss.TimeUnits.NANOS_PER_WEEK;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;

/**
 * An instant on the GPS time scale.
 *
 * @param nanoseconds since 1980-01-06 00:00:00 GPS time
 */
public record GpsTime(long nanoseconds) implements Comparable<GpsTime> {
    /** Seconds in a GPS week. */
    public static final int SECONDS_PER_WEEK = 604_800;

    private static final LocalDateTime ORIGIN = LocalDateTime.of(1980, 1, 6, 0, 0);

    /** From a full week number and the seconds into it, which may lie outside the week. */
    public static GpsTime ofWeek(int week, double seconds) {
        return new GpsTime(week * NANOS_PER_WEEK + Math.round(seconds * 1e9));
    }

    /** From a calendar reading of GPS time. */
    public static GpsTime ofCalendar(LocalDateTime reading) {
        long days = reading.toLocalDate().toEpochDay() - ORIGIN.toLocalDate().toEpochDay();
        long midnight = Math.multiplyExact(days, TimeUnits.NANOS_PER_DAY);
        return new GpsTime(Math.addExact(midnight, reading.toLocalTime().toNanoOfDay()));
    }

    /** The start of a day of GPS time. */
    @Internal
    public static GpsTime ofDay(LocalDate day) {
        return ofCalendar(day.atStartOfDay());
    }

    /** Reads {@code WEEK:SECONDS}, or an ISO 8601 date or date and time, as GPS time. */
    public static GpsTime parse(String text) {
        try {
            if (text.matches("\\d{1,4}:\\d{1,6}(\\.\\d*)?")) {
                int colon = text.indexOf(':');
                return ofWeek(
                        Integer.parseInt(text.substring(0, colon)), Double.parseDouble(text.substring(colon + 1)));
            }
            return text.contains("T") ? ofCalendar(LocalDateTime.parse(text)) : ofDay(LocalDate.parse(text));
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a time such as 2020-06-25T12:00:00 or 2111:388800", e);
        }
    }

    /** The full week number. */
    public int week() {
        return (int) Math.floorDiv(nanoseconds, NANOS_PER_WEEK);
    }

    /** Seconds into the week. */
    public double secondsOfWeek() {
        return Math.floorMod(nanoseconds, NANOS_PER_WEEK) / 1e9;
    }

    /** This instant moved by some seconds, to the nanosecond. */
    public GpsTime plusSeconds(double seconds) {
        return new GpsTime(nanoseconds + Math.round(seconds * 1e9));
    }

    /** The nearest whole second. */
    public GpsTime toSecond() {
        return ofWeek(week(), Math.rint(secondsOfWeek()));
    }

    /** This instant minus the other, in seconds. */
    public double secondsSince(GpsTime other) {
        return (nanoseconds - other.nanoseconds) / 1e9;
    }

    /** The calendar reading of GPS time, which is ahead of UTC by the leap seconds since 1980. */
    public LocalDateTime toCalendar() {
        return ORIGIN.plusNanos(nanoseconds);
    }

    /** The day of GPS time. */
    @Internal
    public LocalDate day() {
        return toCalendar().toLocalDate();
    }

    /** The nearest multiple of a step in nanoseconds. */
    @Internal
    public GpsTime roundedTo(long step) {
        return new GpsTime(Math.floorDiv(nanoseconds + step / 2, step) * step);
    }

    @Override
    public int compareTo(GpsTime other) {
        return Long.compare(nanoseconds, other.nanoseconds);
    }

    @Override
    public String toString() {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(toCalendar());
    }
}
