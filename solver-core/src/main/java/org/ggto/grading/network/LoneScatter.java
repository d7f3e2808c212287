package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.HOURS_PER_DAY;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * What a station's hours scatter by, judged from them alone. The true offset drifts, but hardly bends within a day, so
 * the scatter is taken about a straight line for each day.
 */
final class LoneScatter {
    private static final int FEWEST_DEGREES_OF_FREEDOM = 4;

    private double squares;
    private int degreesOfFreedom;

    private LoneScatter() {}

    /** Seconds; empty where the hours are too few to tell. */
    static OptionalDouble of(SeriesBuffer samples) {
        LoneScatter scatter = new LoneScatter();
        int from = 0;
        for (int to = 1; to <= samples.size; to++) {
            if (to == samples.size || samples.hour[to] - samples.hour[from] >= HOURS_PER_DAY) {
                scatter.addDay(samples, from, to);
                from = to;
            }
        }
        return scatter.degreesOfFreedom < FEWEST_DEGREES_OF_FREEDOM
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(scatter.squares / scatter.degreesOfFreedom));
    }

    private void addDay(SeriesBuffer samples, int from, int to) {
        double[] offsets = Arrays.copyOfRange(samples.offset, from, to);
        double median = Median.of(offsets);
        double limit = Weighting.OUTLIER * Deviation.robust(offsets, offsets.length, median);
        SimpleRegression line = new SimpleRegression();
        for (int i = from; i < to; i++) {
            if (Math.abs(samples.offset[i] - median) <= limit) {
                line.addData(samples.hour[i] - samples.hour[from], samples.offset[i] - median);
            }
        }
        if (line.getN() > 2) {
            squares += line.getSumSquaredErrors();
            degreesOfFreedom += (int) line.getN() - 2;
        }
    }
}
