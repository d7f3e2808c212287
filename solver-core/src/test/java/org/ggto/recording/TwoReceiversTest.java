package org.ggto.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.Observations;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;
import org.ggto.simulation.SimulationBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every simulated header names the same receiver, so only places and measurements tell these apart. */
class TwoReceiversTest {
    private static final GpsTime START = GpsTime.parse("2024-04-09T06:00:00");

    @TempDir
    private Path folder;

    private Path navigation = Path.of("");
    private int written;

    @Test
    void twoReceiversOnOneAntennaAreToldByTheirNoise() {
        Path one = write(at(0, 0));
        Path other = write(at(0, 0).seed(2));

        assertThatThrownBy(() -> decode(one, other)).hasMessageContainingAll("other measurements", "batch");
    }

    @Test
    void epochsThatAlternateAreOfTwoClocks() {
        Path one = write(at(0, 0).interval(2));
        Path other = write(at(1, 0).interval(2));

        assertThatThrownBy(() -> decode(one, other)).hasMessageContaining("other time tags");
    }

    @Test
    void aFileThatBeginsElsewhereASecondLaterIsOfAnotherReceiver() {
        Path one = write(at(0, 0));

        assertThatThrownBy(() -> decode(one, write(at(30, 4000)))).hasMessageContainingAll("4.0 km", "do not continue");
        assertThat(decode(one, write(at(1800, 4000))).warnings())
                .singleElement()
                .asString()
                .contains("one receiver that moved");
    }

    @Test
    void theSystemsOfTwoPlacesAreNotJoined() {
        Path galileo = write(at(0, 4000).systems(Constellation.GALILEO));
        Path gps = write(at(0, 0).systems(Constellation.GPS));

        assertThatThrownBy(() -> decode(gps, galileo)).hasMessageContaining("4.0 km");
    }

    @Test
    void piecesOfADriveJoinThoughEachStatesItsOwnPlace() throws IOException {
        Path next = write(at(30, 0));
        Files.writeString(
                next,
                Files.readString(next)
                        .replaceAll(
                                ".*APPROX",
                                String.format(Locale.ROOT, "%14.4f%14.4f%14.4f%18sAPPROX", 4e6, 1e6, 4.8e6, "")));

        Decoded joined = decode(write(at(0, 0)), next);

        assertThat(joined.times()).hasSize(60);
        assertThat(joined.warnings()).isEmpty();
    }

    @Test
    void filesJoinedIntoOneAreHeldToTheSameEvidence() throws IOException {
        Path one = write(at(0, 0));
        Path twin = join(one, write(at(0, 0).seed(2)));
        Path elsewhere = join(one, write(at(30, 4000)));

        assertThatThrownBy(() -> solve(twin)).hasMessageContainingAll("the same file", "other measurements");
        assertThatThrownBy(() -> solve(elsewhere)).hasMessageContainingAll("4.0 km apart", "do not continue");
    }

    @Test
    void filesJoinedIntoOneSolveAsTheyDoApartInAnyOrder() throws IOException {
        Path first = write(at(0, 0));
        Path second = write(at(30, 0));
        Path third = write(at(60, 0));
        Solution apart = solve(first, second, third);

        for (Path joined : List.of(join(third, second, first), join(first, third, second, third))) {
            Solution solution = solve(joined);
            assertThat(solution.epochs()).hasSize(90);
            assertThat(solution.comparison(Constellation.GALILEO).orElseThrow().meanEstimate())
                    .isEqualTo(apart.comparison(Constellation.GALILEO)
                            .orElseThrow()
                            .meanEstimate());
            assertThat(solution.warnings()).isEqualTo(apart.warnings());
            assertThat(FoundFile.classify(InputFile.of(joined), true)
                            .summary(new Diagnostics(true))
                            .first())
                    .isEqualTo(START);
        }
    }

    @Test
    void aFileForEachSystemMayBeJoinedIntoOne() throws IOException {
        Path galileo = write(at(0, 0).systems(Constellation.GALILEO));
        Path gps = write(at(0, 0).systems(Constellation.GPS));
        write(at(0, 0));

        assertThat(solve(join(galileo, gps))
                        .comparison(Constellation.GALILEO)
                        .orElseThrow()
                        .series()
                        .size())
                .isEqualTo(30);
    }

    @Test
    void anEventThatNamesAnotherReceiverIsTold() throws IOException {
        Path file = write(at(0, 0));
        String event = String.format(">%30s4  1\n%-20s%-40sREC # / TYPE / VERS\n", "", "77", "OTHER");
        String text = Files.readString(file);
        int last = text.lastIndexOf("> 2024");
        Files.writeString(file, text.substring(0, last) + event + text.substring(last));

        assertThat(decode(file).warnings()).singleElement().asString().contains("the receiver changes", "OTHER no. 77");
    }

    private Path join(Path... files) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : files) {
            text.append(Files.readString(file));
        }
        return Files.writeString(folder.resolve("joined" + written++), text);
    }

    private Solution solve(Path... files) {
        return Solver.builder().build().solve(open(files));
    }

    private Recording open(Path... files) {
        return Recording.open(
                Stream.concat(Stream.of(files), List.of(navigation).stream()).toList());
    }

    private static SimulationBuilder at(int second, double metresNorth) {
        return Simulation.builder()
                .start(START.plusSeconds(second))
                .duration(30)
                .interval(1)
                .place(new Geodetic(0.8 + metresNorth / 6.37e6, 0.1, 100));
    }

    private Path write(SimulationBuilder scenario) {
        SimulatedFiles files = scenario.build().write(folder.resolve("run" + written++));
        navigation = files.navigation().get(0);
        return files.observations().get(0);
    }

    private Decoded decode(Path... files) {
        Recording recording = open(files);
        Observations observations = recording.observations();
        Diagnostics diagnostics = recording.newDiagnostics();
        return Decoded.of(observations, observations.types(), diagnostics);
    }
}
