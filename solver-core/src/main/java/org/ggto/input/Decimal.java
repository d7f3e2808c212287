package org.ggto.input;

import java.nio.charset.StandardCharsets;
import org.ggto.gnss.Internal;

/**
 * Reads a decimal number: a sign, digits with at most one decimal mark, and an exponent after E or Fortran's D. Unlike
 * Java's own parser, it takes no NaN, no hexadecimal and no trailing d or f, any of which in a file is damage.
 *
 * <p>An instance holds the number that it read last, and allocates nothing.
 */
@Internal
public final class Decimal {
    private static final long DIGITS_FULL = (Long.MAX_VALUE - 9) / 10;
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final int MOST_EXPONENT = 400;

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final byte otherMark;

    // The number is digits × 10^exponent.
    private long digits;
    private int exponent;
    private int exponentLength;

    /** @param commas whether a comma is a decimal mark, as a point always is */
    public Decimal(boolean commas) {
        otherMark = (byte) (commas ? ',' : '.');
    }

    /** The double nearest to a number with a decimal point, between any blanks; NaN unless that is finite. */
    public static double parse(String text) {
        String number = text.trim();
        byte[] bytes = number.getBytes(StandardCharsets.ISO_8859_1);
        Decimal read = new Decimal(false);
        if (!read.read(bytes, 0, bytes.length)) {
            return Double.NaN;
        }
        double value = Math.abs(read.digits) <= EXACT_IN_A_DOUBLE && Math.abs(read.exponent) < POWERS_OF_TEN.length
                ? Math.copySign(read.value(), bytes[0] == '-' ? -1 : 1)
                : Double.parseDouble(number.replace('d', 'e').replace('D', 'e'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Returns whether these bytes are a number and nothing else. */
    public boolean read(byte[] bytes, int from, int end) {
        boolean negative = from < end && bytes[from] == '-';
        int at = negative || (from < end && bytes[from] == '+') ? from + 1 : from;
        int first = at;
        long value = 0;
        int dropped = 0;
        int mark = -1;
        for (; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                if (mark >= 0 || (bytes[at] != '.' && bytes[at] != otherMark)) {
                    break;
                }
                mark = at;
            } else if (value <= DIGITS_FULL) {
                value = 10 * value + digit;
            } else {
                dropped++;
            }
        }
        digits = negative ? -value : value;
        exponent = dropped - (mark < 0 ? 0 : at - mark - 1);
        exponentLength = end - at;
        return at - first > (mark < 0 ? 0 : 1) && (at == end || readExponent(bytes, at, end));
    }

    /** Correctly rounded up to 15 digits, down to 1e-22 in the last; within two units in the last place beyond. */
    public double value() {
        int largest = POWERS_OF_TEN.length - 1;
        long significant = digits;
        int power = exponent;
        for (; power < -largest && significant % 10 == 0; power++) {
            significant /= 10;
        }
        double value = (double) significant;
        for (; power < -largest; power += largest) {
            value /= POWERS_OF_TEN[largest];
        }
        for (; power > largest; power -= largest) {
            value *= POWERS_OF_TEN[largest];
        }
        return power < 0 ? value / POWERS_OF_TEN[-power] : value * POWERS_OF_TEN[power];
    }

    /** The number without its fraction, if it fits. Nanoseconds since 1980 need 19 digits, which a double lacks. */
    public long whole() {
        long value = digits;
        for (int i = 0; i < Math.abs(exponent); i++) {
            value = exponent > 0 ? value * 10 : value / 10;
        }
        return value;
    }

    /** Whether the digits end above the units, as in {@code 4.14016E+14}. */
    public boolean isRounded() {
        return exponent > 0;
    }

    /** The characters of the exponent with its letter; zero if there is none. */
    public int exponentLength() {
        return exponentLength;
    }

    private boolean readExponent(byte[] bytes, int letter, int end) {
        boolean negative = letter + 1 < end && bytes[letter + 1] == '-';
        int first = negative || (letter + 1 < end && bytes[letter + 1] == '+') ? letter + 2 : letter + 1;
        int value = 0;
        for (int at = first; at < end; at++) {
            value = 10 * value + bytes[at] - '0';
            if (bytes[at] < '0' || bytes[at] > '9' || value > MOST_EXPONENT) {
                return false;
            }
        }
        exponent += negative ? -value : value;
        return first < end && ((bytes[letter] | ' ') == 'e' || (bytes[letter] | ' ') == 'd');
    }
}
