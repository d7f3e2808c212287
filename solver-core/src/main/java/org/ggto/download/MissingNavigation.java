package org.ggto.download;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ggto.batch.plan.ArchiveWalk;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.batch.storage.LocalStorage;
import org.ggto.batch.storage.OpenArchives;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.recording.FoundFile;

/** Finds the days whose navigation file some observations need, and that none among the user's files is of. */
public final class MissingNavigation {
    /** Galileo uploads near noon, so a morning may need the file of the day before, and an evening that of the next. */
    private static final long UPLOAD_REACH = 13 * NANOS_PER_HOUR;

    /** A day's recording may begin or end this far into another day, and needs no file of that day for it. */
    private static final long SLACK = NANOS_PER_HOUR / 60;

    /** A header that states a wrong end must not start years of downloads. */
    private static final long LONGEST_FILE = 31 * NANOS_PER_DAY;

    private final TimeSpan span;
    private final OpenArchives archives = new OpenArchives(new LocalStorage());
    private final Set<LocalDate> supplied = new HashSet<>();

    /** For each day, whether it is only a neighbour. */
    private final SortedMap<LocalDate, Boolean> needed = new TreeMap<>();

    private MissingNavigation(TimeSpan span) {
        this.span = span;
    }

    /** Files in the cache do not count as the user's, so that a provisional one is renewed. */
    public static List<Wanted> of(List<String> paths, TimeSpan span, Cache cache, Runnable fileDone) {
        MissingNavigation days = new MissingNavigation(span);
        LocalStorage storage = new LocalStorage();
        Path cached = cache.root().toAbsolutePath().normalize().resolve(Kind.NAVIGATION.word());
        new ArchiveWalk(storage, paths).visits().forEach(visit -> {
            if (!Path.of(visit.file().location()).toAbsolutePath().normalize().startsWith(cached)) {
                visit.survey(storage, false).forEach(days::add);
                days.archives.release();
            }
            fileDone.run();
        });
        List<Wanted> missing = new ArrayList<>();
        days.needed.keySet().removeAll(days.supplied);
        days.needed.forEach((day, neighbour) -> missing.add(new Wanted(Kind.NAVIGATION, day, neighbour)));
        return missing;
    }

    private void add(SurveyedFile file) {
        if (file.kind() == SurveyedFile.Kind.NAVIGATION) {

            days(file.start(), file.end()).stream()
                    .filter(day -> ContentCheck.isOf(day, file.records()))
                    .forEach(supplied::add);
        } else if (file.kind() == SurveyedFile.Kind.OBSERVATIONS && file.start() <= span.to()) {
            long start = Math.max(file.start(), span.from());
            long end = Math.min(Math.min(end(file), start + LONGEST_FILE), span.to());
            if (start <= end) {
                days(start - UPLOAD_REACH, end + UPLOAD_REACH).forEach(day -> needed.putIfAbsent(day, true));
                long slack = Math.min(SLACK, (end - start) / 2);
                days(start + slack, end - slack).forEach(day -> needed.put(day, false));
            }
        }
    }

    /** A file that does not state its end is read to it. A fault in it is for the solver to report. */
    private long end(SurveyedFile file) {
        long end = file.end();
        if (end > file.start()) {
            return end;
        }
        Diagnostics unheard = new Diagnostics(false);
        try {
            FoundFile found = FoundFile.classify(archives.open(file.source()), false);
            if (found.observations().isPresent()) {
                try (EpochReader epochs = found.observations().get().read(Map.of(), unheard)) {
                    for (Epoch epoch = new Epoch(0); epochs.next(epoch); ) {
                        end = epoch.time();
                    }
                }
            }
            return end;
        } catch (InputException damaged) {
            return end;
        }
    }

    private static List<LocalDate> days(long from, long to) {
        return new GpsTime(from)
                .day()
                .datesUntil(new GpsTime(to).day().plusDays(1))
                .toList();
    }
}
