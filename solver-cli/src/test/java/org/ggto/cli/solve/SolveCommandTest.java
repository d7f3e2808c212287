package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.apache.commons.csv.CSVRecord;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a simulated hour: Galileo is 3 ns from GPS, is broadcast so, and the receiver adds 4 ns. */
class SolveCommandTest {
    private static final List<String> FILES = List.of("solution.pos", "fixes.csv", "offsets.csv", "summary.json");

    @TempDir
    static Path shared;

    private static Path hour;
    private static Path truth;
    private static SolveOutput standard;

    @TempDir
    Path out;

    @BeforeAll
    static void solveOnce() {
        hour = SolveOutput.simulate(
                shared.resolve("hour"),
                "--systems GECJ --noise 0.1 --offset-ns E=3 --receiver-bias-ns E=4 --no-broadcast CJ");
        truth = hour.resolve("truth.csv");
        standard = SolveOutput.solve(shared.resolve("out"), hour, "--truth", truth, "--residuals");
    }

    @Test
    void theDifferenceIsTheReceiversBiasAndTheTerminalSaysSo() throws IOException {
        assertThat(standard.figure("/systems/E/estimate/mean_ns")).isCloseTo(7, within(0.4));
        assertThat(standard.figure("/systems/E/broadcast/mean_ns")).isCloseTo(3, within(0.03));
        assertThat(standard.figure("/systems/E/difference/mean_ns")).isCloseTo(4, within(0.4));
        assertThat(standard.run().out())
                .contains("with its own delays in it")
                .containsPattern("Galileo +120 +\\+[67]\\.");
    }

    @Test
    void aSystemWithoutABroadcastValueIsEstimatedAndItsCellsAreEmpty() throws IOException {
        assertThat(standard.run().err()).contains("no usable broadcast offset", "BeiDou");
        assertThat(Files.readString(standard.folder().resolve("offsets.csv")))
                .startsWith("gps_week,gps_seconds,system,estimated_ns,sigma_ns,broadcast_ns,difference_ns,satellites,");
        assertThat(standard.rows("offsets.csv"))
                .filteredOn(row -> row.get("system").equals("C"))
                .hasSize(120)
                .allMatch(row -> !row.get("estimated_ns").isEmpty()
                        && row.get("broadcast_ns").isEmpty()
                        && row.get("difference_ns").isEmpty());
        assertThat(standard.summary().at("/systems/C/difference").isNull()).isTrue();
    }

    @Test
    void broadcastNeedsAValueOfEverySystemButLeavesQzssOut() throws IOException {
        SolveOutput.solve(out, hour, "--offset", "broadcast").assertRefused("BeiDou", "leave C out of --systems");
        SolveOutput held = SolveOutput.solve(out, hour, "--offset", "broadcast", "--systems", "GEJ");
        assertThat(held.run().err()).contains("QZSS is left out");
        assertThat(held.rows("offsets.csv"))
                .isNotEmpty()
                .allMatch(row -> row.get("system").equals("E")
                        && row.get("estimated_ns").equals(row.get("broadcast_ns"))
                        && row.get("determined").equals("0")
                        && row.get("difference_ns").isEmpty());
        assertThat(held.summary().at("/systems/E/difference").isNull()).isTrue();
    }

    @Test
    void anUnknownSourceIsRefusedWithThoseAtHand() {
        SolveOutput.solve(out, hour, "--offset-source", "sundial").assertRefused("sundial", "galileo");
    }

    @Test
    void rtklibReadsTheSolutionAtTheSimulatedPlaceAndTime() throws Exception {
        Path gpx = out.resolve("track.gpx");
        String pos = standard.folder().resolve("solution.pos").toString();
        Process process =
                new ProcessBuilder(RealData.program("pos2kml"), "-gpx", "-tg", "-o", gpx.toString(), pos).start();
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readString(gpx))
                .containsPattern("lat=\"(35\\.0000|34\\.9999)\\d+\" lon=\"(135\\.0000|134\\.9999)")
                .contains("2024-04-09T00:59:30");
    }

    @Test
    void aSolutionTakenAsItsOwnTruthHasNoError() throws IOException {
        assertThat(standard.figure("/truth/horizontal_rms_m")).isBetween(0.002, 1.0);
        for (String file : List.of("solution.pos", "fixes.csv")) {
            SolveOutput again =
                    SolveOutput.solve(out, hour, "--truth", standard.folder().resolve(file));
            assertThat(again.figure("/truth/epochs")).isEqualTo(120);
            assertThat(again.figure("/truth/horizontal_max_m")).isZero();
            assertThat(again.figure("/truth/vertical_rms_m")).isZero();
        }
    }

    @Test
    void aRejectedMeasurementHasAReasonAndNoWeight() throws IOException {
        SolveOutput masked = SolveOutput.solve(out, hour, "--residuals", "--elevation-mask", "25");
        List<CSVRecord> ranges = masked.rows("residuals.csv").stream()
                .filter(row -> row.get("measurement").equals("pseudorange"))
                .toList();
        assertThat(ranges)
                .filteredOn(row -> Double.parseDouble(row.get("elevation_deg")) < 24.9)
                .isNotEmpty()
                .allMatch(row -> row.get("verdict").equals("rejected")
                        && row.get("reason").equals("below_elevation_mask")
                        && Double.parseDouble(row.get("weight")) == 0);
        assertThat(ranges)
                .filteredOn(row -> row.get("verdict").equals("used"))
                .hasSizeGreaterThan(1000)
                .allMatch(row -> Math.abs(Double.parseDouble(row.get("residual"))) < 10);
    }

    @Test
    void anEpochWithoutAFixSaysWhy() throws IOException {
        Path patchy = SolveOutput.simulate(out.resolve("in"), "--systems GE --duration 20m --gap 5m,2m,G");
        SolveOutput output =
                SolveOutput.solve(out.resolve("out"), patchy, "--estimator", "ls", "--elevation-mask", "50");
        assertThat(output.rows("fixes.csv"))
                .hasSize(40)
                .filteredOn(row -> row.get("x_m").isEmpty())
                .hasSize(4)
                .allMatch(row -> row.get("status").equals("too_few_satellites"));
        assertThat(output.figure("/epochs/no_fix/too_few_satellites")).isEqualTo(4);
    }

    @Test
    void aFailedRunSaysWhyAndLeavesEarlierResultsWhole() throws IOException {
        SolveOutput.solve(out, hour, "--residuals").run().succeeded();
        String[] before = out.toFile().list();
        byte[] residuals = Files.readAllBytes(out.resolve("residuals.csv"));
        SolveOutput.solve(out, hour, "--residuals", "--elevation-mask", "85").assertRefused("none of the 120 epochs");
        SolveOutput.solve(out, hour, "--from", "2024-04-09T01:10:00").assertRefused("--from");
        SolveOutput.solve(out, hour, "--truth", out.resolve("solution.pos")).assertRefused("is an input");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(before);
        assertThat(out.resolve("residuals.csv")).hasBinaryContent(residuals);

        SolveOutput.solve(out, hour).run().succeeded();
        assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
    }

    @Test
    void localeAndTimeZoneChangeNoByte() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            // Turkish has a decimal comma, and a dotless lower-case I.
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            Run run = SolveOutput.solve(out, hour, "--truth", truth, "--residuals")
                    .run();
            assertThat(run.out().replace(out.toString(), standard.folder().toString()))
                    .isEqualTo(standard.run().out());
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        for (String file : standard.folder().toFile().list()) {
            assertThat(out.resolve(file))
                    .hasSameBinaryContentAs(standard.folder().resolve(file));
        }
    }

    /** The stored summary is this product's own, of a simulated run. It must never be edited. */
    @Test
    void aReaderOfVersionOneSummariesFindsEveryKey() throws IOException {
        JsonNode stored = new ObjectMapper().readTree(getClass().getResourceAsStream("summary-version-1.json"));
        Path stepped = SolveOutput.simulate(out.resolve("in"), "--systems GE --broadcast-error-ns E=3@30m");
        Path calibration = out.resolve("receiver.csv");
        SolveOutput.solve(out, stepped, "--save-calibration", calibration).run().succeeded();
        JsonNode now = SolveOutput.solve(
                        out, stepped, "--calibration", calibration, "--truth", stepped.resolve("truth.csv"))
                .summary();
        assertThat(now.get("format_version")).isEqualTo(stored.get("format_version"));
        assertHasShape(now, stored, "");
    }

    private static void assertHasShape(JsonNode now, JsonNode stored, String pointer) {
        assertThat(now.getNodeType()).as(pointer).isEqualTo(stored.getNodeType());
        if (stored.isArray() && !stored.isEmpty()) {
            assertHasShape(now.path(0), stored.get(0), pointer + "/0");
        }
        stored.fieldNames()
                .forEachRemaining(key -> assertHasShape(now.path(key), stored.get(key), pointer + "/" + key));
    }
}
