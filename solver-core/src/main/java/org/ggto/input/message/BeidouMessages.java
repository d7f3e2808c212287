package org.ggto.input.message;

import java.util.List;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.TimeBase;
import org.ggto.offset.Weeks;
import org.jspecify.annotations.Nullable;

/** D1 and the three B-CNAV messages, after the BeiDou ICDs for B1I, B1C, B2a and B2b. */
final class BeidouMessages {
    static final int D1_PREAMBLE = 0b11100010010;

    /** In the order of D1's page 9 and of the BGTO's GNSS ID. */
    private static final List<TimeBase> OTHERS = List.of(TimeBase.GPS, TimeBase.GALILEO, TimeBase.GLONASS);

    private BeidouMessages() {}

    /** The 224 data bits of a subframe, or null if any of its 19 BCH codewords fails. */
    static @Nullable Bits d1Data(Bits raw) {
        int[] words = raw.tenWords(raw.length() >= 320 && raw.unsigned(3, 11) == D1_PREAMBLE ? 32 : 30);
        if (words == null || words[0] >> 19 != D1_PREAMBLE || !isCodeword(words[0] & 0x7FFF)) {
            return null;
        }
        Bits data = withoutParity(words, false);
        return data != null ? data : withoutParity(words, true);
    }

    /** A word is two codewords, bit by bit in turn as sent; receivers give both data halves, then both parities. */
    private static @Nullable Bits withoutParity(int[] words, boolean interleaved) {
        Bits.Builder data = new Bits.Builder(224).add(words[0] >> 4, 26);
        for (int index = 1; index < words.length; index++) {
            int word = words[index];
            int first = interleaved ? alternateBits(word >> 1) : ((word >> 19) << 4) | ((word >> 4) & 0xF);
            int second = interleaved ? alternateBits(word) : (((word >> 8) & 0x7FF) << 4) | (word & 0xF);
            if (!isCodeword(first) || !isCodeword(second)) {
                return null;
            }
            data.add(first >> 4, 11).add(second >> 4, 11);
        }
        return data.build();
    }

    private static int alternateBits(int word) {
        int codeword = 0;
        for (int shift = 28; shift >= 0; shift -= 2) {
            codeword = (codeword << 1) | ((word >> shift) & 1);
        }
        return codeword;
    }

    /** BCH(15,11) with the generator x^4 + x + 1. */
    private static boolean isCodeword(int bits) {
        int remainder = bits;
        for (int shift = 10; shift >= 0; shift--) {
            remainder ^= ((remainder >> (shift + 4)) & 1) * (0b10011 << shift);
        }
        return remainder == 0;
    }

    /** Positions here skip parity: the ICD's bit 44 is 40, 91 is 71 and 97 is 77. */
    static void d1(Bits data, Sighting seen) {
        int page = data.unsigned(16, 3) == 5 ? data.unsigned(40, 7) : 0;
        // A1 multiplies the second of BeiDou's week.
        int week = seen.time().plusSeconds(-Weeks.BEIDOU_LAG).week();
        if (page == 9) {
            for (int index = 0; index < OTHERS.size(); index++) {
                int a0 = data.signed(77 + 30 * index, 14);
                int a1 = data.signed(91 + 30 * index, 16);
                if ((a0 == 0 && a1 == 0) || (a0 == -1 && a1 == -1)) {
                    seen.blank("D1 page 9", OTHERS.get(index), OffsetStatus.NOT_AVAILABLE, "its fields are unused");
                } else {
                    seen.found("D1 page 9", OTHERS.get(index), week, 0, a0 * 1e-10, a1 * 1e-10);
                }
            }
        } else if (page == 10) {
            double a0 = data.signed(71, 32) * 0x1p-30;
            seen.found("D1 page 10", TimeBase.UTC_NTSC, week, 0, a0, data.signed(103, 24) * 0x1p-50);
        }
    }

    /** Subframe 3: page 1 has UTC after the ionosphere, page 3 the BGTO after the Earth's orientation. */
    static void bcnav1(Bits subframe, Sighting seen) {
        int page = subframe.unsigned(1, 6);
        if (page == 1) {
            GpsMessages.utcBlock(subframe, 117, "B-CNAV1 page 1", seen);
        } else if (page == 3) {
            bgto(subframe, 159, "B-CNAV1 page 3", seen);
        }
    }

    static void bcnav2(Bits message, Sighting seen) {
        int type = message.unsigned(7, 6);
        if (type == 33) {
            bgto(message, 112, "B-CNAV2 type 33", seen);
        } else if (type == 34) {
            GpsMessages.utcBlock(message, 144, "B-CNAV2 type 34", seen);
        }
    }

    static void bcnav3(Bits message, Sighting seen) {
        int type = message.unsigned(1, 6);
        if (type == 30) {
            GpsMessages.utcBlock(message, 199, "B-CNAV3 type 30", seen);
        } else if (type == 40) {
            bgto(message, 27, "B-CNAV3 type 40", seen);
        }
    }

    private static void bgto(Bits message, int first, String name, Sighting seen) {
        int id = message.unsigned(first, 3);
        if (id < 1 || id > OTHERS.size()) {
            seen.noSystem(name, id);
            return;
        }
        seen.found(
                name,
                OTHERS.get(id - 1),
                message.unsigned(first + 3, 13) + Weeks.BEIDOU_ORIGIN,
                message.unsigned(first + 16, 16) << 4,
                GpsMessages.coefficients(message, first + 32));
    }

    static @Nullable GpsTime d1Time(Bits data) {
        return data.unsigned(16, 3) == 1 ? time(data.unsigned(49, 13), secondOfWeek(data)) : null;
    }

    static @Nullable GpsTime bcnav2Time(Bits message) {
        return message.unsigned(7, 6) == 10 ? time(message.unsigned(31, 13), 3 * message.unsigned(13, 18)) : null;
    }

    static GpsTime time(int week, int second) {
        return GpsTime.ofWeek(week + Weeks.BEIDOU_ORIGIN, second + Weeks.BEIDOU_LAG);
    }

    /** Of a subframe of D1 or D2. */
    static int secondOfWeek(Bits data) {
        return data.unsigned(19, 20);
    }
}
