package org.ggto.input.rinex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private ObservationFile(InputFile file, FileEpochs epochs, TypeUnion types, Diagnostics diagnostics) {
        this.file = file;

        receiver = epochs.header().receiver();
        this.types = types;
        header = epochs.header();
        Epoch first = new Epoch(0);
        start = new OrderedEpochs(epochs, file.name(), diagnostics).next(first) ? new GpsTime(first.time()) : null;
        from = Long.MIN_VALUE;
    }

    private ObservationFile(ObservationFile whole, GpsTime from) {
        file = whole.file;
        receiver = whole.receiver;
        types = whole.types;
        header = whole.header;
        start = whole.start;
        this.from = from.nanoseconds();
    }

    /** Reads the header and the first few epochs. Damage among them is left for {@link #read} to report. */
    public static ObservationFile open(InputFile file) {
        Diagnostics unreported = new Diagnostics(false);
        TypeUnion types = new TypeUnion();
        try (FileEpochs epochs = FileEpochs.open(file, Map.of(), types, unreported)) {
            InputException miscount = epochs.header().declared().miscount();
            if (miscount != null && !TypeListCheck.fitsRecords(file, types.get())) {
                throw miscount;
            }
            ObservationFile opened = new ObservationFile(file, epochs, types, unreported);
            if (opened.start == null && !unreported.warnings().isEmpty()) {
                // With no epoch to be had, the first damage is the error.
                try (EpochReader strict = opened.read(Map.of(), new Diagnostics(true))) {
                    strict.next(new Epoch(0));
                }
            }
            return opened;
        }
    }

    @Override
    public ObservationSource since(GpsTime time) {
        return new ObservationFile(this, time);
    }

    @Override
    public InputFile file() {
        return file;
    }

    @Override
    public String formatName() {
        return header.format().name();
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
        return header.namesAPhoneApp();
    }

    @Override
    public Receiver receiver() {
        return receiver;
    }

    @Override
    public Enu antennaOffset() {
        return header.antennaOffset();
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
        return new OrderedEpochs(
                FileEpochs.open(file, columns, types, diagnostics).since(from), file.name(), diagnostics);
    }
}
