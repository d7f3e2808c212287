package org.ggto.estimation.errors;

import static org.ggto.measurement.noise.NoiseParameter.LATENESS;

import java.util.Arrays;
import org.ggto.measurement.noise.NoiseModel;

/** How one recording's errors differ from the {@link NoiseModel}'s. It starts with no difference. */
public final class LearnedNoise {
    /** By kind of measurement and {@linkplain NoiseModel#cell cell}, the factor on the variance. */
    final double[][] factors;

    /** By kind, how much of an independent measurement a Doppler is, and a phase change. */
    final double[] shares = {1, 1, 1};

    /** By class of strength, the share of the reflections' standard deviation by which a signal is typically late. */
    final double[] lateness = new double[NoiseModel.CLASSES];

    LearnedNoise(int signals) {
        factors = new double[shares.length][signals * NoiseModel.CLASSES];
        for (double[] ofKind : factors) {
            Arrays.fill(ofKind, 1);
        }
        Arrays.fill(lateness, LATENESS.value);
    }
}
