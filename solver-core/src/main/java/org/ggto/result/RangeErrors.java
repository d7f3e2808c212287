package org.ggto.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ggto.input.table.Column;
import org.ggto.measurement.noise.NoiseModel;

/**
 * Takes the receiver's clock out of ranges less their true lengths: a value for each epoch, and a constant for each
 * system and signal. The solution's own clock will not do, for it is as wrong as the solution's height. Most ranges in a
 * street may be late, so both are found from the strong and high signals, which are the likeliest to be direct.
 */
final class RangeErrors {
    private static final int ROUNDS = 4;
    /** Metres from the middle within which direct signals lie, so that those are averaged and the rest are not. */
    private static final double DIRECT = 3;

    private RangeErrors() {}

    /** For some minutes of rows in time order. An epoch with one range cannot tell its error from the clock. */
    static void removeClock(List<Measurement> rows) {
        List<List<Measurement>> epochs = new ArrayList<>(rows.stream()
                .filter(row -> !Double.isNaN(row.error))
                .collect(Collectors.groupingBy(row -> row.tag))
                .values());
        for (List<Measurement> epoch : epochs) {
            if (epoch.size() == 1) {
                epoch.get(0).error = Double.NaN;
            }
        }
        epochs.removeIf(epoch -> epoch.size() == 1);
        Map<String, List<Measurement>> signals =
                epochs.stream().flatMap(List::stream).collect(Collectors.groupingBy(RangeErrors::kind));
        // Biases may be microseconds, so the clock is first taken from one signal, wherever an epoch has it.
        Comparator<Measurement> commonest = Comparator.comparingInt((Measurement row) ->
                        signals.getOrDefault(kind(row), List.of()).size())
                .thenComparing(RangeErrors::kind);
        for (List<Measurement> epoch : epochs) {
            String leading = kind(epoch.stream().max(commonest).orElseThrow());
            subtract(
                    epoch,
                    middle(epoch.stream()
                            .filter(row -> kind(row).equals(leading))
                            .toList()));
        }
        for (int round = 0; round < ROUNDS; round++) {
            signals.values().forEach(signal -> subtract(signal, middle(signal)));
            epochs.forEach(epoch -> subtract(epoch, middle(epoch)));
        }
    }

    private static String kind(Measurement row) {
        return row.satellite.system().letter() + row.signal;
    }

    private static void subtract(List<Measurement> rows, double common) {
        rows.forEach(row -> row.error -= common);
    }

    /** The weighted median, moved to the mean of the errors near it. */
    private static double middle(List<Measurement> rows) {
        List<Measurement> rising = new ArrayList<>(rows);
        rising.sort(Comparator.comparingDouble(row -> row.error));
        double[] weights = rising.stream().mapToDouble(RangeErrors::weight).toArray();
        double half = Arrays.stream(weights).sum() / 2;
        int median = 0;
        for (double below = weights[0]; below < half; below += weights[median]) {
            median++;
        }
        double sum = 0;
        double total = 0;
        for (int at = 0; at < weights.length; at++) {
            double apart = rising.get(at).error - rising.get(median).error;
            double nearness = 1 / (1 + apart * apart / (DIRECT * DIRECT));
            sum += weights[at] * nearness * nearness * apart;
            total += weights[at] * nearness * nearness;
        }
        return rising.get(median).error + sum / total;
    }

    /** Falls with the elevation and for a weak signal. All strong signals count alike. */
    private static double weight(Measurement row) {
        double sine = Math.sin(row.elevation);
        return sine / (1 + NoiseModel.weakness(row.get(Column.CN0), sine));
    }
}
