package org.ggto.input.sp3;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.InputException;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;

/**
 * What matters here of an SP3 header.
 *
 * @param epochs how many it declares
 * @param interval the seconds between them
 * @param orbitType such as {@code FIT}; {@code EXT} is predicted and {@code BCT} broadcast
 * @param timeSystem that of the epochs' readings
 */
record Sp3Header(LocalDateTime start, int epochs, double interval, String orbitType, String agency, String timeSystem) {

    private static final Pattern READING = Pattern.compile(
            " *(\\d{4}) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d{0,2}\\.\\d{1,12})(?: +(\\d{1,7})\\b)?");
    private static final Pattern OPENING = Pattern.compile("(?i)#[a-d][PV]\\d{4}\\b");
    private static final Pattern INTERVAL = Pattern.compile("## +\\d+ +\\d*\\.\\d+ +(\\d{0,6}\\.\\d+).*");
    private static final Set<String> TIME_SYSTEMS =
            Set.of("GPS", "GAL", "QZS", "IRN", "BDT", "BDS", "TAI", "UTC", "GLO");

    /** So CODE marks its ultra-rapid product. Such clocks would show an offset that never changes. */
    private static final String BROADCAST_CLOCKS = "CLK:BRD";

    /** Reads up to the first epoch's line, and pushes that back. */
    static Sp3Header read(LineReader lines) {
        String first = firstLine(lines);
        char version = Character.toLowerCase(first.charAt(1));
        if (version != 'c' && version != 'd') {
            throw lines.error("only SP3 versions c and d are read, and this is not one of them");
        }
        Matcher start = READING.matcher(first.substring(3));
        Optional<LocalDateTime> reading = start.lookingAt() ? reading(start) : Optional.empty();
        if (reading.isEmpty() || start.group(7) == null) {
            throw lines.error("the SP3 header has no start time and epoch count");
        }
        double interval = 0;
        String timeSystem = "";
        for (int count = 0; count < Limits.HEADER_LINES && nextLine(lines); count++) {
            String line = lines.plainText();
            Matcher second = INTERVAL.matcher(line);
            if (line.startsWith("* ")) {
                lines.pushBack();
                return new Sp3Header(
                        reading.get(),
                        Integer.parseInt(start.group(7)),
                        interval,
                        LineReader.columns(first, 52, 55),
                        LineReader.columns(first, 55, 61),
                        timeSystem.isEmpty() ? "GPS" : timeSystem);
            } else if (second.matches()) {
                interval = Double.parseDouble(second.group(1));
            } else if (line.startsWith("%c") && timeSystem.isEmpty()) {
                timeSystem = timeSystem(line, lines);
            } else if (line.startsWith("/*") && line.contains(BROADCAST_CLOCKS)) {
                throw lines.error("its clocks are copied from the broadcast (" + BROADCAST_CLOCKS
                        + "), so they cannot grade it; use a rapid or final product");
            }
        }
        throw lines.error("the SP3 header is followed by no epoch");
    }

    /** Moves to the next line of a product; false at its end, be that the start of another, which stays unread. */
    static boolean nextLine(LineReader lines) {
        boolean more = lines.next();
        if (more && lines.plainText().contains("#") && lines.opens(OPENING)) {
            lines.pushBack();
            return false;
        }
        return more;
    }

    /** The instant of an epoch's line; empty if the line is damaged. */
    Optional<GpsTime> epoch(String line) {
        Matcher fields = READING.matcher(line.substring(1).stripTrailing());
        return fields.matches() ? reading(fields).map(this::instant) : Optional.empty();
    }

    GpsTime instant(LocalDateTime reading) {
        return switch (timeSystem) {
            // SP3, like RINEX, means by GLO the UTC that GLONASS keeps, and not its system time of three hours more.
            case "UTC", "GLO" -> LeapSeconds.fromUtc(reading);
            case "TAI" -> GpsTime.ofCalendar(reading.minusSeconds(19));
            case "BDT", "BDS" -> GpsTime.ofCalendar(reading.plusSeconds(14));
            default -> GpsTime.ofCalendar(reading);
        };
    }

    private static String firstLine(LineReader lines) {
        for (int count = 0; count <= Limits.LINES_ABOVE_HEADER && lines.next(); count++) {
            if (lines.plainText().startsWith("#") && lines.plainText().length() > 3) {
                return lines.plainText();
            }
        }
        throw new InputException(lines.name(), "not an SP3 file: it has no first line that starts with #");
    }

    private static String timeSystem(String line, LineReader lines) {
        String name = LineReader.columns(line, 9, 12).toUpperCase(Locale.ROOT);
        if (name.isEmpty() || name.equals("CCC")) {
            return "GPS";
        } else if (!TIME_SYSTEMS.contains(name)) {
            throw lines.error("the time system '" + name + "' is unknown");
        }
        return name;
    }

    private static Optional<LocalDateTime> reading(Matcher fields) {
        try {
            LocalDateTime minute = LocalDateTime.of(
                    Integer.parseInt(fields.group(1)),
                    Integer.parseInt(fields.group(2)),
                    Integer.parseInt(fields.group(3)),
                    Integer.parseInt(fields.group(4)),
                    Integer.parseInt(fields.group(5)));
            return Optional.of(minute.plusNanos(1000 * Math.round(Double.parseDouble(fields.group(6)) * 1e6)))
                    .filter(time -> time.getYear() > 1980 && time.getYear() < 2200);
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
