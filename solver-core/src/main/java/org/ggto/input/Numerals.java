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
        double simple = Decimal.parse(cell);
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
        double value = Decimal.parse(digits.replace(',', '.'));
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
