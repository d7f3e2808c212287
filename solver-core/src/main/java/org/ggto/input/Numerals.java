package org.ggto.input;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one table, whose cells together show whether its decimal mark is a point or a comma. */
final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][-+]?\\d{1,3})?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d++)?");

    private static final int EXACT_DIGITS = 15;

    private boolean decimalPoints;
    private boolean decimalCommas;

    /** Takes note of a cell that can be read in one way only. */
    void learnFrom(String cell) {
        boolean point = cell.indexOf('.') >= 0;
        boolean comma = cell.indexOf(',') >= 0;
        if ((!point || decimalPoints) && (!comma || decimalCommas)) {
            return;
        }
        if (PLAIN.matcher(cell).matches()) {
            if (!EITHER.matcher(cell).matches()) {
                decimalPoints |= point;
                decimalCommas |= comma;
            }
        } else if (GROUPED.matcher(cell).matches()) {
            boolean pointLast = cell.lastIndexOf('.') > cell.lastIndexOf(',');
            char last = pointLast ? '.' : ',';
            boolean lastIsDecimal = cell.indexOf(last) == cell.lastIndexOf(last);
            decimalPoints |= pointLast == lastIsDecimal;
            decimalCommas |= pointLast != lastIsDecimal;
        }
    }

    /** Whether the cell's one mark could part thousands, as in {@code 345,600} among decimal points. */
    boolean isAmbiguous(String cell) {
        return (cell.indexOf(',') >= 0 ? decimalPoints : decimalCommas)
                && EITHER.matcher(cell).matches();
    }

    /** The value if the cell is a finite number. */
    static OptionalDouble parse(String cell) {
        double simple = parseSimple(cell);
        if (!Double.isNaN(simple)) {
            return OptionalDouble.of(simple);
        }
        String digits = cell.replace('−', '-');
        if (!PLAIN.matcher(digits).matches()) {
            Matcher grouped = GROUPED.matcher(digits);
            if (!grouped.matches()) {
                return OptionalDouble.empty();
            }
            digits = digits.replace(grouped.group(1), "");
        }
        double value =
                Double.parseDouble(digits.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * Nearly every cell of a long table is up to 15 digits with a point. Those digits and the power of ten are exact in a
     * double, so their quotient is correctly rounded. NaN for any other cell.
     */
    private static double parseSimple(String cell) {
        boolean negative = cell.startsWith("-");
        long whole = 0;
        int digits = 0;
        long divisor = 0;
        for (int at = negative ? 1 : 0; at < cell.length(); at++) {
            char next = cell.charAt(at);
            if (next >= '0' && next <= '9' && digits++ < EXACT_DIGITS) {
                whole = 10 * whole + next - '0';
                divisor *= 10;
            } else if (next == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return digits == 0 ? Double.NaN : (negative ? -1.0 : 1.0) * whole / Math.max(1, divisor);
    }
}
