package org.ggto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.Loss;
import org.ggto.fix.Residual;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.PeriodGrade;
import org.ggto.measurement.WeightModel;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.recording.Broadcasts;
import org.ggto.recording.Recording;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.TrueOffsets;
import org.ggto.result.ResultFiles;
import org.ggto.simulation.OffsetCurve;
import org.ggto.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/library.md, on the sample. Its README has the true values. */
class LibraryExamplesTest {
    private final List<Path> files = List.of(RealData.inProject("data/sample"));

    @Test
    void theDefaultsFindTheSamplesOffset() {
        Recording recording = Recording.open(files);
        Solution solution = Solver.builder().build().solve(recording);
        OffsetComparison galileo = solution.comparison(Constellation.GALILEO).orElseThrow();
        double seconds = galileo.meanEstimate().orElseThrow().value();

        assertThat(seconds).isCloseTo(5e-9, within(1e-9));
    }

    @Test
    void namedCodesAreTakenAndAnErrorNamesNoFlag() {
        Solver solver = Solver.builder()
                .codes(Map.of(Constellation.GPS, "C1C", Constellation.GALILEO, "C1C"))
                .exclude(Set.of(Satellite.of(Constellation.GPS, 4)))
                .cn0Mask(30)
                .build();

        Recording recording = Recording.open(files);
        assertThat(solver.solve(recording).signals().codes()).containsEntry(Constellation.GPS, "C1C");
        assertThatThrownBy(() -> solver.toBuilder().cn0Mask(60).build().solve(recording))
                .hasMessageContaining("lower the C/N0 mask")
                .hasMessageNotContaining("--");
    }

    @Test
    void theSamplesTableSolvesWithLabels(@TempDir Path folder) throws IOException {
        Path labels = folder.resolve("labels.csv");
        List<Residual> used = new ArrayList<>();
        Solver.builder().build().solve(Recording.open(files), used::add);
        Residual first = used.get(0);
        Files.writeString(
                labels,
                "gps_week,gps_seconds,satellite,nlos\n" + first.time().week() + ","
                        + first.time().secondsOfWeek() + "," + first.satellite() + ",1\n");

        Recording recording = Recording.open(files);
        Solver solver = Solver.builder().build();
        ResultFiles.writeMeasurements(recording, solver.solve(recording), Optional.empty(), folder);

        Recording table = Recording.open(List.of(folder.resolve("measurements.csv")));
        Solution solution = solver.solve(table.withLabels(labels));
        int matched = solution.labels().orElseThrow().matched();

        assertThat(matched).isEqualTo(1);
        assertThat(solution.comparison(Constellation.GALILEO)
                        .orElseThrow()
                        .meanEstimate()
                        .orElseThrow()
                        .value())
                .isCloseTo(5e-9, within(1e-9));
    }

    @Test
    void aCallersLossAndWeightsFindTheSamplesOffset(@TempDir Path folder) throws IOException {
        Loss welsch = residual -> Math.exp(-residual * residual / 4);
        WeightModel cosecant = (satellite, elevation, cn0) -> 0.6 / Math.sin(elevation);
        Solver solver = Solver.builder().loss(welsch).weights(cosecant).build();

        List<Residual> residuals = new ArrayList<>();
        Solution solution = solver.solve(Recording.open(files), residuals::add);
        OffsetComparison galileo = solution.comparison(Constellation.GALILEO).orElseThrow();
        ResultFiles.write(solution, folder);

        assertThat(galileo.meanEstimate().orElseThrow().value()).isCloseTo(5e-9, within(1e-9));
        assertThat(residuals).anyMatch(each -> each.weight() > 0 && each.weight() < 0.9);
        assertThat(folder.resolve("offsets.csv")).isNotEmptyFile();
    }

    @Test
    void theSamplesBroadcastJumpsByThreeNanosecondsAtNoon() {
        BroadcastOffsets offsets = Broadcasts.open(files).offsets();
        OffsetTimeline ggto = offsets.preferred(Constellation.GALILEO, Constellation.GPS, Optional.empty());
        Optional<BroadcastValue> value = ggto.at(GpsTime.parse("2024-04-09T12:30"));
        BroadcastGrades grades = BroadcastGrades.of(offsets);

        assertThat(value.orElseThrow().offset()).isCloseTo(6e-9, within(0.6e-9));
        assertThat(grades.uploads().stream().flatMap(history -> history.jumps().stream()))
                .anySatisfy(jump -> assertThat(jump.jump()).isCloseTo(3e-9, within(0.3e-9)));
    }

    @Test
    void aBroadcastThatIsTwoNanosecondsHighIsGradedSo(@TempDir Path folder) {
        Simulation.builder()
                .duration(7200)
                .interval(600)
                .systems(Constellation.GPS, Constellation.GALILEO)
                .broadcastError(Constellation.GALILEO, OffsetCurve.constant(2e-9))
                .references(true)
                .build()
                .write(folder);
        List<Path> files = List.of(folder);

        TrueOffsets truths = TrueOffsets.of(Broadcasts.open(files));
        TrueOffset galileo = truths.offset(Constellation.GALILEO).orElseThrow();
        PeriodGrade month = galileo.leadingSource().orElseThrow().monthly().get(0);
        Optional<Uncertain> trueMinusBroadcast = month.size().map(PeriodGrade.Size::mean);

        assertThat(trueMinusBroadcast.orElseThrow().value()).isCloseTo(-2e-9, within(0.6e-9));
    }

    @Test
    void theManualShowsTheseLines() throws IOException {
        String source = Files.readString(
                        RealData.inProject("solver-core/src/test/java/org/ggto/LibraryExamplesTest.java"))
                + Files.readString(RealData.inProject("solver-core/src/test/java/org/ggto/EngineExamplesTest.java"));
        String manual = Files.readString(RealData.inProject("docs/library.md"));
        List<String> shown = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(manual)
                .results()
                .flatMap(block -> block.group(1).lines())
                .map(String::strip)
                .toList();
        assertThat(shown)
                .isNotEmpty()
                .isSubsetOf(source.lines().map(String::strip).toList());
    }
}
