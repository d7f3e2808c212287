package org.ggto.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.cli.Run.ggto;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Simulated days of a receiver in Asia, edited so that GPS's C/A code is 2 ns late and BDS-2 10 ns late. The true offsets
 * are +3 ns for Galileo and -10 ns for BeiDou.
 */
class SatelliteBiasesTest {
    private static final double CLOSE = 0.25;
    private static final String LOW_NUMBERS = numbers(1, 18);

    @TempDir
    Path folder;

    @Test
    void theDelayIsAppliedWhereCnavHasItAndBeidouIsThatOfBds3() throws IOException {
        JsonNode with = solve(day("2024-04-01", true, true));
        assertThat(with.at("/signals/isc_l1ca/status").asText()).isEqualTo("applied");
        assertThat(offset(with, "E")).isCloseTo(3, within(CLOSE));
        assertThat(with.at("/systems/E/isc_l1ca_ns").asDouble()).isCloseTo(-2, within(0.01));
        assertThat(offset(with, "C")).isCloseTo(-10, within(CLOSE));
        assertThat(with.at("/systems/C/generations/bds2_bias_ns").asDouble()).isCloseTo(-10, within(0.5));

        JsonNode without = solve(day("2024-04-02", false, true));
        assertThat(without.at("/signals/isc_l1ca/status").asText()).isEqualTo("not_applied");
        assertThat(offset(without, "E")).isCloseTo(5, within(CLOSE));
    }

    @Test
    void aCalibrationServesDaysWithAndWithoutTheDelayAndEitherGeneration() throws IOException {
        List<Path> days = List.of(day("2024-04-01", true, true), day("2024-04-02", false, true));
        for (Path calibrated : days) {
            Path file = folder.resolve(calibrated.getFileName() + ".csv");
            solve(calibrated, "--reference-ns", "E=3,C=-10", "--save-calibration", file);
            for (Path day : days) {
                JsonNode summary = solve(
                        day, "--calibration", file, "--exclude", day == calibrated ? LOW_NUMBERS : numbers(19, 63));
                assertThat(offset(summary, "E")).isCloseTo(3, within(CLOSE));
                assertThat(offset(summary, "C")).isCloseTo(-10, within(2 * CLOSE));
            }
        }
    }

    @Test
    void withOnlyBds2ItsTimeIsGivenAndSaidToBe() throws IOException {
        JsonNode summary = solve(day("2024-04-01", true, true), "--exclude", numbers(19, 63));
        assertThat(offset(summary, "C")).isCloseTo(-20, within(CLOSE));
        assertThat(summary.at("/systems/C/generations/referred_to").asText()).isEqualTo("BDS-2");
        assertThat(summary.get("warnings").toString()).contains("no BDS-3 satellite");
    }

    @Test
    void aBatchOfMixedDaysHasNoStep() throws IOException {
        day("2024-04-01", true, true);
        day("2024-04-05", false, true);
        day("2024-04-09", true, false);
        Path out = folder.resolve("batch");
        assertThat(ggto("batch", folder.resolve("days"), "-o", out).succeeded().err())
                .contains("only some of this station's days");
        assertThat(column(out, "E_estimated_ns"))
                .hasSize(3)
                .allSatisfy(ns -> assertThat(ns).isCloseTo(3, within(CLOSE)));
        assertThat(column(out, "C_estimated_ns"))
                .allSatisfy(ns -> assertThat(ns).isCloseTo(-10, within(CLOSE)));
        assertThat(Files.readAllLines(out.resolve("stations.csv"))).hasSize(3);
    }

    /** Release 0.2.0 found +5 ns, and -13 ns midway between the generations. On the last day BDS-2 is gone. */
    @Test
    void aCalibrationOfAnEarlierReleaseStillGivesTheTrueOffsets() throws IOException {
        Path file = oldCalibration("GGTO SIMULATED", "E,C1C,G,C1C,2", "C,C2I,G,C1C,-3");
        day("2024-04-01", true, true);
        day("2024-04-05", false, true);
        day("2024-04-09", true, false);
        Path out = folder.resolve("batch");
        ggto("batch", folder.resolve("days"), "--calibration", file, "-o", out).succeeded();
        assertThat(column(out, "E_estimated_ns"))
                .hasSize(3)
                .allSatisfy(ns -> assertThat(ns).isCloseTo(3, within(CLOSE)));
        assertThat(column(out, "C_estimated_ns"))
                .allSatisfy(ns -> assertThat(ns).isCloseTo(-10, within(2 * CLOSE)));
        assertThat(Files.readAllLines(out.resolve("stations.csv"))).hasSize(3);

        JsonNode alone = solve(folder.resolve("days/2024-04-09"), "--calibration", file);
        assertThat(alone.at("/systems/C/calibration/sigma_ns").asDouble()).isGreaterThan(5);
        assertThat(alone.get("warnings").toString()).contains("calibrate again");
    }

    /** The bias is what release 0.2.0 saved for a stated offset of -10 ns. */
    @Test
    void atARealStationBds2MovesNothingAndAnOldCalibrationHolds() throws IOException {
        Path station = RealData.path("kms3-2022-159");
        assertThat(offset(solve(station, "--exclude", LOW_NUMBERS), "C"))
                .isCloseTo(offset(solve(station), "C"), within(0.5));
        Path file = oldCalibration("SEPT POLARX5", "C,C2I+C6I,G,C1W+C2W,-30.7316");
        assertThat(offset(solve(station, "--calibration", file), "C")).isCloseTo(-10, within(0.5));
    }

    @Test
    void afterApril2026TheSimulatorAndTheSolverAgreeOnTheGenerations() throws IOException {
        JsonNode generations = solve(day("2026-05-01", false, true)).at("/systems/C/generations");
        assertThat(generations.get("bds2")).map(JsonNode::asText).containsExactly("C01", "C03", "C05");
        assertThat(generations.get("bds3")).map(JsonNode::asText).contains("C02", "C04", "C06");
    }

    /** The file has neither B-CNAV nor TGD2, and the date is before any takeover. */
    @Test
    void aLowNumberThatIsTrackedOnB1cIsOfBds3() throws IOException {
        Path day = folder.resolve("day");
        ggto("simulate", "--duration", "5m", "--systems", "GC", "--codes", "C=C2I+C1P", "--messages", "all", "-o", day)
                .succeeded();
        String name = solve(day).at("/systems/C/generations/bds3/0").asText();
        edit(
                day,
                text -> text.replaceAll("> EPH C\\d\\d CNV.*\n(?:[^>].*\n)+", "")
                        .replaceAll("(> EPH C\\d\\d D.*\n(?:.*\n){6}.{61}).*", "$1 0.000000000000E+00")
                        .replace(name + " ", "C14 "));
        assertThat(solve(day).at("/systems/C/generations/bds3"))
                .map(JsonNode::asText)
                .contains("C14");
    }

    /** Its precise clock jumps, which would be reported if the satellite took part. */
    @Test
    void preciseProductsLeaveOutAGeostationarySatelliteWhateverItsNumber() throws IOException {
        Path day = folder.resolve("day");
        ggto("simulate", "--duration", "3h", "--interval", "10m", "--systems", "GC", "--references", "-o", day)
                .succeeded();
        edit(day, text -> text.replace("C01", "C14").replaceFirst("(PC14.{42}).{14}", "$1      1.000000"));
        assertThat(ggto("broadcast", day, "-o", folder.resolve("geo"))
                        .succeeded()
                        .err())
                .doesNotContain("strayed");
        edit(day, text -> text.replace("C06", "C01").replaceFirst("(PC01.{42}).{14}", "$1      1.000000"));
        assertThat(ggto("broadcast", day, "-o", folder.resolve("inclined"))
                        .succeeded()
                        .err())
                .contains("C01 strayed");
    }

    private static void edit(Path day, UnaryOperator<String> change) throws IOException {
        try (Stream<Path> files = Files.walk(day)) {
            for (Path file : files.filter(each -> each.toString().matches("(?i).*\\.(rnx|sp3)"))
                    .toList()) {
                Files.writeString(file, change.apply(Files.readString(file)));
            }
        }
    }

    private Path oldCalibration(String receiver, String... biases) throws IOException {
        List<String> rows = new ArrayList<>(
                List.of(
                        "format_version,receiver_type,system,signals,reference,reference_signals,bias_ns,sigma_ns,basis,measured_against"));
        for (String bias : biases) {
            rows.add("1," + receiver + "," + bias
                    + ",0.5,absolute,a stated offset from 2022-06-08T10:00:00 to 2022-06-08T10:59:30");
        }
        return Files.write(folder.resolve("old.csv"), rows);
    }

    private Path day(String date, boolean cnav, boolean bds2) throws IOException {
        Path day = folder.resolve("days").resolve(date);
        ggto(
                        "simulate",
                        "--start",
                        date + "T06:00",
                        "--duration",
                        "1h",
                        "--interval",
                        "1m",
                        "--systems",
                        "GEC",
                        "--frequencies",
                        "1",
                        "--place",
                        "22,114,30",
                        "--noise",
                        "0.01",
                        "--ionosphere",
                        "0",
                        "--messages",
                        cnav ? "all" : "legacy",
                        "-o",
                        day)
                .succeeded();
        try (Stream<Path> files = Files.list(day)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".rnx")).toList()) {
                List<String> lines = new ArrayList<>(Files.readAllLines(file));
                for (int i = 0; i < lines.size(); i++) {
                    String line = lines.get(i);
                    if (line.matches("> EPH G\\d\\d CN.*")) {
                        lines.set(
                                i + 8,
                                "    -2.000000000000E-09" + lines.get(i + 8).substring(23));
                    } else if (file.toString().endsWith("MO.rnx") && line.matches("G\\d\\d.*")) {
                        lines.set(i, delayed(line, 2));
                    } else if (file.toString().endsWith("MO.rnx") && line.matches("C0\\d.*")) {
                        lines.set(i, bds2 ? delayed(line, 10) : line.substring(0, 3));
                    }
                }
                Files.write(file, lines);
            }
        }
        return day;
    }

    private static String delayed(String record, double nanoseconds) {
        double range = Double.parseDouble(record.substring(3, 17)) + 0.299792458 * nanoseconds;
        return record.substring(0, 3) + String.format(Locale.ROOT, "%14.3f", range) + record.substring(17);
    }

    private JsonNode solve(Object... arguments) throws IOException {
        Path out = folder.resolve("solved");
        ggto(Stream.concat(Stream.of("solve", "-o", out), Stream.of(arguments)).toArray())
                .succeeded();
        return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    }

    private static double offset(JsonNode summary, String system) {
        return summary.requiredAt("/systems/" + system + "/estimate/mean_ns").asDouble();
    }

    private static List<Double> column(Path batch, String name) throws IOException {
        List<String> rows = Files.readAllLines(batch.resolve("index.csv"));
        int column = List.of(rows.get(0).split(",")).indexOf(name);
        return rows.stream()
                .skip(1)
                .map(row -> Double.valueOf(row.split(",", -1)[column]))
                .toList();
    }

    private static String numbers(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> String.format(Locale.ROOT, "C%02d", number))
                .collect(Collectors.joining(","));
    }
}
