package org.ggto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.ggto.comparison.OffsetComparison;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.Loss;
import org.ggto.fix.Fix;
import org.ggto.fix.Residual;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.Signals;
import org.ggto.measurement.WeightModel;
import org.ggto.recording.Recording;
import org.ggto.result.ResultFiles;
import org.ggto.simulation.Simulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    @TempDir
    static Path folder;

    private static Recording recording;

    @BeforeAll
    static void simulate() throws IOException {
        recording = Recording.open(
                Simulation.builder().duration(600).build().write(folder).rinex());
    }

    /** The example of a caller's own loss and weight model. */
    @ParameterizedTest
    @EnumSource(Estimator.class)
    void aCallersLossAndWeightModelGiveEachRangeItsWeightAndSigma(Estimator estimator) {
        Loss welsch = residual -> Math.exp(-residual * residual / 4);
        WeightModel cosecant = (satellite, elevation, cn0) -> 0.6 / Math.sin(elevation);
        List<Residual> residuals = new ArrayList<>();

        Solution solution = Solver.builder()
                .estimator(estimator)
                .signals(Signals.SINGLE)
                .smoothing(false)
                .loss(welsch)
                .weights(cosecant)
                .build()
                .solve(recording, residuals::add);

        assertThat(solution.settings()).containsEntry("loss", "custom").containsEntry("weights", "custom");
        assertThat(residuals)
                .filteredOn(each -> each.kind() == Residual.Kind.PSEUDORANGE
                        && !each.verdict().rejected())
                .hasSizeGreaterThan(300)
                .anyMatch(range -> range.weight() < 0.8)
                .allSatisfy(range -> {
                    double sigma = range.sigma().orElseThrow();
                    assertThat(sigma).isCloseTo(0.6 / Math.sin(range.elevation().orElseThrow()), within(0.01));
                    assertThat(range.weight())
                            .isCloseTo(welsch.weight(range.residual().orElseThrow() / sigma), within(0.1));
                });
    }

    @Test
    void threadsThatShareASolverAndARecordingGetTheSameFixes() {
        Solver solver = Solver.builder().build();
        List<Fix> alone = solver.solve(recording).fixes().toList();
        List<CompletableFuture<Solution>> runs = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> solver.solve(recording), task -> new Thread(task).start()))
                .limit(4)
                .toList();
        assertThat(alone).hasSize(20);
        runs.forEach(run -> assertThat(run.join().fixes()).containsExactlyElementsOf(alone));
    }

    @Test
    void settingsTellSkyMasksApartAndSurviveACopy() {
        Solver low = Solver.builder().skyMask(azimuth -> 0.3).limit(2e-9).build();
        assertThat(low.toBuilder().build().settings()).isEqualTo(low.settings());
        assertThat(low.toBuilder().skyMask(azimuth -> 0.3).build().settings()).isEqualTo(low.settings());
        assertThat(low.toBuilder().skyMask(azimuth -> 0.4).build().settings()).isNotEqualTo(low.settings());
    }

    @Test
    void aSolutionWithoutGpsRefersToGalileo() throws IOException {
        Solution solution = Solver.builder()
                .systems(Set.of(Constellation.GALILEO, Constellation.BEIDOU))
                .build()
                .solve(recording);
        OffsetComparison beidou = solution.comparison(Constellation.BEIDOU).orElseThrow();
        assertThat(beidou.reference()).isEqualTo(Constellation.GALILEO);
        // The simulator puts BeiDou at −10 ns and Galileo at +3 ns from GPS.
        assertThat(beidou.grade().orElseThrow().estimated())
                .isCloseTo(-13e-9, within(3 * beidou.grade().orElseThrow().meanSigma()));
        assertThat(beidou.grade().orElseThrow().broadcast()).isCloseTo(-13e-9, within(0.1e-9));

        ResultFiles.write(solution, folder.resolve("out"));
        assertThat(folder.resolve("out/summary.json")).content().contains("\"reference\": \"E\"");
    }
}
