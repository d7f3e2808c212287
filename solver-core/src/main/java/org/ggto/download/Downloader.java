package org.ggto.download;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.ggto.input.Futures;
import org.ggto.output.LocalFiles;
import org.ggto.output.OutputException;
import org.jspecify.annotations.Nullable;

/** Brings wanted files into the cache, a few at a time. One instance serves one run. */
public final class Downloader {
    private static final int AT_ONCE = 4;

    /** Data centres merge late stations into a day's file, so it counts as final only from so many days after its day. */
    private static final int DAYS_TO_SETTLE = 3;

    /** IGS long names of files that a better one follows: BKG's from live streams, and products short of final. */
    private static final Pattern STAND_IN = Pattern.compile("BRDC00WRD_S_|\\w{7}(RAP|ULT|NRT|RTS)_\\d{11}_");

    /** A source's failures in a row, and the last of them. */
    private record Strikes(int count, Refusal last) {}

    private final Sources sources;
    private final Cache cache;
    private final Map<String, String> environment;
    private final Patience patience;
    private final LocalDate today;
    private final Map<Source, Strikes> strikes = new ConcurrentHashMap<>();
    private @Nullable Http http;

    /** The environment gives the proxies. */
    public Downloader(Sources sources, Cache cache, Map<String, String> environment, Patience patience, Clock clock) {
        this.sources = sources;
        this.cache = cache;
        this.environment = environment;
        this.patience = patience;
        today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    }

    /**
     * An outcome for each file, in order. Each must be of a kind that the sources list.
     * A file that cannot be had is no exception.
     *
     * @param done is run after each file, on any thread
     * @throws OutputException if the cache cannot be written
     */
    public List<Outcome> fetch(List<Wanted> files, Runnable done) {
        cache.removeAbandoned();
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        try {
            List<Future<Outcome>> pending = files.stream()
                    .map(wanted -> threads.submit(() -> {
                        Outcome outcome = obtain(wanted);
                        done.run();
                        return outcome;
                    }))
                    .toList();
            return pending.stream().map(Futures::await).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    private Outcome obtain(Wanted wanted) throws InterruptedException {
        List<Source> rows = sources.of(wanted.kind());
        for (Source row : rows) {
            Optional<Path> settled = cached(wanted, row, false);
            if (settled.isPresent() && !isStandIn(wanted, row)) {
                return new Outcome(wanted, settled, false, false, List.of());
            }
        }
        List<Outcome.Failure> failures = new ArrayList<>();
        boolean early =
                wanted.kind() != Kind.CIRCULAR_T && today.isBefore(wanted.day().plusDays(DAYS_TO_SETTLE));
        for (Source row : wanted.day().isAfter(today) ? List.<Source>of() : rows) {
            Optional<Path> standIn = cached(wanted, row, false);
            if (standIn.isPresent()) {
                return new Outcome(wanted, standIn, false, true, failures);
            }
            URI address = row.address(wanted);
            try {
                Path place = cache.place(wanted, address, early);
                download(wanted, row, place);
                removeOutdated(wanted, place);
                return new Outcome(wanted, Optional.of(place), true, early || isStandIn(wanted, row), failures);
            } catch (Refusal refusal) {
                failures.add(new Outcome.Failure(address, cause(wanted, refusal), refusal.nature));
            }
        }
        Optional<Path> older =
                rows.stream().flatMap(row -> cached(wanted, row, true).stream()).findFirst();
        return new Outcome(wanted, older, false, older.isPresent(), failures);
    }

    private String cause(Wanted wanted, Refusal refusal) {
        boolean late = refusal.nature == Refusal.Nature.ABSENT
                && today.isBefore(wanted.day().plusDays(wanted.kind().daysDue));
        return refusal.getMessage() + (late ? ", and " + wanted.kind().whenItAppears : "");
    }

    private static boolean isStandIn(Wanted wanted, Source row) {
        return STAND_IN.matcher(row.address(wanted).toString()).find();
    }

    private Optional<Path> cached(Wanted wanted, Source row, boolean early) {
        return Optional.of(cache.place(wanted, row.address(wanted), early))
                .filter(file -> ContentCheck.looksRight(wanted, file));
    }

    /** So that the cache, given to a command as a folder, holds no provisional twin of a file. */
    private void removeOutdated(Wanted wanted, Path fresh) {
        for (Source row : sources.of(wanted.kind())) {
            for (boolean early : new boolean[] {true, false}) {
                Path other = cache.place(wanted, row.address(wanted), early);
                if ((early || isStandIn(wanted, row)) && !other.equals(fresh)) {
                    LocalFiles.removeIfPossible(other);
                }
            }
        }
    }

    private void download(Wanted wanted, Source row, Path place) throws Refusal, InterruptedException {
        Strikes before = strikes.get(row);
        if (before != null && before.count >= Refusal.MOST_STRIKES) {
            throw before.last;
        }
        Path partial = cache.partialFile();
        try {
            receive(wanted, row.address(wanted), partial);
            strikes.remove(row);
            cache.admit(partial, place);
        } catch (Refusal refusal) {
            int added = refusal.nature.strikes;
            strikes.merge(
                    row,
                    new Strikes(added, refusal),
                    (earlier, now) -> added == 0 ? now : new Strikes(earlier.count + added, refusal));
            throw refusal;
        } catch (IOException e) {
            throw cache.failure(e);
        } finally {
            LocalFiles.removeIfPossible(partial);
        }
    }

    private void receive(Wanted wanted, URI address, Path partial) throws Refusal, IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                http().get(address, partial);
                ContentCheck.require(wanted, partial);
                return;
            } catch (Refusal refusal) {
                if (attempt >= refusal.nature.attempts) {
                    throw refusal;
                }
                Thread.sleep(patience.firstPause().toMillis() << (attempt - 1));
            }
        }
    }

    /** Made at first need: a client takes half a second to start, and a full cache needs none. */
    private synchronized Http http() {
        if (http == null) {
            if (ModuleLayer.boot().findModule("java.net.http").isEmpty()) {
                throw new OutputException(
                        System.getProperty("java.home", "Java"),
                        "this Java cannot download, for it lacks the module java.net.http; use a full one");
            }
            http = new Http(patience, new Proxies(environment));
        }
        return http;
    }
}
