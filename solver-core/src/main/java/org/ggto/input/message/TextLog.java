package org.ggto.input.message;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.ggto.input.Diagnostics;
import org.ggto.input.Heading;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;

/**
 * Reads a log of one message a line. Such a log does not name the system, and each writer has its own signal codes, so
 * a message's length narrows down its kind and the check that it passes decides.
 */
public final class TextLog {
    /** A whole B1C frame: 608 bits of subframe 2, then subframe 3, then the second of the hour. */
    private static final int B1C_FRAME_BYTES = 110;

    /** What a garbled record keeps and a heading lacks: the shortest message, four numbers in a row, or stray bytes. */
    private static final Pattern REMAINS =
            Pattern.compile("\\p{XDigit}{22}|([ \\t,;|]++\\d++){4}|[\\x01-\\x08\\x0e-\\x19]");

    private final LogDecoder decoder;
    private final BeidouRates beidouRates = new BeidouRates();

    /** What each signal code and length last turned out to be, so that a failure is counted under the right kind. */
    private final Map<Long, MessageKind> known = new HashMap<>();

    private TextLog(LogDecoder decoder) {
        this.decoder = decoder;
    }

    /** Whether such a log begins with these unpacked bytes; 4 KiB are enough. */
    public static boolean begins(byte[] head) {
        // Without its zeros and byte-order mark, UTF-16 reads as ASCII.
        StringBuilder ascii = new StringBuilder();
        for (byte next : head) {
            if (next > 0) {
                ascii.append((char) next);
            }
        }
        StringTokenizer lines = new StringTokenizer(ascii.toString(), "\r\n");
        while (lines.hasMoreTokens()) {
            if (TextLogLine.parse(lines.nextToken()) != null) {
                return true;
            }
        }
        return false;
    }

    static void read(InputFile file, Diagnostics diagnostics, LogDecoder decoder) {
        TextLog log = new TextLog(decoder);
        boolean inHeading = true;
        try (LineReader lines = LineReader.open(file, diagnostics)) {
            while (lines.next()) {
                String text = lines.text().strip();
                TextLogLine line = TextLogLine.parse(text);
                if (line != null) {
                    inHeading = false;
                    log.take(line, lines.number());
                } else if (inHeading && namesAnotherOrder(text)) {
                    throw lines.error(
                            "the header names the columns in another order than week, second, PRN, signal code, length and message");
                } else if (!isFiller(text, inHeading)) {
                    lines.damaged("not week, second, PRN, signal code, length and that many bytes in hex");
                }
            }
        }
    }

    /** Whether a header of six names has the week, the second or the satellite in a column that is read otherwise. */
    private static boolean namesAnotherOrder(String text) {
        StringTokenizer names = new StringTokenizer(text, " \t,;|\"#");
        if (names.countTokens() != TextLogLine.FIELDS) {
            return false;
        }
        List<String> expected = List.of("week wn", "sec* tow sow", "prn sv svid sat satellite");
        int known = 0;
        boolean misplaced = false;
        for (int column = 0; names.hasMoreTokens(); column++) {
            Heading heading = Heading.of(column, names.nextToken());
            for (int place = expected.size() - 1; place >= 0; place--) {
                if (heading.has(expected.get(place))) {
                    known++;
                    misplaced |= place != column;
                    break;
                }
            }
        }
        return misplaced && known == expected.size();
    }

    /** A blank line, a comment, or words above the first message. */
    private static boolean isFiller(String text, boolean inHeading) {
        StringTokenizer words = new StringTokenizer(text, " \t,;|\"\u001a");
        if (!words.hasMoreTokens()) {
            return true;
        }
        char first = words.nextToken().charAt(0);
        return first == '#'
                || (inHeading
                        && !Character.isDigit(first)
                        && !REMAINS.matcher(text).find());
    }

    private void take(TextLogLine line, long number) {
        List<MessageKind> kinds = possibleKinds(line);
        Long signal = ((long) line.code() << 32) | line.length();
        for (MessageKind kind : kinds) {
            Bits data = kind.verified(message(line));
            if (data != null) {
                known.put(signal, kind);
                decoder.decode(kind, line.prn(), data, line.time(), number);
                return;
            }
        }
        if (!kinds.isEmpty()) {
            decoder.reject(known.getOrDefault(signal, kinds.get(0)), line.prn(), "line " + number);
        }
    }

    /** The likeliest first; none for a message that carries no offset, such as SBAS or E6. */
    private List<MessageKind> possibleKinds(TextLogLine line) {
        if (line.prn() >= 120 && line.prn() < 193) {
            return List.of();
        }
        Bits bits = line.bits();
        return switch (line.length()) {
            case 11, 12, 16 -> List.of(MessageKind.GLONASS);
            case 30 -> List.of(MessageKind.INAV);
            case 31, 32 ->
                line.code() == 1
                        ? List.of(MessageKind.FNAV, MessageKind.INAV)
                        : List.of(MessageKind.INAV, MessageKind.FNAV);
            case 33, B1C_FRAME_BYTES -> List.of(MessageKind.BCNAV1);
            case 36 -> List.of(MessageKind.BCNAV2, MessageKind.BCNAV1);
            case 38, 40 -> {
                if (bits.unsigned(1, 11) == BeidouMessages.D1_PREAMBLE
                        || bits.unsigned(3, 11) == BeidouMessages.D1_PREAMBLE) {
                    yield beidouRates.kindOf(line.prn(), bits) == MessageKind.D2 ? List.of() : List.of(MessageKind.D1);
                }
                yield bits.unsigned(1, 8) == GpsMessages.PREAMBLE
                        ? List.of(MessageKind.CNAV, MessageKind.LNAV)
                        : List.of(MessageKind.LNAV);
            }
            case 61 -> List.of(MessageKind.BCNAV3);
            default ->
                line.length() >= 62
                                && message(line).unsigned(1, 6) != 0
                                && message(line).passesCrc(462)
                        ? List.of(MessageKind.BCNAV3)
                        : List.of();
        };
    }

    private static Bits message(TextLogLine line) {
        if (line.length() == B1C_FRAME_BYTES) {
            return new Bits.Builder(264).add(line.bits(), 609, 264).build();
        }
        // Some receivers keep the 12 bits of PRN and reserve that go before a B2b message, and others start at the
        // message. Either way it is known only by its CRC, since E6 pages have the same length.
        boolean headed = line.length() >= 63 && line.bits().unsigned(1, 6) == line.prn();
        Bits b2b = headed ? new Bits.Builder(486).add(line.bits(), 13, 486).build() : null;
        return b2b != null && b2b.passesCrc(462) ? b2b : line.bits();
    }
}
