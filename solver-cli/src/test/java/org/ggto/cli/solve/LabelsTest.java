package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ggto.cli.solve.MeasurementsTest.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVRecord;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a simulated minute, in which one satellite is labelled at every epoch. */
class LabelsTest {
    @TempDir
    static Path shared;

    private static Path minute;
    private static SolveOutput plain;
    private static String satellite;

    @TempDir
    Path out;

    @BeforeAll
    static void solveOnce() throws IOException {
        minute = SolveOutput.simulate(shared.resolve("minute"), "--systems GE --duration 1m --rate 1");
        plain = SolveOutput.solve(shared.resolve("out"), minute, "--residuals");
        satellite = plain.rows("residuals.csv").get(0).get("satellite");
    }

    private Path labels(String column, double shift, String value) throws IOException {
        return write(
                column,
                plain.rows("fixes.csv"),
                row -> row.get("gps_week") + "," + (number(row, "gps_seconds") + shift) + "," + satellite + ","
                        + value);
    }

    private Path write(String columns, List<CSVRecord> rows, Function<CSVRecord, String> line) throws IOException {
        List<String> lines = new ArrayList<>(List.of("gps_week,gps_seconds,satellite," + columns));
        rows.stream().map(line).forEach(lines::add);
        return Files.write(out.resolve("labels.csv"), lines);
    }

    private static List<CSVRecord> ranges(SolveOutput solved) throws IOException {
        return solved.rows("residuals.csv").stream()
                .filter(row -> row.get("satellite").equals(satellite)
                        && row.get("measurement").equals("pseudorange"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"ls,auto", "ekf,auto", "smoother,auto", "ls,squared", "smoother,squared"})
    void aCertainReflectionKeepsAtMostATenthOfItsWeight(String estimator, String loss) throws IOException {
        SolveOutput solved = SolveOutput.solve(
                out,
                minute,
                "--labels",
                labels("nlos", 0, "1"),
                "--estimator",
                estimator,
                "--loss",
                loss,
                "--residuals");

        assertThat(ranges(plain)).allMatch(row -> number(row, "weight") > 0.9);
        assertThat(ranges(solved)).hasSize(60).allMatch(row -> number(row, "weight") <= 0.1);
        assertThat(solved.run().out()).contains("60 of 60 matched");
        assertThat(solved.figure("/labels/matched")).isEqualTo(60);
    }

    @Test
    void labelsOfZeroChangeNothing() throws IOException {
        SolveOutput.solve(out, minute, "--labels", labels("nlos", 0, "0")).run().succeeded();

        assertThat(out.resolve("fixes.csv"))
                .hasSameBinaryContentAs(plain.folder().resolve("fixes.csv"));
    }

    @Test
    void aStatedSigmaIsTheOneThatIsUsed() throws IOException {
        SolveOutput solved = SolveOutput.solve(out, minute, "--labels", labels("sigma_m", 0.01, "12.5"), "--residuals");

        assertThat(ranges(solved)).hasSize(60).allMatch(row -> number(row, "sigma") == 12.5);
    }

    @Test
    void aLabelOfOneSignalLeavesTheOthers() throws IOException {
        SolveOutput solved = SolveOutput.solve(
                out, minute, "--labels", labels("signal,nlos", 0, "C1C,1"), "--signals", "all", "--residuals");

        assertThat(ranges(solved))
                .hasSizeGreaterThan(60)
                .allMatch(row -> row.get("signal").equals("C1C") == (number(row, "weight") <= 0.1));
    }

    @Test
    void labelsInUtcAreCountedAndNamed() throws IOException {
        SolveOutput solved = SolveOutput.solve(out, minute, "--labels", labels("nlos", -18, "1"));

        assertThat(solved.run().succeeded().err()).contains("18 of 60 labels match no epoch", "UTC", "add 18 s");
    }

    @Test
    void labelsAreInspectedAndAreNoObservations() throws IOException {
        Path labels = labels("nlos", 0, "1");

        assertThat(Run.ggto("inspect", labels).succeeded().out()).contains("kind: table of labels", "labels: 60");
        SolveOutput.solve(out, minute, labels).assertRefused("--labels");
    }

    /** The city guide's example. */
    @Test
    void labelsMadeFromTheTruthImproveARealDrive() throws IOException {
        Path drive = RealData.path("whampoa-2021");
        Path truth = drive.resolve("truth.csv");
        SolveOutput first =
                SolveOutput.solve(out.resolve("first"), drive, "--truth", truth, "--estimator", "ls", "--measurements");
        Path labels = write(
                "signal,nlos",
                first.rows("measurements.csv").stream()
                        .filter(row -> !row.get("range_error_m").isEmpty())
                        .toList(),
                row -> row.get("gps_week") + "," + row.get("gps_seconds") + "," + row.get("satellite") + ","
                        + row.get("signal") + "," + (Math.abs(number(row, "range_error_m")) > 10 ? 1 : 0));
        SolveOutput second = SolveOutput.solve(
                out.resolve("second"), drive, "--truth", truth, "--estimator", "ls", "--labels", labels);

        assertThat(second.figure("/truth/horizontal_mean_m"))
                .isLessThan(0.85 * first.figure("/truth/horizontal_mean_m"));
    }
}
