package org.ggto.estimation.covariance;

import java.util.Arrays;
import org.ggto.gnss.Satellite;

/**
 * How far each source of lasting error, such as a satellite, has moved the estimate of one unknown. An estimator that
 * takes a share of each epoch's own estimate passes the same share of its errors on. The sum of the squares over the
 * sources is then the variance: the sandwich estimate, clustered by satellite (Liang and Zeger, 1986).
 */
final class Influence {
    /** Room for every satellite, and as many priors as one system has satellites. */
    static final int SOURCES = Satellite.COUNT + Satellite.MAX_NUMBER;

    final int size;

    /**
     * By source, two vectors: what its residuals show, and one standard deviation of what they cannot show because the
     * solution has absorbed it.
     */
    private final double[] shifts;

    private final int[] active = new int[SOURCES];
    private final boolean[] isActive = new boolean[SOURCES];
    private int activeCount;

    /** The share of the epoch's own estimate that the estimator takes, as a matrix. */
    private final double[] gain;

    private final double[] scratch;

    /** The squares of the shifts summed over the sources: the satellites' hidden errors, and all else. */
    private final double[] hiddenSquares;

    private final double[] otherSquares;
    private boolean summed;

    /** The share of the estimate that the epochs so far account for, and that the last one does. */
    private double accounted;

    double lastGain;

    Influence(int size) {
        this.size = size;
        shifts = new double[2 * size * SOURCES];
        gain = new double[size * size];
        scratch = new double[size];
        hiddenSquares = gain.clone();
        otherSquares = gain.clone();
    }

    /** Starts an epoch, whose pseudoranges alone have the given information where the estimator has this covariance. It stands for so many. */
    void begin(double[] covariance, double[] information, int epochs) {
        summed = false;
        double trace = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double sum = 0;
                for (int k = 0; k < size; k++) {
                    sum += covariance[i * size + k] * information[k * size + j];
                }
                gain[i * size + j] = epochs * sum;
            }
            trace += gain[i * size + i];
        }
        // No estimator knows less than the epoch alone, but rounding and repeated priors can make it seem so.
        double excess = trace > size ? size / trace : trace > 0 ? 1 : 0;
        for (int cell = 0; cell < gain.length; cell++) {
            gain[cell] = excess == 0 ? 0 : gain[cell] * excess;
        }
        lastGain = excess == 0 ? 0 : trace * excess / size / epochs;
        accounted += epochs * lastGain * (1 - accounted);
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            int source = active[i];
            isActive[source] = fade(2 * size * source) + fade((2 * source + 1) * size) > 1e-8 * accounted * accounted;
            active[kept] = source;
            kept += isActive[source] ? 1 : 0;
        }
        activeCount = kept;
    }

    /** Takes the gain's share out of a vector, and returns its squared length. */
    private double fade(int at) {
        double squares = 0;
        times(shifts, at);
        for (int i = 0; i < size; i++) {
            shifts[at + i] -= scratch[i];
            squares += shifts[at + i] * shifts[at + i];
        }
        return squares;
    }

    /** Adds a row that moves the epoch's own estimate by {@code perMetre} for each metre of its error. */
    void add(int source, double[] perMetre, double shown, double hidden) {
        int at = 2 * size * source;
        if (!isActive[source]) {
            isActive[source] = true;
            active[activeCount++] = source;
            Arrays.fill(shifts, at, at + 2 * size, 0);
        }
        times(perMetre, 0);
        for (int i = 0; i < size; i++) {
            shifts[at + i] += scratch[i] * shown;
            shifts[at + size + i] += scratch[i] * hidden;
        }
    }

    private void times(double[] vector, int at) {
        if (size == 1) {
            scratch[0] = gain[0] * vector[at];
            return;
        }
        for (int i = 0; i < 3; i++) {
            scratch[i] = gain[3 * i] * vector[at] + gain[3 * i + 1] * vector[at + 1] + gain[3 * i + 2] * vector[at + 2];
        }
    }

    /** Whether any epoch has measured the unknown by itself. */
    boolean isKnown() {
        return accounted > 1e-3;
    }

    /** Of a single unknown, where the variance of the satellites' hidden errors is multiplied by {@code scale}. */
    double variance(double scale) {
        sumSquares();
        return otherSquares[0] + scale * hiddenSquares[0];
    }

    /** The same of a vector, row by row, times a factor. */
    void covariance(double scale, double factor, double[] into) {
        sumSquares();
        for (int cell = 0; cell < into.length; cell++) {
            into[cell] = factor * (otherSquares[cell] + scale * hiddenSquares[cell]);
        }
    }

    private void sumSquares() {
        if (summed) {
            return;
        }
        summed = true;
        Arrays.fill(hiddenSquares, 0);
        Arrays.fill(otherSquares, 0);
        double factor = isKnown() ? 1 / (accounted * accounted) : 0;
        for (int i = 0; i < activeCount; i++) {
            int at = 2 * size * active[i];
            double[] ofHidden = active[i] < Satellite.COUNT ? hiddenSquares : otherSquares;
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    otherSquares[row * size + column] += factor * shifts[at + row] * shifts[at + column];
                    ofHidden[row * size + column] += factor * shifts[at + size + row] * shifts[at + size + column];
                }
            }
        }
    }

    /** Adds the shifts of a single unknown to sums with two elements for each source. */
    void addTo(double scale, double[] sums) {
        double whole = 1 / accounted;
        double root = whole * Math.sqrt(scale);
        for (int i = 0; i < activeCount; i++) {
            int at = 2 * active[i];
            sums[at] += whole * shifts[at];
            sums[at + 1] += (active[i] < Satellite.COUNT ? root : whole) * shifts[at + 1];
        }
    }
}
