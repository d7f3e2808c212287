package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables out and in. In the simulated hour Galileo is 3 ns from GPS, is broadcast so, and the receiver adds 4 ns. */
class MeasurementsTest {
    private static final String TABLE = "measurements.csv";

    @TempDir
    static Path shared;

    private static Path hour;
    private static SolveOutput standard;

    @TempDir
    Path out;

    @BeforeAll
    static void solveOnce() {
        hour = SolveOutput.simulate(
                shared.resolve("hour"), "--systems GER --noise 0.1 --offset-ns E=3 --receiver-bias-ns E=4");
        standard =
                SolveOutput.solve(shared.resolve("out"), hour, "--truth", hour.resolve("truth.csv"), "--measurements");
    }

    static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static double meanDistance(SolveOutput one, SolveOutput other) throws IOException {
        List<CSVRecord> these = one.rows("fixes.csv");
        List<CSVRecord> those = other.rows("fixes.csv");
        assertThat(those).hasSameSizeAs(these);
        double sum = 0;
        for (int at = 0; at < these.size(); at++) {
            double square = 0;
            for (String axis : List.of("x_m", "y_m", "z_m")) {
                square += Math.pow(number(these.get(at), axis) - number(those.get(at), axis), 2);
            }
            sum += Math.sqrt(square);
        }
        return sum / these.size();
    }

    @Test
    void theLayoutIsTheDocumentedOneAndJoinsWithTheFixes() throws IOException {
        List<CSVRecord> rows = standard.rows(TABLE);
        String manual = Files.readString(RealData.inProject("docs/output.md"));

        assertThat(rows.get(0).getParser().getHeaderNames()).allMatch(name -> manual.contains("`" + name + "`"));
        assertThat(rows.stream().map(row -> row.get("gps_seconds")).distinct())
                .containsExactlyElementsOf(standard.rows("fixes.csv").stream()
                        .map(row -> row.get("gps_seconds"))
                        .toList());
        for (CSVRecord row : rows) {
            double corrected = number(row, "pseudorange_m")
                    + number(row, "satellite_clock_m")
                    - number(row, "group_delay_m")
                    - number(row, "ionosphere_m")
                    - number(row, "troposphere_m");
            assertThat(number(row, "corrected_range_m")).isCloseTo(corrected, within(0.001));
        }
    }

    /** The Earth turns by 7.292e-5 rad/s while the signal travels, which the test applies as a rotation. */
    @Test
    void aCorrectedRangeIsTheDistanceToTheTurnedSatellitePlusTheClock() throws IOException {
        CSVRecord fix = standard.rows("fixes.csv").get(0);
        List<CSVRecord> rows = standard.rows(TABLE).stream()
                .filter(row -> row.get("gps_seconds").equals(fix.get("gps_seconds"))
                        && row.get("satellite").startsWith("G")
                        && number(row, "elevation_deg") > 20)
                .toList();
        double clock = number(fix, "clock_ns") * 0.299792458;

        assertThat(rows).hasSizeGreaterThan(4);
        for (CSVRecord row : rows) {
            double range = number(row, "corrected_range_m") - clock;
            double angle = 7.2921151467e-5 * range / 299_792_458;
            double x = number(row, "satellite_x_m") * Math.cos(angle) + number(row, "satellite_y_m") * Math.sin(angle);
            double y = number(row, "satellite_y_m") * Math.cos(angle) - number(row, "satellite_x_m") * Math.sin(angle);
            double distance = Math.hypot(
                    Math.hypot(x - number(fix, "x_m"), y - number(fix, "y_m")),
                    number(row, "satellite_z_m") - number(fix, "z_m"));
            assertThat(range).isCloseTo(distance, within(1.5));
        }
    }

    /** The simulator delays a reflection by the street's width times cos(elevation) |sin(azimuth)|, and a direct signal not at all. */
    @Test
    void theErrorAtTheTruthIsTheReflectionsDelayWhateverTheClockAndTheBiases() throws IOException {
        Path street = SolveOutput.simulate(
                out.resolve("street"),
                "--systems GEC --duration 20m --noise 0.1 --canyon 30,20,0 --receiver-bias-ns E=1500");
        SolveOutput solved = SolveOutput.solve(
                out.resolve("solved"),
                street,
                "--truth",
                street.resolve("truth.csv"),
                "--signals",
                "single",
                "--measurements");

        int reflected = 0;
        for (CSVRecord row : solved.rows(TABLE)) {
            double elevation = Math.toRadians(number(row, "elevation_deg"));
            double across = Math.abs(Math.sin(Math.toRadians(number(row, "azimuth_deg"))));
            double clearance = 15 * Math.tan(elevation) - 20 * across;
            if (elevation > Math.toRadians(15) && Math.abs(clearance) > 0.1) {
                reflected += clearance < 0 ? 1 : 0;
                assertThat(number(row, "range_error_m"))
                        .isCloseTo(clearance < 0 ? 30 * Math.cos(elevation) * across : 0, within(2.0));
            }
        }
        assertThat(reflected).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"single", "dual", "all"})
    void readBackItGivesTheTrackTheSignalsAndTheOffsets(String signals) throws IOException {
        SolveOutput first = SolveOutput.solve(out.resolve("first"), hour, "--signals", signals, "--measurements");
        SolveOutput again =
                SolveOutput.solve(out.resolve("again"), first.folder().resolve(TABLE));

        assertThat(meanDistance(first, again)).isLessThan(0.01);
        assertThat(again.summary().at("/signals/codes"))
                .isEqualTo(first.summary().at("/signals/codes"));
        assertThat(again.summary().at("/signals/frequencies").asText()).isEqualTo(signals);
        assertThat(again.figure("/systems/E/estimate/mean_ns")).isCloseTo(7, within(0.5));
        assertThat(again.figure("/systems/E/broadcast/mean_ns")).isCloseTo(3, within(0.03));
        assertThat(again.figure("/systems/R/estimate/mean_ns"))
                .isCloseTo(first.figure("/systems/R/estimate/mean_ns"), within(0.02));
    }

    @Test
    void theLeastColumnsInAnyOrderOfRowsSolveAndTheirOffsetsAreDoubted() throws IOException {
        List<String> least = List.of(
                "gps_week",
                "gps_seconds",
                "satellite",
                "corrected_range_m",
                "satellite_x_m",
                "satellite_y_m",
                "satellite_z_m");
        List<String> lines = new ArrayList<>(standard.rows(TABLE).stream()
                .filter(row -> row.get("signal").startsWith("C1"))
                .map(row -> least.stream().map(row::get).collect(Collectors.joining(",")))
                .toList());
        Collections.shuffle(lines, new Random(1));
        lines.add(0, String.join(",", least));
        Path table = Files.write(out.resolve("least.csv"), lines);
        SolveOutput solved = SolveOutput.solve(out.resolve("solved"), table, "--truth", hour.resolve("truth.csv"));

        assertThat(solved.figure("/truth/horizontal_rms_m")).isLessThan(0.5);
        assertThat(solved.run().err()).contains("whatever its maker removed");
    }

    @Test
    void aTableGivesWayToObservationsAndNoUsersFileIsRemoved() throws IOException {
        Path table = Files.copy(standard.folder().resolve(TABLE), out.resolve(TABLE));
        assertThat(SolveOutput.solve(out.resolve("a"), hour, out)
                        .run()
                        .succeeded()
                        .err())
                .doesNotContain(TABLE);

        SolveOutput.solve(out, out).run().succeeded();
        assertThat(table).exists();
        SolveOutput.solve(out, table, "--measurements").assertRefused("would be overwritten");

        SolveOutput.solve(out, hour).run().succeeded();
        assertThat(table).doesNotExist();
        Files.writeString(table, "my own\n");
        SolveOutput.solve(out, hour).run().succeeded();
        assertThat(table).hasContent("my own");
    }

    @Test
    void inspectDescribesATable() {
        assertThat(Run.ggto("inspect", standard.folder().resolve(TABLE))
                        .succeeded()
                        .out())
                .contains("kind: table of ranges", "epochs: 120", "systems: G E R", "doppler_hz");
    }

    @Test
    void aRealDriveIsReadBackWithinThirtyCentimetres() throws IOException {
        SolveOutput first = SolveOutput.solve(out.resolve("first"), RealData.path("hk-drive-2019"), "--measurements");
        SolveOutput again =
                SolveOutput.solve(out.resolve("again"), first.folder().resolve(TABLE));

        assertThat(meanDistance(first, again)).isLessThan(0.3);
    }

    @Test
    void berlinsPublishedRangesSolve() throws IOException {
        SolveOutput solved = SolveOutput.solve(
                out, RealData.path("berlin-2016/ranges.csv.gz"), "--truth", RealData.path("berlin-2016/truth.csv"));

        assertThat(solved.figure("/truth/horizontal_mean_m")).isLessThan(4.8);
    }

    /** Google's own estimates of the biases, its IsrbMeters, are -0.7 m for Galileo and 13.0 m for GLONASS. A longer range is a lower offset. */
    @Test
    void googlesTableSolvesWithoutNavigationDataAndKeepsItsBiases() throws IOException {
        SolveOutput solved = SolveOutput.solve(
                out,
                RealData.path("android/pixel7pro_device_gnss.csv.gz"),
                "--truth",
                RealData.path("truth-formats/pixel7pro_ground_truth.csv"));

        assertThat(solved.figure("/truth/horizontal_mean_m")).isLessThan(5);
        for (Map.Entry<String, Double> bias : Map.of("E", -0.7, "R", 13.0).entrySet()) {
            assertThat(solved.figure("/systems/" + bias.getKey() + "/estimate/mean_ns") * -0.2998)
                    .isCloseTo(bias.getValue(), within(6.0));
        }
    }
}
