package org.ggto.input.message;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import org.ggto.gnss.GpsTime;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.TimeBase;
import org.ggto.offset.Weeks;
import org.jspecify.annotations.Nullable;

/** I/NAV and F/NAV, after the Galileo Open Service signal-in-space ICD. */
final class GalileoMessages {
    private static final int HALF_PAGE = 120;

    private GalileoMessages() {}

    /** The 128-bit word of an even and an odd half-page of 120 bits each, or null if their CRC fails. */
    static @Nullable Bits inavWord(Bits page) {
        if (page.length() < 2 * HALF_PAGE || page.bit(1) != 0 || page.bit(HALF_PAGE + 1) != 1) {
            return null;
        }
        // The CRC covers both halves without their tails, and without the odd half's last field.
        Bits covered = new Bits.Builder(220)
                .add(page, 1, 114)
                .add(page, HALF_PAGE + 1, 106)
                .build();
        if (!covered.passesCrc(196)) {
            return null;
        }
        boolean alertPage = page.bit(2) == 1;
        return alertPage
                ? new Bits(new byte[16])
                : new Bits.Builder(128)
                        .add(page, 3, 112)
                        .add(page, HALF_PAGE + 3, 16)
                        .build();
    }

    static void inav(Bits word, Sighting seen) {
        int type = word.unsigned(1, 6);
        if (type == 6) {
            utc(word, 7, "I/NAV word 6", seen);
        } else if (type == 10) {
            ggto(word, 87, word.unsigned(115, 8), word.unsigned(123, 6), "I/NAV word 10", seen);
        }
    }

    static void fnav(Bits page, Sighting seen) {
        if (page.unsigned(1, 6) == 4) {
            utc(page, 49, "F/NAV page 4", seen);
            ggto(page, 156, page.unsigned(148, 8), page.unsigned(184, 6), "F/NAV page 4", seen);
        }
    }

    /** A1 follows A0 in both messages. */
    private static void ggto(Bits bits, int first, int hour, int week, String message, Sighting seen) {
        int a0 = bits.signed(first, 16);
        int a1 = bits.signed(first + 16, 12);
        if (a0 == -1 && a1 == -1 && hour == 255 && week == 63) {
            seen.blank(message, TimeBase.GPS, OffsetStatus.NOT_AVAILABLE, "its fields are all ones");
        } else if ((a0 | a1 | hour | week) == 0) {
            seen.blank(message, TimeBase.GPS, OffsetStatus.NOT_AVAILABLE, "its fields are all zero");
        } else {
            int fullWeek = Weeks.nearest(week, 64, seen.time().week());
            seen.found(message, TimeBase.GPS, fullWeek, hour * SECONDS_PER_HOUR, a0 * 0x1p-35, a1 * 0x1p-51);
        }
    }

    /** A0, A1, the leap seconds, t0t and WN0t, in the same order in both messages. */
    private static void utc(Bits bits, int first, String message, Sighting seen) {
        seen.found(
                message,
                TimeBase.UTC_GALILEO,
                Weeks.nearest(bits.unsigned(first + 72, 8), 256, seen.time().week()),
                bits.unsigned(first + 64, 8) * SECONDS_PER_HOUR,
                bits.signed(first, 32) * 0x1p-30,
                bits.signed(first + 32, 24) * 0x1p-50);
    }

    static @Nullable GpsTime inavTime(Bits word) {
        int type = word.unsigned(1, 6);
        if (type == 0 && word.unsigned(7, 2) == 2) {
            return time(word, 97);
        }
        return type == 5 ? time(word, 74) : null;
    }

    static @Nullable GpsTime fnavTime(Bits page) {
        return page.unsigned(1, 6) == 1 ? time(page, 156) : null;
    }

    private static GpsTime time(Bits bits, int first) {
        return GpsTime.ofWeek(bits.unsigned(first, 12) + Weeks.GALILEO_ORIGIN, bits.unsigned(first + 12, 20));
    }
}
