package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulated drive at a height of 100 m, whose file has no epochs for 50 s that hold a turn and a stop. */
class AidingTest {
    private static final String MEAN_ERROR = "/truth/horizontal_mean_m";

    @TempDir
    static Path drive;

    @TempDir
    Path folder;

    private int runs;

    @BeforeAll
    static void simulate() {
        SolveOutput.simulate(drive, "--track drive --duration 220s --rate 1 --systems GE --gap 130s,50s --odometry");
    }

    private SolveOutput solve(Object... flags) {
        return SolveOutput.solve(
                folder.resolve("run" + runs++),
                Stream.concat(Stream.of(drive, "--truth", drive.resolve("truth.csv")), Stream.of(flags))
                        .toArray());
    }

    /** The simulator's table without its sigmas, with each row's week, seconds, speed and yaw rate changed. */
    private Path edited(String header, Consumer<double[]> change) throws IOException {
        StringBuilder text = new StringBuilder("gps_week,gps_seconds," + header + "\n");
        for (String line : Files.readAllLines(drive.resolve("odometry.csv")).stream()
                .skip(1)
                .toList()) {
            double[] row = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            change.accept(row);
            text.append(String.format(Locale.ROOT, "%.0f,%.3f,%.4f,%.5f%n", row[0], row[1], row[2], row[3]));
        }
        return Files.writeString(folder.resolve("edited.csv"), text);
    }

    private Path edited(Consumer<double[]> change) throws IOException {
        return edited("speed_mps,yaw_rate_deg_per_s", change);
    }

    private static double elapsed(double[] row) {
        return row[1] % 86_400;
    }

    private static List<CSVRecord> deadReckoned(SolveOutput output) throws IOException {
        return output.rows("fixes.csv").stream()
                .filter(row -> row.get("status").equals("dead_reckoning"))
                .toList();
    }

    private static double error(CSVRecord row) {
        return Math.hypot(Double.parseDouble(row.get("error_east_m")), Double.parseDouble(row.get("error_north_m")));
    }

    private static double ellipse(CSVRecord row) {
        return Double.parseDouble(row.get("ellipse95_major_m"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ekf", "smoother"})
    void odometryIsCalibratedAndCarriesTheTrackThroughAGap(String estimator) throws IOException {
        SolveOutput output =
                solve("--estimator", estimator, "--aiding", drive.resolve("odometry.csv"), "--export", "geojson");
        assertThat(output.run().err()).doesNotContain("odometry.csv");
        assertThat(output.figure("/aiding/speed_scale")).isCloseTo(1.02, within(0.003));
        assertThat(output.figure("/aiding/yaw_rate_bias_deg_per_s")).isCloseTo(0.2, within(0.02));
        assertThat(output.run().out()).contains("50 of them by dead reckoning");
        List<CSVRecord> carried = deadReckoned(output);
        assertThat(carried).hasSize(50).allSatisfy(row -> {
            assertThat(row.get("satellites")).isEqualTo("0");
            assertThat(error(row)).isLessThan(Math.min(5, ellipse(row)));
        });
        assertThat(ellipse(carried.get(25))).isGreaterThan(ellipse(carried.get(0)));
        // The car stands from the 150th second to the 165th.
        assertThat(Double.parseDouble(carried.get(33).get("y_m")))
                .isCloseTo(Double.parseDouble(carried.get(22).get("y_m")), within(0.02));
        assertThat(output.folder().resolve("track.geojson")).content().contains("\"status\":\"dead_reckoning\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"speed_mps,other", "other,yaw_rate_deg_per_s"})
    void oneSensorAloneCarriesItWithAnEllipseThatHoldsTheTruth(String header) throws IOException {
        SolveOutput output = solve("--aiding", edited(header, row -> {}));
        assertThat(output.run().err()).contains("not used: 'other'");
        assertThat(deadReckoned(output))
                .hasSize(50)
                .allSatisfy(row -> assertThat(error(row)).isLessThan(ellipse(row)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | -1        | 0     | yaw_rate_deg_per_s is left out, because its sign is wrong
            3 | 0.0174533 | 0     | seems to be in radians a second
            2 | 3.6       | 0     | seems to be in km/h
            2 | 0         | 0     | speed_mps is left out, because it does not follow the motion
            1 | 1         | -18   | seem to be UTC, not GPS time; add 18 s to gps_seconds
            1 | 1         | 32382 | seem to be local time, not GPS time; subtract 32382 s from gps_seconds
            1 | 1         | 2     | are too late; subtract 2 s from gps_seconds
            1 | 1         | 0.4   | a little off
            0 | 1         | -1024 | add 1024 to gps_week
            1 | 1         | 70001 | subtract 70001 s
            """)
    void aWrongSignUnitOrTimeBaseIsNamedAndBendsNothing(int column, double factor, double shift, String words)
            throws IOException {
        SolveOutput output = solve(
                "--to", "2024-04-09T00:02:05", "--aiding", edited(row -> row[column] = factor * row[column] + shift));
        assertThat(output.run().err()).contains(words);
        assertThat(output.figure("/truth/horizontal_max_m")).isLessThan(1);
    }

    @Test
    void aSpeedThatSticksIsLeftOutWhileItDoes() throws IOException {
        SolveOutput output =
                solve("--aiding", edited(row -> row[2] = elapsed(row) > 40 && elapsed(row) < 50 ? 0 : row[2]));
        assertThat(output.run().err()).contains("speed_mps is left out for 1", "first at 2024-04-09T00:00:4");
        assertThat(output.figure("/truth/horizontal_max_m")).isLessThan(3);
    }

    /** To the sensors, a speed that turns negative at a stop is reversing that the satellites do not show. */
    @Test
    void aDirectionOfTravelThatTheDopplerContradictsDoesNotFoldTheTrack() throws IOException {
        SolveOutput output = solve("--aiding", edited(row -> row[2] *= elapsed(row) < 80 ? -1 : 1));
        assertThat(output.run().err()).contains("reversed without a negative speed");
        assertThat(output.figure("/truth/horizontal_max_m")).isLessThan(3);
    }

    @Test
    void heightsAreFollowedUnlessTheirLevelIsPlainlyAnother() throws IOException {
        String header = "height_m,sigma_height_m";
        SolveOutput high =
                solve("--aiding", edited(header, row -> System.arraycopy(new double[] {102, 0.01}, 0, row, 2, 2)));
        assertThat(high.figure("/truth/vertical_mean_m")).isCloseTo(2, within(0.1));
        assertThat(deadReckoned(high)).isEmpty();
        SolveOutput seaLevel =
                solve("--aiding", edited(header, row -> System.arraycopy(new double[] {63, 0.01}, 0, row, 2, 2)));
        assertThat(seaLevel.run().err()).contains("only the changes of height_m", "37 m below");
        assertThat(seaLevel.figure("/truth/vertical_rms_m")).isLessThan(1);
    }

    @Test
    void leastSquaresSaysThatItLeavesTheTableOut() throws IOException {
        SolveOutput output = solve("--estimator", "ls", "--aiding", drive.resolve("odometry.csv"));
        assertThat(output.run().err()).contains("left out, because --estimator ls solves each epoch alone");
        assertThat(output.folder().resolve("fixes.csv"))
                .hasSameTextualContentAs(solve("--estimator", "ls").folder().resolve("fixes.csv"));
    }

    @Test
    void rowsBeyondTheRecordingAreCounted() {
        assertThat(solve("--to", "2024-04-09T00:02:00", "--aiding", drive.resolve("odometry.csv"))
                        .run()
                        .err())
                .containsPattern("98\\d of 2191 rows match no epoch");
    }

    @Test
    void inspectKnowsTheTableAndSolveSaysHowToGiveIt() {
        assertThat(Run.ggto("inspect", drive.resolve("odometry.csv"))
                        .succeeded()
                        .out())
                .contains("kind: aiding table", "speed_mps: 2191 values, one every 0.1 s");
        solve(drive.resolve("odometry.csv")).assertRefused("give it as --aiding");
    }

    /** The scale and the bias are those that the reference track shows. */
    @ParameterizedTest
    @CsvSource({"ekf,0.75", "smoother,0.90"})
    void berlinsOdometryHelpsAndIsCalibrated(String estimator, double share) throws IOException {
        String[] files = {"Berlin_Potsdamer_Platz.obs.gz", "brdc1580.16n.gz", "brdc1580.16g.gz"};
        SolveOutput aided = berlin(estimator, true, files);
        assertThat(aided.figure(MEAN_ERROR))
                .isLessThan(share * berlin(estimator, false, files).figure(MEAN_ERROR));
        assertThat(aided.figure("/aiding/speed_scale")).isCloseTo(1.013, within(0.005));
        assertThat(aided.figure("/aiding/yaw_rate_bias_deg_per_s")).isCloseTo(-0.06, within(0.02));
        assertThat(aided.run().err()).doesNotContain("odometry.csv");
    }

    @Test
    void withoutDopplerBerlinsOdometryTakesOverAFifthOffTheError() throws IOException {
        assertThat(berlin("smoother", true, "ranges.csv.gz").figure(MEAN_ERROR))
                .isLessThan(0.8 * berlin("smoother", false, "ranges.csv.gz").figure(MEAN_ERROR));
    }

    private SolveOutput berlin(String estimator, boolean aided, String... files) {
        Path berlin = RealData.path("berlin-2016");
        List<Object> words = new ArrayList<>(List.of("--estimator", estimator, "--truth", berlin.resolve("truth.csv")));
        Stream.of(files).map(berlin::resolve).forEach(words::add);
        words.addAll(aided ? List.of("--aiding", berlin.resolve("odometry.csv")) : List.of());
        return SolveOutput.solve(folder.resolve("run" + runs++), words.toArray());
    }
}
