package org.ggto.offset;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A Fortran number, with how finely it was printed.
 *
 * @param resolution the worth of its last digit that is not a trailing zero
 */
record PrintedNumber(double value, double resolution) {
    /**
     * The numbers at the start of a text, up to the first thing that is none. Writers miss RINEX's columns, so a number
     * ends at a space or at the sign of the next.
     */
    static List<PrintedNumber> scan(String text) {
        List<PrintedNumber> numbers = new ArrayList<>();
        String rest = text.strip().toUpperCase(Locale.ROOT).replace('D', 'E');
        while (!rest.isEmpty()) {
            int end = 1;
            while (end < rest.length() && !endsNumber(rest, end)) {
                end++;
            }
            try {
                BigDecimal number = new BigDecimal(rest.substring(0, end)).stripTrailingZeros();
                if (Math.abs((long) number.scale()) > 99) {
                    break;
                }
                numbers.add(new PrintedNumber(Double.parseDouble(number.toString()), Math.pow(10, -number.scale())));
            } catch (NumberFormatException | ArithmeticException notANumber) {
                break;
            }
            rest = rest.substring(end).strip();
        }
        return numbers;
    }

    private static boolean endsNumber(String text, int index) {
        char next = text.charAt(index);
        return next <= ' ' || ((next == '-' || next == '+') && text.charAt(index - 1) != 'E');
    }

    /** Whether it can be a whole number of steps that was cut to these digits, or passed through a float. */
    boolean isMultipleOf(double step) {
        return Math.abs(value - Math.rint(value / step) * step) <= resolution + Math.abs(value) * 1e-6;
    }

    /**
     * Whether its digits prove it a whole number of steps, as damaged digits would not. A damaged exponent leaves it
     * one, but makes that number end in zeros.
     */
    boolean provesMultipleOf(double step) {
        double steps = Math.rint(value / step);
        return value == 0
                || (resolution < step / 8 && Math.abs(value - steps * step) <= resolution && steps % 1000 != 0);
    }

    boolean isWhole(int largest) {
        return value >= 0 && value <= largest && value == Math.rint(value);
    }
}
