package org.ggto.grading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ggto.comparison.SampleStatistics;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.TimePair;
import org.ggto.statistics.Percentile;

/** A quantity sampled evenly over the times that the files cover, where it has a value. All in seconds. Immutable. */
public final class GradedSeries {
    private final GradeKind kind;
    private final TimePair pair;
    private final String source;
    private final List<String> sourceNames;
    private final long[] times;
    private final double[] values;
    private final SampleStatistics statistics;

    private GradedSeries(GradeKind kind, TimePair pair, List<String> sourceNames, long[] times, double[] values) {
        this.kind = kind;
        this.pair = pair;
        this.sourceNames = List.copyOf(sourceNames);
        source = String.join(kind == GradeKind.DISAGREEMENT ? " minus " : " ", sourceNames);
        this.times = times;
        this.values = values;
        statistics = SampleStatistics.of(values);
    }

    /** The samples that are not NaN; empty if there are none. */
    static Optional<GradedSeries> of(
            GradeKind kind, TimePair pair, List<String> sourceNames, SampleGrid grid, double[] samples) {
        int[] known = IntStream.range(0, samples.length)
                .filter(at -> !Double.isNaN(samples[at]))
                .toArray();
        long[] times = Arrays.stream(known)
                .mapToLong(at -> grid.time(at).nanoseconds())
                .toArray();
        double[] values = Arrays.stream(known).mapToDouble(at -> samples[at]).toArray();
        return known.length == 0
                ? Optional.empty()
                : Optional.of(new GradedSeries(kind, pair, sourceNames, times, values));
    }

    /** What it measures. */
    public GradeKind kind() {
        return kind;
    }

    /** The time scales concerned. */
    public TimePair pair() {
        return pair;
    }

    /** The source's name; for a disagreement two names, as in {@code utc minus galileo}. */
    public String source() {
        return source;
    }

    /** The names in {@link #source()}: one, the two of a disagreement, or the three of the closure. */
    public List<String> sourceNames() {
        return sourceNames;
    }

    /** The number of samples, at least 1. */
    public int size() {
        return times.length;
    }

    /** When a sample was taken. */
    public GpsTime time(int index) {
        return new GpsTime(times[index]);
    }

    /** A sample. */
    public double value(int index) {
        return values[index];
    }

    /** The mean, RMS and so on of the samples. */
    public SampleStatistics statistics() {
        return statistics;
    }

    /** The bound that the provider's own specification sets, if there is one. */
    public OptionalDouble limit() {
        return kind == GradeKind.TAU_GPS ? OptionalDouble.of(30e-9) : OptionalDouble.empty();
    }

    /** The share of the samples, from 0 to 1, whose magnitude is within a bound. */
    public double shareWithin(double bound) {
        return Percentile.shareWithin(values, bound);
    }
}
