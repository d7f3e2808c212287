package org.ggto.grading;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.statistics.Missing;

/** One broadcast source beside the hours of an estimated offset. Immutable. */
public final class GradedSource {
    private final String source;
    private final double[] values;
    private final long[] uploads;
    private final BitSet extrapolated;
    private final List<ErrorStep> steps;
    private final Calendar grades;
    private final List<AgeGrade> byAge;

    /** The grades of all the time, of its days and of its months. */
    @Internal
    public record Calendar(PeriodGrade overall, List<PeriodGrade> daily, List<PeriodGrade> monthly) {}

    /** Takes a value for each of the hours, NaN where the source has none, and its upload's time or zero. */
    @Internal
    public GradedSource(
            String source,
            double[] values,
            long[] uploads,
            BitSet extrapolated,
            List<ErrorStep> steps,
            Calendar grades,
            List<AgeGrade> byAge) {
        this.source = source;
        this.values = values.clone();
        this.uploads = uploads.clone();
        this.extrapolated = (BitSet) extrapolated.clone();
        this.steps = List.copyOf(steps);
        this.grades = grades;
        this.byAge = List.copyOf(byAge);
    }

    /** The indices of those of a series' hours in which a source has a value; all of them without a source. */
    @Internal
    public static int[] hoursOf(Optional<GradedSource> source, List<OffsetHour> series) {
        return IntStream.range(0, series.size())
                .filter(at -> source.isEmpty() || source.get().value(at).isPresent())
                .toArray();
    }

    /** The name of the source or route, such as {@code galileo} or {@code utc}. */
    public String source() {
        return source;
    }

    /** The broadcast offset in seconds, for the hour at this index of the estimate's hours. */
    public OptionalDouble value(int index) {
        return Missing.ifNaN(values[index]);
    }

    /**
     * When the value of the hour at this index was first seen, or for a header's is assumed to have been sent; absent
     * if it changed within the hour.
     */
    public Optional<GpsTime> upload(int index) {
        return uploads[index] == 0 ? Optional.empty() : Optional.of(new GpsTime(uploads[index]));
    }

    /** Whether the value of the hour at this index is one that no file shows on the air. */
    public boolean extrapolated(int index) {
        return extrapolated.get(index);
    }

    /** The sudden changes of the broadcast's error, in time order. */
    @Internal
    public List<ErrorStep> steps() {
        return steps;
    }

    /** The grade of all hours that have the best level among them. */
    public PeriodGrade overall() {
        return grades.overall;
    }

    /** The grade of each day of GPS time. */
    public List<PeriodGrade> daily() {
        return grades.daily;
    }

    /** The grade of each month. */
    public List<PeriodGrade> monthly() {
        return grades.monthly;
    }

    /** The grades by the age of the upload, the youngest first; empty where no age is known. */
    public List<AgeGrade> byAge() {
        return byAge;
    }
}
