package org.ggto.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ggto.cli.Ggto;
import org.ggto.cli.Run;
import org.ggto.live.SimulatedSky;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LiveCommandTest {
    private static SimulatedSky sky;

    @TempDir
    Path folder;

    @BeforeAll
    static void simulate(@TempDir Path simulated) {
        sky = SimulatedSky.in(simulated);
    }

    @Test
    void aFileGivesRowsAloneOnStandardOutputAndTheResultsOfSolve() throws IOException {
        Path log = Files.write(folder.resolve("log.ubx"), SimulatedSky.joined(sky.frames()));

        Run run = Run.ggto(
                        "live",
                        sky.navigationFile(),
                        log,
                        "-o",
                        folder.resolve("live"),
                        "--figures",
                        "--systems",
                        "GE",
                        "--no-smoothing")
                .succeeded();
        Run.ggto(
                        "solve",
                        log,
                        sky.navigationFile(),
                        "-o",
                        folder.resolve("solve"),
                        "--systems",
                        "GE",
                        "--no-smoothing",
                        "--estimator",
                        "ekf")
                .succeeded();

        assertThat(run.out().lines())
                .hasSize(sky.epochs().size() + 1)
                .first()
                .asString()
                .startsWith("gps_week,gps_seconds,status,");
        assertThat(folder.resolve("live/fixes.csv")).hasSameTextualContentAs(folder.resolve("solve/fixes.csv"));
        assertThat(folder.resolve("live/report.html")).isNotEmptyFile();
        assertThat(folder.resolve("live/figures/sky-plot.svg")).isNotEmptyFile();
    }

    @Test
    void aStreamWithoutEphemeridesEndsWithTheRemedy() throws IOException {
        Run run = Run.ggto("live", Files.write(folder.resolve("log.ubx"), SimulatedSky.joined(sky.frames())));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out().lines().skip(1)).isNotEmpty().allMatch(row -> row.contains(",no_ephemeris,"));
        assertThat(run.err()).contains("waiting for ephemerides", "turn on UBX-RXM-SFRBX");
    }

    @Test
    void rinexObservationsAreSentToSolve() {
        Run run = Run.ggto("live", sky.navigationFile().getParent());

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("use 'ggto solve'");
    }

    /** A termination signal starts the same shutdown as Ctrl-C. The pipe stays open, so each row has to come on its own. */
    @Test
    @Timeout(120)
    void aSignalLeavesTheStreamAndTheResults() throws IOException, InterruptedException {
        Path earlier = Files.writeString(folder.resolve("stream.ubx"), "an earlier run's");
        Process live = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Ggto.class.getName(),
                        "live",
                        sky.navigationFile().toString(),
                        "-o",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<byte[]> frames = sky.frames().subList(0, 20);
        try (BufferedReader rows = live.inputReader(StandardCharsets.US_ASCII)) {
            assertThat(rows.readLine()).startsWith("gps_week");
            for (byte[] frame : frames) {
                live.getOutputStream().write(frame);
                live.getOutputStream().flush();
                assertThat(rows.readLine()).contains(",fix,");
            }
            live.toHandle().destroy();

            assertThat(live.waitFor()).isZero();
        } finally {
            live.destroyForcibly();
        }
        assertThat(earlier).hasContent("an earlier run's");
        assertThat(folder.resolve("stream-2.ubx")).hasBinaryContent(SimulatedSky.joined(frames));
        assertThat(Files.readAllLines(folder.resolve("fixes.csv"))).hasSize(21);
    }
}
