package org.ggto.input.rinex;

import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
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
    private final Diagnostics diagnostics;
    private final Receiver receiver;
    private final ObservationHeader first;
    private final TypeUnion types;
    private Decoder decoder;
    private long firstTime = Long.MAX_VALUE;
    private long lastTime = Long.MIN_VALUE;

    private FileEpochs(
            LineReader lines, Map<Constellation, List<String>> columns, TypeUnion types, Diagnostics diagnostics) {
        ObservationHeader header = ObservationHeader.read(lines);
        this.lines = lines;
        this.columns = columns;
        this.diagnostics = diagnostics;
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
            return new FileEpochs(lines, columns, types, diagnostics);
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
        ObservationHeader before = decoder.header;
        while (!decoder.next(into)) {
            if (!lines.isPushedBack() || !readJoinedHeader()) {
                return false;
            }
        }
        if (decoder.header != before && into.time() < lastTime) {
            if (into.time() >= firstTime && !namesAlike(before.receiver(), decoder.header.receiver())) {
                throw anotherReceiver(
                        line(), "it overlaps the one before in time, and its header names another receiver or place");
            }
            diagnostics.tolerated(
                    lines.name(),
                    line(),
                    "the file that is joined here begins before the end of the one above it, and what it has before that"
                            + " end is lost; join the pieces in order of time, or give them as separate files");
        }
        firstTime = Math.min(firstTime, into.time() - NANOS_PER_SECOND);
        lastTime = into.time();
        if (decoder.takeNewPlan()) {
            learnTypes();
        }
        return true;
    }

    @Override
    public void close() {
        lines.close();
    }

    /** A serial number settles it. Without one, both headers must say the same. */
    private static boolean namesAlike(Receiver one, Receiver other) {
        return (one.serial().isEmpty() || other.serial().isEmpty()) ? one.equals(other) : one.mayBe(other);
    }

    private InputException anotherReceiver(long line, String evidence) {
        return OneReceiver.refusal(lines.name() + ":" + line, "a file of another receiver is joined here: " + evidence);
    }

    private boolean readJoinedHeader() {
        long line = lines.number();
        ObservationHeader header;
        try {
            header = ObservationHeader.read(lines);
        } catch (InputException e) {
            if (diagnostics.strict() || lines.next()) {
                throw e;
            }
            diagnostics.cutOff(lines.name(), line, "the file is cut off in the header of a file joined to it");
            return false;
        }
        if (!receiver.mayBe(header.receiver())) {
            throw anotherReceiver(line, header.receiver().label() + " after " + receiver.label());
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
        if (decoder.header.format().isVersion2()) {
            declared.keySet().retainAll(first.types().keySet());
        }
        types.add(declared);
    }

    private void reportMiscount(ObservationHeader header) {
        InputException miscount = header.declared().miscount();
        if (miscount == null) {
            return;
        } else if (diagnostics.strict()
                || (header != first
                        && (first.declared().miscount() == null
                                || !header.types().equals(first.types())))) {
            // Only the first header's list has been held against its records.
            throw miscount;
        }
        diagnostics.warn(miscount.getMessage() + "; the list fits the records, and is used");
    }

    private Decoder decoderFor(ObservationHeader header) {
        if (header.format().compact()) {
            return new CompactDecoder(lines, header, columns, diagnostics);
        }
        return header.format().isVersion2()
                ? new Rinex2Decoder(lines, header, columns, diagnostics)
                : new Rinex3Decoder(lines, header, columns, diagnostics);
    }
}
