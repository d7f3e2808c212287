package org.ggto.grading.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/**
 * Fits the common series and all biases together by iteratively reweighted least squares.
 *
 * <p>The biases are eliminated, and conjugate gradients solve for the series without forming a matrix. Each product is
 * one pass over the stations, so only one station's hours are in memory at a time.
 */
final class NetworkAdjustment {
    private static final double SETTLED = 1e-12;

    private static final double RELATIVE_RESIDUAL = 1e-4;

    /** Makes the equations regular: the data leave the level of each part open. */
    private static final double RIDGE = 1e-9;

    final List<StationSeries> stations;
    final int[] hours;
    final double[] series;

    private final int[] slots;
    private final SeriesBuffer samples;

    NetworkAdjustment(List<StationSeries> stations, int[] hours) {
        this.stations = stations;
        this.hours = hours;
        series = new double[hours.length];
        slots = new int[hours[hours.length - 1] - hours[0] + 1];
        for (int i = 0; i < hours.length; i++) {
            slots[hours[i] - hours[0]] = i;
        }
        samples = new SeriesBuffer(
                stations.stream().mapToInt(station -> station.size).max().orElse(0));
        for (StationSeries station : stations) {
            station.read(samples);
            station.begin(samples);
        }
    }

    /** A station's samples with their residuals and weights under the present estimate; valid until the next call. */
    SeriesBuffer weigh(StationSeries station) {
        station.read(samples);
        for (BiasArc arc : station.arcs) {
            for (int i = arc.from; i < arc.to; i++) {
                double inverse = 1 / samples.sigma[i];
                samples.slot[i] = slots[samples.hour[i] - hours[0]];
                samples.residual[i] = samples.offset[i] - arc.bias - series[samples.slot[i]];
                samples.weight[i] = Weighting.huber(samples.residual[i] * inverse) * inverse * inverse;
            }
        }
        return samples;
    }

    /** Reweights until the estimate settles, at most so many times. */
    void solve(int reweightings) {
        for (int i = 0; i < reweightings; i++) {
            if (improve() < SETTLED) {
                return;
            }
        }
    }

    /** One least-squares step with the weights held; returns the largest change. */
    private double improve() {
        double[] pull = new double[series.length];
        for (StationSeries station : stations) {
            weigh(station);
            for (BiasArc arc : station.arcs) {
                double own = mean(arc, i -> samples.residual[i]);
                for (int i = arc.from; i < arc.to; i++) {
                    pull[samples.slot[i]] += samples.weight[i] * (samples.residual[i] - own);
                }
            }
        }
        double[] step = solveNormal(pull);
        double largest = 0;
        for (StationSeries station : stations) {
            weigh(station);
            for (BiasArc arc : station.arcs) {
                double change = mean(arc, i -> samples.residual[i] - step[samples.slot[i]]);
                arc.bias += change;
                largest = Math.max(largest, Math.abs(change));
            }
        }
        for (int slot = 0; slot < series.length; slot++) {
            series[slot] += step[slot];
            largest = Math.max(largest, Math.abs(step[slot]));
        }
        return largest;
    }

    /** The error of a weighted mean of the series, whose shares sum to one, against its mean over an arc's hours. */
    double linkSigma(double[] shares, StationSeries station, BiasArc arc) {
        double[] contrast = shares.clone();
        weigh(station);
        double total = Arrays.stream(samples.weight, arc.from, arc.to).sum();
        for (int i = arc.from; i < arc.to; i++) {
            contrast[samples.slot[i]] -= samples.weight[i] / total;
        }
        return Math.sqrt(Math.max(0, MathArrays.linearCombination(contrast, solveNormal(contrast))));
    }

    private double[] solveNormal(double[] rightSide) {
        double[] weights = new double[series.length];
        for (StationSeries station : stations) {
            weigh(station);
            for (int i = 0; i < samples.size; i++) {
                weights[samples.slot[i]] += samples.weight[i];
            }
        }
        // Scaling by the diagonal is Jacobi's preconditioner, and makes the tolerance blind to the weights' size.
        double[] scale =
                Arrays.stream(weights).map(weight -> 1 / Math.sqrt(weight)).toArray();
        RealVector scales = new ArrayRealVector(scale, false);
        return new ConjugateGradient(Integer.MAX_VALUE, RELATIVE_RESIDUAL, false)
                .solve(new NormalEquations(scale), scales.ebeMultiply(new ArrayRealVector(rightSide, false)))
                .ebeMultiply(scales)
                .toArray();
    }

    private double mean(BiasArc arc, IntToDoubleFunction value) {
        double sum = 0;
        double weights = 0;
        for (int i = arc.from; i < arc.to; i++) {
            sum += samples.weight[i] * value.applyAsDouble(i);
            weights += samples.weight[i];
        }
        return sum / weights;
    }

    /** The normal matrix of the series once the biases are eliminated, scaled on both sides. */
    private final class NormalEquations implements RealLinearOperator {
        private final double[] scale;

        NormalEquations(double[] scale) {
            this.scale = scale;
        }

        @Override
        public int getRowDimension() {
            return scale.length;
        }

        @Override
        public int getColumnDimension() {
            return scale.length;
        }

        @Override
        public RealVector operate(RealVector vector) {
            double[] change = new double[scale.length];
            Arrays.setAll(change, slot -> vector.getEntry(slot) * scale[slot]);
            double[] product = vector.mapMultiply(1 + RIDGE).toArray();
            for (StationSeries station : stations) {
                weigh(station);
                for (BiasArc arc : station.arcs) {
                    double absorbed = mean(arc, i -> change[samples.slot[i]]);
                    for (int i = arc.from; i < arc.to; i++) {
                        product[samples.slot[i]] -= samples.weight[i] * absorbed * scale[samples.slot[i]];
                    }
                }
            }
            return new ArrayRealVector(product, false);
        }
    }
}
