package org.ggto.estimation.errors;

import static org.ggto.measurement.model.RangeColumn.NOISE_CELL;
import static org.ggto.measurement.model.RangeColumn.REFLECTION_SIGMA;
import static org.ggto.measurement.noise.NoiseParameter.LATENESS;

import java.util.Arrays;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.noise.NoiseModel;

/**
 * How late the signals of each class of strength arrive among reflections: their median residual, less what all classes
 * share, which is the clock's. A class with few residuals keeps its default.
 */
final class Lateness {

    /** In the reflections' standard deviations. */
    private final Histogram[] byStrength = new Histogram[NoiseModel.CLASSES];

    private final double[] sigmaSums = new double[NoiseModel.CLASSES];

    Lateness() {
        for (int strength = 0; strength < byStrength.length; strength++) {
            byStrength[strength] = new Histogram(-4, 6, 80);
        }
    }

    void clear() {
        for (Histogram histogram : byStrength) {
            histogram.clear();
        }
        Arrays.fill(sigmaSums, 0);
    }

    /** A residual in metres, with nothing taken out of it for lateness. */
    void add(LinearEpoch ranges, int range, double residual) {
        int strength = (int) ranges.get(range, NOISE_CELL) % NoiseModel.CLASSES;
        byStrength[strength].add(residual / ranges.get(range, REFLECTION_SIGMA), 1);
        sigmaSums[strength] += ranges.get(range, REFLECTION_SIGMA);
    }

    boolean hasData(int strength) {
        return sigmaSums[strength] > 0;
    }

    void estimate(double[] lateness) {
        double sum = 0;
        double total = 0;
        for (int strength = 0; strength < byStrength.length; strength++) {
            if (hasData(strength)) {
                double weight = byStrength[strength].weight() / (sigma(strength) * sigma(strength));
                sum += weight * excess(strength) * sigma(strength);
                total += weight;
            }
        }
        for (int strength = 0; strength < byStrength.length; strength++) {
            if (hasData(strength)) {
                double own = excess(strength) - sum / total / sigma(strength);
                double count = byStrength[strength].weight();
                lateness[strength] = LATENESS.value + own * count / (count + VarianceFactors.PRIOR);
            }
        }
    }

    private double excess(int strength) {
        return byStrength[strength].median() - LATENESS.value;
    }

    private double sigma(int strength) {
        return sigmaSums[strength] / byStrength[strength].weight();
    }
}
