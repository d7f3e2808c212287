package org.ggto.cli.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated hours whose Galileo - GPS is 3 ns, with a made-up Circular T that says so. */
class CircularCommandTest {
    private static final String ISSUE = """
            CIRCULAR T 999
            4 - Relations of UTC, made up for a test.
              sigma_GPS = 3 ns
              sigma_GAL = 4 ns
            DATE 0h UTC   MJD   UTC-bUTC_GNSS /ns
                                 GPS   GAL
            2024-04-09  60409    1.0  -2.0
            5 - The end.
            """;

    @TempDir
    Path in;

    @TempDir
    Path out;

    @BeforeEach
    void simulate() throws IOException {
        Run.ggto("simulate", "--references", "--duration", "3h", "--interval", "10m", "--systems", "GE", "-o", in)
                .succeeded();
        Path navigation = in.resolve("SIMULATED_2024100_MN.rnx");
        List<String> lines = new ArrayList<>(Files.readAllLines(navigation));
        lines.add(2, "GPUT  1.8626451492E-09 0.000000000E+00 405504 2309          TIME SYSTEM CORR");
        lines.add(2, "GAUT  1.8626451492E-09 0.000000000E+00 172800 2309          TIME SYSTEM CORR");
        Files.write(navigation, lines);
        Files.writeString(in.resolve("cirt.999"), ISSUE);
    }

    private void assertRows(String kind, String level, double offset) throws IOException {
        assertThat(Files.readAllLines(out.resolve("reference.csv")).stream()
                        .map(line -> line.split(",", -1))
                        .filter(row -> row[4].equals(kind)))
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat(row[8]).isEqualTo(level);
                    assertThat(Double.parseDouble(row[6])).isCloseTo(offset, within(0.4));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"broadcast", "solve", "batch"})
    void itSetsTheLevelOfProductsInEveryCommand(String command) throws IOException {
        Files.delete(in.resolve("GZSIM160.409"));
        Files.delete(in.resolve("EZSIM160.409"));

        Run.ggto(command, in, "-o", out).succeeded();
        assertRows("circular-t", "absolute", 3);
        assertRows("products", "absolute", 3);

        Files.writeString(in.resolve("cirt.999"), ISSUE.replace("-2.0", "-7.0"));
        Run.ggto(command, in, "-o", out).succeeded();
        assertRows("products", "absolute", 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"broadcast", "solve", "batch"})
    void everyCommandTakesTheUsersWordForALaboratory(String command) throws IOException {
        Files.delete(in.resolve("cirt.999"));
        Path gps = in.resolve("GZSIM160.409");
        Files.writeString(gps, Files.readString(gps).replaceFirst("CAL_ID.*", ""));
        String laboratory = Files.readString(gps).replaceFirst("(?s).*\nLAB = *([^\n]*).*", "$1");

        Run.ggto(command, in, "--no-report", "-o", out).succeeded();
        assertThat(out.resolve("reference.csv")).content().doesNotContain("absolute");

        Run.ggto(command, in, "--calibrated-lab", laboratory + "=4", "--no-report", "-o", out)
                .succeeded();
        assertRows("products", "absolute", 3);
        assertThat(Run.ggto(command, in, "--calibrated-lab", laboratory + "=0", "-o", out)
                        .exit())
                .isEqualTo(ExitCode.USAGE);
    }

    @Test
    void anEventThatOnlyAMidnightShowsIsGivenNoDuration() throws IOException {
        Files.writeString(in.resolve("cirt.999"), ISSUE.replace("-2.0", "-42.0"));

        Run run = Run.ggto("broadcast", in.resolve("SIMULATED_2024100_MN.rnx"), in.resolve("cirt.999"), "-o", out);

        assertThat(run.succeeded().out().replaceAll("\\s+", " "))
                .contains("mean error of -40.0", "at 0 h of 2024-04-09. Only that hour is graded")
                .doesNotContain("(1 hour)");
    }

    @Test
    void aBatchTakesOffsetsButNoOrbitsFromAFileThatIsOnlyAHeader() throws IOException {
        Path navigation = in.resolve("SIMULATED_2024100_MN.rnx");
        List<String> lines = Files.readAllLines(navigation);
        List<String> header = new ArrayList<>(lines.subList(0, 4));
        header.add(" ".repeat(60) + "END OF HEADER");
        Files.write(in.resolve("header.rnx"), header);
        Files.write(
                navigation,
                lines.stream().filter(line -> !line.matches("G[PA]UT .*")).toList());

        Run.ggto("batch", in, "--no-report", "-o", out).succeeded();

        assertRows("circular-t", "absolute", 3);

        Files.delete(navigation);
        Run.ggto("batch", in, "--no-report", "-o", out);

        assertThat(out.resolve("index.csv")).content().contains("no navigation file of 2024-04-09 has ephemerides");
    }

    @Test
    void inspectNamesTheIssueAndItsUncertainties() {
        assertThat(Run.ggto("inspect", in.resolve("cirt.999")).succeeded().out())
                .contains(
                        "kind: Circular T", "issue: 999", "Galileo: 1 of 1 days, with a stated uncertainty of 4.0 ns");
    }
}
