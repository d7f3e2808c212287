package org.ggto.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 text and fixed-point numbers, written straight to bytes with no allocation and no regard for the locale. A
 * failure to write is an {@link UncheckedIOException}.
 */
public final class TextWriter implements AutoCloseable {
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };
    private static final double LARGEST_WHOLE = 1e18;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private final byte[] digits = new byte[40];
    private int length;

    /** Closing the writer closes the stream. */
    public TextWriter(OutputStream out) {
        this.out = out;
    }

    /** Starts a file in a sink. */
    public static TextWriter create(OutputSink sink, String name) {
        try {
            return new TextWriter(sink.create(name));
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
    }

    /** One ASCII character. */
    public TextWriter character(char ascii) {
        if (length == buffer.length) {
            drain();
        }
        buffer[length++] = (byte) ascii;
        return this;
    }

    public TextWriter text(String text) {
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next >= 0x80) {
                for (byte part : text.substring(at).getBytes(StandardCharsets.UTF_8)) {
                    character((char) (part & 0xff));
                }
                break;
            }
            character(next);
        }
        return this;
    }

    /** A whole number, with blanks before it to fill {@code width}. */
    public TextWriter integer(long value, int width) {
        if (value == Long.MIN_VALUE) {
            return text(Long.toString(value));
        }
        return emit(value < 0, placeDigits(Math.abs(value), 1, digits.length), width);
    }

    /** A whole number that is not negative, with zeros before it to fill {@code width}. */
    public TextWriter zeroPadded(long value, int width) {
        return emit(false, placeDigits(value, width, digits.length), 0);
    }

    /** A finite number rounded to 0 to 15 decimals, with blanks before it to fill {@code width}. Never "-0.0". */
    public TextWriter fixed(double value, int decimals, int width) {
        double size = Math.abs(value);
        if (!(size < LARGEST_WHOLE)) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("cannot write " + value + " as a number");
            }
            return text(new BigDecimal(value).setScale(decimals).toPlainString());
        }
        long whole = (long) size;
        long fraction = (long) ((size - (double) whole) * POWERS_OF_TEN[decimals] + 0.5);
        if (fraction == (long) POWERS_OF_TEN[decimals]) {
            whole++;
            fraction = 0;
        }
        int start = digits.length;
        if (decimals > 0) {
            start = placeDigits(fraction, decimals, start);
            digits[--start] = '.';
        }
        return emit(value < 0 && (whole != 0 || fraction != 0), placeDigits(whole, 1, start), width);
    }

    /** The text that {@link #fixed} writes, for messages and tables. */
    public static String format(double value, int decimals) {
        double scaled = decimals < POWERS_OF_TEN.length ? value * POWERS_OF_TEN[decimals] : Double.NaN;
        // Exact arithmetic is slow, and matters only for a large number or near a tie.
        if (Math.abs(scaled) < 1e12 && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
            return BigDecimal.valueOf(Math.round(scaled), decimals).toPlainString();
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** As {@link #format}, without trailing zeros. */
    public static String brief(double value, int decimals) {
        return new BigDecimal(format(value, decimals)).stripTrailingZeros().toPlainString();
    }

    /** Passes on all that has been written. */
    public void flush() {
        drain();
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (OutputStream closing = out) {
            closing.write(buffer, 0, length);
            length = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int placeDigits(long value, int atLeast, int end) {
        int at = end;
        long rest = value;
        for (; rest > Integer.MAX_VALUE; rest /= 10) {
            digits[--at] = (byte) ('0' + rest % 10);
        }
        // Multiplying by 2^35 / 10 divides an int exactly, and is cheap even before the optimising compiler runs.
        int small = (int) rest;
        while (small != 0 || end - at < atLeast) {
            int tens = (int) ((small * 0xCCCCCCCDL) >>> 35);
            digits[--at] = (byte) ('0' + small - tens * 10);
            small = tens;
        }
        return at;
    }

    private TextWriter emit(boolean negative, int firstDigit, int width) {
        int start = firstDigit;
        if (negative) {
            digits[--start] = '-';
        }
        int count = digits.length - start;
        for (int blanks = width - count; blanks > 0; blanks--) {
            character(' ');
        }
        if (length + count > buffer.length) {
            drain();
        }
        System.arraycopy(digits, start, buffer, length, count);
        length += count;
        return this;
    }

    private void drain() {
        try {
            out.write(buffer, 0, length);
            length = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
