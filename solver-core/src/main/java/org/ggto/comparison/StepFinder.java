package org.ggto.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ggto.gnss.GpsTime;
import org.ggto.statistics.Missing;
import org.ggto.statistics.StepDetector;

/** Sets the {@link StepDetector} to a recording's unfiltered estimates, where no filter has smeared a step. */
final class StepFinder {
    /** Seconds. Smaller changes are not called steps. */
    static final double SMALLEST = 0.5e-9;

    private static final double THRESHOLD_SIGMAS = 6;
    private static final int SHORTEST_WINDOW = 8;
    private static final int WINDOWS_IN_SERIES = 48;
    private static final double LONGEST_WINDOW_SECONDS = 1800;
    private static final int WIDE_FACTOR = 4;

    private final Samples series;
    private final int window;
    private final StepDetector detector;

    /** The series should be free of spikes. */
    StepFinder(Samples series) {
        this.series = series;
        double longest = series.size() < 2 ? 0 : LONGEST_WINDOW_SECONDS / series.interval();
        window = (int) Math.max(SHORTEST_WINDOW, Math.min(longest, (double) series.size() / WINDOWS_IN_SERIES));
        detector = detector(series, window);
    }

    static Samples withoutSpikes(Samples series) {
        return new Samples(series.times, StepDetector.withoutSpikes(series.values));
    }

    /** The samples on each side of a step that are compared. */
    int window() {
        return window;
    }

    /** Seconds within which two changes cannot be told apart. */
    double resolution() {
        return series.size() < 2 ? 0 : window * series.interval();
    }

    /** The noise of a step's size; empty where the series is too short to tell. */
    OptionalDouble sigma() {
        return Missing.unless(detector.isLong(), detector.backgroundSigma());
    }

    /** The steps in time order. */
    List<OffsetStep> find() {
        List<OffsetStep> steps = new ArrayList<>();
        if (detector.isLong()) {
            for (StepDetector.Step step : detector.find()) {
                steps.add(new OffsetStep(
                        new GpsTime(series.times[step.index()]),
                        new Uncertain(step.size(), step.sigma()),
                        OffsetStep.Cause.ESTIMATE));
            }
        }
        return steps.isEmpty() ? steps : refined(steps);
    }

    /** Wider windows measure a size better where the noise is white, and worse where it wanders. */
    private List<OffsetStep> refined(List<OffsetStep> steps) {
        int wide = WIDE_FACTOR * window;
        StepDetector rest = detector(series.without(steps), wide);
        if (!rest.isLong() || rest.backgroundSigma() >= detector.backgroundSigma()) {
            return steps;
        }
        List<OffsetStep> refined = new ArrayList<>();
        for (OffsetStep step : steps) {
            int at = series.indexAt(step.time().nanoseconds());
            if (at >= wide && at <= series.size() - wide) {
                double size = step.size().value() + rest.sizeAt(at);
                refined.add(new OffsetStep(step.time(), new Uncertain(size, rest.backgroundSigma()), step.cause()));
            } else {
                refined.add(step);
            }
        }
        return refined;
    }

    private static StepDetector detector(Samples series, int window) {
        return new StepDetector(
                series.values, new StepDetector.Criteria(window, window, 1, SMALLEST, THRESHOLD_SIGMAS));
    }
}
