package org.ggto.recording;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.io.input.BoundedInputStream;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.Unpacker;
import org.ggto.input.ubx.GuessedWeek;
import org.ggto.input.ubx.MeasurementFrame;
import org.ggto.input.ubx.UbxEquipment;
import org.ggto.input.ubx.UbxFrames;
import org.ggto.input.ubx.UbxObservations;
import org.ggto.observation.ReceiverLog;
import org.ggto.observation.Rewinds;

/** Parts a u-blox log where its time goes back, and where a receiver describes itself otherwise than before. */
final class UbxPieces {
    private static final int FRAMING_BYTES = 8;

    private UbxPieces() {}

    /** At least one log. */
    static List<ReceiverLog> of(InputFile file) {
        NavigableSet<Long> cuts = cuts(file);
        if (cuts.isEmpty()) {
            return List.of(UbxObservations.open(file));
        }
        cuts.add(Long.MAX_VALUE);
        List<ReceiverLog> pieces = new ArrayList<>();
        long from = 0;
        for (long to : cuts) {
            long start = from;
            pieces.add(UbxObservations.open(InputFile.of(file.name(), () -> slice(file, start, to))));
            from = to;
        }
        return pieces;
    }

    /** Each is just past an epoch, so that the descriptions at a piece's start stay with it. */
    private static NavigableSet<Long> cuts(InputFile file) {
        NavigableSet<Long> cuts = new TreeSet<>();
        Rewinds rewinds = new Rewinds();
        Map<Integer, Integer> descriptions = new HashMap<>();
        long weekKnownFrom = GuessedWeek.endsAt(file);
        long pastEpoch = 0;
        try (InputStream in = Unpacker.open(file)) {
            UbxFrames frames = new UbxFrames(in);
            while (frames.nextSound()) {
                MeasurementFrame epoch = MeasurementFrame.ofDatedEpoch(frames);
                if (epoch != null) {
                    if (frames.position() >= weekKnownFrom) {
                        rewinds.add(epoch.tag(frames), pastEpoch);
                    }
                    pastEpoch = frames.position() + frames.length() + FRAMING_BYTES;
                } else if (UbxEquipment.isNamedBy(frames)) {
                    Integer before = descriptions.put(frames.type(), hash(frames));
                    if (before != null && before != hash(frames) && pastEpoch > 0 && cuts.size() < Limits.PIECES) {
                        cuts.add(pastEpoch);
                    }
                }
            }
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
        cuts.addAll(rewinds.places());
        return cuts;
    }

    private static int hash(UbxFrames frame) {
        int hash = 0;
        for (int at = 0; at < frame.length(); at++) {
            hash = 31 * hash + frame.unsigned(at);
        }
        return hash;
    }

    /** A stretch of a file's unpacked bytes. */
    private static InputStream slice(InputFile file, long from, long to) throws IOException {
        InputStream in = Unpacker.open(file);
        try {
            in.skipNBytes(from);
            return BoundedInputStream.builder()
                    .setInputStream(in)
                    .setMaxCount(to - from)
                    .get();
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
