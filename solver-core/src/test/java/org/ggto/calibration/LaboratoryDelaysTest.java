package org.ggto.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.observation.Receiver;
import org.junit.jupiter.api.Test;

class LaboratoryDelaysTest {
    private static final Path GPS = Path.of("cggtts/GZGTR560.258.gz");
    private static final Path GALILEO = Path.of("cggtts/EZGTR60.258.gz");

    private static Calibration read(Path... files) {
        return Calibration.read(
                Stream.of(files).map(file -> RealData.path(file.toString())).toList());
    }

    private static double bias(Calibration calibration, String galileo, String gps) {
        return 1e9
                * calibration.biases().stream()
                        .filter(bias -> bias.signals().equals(galileo)
                                && bias.referenceSignals().equals(gps))
                        .findFirst()
                        .orElseThrow()
                        .bias();
    }

    private static Receiver receiver(String type, String serial) {
        return new Receiver("SITE", type, serial, "", "", Optional.empty());
    }

    @Test
    void aBiasIsTheDelayOfGpsMinusThatOfTheSystem() {
        Calibration calibration = read(GPS, GALILEO);

        // (32.9 + 1.5457 × 7.1) − (34.6 + 1.2606 × 9.0), and 32.9 − 34.6.
        assertThat(bias(calibration, "C1C+C5Q", "C1W+C2W")).isCloseTo(-2.07, within(0.005));
        assertThat(bias(calibration, "C1X", "C1C")).isCloseTo(-1.7, within(0.005));
        assertThat(calibration.biases())
                .allMatch(bias -> bias.basis() == ReceiverBias.Basis.ABSOLUTE)
                .as("E5b has a delay of 0.0")
                .noneMatch(bias -> bias.signals().contains("C7"));
    }

    @Test
    void itServesOnlyTheReceiverThatTheHeaderDescribes() {
        Calibration calibration = read(GPS, GALILEO);

        assertThat(calibration.covers(receiver("MESIT", "2204005"))).isTrue();
        assertThat(calibration.covers(receiver("DICOM GTR51", ""))).isTrue();
        assertThat(calibration.covers(receiver("SEPT POLARX5", "204005"))).isFalse();
    }

    @Test
    void oneSystemOrNoCalibrationIsRefusedWithTheCause() {
        List<Path> oneSystem = List.of(RealData.path(GPS.toString()));
        List<Path> uncalibrated =
                List.of(RealData.path("cggtts/GZUG0060.600.gz"), RealData.path("cggtts/EZUG0060.600.gz"));

        assertThatThrownBy(() -> Calibration.read(oneSystem)).hasMessageContaining("two systems");
        assertThatThrownBy(() -> Calibration.read(uncalibrated)).hasMessageContaining("no CAL_ID");
    }

    @Test
    void theDelaysDateFromTheHeadersLastRevision() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        read(GPS, GALILEO).write(file);

        assertThat(file.toString(StandardCharsets.UTF_8).lines().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.contains("2023-06-27T00:00:00"));
    }
}
