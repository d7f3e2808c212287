package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TruthFlagsTest {
    @TempDir
    Path folder;

    private Run solve(Object... flags) {
        return Run.ggto(Stream.concat(Stream.of("solve", "-o", folder.resolve("out")), Stream.of(flags))
                .toArray());
    }

    private Path simulate(String... flags) {
        Path data = folder.resolve("data");
        Run.ggto(Stream.concat(
                                Stream.of(
                                        "simulate",
                                        "--duration",
                                        "3m",
                                        "--rate",
                                        "1",
                                        "--place",
                                        "-35,-60,100",
                                        "-o",
                                        data),
                                Stream.of(flags))
                        .toArray())
                .succeeded();
        return data;
    }

    private JsonNode errors() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("out/summary.json").toFile())
                .get("truth");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTableMayComeThroughAPipeWhichABatchRefuses() throws IOException, InterruptedException {
        Path data = simulate();
        Path pipe = folder.resolve("pipe");
        Path calibration = folder.resolve("calibration.csv");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        solve(data, "--truth", data.resolve("truth.csv"), "--save-calibration", calibration)
                .succeeded();
        double error = errors().get("horizontal_max_m").asDouble();

        send(data.resolve("truth.csv"), pipe);
        solve(data, "--truth", pipe).succeeded();
        assertThat(errors().get("horizontal_max_m").asDouble()).isEqualTo(error);
        send(calibration, pipe);
        assertThat(solve(data, "--calibration", pipe).succeeded().out())
                .isEqualTo(solve(data, "--calibration", calibration)
                        .out()
                        .replace(calibration.toString(), pipe.toString()));
        send(data.resolve("truth.csv"), pipe);
        assertThat(solve(data, "--aiding", pipe).err())
                .isEqualTo(solve(data, "--aiding", data.resolve("truth.csv"))
                        .err()
                        .replace(data.resolve("truth.csv").toString(), pipe.toString()));
        Run batch = Run.ggto("batch", data, "--calibration", pipe, "-o", folder.resolve("batch"));
        assertThat(batch.exit()).isEqualTo(ExitCode.INPUT);
        assertThat(batch.err()).contains("is a pipe");
    }

    private static void send(Path file, Path pipe) throws IOException {
        new ProcessBuilder("cp", file.toString(), pipe.toString()).start();
    }

    @Test
    void aGeodeticPositionIsHeldWhereTheSimulatorPutTheAntenna() throws IOException {
        Path data = simulate();
        solve(data, "--position-geodetic", "-35,-60,102", "--truth", data.resolve("truth.csv"))
                .succeeded();
        assertThat(errors().get("horizontal_max_m").asDouble()).isLessThan(0.002);
        assertThat(errors().get("vertical_mean_m").asDouble()).isCloseTo(2, within(0.002));
        assertThat(solve(data, "--position-geodetic", "135,35,100").err()).contains("--position-geodetic", "latitude");
        assertThat(solve(data, "--position-geodetic", "35,135,100", "--position", "6378137,0,0")
                        .err())
                .contains("not both");
    }

    @Test
    void aLeverArmMovesTheTruthAndAShiftInHeightIsToldEverywhere() throws IOException {
        Path data = simulate("--track", "drive");
        Run run = solve(data, "--truth", data.resolve("truth.csv"), "--truth-lever-arm", "-3,4,30")
                .succeeded();
        assertThat(errors().get("horizontal_mean_m").asDouble()).isCloseTo(5, within(0.5));
        assertThat(run.out()).contains("GPS time from 'gps_week' and 'gps_seconds'", "by the direction of travel");
        assertThat(run.err()).contains("30 m above the fixes");
        assertThat(errors().get("warnings").toString()).contains("30 m above the fixes");
        String page = Files.readString(folder.resolve("out/report.html"));
        assertThat(page)
                .contains("30 m above the fixes", "Coloured by horizontal error", "id=\"noise-of-the-pseudoranges\"");
        assertThat(page.indexOf("id=\"track\"")).isBetween(0, page.indexOf("class=\"answer\""));
    }

    @Test
    void aLeverArmNeedsATruth() {
        Run run = solve(RealData.inProject("data/sample"), "--truth-lever-arm", "1,0,0");
        assertThat(run.exit()).isEqualTo(ExitCode.USAGE);
        assertThat(run.err()).contains("add --truth");
    }
}
