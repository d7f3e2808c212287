package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ggto.calibration.Calibration;
import org.ggto.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaseFlagsTest {
    private static final String WORLD = "--systems GE --interval 30 --ephemeris-error 0.5 ";

    @TempDir
    private static Path inputs;

    private static Path rover;
    private static Path base;

    @TempDir
    private Path folder;

    @BeforeAll
    static void simulate() {
        rover = simulate("rover", "--duration 20m --receiver-bias-ns E=12");
        base = simulate("base", "--duration 15m --receiver-bias-ns E=-7 --seed 2 --marker BASE --place 35.03,135,150");
    }

    @Test
    void theFilesSayWhichFixesWereCorrectedAndByWhichPosition() throws IOException {
        SolveOutput solved = SolveOutput.solve(folder, rover, "--base", base, "--export", "nmea");

        assertThat(solved.run().succeeded().out())
                .contains("by its header and antenna height", "corrects 31 of 40 fixes");
        assertThat(solved.rows("fixes.csv"))
                .map(row -> row.get("corrected"))
                .startsWith("1")
                .endsWith("0");
        assertThat(Files.readAllLines(solved.folder().resolve("solution.pos")))
                .filteredOn(line -> !line.startsWith("%"))
                .map(line -> line.split(" +", -1)[5])
                .startsWith("4")
                .endsWith("5");
        assertThat(Files.readAllLines(solved.folder().resolve("track.nmea")))
                .filteredOn(line -> line.startsWith("$GNGGA"))
                .map(line -> line.split(",", -1)[6])
                .startsWith("2")
                .endsWith("1");
        assertThat(solved.summary().at("/base/position_source").asText()).isEqualTo("header");
        assertThat(solved.summary().at("/base/differences/1/system").asText()).isEqualTo("E");
        assertThat(solved.figure("/base/differences/1/difference_ns")).isCloseTo(19, within(0.7));
        assertThat(solved.figure("/systems/E/estimate/mean_ns")).isCloseTo(15, within(3.0));
    }

    @Test
    void aBaseThatIsGivenTenMetresHigherLiftsTheTrack() throws IOException {
        SolveOutput solved = SolveOutput.solve(
                folder,
                rover,
                "--base",
                base,
                "--base-position-geodetic",
                "35.03,135,160",
                "--truth",
                rover.resolve("truth.csv"));

        assertThat(solved.run().succeeded().err()).contains("--base-position is", "from the base's own solution");
        assertThat(solved.figure("/truth/vertical_mean_m")).isCloseTo(10, within(0.5));
    }

    @Test
    void aFolderOfBothReceiversIsRefusedUnlessOneIsNamedAsTheBase() throws IOException {
        Run together = SolveOutput.solve(folder, inputs).run();

        assertThat(together.exit()).isNotZero();
        assertThat(together.err()).contains("--base", "batch");
        assertThat(SolveOutput.solve(folder, inputs, "--base", base)
                        .summary()
                        .at("/receiver/marker")
                        .asText())
                .isEqualTo("SIM1");
    }

    @Test
    void theBaseMayBeNamedAmongTheRoversFilesButIsDoubtedAsItsOwnRover() throws IOException {
        Path ofBase = base.resolve("BASE_2024100_MO.rnx");

        SolveOutput both = SolveOutput.solve(folder, rover, ofBase, "--base", ofBase);

        assertThat(both.summary().at("/receiver/marker").asText()).isEqualTo("SIM1");
        assertThat(SolveOutput.solve(folder, ofBase, "--base", base)
                        .run()
                        .succeeded()
                        .err())
                .contains("the base is the rover's own recording");
    }

    @Test
    void measurementsHoldTheRoversOwnRangesAndSaySo() throws IOException {
        SolveOutput corrected = SolveOutput.solve(folder, rover, "--base", base, "--measurements");
        List<CSVRecord> rows = corrected.rows("measurements.csv");
        List<CSVRecord> alone = SolveOutput.solve(folder, rover, "--signals", "all", "--measurements")
                .rows("measurements.csv");

        assertThat(corrected.run().succeeded().err()).contains("without the base's corrections");
        assertThat(rows).isNotEmpty().hasSameSizeAs(alone);
        for (int row = 0; row < rows.size(); row++) {
            assertThat(Double.parseDouble(rows.get(row).get("corrected_range_m")))
                    .isCloseTo(Double.parseDouble(alone.get(row).get("corrected_range_m")), within(0.05));
        }
    }

    @Test
    void aCalibrationKeepsItsSignalsWithAndWithoutABase() throws IOException {
        Path pairs = folder.resolve("pairs.csv");
        Path singles = folder.resolve("singles.csv");
        SolveOutput.solve(folder, rover, "--reference-ns", "E=3", "--save-calibration", pairs);
        SolveOutput.solve(folder, rover, "--base", base, "--reference-ns", "E=3", "--save-calibration", singles);

        SolveOutput withBase = SolveOutput.solve(folder, rover, "--base", base, "--calibration", pairs);

        assertThat(withBase.run().succeeded().out()).contains("Signals: dual");
        assertThat(withBase.run().err()).contains("the calibration is of pairs");
        assertThat(withBase.figure("/systems/E/estimate/mean_ns")).isCloseTo(3, within(1.5));
        assertThat(Calibration.read(singles).biases().get(0).signals()).isEqualTo("C1C");
        assertThat(SolveOutput.solve(folder, rover, "--calibration", singles)
                        .run()
                        .succeeded()
                        .out())
                .contains("Signals: ", "as the calibration was made");
    }

    @Test
    void aCarriedCalibrationIsSavedAndServesWithoutTheBase() throws IOException {
        Path known = folder.resolve("base.csv");
        Path saved = folder.resolve("rover.csv");
        SolveOutput.solve(folder, base, "--signals", "all", "--reference-ns", "E=3", "--save-calibration", known)
                .run()
                .succeeded();

        SolveOutput.solve(folder, rover, "--base", base, "--base-calibration", known, "--save-calibration", saved)
                .run()
                .succeeded();

        double carried = Calibration.read(saved).biases().get(0).bias()
                - Calibration.read(known).biases().get(0).bias();
        assertThat(carried).isCloseTo(19e-9, within(0.7e-9));
        assertThat(Files.readString(saved)).contains("the base BASE", "a stated offset of 3.000 ns");
        assertThat(SolveOutput.solve(folder, rover, "--calibration", saved).figure("/systems/E/estimate/mean_ns"))
                .isCloseTo(3, within(1.0));
    }

    @Test
    void flagsThatLackABaseOrContradictEachOtherAreUsageErrors() {
        assertThat(Run.ggto("solve", rover, "--base-position-geodetic", "35,135,0")
                        .err())
                .contains("add --base");
        assertThat(Run.ggto("solve", rover, "--base", base, "--base-position", "35,135,100")
                        .err())
                .contains("--base-position", "Earth-centred");
    }

    private static Path simulate(String name, String flags) {
        Path target = inputs.resolve(name);
        Run.ggto(Stream.concat(
                                Stream.of("simulate", "-o", target.toString()),
                                Stream.of((WORLD + flags).split(" ", -1)))
                        .toArray())
                .succeeded();
        return target;
    }
}
