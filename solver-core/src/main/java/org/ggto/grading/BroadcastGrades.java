package org.ggto.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ggto.gnss.Internal;
import org.ggto.gnss.TimeSpan;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetTimeline;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;

/**
 * The grades of a set of broadcast offsets. They show how steady and how consistent the broadcasts are; how near the
 * truth, {@code TrueOffsets} says.
 *
 * @param stepSeconds the spacing of the samples
 * @param uploads the jumps, age and gaps of each offset in each kind of message
 * @param series the offsets, disagreements, closure, distances from UTC and TauGPS that the files allow
 */
public record BroadcastGrades(int stepSeconds, List<UploadHistory> uploads, List<GradedSeries> series) {
    private static final TimePair GALILEO_GPS = new TimePair(TimeBase.GALILEO, TimeBase.GPS);
    private static final TimePair BEIDOU_GALILEO = new TimePair(TimeBase.BEIDOU, TimeBase.GALILEO);
    private static final TimePair BEIDOU_GPS = new TimePair(TimeBase.BEIDOU, TimeBase.GPS);
    private static final TimePair GPS_GLONASS = new TimePair(TimeBase.GPS, TimeBase.GLONASS);

    /** Copies the lists. */
    @Internal
    public BroadcastGrades {
        uploads = List.copyOf(uploads);
        series = List.copyOf(series);
    }

    /** Grades what was on the air, over the times that the files cover. */
    public static BroadcastGrades of(BroadcastOffsets offsets) {
        return of(offsets, TimeSpan.ALL);
    }

    /** Likewise, within a span. */
    @Internal
    public static BroadcastGrades of(BroadcastOffsets offsets, TimeSpan span) {
        SampleGrid grid = new SampleGrid(offsets.periods(span));
        List<GradedSeries> series = new ArrayList<>();
        for (TimePair pair : offsets.pairs()) {
            gradeSources(pair, offsets.sources(pair), grid, series);
        }
        closure(offsets, grid).ifPresent(series::add);
        for (OffsetTimeline source : offsets.directSources(GPS_GLONASS)) {
            if (source.source().equals(TimeBase.GLONASS.sourceName())) {
                GradedSeries.of(GradeKind.TAU_GPS, GPS_GLONASS, List.of(source.source()), grid, grid.sample(source))
                        .ifPresent(series::add);
            }
        }
        series.sort(Comparator.comparing(GradedSeries::kind));
        return new BroadcastGrades(grid.stepSeconds(), UploadHistories.of(offsets.all(), grid, span), series);
    }

    /** The series of one kind. */
    public List<GradedSeries> series(GradeKind kind) {
        return series.stream().filter(each -> each.kind() == kind).toList();
    }

    /** Those of the grades whose two time scales pass a test. The closure is of GPS, Galileo and BeiDou. */
    @Internal
    public BroadcastGrades only(Predicate<TimePair> wanted) {
        return new BroadcastGrades(
                stepSeconds,
                uploads.stream().filter(history -> wanted.test(history.pair())).toList(),
                series.stream()
                        .filter(each -> wanted.test(each.kind() == GradeKind.CLOSURE ? BEIDOU_GALILEO : each.pair()))
                        .toList());
    }

    private static void gradeSources(
            TimePair pair, List<OffsetTimeline> sources, SampleGrid grid, List<GradedSeries> series) {
        GradeKind kind = pair.reference().isUtc() ? GradeKind.UTC_DISTANCE : GradeKind.OFFSET;
        List<double[]> samples = sources.stream().map(grid::sample).toList();
        for (int one = 0; one < sources.size(); one++) {
            String name = sources.get(one).source();
            GradedSeries.of(kind, pair, List.of(name), grid, samples.get(one)).ifPresent(series::add);
            for (int other = one + 1; other < sources.size(); other++) {
                List<String> names = List.of(sources.get(other).source(), name);
                GradedSeries.of(GradeKind.DISAGREEMENT, pair, names, grid, minus(samples.get(other), samples.get(one)))
                        .ifPresent(series::add);
            }
        }
    }

    private static Optional<GradedSeries> closure(BroadcastOffsets offsets, SampleGrid grid) {
        List<double[]> sides = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (TimePair side : List.of(GALILEO_GPS, BEIDOU_GALILEO, BEIDOU_GPS)) {
            List<OffsetTimeline> direct = offsets.directSources(side);
            if (direct.isEmpty()) {
                return Optional.empty();
            }
            sides.add(grid.sample(direct.get(0)));
            names.add(direct.get(0).source());
        }
        double[] closure = minus(sides.get(0), minus(sides.get(2), sides.get(1)));
        return GradedSeries.of(GradeKind.CLOSURE, GALILEO_GPS, names, grid, closure);
    }

    private static double[] minus(double[] one, double[] other) {
        double[] difference = new double[one.length];
        Arrays.setAll(difference, i -> one[i] - other[i]);
        return difference;
    }
}
