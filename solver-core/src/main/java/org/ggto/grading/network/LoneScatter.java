package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.HOURS_PER_DAY;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;
import org.ggto.statistics.Missing;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * What a station's hours scatter by, judged from them alone. The true offset drifts, but hardly bends within a day, so
 * the scatter is taken about a straight line for each day.
 */
final class LoneScatter {
    private static final int FEWEST_DEGREES_OF_FREEDOM = 4;

    private LoneScatter() {}

    /** Seconds; empty where the hours are too few to tell. */
    static OptionalDouble of(SeriesBuffer samples) {
        double squares = 0;
        int freedom = 0;
        for (int from = 0, to = 1; to <= samples.size; to++) {
            if (to == samples.size || samples.hour[to] - samples.hour[from] >= HOURS_PER_DAY) {
                SimpleRegression line = withoutOutliers(samples, from, to);
                squares += line.getN() > 2 ? line.getSumSquaredErrors() : 0;
                freedom += Math.max(0, (int) line.getN() - 2);
                from = to;
            }
        }
        return Missing.unless(freedom >= FEWEST_DEGREES_OF_FREEDOM, Math.sqrt(squares / freedom));
    }

    private static SimpleRegression withoutOutliers(SeriesBuffer samples, int from, int to) {
        double[] offsets = Arrays.copyOfRange(samples.offset, from, to);
        double median = Median.of(offsets);
        double limit = Weighting.OUTLIER * Deviation.robust(offsets, offsets.length, median);
        SimpleRegression line = new SimpleRegression();
        for (int i = from; i < to; i++) {
            if (Math.abs(samples.offset[i] - median) <= limit) {
                line.addData(samples.hour[i] - samples.hour[from], samples.offset[i] - median);
            }
        }
        return line;
    }
}
