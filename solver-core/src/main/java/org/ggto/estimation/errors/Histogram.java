package org.ggto.estimation.errors;

import java.util.Arrays;

/** Weighs values in even bins, the outermost being open, for a median of any number of them in fixed memory. */
final class Histogram {
    private final double[] bins;
    private final double lowest;
    private final double binsPerUnit;
    private double weight;

    Histogram(double lowest, double highest, int size) {
        bins = new double[size];
        this.lowest = lowest;
        binsPerUnit = size / (highest - lowest);
    }

    void clear() {
        Arrays.fill(bins, 0);
        weight = 0;
    }

    void add(double value, double itsWeight) {
        bins[Math.max(0, Math.min(bins.length - 1, (int) ((value - lowest) * binsPerUnit)))] += itsWeight;
        weight += itsWeight;
    }

    double weight() {
        return weight;
    }

    /** Interpolated within its bin; zero if nothing was added. */
    double median() {
        double wanted = weight / 2;
        for (int bin = 0; bin < bins.length && weight > 0; bin++) {
            if (bins[bin] >= wanted) {
                return lowest + (bin + wanted / bins[bin]) / binsPerUnit;
            }
            wanted -= bins[bin];
        }
        return 0;
    }
}
