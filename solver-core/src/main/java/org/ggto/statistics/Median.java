package org.ggto.statistics;

import java.util.Arrays;

/**
 * The median, leaving out NaN. An instance collects values and can be reused; within its capacity it allocates
 * nothing. The median of no values is zero, as suits a correction that is common to them.
 */
public final class Median {
    /** So many values place a median to 6 % of their scatter. */
    private static final int LARGE_SAMPLE = 500;

    private static final int SMALL_SAMPLE = 7;

    private double[] values;
    private int size;

    /** Has room for so many values, and grows if more are added. */
    public Median(int capacity) {
        values = new double[Math.max(1, capacity)];
    }

    /** The {@link #middle()} of the values. */
    public static double of(double[] values) {
        return of(values, 0, values.length);
    }

    /** The {@link #middle()} of the values from one index up to, but without, another. */
    public static double of(double[] values, int from, int to) {
        Median median = new Median(to - from);
        for (int at = from; at < to; at++) {
            median.add(values[at]);
        }
        return median.middle();
    }

    /** The {@link #upper()} middle of up to 500 values taken evenly from a series, whose length then costs nothing. */
    public static double ofSample(double[] values) {
        int count = Math.min(values.length, LARGE_SAMPLE);
        Median median = new Median(count);
        for (int at = 0; at < count; at++) {
            median.add(values[(int) ((long) at * values.length / count)]);
        }
        return median.upper();
    }

    public void clear() {
        size = 0;
    }

    public void add(double value) {
        if (!Double.isNaN(value)) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = value;
        }
    }

    public int size() {
        return size;
    }

    /** The median as results quote it: of an even count, halfway between the two middle values. */
    public double middle() {
        return size % 2 == 1 ? lower() : (lower() + upper()) / 2;
    }

    /** The lower of the middle values, for where the answer must be one of the values. */
    public double lower() {
        return size == 0 ? 0 : Percentile.select(values, size, (size - 1) / 2);
    }

    /** The upper of the middle values. */
    public double upper() {
        return size == 0 ? 0 : Percentile.select(values, size, size / 2);
    }

    /** The median of seven of the values, which is quick and still no outlier. This uses the values up. */
    public double rough() {
        if (size > SMALL_SAMPLE) {
            for (int i = 1; i < SMALL_SAMPLE; i++) {
                values[i] = values[i * size / SMALL_SAMPLE];
            }
            size = SMALL_SAMPLE;
        }
        return lower();
    }

    /** Whether all values lie within so much of the first. */
    public boolean agreeWithin(double distance) {
        for (int i = 1; i < size; i++) {
            if (Math.abs(values[i] - values[0]) > distance) {
                return false;
            }
        }
        return true;
    }

    /** The variance of the median, from the values' scatter about it. This uses the values up. */
    public double variance(double median) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.abs(values[i] - median);
        }
        double sigma = Deviation.SIGMA_PER_MEDIAN_DEVIATION * lower();
        return Math.PI / 2 * sigma * sigma / Math.max(1, size);
    }
}
