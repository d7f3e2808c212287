package org.ggto.base;

import java.util.Arrays;
import java.util.List;
import org.ggto.gnss.Satellite;

/** The base's epochs on either side of one of the rover's, and one channel's rows in them. Time must not go back. */
final class Bracket {
    static final int ENDS = 2;

    /** Seconds for which a correction is held after the base's last epoch, at least and at most. */
    private static final double SHORTEST_HOLD = 60;

    private static final double LONGEST_HOLD = 300;

    private final List<BaseEpoch> epochs;
    private final double longestAge;

    /** By end and channel; −1 for none. */
    private final int[][] rowsOf;

    private final double[] ages = new double[ENDS];
    private final int[] rows = new int[ENDS];
    private final double[] weights = new double[ENDS];
    private int next = -1;

    Bracket(List<BaseEpoch> epochs, int signals, double interval) {
        this.epochs = epochs;
        longestAge = longestAge(interval);
        rowsOf = new int[ENDS][signals * Satellite.MAX_NUMBER];
    }

    /** Seconds, for a base that logs at this interval. */
    static double longestAge(double interval) {
        return Math.max(SHORTEST_HOLD, Math.min(LONGEST_HOLD, interval));
    }

    void moveTo(long tag) {
        int found = Math.max(next, 0);
        while (found < epochs.size() && epochs.get(found).tag() <= tag) {
            found++;
        }
        boolean moved = found != next;
        next = found;
        for (int end = 0; end < ENDS; end++) {
            boolean exists = next - 1 + end >= 0 && next - 1 + end < epochs.size();
            ages[end] = exists ? Math.abs(epoch(end).tag() - tag) * 1e-9 : Double.POSITIVE_INFINITY;
            if (moved) {
                Arrays.fill(rowsOf[end], -1);
                for (int row = 0; exists && row < epoch(end).channels().length; row++) {
                    rowsOf[end][epoch(end).channels()[row]] = row;
                }
            }
        }
    }

    /** Whether the base has an epoch near enough to correct anything. */
    boolean isCovered() {
        return Math.min(ages[0], ages[1]) <= longestAge;
    }

    BaseEpoch nearest() {
        return epoch(ages[0] <= ages[1] ? 0 : 1);
    }

    /** Turns to one of the base's channels, and returns the age of its correction in seconds; NaN if it has none. */
    double select(int channel) {
        rows[0] = rowsOf[0][channel];
        rows[1] = rowsOf[1][channel];
        weights[1] = rows[1] < 0 ? 0 : rows[0] < 0 ? 1 : ages[0] / (ages[0] + ages[1]);
        weights[0] = rows[0] < 0 ? 0 : 1 - weights[1];
        double age = Math.min(rows[0] < 0 ? Double.MAX_VALUE : ages[0], rows[1] < 0 ? Double.MAX_VALUE : ages[1]);
        return age <= longestAge ? age : Double.NaN;
    }

    /** Whether either end has the selected channel, however long ago. */
    boolean hasRow() {
        return rows[0] >= 0 || rows[1] >= 0;
    }

    /** The selected channel's value: interpolated, or held from the one end that has it. */
    double value(BaseEpoch.Column column) {
        return (weights[0] > 0 ? weights[0] * epoch(0).get(rows[0], column) : 0)
                + (weights[1] > 0 ? weights[1] * epoch(1).get(rows[1], column) : 0);
    }

    /** Its change in a second; zero unless both ends have it. */
    double rate(BaseEpoch.Column column) {
        return rows[0] < 0 || rows[1] < 0
                ? 0
                : (epoch(1).get(rows[1], column) - epoch(0).get(rows[0], column)) / (ages[0] + ages[1]);
    }

    /** How much of {@link #value} comes from this end. */
    double weight(int end) {
        return weights[end];
    }

    int row(int end) {
        return rows[end];
    }

    BaseEpoch epoch(int end) {
        return epochs.get(next - 1 + end);
    }
}
