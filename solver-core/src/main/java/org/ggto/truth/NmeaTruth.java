package org.ggto.truth;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.Decimal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.jspecify.annotations.Nullable;

/** Reads truth from NMEA 0183: positions from GGA, dates from RMC or ZDA, and headings from HDT. */
final class NmeaTruth {
    private static final int LINES_TO_RECOGNISE = 200;
    private static final Pattern SENTENCE =
            Pattern.compile("\\$([A-Z]{2}(?:GGA|RMC|ZDA|HDT),[^$*]*+)(?:\\*(\\p{XDigit}{2}))?");
    private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)((?:[0-5]\\d|60)(?:\\.\\d{0,9})?)");
    private static final Pattern ANGLE = Pattern.compile("(\\d{1,3})([0-5]\\d(?:\\.\\d*)?)");
    private static final int GGA_FIELDS = 15;
    private static final int RTK_FIXED = 4;

    /** GGA's qualities up to this one are measured; the others are dead reckoning, typed in or simulated. */
    private static final int RTK_FLOAT = 5;

    /** A UTC reading, in nanoseconds: its day since 1980, and its time of that day. */
    private record Moment(long day, long time) {}

    /** A GGA sentence with a position, and the last date before it. */
    private record Row(Place position, @Nullable Moment date, long time, int quality, long line) {}

    private final LineReader lines;
    private final List<Row> rows = new ArrayList<>();
    private final IdentityHashMap<Row, Double> headings = new IdentityHashMap<>();
    private @Nullable Moment firstDate;
    private @Nullable Moment lastDate;
    private int withoutSeparation;
    private int damaged;
    private long firstDamaged;

    private NmeaTruth(LineReader lines) {
        this.lines = lines;
    }

    static boolean recognises(InputFile file) {
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            while (lines.next() && lines.number() <= LINES_TO_RECOGNISE) {
                if (SENTENCE.matcher(lines.text()).find()) {
                    return true;
                }
            }
            return false;
        }
    }

    static Truth read(InputFile file) {
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            NmeaTruth reader = new NmeaTruth(lines);
            while (lines.next()) {
                for (Matcher sentence = SENTENCE.matcher(lines.text()); sentence.find(); ) {
                    reader.sentence(sentence.group(1), sentence.group(2));
                }
            }
            return reader.build();
        }
    }

    private void sentence(String body, @Nullable String checksum) {
        String[] fields = body.strip().split(",", -1);
        try {
            if (checksum != null && body.chars().reduce(0, (a, b) -> a ^ b) != Integer.parseInt(checksum, 16)) {
                throw new NumberFormatException("checksum");
            }
            switch (fields[0].substring(2)) {
                case "GGA" -> position(fields);
                case "RMC" -> recommendedMinimum(fields);
                case "ZDA" -> zoneAndDate(fields);
                default -> heading(fields);
            }
        } catch (NumberFormatException | DateTimeException e) {
            firstDamaged = damaged++ == 0 ? lines.number() : firstDamaged;
        }
    }

    private void position(String[] fields) {
        require(fields.length >= GGA_FIELDS);
        int quality = fields[6].isEmpty() ? 0 : Integer.parseInt(fields[6]);
        if (quality < 1 || quality > RTK_FLOAT) {
            return;
        }
        // The altitude is above the receiver's geoid, and the separation is that geoid's height above the ellipsoid.
        double height = number(fields[9]) + (fields[11].isEmpty() ? 0 : number(fields[11]));
        double latitude = degrees(fields[2], fields[3], "N", "S");
        double longitude = degrees(fields[4], fields[5], "E", "W");
        require(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180);
        Place place = Place.geodetic(latitude, longitude, height, lines.name(), lines.number());
        Row row = new Row(place, lastDate, timeOfDay(fields[1]), quality, lines.number());
        if (rows.size() == Limits.TABLE_ROWS) {
            throw lines.error("the file has more than " + Limits.TABLE_ROWS + " positions, the limit");
        }
        // Some receivers give each position under two talkers' names.
        if (rows.isEmpty() || rows.get(rows.size() - 1).time != row.time) {
            rows.add(row);
            withoutSeparation += fields[11].isEmpty() ? 1 : 0;
        }
    }

    private void recommendedMinimum(String[] fields) {
        require(fields.length > 10);
        if (fields[2].equals("A") && !fields[9].isEmpty()) {
            require(fields[9].length() == 6);
            int date = Integer.parseInt(fields[9]);
            date(
                    LocalDate.of(date % 100 + (date % 100 < 80 ? 2000 : 1900), date / 100 % 100, date / 10_000),
                    fields[1]);
        }
    }

    private void zoneAndDate(String[] fields) {
        require(fields.length > 5);
        if (!fields[1].isEmpty() && !fields[4].isEmpty()) {
            date(
                    LocalDate.of(Integer.parseInt(fields[4]), Integer.parseInt(fields[3]), Integer.parseInt(fields[2])),
                    fields[1]);
        }
    }

    private void date(LocalDate day, String clock) {
        require(day.getYear() >= 1980 && day.getYear() < 2170);
        lastDate = new Moment(GpsTime.ofDay(day).nanoseconds(), timeOfDay(clock));
        firstDate = firstDate == null ? lastDate : firstDate;
    }

    /** HDT has no time, and follows its position. */
    private void heading(String[] fields) {
        if (!rows.isEmpty() && !fields[1].isEmpty()) {
            headings.computeIfAbsent(rows.get(rows.size() - 1), row -> Math.toRadians(number(fields[1])));
        }
    }

    private Truth build() {
        if (rows.isEmpty()) {
            throw new InputException(
                    lines.name(),
                    "it is NMEA, but has no valid GGA sentence with a measured position,"
                            + " and only GGA gives the height");
        }
        Optional<Moment> first = Optional.ofNullable(firstDate);
        TrackBuilder track = new TrackBuilder(lines.name(), first.isPresent() ? TimeOrigin.STATED : TimeOrigin.UTC_DAY);
        List<Row> fixed = rows.stream().filter(row -> row.quality == RTK_FIXED).toList();
        for (Row row : fixed.isEmpty() ? rows : fixed) {
            long time = first.isEmpty() ? row.time : gpsTime(row.time, row.date == null ? first.get() : row.date);
            track.add(() -> time, row.position, headings.getOrDefault(row, Double.NaN), row.line);
        }
        track.reading.add("NMEA, " + (fixed.isEmpty() ? "all " : "the " + fixed.size() + " RTK-fixed of ") + rows.size()
                + " GGA positions");
        track.reading.add(first.isPresent() ? "UTC, with the file's dates" : "UTC, without a date");
        track.reading.add("height above the ellipsoid, as altitude plus geoid separation");
        if (fixed.isEmpty()) {
            track.warn("no position is RTK-fixed, so this truth may be no better than the fixes");
        }
        if (withoutSeparation > 0) {
            track.warn(withoutSeparation
                    + " positions have no geoid separation; their altitude is taken to be above the ellipsoid");
        }
        if (damaged > 0) {
            track.warn(damaged + " damaged " + (damaged == 1 ? "sentence" : "sentences")
                    + " skipped, the first at line " + firstDamaged);
        }
        return track.build();
    }

    /** The day is that of the dated sentence, or the next or the last if midnight lies between the two. */
    private static long gpsTime(long timeOfDay, Moment date) {
        long day = date.day + TimeOrigin.wholePeriods(date.time - timeOfDay, NANOS_PER_DAY);
        // Leap seconds come at the end of a day, so its start has the count that holds throughout.
        return LeapSeconds.fromUtc(new GpsTime(day).toCalendar()).nanoseconds() + timeOfDay;
    }

    private static long timeOfDay(String field) {
        Matcher clock = CLOCK.matcher(field);
        require(clock.matches());
        return Math.round(1e9 * (3600 * number(clock.group(1)) + 60 * number(clock.group(2)) + number(clock.group(3))));
    }

    private static double degrees(String field, String side, String positive, String negative) {
        Matcher angle = ANGLE.matcher(field);
        require(angle.matches() && (side.equals(positive) || side.equals(negative)));
        return (side.equals(positive) ? 1 : -1) * (number(angle.group(1)) + number(angle.group(2)) / 60);
    }

    private static double number(String field) {
        double value = Decimal.parse(field);
        require(Double.isFinite(value));
        return value;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new NumberFormatException("not of NMEA's form");
        }
    }
}
