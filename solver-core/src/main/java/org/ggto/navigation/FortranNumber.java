package org.ggto.navigation;

import org.ggto.input.Decimal;

/** Reads a number in columns of a line, and refuses one that may have lost its end. */
final class FortranNumber {
    /** What a field of blanks reads as. */
    static final double BLANK = Double.POSITIVE_INFINITY;

    /** Far beyond any term of a message, yet small enough to be squared. */
    private static final double LARGEST = 1e151;

    private final Decimal number = new Decimal(false);

    /** The value; {@link #BLANK} if there is none; NaN for anything else. */
    double parse(byte[] line, int from, int width, int lineEnd) {
        int end = Math.min(from + width, lineEnd);
        int at = from;
        while (at < end && line[at] == ' ') {
            at++;
        }
        if (at >= end) {
            return BLANK;
        }
        while (line[end - 1] == ' ') {
            end--;
        }
        if (!number.read(line, at, end)) {
            return Double.NaN;
        }
        // A whole exponent has a sign and two or three digits. A number without one must fill its field to the right.
        int exponent = number.exponentLength();
        boolean whole = exponent == 0
                ? end == from + width
                : (exponent == 4 || exponent == 5) && line[end - exponent + 1] < '0';
        double value = number.value();
        double size = Math.abs(value);
        return whole && size < LARGEST && (size == 0 || size > 1 / LARGEST) ? value : Double.NaN;
    }
}
