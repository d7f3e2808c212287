package org.ggto.estimation.errors;

import java.util.Arrays;

/**
 * How long the errors of one kind of measurement last, by the method of batch means. White errors sum over a batch to
 * the root of their summed squares; errors that last sum to more.
 */
final class Persistence {
    /** So many squared standard deviations of white noise are assumed beforehand. */
    private static final double PRIOR = 10;

    private final double[] sums;
    private double squares;
    private double squaredSums;

    Persistence(int channels) {
        sums = new double[channels];
    }

    void clear() {
        Arrays.fill(sums, 0);
        squares = 0;
        squaredSums = 0;
    }

    /** A residual in standard deviations, times its weight. */
    void add(int channel, double score) {
        sums[channel] += score;
        squares += score * score;
    }

    void endBatch() {
        squaredSums += unfinished();
        Arrays.fill(sums, 0);
    }

    /** How much of an independent measurement each one is. */
    double share() {
        return Math.min(1, (squares + PRIOR) / (squaredSums + unfinished() + PRIOR));
    }

    private double unfinished() {
        double total = 0;
        for (double sum : sums) {
            total += sum * sum;
        }
        return total;
    }
}
