package org.ggto.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Heading;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.TextTable;
import org.ggto.input.TextTable.Row;
import org.ggto.output.TextWriter;
import org.jspecify.annotations.Nullable;

/** Where a table of satellites has its columns, and how their cells are read. A bad cell is an {@link InputException}. */
final class Header {
    private static final List<String> KEY = List.of(Column.WEEK, Column.SECONDS, Column.SATELLITE);
    private static final int LAST_WEEK = 9999;
    private static final Pattern SATELLITE = Pattern.compile("([GECRJSI]) ?(\\d{1,3})", Pattern.CASE_INSENSITIVE);
    private static final Pattern SIGNAL = Pattern.compile("C?(\\d)([A-Z])(\\+C\\d[A-Z])?");
    /** What pandas, R, MATLAB and spreadsheets write for no value. */
    private static final Set<String> ABSENT = Set.of("", "nan", "na", "<na>", "n/a", "#n/a", "null", "none");

    private final Row row;
    private final int week;
    private final int seconds;
    private final int satellite;
    private final int signal;
    private final int tag;
    private final int offsetSignal;
    private final Map<Column, Integer> numbers = new EnumMap<>(Column.class);

    private Header(Row row, List<String> required, Set<Column> wanted) {
        this.row = row;
        List<String> missing = new ArrayList<>(KEY);
        missing.addAll(required);
        String needed = String.join(",", missing);
        missing.removeIf(heading -> place(heading) >= 0);
        if (!missing.isEmpty()) {
            throw row.error("the header lacks " + String.join(", ", missing) + "; it needs " + needed);
        }
        week = place(Column.WEEK);
        seconds = place(Column.SECONDS);
        satellite = place(Column.SATELLITE);
        signal = place(Column.SIGNAL);
        tag = place(Column.TAG);
        offsetSignal = place(Column.OFFSET_SIGNAL);
        for (Column column : wanted) {
            if (place(column.heading) >= 0) {
                numbers.put(column, place(column.heading));
            }
        }
    }

    /**
     * Hands over each row below the header, and returns the last header. Joined files bring further headers, each of
     * which holds from there on.
     */
    static Header scan(InputFile file, List<String> required, Set<Column> wanted, BiConsumer<Header, Row> reader) {
        @Nullable Header[] current = {null};
        TextTable.scan(file, row -> {
            Header header = current[0];
            if ((header == null || !row.isNumber(header.week)) && isHeader(row)) {
                current[0] = new Header(row, required, wanted);
            } else if (header != null && !row.isComment()) {
                header.requireWidth(row);
                reader.accept(header, row);
            } else if (header == null && row.line() > Limits.LINES_ABOVE_HEADER) {
                throw noHeader(file, required);
            }
        });
        return Optional.ofNullable(current[0]).orElseThrow(() -> noHeader(file, required));
    }

    /** Whether a line of some text has {@code satellite} and one of these headings, whatever parts its cells. */
    static boolean isIn(String text, Column... telling) {
        for (String line : text.toLowerCase(Locale.ROOT).split("\n", Limits.LINES_ABOVE_HEADER)) {
            for (Column column : telling) {
                if (line.contains("gps") && line.contains(Column.SATELLITE) && names(line, column.heading)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean names(String line, String heading) {
        return Pattern.compile("(?<!\\w)" + heading.replace("_", "[-_ ]") + "(?!\\w)")
                .matcher(line)
                .find();
    }

    private static boolean isHeader(Row row) {
        return KEY.stream().filter(heading -> row.indexOf(heading).isPresent()).count() >= 2
                && (!row.isComment() || row.indexOf(Column.WEEK).orElse(-1) == 0);
    }

    private static InputException noHeader(InputFile file, List<String> required) {
        List<String> needed = new ArrayList<>(KEY);
        needed.addAll(required);
        return new InputException(file.name(), "the table has no header that names " + String.join(",", needed));
    }

    boolean has(String heading) {
        return row.indexOf(heading).isPresent();
    }

    boolean reads(Column column) {
        return numbers.containsKey(column);
    }

    InputException error(String cause) {
        return row.error(cause);
    }

    /** The receiver's own time tag if the row has it, and else its time, as {@link GpsTime#nanoseconds()}. */
    long time(Row data) {
        double weeks = within(data, week, Column.WEEK, 0, LAST_WEEK);
        double ofWeek = within(data, seconds, Column.SECONDS, 0, GpsTime.SECONDS_PER_WEEK);
        if (weeks != Math.rint(weeks)) {
            throw data.error(Column.WEEK + " is " + quoted(data, week) + ", not a whole number");
        }
        double tagged = isAbsent(data, tag) ? ofWeek : data.number(tag);
        if (Math.abs(tagged - ofWeek) > 0.5) {
            throw data.error(Column.TAG + " is more than half a second from " + Column.SECONDS
                    + "; change both, or drop " + Column.TAG);
        }
        return GpsTime.ofWeek((int) weeks, tagged).nanoseconds();
    }

    /** Null for one of SBAS or NavIC. */
    @Nullable
    Satellite satellite(Row data) {
        Matcher name = SATELLITE.matcher(data.text(satellite));
        if (name.matches()) {
            Optional<Constellation> system =
                    Constellation.ofLetter(Character.toUpperCase(name.group(1).charAt(0)));
            int number = Integer.parseInt(name.group(2));
            if (system.isEmpty()) {
                return null;
            } else if (system.get() == Constellation.QZSS && number > Satellite.QZSS_PRN_ORIGIN) {
                number -= Satellite.QZSS_PRN_ORIGIN;
            }
            if (number >= 1 && number <= Satellite.MAX_NUMBER) {
                return Satellite.of(system.get(), number);
            }
        }
        throw data.error(
                quoted(data, satellite) + " is not a satellite as RINEX names it, such as G05, E11, C23, R07 or J02");
    }

    /** {@link SatelliteRows#ANY_SIGNAL} if the row names none. A pair, where one may stand, counts as its first signal. */
    int signal(Row data, boolean pairs) {
        if (isAbsent(data, signal)) {
            return SatelliteRows.ANY_SIGNAL;
        }
        Matcher type = SIGNAL.matcher(data.text(signal).toUpperCase(Locale.ROOT));
        if (!type.matches() || (type.group(3) != null && !pairs)) {
            throw data.error(
                    quoted(data, signal) + " is not one signal as RINEX 3 names its pseudorange, such as C1C or C5Q");
        }
        return SatelliteRows.signal(type.group(1).charAt(0), type.group(2).charAt(0));
    }

    /** Empty if the row has none. */
    String offsetSignal(Row data) {
        return isAbsent(data, offsetSignal) ? "" : data.text(offsetSignal);
    }

    /** Copies the row's numbers. */
    void copy(Row data, SatelliteRows into, int index) {
        for (Map.Entry<Column, Integer> cell : numbers.entrySet()) {
            Column column = cell.getKey();
            int place = cell.getValue();
            String word = column.highest == 1 ? data.text(place) : "";
            if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
                into.set(index, column, word.equalsIgnoreCase("true") ? 1 : 0);
            } else if (!isAbsent(data, place)) {
                into.set(index, column, within(data, place, column.heading, column.lowest, column.highest));
            }
        }
    }

    /** A row that was cut, or has lost or gained a cell, would be read with its values under the wrong headings. */
    private void requireWidth(Row data) {
        data.requireWhole();
        if (data.size() > row.width() || data.width() < row.size()) {
            throw data.error("the row has " + data.width() + " cells under " + row.size() + " columns");
        }
    }

    private int place(String heading) {
        int place = row.indexOf(heading).orElse(-1);
        for (int other = place + 1; place >= 0 && other < row.size(); other++) {
            if (row.text(other).equalsIgnoreCase(row.text(place))) {
                throw row.error("two columns are called " + heading);
            }
        }
        return place;
    }

    private static boolean isAbsent(Row data, int place) {
        String cell = place < 0 ? "" : data.text(place);
        return cell.length() <= 4 && ABSENT.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static double within(Row data, int place, String heading, double lowest, double highest) {
        double value = data.number(place);
        if (value < lowest || value > highest) {
            throw data.error(heading + " is " + quoted(data, place) + ", and must be from "
                    + TextWriter.brief(lowest, 3) + " to " + TextWriter.brief(highest, 3));
        }
        return value;
    }

    private static String quoted(Row data, int place) {
        return Heading.of(place, data.text(place)).toString();
    }
}
