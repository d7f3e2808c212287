package org.ggto.cli.canyon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ggto.Solver;
import org.ggto.canyon.CanyonFindings;
import org.ggto.canyon.CanyonMask;
import org.ggto.canyon.CanyonStudy;
import org.ggto.cli.option.Choices;
import org.ggto.cli.option.OutputOption;
import org.ggto.cli.option.Quantities;
import org.ggto.cli.option.ReportOption;
import org.ggto.cli.option.SolverOptions;
import org.ggto.cli.option.TruthOptions;
import org.ggto.cli.report.CanyonReport;
import org.ggto.cli.report.PageFile;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.cli.terminal.Progress;
import org.ggto.cli.terminal.Terminal;
import org.ggto.estimation.Estimator;
import org.ggto.output.OutputFolder;
import org.ggto.recording.Recording;
import org.ggto.sky.SkyMask;
import org.ggto.sky.Street;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "canyon",
        sortOptions = false,
        abbreviateSynopsis = true,
        modelTransformer = CanyonCommand.OwnFlags.class,
        description = "Put an open-sky recording behind masks, and show when the broadcast offsets help this receiver"
                + " and when they hurt.",
        footer = {
            "",
            "--canyon or --sky-mask adds that mask to the sweep, and --canyon gives the swept streets its width",
            "and direction. --calibration adds the calibrated strategy. Without --truth, errors are measured",
            "against the recording's own static solution.",
            "",
            "Example:",
            "  ggto canyon data/sample --systems GE --canyon 15,40,90 -o out/study"
        })
public final class CanyonCommand implements Callable<Integer> {
    private static final String CSV = "canyon.csv";

    /** Takes from the solver's flags those that the study sets itself. */
    static final class OwnFlags implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            Stream.of("--offset", "--position", "--position-geodetic", "--limit-ns")
                    .map(command::findOption)
                    .forEach(command::remove);
            OptionSpec estimator = command.findOption("--estimator");
            command.remove(estimator);
            return command.addOption(estimator.toBuilder()
                    .description("ls (each epoch alone; default), ekf or smoother, which carry a position and the"
                            + " offsets through the hard epochs.")
                    .build());
        }
    }

    private enum Sweep {
        STREET,
        ELEVATION,
        NONE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Observation files, navigation files, message logs, or folders of them, in any order.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final OutputOption output = new OutputOption();

    @Mixin
    private final ReportOption report = new ReportOption();

    @Option(
            names = "--sweep",
            paramLabel = "KIND",
            description = "street (walls of 10 to 80 m on a 20 m street that runs north-east; default), elevation"
                    + " (level masks of 20 to 60 degrees) or none (open sky and your own mask).")
    private String sweep = "street";

    @Mixin
    private final TruthOptions truth = new TruthOptions();

    @Option(
            names = "--limit-m",
            paramLabel = "METRES",
            description = "The horizontal error up to which a fix is good (default: 5).")
    private double limit = 5;

    @Mixin
    private final SolverOptions options = new SolverOptions();

    @SuppressWarnings("NullAway.Init") // picocli injects the spec
    public CanyonCommand() {}

    @Override
    public Integer call() {
        CanyonStudy study = study();
        Recording recording = Recording.open(files, options.strict(), Optional.empty());
        List<Path> inputs = Stream.of(files, options.files(), truth.files(), recording.localFiles())
                .flatMap(List::stream)
                .toList();
        try (OutputFolder folder = OutputFolder.open(output.folder(), inputs, List.of(CSV, PageFile.NAME))) {
            folder.requireReplaceable(output.folder().resolve(CSV));
            CanyonFindings findings;
            try (Progress progress = Progress.start(spec.commandLine().getOut(), "Solving")) {
                findings = study.run(recording, (done, all) -> progress.update(done, all));
            }
            findings.writeCsv(folder.create(CSV));
            CanyonReport result = new CanyonReport(findings);
            if (report.wanted()) {
                result.write(report.command(), report.into(folder));
            }
            folder.commit();
            Terminal.warn(spec.commandLine().getErr(), result.page().warningTexts());
            result.page().print(spec.commandLine().getOut());
            report.printPaths(output.folder());
        }
        return ExitCode.OK;
    }

    private CanyonStudy study() {
        Solver solver = options.solver();
        if (!spec.commandLine().getParseResult().hasMatchedOption("--estimator")) {
            solver = solver.toBuilder().estimator(Estimator.LS).build();
        }
        CanyonStudy swept = CanyonStudy.of(solver).withMasks(masks());
        CanyonStudy study = Quantities.named("--limit-m", () -> swept.withLimit(limit));
        return truth.read().map(study::withTruth).orElse(study);
    }

    private List<CanyonMask> masks() {
        Optional<SkyMask> own = options.skyMask();
        Street street =
                own.filter(Street.class::isInstance).map(Street.class::cast).orElse(CanyonStudy.DEFAULT_STREET);
        List<CanyonMask> masks = new ArrayList<>(
                switch (Choices.pick("--sweep", sweep, Sweep.values())) {
                    case STREET -> CanyonMask.streets(street.width(), street.azimuth());
                    case ELEVATION -> CanyonMask.elevations();
                    case NONE -> List.of(CanyonMask.OPEN);
                });
        if (own.isPresent()) {
            CanyonMask added =
                    own.get() instanceof Street ? CanyonMask.of(street) : new CanyonMask("skyline", own.get());
            masks.removeIf(mask -> mask.name().equals(added.name()));
            masks.add(added);
        }
        return masks;
    }
}
