package org.ggto.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GPS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.comparison.OffsetSeries;
import org.ggto.comparison.Uncertain;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.GpsTime;
import org.ggto.measurement.Signals;
import org.ggto.recording.Recording;
import org.ggto.simulation.OffsetCurve;
import org.ggto.simulation.SimulatedTrack;
import org.ggto.simulation.Simulation;
import org.ggto.simulation.SimulationBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whether the stated uncertainties hold where the evidence is thin or contradicts itself. The simulator's GGTO is 3 ns. */
class UncertaintyTest {
    private static final GpsTime START = GpsTime.parse("2024-04-09T04:00");
    private static final double SIDE_PEAK = 150;

    @TempDir
    Path folder;

    private static SimulationBuilder usual() {
        return Simulation.builder()
                .systems(GPS, GALILEO)
                .frequencies(1)
                .gzip(false)
                .multipath(0.3, 60)
                .ephemerisError(0.4)
                .start(START);
    }

    private static Uncertain galileo(Solution solution) {
        return solution.comparison(GALILEO).orElseThrow().meanEstimate().orElseThrow();
    }

    /** Two independent means, weighted alike, have half the root of their summed variances. */
    @ParameterizedTest
    @EnumSource
    void aGapBetweenTwoRecordingsAddsNoKnowledge(Estimator estimator) {
        Solver solver = Solver.builder().estimator(estimator).build();
        List<Path> both = new ArrayList<>();
        double squares = 0;
        for (int hour : new int[] {2, 10}) {
            SimulationBuilder piece = usual().start(START.plusSeconds((hour - 4) * 3600.0))
                    .seed(hour)
                    .duration(300)
                    .interval(5);
            List<Path> files = piece.build().write(folder.resolve("at" + hour)).rinex();
            both.addAll(files);
            squares += Math.pow(galileo(solver.solve(Recording.open(files))).sigma(), 2);
        }

        assertThat(galileo(solver.solve(Recording.open(both))).sigma())
                .isBetween(0.8 * Math.sqrt(squares) / 2, Math.sqrt(squares));
    }

    @ParameterizedTest
    @CsvSource({
        "EKF,1,0,SEEDED",
        "EKF,2,0,ESTIMATE",
        "EKF,1,0,ESTIMATE",
        "EKF,2,100,SEEDED",
        "EKF,1,100,ESTIMATE",
        "SMOOTHER,2,0,ESTIMATE",
        "SMOOTHER,2,100,ESTIMATE",
        "LS,2,0,ESTIMATE"
    })
    void aSystemThatStartsOrReturnsOnSidePeaksIsNotBelieved(
            Estimator estimator, int faulty, int soundUntil, OffsetStrategy strategy) throws IOException {
        SimulatedRun run =
                SimulatedRun.of(usual().track(SimulatedTrack.DRIVE).interval(1).duration(600), folder);
        List<String> first = run.highest(GALILEO, faulty);
        run.edit((epoch, line) -> {
            boolean kept = first.contains(line.substring(0, 3));
            if (!line.startsWith("E") || epoch >= 450 || (kept && epoch < soundUntil)) {
                return line;
            }
            return kept && epoch >= 2 * soundUntil
                    ? SimulatedRun.withValue(line, 0, code -> code + SIDE_PEAK)
                    : line.substring(0, 3);
        });

        Solution solution = run.solve(Solver.builder().estimator(estimator).offsets(strategy));

        assertThat(solution.fixes().flatMap(fix -> fix.offsets().stream()).filter(OffsetEstimate::determined))
                .hasSizeGreaterThan(140)
                .allSatisfy(offset -> assertThat(offset.offset()).isCloseTo(3e-9, within(30e-9)));
    }

    @ParameterizedTest
    @CsvSource({"SMOOTHER,1,E,SINGLE", "EKF,1,G,SINGLE", "SMOOTHER,2,E,ALL"})
    void systemsUnderDifferentIonospheresGetAWideSigmaAndAWarning(
            Estimator estimator, int frequencies, String system, Signals signals) throws IOException {
        SimulatedRun run = SimulatedRun.of(usual().frequencies(frequencies), folder.resolve("usual"));
        Solver.Builder solver = Solver.builder().estimator(estimator).signals(signals);
        assertThat(run.solve(solver).warnings()).isEmpty();
        SimulatedRun stormy = SimulatedRun.of(usual().frequencies(frequencies).ionosphere(2), folder.resolve("stormy"));
        Map<String, String> delayed = new HashMap<>();
        stormy.edit((epoch, line) -> delayed.computeIfAbsent(epoch + line.substring(0, 3), key -> line));
        run.edit((epoch, line) -> line.startsWith(system) ? delayed.get(epoch + line.substring(0, 3)) : line);

        Solution solution = run.solve(solver);

        double error = Math.abs(galileo(solution).value() - 3e-9);
        assertThat(error).isGreaterThan(15e-9);
        assertThat(galileo(solution).sigma()).isBetween(error / 2, 2 * error);
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("the signals disagree"));
    }

    @ParameterizedTest
    @EnumSource(names = {"EKF", "SMOOTHER"})
    void theEllipseHoldsOnDrivesThatLoseGpsForAWhile(Estimator estimator) {
        long held = 0;
        long fixes = 0;
        for (int seed = 0; seed < 20; seed++) {
            GpsTime start = START.plusSeconds(seed * 31 * 3600.0);
            SimulationBuilder drive = usual().start(start)
                    .seed(seed)
                    .frequencies(1 + seed % 2)
                    .track(SimulatedTrack.DRIVE)
                    .interval(2)
                    .duration(600)
                    .gap(start.plusSeconds(150), 300, GPS);
            SimulatedRun run = SimulatedRun.of(drive, folder.resolve("drive" + seed));
            Solution solution = run.solve(Solver.builder().estimator(estimator));
            fixes += solution.fixCount();
            held += solution.fixes()
                    .filter(fix -> fix.covariance().ellipse95Holds(run.error(fix)))
                    .count();
        }
        assertThat((double) held / fixes).isGreaterThan(0.85);
    }

    /** The receiver's bias puts the seed 12 ns off, so any share of it that was left in would show. */
    @ParameterizedTest
    @EnumSource
    void aDeterminedOffsetIsTheSameWithASeedAsWithout(Estimator estimator) {
        SimulatedRun run = SimulatedRun.of(
                usual().receiverBias(GALILEO, OffsetCurve.constant(12e-9))
                        .interval(1)
                        .duration(30),
                folder);

        OffsetSeries seeded = run.solve(Solver.builder().estimator(estimator))
                .comparison(GALILEO)
                .orElseThrow()
                .series();
        OffsetSeries free = run.solve(Solver.builder().estimator(estimator).offsets(OffsetStrategy.ESTIMATE))
                .comparison(GALILEO)
                .orElseThrow()
                .series();

        assertThat(seeded.size()).isEqualTo(30);
        for (int epoch = 0; epoch < 30; epoch++) {
            assertThat(seeded.determined(epoch)).isTrue();
            assertThat(seeded.estimated(epoch)).isCloseTo(free.estimated(epoch), within(1e-12));
        }
    }

    /** No epoch has a fix of its own meanwhile, so the flight goes tens of kilometres from the last one. */
    @Test
    void theFilterLinearizesAgainWhereItsOwnEstimateHasGone() throws IOException {
        SimulatedRun run = SimulatedRun.of(
                usual().multipath(0, 60)
                        .ephemerisError(0)
                        .track(SimulatedTrack.FLIGHT)
                        .interval(1)
                        .duration(500),
                folder);
        List<String> kept = run.highest(GPS, 3);
        kept.addAll(run.highest(GALILEO, 1));
        run.edit((epoch, line) -> epoch < 60 || kept.contains(line.substring(0, 3)) ? line : line.substring(0, 3));

        Solution solution = run.solve(Solver.builder()
                .estimator(Estimator.EKF)
                .motion(Motion.AIRCRAFT)
                .offsets(OffsetStrategy.ESTIMATE));

        assertThat(solution.fixCount()).isEqualTo(500);
        assertThat(run.horizontal(solution).getMax()).isLessThan(5);
    }
}
