package org.ggto.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.gnss.Internal;

/**
 * A table as people type it or a spreadsheet saves it: cells parted by commas, semicolons, tabs or blanks, quoted or
 * not, with decimal points or commas. Empty rows are dropped, and a line that starts with # or % is a comment.
 */
@Internal
public final class TextTable {
    private static final int LONGEST_QUOTATION = 40;

    /** What a spreadsheet leaves of a failed formula, in any language. Such a cell begins a row, not a comment. */
    private static final Pattern FAILED_FORMULA =
            Pattern.compile("#(N/?[ADV]\\b|[\\p{Lu}¡¿/0]+[!?]|##+[\"]?[,;\\t][^,;\\t])");

    /** A last row is held against at most so many of the rows above it, and against no fewer than the second number. */
    private static final int ROWS_TO_COMPARE = 100;

    private static final int FEWEST_ROWS_TO_COMPARE = 5;

    private final String name;
    private final List<Row> rows = new ArrayList<>();

    private final List<Row> commentRows = new ArrayList<>();
    private final Numerals numerals = new Numerals();
    private Separator separator = Separator.BLANKS;

    /** The number of the last line, if it has no line end. */
    private long unfinishedLine;

    private TextTable(String name) {
        this.name = name;
    }

    /** Reads a whole table. One that is missing, empty or cut off is an {@link InputException}. */
    public static TextTable read(InputFile file) {
        TextTable table = new TextTable(file.name());
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            table.readRows(lines, Long.MAX_VALUE);
        }
        return table;
    }

    /**
     * Hands over the rows of a table of any length, and keeps only the latest. The comments among the first lines come too, in their
     * places, since one may be the header. Those lines also tell the separator.
     */
    public static void scan(InputFile file, Consumer<Row> reader) {
        TextTable table = new TextTable(file.name());
        try (LineReader lines = LineReader.open(file, new Diagnostics(true))) {
            table.readRows(lines, Separator.LINES_TO_JUDGE_BY);
            Stream.concat(table.rows.stream(), table.commentRows.stream())
                    .sorted(Comparator.comparingLong(Row::line))
                    .forEach(reader);
            Consumer<Row> keeping = table::keepAmongLatest;
            while (lines.next()) {
                String text = table.textOf(lines);
                if (isRow(text)) {
                    table.parse(lines.number(), text).ifPresent(keeping.andThen(reader));
                }
            }
        }
    }

    /** {@link Row#isCutOff} needs them. */
    private void keepAmongLatest(Row row) {
        rows.add(row);
        if (rows.size() > 2 * ROWS_TO_COMPARE) {
            rows.subList(0, ROWS_TO_COMPARE).clear();
        }
    }

    private void readRows(LineReader lines, long most) {
        List<String> texts = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        List<String> comments = new ArrayList<>();
        List<Long> commentLines = new ArrayList<>();
        long bytes = 0;
        while (texts.size() < most && lines.next()) {
            bytes += lines.end() - lines.start() + 1;
            if (lines.number() > Limits.TABLE_ROWS || bytes > Limits.TABLE_BYTES) {
                throw lines.error("the table has more than " + Limits.TABLE_ROWS + " rows or "
                        + (Limits.TABLE_BYTES >> 20) + " MB, the limit");
            }
            String text = textOf(lines);
            if (isRow(text)) {
                texts.add(text);
                numbers.add(lines.number());
            } else if (commentStart(text.strip()) > 0) {
                comments.add(text.strip().substring(commentStart(text.strip())).strip());
                commentLines.add(lines.number());
            }
        }
        separator = Separator.of(texts);
        for (int i = 0; i < Math.min(commentLines.size(), Limits.LINES_ABOVE_HEADER); i++) {
            long line = commentLines.get(i);
            separator.split(comments.get(i)).ifPresent(cells -> commentRows.add(new Row(line, cells, cells.size())));
        }
        for (int i = 0; i < texts.size(); i++) {
            parse(numbers.get(i), texts.set(i, "")).ifPresent(rows::add);
        }
        if (rows.isEmpty()) {
            throw new InputException(name, "the file has no rows");
        }
    }

    /** The name of the file. */
    public String name() {
        return name;
    }

    /** Every row, titles and header included. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /**
     * The lines above the first row that is mostly numbers, in order: titles, comments and any header. Programs often
     * write their header as a comment.
     */
    public List<Row> heading() {
        long end = rows.stream()
                .filter(Row::isMostlyNumbers)
                .findFirst()
                .map(Row::line)
                .orElse(Long.MAX_VALUE);
        return Stream.concat(rows.stream().limit(Limits.LINES_ABOVE_HEADER), commentRows.stream())
                .filter(row -> row.line < end)
                .sorted(Comparator.comparingLong(Row::line))
                .toList();
    }

    /** The first row that names this column; rows above it are titles. */
    public Optional<Row> header(String column) {
        return rows.stream().filter(row -> row.indexOf(column).isPresent()).findFirst();
    }

    /** The rows below a header, less its repetitions where files were joined. */
    public List<Row> rowsBelow(Row header) {
        return rows.stream()
                .filter(row -> row.line > header.line && !row.cells.equals(header.cells))
                .toList();
    }

    /**
     * For a table whose header is optional: the rows from the first one that starts with a number. A row just above
     * that is numbers but for its first cell is a bad row and no title, so it is kept for its reader to refuse.
     */
    public List<Row> rowsFromFirstNumber() {
        int first = 0;
        while (first < rows.size() && !rows.get(first).isNumber(0)) {
            first++;
        }
        int size = first < rows.size() ? rows.get(first).size() : 0;
        while (first > 0
                && size > 1
                && rows.get(first - 1).size() == size
                && IntStream.range(1, size).allMatch(rows.get(first - 1)::isNumber)) {
            first--;
        }
        return List.copyOf(rows.subList(first, rows.size()));
    }

    private String textOf(LineReader lines) {
        unfinishedLine = lines.terminated() ? 0 : lines.number();
        return lines.text().replace('\u00a0', ' ').replace('\u202f', ' ');
    }

    private static boolean isRow(String text) {
        return !text.isBlank() && !text.startsWith("sep=") && commentStart(text.strip()) == 0;
    }

    /** Where a comment's text begins; 0 if the line is none. */
    private static int commentStart(String line) {
        int mark = line.startsWith("\"") ? 1 : 0;
        boolean comment = line.startsWith("%", mark)
                || (line.startsWith("#", mark)
                        && !FAILED_FORMULA.matcher(line.substring(mark)).lookingAt());
        return comment ? mark + 1 : 0;
    }

    /** Empty if all cells are. */
    private Optional<Row> parse(long line, String text) {
        List<String> cells =
                separator.split(text).orElseThrow(() -> new InputException(name, line, "the quotes do not pair up"));
        int width = cells.size();
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        cells.forEach(numerals::learnFrom);
        return cells.isEmpty() ? Optional.empty() : Optional.of(new Row(line, cells, width));
    }

    /** One line of the table. Columns count from 0. */
    public final class Row {
        private final long line;

        /** Joined into one string, for a day's track would otherwise be a million of them. */
        private final String cells;

        private final int[] ends;
        private final int width;

        private Row(long line, List<String> cells, int width) {
            this.line = line;
            this.width = width;
            this.cells = String.join("\n", cells);
            this.ends = new int[cells.size()];
            for (int i = 0; i < ends.length; i++) {
                ends[i] = start(i) + cells.get(i).length();
            }
        }

        /** The line's number in the file, from 1. */
        public long line() {
            return line;
        }

        /** The name of the file. */
        public String file() {
            return name;
        }

        public boolean isComment() {
            return commentRows.contains(this);
        }

        /**
         * Whether the file seems to end in the middle of this row: it has no line end, and fewer cells than all the rows
         * above it, or fewer decimals in its last cell.
         */
        public boolean isCutOff() {
            if (!isUnfinished()) {
                return false;
            }
            int last = size() - 1;
            List<Row> above = rows.subList(Math.max(0, rows.size() - 1 - ROWS_TO_COMPARE), rows.size() - 1).stream()
                    .filter(Row::isMostlyNumbers)
                    .toList();
            return above.size() >= FEWEST_ROWS_TO_COMPARE
                    && above.stream().allMatch(row -> row.size() > size() || row.decimals(last) > decimals(last));
        }

        /** Refuses a row that {@link #isCutOff}. */
        public void requireWhole() {
            if (isCutOff()) {
                throw error("the file seems to be cut off in this row; remove the row, or end its line if it is whole");
            }
        }

        /** Whether the file ends in this row, with no line end. */
        public boolean isUnfinished() {
            return line == unfinishedLine;
        }

        public int decimals(int column) {
            String cell = text(column);
            int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
            return mark < 0 ? 0 : cell.length() - mark - 1;
        }

        public boolean isPartedByBlanks() {
            return separator == Separator.BLANKS;
        }

        /**
         * The cells of a header. Where blanks part the table, what stands in brackets is one label, and with
         * {@code withUnits} it belongs to the label before it.
         */
        public List<String> labels(boolean withUnits) {
            List<String> labels = new ArrayList<>();
            boolean open = false;
            for (int column = 0; column < size(); column++) {
                String cell = text(column);
                boolean opens = cell.startsWith("(") || cell.startsWith("[");
                if (isPartedByBlanks() && column > 0 && (open || (opens && withUnits))) {
                    labels.set(labels.size() - 1, labels.get(labels.size() - 1) + " " + cell);
                } else {
                    labels.add(cell);
                }
                open = (open || opens) && !cell.contains(")") && !cell.contains("]");
            }
            return labels;
        }

        /** A title may hold a year, or a base station's coordinates with their names. */
        private boolean isMostlyNumbers() {
            List<String> filled = cells.lines().filter(cell -> !cell.isEmpty()).toList();
            List<String> words = filled.stream()
                    .filter(cell -> Numerals.parse(cell).isEmpty())
                    .toList();
            int numbers = filled.size() - words.size();
            return numbers >= 2 && numbers >= words.size() && words.stream().noneMatch(word -> word.endsWith(":"));
        }

        /** The number of cells, up to the last that is not empty. */
        public int size() {
            return ends.length;
        }

        /** The number of cells, with the empty ones at the end. */
        public int width() {
            return width;
        }

        /** A cell without its quotes and surrounding blanks; empty beyond the row's end. */
        public String text(int column) {
            return column < ends.length ? cells.substring(start(column), ends[column]) : "";
        }

        public boolean isNumber(int column) {
            return Numerals.parse(text(column)).isPresent();
        }

        /** A finite number. Anything else is an {@link InputException} that names the line and the cell. */
        public double number(int column) {
            String cell = text(column);
            if (cell.isEmpty()) {
                throw error("column " + (column + 1) + " is empty, where a number is expected");
            }
            OptionalDouble value = Numerals.parse(cell);
            if (value.isPresent() && !numerals.isAmbiguous(cell)) {
                return value.getAsDouble();
            }
            String quoted = cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "..." : cell;
            throw error("'" + quoted + "' in column " + (column + 1)
                    + (value.isEmpty()
                            ? " is not a number"
                            : " is ambiguous; use one decimal mark throughout, and no thousands separators"));
        }

        /** The column with this heading, whatever its case and whether blanks, hyphens or underscores part its words. */
        public OptionalInt indexOf(String heading) {
            for (int column = 0; column < ends.length; column++) {
                if (joined(text(column)).equalsIgnoreCase(joined(heading))) {
                    return OptionalInt.of(column);
                }
            }
            return OptionalInt.empty();
        }

        /** An exception, for the caller to throw, that names the file and this line. */
        public InputException error(String cause) {
            return new InputException(name, line, cause);
        }

        private int start(int column) {
            return column == 0 ? 0 : ends[column - 1] + 1;
        }

        private static String joined(String heading) {
            return heading.replace(' ', '_').replace('-', '_');
        }
    }
}
