package org.ggto.statistics;

/** Percentiles by nearest rank: the smallest of the values that so many per cent of them do not exceed. */
public final class Percentile {
    private Percentile() {}

    /** The share of the values whose magnitude is at most the limit. */
    public static double shareWithin(double[] values, double limit) {
        int within = 0;
        for (double value : values) {
            within += Math.abs(value) <= limit ? 1 : 0;
        }
        return (double) within / values.length;
    }

    /** A percentile, from 1 to 100, of values that are neither empty nor NaN. */
    public static double of(double[] values, int percent) {
        return select(values.clone(), values.length, index(values.length, percent));
    }

    /** The same of the values' magnitudes, which is what a column such as {@code p95_ns} holds. */
    public static double ofMagnitudes(double[] values, int percent) {
        double[] magnitudes = new double[values.length];
        for (int at = 0; at < values.length; at++) {
            magnitudes[at] = Math.abs(values[at]);
        }
        return select(magnitudes, values.length, index(values.length, percent));
    }

    private static int index(int count, int percent) {
        return (int) (((long) percent * count + 99) / 100) - 1;
    }

    /** The value that sorting the first {@code count} would put at an index, by Hoare's selection. It reorders them. */
    static double select(double[] values, int count, int index) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = values[index];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < index ? left : low;
            high = index < left ? right : high;
        }
        return values[index];
    }
}
