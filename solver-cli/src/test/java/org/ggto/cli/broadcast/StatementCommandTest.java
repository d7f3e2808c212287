package org.ggto.cli.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The statement of simulated days whose broadcast has a known fault, and of a real month. */
class StatementCommandTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    private void simulate(String duration, String error) {
        Run.ggto(
                        "simulate",
                        "--references",
                        "--duration",
                        duration,
                        "--interval",
                        "15m",
                        "--systems",
                        "GE",
                        "--broadcast-error-ns",
                        error,
                        "-o",
                        in)
                .succeeded();
    }

    private void delete(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(in)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().matches(pattern)) {
                    Files.delete(file);
                }
            }
        }
    }

    private String answer(Object... arguments) {
        Object[] all = Stream.concat(Stream.of(arguments), Stream.of("-o", out)).toArray();
        return words(Run.ggto(all));
    }

    private static String words(Run run) {
        return run.succeeded().out().replaceAll("\\s+", " ");
    }

    private List<Map<String, String>> rows(String file) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(file));
        String[] names = lines.get(0).split(",", -1);
        return lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split(",", -1);
                    Map<String, String> row = new HashMap<>();
                    for (int i = 0; i < names.length; i++) {
                        row.put(names[i], cells[i]);
                    }
                    return row;
                })
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.getOrDefault(column, ""));
    }

    @Test
    void aGrossFaultIsGradedAndComesFirstWithOrWithoutAWitness() throws IOException {
        simulate("1d", "E=13000@6h");
        String event = "from 2024-04-09 06:00 to 2024-04-10 00:00 (18 hours)";

        assertThat(answer("broadcast", in))
                .startsWith("Event: Galileo - GPS")
                .contains(event, "over 24 hours", "25 % of the hours within 5 ns");
        assertThat(out.resolve("report.html")).content().contains(event);
        assertThat(number(rows("reference-events.csv").get(0), "error_ns")).isCloseTo(13_000, within(0.3));
        assertThat(number(rows("reference-statement.csv").get(0), "mean_error_ns"))
                .isCloseTo(13_000 * 0.75, within(0.3));

        assertThat(words(Run.ggto("batch", in, "--motion", "static", "-o", out.resolve("batch"))))
                .contains(event);
        delete(".*SP3|[GE]Z.*");
        assertThat(answer("broadcast", in)).startsWith("Event: Galileo - GPS").contains(event);
    }

    @Test
    void aGrossFaultIsComparedButSeedsNoFix() throws IOException {
        simulate("2h", "E=13000@1h");
        answer("solve", in, "--from", "2024-04-09T01:00");
        assertThat(rows("offsets.csv")).isNotEmpty().allSatisfy(row -> {
            assertThat(number(row, "difference_ns")).isCloseTo(-13_000, within(20.0));
        });
        Run held = Run.ggto("solve", in, "--offset", "broadcast", "--from", "2024-04-09T01:00", "-o", out);
        assertThat(held.exit()).isNotZero();
        assertThat(held.err()).contains("over a microsecond");
        assertThat(Run.ggto("solve", in, "--save-calibration", in.resolve("bias.csv"), "-o", out)
                        .err())
                .contains("grossly wrong");
        assertThat(in.resolve("bias.csv")).doesNotExist();
    }

    @Test
    void aSolutionsSentencesHaveTheSignOfTheError() {
        simulate("4h", "E=40@2h");
        Path bias = out.resolve("bias.csv");
        answer("solve", in, "--to", "2024-04-09T01:50", "--save-calibration", bias);

        assertThat(answer("solve", in, "--calibration", bias))
                .containsPattern("has since changed by \\+(19|20)\\.")
                .containsPattern("broadcast minus estimated steps by \\+(39|40)\\.");
    }

    @Test
    void theFiguresOfThreeDaysAreThoseOfTheFaultPutIn() throws IOException {
        simulate("3d", "E=-8@36h");
        assertThat(answer("broadcast", in)).startsWith("Event:").contains("The worst day was 2024-04-11");

        Map<String, String> statement = rows("reference-statement.csv").get(0);
        assertThat(number(statement, "mean_error_ns")).isCloseTo(-4, within(0.2));
        assertThat(number(statement, "rms_ns")).isCloseTo(8 / Math.sqrt(2), within(0.2));
        assertThat(number(statement, "p95_hourly_ns")).isCloseTo(8, within(0.3));
        assertThat(number(statement, "p95_daily_ns")).isCloseTo(8, within(0.3));
        assertThat(statement).containsEntry("within_limit", "0.5000").containsEntry("availability", "1.0000");
        assertThat(rows("reference-events.csv"))
                .extracting(row -> row.get("event") + " " + row.get("from") + " " + Math.round(number(row, "error_ns")))
                .containsExactly("beyond_limit 2024-04-10T12:00:00 -8", "step 2024-04-10T12:00:00 -8");
        assertThat(number(rows("reference-grades.csv").get(2), "mean_ns")).isCloseTo(8, within(0.3));
        assertThat(number(rows("reference-agreement.csv").get(0), "scatter_ns")).isBetween(0.01, 1.0);

        assertThat(answer("broadcast", in, "--from", "2024-04-10T06:00", "--to", "2024-04-10"))
                .contains("over 18 hours", "33 % of the hours");
    }

    @Test
    void withoutALevelAStepIsAStepAndNoErrorIsGiven() throws IOException {
        simulate("1d", "E=3@12.5h");
        delete("[GE]Z.*");
        assertThat(answer("broadcast", in))
                .containsPattern("a step of \\+(2\\.9|3\\.0)\\d .* at 2024-04-09 12:30")
                .doesNotContain("drift", "RMS error", "on average", "Event");
        assertThat(number(rows("reference-grades.csv").get(0), "drift_ns_per_day"))
                .isCloseTo(0, within(0.5));
        assertThat(rows("reference-statement.csv").get(0))
                .containsEntry("mean_error_ns", "")
                .containsEntry("rms_ns", "");
    }

    @Test
    void aBatchTakesTheMorningFromTheDayBeforeAndSaysWhenItCannot() throws IOException {
        Path observations = RealData.path("tlse-2022-001/TLSE00FRA_R_20220010000_01H_30S_MO.rnx.gz");
        Path own = RealData.path("tlse-2022-001/rinex3");
        Path before = RealData.path("uploads-2022-001/BRDC00IGS_R_20213650000_01D_MN.rnx.gz");
        String offsets = "stations/TLSE/2022-01-01/offsets.csv";
        Path summary = out.resolve(offsets).resolveSibling("summary.json");

        answer("batch", observations, own, "--systems", "GE", "--estimator", "ls");
        assertThat(rows(offsets).get(0)).containsEntry("extrapolated", "1");
        assertThat(rows("network.csv").get(0)).containsEntry("extrapolated", "1");
        assertThat(summary).content().containsPattern("\"extrapolated_epochs\" ?: 120");
        assertThat(out.resolve("warnings.csv")).content().contains("BRDC00IGS_R_20213650000_01D_MN.rnx");

        answer("batch", observations, own, before, "--systems", "GE", "--estimator", "ls");
        // A0 of the header of 31 December, whose reference time is the first epoch.
        assertThat(number(rows(offsets).get(0), "broadcast_ns")).isCloseTo(1.979, within(0.001));
        assertThat(rows("network.csv").get(0)).containsEntry("extrapolated", "0");
        assertThat(summary).content().containsPattern("\"extrapolated_epochs\" ?: 0");
    }

    @Test
    void januaryOf2026IsGradedOnAllItsDays() throws IOException {
        Path month = RealData.path("january-2026");
        assertThat(answer("broadcast", month, "--from", "2026-01-01", "--to", "2026-01-31"))
                .contains("The worst day was 2026-01-29", "PTB minus Circular T");
        assertThat(rows("reference-statement.csv"))
                .extracting(row -> row.get("system") + row.get("days") + " " + row.get("uncovered_s"))
                .containsExactly("E31 0", "C31 0", "R31 0");
    }
}
