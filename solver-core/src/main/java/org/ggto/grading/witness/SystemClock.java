package org.ggto.grading.witness;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/**
 * A precise product's time scale minus one system's time, over a day, up to a constant.
 *
 * <p>It fits {@code difference(satellite, epoch) = clock(epoch) + constant(satellite)} with equal weights. A
 * satellite's constant takes up its antenna offset and code biases, so that it makes no step when it comes or goes.
 */
final class SystemClock {
    /** One satellite would give its own clock, not its system's. */
    private static final int FEWEST_SATELLITES = 2;

    /** Seconds. Sound broadcast clocks are wrong by a few nanoseconds, and those errors belong in the mean. */
    private static final double SMALLEST_FAULT = 10e-9;

    private static final double FAULT_SIGMAS = 6;
    private static final int MEDIAN_SWEEPS = 8;
    private static final int MOST_SWEEPS = 500;
    private static final double SETTLED = 1e-14;

    private final double[][] differences;
    private final double[] clock;
    private final double[] constants;
    private final int[] counts;
    private final BitSet faulty = new BitSet();
    private final double scatter;

    /** Takes the differences by satellite and epoch, NaN where there is none. It strikes out the faulty ones. */
    SystemClock(double[][] differences, int epochs) {
        this.differences = differences;
        clock = new double[epochs];
        counts = new int[epochs];
        constants = new double[differences.length];
        // Tukey's median polish first, which no faulty satellite can drag.
        for (int sweep = 0; sweep < MEDIAN_SWEEPS; sweep++) {
            sweep(Median::of);
        }
        strikeOutFaults();
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
            change = sweep(values -> Deviation.mean(values, 0, values.length));
        }
        double[] residuals = residuals();
        long freedom = residuals.length
                - Arrays.stream(counts).filter(count -> count > 0).count();
        scatter = Math.sqrt(Arrays.stream(residuals).map(each -> each * each).sum() / Math.max(1, freedom));
    }

    boolean isKnown(int epoch) {
        return counts[epoch] >= FEWEST_SATELLITES;
    }

    double value(int epoch) {
        return clock[epoch];
    }

    /** That of a mean of so many broadcast clocks. */
    double sigma(int epoch) {
        return scatter / Math.sqrt(counts[epoch]);
    }

    /** Whether some of a satellite's values were struck out. */
    boolean isFaulty(int satellite) {
        return faulty.get(satellite);
    }

    /** Updates the clock, then the constants, and returns the largest change of those. */
    private double sweep(ToDoubleFunction<double[]> centre) {
        double[] values = new double[Math.max(clock.length, constants.length)];
        for (int epoch = 0; epoch < clock.length; epoch++) {
            int count = 0;
            for (int satellite = 0; satellite < constants.length; satellite++) {
                values[count] = differences[satellite][epoch] - constants[satellite];
                count += Double.isNaN(values[count]) ? 0 : 1;
            }
            counts[epoch] = count;
            clock[epoch] = count == 0 ? Double.NaN : centre.applyAsDouble(Arrays.copyOf(values, count));
        }
        double largest = 0;
        for (int satellite = 0; satellite < constants.length; satellite++) {
            int count = 0;
            for (int epoch = 0; epoch < clock.length; epoch++) {
                values[count] = differences[satellite][epoch] - clock[epoch];
                count += Double.isNaN(values[count]) ? 0 : 1;
            }
            double constant = count == 0 ? 0 : centre.applyAsDouble(Arrays.copyOf(values, count));
            largest = Math.max(largest, Math.abs(constant - constants[satellite]));
            constants[satellite] = constant;
        }
        return largest;
    }

    private void strikeOutFaults() {
        // The limit comes from every residual. One from a subsample would differ by chance between two centres.
        double[] residuals = residuals();
        double limit = Math.max(SMALLEST_FAULT, FAULT_SIGMAS * Deviation.robust(residuals, residuals.length, 0));
        for (int satellite = 0; satellite < constants.length; satellite++) {
            for (int epoch = 0; epoch < clock.length; epoch++) {
                if (Math.abs(residual(satellite, epoch)) > limit) {
                    differences[satellite][epoch] = Double.NaN;
                    faulty.set(satellite);
                }
            }
        }
    }

    private double[] residuals() {
        return IntStream.range(0, constants.length * clock.length)
                .mapToDouble(cell -> residual(cell / clock.length, cell % clock.length))
                .filter(residual -> !Double.isNaN(residual))
                .toArray();
    }

    private double residual(int satellite, int epoch) {
        return differences[satellite][epoch] - clock[epoch] - constants[satellite];
    }
}
