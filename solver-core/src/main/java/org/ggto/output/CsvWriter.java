package org.ggto.output;

import java.io.OutputStream;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.ggto.gnss.GpsTime;

/**
 * RFC 4180 CSV in UTF-8 with line feeds, a cell a call. An absent value, NaN or infinity is an empty cell, and text
 * cannot become a formula in a spreadsheet.
 */
public final class CsvWriter implements AutoCloseable {
    private final TextWriter out;
    private final int columns;
    private int cells;

    /** Writes the header. Closing the writer closes the stream. */
    public CsvWriter(OutputStream out, String... header) {
        this(new TextWriter(out), header);
    }

    private CsvWriter(TextWriter out, String[] header) {
        this.out = out;
        this.columns = header.length;
        for (String name : header) {
            text(name);
        }
        endRow();
    }

    /** Starts a file in a sink, and writes the header. */
    public static CsvWriter create(OutputSink sink, String name, String... header) {
        return new CsvWriter(TextWriter.create(sink, name), header);
    }

    /** Likewise, for the names of the columns with commas between them. */
    public static CsvWriter withColumns(OutputSink sink, String name, String columns) {
        return create(sink, name, columns.split(",", -1));
    }

    /** Writes a whole file, with a row of these cells for each item. */
    public static <T> void table(
            OutputSink sink, String name, String columns, Iterable<T> items, BiConsumer<CsvWriter, T> cells) {
        try (CsvWriter csv = withColumns(sink, name, columns)) {
            for (T item : items) {
                cells.accept(csv, item);
                csv.endRow();
            }
        }
    }

    /** Text. If a spreadsheet would run it as a formula, an apostrophe goes before it. */
    public CsvWriter text(String text) {
        nextCell();
        String safe = startsFormula(text) ? "'" + text : text;
        if (needsQuotes(safe)) {
            out.character('"').text(safe.replace("\"", "\"\"")).character('"');
        } else {
            out.text(safe);
        }
        return this;
    }

    /** One letter, such as a system's. */
    public CsvWriter letter(char letter) {
        nextCell().character(letter);
        return this;
    }

    public CsvWriter integer(long value) {
        nextCell().integer(value, 0);
        return this;
    }

    /** A truth value, as 1 or 0. */
    public CsvWriter flag(boolean value) {
        return letter(value ? '1' : '0');
    }

    /** A number with 0 to 15 decimals; an empty cell unless it is finite. */
    public CsvWriter number(double value, int decimals) {
        nextCell();
        if (Double.isFinite(value)) {
            out.fixed(value, decimals, 0);
        }
        return this;
    }

    public CsvWriter number(OptionalDouble value, int decimals) {
        return number(value.orElse(Double.NaN), decimals);
    }

    /** Seconds, written as nanoseconds with three decimals. */
    public CsvWriter nanoseconds(double seconds) {
        return number(seconds * 1e9, 3);
    }

    public CsvWriter nanoseconds(OptionalDouble seconds) {
        return nanoseconds(seconds.orElse(Double.NaN));
    }

    /** Two cells: the GPS week, and its seconds to the millisecond. */
    public CsvWriter time(GpsTime time) {
        // Rounded first, so that the last instant of a week is not written as its second 604800.
        long milliseconds = Math.floorDiv(time.nanoseconds() + 500_000, 1_000_000);
        long perWeek = GpsTime.SECONDS_PER_WEEK * 1000L;
        return integer(Math.floorDiv(milliseconds, perWeek)).number(Math.floorMod(milliseconds, perWeek) / 1e3, 3);
    }

    public CsvWriter empty() {
        nextCell();
        return this;
    }

    /** Several empty cells. */
    public CsvWriter empty(int count) {
        for (int cell = 0; cell < count; cell++) {
            nextCell();
        }
        return this;
    }

    /** Ends a row, which must have as many cells as the header. */
    public void endRow() {
        if (cells != columns) {
            throw new IllegalStateException("a row of " + cells + " cells under " + columns + " columns");
        }
        out.character('\n');
        cells = 0;
    }

    /** Passes on all that has been written. */
    public void flush() {
        out.flush();
    }

    @Override
    public void close() {
        out.close();
    }

    private TextWriter nextCell() {
        return cells++ == 0 ? out : out.character(',');
    }

    private static boolean startsFormula(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != ' ') {
                return "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
            }
        }
        return false;
    }

    private static boolean needsQuotes(String text) {
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == ',' || next == '"' || next == ';' || next < ' ') {
                return true;
            }
        }
        return false;
    }
}
