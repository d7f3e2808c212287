package org.ggto.input.rinex;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.ggto.input.Decimal;

/** Reads the fixed-width fields of RINEX records from bytes. */
final class Fields {
    /** An observation: F14.3, then a digit for loss of lock and one for signal strength. */
    static final int WIDTH = 16;

    static final int VALUE_WIDTH = 14;
    static final int POINT = 10;
    static final long MALFORMED = Long.MIN_VALUE;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long SPACES = ' ' * EACH_BYTE;
    private static final long ZEROS = '0' * EACH_BYTE;

    /** Added to a digit, this sets the top bit of its byte unless it is at most nine. */
    private static final long ABOVE_NINE = (128 - 10) * EACH_BYTE;

    private static final int HIGH_DIGITS = 5;
    private static final long LOW_BEFORE_POINT = (1L << (Byte.SIZE * (POINT - HIGH_DIGITS))) - 1;

    private Fields() {}

    /**
     * The observation at {@code at} in thousandths: 0 if it is blank, or {@link #MALFORMED}. The decimal point must be
     * in its column, for that is how a line that lost or gained a character shows.
     */
    static long thousandths(byte[] bytes, int at, int end) {
        if (at >= end) {
            return 0;
        } else if (at + VALUE_WIDTH > end) {
            return isBlank(bytes, at, end) ? 0 : MALFORMED;
        } else if (bytes[at + POINT] != '.') {
            return isAllSpaces(bytes, at) ? 0 : unusual(bytes, at, at + VALUE_WIDTH);
        }
        long head = (long) WORDS.get(bytes, at);
        int first = at + Long.numberOfTrailingZeros(head ^ SPACES) / Byte.SIZE;
        while (bytes[first] == ' ') {
            first++;
        }
        byte sign = bytes[first];
        int skipped = first - at + (sign == '-' || sign == '+' ? 1 : 0);
        // The thirteen digits are read as two words: the last five before the point with the decimals, and the rest.
        long low = ((long) WORDS.get(bytes, at + HIGH_DIGITS) & LOW_BEFORE_POINT)
                | ((long) WORDS.get(bytes, at + VALUE_WIDTH - Long.BYTES) & ~LOW_BEFORE_POINT);
        low ^= ZEROS;
        long high = 0;
        if (skipped < HIGH_DIGITS) {
            high = (head ^ ZEROS) >>> (Byte.SIZE * skipped);
            high <<= Byte.SIZE * (Long.BYTES - HIGH_DIGITS + skipped);
        } else {
            low &= -1L << (Byte.SIZE * (skipped - HIGH_DIGITS));
        }
        if (((low | high | (low + ABOVE_NINE) | (high + ABOVE_NINE)) & (EACH_BYTE << 7)) != 0) {
            return MALFORMED;
        }
        long value = 100_000_000 * eightDigits(high) + eightDigits(low);
        return sign == '-' ? -value : value;
    }

    /** Joins neighbouring digits into pairs, those into fours, and those into one number. The lowest byte leads. */
    static long eightDigits(long digits) {
        long pairs = ((digits * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
        long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
        return (fours * (1 + (10_000L << 32))) >>> 32;
    }

    /** How many of {@code count} fields from {@code at} come before the first that is out of its columns. */
    static int countInColumns(byte[] bytes, int at, int end, int count) {
        for (int i = 0, field = at; i < count && field < end; i++, field += WIDTH) {
            boolean plain = field + VALUE_WIDTH <= end && (bytes[field + POINT] == '.' || isAllSpaces(bytes, field));
            if (!plain && thousandths(bytes, field, end) == MALFORMED) {
                return i;
            }
        }
        return count;
    }

    /**
     * How many fields can be trusted, of those before a malformed one. If the last of them has a flag, that may be a
     * digit which a character added to its decimals has pushed there.
     */
    static int countTrusted(byte[] bytes, int at, int before) {
        int next = at + WIDTH * before;
        return before > 0 && !isBlank(bytes, next - (WIDTH - VALUE_WIDTH), next - 1) ? before - 1 : before;
    }

    /** The two bits of a loss-of-lock digit that mean the same in every version; 0 for a blank. */
    static int lossOfLock(byte digit) {
        return digit >= '0' && digit <= '9' ? (digit - '0') & 3 : 0;
    }

    /** A right-aligned whole number, 0 if blank; -1 if malformed. */
    static int whole(byte[] bytes, int from, int to) {
        int value = 0;
        for (int i = skipBlanks(bytes, from, to); i < to; i++) {
            if (!isDigit(bytes[i])) {
                return -1;
            }
            value = 10 * value + bytes[i] - '0';
        }
        return value;
    }

    static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    static boolean isBlank(byte[] bytes, int from, int to) {
        int i = from;
        while (i < to && (bytes[i] == ' ' || bytes[i] == '\t')) {
            i++;
        }
        return i >= to;
    }

    private static boolean isAllSpaces(byte[] bytes, int field) {
        return (long) WORDS.get(bytes, field) == SPACES
                && (long) WORDS.get(bytes, field + VALUE_WIDTH - Long.BYTES) == SPACES;
    }

    private static int skipBlanks(byte[] bytes, int from, int to) {
        int i = from;
        while (i < to && bytes[i] == ' ') {
            i++;
        }
        return i;
    }

    /** A blank, a bare zero, Fortran's stars for overflow, or a number with an exponent. */
    private static long unusual(byte[] bytes, int from, int to) {
        if (isBlank(bytes, from, to)) {
            return 0;
        }
        int start = skipBlanks(bytes, from, to);
        boolean absent = true;
        for (int i = start; i < to; i++) {
            absent &= bytes[i] == '0' || bytes[i] == '.' || bytes[i] == '*';
        }
        return absent ? 0 : withExponent(new String(bytes, start, to - start, StandardCharsets.ISO_8859_1));
    }

    private static long withExponent(String text) {
        if (!text.matches("[-+]?\\d*\\.\\d+[DdEe][-+]\\d\\d")) {
            return MALFORMED;
        }
        double value = Decimal.parse(text);
        return Math.abs(value) < 1e11 ? Math.round(1000 * value) : MALFORMED;
    }
}
