package org.ggto.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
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
        Recording recording = Recording.open(
                Stream.concat(Stream.of(files), List.of(navigation).stream()).toList());
        Observations observations = recording.observations();
        Diagnostics diagnostics = recording.newDiagnostics();
        return Decoded.of(observations, observations.types(), diagnostics);
    }
}
