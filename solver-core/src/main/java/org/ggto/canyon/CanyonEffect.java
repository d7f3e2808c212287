package org.ggto.canyon;

import java.util.stream.IntStream;
import org.ggto.statistics.Percentile;

/** How one strategy fares against another behind the same mask. */
public enum CanyonEffect {
    /** It gives more fixes within the limit, or as many with smaller errors. */
    HELPS,
    /** The difference is too small to matter. */
    NONE,
    /** It gives fewer fixes within the limit, or as many with larger errors. */
    HURTS;

    /** Two points, less what rounding may take from a difference of two shares. */
    static final double SHARE_THAT_MATTERS = 0.02 - 1e-12;

    private static final double RATIO_THAT_MATTERS = 1.2;
    private static final double METRES_THAT_MATTER = 0.25;

    /**
     * From the horizontal errors at each epoch, NaN without a fix. Errors are compared only at epochs that both solve:
     * a strategy that also solves the hard ones would otherwise look worse for it.
     */
    static CanyonEffect of(double[] errors, double[] baseline, double limit) {
        double gain = Percentile.shareWithin(errors, limit) - Percentile.shareWithin(baseline, limit);
        if (Math.abs(gain) >= SHARE_THAT_MATTERS) {
            return gain > 0 ? HELPS : HURTS;
        }
        int[] both = IntStream.range(0, errors.length)
                .filter(epoch -> !Double.isNaN(errors[epoch] + baseline[epoch]))
                .toArray();
        if (both.length < Math.max(1, SHARE_THAT_MATTERS * errors.length)) {
            return NONE;
        }
        double own = percentile95(errors, both);
        double other = percentile95(baseline, both);
        if (Math.abs(own - other) < METRES_THAT_MATTER
                || Math.max(own, other) < RATIO_THAT_MATTERS * Math.min(own, other)) {
            return NONE;
        }
        return own < other ? HELPS : HURTS;
    }

    private static double percentile95(double[] errors, int[] epochs) {
        return Percentile.of(
                IntStream.of(epochs).mapToDouble(epoch -> errors[epoch]).toArray(), 95);
    }
}
