package org.ggto.statistics;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds steps in a series. At each sample, the mean of a window after it is set against the mean of a window before
 * it. A step is a peak of this contrast that stands out from its noise and is as sudden as a step must be.
 *
 * <p>The noise is the larger of two measures. One is the scatter within the two windows, so that a noisy stretch needs a larger step. The other, in a long series, is how much the contrast varies along it, so that errors that are
 * correlated in time raise the threshold by themselves.
 */
public final class StepDetector {
    /** A series of so many windows shows the noise of their contrast. */
    private static final int WINDOWS_FOR_BACKGROUND = 8;

    private static final double SPIKE_SIGMAS = 6;
    private static final int SPIKE_NEIGHBOURS = 5;

    /** A ramp shows a quarter of its contrast in windows a quarter as wide; a step shows all of it. */
    private static final double SUDDEN_SHARE = 0.6;

    /**
     * What counts as a step.
     *
     * @param window samples on each side
     * @param shortestSide the fewest samples to which an end of the series may cut a window
     * @param correlatedSamples how many neighbours are worth one independent sample
     * @param smallest the least size, in the series' unit
     * @param significance the least size, in standard deviations
     */
    public record Criteria(
            int window, int shortestSide, double correlatedSamples, double smallest, double significance) {}

    /**
     * A sudden change.
     *
     * @param index of the first sample after it
     * @param size after minus before
     * @param sigma of the size
     */
    public record Step(int index, double size, double sigma) {}

    private final Criteria criteria;
    private final int count;
    private final double[] sums;
    private final double[] squares;

    /** The contrast that a drift makes, and the scatter about it; both zero in a short series. */
    private final double usualContrast;

    private final double backgroundSigma;

    /** The values should be {@linkplain #withoutSpikes free of spikes}. */
    public StepDetector(double[] values, Criteria criteria) {
        this.criteria = criteria;
        count = values.length;
        sums = new double[count + 1];
        squares = new double[count + 1];
        for (int at = 0; at < count; at++) {
            double value = values[at] - values[0];
            sums[at + 1] = sums[at] + value;
            squares[at + 1] = squares[at] + value * value;
        }
        double[] contrasts = new double[isLong() ? count - 2 * criteria.window + 1 : 0];
        for (int at = 0; at < contrasts.length; at++) {
            contrasts[at] = contrast(at + criteria.window, criteria.window);
        }
        usualContrast = Median.ofSample(contrasts);
        backgroundSigma = Deviation.robustOfSample(contrasts, usualContrast);
    }

    /** Replaces each value that leaps from a neighbour by the median of the five around it, which keeps a step. */
    public static double[] withoutSpikes(double[] values) {
        if (values.length < SPIKE_NEIGHBOURS) {
            return values;
        }
        double[] changes = new double[values.length - 1];
        for (int at = 0; at < changes.length; at++) {
            changes[at] = values[at + 1] - values[at];
        }
        double limit = SPIKE_SIGMAS * Deviation.robustOfSample(changes, 0);
        double[] calm = values.clone();
        for (int at = 0; at < values.length; at++) {
            if (Math.abs(changes[Math.max(at - 1, 0)]) > limit
                    || Math.abs(changes[Math.min(at, changes.length - 1)]) > limit) {
                int from = Math.max(0, Math.min(at - SPIKE_NEIGHBOURS / 2, values.length - SPIKE_NEIGHBOURS));
                calm[at] = Median.of(values, from, from + SPIKE_NEIGHBOURS);
            }
        }
        return calm;
    }

    /** Whether the series is long enough for {@link #backgroundSigma()}. */
    public boolean isLong() {
        return count >= WINDOWS_FOR_BACKGROUND * criteria.window;
    }

    /** The noise of the contrast of two whole windows along a long series. */
    public double backgroundSigma() {
        return backgroundSigma;
    }

    /** The change at a sample, less what the series' drift explains. */
    public double sizeAt(int index) {
        return contrast(index, criteria.window) - usualContrast * (before(index) + after(index)) / 2 / criteria.window;
    }

    /** The steps, in order. */
    public List<Step> find() {
        List<Step> steps = new ArrayList<>();
        int at = criteria.shortestSide;
        while (at <= count - criteria.shortestSide) {
            double size = sizeAt(at);
            if (Math.abs(size) > criteria.smallest
                    && Math.abs(size) > criteria.significance * sigmaAt(at)
                    && isPeak(at)
                    && contrast(at, Math.max(1, criteria.window / 4)) / size > SUDDEN_SHARE) {
                steps.add(new Step(at, size, sigmaAt(at)));
                at += criteria.window;
            }
            at++;
        }
        return steps;
    }

    private double sigmaAt(int index) {
        int before = before(index);
        int after = after(index);
        double spread = spread(index - before, index) + spread(index, index + after);
        double variance = Math.max(0, spread) / Math.max(1, before + after - 2);
        double inverse = 1 / Math.max(1, before / criteria.correlatedSamples)
                + 1 / Math.max(1, after / criteria.correlatedSamples);
        return Math.max(backgroundSigma, Math.sqrt(variance * inverse));
    }

    private boolean isPeak(int index) {
        double here = strength(index);
        int last = Math.min(count - criteria.shortestSide, index + criteria.window);
        for (int other = Math.max(criteria.shortestSide, index - criteria.window); other <= last; other++) {
            if (strength(other) / here > 1) {
                return false;
            }
        }
        return true;
    }

    /** A size weighed by its windows' lengths, so that those at the ends compare with the others. */
    private double strength(int index) {
        return sizeAt(index) / Math.sqrt(1.0 / before(index) + 1.0 / after(index));
    }

    private double contrast(int index, int width) {
        int before = Math.min(width, index);
        int after = Math.min(width, count - index);
        return (sums[index + after] - sums[index]) / after - (sums[index] - sums[index - before]) / before;
    }

    private double spread(int from, int to) {
        double sum = sums[to] - sums[from];
        return squares[to] - squares[from] - sum * sum / (to - from);
    }

    private int before(int index) {
        return Math.min(criteria.window, index);
    }

    private int after(int index) {
        return Math.min(criteria.window, count - index);
    }
}
