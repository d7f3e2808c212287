package org.ggto.input.rinex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.OrderedEpochs;
import org.ggto.observation.Receiver;
import org.ggto.observation.TypeUnion;
import org.jspecify.annotations.Nullable;

/** One RINEX observation file, plain or Compact, known by its header and first epoch. */
public final class ObservationFile implements ObservationSource {
    private final InputFile file;
    private final Receiver receiver;
    private final TypeUnion types;
    private final ObservationHeader header;
    private final @Nullable GpsTime start;
    private final long from;

    // A piece lies between two lines. The cuts are those at which the readings so far found pieces to begin.
    private final long firstLine;
    private final long endLine;
    private final Set<Long> cuts;
    private List<ObservationSource> pieces = List.of(this);

    private ObservationFile(
            InputFile file, TypeUnion types, Set<Long> cuts, long firstLine, long endLine, Diagnostics diagnostics) {
        this.file = file;
        this.types = types;
        this.cuts = cuts;
        this.firstLine = firstLine;
        this.endLine = endLine;
        from = Long.MIN_VALUE;
        try (FileEpochs epochs = FileEpochs.open(file, Map.of(), types, diagnostics)) {
            header = epochs.keepTo(firstLine, endLine, cuts).header();
            receiver = header.receiver();
            InputException miscount = header.declared.miscount();
            if (miscount != null && firstLine == 0 && !TypeListCheck.fitsRecords(file, header.types())) {
                throw miscount;
            }
            Epoch first = new Epoch(0);
            start = new OrderedEpochs(epochs, file.name(), diagnostics).next(first) ? new GpsTime(first.time()) : null;
        }
    }

    private ObservationFile(ObservationFile whole, long from) {
        file = whole.file;
        receiver = whole.receiver;
        types = whole.types;
        header = whole.header;
        start = whole.start;
        firstLine = whole.firstLine;
        endLine = whole.endLine;
        cuts = whole.cuts;
        this.from = from;
    }

    /** Reads the header and the first few epochs. Damage among them is left for {@link #read} to report. */
    public static ObservationFile open(InputFile file) {
        Diagnostics unreported = new Diagnostics(false);
        ObservationFile opened = new ObservationFile(
                file, new TypeUnion(), Collections.synchronizedSet(new TreeSet<>()), 0, Long.MAX_VALUE, unreported);
        if (opened.start == null && !unreported.warnings().isEmpty()) {
            // With no epoch to be had, the first damage is the error.
            try (EpochReader strict = opened.read(Map.of(), new Diagnostics(true))) {
                strict.next(new Epoch(0));
            }
        }
        return opened;
    }

    @Override
    public ObservationSource since(GpsTime time) {
        return new ObservationFile(this, time.nanoseconds());
    }

    /** They are learnt from the readings, because a pass of its own to look for them would slow every run. */
    @Override
    public synchronized List<ObservationSource> pieces() {
        while (pieces.size() <= cuts.size()) {
            List<Long> ends = new ArrayList<>(cuts);
            ends.add(Long.MAX_VALUE);
            List<ObservationSource> found = new ArrayList<>();
            long line = 0;
            for (long end : ends) {
                found.add(new ObservationFile(
                        new ObservationFile(file, types, cuts, line, end, new Diagnostics(false)), from));
                line = end;
            }
            pieces = found;
        }
        return pieces;
    }

    @Override
    public InputFile file() {
        return file;
    }

    @Override
    public String formatName() {
        return header.format.name();
    }

    @Override
    public List<String> otherSystems() {
        return header.otherSystems();
    }

    @Override
    public Optional<GpsTime> statedEnd() {
        return header.statedEnd();
    }

    @Override
    public boolean hasEpochs() {
        return start != null;
    }

    @Override
    public boolean isFromPhone() {
        return header.namesAPhoneApp;
    }

    @Override
    public Receiver receiver() {
        return receiver;
    }

    @Override
    public Enu antennaOffset() {
        return header.antennaOffset;
    }

    @Override
    public GpsTime start() {
        if (start == null) {
            throw new InputException(file.name(), "the observation file has no epochs");
        }
        return start;
    }

    @Override
    public Map<Constellation, List<String>> types() {
        return types.get();
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        FileEpochs epochs = FileEpochs.open(file, columns, types, diagnostics);
        return new OrderedEpochs(epochs.since(from).keepTo(firstLine, endLine, cuts), file.name(), diagnostics);
    }
}
