package org.ggto.cli.report;

import java.util.Arrays;

/** Histograms and cumulative distributions of sorted values. */
final class Distributions {
    private static final int MOST_BINS = 60;
    private static final int QUANTILES = 400;

    private Distributions() {}

    /**
     * The count in each bin, at the bin's lower edge, and a last zero at the upper edge of all. Bins have a round
     * width and reach from the least value to the greatest.
     */
    static Points histogram(double[] sorted) {
        Points bars = new Points();
        if (sorted.length == 0) {
            return bars;
        }
        double bins = Math.min(MOST_BINS, 2 * Math.sqrt(sorted.length));
        double width = roundUp(Math.max((sorted[sorted.length - 1] - sorted[0]) / bins, 0.002));
        double bin = Math.floor(sorted[0] / width);
        bars.add((bin - 1) * width, 0);
        for (int at = 0; at < sorted.length; bin++) {
            int first = at;
            while (at < sorted.length && Math.floor(sorted[at] / width) <= bin) {
                at++;
            }
            bars.add(bin * width, at - first);
        }
        return bars.add(bin * width, 0);
    }

    /** The values without those so far outside the middle 98 % that a histogram of all would be one bar. */
    static double[] bulk(double[] sorted) {
        int from = sorted.length / 100;
        int to = sorted.length - from;
        if (from == 0) {
            return sorted;
        }
        double low = sorted[from];
        double high = sorted[to - 1];
        while (from > 0 && sorted[from - 1] >= low - (high - low)) {
            from--;
        }
        while (to < sorted.length && sorted[to] <= high + (high - low)) {
            to++;
        }
        return Arrays.copyOfRange(sorted, from, to);
    }

    /** The percentage of the values that are at most x, from the least to the greatest. */
    static Points cumulative(double[] sorted) {
        Points curve = new Points();
        int count = Math.min(sorted.length, QUANTILES);
        if (count > 0) {
            curve.add(sorted[0], 0);
        }
        for (long step = 1; step <= count; step++) {
            int rank = (int) (step * sorted.length / count);
            curve.add(sorted[rank - 1], 100.0 * rank / sorted.length);
        }
        return curve;
    }

    /** So many rising round numbers that part the range from {@code low} to {@code high} into classes. */
    static double[] roundEdges(double low, double high, int count) {
        double[] edges = new double[count];
        if (high > 8 * low) {
            edges[count - 1] = roundUp(Math.max(high, 0.1) / 1.5);
            for (int at = count - 2; at >= 0; at--) {
                edges[at] = roundUp(edges[at + 1] / 3);
            }
            return edges;
        }
        double step = roundUp(Math.max((high - low) / (count + 2), 0.01));
        // Counted down from the top, so that the last class holds the worst few and not the bulk.
        double first = Math.max(Math.floor(low / step) + 1, Math.ceil(high / step) - count);
        for (int at = 0; at < count; at++) {
            edges[at] = (first + at) * step;
        }
        return edges;
    }

    /** The next of 1, 2 and 5 times a power of ten. */
    static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = value / decade;
        return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
