package org.ggto.navigation;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import org.ggto.input.InputException;
import org.ggto.input.LineReader;

/**
 * The lines of one navigation record, read as rows of four 19-column fields. The first field of the first row is the
 * epoch. Reused from record to record.
 */
final class RecordFields {
    /** More than any record has, with a following one that has lost its first line. */
    private static final int MAX_ROWS = 24;

    private static final int WIDTH = 19;

    /** RINEX writes .9999E9 or .999999999999E+09 for a value that is not known. */
    private static final double UNKNOWN = 0.9998e9;

    private static final int COLUMNS = 80;

    private final FortranNumber fortran = new FortranNumber();
    private final byte[] text = new byte[MAX_ROWS * COLUMNS];
    private final int[] lengths = new int[MAX_ROWS];
    private final long[] numbers = new long[MAX_ROWS];
    private int count;
    private int indent;
    private long blankLine;

    void clear() {
        count = 0;
    }

    /** Copies a line, as far as a record's columns go. */
    void add(byte[] bytes, int start, int end, long number) {
        if (count < MAX_ROWS) {
            lengths[count] = Math.min(COLUMNS, end - start);
            System.arraycopy(bytes, start, text, count * COLUMNS, lengths[count]);
            numbers[count++] = number;
        }
    }

    void noteBlankLine(long number) {
        blankLine = number;
    }

    /** Whether a blank line follows rows that have none between them. */
    boolean endsInBlankLine() {
        return numbers[count - 1] == numbers[0] + count - 1 && blankLine > numbers[count - 1];
    }

    /** The satellite's number, which ends in the second column in RINEX 2 and in the third since; -1 if none. */
    int satelliteNumber() {
        int end = firstRow(2) == ' ' ? 1 : 2;
        int tens = firstRow(end - 1) == ' ' ? 0 : firstRow(end - 1) - '0';
        int units = firstRow(end) - '0';
        return tens < 0 || tens > 9 || units < 0 || units > 9 ? -1 : 10 * tens + units;
    }

    /** Forgets all rows from this one on. */
    void keepRows(int rows) {
        count = rows;
    }

    int count() {
        return count;
    }

    long lineNumber(int row) {
        return numbers[row];
    }

    String text(int row) {
        return new String(text, row * COLUMNS, lengths[row], StandardCharsets.ISO_8859_1);
    }

    /** A character of the first row; a blank beyond its end. */
    char firstRow(int column) {
        return column < lengths[0] ? (char) (text[column] & 0xff) : ' ';
    }

    /** The columns before the first field: three in RINEX 2, four since. */
    void indent(int columns) {
        indent = columns;
    }

    /** A number that is never zero in a real record, so that a blank is a loss. */
    double required(int row, int field, String name, double least, double most) throws DamagedRecord {
        double value = raw(row, field, name);
        if (value == FortranNumber.BLANK) {
            throw damage(row, name + " is missing");
        }
        return checked(row, name, value, least, most);
    }

    double required(int row, int field, String name, double limit) throws DamagedRecord {
        return required(row, field, name, -limit, limit);
    }

    /** A number that writers may leave blank when it is zero. */
    double orZero(int row, int field, String name, double least, double most) throws DamagedRecord {
        double value = raw(row, field, name);
        return value == FortranNumber.BLANK ? 0 : checked(row, name, value, least, most);
    }

    double orZero(int row, int field, String name, double limit) throws DamagedRecord {
        return orZero(row, field, name, -limit, limit);
    }

    /** As {@link #orZero}, but NaN where the file says that it is unknown. */
    double orUnknown(int row, int field, String name, double limit) throws DamagedRecord {
        double value = raw(row, field, name);
        return value == FortranNumber.BLANK
                ? 0
                : Math.abs(value) >= UNKNOWN ? Double.NaN : checked(row, name, value, -limit, limit);
    }

    /** A number that a record can do without; NaN if it is blank, unknown or on a row that is not there. */
    double optional(int row, int field, String name) throws DamagedRecord {
        double value = row < count ? raw(row, field, name) : FortranNumber.BLANK;
        return Math.abs(value) >= UNKNOWN ? Double.NaN : value;
    }

    /** A set of bits or a count; zero if blank. */
    int whole(int row, int field, String name, int least, int most) throws DamagedRecord {
        double value = orZero(row, field, name, least, most);
        if (value != Math.rint(value)) {
            throw damage(row, name + " is " + value + ", not a whole number");
        }
        return (int) value;
    }

    /** The calendar reading that opens the record, on whatever time scale its system keeps. */
    LocalDateTime epoch() throws DamagedRecord {
        int[] parts = new int[6];
        int part = -1;
        boolean fraction = false;
        char previous = ' ';
        for (int column = indent - 1; column < indent + WIDTH; column++) {
            char c = firstRow(column);
            if (c != ' ' && previous == ' ' && ++part == parts.length) {
                throw unreadableEpoch();
            }
            if (c == '.' && part == 5 && !fraction) {
                fraction = true;
            } else if (c >= '0' && c <= (fraction ? '0' : '9') && parts[part] < 1000) {
                parts[part] = fraction ? parts[part] : 10 * parts[part] + c - '0';
            } else if (c != ' ') {
                throw unreadableEpoch();
            }
            previous = c;
        }
        int year = parts[0] < 80 ? parts[0] + 2000 : parts[0] < 100 ? parts[0] + 1900 : parts[0];
        if (part != 5 || year < 1980 || year > 2200 || parts[5] > 60) {
            throw unreadableEpoch();
        }
        try {
            return LocalDateTime.of(year, parts[1], parts[2], parts[3], parts[4])
                    .plusSeconds(parts[5]);
        } catch (DateTimeException e) {
            throw unreadableEpoch();
        }
    }

    DamagedRecord damage(int row, String reason) {
        return new DamagedRecord(numbers[row], reason);
    }

    private DamagedRecord unreadableEpoch() {
        return damage(0, "the epoch '" + excerpt(0, indent) + "' is not a date and time");
    }

    private double raw(int row, int field, String name) throws DamagedRecord {
        int from = indent + field * WIDTH;
        double value = fortran.parse(text, row * COLUMNS + from, WIDTH, row * COLUMNS + lengths[row]);
        if (Double.isNaN(value)) {
            throw damage(row, name + " '" + excerpt(row, from) + "' is not a complete number");
        }
        return value;
    }

    private double checked(int row, String name, double value, double least, double most) throws DamagedRecord {
        if (value < least || value > most) {
            throw damage(row, name + " is " + value + ", which no satellite broadcasts");
        }
        return value;
    }

    /** A field's text, safe to print on a terminal. */
    private String excerpt(int row, int from) {
        return InputException.printableAscii(LineReader.columns(text(row), from, from + WIDTH));
    }
}
