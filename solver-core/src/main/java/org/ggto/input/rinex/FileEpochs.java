package org.ggto.input.rinex;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.ggto.observation.Epoch;
import org.ggto.observation.OneReceiver;
import org.ggto.observation.Receiver;
import org.ggto.observation.TextEpochs;
import org.ggto.observation.TypeUnion;

/** The epochs of one file in its own order, through the headers of any files that were joined to it. */
final class FileEpochs implements TextEpochs {
    private final LineReader lines;
    private final Map<Constellation, List<String>> columns;

    private final Receiver receiver;
    private final ObservationHeader first;
    private final TypeUnion types;
    private Decoder decoder;
    private Set<Long> cuts = new HashSet<>();
    private long headerLine;
    private long endLine = Long.MAX_VALUE;
    private long lastTime = Long.MIN_VALUE;

    private FileEpochs(LineReader lines, Map<Constellation, List<String>> columns, TypeUnion types) {
        ObservationHeader header = ObservationHeader.read(lines);
        this.lines = lines;
        this.columns = columns;

        this.receiver = header.receiver();
        this.first = header;
        this.types = types;
        types.add(header.types());
        reportMiscount(header);
        this.decoder = decoderFor(header);
    }

    /** Whatever types the file declares, at its start or further on, are added to {@code types} as they are met. */
    static FileEpochs open(
            InputFile file, Map<Constellation, List<String>> columns, TypeUnion types, Diagnostics diagnostics) {
        LineReader lines = LineReader.open(file, diagnostics);
        try {
            return new FileEpochs(lines, columns, types);
        } catch (RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    /** Lets the epochs before a time be passed over, where the layout allows that. */
    FileEpochs since(long from) {
        decoder.from = from;
        return this;
    }

    /**
     * Keeps to the files that were joined from the header on one line, or 0 for the first, to that on another. The line
     * of each header among them that goes back in time, or states another place, is added to {@code found}.
     */
    FileEpochs keepTo(long from, long to, Set<Long> found) {
        cuts = found;
        endLine = to;
        while (lines.number() < from && lines.next()) {
            if (lines.number() == from) {
                lines.pushBack();
                readJoinedHeader();
            }
        }
        return this;
    }

    /** The header now in force. */
    ObservationHeader header() {
        return decoder.header;
    }

    @Override
    public long line() {
        return decoder.firstLine;
    }

    @Override
    public boolean next(Epoch into) {
        boolean behind = false;
        do {
            ObservationHeader before = decoder.header;
            while (!decoder.next(into)) {
                if (!lines.isPushedBack() || lines.number() >= endLine || !readJoinedHeader()) {
                    return false;
                }
            }
            if (decoder.takeNewPlan()) {
                learnTypes();
                doubtNewEquipment();
            }
            behind |= decoder.header != before && noteJoin(before, into.time());
        } while (behind && into.time() <= lastTime);
        lastTime = into.time();
        return true;
    }

    @Override
    public void close() {
        lines.close();
    }

    /** At the first epoch of a joined file. Returns whether it goes back in time. */
    private boolean noteJoin(ObservationHeader before, long time) {
        boolean behind = time < lastTime;
        boolean moved = OneReceiver.distance(before.receiver(), decoder.header.receiver()) >= OneReceiver.SAME_PLACE;
        if ((behind || moved) && lastTime != Long.MIN_VALUE && cuts.size() < Limits.PIECES) {
            cuts.add(headerLine);
        }
        if (behind) {
            note("the file that is joined here begins before the end of the one above it, and what it has before that"
                    + " end is lost; join the pieces in order of time, or give them as separate files");
        }
        return behind;
    }

    /** An event among the epochs may name a new marker for the same receiver, so only the equipment counts. */
    private void doubtNewEquipment() {
        Receiver now = decoder.header.receiver();
        if (!receiver.mayBeEquipmentOf(now)) {
            note(
                    "the receiver changes here from " + receiver.label() + " to " + now.label()
                            + ", and the offsets step by the difference of their biases; solve the times before and after apart");
        }
    }

    private boolean readJoinedHeader() {
        headerLine = lines.number();
        ObservationHeader header;
        try {
            header = ObservationHeader.read(lines);
        } catch (InputException e) {
            if (lines.diagnostics().strict() || lines.next()) {
                throw e;
            }
            lines.diagnostics()
                    .cutOff(lines.name(), headerLine, "the file is cut off in the header of a file joined to it");
            return false;
        }
        if (!receiver.mayBe(header.receiver())) {
            throw OneReceiver.refusal(
                    lines.name() + ":" + headerLine,
                    "a file of another receiver is joined here: "
                            + header.receiver().label() + " after " + receiver.label());
        }
        reportMiscount(header);
        long from = decoder.from;
        decoder = decoderFor(header);
        decoder.from = from;
        return true;
    }

    /** A mixed RINEX 2 header declares every system, whichever the file has, so a later one adds no system. */
    private void learnTypes() {
        Map<Constellation, List<String>> declared = new EnumMap<>(Constellation.class);
        declared.putAll(decoder.header.types());
        if (decoder.header.format.isVersion2()) {
            declared.keySet().retainAll(first.types().keySet());
        }
        types.add(declared);
    }

    private void reportMiscount(ObservationHeader header) {
        InputException miscount = header.declared.miscount();
        if (miscount == null) {
            return;
        } else if (lines.diagnostics().strict()
                || (header != first
                        && (first.declared.miscount() == null || !header.types().equals(first.types())))) {
            // Only the first header's list has been held against its records.
            throw miscount;
        }
        lines.diagnostics().warn(miscount.getMessage() + "; the list fits the records, and is used");
    }

    private Decoder decoderFor(ObservationHeader header) {
        if (header.format.compact()) {
            return new CompactDecoder(lines, header, columns);
        }
        return header.format.isVersion2()
                ? new Rinex2Decoder(lines, header, columns)
                : new Rinex3Decoder(lines, header, columns);
    }

    private void note(String cause) {
        lines.diagnostics().tolerated(lines.name(), line(), cause);
    }
}
