package org.ggto.input.ubx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochBuilder;
import org.ggto.observation.EpochReader;

/**
 * One pass over the epochs of a u-blox log. A frame that fails its checksum, and a cut end, are reported with the log's
 * messages.
 */
final class RawxEpochs implements EpochReader {
    final EpochBuilder builder;
    final UbxEquipment equipment = new UbxEquipment();
    private final String name;
    private final long weekKnownFrom;
    private final InputStream in;
    private final UbxFrames frames;
    final RawxDecoder decoder;
    private final RawxDecoder.Sink sink;
    private long time = Long.MIN_VALUE;
    private long backwards;

    /** The frames before the byte {@code weekKnownFrom} are left out; see {@link GuessedWeek}. */
    RawxEpochs(InputFile file, long weekKnownFrom, Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        name = file.name();
        this.weekKnownFrom = weekKnownFrom;
        try {
            in = Unpacker.open(file);
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        frames = new UbxFrames(in);
        builder = new EpochBuilder(columns);
        decoder = new RawxDecoder(name, frames, diagnostics.strict());
        sink = builder::add;
    }

    @Override
    public boolean next(Epoch into) {
        try {
            while (frames.nextSound()) {
                if (MeasurementFrame.of(frames) == null) {
                    equipment.learnFrom(frames);
                } else if (readEpoch(into)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    /** What has been left out so far. */
    List<String> notes() {
        List<String> notes = decoder.notes();
        RawxDecoder.note(
                notes, backwards, "epochs", "they repeat or go back in time; give joined logs as separate files");
        return notes;
    }

    private boolean readEpoch(Epoch into) {
        if (!decoder.isEpoch(frames.position() >= weekKnownFrom)) {
            return false;
        } else if (decoder.tag() <= time) {
            backwards++;
            return false;
        }
        time = decoder.tag();
        builder.begin(into, time, decoder.wasClockReset());
        decoder.read(sink);
        return true;
    }
}
