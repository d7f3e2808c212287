package org.ggto.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.observation.EpochReader;
import org.ggto.observation.ReceiverLog;

/** A file into which logs were joined. Its pieces are put in order, merged and refused as separate files would be. */
final class PiecedLog extends ReceiverLog {
    private final JoinedObservations joined;
    private final List<ReceiverLog> pieces;

    private PiecedLog(InputFile file, Survey survey, JoinedObservations joined, List<ReceiverLog> pieces) {
        super(file, survey);
        this.joined = joined;
        this.pieces = pieces;
    }

    /** The log of these pieces, of which there is at least one. */
    static ReceiverLog of(InputFile file, List<? extends ReceiverLog> all) {
        List<ReceiverLog> pieces = new ArrayList<>();
        List<GpsTime> ends = new ArrayList<>();
        Set<String> otherSystems = new LinkedHashSet<>();
        for (ReceiverLog piece : all) {
            if (piece.hasEpochs()) {
                pieces.add(piece);
                ends.add(piece.statedEnd().orElseThrow());
                otherSystems.addAll(piece.otherSystems());
            }
        }
        if (all.size() == 1 || pieces.isEmpty()) {
            return all.get(0);
        }
        JoinedObservations joined = new JoinedObservations(List.copyOf(pieces));
        List<GpsTime> span = List.of(joined.start(), Collections.max(ends));
        return new PiecedLog(
                file,
                new Survey(joined.receiver(), joined.types(), span, List.copyOf(otherSystems), List.of()),
                joined,
                pieces);
    }

    @Override
    public List<String> notes() {
        return pieces.stream().flatMap(piece -> piece.notes().stream()).toList();
    }

    @Override
    public boolean isFromPhone() {
        return joined.isFromPhone();
    }

    @Override
    public String formatName() {
        return pieces.get(0).formatName();
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        return joined.read(columns, diagnostics);
    }
}
