package org.ggto.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.base.TwoSimulatedReceivers.PLACE;
import static org.ggto.base.TwoSimulatedReceivers.START;
import static org.ggto.base.TwoSimulatedReceivers.base;
import static org.ggto.base.TwoSimulatedReceivers.meanError;
import static org.ggto.base.TwoSimulatedReceivers.recording;
import static org.ggto.base.TwoSimulatedReceivers.rover;
import static org.ggto.base.TwoSimulatedReceivers.solve;
import static org.ggto.base.TwoSimulatedReceivers.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.estimation.Estimator;
import org.ggto.fix.Fix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.recording.Recording;
import org.ggto.simulation.SimulatedTrack;
import org.ggto.simulation.Simulation;
import org.ggto.simulation.SimulationBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BasePositionsTest {
    private static final Ecef TRUTH = PLACE.toEcef();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void aBaseRemovesTheErrorsThatBothReceiversShare(Estimator estimator) {
        Recording rover = recording(rover(), folder);
        Solver alone = Solver.builder().estimator(estimator).build();

        Solution corrected =
                alone.toBuilder().base(station(base(4000, 0), folder)).build().solve(rover);

        assertThat(meanError(alone.solve(rover), TRUTH)).isGreaterThan(1);
        assertThat(meanError(corrected, TRUTH)).isLessThan(0.3);
        assertThat(corrected.base().orElseThrow().correctedFixes()).isEqualTo(60);
    }

    @Test
    void aSlowDistantHighBaseWithClockJumpsAndSlipsCorrectsAFastDrive() {
        Simulation drive = rover().track(SimulatedTrack.DRIVE)
                .duration(150)
                .interval(0.2)
                .noise(0.01)
                .multipath(0, 30)
                .build();
        BaseStation base = station(
                base(45e3, 900)
                        .start(START.plusSeconds(-60))
                        .interval(30)
                        .noise(0.01)
                        .multipath(0, 30)
                        .clockJumps(true)
                        .cycleSlips(20),
                folder);

        Solution solution =
                solve(Recording.open(drive.write(folder.resolve("rover")).rinex()), base);

        List<Fix> fixes = solution.fixes().toList();
        assertThat(fixes).hasSize(750);
        assertThat(fixes.stream()
                        .mapToDouble(fix ->
                                fix.position().minus(drive.position(fix.time())).norm())
                        .average()
                        .orElseThrow())
                .isLessThan(0.1);
        assertThat(solution.base()
                        .orElseThrow()
                        .correction(fixes.get(75))
                        .orElseThrow()
                        .age())
                .isCloseTo(15, within(0.01));
    }

    @Test
    void aNewEphemerisBetweenTwoOfTheBasesEpochsLeavesNoStep() throws IOException {
        Recording rover = recording(rover().start(START.plusSeconds(900)).interval(2), folder);
        BaseStation base = station(base(4000, 0).start(START.plusSeconds(885)).interval(30), folder);
        Path navigation = Path.of(rover.navigation().files().get(0));
        Files.write(navigation, withClockSteps(Files.readAllLines(navigation)));
        Solver solver = Solver.builder().estimator(Estimator.LS).base(base).build();

        List<Fix> before = solver.solve(rover).fixes().toList();
        List<Fix> after = solver.solve(
                        Recording.open(List.of(Path.of(rover.observationFiles().get(0)), navigation)))
                .fixes()
                .toList();

        for (int at = 0; at < before.size(); at++) {
            assertThat(after.get(at).position().minus(before.get(at).position()).norm())
                    .isLessThan(0.15);
        }
    }

    @Test
    void theTrackMovesWithTheBaseThoughMostSatellitesAreUncorrected() {
        Recording rover = recording(rover(), folder);
        BaseStation base = station(base(4000, 0).systems(Constellation.GPS), folder);
        Solution right = solve(rover, base);
        Ecef at = right.base().orElseThrow().position();

        Solution moved = solve(rover, base.at(new Ecef(at.x(), at.y() + 10, at.z())));

        assertThat(meanError(right, TRUTH)).isLessThan(0.4);
        assertThat(right.base().orElseThrow().uncorrectedSignals()).contains("Galileo C1C");
        Ecef shift = moved.fixes()
                .toList()
                .get(30)
                .position()
                .minus(right.fixes().toList().get(30).position());
        assertThat(shift.minus(new Ecef(0, 10, 0)).norm()).isLessThan(0.02);
        assertThat(moved.warnings()).anyMatch(warning -> warning.contains("from the base's own solution"));
    }

    @Test
    void fixesInALongGapOfTheBaseAreMarked() {
        Solution solution =
                solve(recording(rover(), folder), station(base(4000, 0).gap(START.plusSeconds(195), 250), folder));

        BaseResult base = solution.base().orElseThrow();
        List<Fix> fixes = solution.fixes().toList();
        assertThat(base.correction(fixes.get(22)).orElseThrow().age()).isCloseTo(30, within(0.01));
        assertThat(base.correction(fixes.get(32))).isEmpty();
        assertThat(base.correction(fixes.get(50))).isPresent();
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("fixes are not corrected"));
    }

    @Test
    void aBaseInPiecesThatBeginLongBeforeTheRoverCorrectsEveryFix() {
        List<Path> pieces = new ArrayList<>();
        for (int begin : new int[] {-6900, -3300, 300}) {
            SimulationBuilder piece =
                    base(4000, 0).start(START.plusSeconds(begin)).duration(3600).interval(30);
            pieces.add(Path.of(station(piece, folder.resolve("from" + begin))
                    .observationFiles()
                    .get(0)));
        }

        Solution solution = solve(recording(rover(), folder), BaseStation.open(pieces));

        BaseResult base = solution.base().orElseThrow();
        assertThat(solution.fixes())
                .hasSize(60)
                .allSatisfy(fix ->
                        assertThat(base.correction(fix).orElseThrow().age()).isLessThan(10.1));
        assertThat(solution.warnings()).noneMatch(warning -> warning.contains(".rnx"));
    }

    @Test
    void theHeadersPositionIsMovedByItsAntennaHeight() throws IOException {
        Path file = Path.of(station(base(4000, 0), folder).observationFiles().get(0));
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll(
                                ".*ANTENNA: DELTA H/E/N",
                                String.format(
                                        "%-60sANTENNA: DELTA H/E/N", "        1.5000        0.2000       -0.3000")));
        BaseStation base = BaseStation.open(List.of(file));

        BaseResult result = solve(recording(rover(), folder), base).base().orElseThrow();

        Enu offset = result.position()
                .relativeTo(base.receiver().approximatePosition().orElseThrow());
        assertThat(new double[] {offset.east(), offset.north(), offset.up()})
                .containsExactly(new double[] {0.2, -0.3, 1.5}, within(1e-4));
        assertThat(result.isPositionFromHeader()).isTrue();
    }

    @Test
    void aFarBaseIsDoubtedAndAnUnusableOneRefused() {
        Recording rover = recording(rover(), folder);

        assertThat(solve(rover, station(base(200e3, 0), folder)).warnings())
                .anyMatch(warning -> warning.contains("200 km away"));
        assertThatThrownBy(() -> solve(rover, station(base(4000, 0).start(START.plusSeconds(-86_400)), folder)))
                .hasMessageContainingAll("no epoch while the rover runs", "ends at 2024-04-08");
        assertThatThrownBy(() -> solve(rover, station(base(4000, 0).track(SimulatedTrack.DRIVE), folder)))
                .hasMessageContaining("must stand still");
        assertThatThrownBy(() -> solve(rover, station(base(4000, 0), folder).at(TRUTH)))
                .hasMessageContaining("from the base's own solution");
    }

    /** Moves each record's clock by up to 3 m, by another amount for each satellite and hour. */
    private static List<String> withClockSteps(List<String> lines) {
        return lines.stream()
                .map(line -> {
                    if (!line.matches("[GEC]\\d\\d 2024 .*")) {
                        return line;
                    }
                    double step = 1e-8 * Math.sin(line.substring(0, 23).hashCode());
                    double clock = Double.parseDouble(line.substring(23, 42).replace('D', 'E'));
                    return line.substring(0, 23)
                            + String.format(Locale.ROOT, "%19.12E", clock + step)
                            + line.substring(42);
                })
                .toList();
    }
}
