package org.ggto.input.message;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.ubx.GuessedWeek;
import org.ggto.input.ubx.MeasurementFrame;
import org.ggto.input.ubx.UbxFrames;
import org.ggto.input.ubx.UbxSignals;
import org.jspecify.annotations.Nullable;

/** Reads the RXM-SFRBX and RXM-SFRB frames of a u-blox log, and the frames that say when they came. */
final class UbxLog {
    private static final int NAV_PVT = 0x0107;
    private static final int NAV_TIMEGPS = 0x0120;
    private static final int RXM_SFRB = 0x0211;
    private static final int RXM_SFRBX = 0x0213;
    private static final String FRAME = "UBX frame";

    private final UbxFrames frames;
    private final LogDecoder decoder;
    private final UbxClock clock;
    private final BeidouRates beidouRates = new BeidouRates();
    private final long weekKnownFrom;

    UbxLog(UbxFrames frames, LogDecoder decoder, UbxClock clock, long weekKnownFrom) {
        this.frames = frames;
        this.decoder = decoder;
        this.clock = clock;
        this.weekKnownFrom = weekKnownFrom;
    }

    static void read(InputFile input, InputStream in, Diagnostics diagnostics, LogDecoder decoder) throws IOException {
        String file = input.name();
        UbxFrames frames = new UbxFrames(in);
        UbxClock clock = new UbxClock(file, diagnostics, decoder);
        UbxLog log = new UbxLog(frames, decoder, clock, GuessedWeek.endsAt(input));
        long sound = 0;
        UbxFrames.Found found = frames.next();
        for (; found == UbxFrames.Found.FRAME || found == UbxFrames.Found.DAMAGED_FRAME; found = frames.next()) {
            if (found == UbxFrames.Found.FRAME) {
                sound++;
                log.frame();
            } else {
                decoder.reject(FRAME, "checksum", "byte " + frames.position());
            }
        }
        decoder.accept(FRAME, sound);
        clock.finish();
        if (found == UbxFrames.Found.CUT) {
            diagnostics.faulty(file, "ends in the middle of a UBX frame", "; what comes before the cut is used");
        }
    }

    /** Whether the frame at hand holds a navigation message. */
    boolean isMessage() {
        return frames.type() == RXM_SFRBX || frames.type() == RXM_SFRB;
    }

    /** Takes in the sound frame at hand. */
    void frame() {
        int type = frames.type();
        int length = frames.length();
        MeasurementFrame epoch = MeasurementFrame.ofDatedEpoch(frames);
        if (type == RXM_SFRBX && length >= 8 && length == 8 + 4 * frames.unsigned(4)) {
            subframe();
        } else if (type == RXM_SFRB && length == 2 + 4 * 10) {
            oldSubframe();
        } else if (epoch != null) {
            setClock(epoch.week(frames), epoch.second(frames));
        } else if (type == NAV_TIMEGPS && length >= 16 && (frames.unsigned(11) & 0b11) == 0b11) {
            setClock(frames.unsigned16(8), frames.word(0) / 1e3);
        } else if (type == NAV_PVT && length >= 12 && (frames.unsigned(11) & 0b11) == 0b11) {
            setClockFromDate();
        }
    }

    private void setClock(int week, double second) {
        if (frames.position() >= weekKnownFrom
                && week > 0
                && week < 8192
                && second >= 0
                && second <= GpsTime.SECONDS_PER_WEEK) {
            clock.receiverTime(GpsTime.ofWeek(week, Math.rint(second)));
        }
    }

    /** NAV-PVT has the second of the GPS week and the UTC date, which together fix the week. */
    private void setClockFromDate() {
        int year = frames.unsigned16(4);
        int month = frames.unsigned(6);
        if (year >= 1980 && year < 2130 && month >= 1 && month <= 12) {
            LocalDateTime noon = LocalDateTime.of(year, month, 1, 12, 0).plusDays(frames.unsigned(7) - 1L);
            double second = frames.word(0) / 1e3;
            double weeks = (GpsTime.ofCalendar(noon).nanoseconds() / 1e9 - second) / GpsTime.SECONDS_PER_WEEK;
            setClock((int) Math.round(weeks), second);
        }
    }

    private void subframe() {
        Constellation system = UbxSignals.system(frames.unsigned(0));
        int number = frames.unsigned(1);
        int words = frames.unsigned(4);
        MessageKind kind = system == null || words == 0 ? null : kindOf(system, number, frames.unsigned(2), words);
        if (kind == null) {
            return;
        }
        int prn = system == Constellation.QZSS ? number + Satellite.QZSS_PRN_ORIGIN : number > 99 ? 0 : number;
        Bits data = kind.verified(bits(words, kind == MessageKind.INAV));
        if (data == null) {
            decoder.reject(kind, prn, "byte " + frames.position());
        } else {
            if (kind == MessageKind.GLONASS && frames.unsigned(3) <= 13) {
                decoder.glonassChannel(prn, frames.unsigned(3) - 7);
            }
            clock.message(kind, prn, data);
        }
    }

    /** Up to the u-blox 7, the receiver checks a subframe's parity itself, and gives each word's 24 bits of data. */
    private void oldSubframe() {
        Satellite satellite = UbxSignals.oldSatellite(frames.unsigned(1));
        if (satellite == null || satellite.system() == Constellation.GLONASS) {
            return;
        }
        Bits.Builder words = new Bits.Builder(240);
        for (int word = 0; word < 10; word++) {
            words.add(frames.word(2 + 4 * word) & 0xFFFFFF, 24);
        }
        Bits data = words.build();
        if (data.unsigned(1, 8) == GpsMessages.PREAMBLE) {
            clock.message(MessageKind.LNAV, frames.unsigned(1), data);
        } else {
            decoder.reject(MessageKind.LNAV, frames.unsigned(1), "byte " + frames.position());
        }
    }

    private Bits bits(int words, boolean inav) {
        Bits.Builder bits = new Bits.Builder(32 * words);
        for (int word = 0; word < words; word++) {
            // Each I/NAV half-page of 120 bits is padded to four words.
            int padding = inav && word == 3 ? 8 : 0;
            bits.add(frames.word(8 + 4 * word) >>> padding, 32 - padding);
        }
        return bits.build();
    }

    /** By u-blox's sigId. */
    private @Nullable MessageKind kindOf(Constellation system, int number, int signal, int words) {
        return switch (system) {
            case GPS, QZSS -> gpsKind(signal, words);
            case GALILEO -> signal == 3 || signal == 4 ? MessageKind.FNAV : signal <= 6 ? MessageKind.INAV : null;
            case BEIDOU -> beidouKind(number, signal, words);
            case GLONASS -> MessageKind.GLONASS;
        };
    }

    /** Older firmware leaves sigId 0, so CNAV is also known by its preamble. */
    private @Nullable MessageKind gpsKind(int signal, int words) {
        if (words != 10) {
            return null;
        }
        boolean modern = (signal >= 3 && signal <= 9) || frames.word(8) >>> 24 == GpsMessages.PREAMBLE;
        return modern ? MessageKind.CNAV : MessageKind.LNAV;
    }

    private @Nullable MessageKind beidouKind(int number, int signal, int words) {
        return switch (signal) {
            // Older firmware leaves sigId 0 for D2 as well.
            case 0, 2, 4 -> beidouRates.kindOf(number, bits(words, false));
            case 1, 3, 10 -> MessageKind.D2;
            // B1C's subframes come one a frame; the third is the one of nine words.
            case 5, 6 -> words == 9 ? MessageKind.BCNAV1 : null;
            case 7, 8 -> MessageKind.BCNAV2;
            default -> null;
        };
    }
}
