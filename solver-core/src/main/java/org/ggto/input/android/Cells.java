package org.ggto.input.android;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The cells of one line, read in place. Nanoseconds since 1980 need 19 digits, which a double does not hold. */
final class Cells {
    private static final long DIGITS_FULL = (Long.MAX_VALUE - 9) / 10;
    private static final int MOST_EXPONENT = 400;
    private static final double[] POWERS = new double[23];

    static {
        for (int i = 0; i < POWERS.length; i++) {
            POWERS[i] = Math.pow(10, i);
        }
    }

    private byte[] bytes = new byte[0];
    private int[] bounds = new int[128];
    private int count;

    // The number last parsed is digits × 10^exponent.
    private long digits;
    private int exponent;

    /** Parts a line at a separator outside quotes, and drops the blanks and quotes around each cell. */
    void split(byte[] line, int start, int end, byte separator) {
        bytes = line;
        count = 0;
        int from = start;
        boolean quoted = false;
        for (int at = start; at < end; at++) {
            if (line[at] == separator && !quoted) {
                add(from, at);
                from = at + 1;
            } else if (line[at] == '"') {
                quoted = !quoted;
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

    /** Reads a cell as a number for {@link #real} and {@link #whole}; false if it is none. */
    boolean parse(int column) {
        if (length(column) == 0) {
            return false;
        }
        int at = bounds[2 * column];
        int end = bounds[2 * column + 1];
        boolean negative = bytes[at] == '-';
        at += negative || bytes[at] == '+' ? 1 : 0;
        digits = 0;
        exponent = 0;
        boolean fraction = false;
        boolean any = false;
        for (; at < end && (bytes[at] | ' ') != 'e'; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                boolean kept = digits <= DIGITS_FULL;
                digits = kept ? 10 * digits + digit : digits;
                exponent += (kept ? 0 : 1) - (fraction ? 1 : 0);
                any = true;
            } else if (!fraction && (bytes[at] == '.' || bytes[at] == ',')) {
                fraction = true;
            } else {
                return false;
            }
        }
        digits = negative ? -digits : digits;
        return any && (at == end || parseExponent(at + 1, end));
    }

    double real() {
        int size = Math.abs(exponent);
        double power = size < POWERS.length ? POWERS[size] : Math.pow(10, size);
        return exponent < 0 ? digits / power : digits * power;
    }

    /** Whether the number fits {@link #whole}, with room for a sum of two. */
    boolean fitsWhole() {
        return Math.abs(real()) < 4e18;
    }

    /** The number without its fraction. */
    long whole() {
        long value = digits;
        for (int i = 0; i < Math.abs(exponent); i++) {
            value = exponent > 0 ? value * 10 : value / 10;
        }
        return value;
    }

    /** Whether the digits end above the units, as in {@code 4.14016E+14}. */
    boolean isRounded() {
        return exponent > 0;
    }

    private boolean parseExponent(int from, int end) {
        boolean negative = from < end && bytes[from] == '-';
        int first = from < end && (negative || bytes[from] == '+') ? from + 1 : from;
        int value = 0;
        for (int at = first; at < end; at++) {
            value = 10 * value + bytes[at] - '0';
            if (bytes[at] < '0' || bytes[at] > '9' || value > MOST_EXPONENT) {
                return false;
            }
        }
        exponent += negative ? -value : value;
        return first < end;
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
