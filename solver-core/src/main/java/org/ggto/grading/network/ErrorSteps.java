package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.ErrorStep;
import org.ggto.grading.OffsetHour;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps of a broadcast's error. The broadcast has no noise, so its jumps are seen however noisy the
 * witnesses are; a jump of the true offset counts only where it stands out from their noise.
 */
final class ErrorSteps {
    /** Seconds. Smaller changes are not called steps. */
    private static final double SMALLEST = 0.5e-9;

    private static final double THRESHOLD_SIGMAS = 6;

    /** The values on each side that set the usual rate, and that must bear a step out. */
    private static final int WINDOW = 4;

    private final List<OffsetHour> hours;
    private final double[] values;

    /** The indices of the hours that have a value. Every other index here points into this array. */
    private final int[] graded;

    private final double spacing;

    private ErrorSteps(List<OffsetHour> hours, double[] values) {
        this.hours = hours;
        this.values = values;
        graded = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        spacing = graded.length < 2
                ? 0
                : Median.of(
                        IntStream.range(1, graded.length).mapToDouble(this::gap).toArray());
    }

    /** Takes a value and an upload for each of the hours, NaN and null where unknown. */
    static List<ErrorStep> find(List<OffsetHour> hours, double[] values, BroadcastHours.@Nullable Upload[] uploads) {
        ErrorSteps series = new ErrorSteps(hours, values);
        double[] broadcast = series.jumps(at -> values[series.graded[at]] - values[series.graded[at - 1]]);
        double[] truth = series.jumps(at -> series.samePart(at, at - 1)
                ? series.hour(at).offset() - series.hour(at - 1).offset()
                : Double.NaN);
        // At midnight precise products take a new level, whose error is no jump of the true offset.
        Arrays.setAll(
                truth,
                at -> at > 0 && Math.abs(truth[at]) < THRESHOLD_SIGMAS * series.levelNoise(at - 1, at) ? 0 : truth[at]);
        List<ErrorStep> steps = new ArrayList<>();
        for (int first = 1; first < broadcast.length; first++) {
            double size = broadcast[first] - truth[first];
            if (Math.abs(size) < SMALLEST) {
                continue;
            }
            // A step within an hour shows in that hour's mean and in the next one's.
            int last = first;
            if (first + 1 < broadcast.length
                    && series.spacing == SECONDS_PER_HOUR
                    && size * (broadcast[first + 1] - truth[first + 1]) > 0) {
                last++;
                size += broadcast[last] - truth[last];
            }
            if (series.bearsOut(first, last, size)) {
                double sigma = series.noise(first - 1, last);
                steps.add(new ErrorStep(series.time(first, last, uploads), new Uncertain(size, sigma)));
            }
            first = last;
        }
        return steps;
    }

    /** Each change since the value before, less the usual rate; zero unless it stands out from the others. */
    private double[] jumps(IntToDoubleFunction change) {
        double[] changes = new double[graded.length];
        Arrays.setAll(changes, at -> at == 0 || gap(at) > 2 * spacing ? Double.NaN : change.applyAsDouble(at));
        double[] jumps = new double[graded.length];
        for (int at = 0; at < jumps.length; at++) {
            double[] near = known(changes, at - WINDOW, at + WINDOW + 1);
            jumps[at] = near.length < 3 ? Double.NaN : changes[at] - Median.of(near);
        }
        double[] all = known(changes, 0, changes.length);
        double noise = all.length == 0 ? 0 : Deviation.robust(all, all.length, Median.of(all));
        double least = Math.max(SMALLEST / 4, THRESHOLD_SIGMAS * noise);
        Arrays.setAll(jumps, at -> Math.abs(jumps[at]) >= least ? jumps[at] : 0);
        return jumps;
    }

    /** A broadcast that follows a jump of the true offset makes no step, though noise may hide that jump. */
    private boolean bearsOut(int first, int last, double size) {
        if (!samePart(first - 1, last)) {
            return true;
        }
        double[] before = errors(first - WINDOW, first, last);
        double[] after = errors(last, last + WINDOW, last);
        double lasting = Median.of(after) - Median.of(before);
        double sudden = after[0] - before[before.length - 1];
        boolean plain = Math.abs(size) > THRESHOLD_SIGMAS * noise(first - 1, last);
        return (plain ? sudden : lasting) / size > 0.5;
    }

    /** Of the difference between two hours. */
    private double noise(int one, int other) {
        return Math.hypot(Math.hypot(hour(one).sigmaWithinDay(), hour(other).sigmaWithinDay()), levelNoise(one, other));
    }

    private double levelNoise(int one, int other) {
        boolean sameDay = hour(one).start().nanoseconds() / NANOS_PER_DAY
                == hour(other).start().nanoseconds() / NANOS_PER_DAY;
        return sameDay ? 0 : Math.hypot(hour(one).dailySigma(), hour(other).dailySigma());
    }

    private double[] errors(int from, int to, int inPartOf) {
        return IntStream.range(Math.max(0, from), Math.min(graded.length, to))
                .filter(at -> samePart(at, inPartOf))
                .mapToDouble(at -> values[graded[at]] - hour(at).offset())
                .toArray();
    }

    private GpsTime time(int first, int last, BroadcastHours.@Nullable Upload[] uploads) {
        BroadcastHours.Upload upload = uploads[graded[last]];
        GpsTime start = hour(last).start();
        GpsTime sent = upload == null ? start : new GpsTime(upload.firstSeen());
        if (sent.compareTo(hour(first - 1).start()) > 0 && sent.compareTo(start) < 0) {
            return sent;
        }
        return first == last ? start : hour(first).start().plusSeconds(SECONDS_PER_HOUR / 2.0);
    }

    private static double[] known(double[] column, int from, int to) {
        return Arrays.stream(column, Math.max(0, from), Math.min(column.length, to))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    private boolean samePart(int one, int other) {
        return hour(one).part() == hour(other).part();
    }

    private double gap(int at) {
        return hour(at).start().secondsSince(hour(at - 1).start());
    }

    private OffsetHour hour(int at) {
        return hours.get(graded[at]);
    }
}
