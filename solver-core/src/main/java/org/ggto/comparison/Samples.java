package org.ggto.comparison;

import java.util.Arrays;
import java.util.List;
import org.ggto.statistics.Line;
import org.ggto.statistics.Median;

/** A time series in flat arrays, in time order, which nothing changes. Times are {@link GpsTime#nanoseconds()}. */
final class Samples {
    final long[] times;
    final double[] values;

    Samples(long[] times, double[] values) {
        this.times = times;
        this.values = values;
    }

    /** Those of the values that are not NaN. Where that is all of them, the arrays are shared. */
    static Samples present(long[] times, double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        if (count == times.length) {
            return new Samples(times, values);
        }
        Samples kept = new Samples(new long[count], new double[count]);
        for (int at = 0, next = 0; at < values.length; at++) {
            if (!Double.isNaN(values[at])) {
                kept.times[next] = times[at];
                kept.values[next++] = values[at];
            }
        }
        return kept;
    }

    int size() {
        return times.length;
    }

    /** Seconds from the first sample to another. */
    double seconds(int index) {
        return (times[index] - times[0]) / 1e9;
    }

    /** The seconds that the samples stand for: from the first to an interval after the last. */
    double span() {
        return size() < 2 ? 0 : Math.rint(seconds(size() - 1) + interval());
    }

    /** The first sample at or after a time; the size if there is none. */
    int indexAt(long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /** The usual seconds between samples, to the millisecond. Needs two samples. */
    double interval() {
        double[] gaps = new double[size() - 1];
        for (int at = 0; at < gaps.length; at++) {
            gaps[at] = (times[at + 1] - times[at]) / 1e6;
        }
        return Math.max(1, Math.rint(Median.ofSample(gaps))) / 1e3;
    }

    /** The series as it would be without these steps. */
    Samples without(List<OffsetStep> steps) {
        if (steps.isEmpty()) {
            return this;
        }
        double[] level = values.clone();
        double total = 0;
        int next = 0;
        for (int at = 0; at < level.length; at++) {
            while (next < steps.size() && steps.get(next).time().nanoseconds() <= times[at]) {
                total += steps.get(next++).size().value();
            }
            level[at] -= total;
        }
        return new Samples(times, level);
    }

    /** Against the seconds since the first sample. */
    Line line() {
        double[] seconds = new double[size()];
        for (int at = 0; at < seconds.length; at++) {
            seconds[at] = seconds(at);
        }
        return Line.through(seconds, values);
    }
}
