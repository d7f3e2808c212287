package org.ggto.input.ubx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.InputException;
import org.ggto.observation.SignalValues;

/**
 * Decodes the RXM-RAWX and RXM-RAW frames of a log or a stream, each of which is an epoch. The layouts are those of the
 * u-blox 6, M8, F9 and X20 interface descriptions.
 */
public final class RawxDecoder {
    private static final int REC_STAT = 12;
    private static final int VERSION = 13;
    private static final int CLOCK_RESET = 2;

    private static final int PR_MES = 0;
    private static final int CP_MES = 8;
    private static final int DO_MES = 16;
    private static final int GNSS_ID = 20;
    private static final int SV_ID = 21;
    private static final int SIG_ID = 22;
    private static final int LOCKTIME = 24;
    private static final int CNO = 26;
    private static final int CP_STDEV = 28;
    private static final int TRK_STAT = 30;

    private static final int OLD_CP_MES = 0;
    private static final int OLD_PR_MES = 8;
    private static final int OLD_SV = 20;
    private static final int OLD_MES_QI = 21;
    private static final int OLD_CNO = 22;
    private static final int OLD_LLI = 23;

    /** The least mesQI with a range and a Doppler, with a phase too, and with that phase locked since the last epoch. */
    private static final int RANGE_QUALITY = 4;

    private static final int PHASE_QUALITY = 5;
    private static final int UNBROKEN_QUALITY = 6;

    private static final int RANGE_VALID = 1;
    private static final int PHASE_VALID = 2;
    private static final int HALF_CYCLE_VALID = 4;
    private static final int HALF_CYCLE_SUBTRACTED = 8;
    private static final int INVALID_STDEV = 15;

    /** The lock time stops counting here. */
    private static final int LONGEST_LOCK_MILLIS = 64_500;

    /** Takes one signal of a satellite. {@code code} is RINEX's, such as "1C", and the values are reused. */
    public interface Sink {
        void add(Satellite satellite, String code, SignalValues values);
    }

    private final String name;
    private final boolean strict;
    private final UbxFrames frames;
    private final SignalValues values = new SignalValues();

    // By satellite and sigId, as of the signal's previous record.
    private final long[] seenAt = new long[Satellite.COUNT * UbxSignals.SIGNAL_IDS];
    private final int[] lockMillis = new int[seenAt.length];
    private final boolean[] halfCycleSubtracted = new boolean[seenAt.length];

    private final boolean[] otherSystems = new boolean[256];
    private long time = Long.MIN_VALUE;
    private boolean clockReset;
    private long unnumbered;
    private long unknownSignals;
    private long undated;
    private long malformed;
    private long firstMalformedAt;
    private MeasurementFrame malformedKind = MeasurementFrame.RAWX;

    /** With {@code strict}, a malformed frame is an error. */
    public RawxDecoder(String name, UbxFrames frames, boolean strict) {
        this.name = name;
        this.frames = frames;
        this.strict = strict;
    }

    /** Whether the {@link MeasurementFrame} at hand is an epoch: sound, with measurements, and dated by a week that is known. */
    public boolean isEpoch(boolean weekKnown) {
        MeasurementFrame kind = kind();
        if (frames.length() == 0) {
            // A program's request for the message, which some loggers record too.
            return false;
        } else if (!kind.isWellFormed(frames)) {
            if (strict) {
                throw new InputException(
                        name, "the RXM-" + kind + " frame at byte " + frames.position() + " is malformed");
            }
            malformedKind = kind;
            firstMalformedAt = malformed++ == 0 ? frames.position() : firstMalformedAt;
            return false;
        }
        clockReset |= kind == MeasurementFrame.RAWX && (frames.unsigned(REC_STAT) & CLOCK_RESET) != 0;
        boolean dated = weekKnown && kind.week(frames) > 0;
        undated += kind.count(frames) > 0 && !dated ? 1 : 0;
        return kind.count(frames) > 0 && dated;
    }

    /** The epoch's time tag, as {@link GpsTime#nanoseconds()}. */
    public long tag() {
        return kind().tag(frames);
    }

    /** Whether the receiver has reset its clock since the epoch last read, so that every phase may have slipped. */
    public boolean wasClockReset() {
        return clockReset;
    }

    /** Hands over the epoch's signals. */
    public void read(Sink sink) {
        time = tag();
        MeasurementFrame kind = kind();
        for (int at = kind.headerBytes; at < frames.length(); at += kind.measurementBytes) {
            if (kind == MeasurementFrame.RAW) {
                readOldMeasurement(at, sink);
            } else {
                // Version 0, of the first M8 firmware, has one signal a system and no sigId.
                readMeasurement(at, frames.unsigned(VERSION) > 0 ? frames.unsigned(at + SIG_ID) : 0, sink);
            }
        }
        clockReset = false;
    }

    List<String> otherSystems() {
        List<String> names = new ArrayList<>();
        for (int id = 0; id < otherSystems.length; id++) {
            if (otherSystems[id]) {
                names.add(id == UbxSignals.SBAS ? "SBAS" : id == UbxSignals.NAVIC ? "NavIC" : "gnssId " + id);
            }
        }
        return names;
    }

    /** What has been left out so far. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        note(notes, unnumbered, "measurements", "the receiver did not yet know the satellite's number (GLONASS slot)");
        note(notes, unknownSignals, "measurements", "ggto does not know their signal identifier (sigId)");
        note(notes, undated, "epochs", "the receiver did not yet know the GPS week");
        note(
                notes,
                malformed,
                "RXM-" + malformedKind + " frames",
                "they are malformed, the first at byte " + firstMalformedAt);
        return notes;
    }

    static void note(List<String> notes, long count, String things, String cause) {
        if (count > 0) {
            notes.add(things + " left out because " + cause + ": " + count);
        }
    }

    private MeasurementFrame kind() {
        return Objects.requireNonNull(MeasurementFrame.of(frames));
    }

    /** RXM-RAW numbers the satellites of all systems in one series, and has RINEX's loss-of-lock indicator. */
    private void readOldMeasurement(int at, Sink sink) {
        int number = frames.unsigned(at + OLD_SV);
        Satellite satellite = UbxSignals.oldSatellite(number);
        if (satellite == null) {
            boolean sbas = UbxSignals.isOldSbas(number);
            otherSystems[UbxSignals.SBAS] |= sbas;
            unnumbered += sbas ? 0 : 1;
            return;
        }
        int quality = (byte) frames.unsigned(at + OLD_MES_QI);
        int lock = frames.unsigned(at + OLD_LLI);
        if (quality >= RANGE_QUALITY) {
            values.range = frames.real(at + OLD_PR_MES);
            values.phase = quality >= PHASE_QUALITY ? frames.real(at + OLD_CP_MES) : Double.NaN;
            values.doppler = Float.intBitsToFloat(frames.word(at + DO_MES));
            values.cn0 = (byte) frames.unsigned(at + OLD_CNO);
            values.lostLock = (lock & 1) != 0 || quality < UNBROKEN_QUALITY;
            values.halfCycleUnknown = (lock & 2) != 0;
            sink.add(satellite, "1C", values);
        }
    }

    private void readMeasurement(int at, int sigId, Sink sink) {
        Constellation system = UbxSignals.system(frames.unsigned(at + GNSS_ID));
        if (system == null) {
            otherSystems[frames.unsigned(at + GNSS_ID)] = true;
            return;
        }
        int number = frames.unsigned(at + SV_ID);
        String code = UbxSignals.code(system, sigId);
        if (number < 1 || number > Satellite.MAX_NUMBER) {
            unnumbered++;
            return;
        } else if (code == null) {
            unknownSignals++;
            return;
        }
        Satellite satellite = Satellite.of(system, number);
        int status = frames.unsigned(at + TRK_STAT);
        boolean phaseValid = (status & PHASE_VALID) != 0 && (frames.unsigned(at + CP_STDEV) & 0xF) != INVALID_STDEV;
        values.range = (status & RANGE_VALID) != 0 ? frames.real(at + PR_MES) : Double.NaN;
        values.phase = phaseValid ? frames.real(at + CP_MES) : Double.NaN;
        values.doppler = Float.intBitsToFloat(frames.word(at + DO_MES));
        values.cn0 = frames.unsigned(at + CNO);
        values.halfCycleUnknown = (status & HALF_CYCLE_VALID) == 0;
        values.lostLock = lostLock(
                satellite.index() * UbxSignals.SIGNAL_IDS + sigId,
                frames.unsigned16(at + LOCKTIME),
                (status & HALF_CYCLE_SUBTRACTED) != 0);
        sink.add(satellite, code, values);
    }

    /** Whether the lock is younger than the signal's previous record, or the receiver has moved the phase by a half. */
    private boolean lostLock(int channel, int lock, boolean subtracted) {
        long millisSince = (time - seenAt[channel]) / 1_000_000;
        boolean lost = lock < lockMillis[channel]
                || lock < Math.min(millisSince, LONGEST_LOCK_MILLIS)
                || subtracted != halfCycleSubtracted[channel];
        seenAt[channel] = time;
        lockMillis[channel] = lock;
        halfCycleSubtracted[channel] = subtracted;
        return lost;
    }
}
