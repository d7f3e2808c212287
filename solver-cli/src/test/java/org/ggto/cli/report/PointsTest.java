package org.ggto.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    private static List<Double> ys(Points points) {
        return IntStream.range(0, points.size()).mapToObj(points::y).toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aThinnedDayKeepsItsEndsItsSpikesAndItsGap(boolean asItGrows) {
        Random random = new Random(1);
        Points day = asItGrows ? Points.thinning(2.5) : new Points(2.5);
        Map<Integer, Double> spikes = Map.of(17, 50.0, 18, -40.0, 43_211, 9.0, 86_398, -9.0);
        for (int second = 0; second < 86_400; second++) {
            if (second < 60_000 || second > 60_003) {
                day.add(second, spikes.getOrDefault(second, random.nextDouble()));
            }
        }
        assertThat(day.size() < 20_000).isEqualTo(asItGrows);
        Points thinned = day.thinned();
        assertThat(thinned.size()).isLessThan(6500);
        assertThat(ys(thinned)).containsAll(spikes.values()).containsOnlyOnce(Double.NaN);
        assertThat(thinned.x(ys(thinned).indexOf(9.0))).isEqualTo(43_211);
        assertThat(IntStream.range(0, thinned.size()).mapToObj(thinned::x).toList())
                .isSorted()
                .startsWith(0.0)
                .endsWith(86_399.0);
    }

    @Test
    void theSeriesOfFiveSystemsAtOneHertzForADayLeaveAMegabyteOfFiveForTheResiduals() {
        Random random = new Random(4);
        Page page = new Page("A day", "of white noise, which thins worst");
        // Four offsets, each with an estimate, a difference and six sources; errors, counts, DOP and the track.
        for (int series = 0; series < 4 * 8 + 13; series++) {
            Points points = new Points();
            for (int second = 0; second < 86_400; second++) {
                double margin = series < 4 ? 5 + random.nextDouble() : Double.NaN;
                points.add(1.6e9 + second, 20 * random.nextDouble(), margin, Double.NaN);
            }
            page.plots(Plot.overTime("Noise", Axis.nanoseconds("Offset")).add("Noise", Pen.other(0), points));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        page.write(name -> file);
        assertThat(file.size()).isBetween(1_000_000, 4_000_000);
    }

    @Test
    void aDayOfDotsKeepsItsScatterAndItsSpike() {
        Random random = new Random(3);
        Points day = new Points();
        for (int second = 0; second < 86_400; second++) {
            day.add(second, second == 4321 ? 50 : random.nextGaussian());
        }
        List<Double> drawn = ys(Plot.overTime("Dots", Axis.nanoseconds("Offset"))
                .add("Dots", Pen.other(0).with(Pen.Mark.DOTS, 1), day)
                .series
                .get(0)
                .points());
        assertThat(drawn).hasSizeLessThan(6000).contains(50.0);
        assertThat((double) drawn.stream().filter(value -> Math.abs(value) < 1).count() / drawn.size())
                .isCloseTo(0.683, within(0.04));
    }

    @Test
    void aHistogramHoldsEveryValueInBinsOfARoundWidth() {
        Points bars = Distributions.histogram(new double[] {-0.5, 0.1, 0.2, 2.9});
        assertThat(ys(bars)).containsExactly(0.0, 1.0, 2.0, 0.0, 1.0, 0.0);
        assertThat(List.of(bars.x(1), bars.x(5))).containsExactly(-1.0, 3.0);
    }

    @Test
    void equalValuesMakeOneBar() {
        assertThat(ys(Distributions.histogram(new double[] {1470, 1470}))).containsExactly(0.0, 2.0, 0.0);
    }

    @Test
    void aFarOutlierIsNoPartOfTheBulkButATailIs() {
        double[] values = IntStream.range(0, 1000).asDoubleStream().toArray();
        values[0] = -500;
        values[999] = 1e6;
        assertThat(Distributions.bulk(values)).hasSize(999).startsWith(-500).endsWith(998);
    }

    @Test
    void aCumulativeDistributionOfUniformValuesIsAStraightLineToTheLargest() {
        Points curve = Distributions.cumulative(
                IntStream.rangeClosed(1, 10_000).asDoubleStream().toArray());
        for (int at = 1; at < curve.size(); at++) {
            assertThat(curve.y(at)).isEqualTo(curve.x(at) / 100);
        }
        assertThat(curve.x(curve.size() - 1)).isEqualTo(10_000);
    }

    @Test
    void aStreamOfResidualsIsSampledEvenlyAndKeepsItsExtremes() {
        Scatter scatter = new Scatter(2000);
        Random random = new Random(2);
        for (int at = 0; at < 200_000; at++) {
            scatter.add(at, 30, Double.NaN, at == 5 ? 30 : at == 123_456 ? -20 : random.nextGaussian());
        }
        List<Scatter.Dot> kept = scatter.kept();
        assertThat(kept).hasSizeBetween(900, 2002);
        assertThat(kept).extracting(Scatter.Dot::residual).contains(30.0, -20.0);
        long earlyOfOneSatellite = kept.stream()
                .filter(each -> each.satellite() < 100_000 && each.satellite() % 8 == 2)
                .count();
        assertThat((double) earlyOfOneSatellite / kept.size()).isCloseTo(1.0 / 16, within(0.02));
    }
}
