package org.ggto.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ggto.Solver;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.Estimator;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.recording.Recording;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Sixty runs, each with its own noise and sky. Every bound is three standard errors of sixty independent trials: the
 * three systems of one run share GPS's errors, so they count as one.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OffsetRecoveryTest {
    private static final int SEEDS = 60;
    private static final double NOISE = 0.6;

    /** Offset plus receiver bias. The seed knows nothing of the bias, so a prior that pulls would show. */
    private static final Map<Constellation, Double> EXPECTED =
            Map.of(Constellation.GALILEO, 15e-9, Constellation.BEIDOU, -30e-9, Constellation.GLONASS, 7e-9);

    private record Outcome(Constellation system, double error, double sigma) {}

    private final List<Recording> white = new ArrayList<>();
    private final List<Recording> lasting = new ArrayList<>();

    @BeforeAll
    void simulate(@TempDir Path folder) {
        Random ionospheres = new Random(1);
        for (int seed = 0; seed < SEEDS; seed++) {
            SimulationBuilder builder = Simulation.builder()
                    .seed(seed)
                    .start(GpsTime.parse("2024-04-09T00:10").plusSeconds(seed * 97 * 3600.0))
                    .duration(900)
                    .frequencies(1)
                    .receiverBias(Constellation.GALILEO, OffsetCurve.constant(12e-9))
                    .receiverBias(Constellation.BEIDOU, OffsetCurve.constant(-20e-9))
                    .receiverBias(Constellation.GLONASS, OffsetCurve.constant(25e-9));
            // The sigmas allow for a broadcast ionosphere that is 40 % wrong, so the runs must have such errors.
            builder.ionosphere(Math.max(0.1, 1 + 0.4 * ionospheres.nextGaussian()));
            white.add(Recording.open(builder.noise(NOISE)
                    .build()
                    .write(folder.resolve("white" + seed))
                    .rinex()));
            builder.noise(0.3).multipath(0.3, 60).ephemerisError(0.4);
            lasting.add(Recording.open(
                    builder.build().write(folder.resolve("lasting" + seed)).rinex()));
        }
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void withKnownWhiteNoiseAnEpochsSigmaHoldsTheOffsetAsOftenAsItShould(Estimator estimator) {
        Solver solver = Solver.builder()
                .estimator(estimator)
                .smoothing(false)
                .weights((satellite, elevation, cn0) -> NOISE * Math.pow(10, (45 - cn0) / 20))
                .build();
        assertHonest(
                estimator + ", white noise, last epoch",
                comparisons(solver, white).stream()
                        .map(OffsetRecoveryTest::lastEpoch)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void withMultipathAndOrbitErrorsTheDefaultSigmasHoldTheOffsetAsOftenAsTheyShould(Estimator estimator) {
        List<OffsetComparison> comparisons =
                comparisons(Solver.builder().estimator(estimator).build(), lasting);
        assertHonest(
                estimator + ", defaults, mean",
                comparisons.stream().map(OffsetRecoveryTest::mean).toList());
        assertHonest(
                estimator + ", defaults, last epoch",
                comparisons.stream().map(OffsetRecoveryTest::lastEpoch).toList());
    }

    private static List<OffsetComparison> comparisons(Solver solver, List<Recording> recordings) {
        return recordings.stream()
                .flatMap(recording -> solver.solve(recording).comparisons().stream())
                .toList();
    }

    private static Outcome lastEpoch(OffsetComparison comparison) {
        OffsetSeries series = comparison.series();
        int last = series.size() - 1;
        return new Outcome(
                comparison.system(), series.estimated(last) - EXPECTED.get(comparison.system()), series.sigma(last));
    }

    private static Outcome mean(OffsetComparison comparison) {
        Uncertain mean = comparison.meanEstimate().orElseThrow();
        return new Outcome(comparison.system(), mean.value() - EXPECTED.get(comparison.system()), mean.sigma());
    }

    private static void assertHonest(String what, List<Outcome> outcomes) {
        assertThat(outcomes).hasSize(SEEDS * EXPECTED.size());
        for (Constellation system : EXPECTED.keySet()) {
            DescriptiveStatistics errors = new DescriptiveStatistics(outcomes.stream()
                    .filter(each -> each.system() == system)
                    .mapToDouble(each -> each.error() * 1e9)
                    .toArray());
            assertThat(errors.getMean())
                    .as("bias of %s in ns", system)
                    .isCloseTo(0, within(3 * errors.getStandardDeviation() / Math.sqrt(SEEDS)));
        }
        assertShare(what, outcomes, 1, 0.6827);
        assertShare(what, outcomes, 2, 0.9545);
    }

    private static void assertShare(String what, List<Outcome> outcomes, int sigmas, double normal) {
        double inside = (double) outcomes.stream()
                .filter(each -> Math.abs(each.error()) < sigmas * each.sigma())
                .count();
        System.out.println(what + ": " + Math.round(100 * inside / outcomes.size()) + " % within " + sigmas + " sigma");
        assertThat(inside / outcomes.size())
                .as("share within %d sigma", sigmas)
                .isCloseTo(normal, within(3 * Math.sqrt(normal * (1 - normal) / SEEDS)));
    }
}
