package org.ggto.cli.batch;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ggto.Solver;
import org.ggto.batch.Batch;
import org.ggto.batch.BatchContext;
import org.ggto.batch.BatchResult;
import org.ggto.batch.LocalWorkers;
import org.ggto.batch.Workers;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.LocalStorage;
import org.ggto.batch.storage.Storage;
import org.ggto.cli.download.DownloadOptions;
import org.ggto.cli.option.ReportOption;
import org.ggto.cli.option.SolverOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.report.Page;
import org.ggto.cli.report.PageFile;
import org.ggto.cli.solve.ResultOptions;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.cli.terminal.Terminal;
import org.ggto.input.InputFile;
import org.ggto.output.FigureList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "batch",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Solve each station's recording of each day (a station-day) in an archive, and estimate the"
                + " time offsets that the stations have in common."
                + " Run again, it does only what is missing or has changed.",
        footer = {
            "",
            "Examples:",
            "  ggto batch data/sample -o out/batch --motion static",
            "  ggto batch archive/2024 -o out/2024 --motion static --calibrations laboratory/"
        })
public final class BatchCommand implements Callable<Integer> {
    private static final int MOST_JOBS = 4096;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "Folders and files, to any depth: observations, receivers' logs, navigation data, precise products and CGGTTS files.")
    private List<String> paths = new ArrayList<>();

    /** Text, not a path, which would fold the two slashes of a cluster's URL. */
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Folder for the results (default: ggto-batch).")
    private String output = "ggto-batch";

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Station-days to solve at once (default: one a core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--calibrations",
            paramLabel = "FOLDER",
            description =
                    "Calibration files. Each applies to the receivers that it names; the others stay uncalibrated.")
    private @Nullable String calibrations;

    @Option(names = "--station-reports", description = "Also write a report.html for each station-day.")
    private boolean stationReports;

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private SolverOptions options = new SolverOptions();

    @Mixin(name = "results")
    private ResultOptions results = new ResultOptions();

    @Mixin
    private DownloadOptions download = new DownloadOptions();

    @Override
    public Integer call() {
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new UsageException("--jobs: give a number from 1 to " + MOST_JOBS);
        }
        return run(new LocalStorage(), new LocalWorkers(jobs));
    }

    public BatchContext context(Storage storage) {
        return new BatchContext(storage, output, solver(storage));
    }

    public int run(Storage storage, Workers workers) {
        if (output.isEmpty() || paths.contains("")) {
            throw new UsageException("a path is empty; for this folder write a full stop");
        }
        BatchSolver solver = solver(storage);
        if (download.wanted()) {
            if (!(storage instanceof LocalStorage)) {
                throw new UsageException("--download fills a cache on this machine, which a cluster cannot read; run"
                        + " 'ggto download', and copy the cache's folder navigation into the archive");
            }
            download.navigationFor(paths, options.span()).forEach(file -> paths.add(file.toString()));
        }
        if (download.onlyLists()) {
            return ExitCode.OK;
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        BatchResult result;
        List<String> remarks;
        Page page;
        try (BatchProgress progress = new BatchProgress(out, err)) {
            BatchConclusion conclusion = new BatchConclusion(storage, output, solver, progress, report);
            result = Batch.run(paths, new BatchContext(storage, output, solver), workers, solver.limit(), conclusion);
            remarks = progress.remarks();
            page = conclusion.page();
        }
        Terminal.warn(err, solver.calibrations().unused());
        Terminal.warn(err, page.warningTexts());
        out.println();
        page.print(out);
        out.println("Station-days: " + result.ok() + " ok"
                + (result.reused() > 0 ? " (" + result.reused() + " done before)" : "") + ", " + result.failed()
                + " failed, " + result.skipped() + " skipped");

        remarks.forEach(remark -> out.println(Terminal.printable(remark)));
        if (result.warnings().stationDays() > 0) {
            out.println(Terminal.printable("Warnings, for " + result.warnings().stationDays() + " of the station-days: "
                    + storage.resolve(output, BatchFolder.WARNINGS)));
        }
        out.println(Terminal.printable("Index: " + storage.resolve(output, "index.csv")));
        report.print(storage.resolve(output, PageFile.NAME), storage.resolve(output, FigureList.FOLDER));
        return result.failed() > 0 ? ExitCode.PARTIAL : ExitCode.OK;
    }

    private BatchSolver solver(Storage storage) {
        // A batch reads these again, to pair them with receivers.
        options.calibrationFiles().forEach(InputFile::requireNoPipe);
        Solver common = options.solver();
        results.prepare();
        // Taken from the model, so that a flag added to solve cannot be forgotten here and leave stale results.
        Map<String, String> flags = new LinkedHashMap<>();
        for (OptionSpec option :
                Objects.requireNonNull(spec.mixins().get("results")).options()) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                // Where a file lies changes no result.
                boolean plain = option.type() != Path.class && option.type() != boolean.class;
                flags.put(
                        option.longestName().substring(2),
                        plain ? String.join(",", option.originalStringValues()) : "true");
            }
        }
        return new BatchSolver(
                common,
                new CalibrationSet(storage, Optional.ofNullable(calibrations), options.calibrationFiles()),
                results,
                flags,
                options.strict(),
                stationReports);
    }
}
