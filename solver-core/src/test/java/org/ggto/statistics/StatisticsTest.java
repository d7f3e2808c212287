package org.ggto.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.ggto.gnss.GpsTime;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile.EstimationType;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void medianPercentileAndDeviationAreThoseOfHipparchus() {
        Random random = new Random(1);
        for (int count = 1; count <= 120; count++) {
            // Rounding makes ties, on which a selection can go wrong.
            double[] values = random.doubles(count, -9, 5)
                    .map(value -> Math.rint(4 * value) / 4)
                    .toArray();
            double[] before = values.clone();
            var nearestRank =
                    new org.hipparchus.stat.descriptive.rank.Percentile().withEstimationType(EstimationType.R_1);

            assertThat(Median.of(values))
                    .isCloseTo(new org.hipparchus.stat.descriptive.rank.Median().evaluate(values), within(0.0));
            assertThat(Percentile.of(values, 25)).isCloseTo(nearestRank.evaluate(values, 25), within(0.0));
            assertThat(Percentile.ofMagnitudes(values, 95))
                    .isEqualTo(nearestRank.evaluate(
                            Arrays.stream(values).map(Math::abs).toArray(), 95));
            assertThat(Deviation.of(values)).isCloseTo(Math.sqrt(StatUtils.populationVariance(values)), within(1e-12));
            assertThat(values).isEqualTo(before);
        }
    }

    @Test
    void aMedianGrowsPastItsCapacityAndLeavesOutNaN() {
        Median median = new Median(2);
        for (double value : new double[] {8, Double.NaN, 1, 4, 2}) {
            median.add(value);
        }

        assertThat(new double[] {median.lower(), median.middle(), median.upper()})
                .containsExactly(2, 3, 4);
    }

    @Test
    void theRobustDeviationOfNormalNoiseIsItsSigmaDespiteOutliers() {
        Random random = new Random(2);
        double[] values = new double[20_000];
        Arrays.setAll(values, at -> at % 201 == 0 ? 1e6 : 7 + 3 * random.nextGaussian());

        assertThat(Deviation.robust(values, values.length, 7)).isCloseTo(3, within(0.1));
        assertThat(Deviation.robustOfSample(values, 7)).isCloseTo(3, within(0.5));
    }

    @Test
    void anEpochOnTheHourCountsTowardsItThoughItsClockRanEarly() {
        GpsTime noon = GpsTime.ofCalendar(LocalDateTime.of(2024, 4, 9, 12, 0));

        assertThat(Periods.startOfHour(Periods.hourOf(noon.plusSeconds(-0.001))))
                .isEqualTo(noon);
        // The epoch before it at 20 Hz.
        assertThat(Periods.startOfHour(Periods.hourOf(noon.plusSeconds(-0.05)))).isEqualTo(noon.plusSeconds(-3600));
    }

    @Test
    void timesAreSplitByTheHourThatTheyCountTowards() {
        long[] times = LongStream.of(0, 3_599_950, 3_599_999, 3_630_000, 18_000_000)
                .map(millis -> millis * 1_000_000)
                .toArray();

        assertThat(Periods.split(times, NANOS_PER_HOUR)).containsExactly(new Run(0, 2), new Run(2, 4), new Run(4, 5));
        assertThat(Periods.split(new long[0], NANOS_PER_HOUR)).isEmpty();
    }
}
