package org.ggto.cli.live;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.ggto.Solver;
import org.ggto.cli.option.ReportOption;
import org.ggto.cli.option.SolverOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.terminal.CtrlC;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.cli.terminal.Terminal;
import org.ggto.estimation.Estimator;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.live.stream.StreamTally;
import org.ggto.live.stream.UbxSession;
import org.ggto.navigation.Navigation;
import org.ggto.output.OutputFolder;
import org.ggto.result.ResultFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "live",
        sortOptions = false,
        abbreviateSynopsis = true,
        defaultValueProvider = LiveCommand.Defaults.class,
        description = "Solve a u-blox stream as it comes, and print a CSV row for each epoch: the position, and each"
                + " system's estimated and broadcast offset. The receiver must send UBX-RXM-RAWX, and UBX-RXM-SFRBX"
                + " unless navigation files are named.",
        footer = {
            "",
            "Examples:",
            "  ggto live /dev/ttyACM0 -o out/today",
            "  ggto live BRDC.rnx.gz < log.ubx > rows.csv"
        })
public final class LiveCommand implements Callable<Integer> {
    /** Runs another command line, and returns its exit code. */
    public interface Commands {
        int run(PrintWriter out, PrintWriter err, String... arguments);
    }

    static final class Defaults implements IDefaultValueProvider {
        @Override
        public @Nullable String defaultValue(ArgSpec argument) {
            return argument instanceof OptionSpec option && option.longestName().equals("--estimator") ? "ekf" : null;
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "The stream: a device, a pipe or a u-blox log; without one, or with -, standard input. Navigation files may stand beside it.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Keep the stream here, and when it ends or on Ctrl-C, the results of 'ggto solve' on it.")
    private @Nullable Path folder;

    @Mixin
    private SolverOptions options = new SolverOptions();

    @Mixin
    @SuppressWarnings("unused") // Its flags are passed on to solve.
    private ReportOption report = new ReportOption();

    private final Commands commands;

    public LiveCommand(Commands commands) {
        this.commands = commands;
    }

    @Override
    @SuppressWarnings("try") // CtrlC acts by being open.
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Solver solver = options.solver();
        if (solver.typedSettings().estimation().estimator() == Estimator.SMOOTHER) {
            Terminal.warn(
                    err,
                    List.of("the smoother needs the whole track, so the rows come from the filter"
                            + (folder == null ? "; with -o the results at the end are smoothed" : "")));
        }
        LiveInputs inputs = LiveInputs.of(files);
        Diagnostics opening = new Diagnostics(options.strict());
        Optional<Navigation> navigation = inputs.navigation(opening);
        Terminal.warn(err, opening.warnings());
        if (folder != null) {
            // A folder that cannot be used must be known now, not after a day.
            OutputFolder.open(folder, files, ResultFiles.NAMES).close();
        }
        Consumer<Message> listener = message -> Terminal.error(err, message.withFlags());
        Optional<StreamCopy> copy =
                folder == null || inputs.isStored() ? Optional.empty() : Optional.of(new StreamCopy(folder));
        OutputStream kept = copy.isPresent() ? copy.get() : OutputStream.nullOutputStream();
        Watch watch = new Watch(inputs, kept);
        try (CtrlC stopping = new CtrlC(watch::stop)) {
            StreamTally tally;
            try (kept) {
                UbxSession session = open(solver, inputs, watch, listener);
                navigation.ifPresent(session::add);
                watch.run(session, out::checkError, listener);
                session.finish();
                tally = session.tally();
            }
            boolean solvable = folder != null && tally.epochs() > 0;
            if (tally.fixes() == 0 && !solvable && !out.checkError()) {
                throw new InputException(inputs.name(), tally.whyNoFix());
            }
            listener.accept(Message.of(tally.fixes(), " of ", tally.epochs(), " epochs had a fix"));
            return solvable
                    ? solveWhole(
                            copy.isPresent() ? copy.get().file : inputs.stream().orElseThrow(), inputs, err)
                    : ExitCode.OK;
        }
    }

    private UbxSession open(Solver solver, LiveInputs inputs, Watch watch, Consumer<Message> listener) {
        try {
            Rows rows = new Rows(spec.commandLine().getOut());
            return new UbxSession(solver, inputs.name(), watch.stream(), rows, options.strict(), listener);
        } catch (IllegalArgumentException unusable) {
            throw new UsageException("--codes: " + unusable.getMessage());
        }
    }

    /** Standard output holds only rows, so the summary goes with the messages. */
    private int solveWhole(Path stream, LiveInputs inputs, PrintWriter err) {
        Terminal.error(err, "solving the whole of " + stream + " for the results");
        List<String> words = new ArrayList<>(List.of("solve"));
        Set<OptionSpec> given =
                new LinkedHashSet<>(spec.commandLine().getParseResult().matchedOptions());
        if (given.add(spec.findOption("--estimator"))) {
            words.add("--estimator=ekf");
            given.remove(spec.findOption("--estimator"));
        }
        for (OptionSpec option : given) {
            if (option.arity().max() == 0) {
                words.add(option.longestName());
            } else {
                option.originalStringValues().forEach(value -> words.add(option.longestName() + "=" + value));
            }
        }
        words.addAll(List.of("--", stream.toString()));
        inputs.navigationFiles().forEach(file -> words.add(file.toString()));
        return commands.run(err, err, words.toArray(new String[0]));
    }

    /** The rows are ASCII. */
    private static final class Rows extends OutputStream {
        private final PrintWriter out;

        Rows(PrintWriter out) {
            this.out = out;
        }

        @Override
        public void write(int oneByte) {
            out.write(oneByte);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            out.write(new String(bytes, from, length, StandardCharsets.US_ASCII));
        }

        @Override
        public void flush() {
            out.flush();
        }
    }
}
