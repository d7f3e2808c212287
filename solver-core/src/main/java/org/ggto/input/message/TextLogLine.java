package org.ggto.input.message;

import java.util.HexFormat;
import java.util.StringTokenizer;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * One line of a text log: week, second of week, PRN, signal code, length in bytes, and the message in hexadecimal.
 *
 * @param length the stated length, which writers may pad to whole 32-bit words
 */
record TextLogLine(GpsTime time, int prn, int code, int length, Bits bits) {
    static final int FIELDS = 6;
    private static final int LAST_WEEK = 9999;

    /** The message, or null if the text is not such a line. */
    static @Nullable TextLogLine parse(String text) {
        StringTokenizer fields = new StringTokenizer(text, " \t,;|\"\u00a0");
        if (fields.countTokens() != FIELDS) {
            return null;
        }
        try {
            int week = whole(fields.nextToken());
            double second = Decimal.parse(fields.nextToken());
            int prn = whole(fields.nextToken());
            int code = whole(fields.nextToken());
            int length = whole(fields.nextToken());
            byte[] bytes = HexFormat.of().parseHex(fields.nextToken());
            boolean sound = week >= 0
                    && week <= LAST_WEEK
                    && second >= 0
                    && second <= GpsTime.SECONDS_PER_WEEK
                    && prn >= 0
                    && prn <= 255
                    && length >= 8
                    && length <= bytes.length;
            return sound ? new TextLogLine(GpsTime.ofWeek(week, second), prn, code, length, new Bits(bytes)) : null;
        } catch (IllegalArgumentException notANumber) {
            return null;
        }
    }

    /** A spreadsheet may have turned 2353 into 2353.0. */
    private static int whole(String field) {
        double value = Decimal.parse(field);
        if (value != (int) value) {
            throw new NumberFormatException(field);
        }
        return (int) value;
    }
}
