package org.ggto.estimation;

import org.ggto.gnss.Internal;

/** The built-in losses. */
public enum StandardLoss implements Loss {
    /**
     * Adapts to the residuals. Under open sky it is the squared loss with outliers cut off, which {@link #weight}
     * gives; where the residuals show reflections it turns into a loss like {@link #ONE_SIDED}, with less pull still from the far tails.
     */
    AUTO,
    /** Plain least squares. */
    SQUARED,
    /** Huber's loss, 95 % efficient on normal errors. */
    HUBER,
    /** Cauchy's loss. */
    CAUCHY,
    /** Cauchy's loss, four times as wide for early signals as for late ones: a reflection is never early. */
    ONE_SIDED;

    /** Huber (1981), for 95 % efficiency. */
    private static final double HUBER_CORNER = 1.345;

    /** The three-sigma rule, which touches 0.3 % of normal errors. */
    @Internal
    public static final double OUTLIER_CORNER = 3;

    @Override
    public double weight(double residual) {
        double square = residual * residual;
        return switch (this) {
            case AUTO -> withoutOutliers(square);
            case SQUARED -> 1;
            case HUBER -> Math.min(1, HUBER_CORNER / Math.abs(residual));
            case CAUCHY -> 1 / (1 + square);
            case ONE_SIDED -> 1 / (1 + (residual > 0 ? square : square / 16));
        };
    }

    @Internal
    public static double withoutOutliers(double square) {
        if (square <= OUTLIER_CORNER * OUTLIER_CORNER) {
            return 1;
        }
        double ratio = OUTLIER_CORNER * OUTLIER_CORNER / square;
        return ratio * ratio;
    }
}
