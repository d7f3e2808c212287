package org.ggto.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grades of made-up days, whose series are stated here in nanoseconds by epoch. */
class SourceGradeTest {
    private static final int EPOCHS = 2880;
    private static final int NOON = EPOCHS / 2;
    private static final GpsTime MIDNIGHT = GpsTime.ofWeek(2300, 86_400);

    @Test
    void theDifferenceIsEstimatedMinusBroadcast() {
        SourceGrade grade = grade(at -> at % 4 == 0 ? 9 : 5, at -> 2);
        assertThat(grade.difference().mean()).isCloseTo(4e-9, within(1e-15));
        assertThat(grade.difference().deviation()).isCloseTo(Math.sqrt(3) * 1e-9, within(1e-15));
        assertThat(grade.difference().rms()).isCloseTo(Math.sqrt(19) * 1e-9, within(1e-15));
        assertThat(grade.withinLimit()).isEqualTo(0.75);
        assertThat(grade.hourly()).hasSize(24).allMatch(hour -> hour.epochs() == 120);
        assertThat(grade.daily()).extracting(PeriodMean::start).containsExactly(MIDNIGHT);
    }

    @Test
    void theNinetyFifthPercentileIsOfTheMagnitude() {
        double[] values = IntStream.rangeClosed(1, 100)
                .mapToDouble(at -> at % 3 == 0 ? at : -at)
                .toArray();
        assertThat(SampleStatistics.of(values).percentile95()).isEqualTo(95);
        assertThat(SampleStatistics.of(values).maximum()).isEqualTo(100);
    }

    @Test
    void anEstimateThatTheSeedProducedIsNeverCompared() {
        OffsetComparison comparison = compare(at -> at < 1000 ? 2 : 10, at -> 2, at -> at >= 1000);
        assertThat(comparison.grade().orElseThrow().difference().mean()).isCloseTo(8e-9, within(1e-15));
        assertThat(comparison.series().difference(999)).isEmpty();
        assertThat(compare(at -> 2, at -> 2, at -> false).grades()).isEmpty();
    }

    @Test
    void aJumpOfTheBroadcastIsAStepOfTheOppositeSign() {
        double[] noise = noise(1, 0.98);
        List<OffsetStep> steps =
                grade(at -> 12 + noise[at], at -> at < NOON ? 1 : 4).steps();
        assertThat(steps).hasSize(1);
        assertThat(steps.get(0).time()).isEqualTo(time(NOON));
        assertThat(steps.get(0).size().value()).isCloseTo(-3e-9, within(1e-12));
        assertThat(steps.get(0).cause()).isEqualTo(OffsetStep.Cause.BROADCAST);
    }

    @Test
    void aJumpOfTheEstimateIsFoundToAFewMinutesAndIsNoDrift() {
        for (int seed = 0; seed < 10; seed++) {
            double[] noise = noise(seed, 0);
            SourceGrade grade = grade(at -> (at < NOON ? 0 : 3) + noise[at], at -> 1);
            assertThat(grade.steps()).hasSize(1);
            OffsetStep step = grade.steps().get(0);
            assertThat(step.time().secondsSince(time(NOON))).isCloseTo(0, within(300.0));
            assertThat(step.size().value()).isCloseTo(3e-9, within(0.3e-9));
            assertThat(grade.drift().orElseThrow().value() * 86_400).isCloseTo(0, within(0.6e-9));
        }
    }

    @Test
    void aJumpThatTheBroadcastFollowsIsNoStep() {
        double[] noise = noise(3, 0);
        assertThat(grade(at -> (at < NOON ? 0 : 8) + noise[at], at -> at < NOON ? 0 : 8)
                        .steps())
                .isEmpty();
    }

    @Test
    void neitherADriftNorAnOutlierIsAStep() {
        double[] noise = noise(4, 0);
        SourceGrade grade = grade(at -> 40.0 * at / EPOCHS + noise[at] + (at == 700 ? 900 : 0), at -> 0);
        assertThat(grade.steps()).isEmpty();
        assertThat(grade.drift().orElseThrow().value() * 86_400).isCloseTo(40e-9, within(0.3e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 9, 11, 70})
    void aFewEpochsGiveFiniteFigures(int count) {
        double[] noise = noise(5, 0);
        SourceGrade grade = compare(at -> noise[at], at -> at < 2 ? 0 : 4, at -> at < count)
                .grade()
                .orElseThrow();
        assertThat(grade.difference().count()).isEqualTo(count);
        assertThat(grade.toString()).doesNotContain("NaN", "Infinity");
    }

    /** First-order Gauss-Markov noise of 1 ns. */
    private static double[] noise(long seed, double correlation) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] noise = new double[EPOCHS];
        noise[0] = random.nextGaussian();
        for (int at = 1; at < EPOCHS; at++) {
            noise[at] = correlation * noise[at - 1] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return noise;
    }

    private static GpsTime time(int epoch) {
        return MIDNIGHT.plusSeconds(30.0 * epoch - 0.0004);
    }

    private static SourceGrade grade(IntToDoubleFunction estimated, IntToDoubleFunction broadcast) {
        return compare(estimated, broadcast, at -> true).grade().orElseThrow();
    }

    private static OffsetComparison compare(
            IntToDoubleFunction estimated, IntToDoubleFunction broadcast, IntPredicate determined) {
        OffsetTimeline timeline = new OffsetTimeline() {
            @Override
            public String source() {
                return "made-up";
            }

            @Override
            public Optional<BroadcastValue> at(GpsTime time) {
                int epoch = (int) Math.round(time.secondsSince(MIDNIGHT) / 30);
                return Optional.of(new BroadcastValue(broadcast.applyAsDouble(epoch) / 1e9, 2e-9, source()));
            }
        };
        ComparisonBuilder builder = new ComparisonBuilder(timeline, Optional.empty(), (from, to) -> 0.1e-9, EPOCHS);
        for (int at = 0; at < EPOCHS; at++) {
            double offset = estimated.applyAsDouble(at) / 1e9;
            builder.add(
                    time(at),
                    new OffsetEstimate(
                            Constellation.GALILEO, offset, 1e-9, 7, determined.test(at), OptionalDouble.of(offset)));
        }
        return builder.build(Constellation.GALILEO, Constellation.GPS, List.of(timeline), 5e-9);
    }
}
