package org.ggto.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Mutants;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.Signals;
import org.ggto.observation.Receiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    private static final Receiver RECEIVER = receiver("EXAMPLE RX1", "0042", "EXAMPLE ANT     NONE", "5.20");
    private static final SignalChoice SINGLE = choice("C1C", "C1C");

    @TempDir
    Path folder;

    private final Diagnostics diagnostics = new Diagnostics(false);

    @Test
    void aVersionOneFileHoldsABiasForEachSignalSet() throws IOException {
        Calibration calibration = read(versionOne());
        ReceiverBias single = galileo(calibration, RECEIVER, SINGLE);
        assertThat(single.bias()).isEqualTo(12.25e-9);
        assertThat(single.sigma()).isEqualTo(0.3e-9);
        assertThat(single.basis()).isEqualTo(ReceiverBias.Basis.ABSOLUTE);
        assertThat(galileo(calibration, RECEIVER, choice("C1C+C2W", "C1C+C5Q")).bias())
                .isEqualTo(-7.5e-9);
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aSpreadsheetsSemicolonsDecimalCommasAndLostZerosChangeNothing() throws IOException {
        String saved = versionOne()
                .replace(',', ';')
                .replace('.', ',')
                .replace("0042", "42")
                .replace("5,20", "5,2");
        Calibration calibration = read("\ufeff" + saved.replace("\n", "\r\n"));
        assertThat(galileo(calibration, RECEIVER, SINGLE).bias()).isEqualTo(12.25e-9);
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aLaboratoryNeedsWriteOnlyTheEssentials() throws IOException {
        Calibration calibration = read("""
                format_version, receiver_type, system, signals, reference, reference_signals, bias_ns, sigma_ns, basis
                1, example rx1, Galileo, c1c, GPS, C1C, -3.5, 1, Absolute
                """);
        assertThat(galileo(calibration, RECEIVER, SINGLE).bias()).isEqualTo(-3.5e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "OTHER RX, 0042, EXAMPLE ANT NONE, receiver type 'EXAMPLE RX1'",
        "EXAMPLE RX1, 0043, EXAMPLE ANT NONE, serial number '0042'",
        "EXAMPLE RX1, 0042, OTHER ANT, antenna 'EXAMPLE ANT NONE'"
    })
    void anotherReceiverIsRefusedWithTheReason(String type, String serial, String antenna, String reason)
            throws IOException {
        Calibration calibration = read(versionOne());
        assertThatThrownBy(() -> galileo(calibration, receiver(type, serial, antenna, "5.20"), SINGLE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void otherSignalsOfTheReferenceAreRefusedToo() throws IOException {
        Calibration calibration = read(versionOne());
        assertThatThrownBy(() -> galileo(calibration, RECEIVER, choice("C1W", "C1C")))
                .hasMessageContainingAll("other signals", "GPS C1C", "GPS C1W");
    }

    @Test
    void newFirmwareIsOnlyWarnedOf() throws IOException {
        galileo(read(versionOne()), receiver("EXAMPLE RX1", "0042", "EXAMPLE ANT NONE", "6.0"), SINGLE);
        assertThat(diagnostics.warnings()).singleElement().asString().contains("firmware '5.20'");
    }

    @Test
    void aHeadersTextSurvivesTheFileAndIsNoFormulaThere() throws IOException {
        Receiver odd = receiver("=CMD(\"a,b\";1)", "", "-", "");
        ReceiverBias bias = galileo(read(versionOne()), RECEIVER, SINGLE);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Calibration.of(odd, List.of(bias)).write(bytes);
        String text = bytes.toString(StandardCharsets.UTF_8);
        assertThat(text).contains("'=CMD");
        assertThat(galileo(read(text), odd, SINGLE)).isEqualTo(bias);
        assertThat(read(text).covers(RECEIVER)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "'1,EXAMPLE', '3,EXAMPLE', ':3: format version 3'",
        "12.2500, twelve, ':3: ''twelve'''",
        "12.2500, '12,25', ':3: the row has 15 cells'",
        "0.3000, -1, ':3: a bias''s standard deviation'",
        "bias_ns, bias, ':2: the column bias_ns is missing'",
        "'C1C+C5Q,G,C1C+C2W', 'C1C,G,C1C', ':4: an earlier row'"
    })
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(versionOne().replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMutatedFileIsReadOrRefusedInOneLine() throws IOException {
        Mutants.readOrRefuse(
                versionOne(),
                file -> assertThat(Calibration.read(file).biases())
                        .isNotEmpty()
                        .allMatch(bias -> Double.isFinite(bias.bias() + bias.sigma())));
    }

    @Test
    void aFileWithoutTheColumnsStillGivesUpItsDateAndSourceAndKeepsThemWhenSaved() throws IOException {
        String against = "broadcast galileo from 2024-05-03T01:00:00 to 2024-05-03T23:59:30";
        Calibration old = read("format_version,receiver_type,system,signals,reference,reference_signals,bias_ns,"
                + "sigma_ns,basis,measured_against\n1,RX,E,C1C,G,C1C,2,1,relative," + against + "\n");
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        old.write(saved);
        Calibration reworded = read(saved.toString(StandardCharsets.UTF_8).replace(against, "my first try"));
        for (Calibration calibration : List.of(old, reworded)) {
            assertThat(calibration
                            .biasesFor(receiver("RX", "1", "", ""), choice("C1C", "C1C"), diagnostics)
                            .get(Constellation.GALILEO)
                            .provenance())
                    .isEqualTo(new Provenance(
                            Optional.of(GpsTime.parse("2024-05-03T01:00")),
                            Optional.of("galileo"),
                            new Convention(OptionalDouble.of(0), 0, 0, OptionalDouble.empty())));
        }
    }

    @ParameterizedTest
    @CsvSource({"C2I+C6I, 2022, 0.5", "C2I, 2017, 1", "C2I+C7I, 2022, 1", "C1P+C5P, 2022, 0"})
    void aSavedBeidouBiasOfVersion1HoldsTheGenerationsThatItCanHaveSeen(String signals, int year, double share) {
        String saved = "broadcast beidou from " + year + "-05-03T01:00:00 to " + year + "-05-03T02:00:00";
        for (String against : List.of(saved, "signal simulator")) {
            ReceiverBias bias = new ReceiverBias(
                    Constellation.BEIDOU,
                    signals,
                    Constellation.GPS,
                    "C1C",
                    0,
                    0,
                    ReceiverBias.Basis.RELATIVE,
                    against);
            assertThat(Convention.ofVersion1(bias, Provenance.ofOldText(against).measuredAt(), Optional.empty())
                            .bds2Share())
                    .isEqualTo(against.equals(saved) ? share : 0);
        }
    }

    @Test
    void filesOfTwoVersionsCanBeJoined() throws IOException {
        String columns =
                "format_version,receiver_type,system,signals,reference,reference_signals,bias_ns,sigma_ns,basis";
        String old = columns + "\n1,RX,E,C1C,G,C1C,2,1,absolute\n";
        String now = columns + ",bds2_bias_ns\n2,RX,C,C2I,G,C1C,5,1,absolute,-9\n";
        assertThat(read(old + now + old).biases())
                .map(ReceiverBias::system)
                .containsExactly(Constellation.GALILEO, Constellation.BEIDOU);
    }

    @Test
    void aRowThatIsCutOffBeforeItsConventionIsRefused() {
        assertThatThrownBy(() -> read("format_version,receiver_type,system,signals,reference,reference_signals,bias_ns,"
                        + "sigma_ns,basis,isc_l1ca_share,isc_l1ca_ns,bds2_share\n2,RX,E,C1C,G,C1C,2,1,absolute,0.8,-1"))
                .hasMessageContainingAll(":2:", "cut off");
    }

    @Test
    void aRowThatIsCutInsideItsLastTwoCellsIsRefused() throws IOException {
        String start = "format_version,receiver_type,system,signals,reference,reference_signals,bias_ns,sigma_ns,basis,"
                + "isc_l1ca_share,isc_l1ca_ns,bds2_share,bds2_bias_ns\n2,RX,C,C2I,G,C1C,2,1,absolute,,0.0000,";
        String cells = "0.4312,-13.2451";
        for (int length = 0; length < cells.length(); length++) {
            String cut = start + cells.substring(0, length);
            assertThatThrownBy(() -> read(cut)).as(cut).hasMessageContainingAll(":2:", "cut off");
        }
        for (String whole :
                List.of(start + cells, start + "0.4,-13\n", start + "1\n", start.replace(",C,C2I", ",E,C1C") + "0,")) {
            assertThat(read(whole).biases()).hasSize(1);
        }
    }

    private ReceiverBias galileo(Calibration calibration, Receiver receiver, SignalChoice choice) {
        return calibration
                .biasesFor(receiver, choice, diagnostics)
                .get(Constellation.GALILEO)
                .bias();
    }

    private Calibration read(String text) throws IOException {
        return Calibration.read(Files.writeString(folder.resolve("calibration.csv"), text));
    }

    private static String versionOne() throws IOException {
        try (InputStream in = CalibrationTest.class.getResourceAsStream("version-1.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Receiver receiver(String type, String serial, String antenna, String firmware) {
        return new Receiver("SITE", type, serial, firmware, antenna, Optional.empty());
    }

    private static SignalChoice choice(String gps, String galileo) {
        return new SignalChoice(
                Signals.SINGLE,
                "",
                "",
                Constellation.GPS,
                Map.of(Constellation.GPS, gps, Constellation.GALILEO, galileo),
                Map.of());
    }
}
