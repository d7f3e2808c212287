package org.ggto.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeUnits;
import org.ggto.input.Diagnostics;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.Observations;
import org.ggto.observation.OneReceiver;
import org.ggto.observation.Receiver;
import org.ggto.observation.ReceiverLog;
import org.ggto.observation.TypeUnion;
import org.jspecify.annotations.Nullable;

/** The observation files of one receiver as one recording. They may follow each other, overlap, or part the systems. */
final class JoinedObservations implements Observations {
    /** Nanoseconds of an overlap that are tried on opening. A reading tries the rest. */
    private static final long TRIED = 60 * TimeUnits.NANOS_PER_SECOND;

    private final List<ObservationSource> files;
    private @Nullable GpsTime end;

    JoinedObservations(List<ObservationSource> unordered) {
        files = inOrder(unordered);
        List<ObservationSource> distinct = new ArrayList<>();
        for (ObservationSource file : files) {
            requireOneReceiver(distinct, file);
        }
        for (int i = 1; i < files.size(); i++) {
            if (files.get(i - 1) instanceof ReceiverLog earlier) {
                requireOneClock(earlier, files.get(i));
            }
        }
    }

    private static List<ObservationSource> inOrder(List<ObservationSource> unordered) {
        List<ObservationSource> sorted = new ArrayList<>(unordered);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing(ObservationSource::start)
                    .thenComparing(file -> file.file().name()));
        }
        return sorted;
    }

    private List<ObservationSource> pieces() {
        List<ObservationSource> pieces = new ArrayList<>();
        for (ObservationSource file : files) {
            pieces.addAll(file.pieces());
        }
        return inOrder(pieces);
    }

    /** A header that names nothing fits any other, so each file is held against every differing one before it. */
    private static void requireOneReceiver(List<ObservationSource> distinct, ObservationSource file) {
        boolean known = false;
        for (ObservationSource earlier : distinct) {
            if (!earlier.receiver().mayBe(file.receiver())) {
                throw OneReceiver.refusal(
                        file.file().name(),
                        file.file().name().equals(earlier.file().name())
                                ? "the log of another receiver is joined to it: "
                                        + file.receiver().label() + " after "
                                        + earlier.receiver().label()
                                : "is of the receiver " + file.receiver().label() + ", but "
                                        + earlier.file().name() + " is of "
                                        + earlier.receiver().label());
            }
            known |= earlier.receiver().label().equals(file.receiver().label());
        }
        if (!known) {
            distinct.add(file);
        }
    }

    /** Logs seldom name their receiver, but their spans are known, so an overlap can be tried before any reading. */
    private static void requireOneClock(ReceiverLog earlier, ObservationSource later) {
        long until = Math.min(
                earlier.statedEnd().orElseThrow().nanoseconds(), later.start().nanoseconds() + TRIED);
        if (until >= later.start().nanoseconds()) {
            Epoch epoch = new Epoch(Epoch.columnsFor(later.types()));
            try (EpochReader reader =
                    new MergedEpochs(List.of(earlier, later), later.types(), new Diagnostics(false))) {
                boolean more = true;
                while (more) {
                    more = reader.next(epoch) && epoch.time() <= until;
                }
            }
        }
    }

    /** Refuses files whose headers state places that one antenna cannot have gone between, and doubts other moves. */
    void requireOnePlace(Diagnostics diagnostics) {
        for (int i = 1; i < files.size(); i++) {
            Places.requireOneTrack(files.get(i - 1), files.get(i), diagnostics);
        }
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (ObservationSource file : files) {
            names.add(file.file().name());
        }
        return List.copyOf(names);
    }

    GpsTime latestStart() {
        return files.get(files.size() - 1).start();
    }

    /** The latest time that is known without a reading. */
    GpsTime statedEnd() {
        return files.get(files.size() - 1).statedEnd().orElse(latestStart());
    }

    /** The time tag of the last epoch, which takes a pass over the files the first time. */
    synchronized GpsTime end() {
        while (end == null) {
            Object outline = outline();
            try (EpochReader reader = read(Map.of(), new Diagnostics(false))) {
                List<GpsTime> span = ReceiverLog.Survey.spanOf(reader);
                end = !outline.equals(outline()) ? null : span.isEmpty() ? start() : span.get(1);
            }
        }
        return end;
    }

    /** The start once every piece is known, which takes the same pass as {@link #end}. */
    GpsTime certainStart() {
        end();
        return start();
    }

    /** A file that does not state its end is taken to end where the next begins, if that has the same types. */
    @Override
    public Observations since(GpsTime from) {
        List<ObservationSource> needed = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            ObservationSource file = files.get(i);
            boolean over = i + 1 < files.size()
                    && files.get(i + 1).start().compareTo(from) <= 0
                    && files.get(i + 1).start().compareTo(file.start()) > 0
                    && files.get(i + 1).types().equals(file.types())
                    && file.statedEnd().orElse(from).compareTo(from) <= 0;
            if (!over) {
                needed.add(file.since(from));
            }
        }
        return new JoinedObservations(needed);
    }

    @Override
    public boolean isFromPhone() {
        return files.get(0).isFromPhone();
    }

    @Override
    public Receiver receiver() {
        return files.get(0).receiver();
    }

    @Override
    public Enu antennaOffset() {
        return files.get(0).antennaOffset();
    }

    @Override
    public GpsTime start() {
        return pieces().get(0).start();
    }

    @Override
    public Map<Constellation, List<String>> types() {
        TypeUnion types = new TypeUnion();
        for (ObservationSource file : files) {
            types.add(file.types());
        }
        return types.get();
    }

    @Override
    public Object outline() {
        return List.of(pieces().size(), types());
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        List<ObservationSource> pieces = pieces();
        for (int i = 1; i < pieces.size(); i++) {
            if (pieces.get(i - 1).file() == pieces.get(i).file()) {
                Places.requireOneTrack(pieces.get(i - 1), pieces.get(i), diagnostics);
            }
        }
        return pieces.size() == 1
                ? pieces.get(0).read(columns, diagnostics)
                : new MergedEpochs(pieces, columns, diagnostics);
    }
}
