package org.ggto.input.android;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.ggto.input.Decimal;

/** The cells of one line, read in place. */
final class Cells {
    /** The cell that was parsed last. */
    final Decimal number = new Decimal(true);

    private byte[] bytes = new byte[0];
    private int[] bounds = new int[128];
    private int count;

    /** Whether the line has a comment's mark anywhere. */
    boolean commented;

    /** Parts a line at a separator outside quotes, and drops the blanks and quotes around each cell. */
    void split(byte[] line, int start, int end, byte separator) {
        bytes = line;
        count = 0;
        int from = start;
        boolean quoted = false;
        commented = false;
        for (int at = start; at < end; at++) {
            if (line[at] == separator && !quoted) {
                add(from, at);
                from = at + 1;
            } else if (line[at] == '"') {
                quoted = !quoted;
            } else if (line[at] == '#') {
                commented = true;
            }
        }
        add(from, end);
    }

    int count() {
        return count;
    }

    /** True for a column of -1 too, which the file does not have, and for the words that tools write for no value. */
    boolean isEmpty(int column) {
        return length(column) == 0 || is(column, "NaN") || is(column, "null") || is(column, "NA");
    }

    boolean is(int column, String word) {
        boolean same = length(column) == word.length();
        for (int i = 0; same && i < word.length(); i++) {
            same = (bytes[bounds[2 * column] + i] | ' ') == (word.charAt(i) | ' ');
        }
        return same;
    }

    /** Whether the cell is all letters, as the kind of any sound line is. */
    boolean isWord(int column) {
        boolean letters = length(column) > 0;
        for (int i = 0; letters && i < length(column); i++) {
            int lower = bytes[bounds[2 * column] + i] | ' ';
            letters = lower >= 'a' && lower <= 'z';
        }
        return letters;
    }

    /** The cell's only character, or a blank. */
    char letter(int column) {
        return length(column) == 1 ? (char) (bytes[bounds[2 * column]] & 0xff) : ' ';
    }

    String text(int column) {
        return new String(bytes, bounds[2 * column], length(column), StandardCharsets.ISO_8859_1);
    }

    /** Reads a cell into {@link #number}; false if it is none. */
    boolean parse(int column) {
        return length(column) > 0 && number.read(bytes, bounds[2 * column], bounds[2 * column + 1]);
    }

    private int length(int column) {
        return column < 0 || column >= count ? 0 : bounds[2 * column + 1] - bounds[2 * column];
    }

    private void add(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(bytes[start])) {
            start++;
        }
        while (end > start && isPadding(bytes[end - 1])) {
            end--;
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count++ + 1] = end;
    }

    private static boolean isPadding(byte character) {
        return character == ' ' || character == '"' || character == '\t';
    }
}
