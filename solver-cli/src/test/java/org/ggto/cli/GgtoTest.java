package org.ggto.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ggto.RealData;
import org.ggto.input.InputException;
import org.ggto.output.OutputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GgtoTest {
    @ParameterizedTest
    @ValueSource(strings = {"solve", "broadcast", "canyon", "batch", "download", "inspect", "simulate", "completion"})
    void everyCommandsHelpHasAnExample(String command) {
        String help = Run.ggto(command, "--help").succeeded().out();
        assertThat(help.substring(help.indexOf("Example"))).contains("ggto " + command);
        assertThat(Run.ggto("help", command).out()).isEqualTo(help);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "broadcast", "canyon", "batch", "inspect", "simulate"})
    void theFirstExampleOfEachCommandRuns(String command, @TempDir Path folder) {
        String help = Run.ggto(command, "--help").out();
        String example = help.substring(help.indexOf("ggto " + command, help.indexOf("Example")));
        String[] words = example.lines().findFirst().orElseThrow().split(" ");
        assertThat(words).as("no test contacts the built-in addresses").doesNotContain("--download");
        List<Object> arguments = new ArrayList<>();
        for (int at = 1; at < words.length; at++) {
            if (words[at - 1].equals("-o")) {
                arguments.add(folder.resolve(words[at]));
            } else {
                arguments.add(words[at].startsWith("data/") ? RealData.inProject(words[at]) : words[at]);
            }
        }
        assertThat(Run.ggto(arguments.toArray()).succeeded().out()).isNotBlank();
    }

    @Test
    void batchTakesEveryFlagOfSolveButThoseOfOneRecordingsOwnFiles() {
        assertThat(flags("batch"))
                .containsAll(flags("solve").stream()
                        .filter(flag -> !flag.matches("--(base.*|aiding|labels|measurements)"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slove a | did you mean solve?",
                "solve a --estimater ls | did you mean --estimator?",
                "solve a --elevation=5 | did you mean --elevation-mask?",
                "solve --residual | did you mean --residuals?",
                "solve a --loss onesided | did you mean one-sided?",
                "solve | Missing required parameter",
                "solve a --systems GX | --systems: 'GX'",
                "solve a --elevation-mask NaN | is not a number",
                "solve a --elevation-mask 95 | --elevation-mask: ",
                "solve a --position 55.5,8.4,30 | Earth-centred",
                "solve a --from 2020-06-26 --to 2020-06-25 | --from and --to",
                "solve a --from noon | is not a time",
                "solve a --reference-ns E=0 | add --save-calibration",
                "solve a --save-calibration c --reference-ns E=1,5 | '5' is not SYSTEM=NS"
            })
    void aWrongCommandLineGetsOneLineAndExitCodeTwo(String line, String message) {
        Run run = Run.ggto((Object[]) line.split(" "));
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void withoutACommandTheCommandsAreListed() {
        Run run = Run.ggto();
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("solve", "broadcast", "canyon", "batch", "inspect", "simulate");
    }

    @Test
    void theVersionIsOneLine() {
        assertThat(Run.ggto("--version").succeeded().out()).matches("ggto \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void completionKnowsCommandsFlagsAndValues() {
        assertThat(Run.ggto("completion").succeeded().out()).contains("simulate", "--save-calibration", "one-sided");
    }

    @Test
    void eachKindOfFailureHasItsExitCodeAndNoStackTrace() {
        assertReported(new RuntimeException(new InputException("a.rnx", 7, "bad\033[2J")), 3, "a.rnx:7: bad");
        assertReported(new OutOfMemoryError(), 5, "out of memory");
        assertReported(new OutputException("out/a", new IOException("No space left on device")), 5, "disk is full");
        assertReported(new UncheckedIOException(new AccessDeniedException("out")), 5, "out: permission denied");
        assertReported(new IllegalStateException("two\nlines"), 1, "internal error");
    }

    @ParameterizedTest
    @CsvSource({"solve a, true", "solve a --estimator=EKF, false", "solve --estimator ls a, false", "broadcast a, false"
    })
    void runningOutOfMemoryNamesTheFilterOnlyWhereItWouldHelp(String line, boolean named) {
        StringWriter err = new StringWriter();
        Failures.report(new OutOfMemoryError(), new PrintWriter(err, true), List.of(line.split(" ")));
        assertThat(err.toString().contains("--estimator ekf")).isEqualTo(named);
    }

    private static Set<String> flags(String command) {
        return Ggto.commandLine(command)
                .getSubcommands()
                .get(command)
                .getCommandSpec()
                .optionsMap()
                .keySet();
    }

    private static void assertReported(Throwable failure, int exit, String message) {
        StringWriter err = new StringWriter();
        assertThat(Failures.report(failure, new PrintWriter(err, true), List.of()))
                .isEqualTo(exit);
        assertThat(err.toString()).contains(message).doesNotContain("\033").hasLineCount(1);
    }
}
