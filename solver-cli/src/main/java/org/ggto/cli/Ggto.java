package org.ggto.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.ggto.Version;
import org.ggto.cli.batch.BatchCommand;
import org.ggto.cli.broadcast.BroadcastCommand;
import org.ggto.cli.canyon.CanyonCommand;
import org.ggto.cli.download.DownloadCommand;
import org.ggto.cli.inspect.InspectCommand;
import org.ggto.cli.live.LiveCommand;
import org.ggto.cli.option.Values;
import org.ggto.cli.simulate.SimulateCommand;
import org.ggto.cli.solve.SolveCommand;
import org.ggto.cli.terminal.CtrlC;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The entry point. */
@Command(
        name = "ggto",
        synopsisSubcommandLabel = "COMMAND",
        description = "Compute positions from GNSS recordings, estimate the offsets between the systems' time scales,"
                + " such as the Galileo to GPS time offset (GGTO), and grade the values that the satellites broadcast.",
        footer = {
            "",
            "Example:",
            "  ggto solve data/sample -o out/sample",
            "",
            "'ggto COMMAND --help' describes a command. Exit codes: 0 done, 1 internal error, 2 wrong usage,",
            "3 unusable input, 4 some station-days or downloads failed, 5 cannot write or out of memory."
        })
public final class Ggto {
    private static final List<String> COMMANDS =
            List.of("solve", "live", "broadcast", "canyon", "batch", "download", "inspect", "simulate", "completion");
    private static final int HELP_WIDTH = 100;

    /** Java 17 cannot archive a lambda of one of picocli's own interfaces, and would make it anew at each start. */
    private record Converter<T>(Function<String, T> reader) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return reader.apply(text);
        }
    }

    private Ggto() {}

    /** Runs a command line and exits. */
    public static void main(String[] arguments) {
        if (arguments.length == 1 && (arguments[0].equals("--version") || arguments[0].equals("-V"))) {
            // Answered here, because picocli's model of the commands takes longer to build than Java takes to start.
            System.out.println("ggto " + Version.current());
            return;
        }
        // Unless told otherwise, picocli loads java.sql and java.time for converters that no flag needs.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        CtrlC.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            String[] words = arguments.clone();
            if (words.length > 0 && words[0].equals("help")) {
                words = words.length > 1 ? new String[] {words[1], "--help"} : new String[] {"--help"};
            }
            CommandLine line =
                    commandLine(words.length == 0 ? "" : words[0]).setOut(out).setErr(err);
            ParseResult parsed = line.parseArgs(words);
            if (parsed.isVersionHelpRequested()
                    || (parsed.hasSubcommand() && parsed.subcommand().isVersionHelpRequested())) {
                out.println("ggto " + Version.current());
                return ExitCode.OK;
            }
            if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
                line.usage(err);
                return ExitCode.USAGE;
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            return Failures.report(failure, err, List.of(arguments));
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reflecting on a command costs tens of milliseconds, so only the one that is named gets a model. */
    static CommandLine commandLine(String first) {
        Object named = COMMANDS.contains(first) && !first.equals("completion") ? command(first) : null;
        if (named != null) {
            new Preloader(named.getClass()).start();
        }
        CommandLine line = withHelp(new Ggto());
        for (String name : named != null ? List.of(first) : COMMANDS) {
            line.addSubcommand(name, withHelp(named != null ? named : command(name)));
        }
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .registerConverter(GpsTime.class, new Converter<>(Values::time))
                .registerConverter(Ecef.class, new Converter<>(Values::position))
                .registerConverter(Double.class, new Converter<>(Values::number))
                .registerConverter(double.class, new Converter<>(Values::number));
    }

    /** The standard flags for help, without the reflection by which picocli would add them. */
    private static CommandLine withHelp(Object command) {
        CommandLine line = new CommandLine(command);
        line.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .build());
        return line;
    }

    private static Object command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "live" -> new LiveCommand(Ggto::run);
            case "broadcast" -> new BroadcastCommand();
            case "canyon" -> new CanyonCommand();
            case "batch" -> new BatchCommand();
            case "download" -> new DownloadCommand();
            case "inspect" -> new InspectCommand();
            case "simulate" -> new SimulateCommand();
            default -> new CompletionCommand();
        };
    }
}
