package org.ggto.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/**
 * Tells a step of the offset from one that a satellite or a reflection made in the unfiltered estimates. The offset's
 * own step is shared by several satellites, and either dwarfs the scatter around it or lasts.
 *
 * @param window the samples on each side with which the steps were found in {@code unfiltered}
 */
record StepCheck(OffsetSeries series, Samples unfiltered, int window) {
    /** One or two satellites that jump cannot be told from faulty ones. */
    private static final int FEWEST_SATELLITES = 3;

    /** Seconds. An estimator follows a jump of this size if the satellites share it, and otherwise rejects them. */
    private static final double ALWAYS_FOLLOWED = 50e-9;

    /** In units of the scatter of single epochs: a step that reflections, which also scatter, do not make. */
    private static final double UNMISTAKABLE = 10;

    /** In the same units: more than a satellite moves the estimate by rising or setting. */
    private static final double BEYOND_ONE_SATELLITE = 4;

    /** Seconds that each side of a smaller step must last. A vehicle's reflections change sooner. */
    private static final double LASTING = 300;

    /** Each side is looked at in so many of the detector's windows, or more if they are brief. */
    private static final int WINDOWS = 3;

    /** Samples by which noise may misplace a step that is only two or three times the scatter. */
    private static final int MISPLACED = 5;

    /** Those of the steps that are the offset's. */
    List<OffsetStep> keep(List<OffsetStep> steps) {
        List<OffsetStep> kept = new ArrayList<>();
        for (int each = 0; each < steps.size(); each++) {
            int from = each == 0 ? 0 : indexOf(steps.get(each - 1));
            int to = each == steps.size() - 1 ? unfiltered.size() : indexOf(steps.get(each + 1));
            if (isTheOffsets(steps.get(each).size().value(), from, indexOf(steps.get(each)), to)) {
                kept.add(steps.get(each));
            }
        }
        return kept;
    }

    /** The step is at sample {@code at}, and no other lies between {@code from} and {@code to}. */
    private boolean isTheOffsets(double size, int from, int at, int to) {
        int reach = (int) Math.max(WINDOWS * window, Math.ceil(2 * LASTING / unfiltered.interval()));
        int first = Math.max(from, at - reach);
        int end = Math.min(to, at + reach);
        if (satellites(at - window, at) < FEWEST_SATELLITES || satellites(at, at + window) < FEWEST_SATELLITES) {
            return false;
        }
        double followed = series.estimated(epochOf(at + window - 1)) - series.estimated(epochOf(at - window));
        if (Math.abs(size) > ALWAYS_FOLLOWED && followed / size < 0.5) {
            return false;
        }
        double scatter = Math.max(deviation(first, at), deviation(at, end));
        if (Math.abs(size) > UNMISTAKABLE * scatter) {
            return true;
        }
        boolean sameSatellites =
                series.satellites(epochOf(at - 1 - MISPLACED)) == series.satellites(epochOf(at + MISPLACED));
        return (sameSatellites || Math.abs(size) > BEYOND_ONE_SATELLITE * scatter) && lasts(size, first, at, end);
    }

    /** Whether every window after the step stays a third of its size beyond every window before it. */
    private boolean lasts(double size, int first, int at, int end) {
        double before = Double.NEGATIVE_INFINITY;
        double after = Double.POSITIVE_INFINITY;
        for (int to = at; to - window >= first; to -= window) {
            before = Math.max(before, Deviation.mean(unfiltered.values, to - window, to) / size);
        }
        for (int from = at; from + window <= end; from += window) {
            after = Math.min(after, Deviation.mean(unfiltered.values, from, from + window) / size);
        }
        return Math.min(at - first, end - at) * unfiltered.interval() >= LASTING && after - before >= 1.0 / 3;
    }

    private double satellites(int from, int to) {
        Median median = new Median(to - from);
        for (int at = from; at < to; at++) {
            median.add(series.satellites(epochOf(at)));
        }
        return median.lower();
    }

    private double deviation(int from, int to) {
        return Deviation.of(Arrays.copyOfRange(unfiltered.values, from, to));
    }

    private int indexOf(OffsetStep step) {
        return unfiltered.indexAt(step.time().nanoseconds());
    }

    /** A sample's place in the series, which also has the epochs without an unfiltered estimate. */
    private int epochOf(int sample) {
        long time = unfiltered.times[Math.max(0, Math.min(sample, unfiltered.size() - 1))];
        int found = Arrays.binarySearch(series.times, 0, series.size(), time);
        return found >= 0 ? found : Math.min(series.size() - 1, -found - 1);
    }
}
