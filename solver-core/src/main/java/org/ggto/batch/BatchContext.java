package org.ggto.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.ggto.batch.plan.StationDay;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.OpenArchives;
import org.ggto.batch.storage.Storage;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Diagnostics;
import org.ggto.input.Futures;
import org.ggto.input.InputFile;
import org.ggto.navigation.Navigation;
import org.ggto.offset.AirLog;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.TimeBase;
import org.ggto.recording.Recording;

/** What the tasks of one process share: the storage, the settings, and the navigation data of the days in hand. */
public final class BatchContext {
    /** Tasks begin in date order, so a few sets suffice however many threads there are. */
    private static final int SETS_KEPT = 4;

    private static final int CHECKSUMS_KEPT = 50_000;

    private final Map<ArchiveFile, Long> checksums = new ConcurrentHashMap<>();
    private final BatchFolder output;
    private final OpenArchives archives;
    private final StationSolver solver;
    private final Map<List<SurveyedFile>, FutureTask<Navigation>> navigation = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<List<SurveyedFile>, FutureTask<BroadcastOffsets>> offsets = new LinkedHashMap<>(16, 0.75f, true);

    public BatchContext(Storage storage, String outputFolder, StationSolver solver) {
        output = new BatchFolder(storage, outputFolder);
        archives = new OpenArchives(storage);
        this.solver = solver;
    }

    Storage storage() {
        return output.storage();
    }

    OpenArchives archives() {
        return archives;
    }

    BatchFolder output() {
        return output;
    }

    StationSolver solver() {
        return solver;
    }

    /** A station-day's observations with its navigation data, and if asked the offsets of the neighbouring days. */
    Recording recording(StationDay day, int laterDays, boolean neighbours) {
        List<Navigation> sets =
                day.navigationSets(laterDays).stream().map(this::navigation).toList();
        Navigation own = sets.isEmpty() ? read(List.of()) : Navigation.merge(sets);
        return Recording.of(
                open(day.station().files(), SurveyedFile.Kind.OBSERVATIONS),
                neighbours ? withOffsetsOf(own, day.neighbours(laterDays)) : own,
                solver.strict());
    }

    /** Whether a station-day's own files leave it open, for some of its time, which offset from GPS was on the air. */
    boolean needsNeighbours(StationDay day, int laterDays) {
        BroadcastOffsets own = BroadcastOffsets.merge(day.navigationSets(laterDays).stream()
                .map(set -> navigation(set).offsets())
                .toList());
        long end = day.statedEnd() > day.start() ? day.statedEnd() : day.presumedEnd();
        return own.periods(new TimeSpan(day.start(), end)).stream()
                .map(filed -> AirLog.of(own, TimeSpan.of(Optional.of(filed.from()), Optional.of(filed.to()))))
                .flatMap(logs -> logs.preferred(pair -> pair.reference() == TimeBase.GPS).stream())
                .anyMatch(log -> !log.holes().isEmpty());
    }

    /** Adds the broadcast offsets of other files. What is wrong with those is told on their own day. */
    Navigation withOffsetsOf(Navigation own, List<List<SurveyedFile>> others) {
        return own.withOffsets(others.stream().map(this::offsets).toList());
    }

    BroadcastOffsets offsets(List<SurveyedFile> files) {
        return once(offsets, files, this::readOffsets);
    }

    /** The checksum of a file that many station-days use, which is read for only the first of them. */
    long sharedChecksum(ArchiveFile file) {
        if (checksums.size() > CHECKSUMS_KEPT) {
            checksums.clear();
        }
        return checksums.computeIfAbsent(file, key -> key.checksum(archives));
    }

    Navigation navigation(List<SurveyedFile> files) {
        return once(navigation, files, this::read);
    }

    /** The first thread to ask for a set of files parses it, and the others wait for that. */
    private static <T> T once(
            Map<List<SurveyedFile>, FutureTask<T>> kept,
            List<SurveyedFile> files,
            Function<List<SurveyedFile>, T> reader) {
        FutureTask<T> set;
        synchronized (kept) {
            set = kept.computeIfAbsent(files, key -> new FutureTask<>(() -> reader.apply(key)));
            if (kept.size() > SETS_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        set.run();
        return Futures.await(set);
    }

    private Navigation read(List<SurveyedFile> files) {
        return Navigation.read(
                open(files, SurveyedFile.Kind.NAVIGATION, SurveyedFile.Kind.OFFSETS),
                open(files, SurveyedFile.Kind.MESSAGE_LOG),
                solver.strict());
    }

    private BroadcastOffsets readOffsets(List<SurveyedFile> files) {
        return Navigation.readOffsets(
                open(files, SurveyedFile.Kind.NAVIGATION, SurveyedFile.Kind.OFFSETS),
                open(files, SurveyedFile.Kind.MESSAGE_LOG),
                new Diagnostics(false));
    }

    List<InputFile> open(List<SurveyedFile> files, SurveyedFile.Kind... kinds) {
        return files.stream()
                .filter(file -> List.of(kinds).contains(file.kind()))
                .map(file -> archives.open(file.source()))
                .toList();
    }
}
