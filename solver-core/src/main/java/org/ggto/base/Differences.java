package org.ggto.base;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;
import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Missing;

/** Averages, signal by signal, what the rover's corrected ranges are longer than the base's beyond the reference's. */
final class Differences {
    private static final long MINUTE = 60 * NANOS_PER_SECOND;
    private static final int FEWEST_MINUTES = 3;

    private final RangeSignal reference;

    /** By channel: the sums of the weights, of the weighted deviations from the signal's level, and of the ranges. */
    private final double[] weights;

    private final double[] deviations;
    private final double[] counts;

    /** By signal. */
    private final Series[] series;

    /** The ranges of the current epoch. */
    private final int[] channels;

    private final double[] values;
    private final double[] valueWeights;
    private int size;

    Differences(int signals, RangeSignal reference) {
        this.reference = reference;
        weights = new double[signals * Satellite.MAX_NUMBER];
        deviations = new double[weights.length];
        counts = new double[weights.length];
        channels = new int[weights.length];
        values = new double[weights.length];
        valueWeights = new double[weights.length];
        series = new Series[signals];
        Arrays.setAll(series, signal -> new Series());
    }

    /** One corrected range of the current epoch, in metres, with its inverse variance. */
    void add(int channel, double excess, double weight) {
        channels[size] = channel;
        values[size] = excess;
        valueWeights[size++] = weight;
        of(channel).weightNow += weight;
        of(channel).sumNow += weight * excess;
    }

    void endEpoch(long time) {
        for (int at = 0; at < size; at++) {
            weights[channels[at]] += valueWeights[at];
            deviations[channels[at]] +=
                    valueWeights[at] * (values[at] - of(channels[at]).levelNow());
            counts[channels[at]]++;
        }
        size = 0;
        double level = series[reference.index].levelNow();
        double weight = series[reference.index].weightNow;
        for (Series each : series) {
            if (each.weightNow > 0 && weight > 0) {
                each.add(time, each.levelNow() - level, 1 / (1 / each.weightNow + 1 / weight));
            }
            each.weightNow = 0;
            each.sumNow = 0;
        }
    }

    boolean has(RangeSignal signal) {
        return signal.index != reference.index && series[signal.index].epochs > 0;
    }

    /** {@code leastSigma}, in seconds, is the estimator's own, which knows what the position may have absorbed. */
    ReceiverDifference of(RangeSignal signal, RangeSignal ofBase, double leastSigma) {
        Series each = series[signal.index];
        double[] minutes = each.minutes.stream()
                .filter(minute -> 2 * minute[2] >= each.minutes.get(0)[2])
                .mapToDouble(minute -> minute[1] / minute[0])
                .toArray();
        double mean = Deviation.mean(minutes, 0, minutes.length);
        double squares = Arrays.stream(minutes)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new ReceiverDifference(
                signal.system,
                signal.codes,
                ofBase.codes,
                signal.definesOffset,
                -each.sum / each.weight / SPEED_OF_LIGHT,
                Math.max(leastSigma, Math.sqrt(variance(signal) + variance(reference)) / SPEED_OF_LIGHT),
                Missing.unless(
                        minutes.length >= FEWEST_MINUTES, Math.sqrt(squares / (minutes.length - 1)) / SPEED_OF_LIGHT),
                each.epochs);
    }

    /** Of a signal's level, from how its satellites' means scatter. The noise model counts as one more satellite. */
    private double variance(RangeSignal signal) {
        double total = 0;
        double shown = 0;
        double expected = 0;
        int satellites = 0;
        for (int at = signal.index * Satellite.MAX_NUMBER; at < (signal.index + 1) * Satellite.MAX_NUMBER; at++) {
            total += weights[at];
            shown += deviations[at] * deviations[at];
            expected += weights[at] * counts[at];
            satellites += counts[at] > 0 ? 1 : 0;
        }
        return (shown + expected / satellites) / (total * total);
    }

    private Series of(int channel) {
        return series[channel / Satellite.MAX_NUMBER];
    }

    private static final class Series {
        /** For each minute, the sum of the weights, the weighted sum, and the epochs. */
        private final List<double[]> minutes = new ArrayList<>();

        private long minuteStart;
        private double weightNow;
        private double sumNow;
        private double weight;
        private double sum;
        private int epochs;

        double levelNow() {
            return sumNow / weightNow;
        }

        void add(long time, double value, double valueWeight) {
            if (minutes.isEmpty() || time - minuteStart >= MINUTE - NANOS_PER_SECOND / 100) {
                minutes.add(new double[3]);
                minuteStart = time;
            }
            double[] minute = minutes.get(minutes.size() - 1);
            minute[0] += valueWeight;
            minute[1] += valueWeight * value;
            minute[2]++;
            weight += valueWeight;
            sum += valueWeight * value;
            epochs++;
        }
    }
}
