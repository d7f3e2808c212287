package org.ggto.recording;

import java.nio.charset.StandardCharsets;
import org.ggto.input.InputException;

/** Names the formats that ggto does not read and that are most often given to it. */
final class ForeignFormats {
    static final String UNKNOWN_TEXT = "unknown text";
    static final String OTHER_ARCHIVE = "xz, 7z, RAR or Zstandard archive, which must be unpacked first";

    /** So many frames must follow one another, which chance bytes do not. */
    private static final int CHAINED_FRAMES = 3;

    private enum BinaryLog {
        RTCM("RTCM 3 stream", "rtcm3 -tr YYYY/MM/DD hh:mm:ss"),
        SBF("Septentrio SBF log", "sbf"),
        NOVATEL("NovAtel log", "nov");

        private final String description;
        private final String convbinFormat;

        BinaryLog(String description, String convbinFormat) {
            this.description = description;
            this.convbinFormat = convbinFormat;
        }

        /** The size of the frame that starts here; 0 if none does. */
        int frameSize(String bytes, int at) {
            if (at + 10 > bytes.length()) {
                return 0;
            }
            return switch (this) {
                case RTCM ->
                    bytes.charAt(at) == 0xD3 && bytes.charAt(at + 1) < 4
                            ? 6 + (bytes.charAt(at + 1) << 8) + bytes.charAt(at + 2)
                            : 0;
                case SBF -> bytes.startsWith("$@", at) ? littleEndian(bytes, at + 6) : 0;
                case NOVATEL ->
                    bytes.startsWith("\252\104\022", at) ? bytes.charAt(at + 3) + littleEndian(bytes, at + 8) + 4 : 0;
            };
        }

        boolean isIn(String bytes) {
            for (int start = 0; start < bytes.length(); start++) {
                int at = start;
                int frames = 0;
                for (int size = frameSize(bytes, at); size > 0; size = frameSize(bytes, at)) {
                    at += size;
                    if (++frames == CHAINED_FRAMES || (start == 0 && at == bytes.length())) {
                        return true;
                    }
                }
            }
            return false;
        }

        private static int littleEndian(String bytes, int at) {
            return bytes.charAt(at) + (bytes.charAt(at + 1) << 8);
        }
    }

    private ForeignFormats() {}

    static Contents of(FileHead head) {
        String bytes = new String(head.bytes(), StandardCharsets.ISO_8859_1);
        for (BinaryLog log : BinaryLog.values()) {
            if (log.isIn(bytes)) {
                return refused(
                        head,
                        log.description,
                        "convert it to RINEX with RTKLIB: convbin -r " + log.convbinFormat
                                + " -v 3.04 -od -os -oi -ot FILE"
                                + (log == BinaryLog.RTCM ? " (-tr gives the approximate time of its start)" : ""));
            }
        }
        if (bytes.contains("#RANGEA,") || bytes.contains("#RANGECMPA,")) {
            return refused(head, "NovAtel ASCII log", "convert it to RINEX with NovAtel Convert");
        }
        if (isNmea(bytes)) {
            return refused(
                    head,
                    "NMEA log",
                    "it has positions but no measurements. In a u-blox receiver, turn on the"
                            + " messages UBX-RXM-RAWX and UBX-RXM-SFRBX");
        }
        return Contents.of(FileKind.FOREIGN, describe(bytes.stripLeading()));
    }

    static boolean isNmea(String text) {
        return text.contains("GGA,") || text.contains("RMC,") || text.contains("GSV,");
    }

    private static Contents refused(FileHead head, String description, String remedy) {
        return Contents.refused(
                FileKind.FOREIGN,
                description,
                new InputException(head.name(), "ggto cannot solve this " + description + "; " + remedy));
    }

    private static String describe(String text) {
        if (text.regionMatches(true, 0, "<!doctype html", 0, 14) || text.regionMatches(true, 0, "<html", 0, 5)) {
            return "HTML page, such as a report or what a failed download leaves";
        } else if (text.startsWith("\3757zXZ")
                || text.startsWith("7z\274\257")
                || text.startsWith("Rar!")
                || text.startsWith("(\265/\375")) {
            return OTHER_ARCHIVE;
        }
        return text.indexOf('\0') >= 0 ? "unknown data" : UNKNOWN_TEXT;
    }
}
