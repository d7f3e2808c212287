package org.ggto.cli.report;

import java.util.Arrays;

/** The values of one series. A y of NaN is a gap; a margin or tag of NaN is absent. */
final class Points {
    /** The parts of a point. */
    enum Column {
        X,
        Y,
        /** Half the height of a band, or half the length of an error bar. */
        MARGIN,
        /** What the hover says of the point: a time, or the index of a name. */
        TAG
    }

    /** A long series has up to this many stretches, and at least half as many: a plot's width in pixels. */
    private static final int MOST_STRETCHES = 1000;

    private static final int KEPT_WHOLE = 6000;

    /** The size at which a series that thins itself does so. It leaves at most six points a stretch. */
    private static final int MOST_HELD = 16_384;

    private static final int WIDTH = 4;

    private final double longestStep;
    private double[] values = new double[64 * WIDTH];
    private int size;

    /** Each point's place among all that were added. */
    private int[] ordinals = new int[64];

    private int added;
    private boolean thinsItself;

    /** A bit for each column that has a value. */
    private int filled;

    Points() {
        this(Double.POSITIVE_INFINITY);
    }

    /** The line breaks wherever x advances by more than {@code longestStep}. */
    Points(double longestStep) {
        this.longestStep = longestStep;
    }

    /** A series that is thinned as it grows, so that any length takes under a megabyte. It is only for drawing. */
    static Points thinning(double longestStep) {
        Points points = new Points(longestStep);
        points.thinsItself = true;
        return points;
    }

    Points add(double x, double y) {
        return add(x, y, Double.NaN, Double.NaN);
    }

    Points add(double x, double y, double margin, double tag) {
        if (size > 0 && x - x(size - 1) > longestStep) {
            append((x + x(size - 1)) / 2, Double.NaN, Double.NaN, Double.NaN);
        }
        append(x, y, margin, tag);
        return this;
    }

    /** Adds a point of another series. */
    void add(Points other, int index) {
        append(other.x(index), other.y(index), other.get(index, Column.MARGIN), other.get(index, Column.TAG));
    }

    int size() {
        return size;
    }

    /** Whether some of the points that were added are gone. */
    boolean isThinned() {
        return size < added;
    }

    double x(int index) {
        return values[index * WIDTH];
    }

    double y(int index) {
        return values[index * WIDTH + 1];
    }

    double get(int index, Column column) {
        return values[index * WIDTH + column.ordinal()];
    }

    boolean has(Column column) {
        return (filled & (1 << column.ordinal())) != 0;
    }

    /** Whether there is a point at this index, and it is no gap. */
    boolean isValue(int index) {
        return index >= 0 && index < size && !Double.isNaN(values[index * WIDTH + 1]);
    }

    /** The values of a column at every so many points, rising. */
    double[] sorted(Column column, int stride) {
        double[] found = new double[size];
        int count = 0;
        for (int index = 0; index < size; index += stride) {
            if (isValue(index) && !Double.isNaN(get(index, column))) {
                found[count++] = get(index, column);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /**
     * These points if they are few. Otherwise, of each stretch those with the least and greatest x and y, the one with
     * the widest margin, and the first gap: drawn whole, that line has every spike of the full one.
     */
    Points thinned() {
        if (added <= KEPT_WHOLE) {
            return this;
        }
        Points kept = new Points();
        // Stretches only ever double, so the picks of an earlier thinning hold those of a later one.
        int shift = 0;
        while (added >> shift >= MOST_STRETCHES) {
            shift++;
        }
        for (int from = 0, to = 0; from < size; from = to) {
            while (to < size && ordinals[to] >> shift == ordinals[from] >> shift) {
                to++;
            }
            int[] picks = {
                extreme(from, to, Column.X, -1),
                extreme(from, to, Column.X, 1),
                extreme(from, to, Column.Y, -1),
                extreme(from, to, Column.Y, 1),
                extreme(from, to, Column.MARGIN, 1),
                firstGap(from, to)
            };
            Arrays.sort(picks);
            int last = -1;
            for (int pick : picks) {
                if (pick > last) {
                    kept.add(this, pick);
                    kept.ordinals[kept.size - 1] = ordinals[pick];
                }
                last = pick;
            }
        }
        kept.added = added;
        return kept;
    }

    /** For dots, whose extremes alone would look like two bands: an even sample, and the extremes of longer stretches. */
    Points sampled() {
        if (size <= KEPT_WHOLE) {
            return this;
        }
        Points kept = new Points();
        int stride = 2 * size / KEPT_WHOLE;
        for (int from = 0; from < size; from += 100 * stride) {
            int to = Math.min(size, from + 100 * stride);
            int lowest = extreme(from, to, Column.Y, -1);
            int highest = extreme(from, to, Column.Y, 1);
            for (int index = from; index < to; index++) {
                if (index % stride == 0 || index == lowest || index == highest) {
                    kept.add(this, index);
                }
            }
        }
        kept.added = added;
        return kept;
    }

    private int extreme(int from, int to, Column column, int sign) {
        int best = -1;
        double record = Double.NEGATIVE_INFINITY;
        for (int index = from; index < to; index++) {
            double value = sign * get(index, column);
            if (value > record && !Double.isNaN(y(index))) {
                record = value;
                best = index;
            }
        }
        return best;
    }

    private int firstGap(int from, int to) {
        for (int index = from; index < to; index++) {
            if (Double.isNaN(y(index))) {
                return index;
            }
        }
        return -1;
    }

    private void append(double x, double y, double margin, double tag) {
        if (thinsItself && size == MOST_HELD) {
            Points kept = thinned();
            size = kept.size;
            System.arraycopy(kept.values, 0, values, 0, size * WIDTH);
            System.arraycopy(kept.ordinals, 0, ordinals, 0, size);
        }
        int at = size * WIDTH;
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
            ordinals = Arrays.copyOf(ordinals, 2 * size);
        }
        ordinals[size++] = added++;
        values[at] = x;
        values[at + 1] = y;
        values[at + 2] = margin;
        values[at + 3] = tag;

        filled |= bit(x, Column.X) | bit(y, Column.Y) | bit(margin, Column.MARGIN) | bit(tag, Column.TAG);
    }

    private static int bit(double value, Column column) {
        return Double.isNaN(value) ? 0 : 1 << column.ordinal();
    }
}
