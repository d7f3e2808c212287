package org.ggto.statistics;

/**
 * The least-squares line through some points.
 *
 * @param slope zero if all have the same x
 * @param meanX where the line is best known
 * @param spreadX the standard deviation of x, with the count as divisor
 * @param scatter the standard deviation about the line; it needs three points
 */
public record Line(double slope, double meanX, double spreadX, double scatter) {
    public static Line through(double[] x, double[] y) {
        int count = x.length;
        double meanX = Deviation.mean(x, 0, count);
        double meanY = Deviation.mean(y, 0, count);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int at = 0; at < count; at++) {
            xx += (x[at] - meanX) * (x[at] - meanX);
            xy += (x[at] - meanX) * (y[at] - meanY);
            yy += (y[at] - meanY) * (y[at] - meanY);
        }
        double slope = xx > 0 ? xy / xx : 0;
        return new Line(slope, meanX, Math.sqrt(xx / count), Math.sqrt(Math.max(0, yy - slope * xy) / (count - 2)));
    }
}
