package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The real recordings through the command, against their surveyed truth. The bounds are the figures of version 0.2.0
 * and of RTKLIB 2.4.3 b34, in metres. The heights at tlse, ajac, whampoa and beijing-avenue, and the phone, are held to
 * those of 0.3.0, which are worse.
 */
class RealAccuracyTest {
    /** An error may exceed that version's by a tenth under open sky, and by 15 % in a city. */
    private static final double MARGIN = 1.1;

    private static final double CITY_MARGIN = 1.15;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        // The case; that version's fixes, mean horizontal error and vertical RMS; RTKLIB's horizontal RMS
        "esbc,2880,0.208,0.513,0.80",
        "tlse,120,0.380,1.367,0.75",
        "kms3,120,0.361,0.291,0.88",
        "nya1-124,2880,0.273,0.537,0.78",
        "nya1-127,2880,0.276,0.691,0.85",
        "ajac,2880,0.146,0.371,0.64",
        "delf,2880,0.433,0.673,1.36",
        "eijs,2880,0.379,0.966,1.07",
        "wsra,2880,0.477,1.083,1.18",
        "nagoya-rover,301,0.259,0.726,0.42",
        "nagoya-base,301,0.399,0.621,0.47"
    })
    void underOpenSkyTheFiguresHoldAndRtklibIsBeaten(
            String name, int fixes, double mean, double verticalRms, double rtklibRms) throws IOException {
        JsonNode summary = solve(name);
        assertNoWorse(summary, fixes, mean, verticalRms);
        assertThat(number(summary, "/truth/horizontal_rms_m")).isLessThan(rtklibRms);
    }

    @ParameterizedTest
    @CsvSource({
        "esbc,0.9,-21.1,-4.5",
        "kms3,5.8,-36.0,-12.2",
        "nya1-124,9.2,,-28.2",
        "nya1-127,9.6,,",
        "delf,,71.6,",
        "eijs,,-14.4,",
        "wsra,,-4.0,"
    })
    void onOneFrequencyTheOffsetsAreRtklibs(String name, Double galileo, Double glonass, Double beiDou)
            throws IOException {
        JsonNode summary = solve(name, "--signals", "single");
        assertThat(summary.at("/epochs/fixes").asInt())
                .isEqualTo(summary.at("/epochs/total").asInt());
        Double[] expected = {galileo, glonass, beiDou};
        for (int i = 0; i < 3; i++) {
            if (expected[i] != null) {
                assertThat(number(summary, "/systems/" + "ERC".charAt(i) + "/estimate/median_ns"))
                        .isCloseTo(expected[i], within(i == 0 ? 2.0 : 5.0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        // The case and the estimator; that version's fixes, mean horizontal error and vertical RMS
        "hk-drive,smoother,1760,1.345,8.591",
        "hk-drive,ekf,1760,1.514,8.503",
        "hk-static,smoother,986,1.691,2.134",
        "hk-static,ekf,986,1.660,3.986",
        "whampoa,smoother,438,0.892,1.419",
        "whampoa,ekf,438,1.316,2.866",
        "pixel5,smoother,1985,0.773,5.995",
        "pixel5,ekf,1985,0.990,5.795",
        "beijing-street,smoother,2340,2.762,5.922",
        "beijing-street,ekf,2340,3.884,6.609",
        "beijing-avenue,smoother,1603,2.047,2.394",
        "beijing-avenue,ekf,1603,2.888,4.461",
        "beijing-elevated,smoother,1271,3.326,4.272",
        "beijing-elevated,ekf,1271,4.509,5.582",
        "berlin,smoother,1375,2.583,4.1",
        "berlin,ekf,1375,4.742,4.6",
        "klt,smoother,205,1.686,6.0",
        "klt,ekf,205,2.112,4.7"
    })
    void inACityTheFiguresHold(String name, String estimator, int fixes, double mean, double verticalRms)
            throws IOException {
        JsonNode summary = solve(name, "--estimator", estimator);

        assertNoWorse(summary, fixes, mean * CITY_MARGIN / MARGIN, verticalRms);
        assertThat(number(summary, "/truth/ellipse95_coverage")).isGreaterThanOrEqualTo(0.85);
        assertThat(number(summary, "/truth/ellipse95_median_major_m"))
                .isLessThanOrEqualTo(3 * number(summary, "/truth/horizontal_p95_m"));
        assertThat(summary.at("/systems").findValues("steps")).allMatch(JsonNode::isEmpty);
        if (name.startsWith("beijing-")) {
            // This chipset's offsets are the same on every drive, but single satellites lock 180 m off for minutes.
            assertThat(shareWithin30Nanoseconds("E", 0)).isGreaterThanOrEqualTo(0.98);
            assertThat(shareWithin30Nanoseconds("C", -20)).isGreaterThanOrEqualTo(0.98);
        }
    }

    private double shareWithin30Nanoseconds(String system, double expected) throws IOException {
        return Files.readAllLines(folder.resolve("offsets.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[2].equals(system))
                .mapToInt(cells -> Math.abs(Double.parseDouble(cells[3]) - expected) <= 30 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"hk-drive,10", "hk-static,2.5"})
    void amongTowersEveryEpochIsSolvedOnItsOwn(String name, double mean) throws IOException {
        JsonNode summary = solve(name, "--estimator", "ls");
        assertThat(number(summary, "/truth/availability")).isEqualTo(1);
        assertThat(number(summary, "/truth/horizontal_mean_m")).isLessThan(mean);
    }

    /** From 06:00 to 09:00 esbc sees hardly any BDS-3 satellite, and its BDS-2 bias is 13 ns. */
    @ParameterizedTest
    @ValueSource(strings = {"ekf", "smoother"})
    void beidousUnfilteredOffsetDoesNotStepWhenBds3Sets(String estimator) throws IOException {
        solve("esbc", "--estimator", estimator);

        Map<Boolean, Double> meanByBds2Alone = Files.readAllLines(folder.resolve("offsets.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[2].equals("C"))
                .collect(Collectors.partitioningBy(
                        cells -> (int) (Double.parseDouble(cells[1]) % 86_400 / 10_800) == 2,
                        Collectors.averagingDouble(cells -> Double.parseDouble(cells[9]))));
        assertThat(meanByBds2Alone.get(true)).isCloseTo(meanByBds2Alone.get(false), within(3.0));
    }

    /** The odd satellites put Galileo at +7 ns. E30, at first the only even one, puts it at -124 ns. */
    @ParameterizedTest
    @ValueSource(strings = {"ls", "ekf", "smoother"})
    void oneSatelliteAmongTowersDeterminesNoOffsetAgainstItsSeed(String estimator) throws IOException {
        String odd = IntStream.iterate(1, number -> number < 64, number -> number + 2)
                .mapToObj(number -> "G%1$02d,E%1$02d,C%1$02d,R%1$02d".formatted(number))
                .collect(Collectors.joining(","));

        JsonNode summary = solve("hk-static", "--estimator", estimator, "--exclude", odd);

        assertThat(number(summary, "/systems/E/epochs")).isGreaterThan(500);
        assertThat(summary.at("/systems/E/estimate/mean_ns").isNumber()).isFalse();
    }

    @Test
    void aPhoneMicrosecondsFromItsSeedIsSolved() throws IOException {
        JsonNode summary = solve("phone");
        assertNoWorse(summary, 599, 0.698, 1.140);
        assertThat(number(summary, "/systems/E/estimate/median_ns")).isCloseTo(1470, within(15.0));
    }

    @Test
    void behindAHighMaskTheSeedGivesMoreFixes() throws IOException {
        int[] fixes = new int[2];
        for (int i = 0; i < 2; i++) {
            String offset = i == 0 ? "seeded" : "estimate";
            fixes[i] = solve("esbc", "--estimator=ls", "--systems=GE", "--elevation-mask=50", "--offset", offset)
                    .at("/epochs/fixes")
                    .asInt();
        }
        assertThat((double) fixes[0] / fixes[1]).isGreaterThan(1.3);
    }

    private static void assertNoWorse(JsonNode summary, int fixes, double mean, double verticalRms) {
        assertThat(summary.at("/epochs/fixes").asInt()).isGreaterThanOrEqualTo(fixes);
        assertThat(number(summary, "/truth/horizontal_mean_m")).isLessThanOrEqualTo(MARGIN * mean);
        assertThat(number(summary, "/truth/vertical_rms_m")).isLessThanOrEqualTo(MARGIN * verticalRms);
    }

    private static double number(JsonNode node, String pointer) {
        assertThat(node.at(pointer).isNumber()).as(pointer).isTrue();
        return node.at(pointer).asDouble();
    }

    private JsonNode solve(String name, String... options) throws IOException {
        JsonNode files = new ObjectMapper()
                .readTree(RealData.path("cases.json").toFile())
                .get(name);
        List<Object> arguments = new ArrayList<>(List.of("solve", "--no-report", "-o", folder));
        arguments.addAll(List.of("--truth", RealData.path(files.get("truth").asText())));
        arguments.add(RealData.path(files.get("obs").asText()));
        files.get("nav").forEach(file -> arguments.add(RealData.path(file.asText())));
        arguments.addAll(List.of(options));
        Run.ggto(arguments.toArray()).succeeded();
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }
}
