package org.ggto.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.estimation.track.TrackStorage;
import org.ggto.fix.Residual;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Constellation;
import org.ggto.recording.Recording;
import org.ggto.simulation.SimulatedTrack;
import org.ggto.simulation.Simulation;
import org.ggto.sky.Street;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulated drive at 5 Hz down a street whose walls block and reflect. */
class StreetTest {
    @TempDir
    static Path folder;

    private static SimulatedRun run;

    @BeforeAll
    static void drive() {
        run = SimulatedRun.of(
                Simulation.builder()
                        .systems(Constellation.GPS, Constellation.GLONASS, Constellation.GALILEO)
                        .frequencies(1)
                        .track(SimulatedTrack.DRIVE)
                        .street(new Street(30, 30, Math.toRadians(20)))
                        .interval(0.2)
                        .duration(240),
                folder);
    }

    @Test
    void theDefaultsBeatPlainLeastSquaresAmongReflections() {
        Solution adaptive = run.solve(Solver.builder());
        Solution squared =
                run.solve(Solver.builder().loss(StandardLoss.SQUARED).weights((satellite, elevation, cn0) -> 3));
        assertThat(adaptive.fixCount()).isEqualTo(1200);
        assertThat(run.horizontal(adaptive).getAverage())
                .isLessThan(0.7 * run.horizontal(squared).getAverage());
    }

    @Test
    void theSmootherKeepsToTheLaneAndItsEllipseHoldsTheTruth() {
        Solution solution = run.solve(Solver.builder());
        assertThat(run.horizontal(solution).getAverage()).isLessThan(2.4);
        assertThat(solution.fixes().filter(fix -> fix.covariance().ellipse95Holds(run.error(fix))))
                .hasSizeGreaterThan(960);
    }

    @Test
    void aTrackThatGoesToAFileIsSolvedAsOneOnTheHeap() {
        Solution spilled = TrackStorage.withHeapLeft(500_000, () -> run.solve(Solver.builder()));

        assertThat(spilled.epochs()).isEqualTo(run.solve(Solver.builder()).epochs());
    }

    @Test
    void mostOfWhatIsSetAsideArrivedLate() {
        List<Double> setAside = new ArrayList<>();
        Solver.builder().build().solve(Recording.open(run.files().rinex()), residual -> {
            if (residual.kind() == Residual.Kind.PSEUDORANGE && residual.verdict() == Verdict.DOWN_WEIGHTED) {
                setAside.add(residual.residual().orElseThrow());
            }
        });
        assertThat(setAside).hasSizeGreaterThan(500);
        assertThat(setAside.stream().filter(residual -> residual > 0).count())
                .isGreaterThan(setAside.size() * 60 / 100);
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARED,9,1",
        "HUBER,-2.69,0.5",
        "CAUCHY,-3,0.1",
        "ONE_SIDED,3,0.1",
        "ONE_SIDED,-4,0.5",
        "AUTO,3,1",
        "AUTO,6,0.0625"
    })
    void eachLossHasItsClosedForm(StandardLoss loss, double residual, double weight) {
        assertThat(loss.weight(residual)).isCloseTo(weight, within(1e-12));
    }
}
