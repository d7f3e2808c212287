package org.ggto.comparison;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.fix.MeanUncertainty;
import org.ggto.gnss.GpsTime;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Line;
import org.ggto.statistics.Percentile;
import org.ggto.statistics.Periods;
import org.ggto.statistics.Run;

/**
 * Grades a broadcast source against one receiver's estimates of one offset, epoch by epoch. The network's hourly grader
 * uses the same statistics, but its errors are those of levels and days, and here they are the estimator's.
 */
final class EpochGrader {

    private static final int FEWEST_FOR_A_TREND = 10;

    // Each grade makes its own arrays of differences. Keeping them would double the size of a solution.
    private final OffsetSeries series;
    private final long[] times;
    private final boolean enoughUnfiltered;
    private final List<OffsetStep> estimateSteps;
    private final double stepSigma;
    private final double stepResolution;

    private final MeanUncertainty means;
    private final double biasSigma;

    /** The series must have a determined epoch. */
    EpochGrader(OffsetSeries series, MeanUncertainty means, double biasSigma) {
        this.means = means;
        this.biasSigma = biasSigma;
        this.series = series;
        times = series.times;
        Samples unfiltered = Samples.present(times, series.whereDetermined(series.unfiltered));
        // With few satellites there are few unfiltered estimates, and the filtered ones stand in.
        enoughUnfiltered =
                unfiltered.size() >= Math.max(FEWEST_FOR_A_TREND, (series.size() - series.undetermined()) / 4);
        double typicalSigma = series.typicalSigma();
        Samples studied = enoughUnfiltered
                ? StepFinder.withoutSpikes(unfiltered)
                : Samples.present(times, series.whereDetermined(series.estimates));
        StepFinder finder = new StepFinder(studied);
        estimateSteps =
                enoughUnfiltered ? new StepCheck(series, studied, finder.window()).keep(finder.find()) : List.of();
        stepSigma = enoughUnfiltered ? finder.sigma().orElse(typicalSigma) : typicalSigma;
        stepResolution = finder.resolution();
    }

    /** The uncertainty of a mean over some of the samples, without a calibration's. */
    private double noiseOfMean(Samples samples, int from, int to) {
        return means.sigmaOfMean(samples.times[from], samples.times[to - 1]);
    }

    List<OffsetStep> estimateSteps() {
        return estimateSteps;
    }

    List<StabilityPoint> stability() {
        return AllanDeviation.of(Samples.present(times, series.whereDetermined(series.unfiltered)));
    }

    /** {@code broadcast} has a value or NaN for each epoch of the series. Empty if no epoch can be compared. */
    Optional<SourceGrade> grade(String source, double[] broadcast, double limit) {
        List<OffsetStep> steps = steps(compared(broadcast));
        Optional<Uncertain> drift =
                drift(differences(withoutSpikes(), broadcast).without(steps));
        Samples differences = differences(series.estimates, broadcast);
        int count = differences.size();
        if (count == 0) {
            return Optional.empty();
        }
        double meanBroadcast = Deviation.mean(compared(broadcast).values, 0, count);
        SampleStatistics statistics = SampleStatistics.of(differences.values);
        Samples free = differences(series.unfiltered, broadcast);
        boolean enoughFree = free.size() >= FEWEST_FOR_A_TREND;
        return Optional.of(new SourceGrade(
                source,
                meanBroadcast + statistics.mean(),
                meanBroadcast,
                statistics,
                Math.hypot(noiseOfMean(differences, 0, count), biasSigma),
                drift,
                limit,
                Percentile.shareWithin(differences.values, limit),
                means(differences, NANOS_PER_HOUR),
                means(differences, NANOS_PER_DAY),
                steps,
                AllanDeviation.of(free),
                enoughFree ? Optional.of(SampleStatistics.of(free.values)) : Optional.empty(),
                enoughFree ? OptionalDouble.of(Percentile.shareWithin(free.values, limit)) : OptionalDouble.empty(),
                differences.span()));
    }

    private Samples compared(double[] broadcast) {
        return Samples.present(times, series.whereDetermined(broadcast));
    }

    /** The column that trends are read from: the unfiltered estimates without their spikes, if there are enough. */
    private double[] withoutSpikes() {
        if (!enoughUnfiltered) {
            return series.estimates;
        }
        double[] column = series.whereDetermined(series.unfiltered).clone();
        double[] cleaned = StepFinder.withoutSpikes(Samples.present(times, column)).values;
        for (int at = 0, next = 0; at < column.length; at++) {
            if (!Double.isNaN(column[at])) {
                column[at] = cleaned[next++];
            }
        }
        return column;
    }

    private Samples differences(double[] estimated, double[] broadcast) {
        double[] differences = new double[series.size()];
        for (int at = 0; at < differences.length; at++) {
            differences[at] = series.determined(at) ? estimated[at] - broadcast[at] : Double.NaN;
        }
        return Samples.present(times, differences);
    }

    private Optional<Uncertain> drift(Samples level) {
        if (level.size() < FEWEST_FOR_A_TREND || level.span() < NANOS_PER_HOUR / 1e9) {
            return Optional.empty();
        }
        Line line = level.line();
        return Optional.of(new Uncertain(line.slope(), noiseOfMean(level, 0, level.size()) / line.spreadX()));
    }

    private List<PeriodMean> means(Samples differences, long period) {
        List<PeriodMean> means = new ArrayList<>();
        for (Run run : Periods.split(differences.times, period)) {
            GpsTime start = new GpsTime(Periods.startOf(differences.times[run.from()], period));
            double mean = Deviation.mean(differences.values, run.from(), run.to());
            double sigma = Math.hypot(noiseOfMean(differences, run.from(), run.to()), biasSigma);
            means.add(new PeriodMean(start, run.size(), new Uncertain(mean, sigma)));
        }
        return List.copyOf(means);
    }

    /**
     * A broadcast value has no noise, so its jumps are known exactly. They are steps of the difference unless the
     * estimate jumped with them.
     */
    private List<OffsetStep> steps(Samples broadcast) {
        List<OffsetStep> steps = new ArrayList<>();
        for (OffsetStep step : estimateSteps) {
            int at = broadcast.indexAt(step.time().nanoseconds());
            if (at > 0 && at < broadcast.size()) {
                steps.add(step);
            }
        }
        for (int at = 1; at < broadcast.size(); at++) {
            double jump = jump(broadcast, at);
            GpsTime time = new GpsTime(broadcast.times[at]);
            if (Math.abs(jump) >= StepFinder.SMALLEST && !cancelsEstimateStep(steps, time, jump)) {
                steps.add(new OffsetStep(time, new Uncertain(-jump, stepSigma), OffsetStep.Cause.BROADCAST));
            }
        }
        if (steps.size() > 1) {
            steps.sort(Comparator.comparing(OffsetStep::time));
        }
        return List.copyOf(steps);
    }

    /** Takes a broadcast jump out of the estimate's step at the same time, if there is one. */
    private boolean cancelsEstimateStep(List<OffsetStep> steps, GpsTime time, double jump) {
        for (int index = 0; index < steps.size(); index++) {
            OffsetStep step = steps.get(index);
            if (step.cause() == OffsetStep.Cause.ESTIMATE
                    && Math.abs(step.time().secondsSince(time)) <= stepResolution / 4) {
                Uncertain rest =
                        new Uncertain(step.size().value() - jump, step.size().sigma());
                if (Math.abs(rest.value()) > Math.max(StepFinder.SMALLEST, 3 * rest.sigma())) {
                    steps.set(index, new OffsetStep(time, rest, step.cause()));
                } else {
                    steps.remove(index);
                }
                return true;
            }
        }
        return false;
    }

    /** The change since the epoch before, less what the polynomial's slope explains across a gap. */
    private static double jump(Samples broadcast, int at) {
        double change = broadcast.values[at] - broadcast.values[at - 1];
        if (Math.abs(change) < StepFinder.SMALLEST) {
            return 0;
        }
        double before = at >= 2 ? rate(broadcast, at - 1) : Double.POSITIVE_INFINITY;
        double after = at + 1 < broadcast.size() ? rate(broadcast, at + 1) : Double.POSITIVE_INFINITY;
        double rate = Math.abs(before) < Math.abs(after) ? before : after;
        return Double.isFinite(rate) ? change - rate * (broadcast.seconds(at) - broadcast.seconds(at - 1)) : change;
    }

    private static double rate(Samples series, int at) {
        return (series.values[at] - series.values[at - 1]) / (series.seconds(at) - series.seconds(at - 1));
    }
}
