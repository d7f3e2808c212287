package org.ggto.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ggto.calibration.ReceiverBias;
import org.ggto.fix.MeanUncertainty;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.statistics.Deviation;
import org.jspecify.annotations.Nullable;

/**
 * One system's estimated offset beside what was broadcast. Seconds. Only epochs where the data determine the offset
 * are compared. The figures are computed on first use; safe across threads.
 */
public final class OffsetComparison {
    private final Constellation system;
    private final Constellation reference;
    private final OffsetSeries series;
    private final MeanUncertainty means;
    private final Optional<ReceiverBias> bias;
    private final List<OffsetTimeline> sources;
    private final double limit;
    private @Nullable EpochGrader grader;
    private @Nullable List<SourceGrade> preferredGrade;
    private @Nullable List<SourceGrade> grades;

    OffsetComparison(
            Constellation system,
            Constellation reference,
            OffsetSeries series,
            MeanUncertainty means,
            Optional<ReceiverBias> bias,
            List<OffsetTimeline> sources,
            double limit) {
        this.system = system;
        this.reference = reference;
        this.series = series;
        this.means = means;
        this.bias = bias;
        this.sources = sources;
        this.limit = limit;
    }

    /** The system whose time is compared. */
    public Constellation system() {
        return system;
    }

    /** The system whose time is subtracted: GPS, unless the solution has none. */
    public Constellation reference() {
        return reference;
    }

    /** The receiver's bias that a calibration removed. Without one, every estimate and difference includes it. */
    public Optional<ReceiverBias> bias() {
        return bias;
    }

    /** The estimate and the broadcast value at each epoch. */
    public OffsetSeries series() {
        return series;
    }

    /** The statistics of the determined estimates; empty if there are none. */
    public Optional<SampleStatistics> estimate() {
        return statistics(series.whereDetermined(series.estimates));
    }

    /** The mean of the determined estimates, and its uncertainty with that of a calibration. */
    public Optional<Uncertain> meanEstimate() {
        double[] values = Samples.present(series.times, series.whereDetermined(series.estimates)).values;
        return values.length == 0
                ? Optional.empty()
                : Optional.of(new Uncertain(
                        Deviation.mean(values, 0, values.length), Math.hypot(noiseOfMean(), biasSigma())));
    }

    /** The statistics of the broadcast value over all epochs, determined or not; empty if there is none. */
    public Optional<SampleStatistics> broadcast() {
        return statistics(Arrays.copyOf(series.broadcast, series.size()));
    }

    /** Where the broadcast values of the series came from; several names are joined by commas. */
    public Optional<String> source() {
        Set<String> names = series.sources();
        return names.isEmpty() ? Optional.empty() : Optional.of(String.join(",", names));
    }

    /** Whether a broadcast value of the series is grossly wrong, so that nothing that seeds a fix may rest on it. */
    @Internal
    public boolean hasFaultyBroadcast() {
        for (int at = 0; at < series.size(); at++) {
            for (OffsetTimeline timeline : sources) {
                if (timeline.source().equals(series.source(at).orElse(""))
                        && timeline.compared(OffsetSeries.nominal(series.time(at)))
                                .filter(BroadcastValue::faulty)
                                .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The grade of the broadcast values in the series; empty if no epoch can be compared. */
    public synchronized Optional<SourceGrade> grade() {
        if (preferredGrade == null) {
            Optional<SourceGrade> grade =
                    anyDetermined() ? grader().grade(source().orElse(""), series.broadcast, limit) : Optional.empty();
            preferredGrade = grade.isPresent() ? List.of(grade.get()) : List.of();
        }
        return preferredGrade.isEmpty() ? Optional.empty() : Optional.of(preferredGrade.get(0));
    }

    /** A grade for each source and route that can be compared, the preferred first. */
    public synchronized List<SourceGrade> grades() {
        if (grades == null) {
            List<SourceGrade> all = new ArrayList<>();
            Optional<SourceGrade> preferred = grade();
            for (OffsetTimeline timeline : anyDetermined() ? sources : List.<OffsetTimeline>of()) {
                Optional<SourceGrade> grade =
                        preferred.isPresent() && preferred.get().source().equals(timeline.source())
                                ? preferred
                                : grader().grade(timeline.source(), evaluate(timeline), limit);
                grade.ifPresent(all::add);
            }
            grades = List.copyOf(all);
        }
        return grades;
    }

    /** The stability of the unfiltered estimates themselves, which needs no broadcast value. */
    public List<StabilityPoint> stability() {
        return anyDetermined() ? grader().stability() : List.of();
    }

    /** The steps of the estimate itself in time order, which need no broadcast value. */
    @Internal
    public List<OffsetStep> estimateSteps() {
        return anyDetermined() ? List.copyOf(grader().estimateSteps()) : List.of();
    }

    /** The uncertainty of the mean of the determined estimates, without that of a calibration. */
    @Internal
    public double noiseOfMean() {
        return means.sigmaOfMean(series.times[0], series.times[series.size() - 1]);
    }

    private double[] evaluate(OffsetTimeline timeline) {
        double[] values = new double[series.size()];
        for (int at = 0; at < values.length; at++) {
            Optional<BroadcastValue> value = timeline.compared(OffsetSeries.nominal(series.time(at)));
            values[at] = value.isPresent() ? value.get().offset() : Double.NaN;
        }
        return values;
    }

    private Optional<SampleStatistics> statistics(double[] column) {
        double[] values = Samples.present(series.times, column).values;
        return values.length == 0 ? Optional.empty() : Optional.of(SampleStatistics.of(values));
    }

    private boolean anyDetermined() {
        return series.undetermined() < series.size();
    }

    private double biasSigma() {
        return bias.isPresent() ? bias.get().sigma() : 0;
    }

    private synchronized EpochGrader grader() {
        if (grader == null) {
            grader = new EpochGrader(series, means, biasSigma());
        }
        return grader;
    }
}
