package org.ggto.truth;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.Heading;
import org.ggto.input.InputException;
import org.ggto.input.TextTable;
import org.ggto.offset.Weeks;

/**
 * One way to read a truth table's time, found from its headings and its first row. GPS time and UTC are 18 s apart,
 * which is 200 m of road, so a time that could be either is refused.
 *
 * @param kind which way
 * @param heading the column with the seconds
 * @param origin what the times count from
 * @param description the columns and the time scale, in words
 * @param reader a row's time, in nanoseconds since the origin
 */
record TimeColumns(
        Kind kind, Heading heading, TimeOrigin origin, String description, ToLongFunction<TextTable.Row> reader) {
    /** Where a table has several, the earliest constant counts: those leave the least to assume. */
    enum Kind {
        WEEK_AND_SECONDS,
        GPS,
        UTC,
        SECONDS_OF_WEEK,
        TIME_OF_DAY,
        UNNAMED_COUNT
    }

    private static final String GPS = "gps gpst gpstime gpssecs gpsseconds gpstow gpssow";
    private static final String UTC = "utc utctime unix unixtime posix gmt";
    private static final String OF_WEEK = "tow sow gpstow gpssow itow";
    private static final String WEEK = "week weeks wn gpsweek";
    private static final String TIME =
            "t time* datetime stamp epoch sec secs second seconds millis gpst gpstime gpssecs gpsseconds date "
                    + OF_WEEK + " " + UTC;
    private static final Pattern CALENDAR = Pattern.compile("(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[T _]+)?"
            + "(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?) ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?");

    /** Counts since 1970 or 1980 lie between these many seconds, in whatever unit: Unix time's 1995 and 2065. */
    private static final double EARLIEST_COUNT = 8e8;

    private static final double LATEST_COUNT = 3e9;

    /** Nanoseconds within which two columns tell the same time. */
    private static final long AGREEMENT = 50_000_000;

    /** The columns that are named as a time of some kind. */
    static List<Heading> named(TruthHeader header) {
        return header.all(heading -> heading.has(TIME) && !heading.has("leap zone local"));
    }

    static TimeColumns of(TruthHeader header, TextTable.Row first) {
        List<TimeColumns> ways = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (Heading heading : named(header)) {
            try {
                ways.add(
                        first.isNumber(heading.column())
                                        || first.text(heading.column()).isEmpty()
                                ? ofNumber(header, heading, first)
                                : ofCalendar(header, heading, first));
            } catch (InputException refusal) {
                // A date beside a clock is refused too, but the clock's refusal is the one that helps.
                refusals.add(heading.has("date") ? refusals.size() : 0, refusal);
            }
        }
        TimeColumns best =
                ways.stream().min(Comparator.comparing(TimeColumns::kind)).orElseThrow(() -> refusals.get(0));
        long time = best.reader.applyAsLong(first);
        for (TimeColumns other : ways) {
            if (other.kind == best.kind && Math.abs(other.reader.applyAsLong(first) - time) > AGREEMENT) {
                throw header.ambiguous("time", List.of(best.heading, other.heading));
            }
        }
        return best;
    }

    private static TimeColumns ofNumber(TruthHeader header, Heading heading, TextTable.Row first) {
        int column = heading.column();
        double value = first.number(column);
        for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000) {
            if (value / perSecond >= EARLIEST_COUNT
                    && value / perSecond <= LATEST_COUNT
                    && !heading.has(OF_WEEK + " " + WEEK)) {
                return ofCount(heading, perSecond);
            }
        }
        double perSecond = heading.has("ms msec milli*")
                ? 1e3
                : heading.has("us micro*") ? 1e6 : heading.has("ns nano*") ? 1e9 : 1;
        Optional<Heading> week = header
                .all(each -> each.has(WEEK) && !named(header).contains(each))
                .stream()
                .findFirst();
        boolean ofWeek = heading.has(OF_WEEK + " " + WEEK + " " + GPS) || week.isPresent();
        if (!ofWeek || heading.has(UTC + " day date")) {
            throw header.row.error("the time in " + heading + " could count from any start; give seconds since 1970 as"
                    + " 'unix_time', or 'gps_week' and 'gps_seconds', or seconds of the GPS week alone as 'gps_tow'");
        }
        ToLongFunction<TextTable.Row> reader = row -> Weeks.time(
                        week.isPresent() ? row.number(week.get().column()) : 0,
                        row.number(column) / perSecond,
                        row.file(),
                        row.line())
                .nanoseconds();
        if (week.isEmpty()) {
            return new TimeColumns(
                    Kind.SECONDS_OF_WEEK, heading, TimeOrigin.GPS_WEEK, "GPS time of week from " + heading, reader);
        }
        boolean gps = heading.has(OF_WEEK + " " + WEEK + " " + GPS);
        return new TimeColumns(
                gps ? Kind.WEEK_AND_SECONDS : Kind.SECONDS_OF_WEEK,
                heading,
                TimeOrigin.STATED,
                "GPS time from " + week.get() + " and " + heading,
                reader);
    }

    private static TimeColumns ofCount(Heading heading, double perSecond) {
        ToLongFunction<TextTable.Row> count = row -> {
            double seconds = row.number(heading.column()) / perSecond;
            if (!(seconds >= EARLIEST_COUNT && seconds <= LATEST_COUNT)) {
                throw row.error("the time in " + heading + " is not in the unit of the first row's");
            }
            return Math.round(seconds * 1e6) * 1000;
        };
        String unit = perSecond == 1
                ? "seconds"
                : perSecond == 1e3 ? "milliseconds" : perSecond == 1e6 ? "microseconds" : "nanoseconds";
        String from = " from " + heading + ", in " + unit;
        if (heading.has(UTC)) {
            ToLongFunction<TextTable.Row> utc = row -> LeapSeconds.fromUtc(
                            new GpsTime(count.applyAsLong(row) - TimeOrigin.GPS_SINCE_UNIX).toCalendar())
                    .nanoseconds();
            return new TimeColumns(Kind.UTC, heading, TimeOrigin.STATED, "UTC" + from + " since 1970", utc);
        }
        return heading.has(GPS)
                ? new TimeColumns(Kind.GPS, heading, TimeOrigin.STATED, "GPS time" + from + " since 1980", count)
                : new TimeColumns(Kind.UNNAMED_COUNT, heading, TimeOrigin.UNIX_OR_GPS, "time" + from, count);
    }

    private static TimeColumns ofCalendar(TruthHeader header, Heading heading, TextTable.Row first) {
        Optional<Heading> date = calendar(first, heading, Optional.empty()).group(1) != null
                ? Optional.empty()
                : header.one("date", each -> each.has("date utcdate gpsdate") && !each.equals(heading));
        Matcher sample = calendar(first, heading, date);
        boolean utc = sample.group(7) != null
                || heading.has(UTC)
                || date.filter(each -> each.has(UTC)).isPresent();
        boolean gps = heading.has(GPS) || date.filter(each -> each.has(GPS)).isPresent();
        if (!utc && !gps) {
            throw header.row.error("the time in " + heading + " could be UTC, GPS time or local time; rename the column"
                    + " 'utc' or 'gps_time', or end each time with its zone, such as Z or +08:00");
        }
        if (sample.group(7) != null && heading.has("gpst")) {
            throw header.row.error(
                    heading + " names GPS time, but its times have a zone as UTC has; remove one of the two");
        }
        boolean dated = sample.group(1) != null;
        return new TimeColumns(
                !dated ? Kind.TIME_OF_DAY : utc ? Kind.UTC : Kind.GPS,
                heading,
                dated ? TimeOrigin.STATED : utc ? TimeOrigin.UTC_DAY : TimeOrigin.GPS_DAY,
                (utc ? "UTC" : "GPS time") + " from "
                        + date.map(each -> each + " and ").orElse("") + heading,
                row -> instant(row, calendar(row, heading, date), dated, utc));
    }

    private static Matcher calendar(TextTable.Row row, Heading heading, Optional<Heading> date) {
        String text = date.map(each -> row.text(each.column()) + " ").orElse("") + row.text(heading.column());
        Matcher parts = CALENDAR.matcher(text);
        if (!parts.matches()) {
            throw row.error("the time in " + heading
                    + " is neither a number nor of the form 2020-06-25 12:00:00.0, with the year first");
        }
        return parts;
    }

    private static long instant(TextTable.Row row, Matcher parts, boolean dated, boolean utc) {
        try {
            double seconds = Double.parseDouble(parts.group(6).replace(',', '.'));
            if (dated != (parts.group(1) != null) || seconds >= 61) {
                throw new DateTimeException("form");
            }
            String zone = parts.group(7);
            ZoneOffset offset = zone == null || zone.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(zone);
            // A time without a date is put on the second day of GPS time, so that no zone makes it negative.
            LocalDate day = dated
                    ? LocalDate.of(whole(parts, 1), whole(parts, 2), whole(parts, 3))
                    : new GpsTime(0).day().plusDays(1);
            LocalDateTime minute = day.atTime(whole(parts, 4), whole(parts, 5)).minusSeconds(offset.getTotalSeconds());
            // The minute is converted first, so that a leap second's 60 stays in it.
            long time = (utc && dated ? LeapSeconds.fromUtc(minute) : GpsTime.ofCalendar(minute))
                    .plusSeconds(seconds)
                    .nanoseconds();
            return dated ? time : time % TimeOrigin.UTC_DAY.period();
        } catch (DateTimeException | ArithmeticException e) {
            throw row.error("the time is no date and time of day in the form of the first row's");
        }
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
