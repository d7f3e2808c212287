package org.ggto.cli.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ggto.Solver;
import org.ggto.aiding.Aiding;
import org.ggto.base.BaseStation;
import org.ggto.cli.download.DownloadOptions;
import org.ggto.cli.option.OutputOption;
import org.ggto.cli.option.ReportOption;
import org.ggto.cli.option.SolverOptions;
import org.ggto.cli.report.Page;
import org.ggto.cli.report.SolveAnswer;
import org.ggto.cli.report.SolveReport;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.cli.terminal.Progress;
import org.ggto.cli.terminal.Terminal;
import org.ggto.output.OutputFolder;
import org.ggto.recording.Recording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Solve one receiver's recording, and compare each system's time offset with the broadcast one.",
        footer = {
            "",
            "Examples:",
            "  ggto solve data/sample -o out/sample",
            "  ggto solve drive.ubx brdc.rnx --base station.rnx",
            "  ggto solve monday/ --save-calibration receiver.csv",
            "  ggto solve tuesday/ --calibration receiver.csv --limit-ns 3"
        })
public final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Observation files, navigation files, message logs, precise products, tables of ranges, or folders of them, in any order.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private OutputOption output = new OutputOption();

    @Mixin
    private SolverOptions options = new SolverOptions();

    /** A vehicle's sensors belong to one recording, so no other command has this flag. */
    @Option(
            names = "--aiding",
            paramLabel = "FILE",
            description = "A table of gps_week, gps_seconds and any of speed_mps, yaw_rate_deg_per_s and height_m,"
                    + " to use beside the satellites.")
    private @Nullable Path aiding;

    @Mixin
    private BaseOptions bases = new BaseOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private TableOptions tables = new TableOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private DownloadOptions download = new DownloadOptions();

    @Override
    public Integer call() {
        Solver solver = options.solver();
        solver = aiding == null
                ? solver
                : solver.toBuilder().aiding(Aiding.read(aiding)).build();
        results.prepare();
        if (download.wanted()) {
            files.addAll(download.navigationFor(files, options.span()));
        }
        if (download.onlyLists()) {
            return ExitCode.OK;
        }
        Optional<BaseStation> base = bases.open(options);
        solver = base.isPresent() ? solver.toBuilder().base(base.get()).build() : solver;
        Recording recording = tables.label(Recording.open(files, options.strict(), base.map(BaseStation::inventory)));
        Optional<Path> calibration = results.calibrationTarget();
        try (OutputFolder folder = OutputFolder.open(
                output.folder(),
                inputs(recording),
                tables.namesIn(output.folder(), ResultOptions.names(output.folder(), recording)))) {
            if (calibration.isPresent()) {
                folder.requireReplaceable(calibration.get());
            }
            ResultOptions.Solved solved = solve(solver, recording, folder);
            tables.write(recording, solved, folder, spec.commandLine().getErr());
            Page page = solved.page().isPresent()
                    ? solved.page().get()
                    : SolveAnswer.of(recording, solved.solution(), solved.errors(), solved.truths());
            Terminal.warn(spec.commandLine().getErr(), page.warningTexts());
            if (calibration.isPresent()) {
                results.save(solved.biases().orElseThrow(), folder);
            }
            folder.commit();
            PrintWriter out = spec.commandLine().getOut();
            page.print(out);
            if (calibration.isPresent()) {
                SolveAnswer.saved(solved.biases().orElseThrow(), solved.solution(), calibration.get())
                        .print(out);
            }
            report.printPaths(output.folder());
        }
        return ExitCode.OK;
    }

    private ResultOptions.Solved solve(Solver solver, Recording recording, OutputFolder folder) {
        try (Progress progress = Progress.start(spec.commandLine().getOut(), "Reading")) {
            Solver watched =
                    progress.shown() ? solver.toBuilder().progress(progress).build() : solver;
            Optional<SolveReport> page =
                    report.wanted() ? Optional.of(new SolveReport(report.command())) : Optional.empty();
            return results.solveInto(watched, recording, report.into(folder), page);
        }
    }

    private List<Path> inputs(Recording recording) {
        List<Path> inputs = new ArrayList<>(files);
        inputs.addAll(options.files());
        inputs.addAll(bases.files());
        inputs.addAll(results.files());
        inputs.addAll(aiding == null ? List.of() : List.of(aiding));
        inputs.addAll(recording.localFiles());
        return inputs;
    }
}
