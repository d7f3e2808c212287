package org.ggto.input.ubx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.observation.EpochReader;
import org.ggto.observation.Receiver;
import org.ggto.observation.ReceiverLog;

/** The observations in a u-blox log. */
public final class UbxObservations extends ReceiverLog {
    private static final int TRK_MEAS = 0x0310;
    private static final int TRK_TRKD5 = 0x030A;

    private final long weekKnownFrom;

    private UbxObservations(InputFile file, Survey survey, long weekKnownFrom) {
        super(file, survey);
        this.weekKnownFrom = weekKnownFrom;
    }

    /** Whether there is a whole frame with a sound checksum anywhere in the file. */
    public static boolean hasFrame(InputFile file) {
        try (InputStream in = Unpacker.open(file)) {
            return UbxFrames.anyIn(in);
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }

    /** Why a log has no epoch, given the notes of its first pass, and what would help. */
    public static String whyNoEpochs(InputFile file, List<String> notes) {
        if (!notes.isEmpty()) {
            return "the log gives no epoch (" + String.join("; ", notes).replace(file.name() + ": ", "") + ")";
        }
        try (InputStream in = Unpacker.open(file)) {
            UbxFrames frames = new UbxFrames(in);
            while (frames.nextSound()) {
                if (MeasurementFrame.of(frames) != null) {
                    return "the log has no measurements, since the receiver tracked no satellite; check its antenna";
                } else if (frames.type() == TRK_MEAS || frames.type() == TRK_TRKD5) {
                    return "ggto does not read the log's undocumented TRK-MEAS or TRK-TRKD5 messages; convert it to RINEX"
                            + " with RTKLIB: convbin -r ubx -v 3.04 -od -os -oi -ot FILE";
                }
            }
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
        return "the log has no measurements; turn on the message UBX-RXM-RAWX in the receiver, or up to the u-blox 7"
                + " UBX-RXM-RAW";
    }

    /** Reads the whole log once. */
    public static UbxObservations open(InputFile file) {
        long weekKnownFrom = GuessedWeek.endsAt(file);
        try (RawxEpochs epochs = new RawxEpochs(file, weekKnownFrom, Map.of(), new Diagnostics(false))) {
            List<GpsTime> span = Survey.spanOf(epochs);
            Receiver receiver = epochs.equipment.receiver();
            Survey survey = new Survey(
                    receiver, epochs.builder.typesSeen(), span, epochs.decoder.otherSystems(), epochs.notes());
            return new UbxObservations(file, survey, weekKnownFrom);
        }
    }

    @Override
    public String formatName() {
        return "u-blox UBX";
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        return new RawxEpochs(file(), weekKnownFrom, columns, diagnostics);
    }
}
