package org.ggto.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.statistics.Missing;

/**
 * Overlapping Allan deviation and time deviation of phase data, as NIST Special Publication 1065 defines them. Gaps
 * are never filled: a second difference that needs a missing sample is left out.
 */
final class AllanDeviation {
    private static final int FEWEST_TERMS = 4;

    /** The share of a window that must be present for the time deviation to use it. */
    private static final double FULL_ENOUGH = 0.9;

    private final double[] phases;
    private final long[] slots;
    private final double interval;
    private final double[] secondDifferences;
    private final long[] termSlots;

    AllanDeviation(Samples samples) {
        phases = samples.values;
        interval = samples.interval();
        slots = new long[phases.length];
        for (int at = 1; at < slots.length; at++) {
            slots[at] = slots[at - 1] + Math.round((samples.times[at] - samples.times[at - 1]) / 1e9 / interval);
        }
        secondDifferences = new double[phases.length];
        termSlots = new long[phases.length];
    }

    /** At 1, 2, 4, ... sampling intervals, up to a quarter of the data. */
    static List<StabilityPoint> of(Samples samples) {
        List<StabilityPoint> points = new ArrayList<>();
        if (samples.size() >= FEWEST_TERMS + 2) {
            AllanDeviation series = new AllanDeviation(samples);
            for (int factor = 1; factor <= samples.size() / 4; factor *= 2) {
                series.at(factor).ifPresent(points::add);
            }
        }
        return List.copyOf(points);
    }

    /** At an averaging time of so many sampling intervals; empty if the data give too few terms. */
    Optional<StabilityPoint> at(int factor) {
        int terms = difference(factor);
        return terms < FEWEST_TERMS ? Optional.empty() : Optional.of(point(factor, terms));
    }

    private int difference(int factor) {
        int terms = 0;
        int middle = 0;
        int last = 0;
        for (int first = 0; first < slots.length; first++) {
            while (middle < slots.length - 1 && slots[middle] < slots[first] + factor) {
                middle++;
            }
            while (last < slots.length - 1 && slots[last] < slots[first] + 2L * factor) {
                last++;
            }
            if (slots[middle] == slots[first] + factor && slots[last] == slots[first] + 2L * factor) {
                termSlots[terms] = slots[first];
                secondDifferences[terms++] = phases[last] - 2 * phases[middle] + phases[first];
            }
        }
        return terms;
    }

    private StabilityPoint point(int factor, int terms) {
        double squares = 0;
        double windowSquares = 0;
        int windows = 0;
        double sum = 0;
        int oldest = 0;
        for (int at = 0; at < terms; at++) {
            squares += secondDifferences[at] * secondDifferences[at];
            sum += secondDifferences[at];
            while (termSlots[oldest] <= termSlots[at] - factor) {
                sum -= secondDifferences[oldest++];
            }
            int filled = at - oldest + 1;
            if (filled >= FULL_ENOUGH * factor && termSlots[at] - termSlots[0] >= factor - 1) {
                windowSquares += (sum / filled) * (sum / filled);
                windows++;
            }
        }
        double tau = factor * interval;
        return new StabilityPoint(
                tau,
                Math.sqrt(squares / (2.0 * terms)) / tau,
                Missing.ifNaN(Math.sqrt(windowSquares / (6.0 * windows))),
                terms);
    }
}
