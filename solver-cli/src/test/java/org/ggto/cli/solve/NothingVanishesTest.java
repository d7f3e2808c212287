package org.ggto.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.cli.solve.EditedRecording.GALILEO_NS;
import static org.ggto.cli.solve.EditedRecording.lengthened;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.StreamSupport;
import org.ggto.RealData;
import org.ggto.calibration.Calibration;
import org.ggto.gnss.Constellation;
import org.ggto.simulation.OffsetCurve;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NothingVanishesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "E.., 0, Galileo is left out: 100 %",
        "E.., 2, Galileo loses ranges: 80 %",
        "[GE].., 0, no system can be used"
    })
    void negativeRangesAreNamedAsSuchAndTheDopplerIsNotBlamed(String satellites, int from, String outcome)
            throws IOException {
        SolveOutput run = new EditedRecording(folder, 10)
                .records(
                        satellites,
                        (epoch, record) -> epoch < from
                                ? record
                                : EditedRecording.lengthened(
                                        record, -2 * EditedRecording.value(record, EditedRecording.FIRST_CODE)))
                .solve();
        assertThat(run.run().err())
                .contains(outcome, "pseudoranges are negative")
                .doesNotContain("Doppler");
    }

    @ParameterizedTest
    @CsvSource({"-3, GnssLogger, true", "12, GnssLogger, false", "-3, Converter, false"})
    void aPhonesOffsetNearZeroMayHaveBeenAppliedAlready(double bias, String program, boolean warned)
            throws IOException {
        String end = " ".repeat(60) + "END OF HEADER";
        SolveOutput run = new EditedRecording(
                        folder,
                        10,
                        builder -> builder.receiverBias(Constellation.GALILEO, OffsetCurve.constant(bias * 1e-9)))
                .replaceInHeader(end, program + " ".repeat(60 - program.length()) + "COMMENT\n" + end)
                .solve();
        assertThat(run.run().succeeded().err().contains("near zero for Galileo"))
                .isEqualTo(warned);
    }

    @Test
    void aSystemWithoutAccuracyPredictionIsNamedWithThatCauseAndIsNotListed() throws IOException {
        EditedRecording recording =
                new EditedRecording(folder, 5).ephemerides('E', record -> EditedRecording.set(record, 6, 0, -1));
        SolveOutput run = recording.solve();
        assertThat(run.run().err()).contains("Galileo C1C+C7Q is in no fix", "no accuracy prediction");
        assertThat(run.summary().at("/signals/codes").has("E")).isFalse();
        recording.solve("--systems", "E").assertRefused("none of the 5 epochs has a fix", "no accuracy prediction");
    }

    @Test
    void aSystemThatLacksManyEphemeridesGetsAWarning() throws IOException {
        SolveOutput run = new EditedRecording(folder, 5)
                .ephemerides('E', record -> {
                    if (record.get(0).matches("E.[13579].*")) {
                        record.clear();
                    }
                })
                .solve();
        assertThat(run.run().succeeded().err()).contains("Galileo C1C+C7Q loses many ranges", "no valid ephemeris");
    }

    @ParameterizedTest
    @CsvSource({
        "--cn0-mask=59,are too weak; lower --cn0-mask",
        "--elevation-mask=80,lower --elevation-mask",
        "--from=2024-04-10,--from 2024-04-10T00:00:00 is after the recording",
        "--to=2024-04-08T11:30,--to 2024-04-08T11:30:00 is before the recording"
    })
    void aRefusalNamesTheSettingThatCausedIt(String flag, String cause) {
        new EditedRecording(folder, 5).solve(flag).assertRefused(cause);
    }

    @Test
    void aTimeOfDayIsNotReadAsAWeekIn1980() {
        assertThat(new EditedRecording(folder, 1).solve("--from", "11:30").run().err())
                .contains("without its date", "T11:30")
                .doesNotContain("1980");
    }

    @Test
    void anExcludedSatelliteIsInNoFixAndItsRowsSayWhy() throws IOException {
        SolveOutput run = new EditedRecording(folder, 5).solve("--exclude", "g4", "--residuals");
        assertThat(run.rows("residuals.csv"))
                .filteredOn(row -> row.get("satellite").equals("G04"))
                .hasSize(5)
                .allMatch(row -> row.get("reason").equals("excluded")
                        && row.get("signal").equals("C1C+C2W"));
    }

    @Test
    void wholeMillisecondsAreNamedAndEnterNoGradeOrCalibration() throws IOException {
        Path file = folder.resolve("receiver.csv");
        SolveOutput run = new EditedRecording(folder, 20)
                .records("E..", (epoch, record) -> lengthened(record, 5 * 299_792.458))
                .solve("--save-calibration", file);
        assertThat(run.run().err()).contains("Galileo C1C+C7Q pseudoranges are 5 ms too long", "Whole milliseconds");
        assertThat(run.figure("/systems/E/estimate/mean_ns")).isCloseTo(GALILEO_NS, within(2.0));
        assertThat(Calibration.read(file).biases().get(0).bias()).isCloseTo(12e-9, within(2e-9));
    }

    @ParameterizedTest
    @CsvSource({"E..,-6,1", "E..,-60,1", "E01|E07,-60,0"})
    void aStepIsReportedOnlyIfTheSatellitesShareIt(String satellites, double metres, int steps) throws IOException {
        SolveOutput run = new EditedRecording(folder, 120)
                .records(satellites, (epoch, record) -> epoch >= 70 ? lengthened(record, metres) : record)
                .solve("--signals", "single");
        assertThat(run.summary().at("/systems/E/grades/0/steps")).hasSize(steps);
        if (steps > 0) {
            assertThat(run.figure("/systems/E/grades/0/steps/0/size_ns")).isCloseTo(-metres / 0.299792458, within(2.0));
        }
    }

    /** Reflections move the single-epoch estimates of this drive by tens of nanoseconds, for a minute at a time. */
    @Test
    void reflectionsAtWhampoaAreNoSteps() throws IOException {
        SolveOutput run = SolveOutput.solve(
                folder,
                RealData.path("whampoa-2021/f9p.obs.gz"),
                RealData.path("whampoa-2021/hksc141g.21n"),
                RealData.path("whampoa-2021/hksc141g.21g"),
                RealData.path("whampoa-2021/hksc141g.21l"),
                RealData.path("whampoa-2021/hksc141g.21b"),
                "--estimator=ls");
        assertThat(run.summary().findValues("steps")).isNotEmpty().allMatch(JsonNode::isEmpty);
    }

    @Test
    void theScatterThatIsShownIsThatOfSingleEpochs() throws IOException {
        SolveOutput run = new EditedRecording(folder, 121, builder -> builder.noise(1)).solve();
        double[] alone = run.rows("offsets.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("unfiltered_ns")))
                .toArray();
        double scatter = new StandardDeviation(false).evaluate(alone);
        assertThat(run.figure("/systems/E/difference/unfiltered/deviation_ns")).isCloseTo(scatter, within(0.01));
        assertThat(run.figure("/systems/E/difference/deviation_ns")).isLessThan(scatter / 3);
        assertThat(run.run().out()).contains(String.format(Locale.ROOT, " %.2f ", scatter));
    }

    @Test
    void theSummaryGivesTheNoiseThatWasLearned() throws IOException {
        assertThat(learnedCodeSigma(2) / learnedCodeSigma(0.5)).isBetween(2.0, 6.0);
    }

    /** That of the class of GPS pseudoranges with the most measurements, for so many metres of simulated noise. */
    private double learnedCodeSigma(double metres) throws IOException {
        JsonNode signals = new EditedRecording(folder.resolve("noise" + metres), 200, builder -> builder.noise(metres))
                .solve("--signals", "single", "--no-smoothing")
                .summary()
                .at("/noise/signals");
        return StreamSupport.stream(signals.spliterator(), false)
                .filter(each -> each.get("system").asText().equals("G")
                        && each.get("measurement").asText().equals("pseudorange"))
                .max(Comparator.comparingLong(each -> each.get("count").asLong()))
                .orElseThrow()
                .get("sigma")
                .asDouble();
    }

    @Test
    void aShortRecordingSaysThatItGradesNothing() {
        assertThat(new EditedRecording(folder, 20).solve().run().out())
                .startsWith("This receiver sees Galileo time minus GPS time as +1")
                .contains("too short to grade")
                .doesNotContain("Grade of each source");
    }

    @ParameterizedTest
    @ValueSource(ints = {EditedRecording.FIRST_CODE, EditedRecording.SECOND_CODE})
    void aMillisecondOnOneFrequencyOfAPairIsNoOffset(int code) throws IOException {
        SolveOutput run = new EditedRecording(folder, 20)
                .records(
                        "E..",
                        (epoch, record) ->
                                EditedRecording.with(record, code, EditedRecording.value(record, code) + 299_792.458))
                .solve("--signals", "dual");

        assertThat(run.run().err()).containsOnlyOnce("Galileo C1C+C7Q are 1 ms apart");
        assertThat(run.figure("/systems/E/estimate/mean_ns")).isCloseTo(GALILEO_NS, within(2.0));
    }

    @Test
    void aJumpIsToldWithoutABroadcastValueAndWidensACalibrationAcrossIt() throws IOException {
        Path file = folder.resolve("receiver.csv");
        Path in = SolveOutput.simulate(
                folder.resolve("in"), "--systems GE --no-broadcast E --receiver-bias-ns E=100@30m");
        SolveOutput run =
                SolveOutput.solve(folder.resolve("out"), in, "--reference-ns", "E=3", "--save-calibration", file);

        assertThat(run.figure("/systems/E/estimate/steps/0/size_ns")).isCloseTo(100, within(5.0));
        assertThat(run.run().out()).contains("Galileo's offset steps by +", "add --from 2024-04-09T00:3");
        assertThat(Calibration.read(file).biases().get(0).sigma()).isCloseTo(50e-9, within(3e-9));
    }

    /** At 05:46:30 one of five BeiDou satellites sets, and the other four put the offset 4 ns higher for an hour. */
    @Test
    void aSatelliteThatSetsAtNya1IsNoStep() throws IOException {
        SolveOutput run = SolveOutput.solve(
                folder,
                RealData.path("nya1-2024-124/NYA100NOR_S_20241240000_01D_30S_MO.crx.gz"),
                RealData.path("nya1-2024-124/NYA100NOR_S_20241240000_01D_GN.rnx.gz"),
                RealData.path("nya1-2024-124/NYA100NOR_S_20241240000_01D_EN.rnx.gz"),
                RealData.path("nya1-2024-124/NYA100NOR_S_20241240000_01D_CN.rnx.gz"));
        assertThat(run.summary().findValues("steps")).hasSizeGreaterThan(1).allMatch(JsonNode::isEmpty);
    }
}
