package org.ggto.cli.download;

import java.nio.file.Path;
import java.util.List;
import org.ggto.cli.option.SpanOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.download.Outcome;
import org.ggto.download.Shortfalls;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --download} and those that go with it. */
public final class DownloadOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--download",
            description = "Fetch public files: to solve, the missing navigation files; to grade, all that"
                    + " 'ggto download' would for --from and --to.")
    private boolean download;

    @Mixin
    private SourceOptions sources = new SourceOptions();

    /** The files that a download adds to the inputs, and its warnings, which have been printed. */
    public record Fetched(List<Path> files, List<String> warnings) {
        private static final Fetched NOTHING = new Fetched(List.of(), List.of());

        private static Fetched of(List<Outcome> outcomes) {
            return new Fetched(
                    outcomes.stream()
                            .flatMap(outcome -> outcome.file().stream())
                            .toList(),
                    Shortfalls.of(outcomes));
        }
    }

    public boolean wanted() {
        if (!download && (sources.list || sources.sources != null || sources.cache != null)) {
            throw new UsageException("--sources, --cache and --list belong to --download; give that too");
        }
        return download;
    }

    /** Whether the command ends once the addresses are printed. */
    public boolean onlyLists() {
        return sources.list;
    }

    public Fetched toGrade(SpanOptions span) {
        return wanted() ? Fetched.of(new Fetch(sources, spec.commandLine()).toGrade(span)) : Fetched.NOTHING;
    }

    /** The navigation files that the observations under some paths lack. Ask {@link #wanted} first. */
    public List<Path> navigationFor(List<?> paths, SpanOptions span) {
        List<String> names = paths.stream().map(Object::toString).toList();
        return Fetched.of(new Fetch(sources, spec.commandLine()).toSolve(names, span)).files;
    }
}
