package org.ggto.cli.download;

import java.util.List;
import java.util.concurrent.Callable;
import org.ggto.cli.option.SpanOptions;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.download.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "download",
        sortOptions = false,
        description = "Fetch the navigation files, precise products and issues of Circular T that grade some days, and"
                + " keep them in a cache. Both dates are included. Run again, it fetches only what is missing or"
                + " provisional.",
        footer = {
            "",
            "Examples:",
            "  ggto download --from 2026-01-01 --to 2026-01-31 --list",
            "  ggto download --from 2026-01-01 --to 2026-01-31 --sources mirror.csv"
        })
public final class DownloadCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SpanOptions span = new SpanOptions();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Override
    public Integer call() {
        List<Outcome> outcomes = new Fetch(sources, spec.commandLine()).toGrade(span);
        if (outcomes.stream().allMatch(outcome -> outcome.file().isPresent())) {
            return ExitCode.OK;
        }
        return outcomes.stream().anyMatch(outcome -> outcome.file().isPresent()) ? ExitCode.PARTIAL : ExitCode.INPUT;
    }
}
