package org.ggto.input.aiding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Heading;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable;
import org.ggto.offset.Weeks;
import org.ggto.output.TextWriter;

/**
 * An aiding table as it was read.
 *
 * @param name of the file
 * @param readings of each quantity that has any
 * @param unused the headings of the other columns
 * @param rows the time of each row
 */
public record AidingTable(String name, Map<Quantity, Readings> readings, List<String> unused, List<GpsTime> rows) {
    private static final String WEEK = "gps_week";
    private static final String SECONDS = "gps_seconds";
    private static final String EXPECTED = WEEK + "," + SECONDS + " and any of "
            + Arrays.stream(Quantity.values()).map(Quantity::column).collect(Collectors.joining(", "));

    /** How pandas, R and databases write a value that is absent. */
    private static final Pattern ABSENT = Pattern.compile("(?i)|nan|na|null");

    /** Whether text starts with such a table. One with positions or satellites has its heights for another purpose. */
    public static boolean recognises(String text) {
        return text.lines()
                .map(line -> "_" + key(line) + "_")
                .anyMatch(line -> line.contains("_" + SECONDS + "_")
                        && Arrays.stream(Quantity.values()).anyMatch(each -> line.contains("_" + each.column() + "_"))
                        && !line.matches(".*_(lat|latitude|x_m|satellite)_.*"));
    }

    /** A bad file is an {@link InputException} that names the line and the cause. */
    public static AidingTable read(InputFile file) {
        TextTable table = TextTable.read(file);
        Columns columns = new Columns(header(table));
        Map<Quantity, Readings> readings = new EnumMap<>(Quantity.class);
        List<GpsTime> rows = new ArrayList<>();
        for (TextTable.Row row : table.rowsBelow(columns.header)) {
            row.requireWhole();
            long time = columns.time(row);
            rows.add(new GpsTime(time));
            for (Quantity quantity : Quantity.values()) {
                double value = columns.value(row, quantity);
                if (!Double.isNaN(value)) {
                    readings.computeIfAbsent(quantity, first -> new Readings())
                            .add(time, value, columns.sigma(row, quantity), row.line());
                }
            }
        }
        if (readings.isEmpty()) {
            throw columns.header.error("no row below this header has a speed, a yaw rate or a height");
        }
        readings.replaceAll((quantity, found) -> found.sorted(file.name(), quantity));
        return new AidingTable(file.name(), readings, columns.unused(), rows);
    }

    public GpsTime first() {
        return readings.values().stream()
                .map(each -> each.time(0))
                .min(GpsTime::compareTo)
                .orElseThrow();
    }

    public GpsTime last() {
        return readings.values().stream()
                .map(each -> each.time(each.size() - 1))
                .max(GpsTime::compareTo)
                .orElseThrow();
    }

    /** What {@code inspect} says of it. */
    public Map<String, String> describe() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("span", first() + " to " + last());
        readings.forEach((quantity, each) -> {
            var values = IntStream.range(0, each.size())
                    .mapToDouble(at -> each.value(at) / quantity.toSi)
                    .summaryStatistics();
            double seconds = each.time(each.size() - 1).secondsSince(each.time(0));
            boolean stated = IntStream.range(0, each.size()).anyMatch(at -> each.sigma(at) > 0);
            facts.put(
                    quantity.column(),
                    (each.size() == 1
                                    ? "1 value"
                                    : each.size() + " values, one every "
                                            + TextWriter.brief(seconds / (each.size() - 1), 3) + " s")
                            + ", from " + TextWriter.brief(values.getMin(), 2) + " to "
                            + TextWriter.brief(values.getMax(), 2) + (stated ? ", with sigmas" : ""));
        });
        facts.put("not used", String.join(", ", unused));
        return facts;
    }

    private static TextTable.Row header(TextTable table) {
        return table.heading().stream()
                .filter(row -> row.labels(true).stream().map(AidingTable::key).anyMatch(SECONDS::equals))
                .reduce((above, below) -> below.isComment() && !above.isComment() ? above : below)
                .orElseThrow(() -> new InputException(
                        table.name(), "not an aiding table: it needs a header with the columns " + EXPECTED));
    }

    /** The same for {@code speed_mps}, {@code Speed (mps)} and {@code speedMps}. */
    private static String key(String heading) {
        return String.join("_", Heading.of(0, heading).words());
    }

    /** Where the header puts each column; −1 for one that it lacks. */
    private static final class Columns {
        private final TextTable.Row header;
        private final List<String> labels;
        private final boolean[] used;
        private final int week;
        private final int seconds;
        private final int[] values = new int[Quantity.values().length];
        private final int[] sigmas = new int[values.length];

        Columns(TextTable.Row header) {
            this.header = header;
            labels = header.labels(true);
            used = new boolean[labels.size()];
            week = find(WEEK);
            seconds = find(SECONDS);
            for (Quantity quantity : Quantity.values()) {
                values[quantity.ordinal()] = find(quantity.column());
                sigmas[quantity.ordinal()] = values[quantity.ordinal()] < 0 ? -1 : find(quantity.sigmaSpellings());
            }
            if (week < 0 || Arrays.stream(values).allMatch(column -> column < 0)) {
                throw header.error("an aiding table needs the columns " + EXPECTED + ", in those units");
            }
        }

        private int find(String... spellings) {
            int found = -1;
            for (int column = 0; column < labels.size(); column++) {
                if (Set.of(spellings).contains(key(labels.get(column)))) {
                    if (found >= 0) {
                        throw header.error("two columns give " + spellings[0] + "; remove one");
                    }
                    found = column;
                    used[column] = true;
                }
            }
            return found;
        }

        List<String> unused() {
            List<String> unused = new ArrayList<>();
            for (int column = 0; column < labels.size(); column++) {
                if (!used[column] && !labels.get(column).isEmpty()) {
                    unused.add(Heading.of(column, labels.get(column)).toString());
                }
            }
            return unused;
        }

        long time(TextTable.Row row) {
            // Where blanks part the cells, an empty one cannot be told from the next.
            if (row.size() > labels.size() || (row.isPartedByBlanks() && row.size() < labels.size())) {
                throw row.error("the row has " + row.size() + " cells under " + labels.size() + " columns");
            }
            return Weeks.time(row.number(week), row.number(seconds), row.file(), row.line())
                    .nanoseconds();
        }

        double value(TextTable.Row row, Quantity quantity) {
            double value = number(row, values[quantity.ordinal()]);
            if (Math.abs(value) >= quantity.largest - 1) {
                throw row.error(quantity.column() + " is out of range; leave the cell empty if there is no reading");
            }
            return value * quantity.toSi;
        }

        double sigma(TextTable.Row row, Quantity quantity) {
            double sigma = number(row, sigmas[quantity.ordinal()]);
            if (sigma <= 0 || sigma > quantity.largest) {
                throw row.error("the sigma of " + quantity.column() + " must be above 0 and at most "
                        + (long) quantity.largest + "; leave the cell empty if it is not known");
            }
            return sigma * quantity.toSi;
        }

        private static double number(TextTable.Row row, int column) {
            return column < 0 || ABSENT.matcher(row.text(column)).matches() ? Double.NaN : row.number(column);
        }
    }
}
