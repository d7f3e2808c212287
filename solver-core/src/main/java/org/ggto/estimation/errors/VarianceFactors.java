package org.ggto.estimation.errors;

import java.util.Arrays;
import org.ggto.measurement.noise.NoiseModel;

/**
 * The factors on the default variances of one kind of measurement, from the median squared residual in each cell. A
 * cell with few residuals leans on its class of strength, a class on all classes, and those on the default.
 */
final class VarianceFactors {
    /** The logarithm of the median of chi-square with one degree of freedom. */
    private static final double LOG_MEDIAN_SQUARE = Math.log(0.4549);

    /** So many residuals count as much as the default, or as all classes: their median gives a variance to a quarter. */
    static final double PRIOR = 100;

    /** So many count as much as a cell's class, since a cell's residuals are of few satellites. */
    private static final double CLASS_PRIOR = 1000;

    /** The logarithms of squared residuals that are told apart. */
    private static final double LOG_RANGE = 12;

    /** Three to each unit of the logarithm. */
    private static final int BINS = 72;

    private final Histogram[] logSquares;
    private final double[] logFactors;
    private final double[] sigmaSums;
    private final int[] counts;

    VarianceFactors(int cells) {
        logSquares = new Histogram[cells];
        for (int cell = 0; cell < cells; cell++) {
            logSquares[cell] = new Histogram(-LOG_RANGE, LOG_RANGE, BINS);
        }
        logFactors = new double[cells];
        sigmaSums = new double[cells];
        counts = new int[cells];
    }

    void clear() {
        for (Histogram histogram : logSquares) {
            histogram.clear();
        }
        Arrays.fill(sigmaSums, 0);
        Arrays.fill(counts, 0);
    }

    /** A squared error over its default variance, the root of that variance, and how much of a new error it is. */
    void add(int cell, double square, double defaultSigma, double novelty) {
        logSquares[cell].add(Math.log(square), novelty);
        sigmaSums[cell] += defaultSigma;
        counts[cell]++;
    }

    int count(int cell) {
        return counts[cell];
    }

    double meanDefaultSigma(int cell) {
        return sigmaSums[cell] / count(cell);
    }

    void estimate(double[] factors) {
        for (int cell = 0; cell < logFactors.length; cell++) {
            logFactors[cell] = logSquares[cell].median() - LOG_MEDIAN_SQUARE;
        }
        double overall = pooled(0, 1, 0);
        for (int strength = 0; strength < NoiseModel.CLASSES; strength++) {
            double ofClass = pooled(strength, NoiseModel.CLASSES, overall);
            for (int cell = strength; cell < factors.length; cell += NoiseModel.CLASSES) {
                double weight = logSquares[cell].weight();
                factors[cell] = Math.exp((weight * logFactors[cell] + CLASS_PRIOR * ofClass) / (weight + CLASS_PRIOR));
            }
        }
    }

    private double pooled(int first, int stride, double prior) {
        double sum = PRIOR * prior;
        double total = PRIOR;
        for (int cell = first; cell < logFactors.length; cell += stride) {
            sum += logSquares[cell].weight() * logFactors[cell];
            total += logSquares[cell].weight();
        }
        return sum / total;
    }
}
