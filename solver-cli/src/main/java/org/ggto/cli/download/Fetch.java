package org.ggto.cli.download;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.ggto.cli.option.SpanOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.terminal.Progress;
import org.ggto.cli.terminal.Terminal;
import org.ggto.download.Cache;
import org.ggto.download.Downloader;
import org.ggto.download.MissingNavigation;
import org.ggto.download.Outcome;
import org.ggto.download.Patience;
import org.ggto.download.Shortfalls;
import org.ggto.download.Sources;
import org.ggto.download.Wanted;
import org.ggto.gnss.TimeSpan;
import picocli.CommandLine;

/** A download as the terminal shows it. A run that does not download never loads this class. */
final class Fetch {
    /** Java otherwise gives a proxy no password for an https address. */
    private static final String REFUSED_LOGINS = "jdk.http.auth.tunneling.disabledSchemes";

    private final SourceOptions options;
    private final PrintWriter out;
    private final PrintWriter err;
    private final PrintWriter tally;
    private final Sources sources;
    private final Cache cache;

    Fetch(SourceOptions options, CommandLine command) {
        this.options = options;
        out = command.getOut();
        err = command.getErr();
        // Another command's output begins with its answer.
        tally = command.getCommandName().equals("download") ? out : err;
        sources = options.sources == null ? Sources.builtIn() : Sources.read(options.sources);
        cache = new Cache(
                options.cache != null
                        ? options.cache
                        : Cache.usualFolder(
                                System.getenv(),
                                System.getProperty("os.name", ""),
                                Path.of(System.getProperty("user.home", ""))));
    }

    List<Outcome> toGrade(SpanOptions span) {
        TimeSpan days = span.wholeDays();
        LocalDate first = days.first().orElseThrow(Fetch::noSpan).day();
        LocalDate last = days.last()
                .orElseThrow(Fetch::noSpan)
                .toCalendar()
                .minusNanos(1)
                .toLocalDate();
        return run(Wanted.toGrade(first, last));
    }

    List<Outcome> toSolve(List<String> paths, SpanOptions span) {
        List<Wanted> missing;
        try (Progress progress = Progress.start(out, "Looking for missing navigation files")) {
            missing = MissingNavigation.of(paths, TimeSpan.of(span.from(), span.to()), cache, progress::advance);
        }
        return run(missing);
    }

    private static UsageException noSpan() {
        return new UsageException("say which days to download, as in --from 2026-01-01 --to 2026-01-31");
    }

    private List<Outcome> run(List<Wanted> wanted) {
        if (options.list) {
            wanted.stream().flatMap(file -> sources.addresses(file).stream()).forEach(out::println);
            return List.of();
        }
        System.getProperties().putIfAbsent(REFUSED_LOGINS, "");
        List<Wanted> listed =
                wanted.stream().filter(file -> sources.lists(file.kind())).toList();
        if (listed.isEmpty() && !wanted.isEmpty()) {
            Terminal.warn(err, List.of(options.sources + " has no row of the kind navigation, so nothing is fetched"));
        }
        List<Outcome> outcomes;
        try (Progress progress = Progress.start(out, "Downloading")) {
            progress.stage("Downloading", listed.size());
            outcomes = new Downloader(sources, cache, System.getenv(), Patience.USUAL, Clock.systemUTC())
                    .fetch(listed, progress::advance);
        }
        Terminal.warn(err, Shortfalls.of(outcomes));
        long fetched = outcomes.stream().filter(Outcome::fetched).count();
        long missing =
                outcomes.stream().filter(outcome -> outcome.file().isEmpty()).count();
        tally.println(Terminal.printable("Files: " + fetched + " fetched, " + (outcomes.size() - fetched - missing)
                + " already in the cache, " + missing + " missing. The cache is " + cache.root()));
        return outcomes;
    }
}
