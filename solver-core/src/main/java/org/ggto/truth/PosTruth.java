package org.ggto.truth;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.Decimal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;
import org.ggto.offset.Weeks;

/** Reads truth from a solution in RTKLIB's format, whose column heading tells the time scale and the position's form. */
final class PosTruth {
    private static final int LINES_TO_RECOGNISE = 200;
    private static final Pattern HEADING = Pattern.compile("%[\\s,;]*(GPST|UTC|JST)[\\s,;]+(\\S.*)");
    private static final Pattern COLUMNS = Pattern.compile(
            "latitude[^\\s,;]*[\\s,;]+longitude[^\\s,;]*[\\s,;]+height|x-ecef[^\\s,;]*[\\s,;]+y-ecef[^\\s,;]*[\\s,;]+z-ecef");
    private static final Pattern CALENDAR_ROW = Pattern.compile("\\d{4}/\\d\\d/\\d\\d[\\s,;]+\\d+:\\d+:.*");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s;]+");
    private static final Pattern COMMA_TOO = Pattern.compile("[\\s,;]+");
    private static final Pattern DATE_OR_CLOCK = Pattern.compile("[/:]");
    private static final int JST_HOURS = 9;

    /** The values of the column Q for float, SBAS, differential and single solutions. */
    private static final Set<String> ROUGH_QUALITIES = Set.of("2", "3", "4", "5");

    private final LineReader lines;
    private final TrackBuilder track;
    private String scale = "GPST";
    private String columns = "";
    private boolean earthCentred;
    private int rough;

    private PosTruth(LineReader lines) {
        this.lines = lines;
        track = new TrackBuilder(lines.name(), TimeOrigin.STATED);
    }

    static boolean recognises(InputFile file) {
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            while (lines.next()
                    && (lines.number() <= LINES_TO_RECOGNISE
                            || lines.plainText().startsWith("%"))) {
                String line = lines.plainText().strip();
                if (HEADING.matcher(line).matches()
                        || CALENDAR_ROW.matcher(line).matches()) {
                    return true;
                } else if (!line.contains(":")
                        && !line.contains("=")
                        && PositionColumns.areNamedIn(List.of(COMMA_TOO.split(line, -1)))) {
                    return false;
                }
            }
            return false;
        }
    }

    static Truth read(InputFile file) {
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            PosTruth reader = new PosTruth(lines);
            boolean started = false;
            while (lines.next()) {
                String line = lines.plainText().strip();
                if (line.startsWith("%")) {
                    reader.comment(line);
                } else if (!line.isEmpty()
                        && !line.startsWith("#")
                        && (started
                                || !reader.columns.isEmpty()
                                || CALENDAR_ROW.matcher(line).matches())) {
                    started = true;
                    reader.row(line);
                }
            }
            reader.describe();
            return reader.track.build();
        }
    }

    private void describe() {
        if (rough > 0) {
            track.warn("rows that are neither RTK-fixed nor PPP (Q of 2 to 5): " + rough
                    + "; they may be no better than the fixes, so remove them if they are not meant as truth");
        }
        track.reading.add("a solution in RTKLIB's format");
        track.reading.add(
                columns.isEmpty() ? "no heading, so GPS time is assumed" : scale.equals("GPST") ? "GPS time" : scale);
        track.reading.add(
                earthCentred ? "Earth-centred position" : "latitude, longitude and height above the ellipsoid");
    }

    private void comment(String line) {
        Matcher heading = HEADING.matcher(line);
        if (heading.matches()) {
            scale = heading.group(1);
            columns = heading.group(2);
            if (!COLUMNS.matcher(columns).lookingAt()) {
                throw lines.error(
                        "the positions are neither latitude, longitude and height nor Earth-centred, in that order");
            }
        } else if (line.contains("/geodetic")) {
            throw lines.error("the heights are above the geoid; write them as ellipsoidal");
        } else if (line.contains("=Tokyo")) {
            throw lines.error("the positions are in the Tokyo datum; write them in WGS 84");
        }
    }

    private void row(String line) {
        // A line with no point has decimal commas, as RTKLIB writes them under some locales.
        String[] fields = line.indexOf('.') < 0 && SEPARATOR.matcher(line).find()
                ? SEPARATOR.split(line.replace(',', '.'), -1)
                : COMMA_TOO.split(line, -1);
        boolean sexagesimal = columns.startsWith("latitude(d'");
        // The quality flag must follow, or the last coordinate may have been cut short.
        if (fields.length < (sexagesimal ? 10 : 6) && !lines.terminated()) {
            track.cutOff(lines.number());
            return;
        } else if (fields.length < (sexagesimal ? 9 : 5)) {
            throw lines.error("the row lacks a time and three coordinates");
        }
        Ecef stated = sexagesimal
                ? new Ecef(degrees(fields, 2), degrees(fields, 5), number(fields[8]))
                : new Ecef(number(fields[2]), number(fields[3]), number(fields[4]));
        if (stated.norm() > 0) {
            earthCentred = columns.isEmpty() ? stated.norm() >= 1e6 : !columns.startsWith("latitude");
        }
        Place place = earthCentred
                ? Place.centred(stated)
                : Place.geodetic(stated.x(), stated.y(), stated.z(), lines.name(), lines.number());
        int quality = sexagesimal ? 9 : 5;
        rough += fields.length > quality && ROUGH_QUALITIES.contains(fields[quality]) ? 1 : 0;
        track.add(() -> time(fields[0], fields[1]).nanoseconds(), place, Double.NaN, lines.number());
    }

    private GpsTime time(String first, String second) {
        if (first.contains("/")) {
            String[] parts = DATE_OR_CLOCK.split(first + ":" + second, -1);
            try {
                double seconds = parts.length == 6 ? number(parts[5]) : -1;
                if (!(seconds >= 0 && seconds < 61)) {
                    throw new DateTimeException("seconds");
                }
                int[] whole =
                        Arrays.stream(parts, 0, 5).mapToInt(Integer::parseInt).toArray();
                GpsTime minute = GpsTime.ofCalendar(LocalDateTime.of(whole[0], whole[1], whole[2], whole[3], whole[4]));
                // The minute is converted first, so that a leap second's 60 stays in it.
                return onGpsScale(minute).plusSeconds(seconds);
            } catch (DateTimeException | NumberFormatException | ArithmeticException e) {
                throw lines.error("the time is not of the form 2020/06/25 12:00:00.000");
            }
        }
        return onGpsScale(Weeks.time(number(first), number(second), lines.name(), lines.number()));
    }

    private GpsTime onGpsScale(GpsTime reading) {
        return scale.equals("GPST")
                ? reading
                : LeapSeconds.fromUtc(reading.toCalendar().minusHours(scale.equals("JST") ? JST_HOURS : 0));
    }

    private double degrees(String[] fields, int first) {
        return sexagesimal(
                fields[first].startsWith("-"),
                number(fields[first]),
                number(fields[first + 1]),
                number(fields[first + 2]));
    }

    /** The sign is given apart, because an angle under a degree has it on a zero. */
    static double sexagesimal(boolean negative, double degrees, double minutes, double seconds) {
        return (negative ? -1 : 1) * (Math.abs(degrees) + minutes / 60 + seconds / 3600);
    }

    private double number(String field) {
        double value = Decimal.parse(field);
        if (Double.isNaN(value)) {
            throw lines.error("'" + field.substring(0, Math.min(field.length(), 40)) + "' is not a number");
        }
        return value;
    }
}
