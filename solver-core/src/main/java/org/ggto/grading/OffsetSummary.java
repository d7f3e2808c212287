package org.ggto.grading;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.gnss.Internal;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.SatelliteDisagreement;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;

/**
 * One offset in a line, by its preferred source. Seconds.
 *
 * @param series the preferred source's
 * @param uploads of the kind of message that covers the most time; absent for a derived source
 * @param worstDisagreement of another source with this one, by RMS
 * @param satelliteSpread the largest difference between what satellites sent at one time
 */
@Internal
public record OffsetSummary(
        GradedSeries series,
        Optional<UploadHistory> uploads,
        Optional<GradedSeries> worstDisagreement,
        OptionalDouble satelliteSpread) {

    /** A summary for each pair that has series of this kind, {@link GradeKind#OFFSET} or {@link GradeKind#UTC_DISTANCE}. */
    public static List<OffsetSummary> of(BroadcastOffsets offsets, BroadcastGrades grades, GradeKind kind) {
        Map<TimePair, GradedSeries> preferred = new LinkedHashMap<>();
        grades.series(kind).forEach(series -> preferred.putIfAbsent(series.pair(), series));
        List<SatelliteDisagreement> disagreements = offsets.disagreements();
        return preferred.values().stream()
                .map(series -> new OffsetSummary(
                        series,
                        grades.uploads().stream()
                                .filter(history ->
                                        history.uploads() > 0 && isSent(series, history.pair(), history.provider()))
                                .max(Comparator.comparingDouble(UploadHistory::availability)
                                        .thenComparingDouble(UploadHistory::seen)),
                        grades.series(GradeKind.DISAGREEMENT).stream()
                                .filter(other -> other.pair().equals(series.pair())
                                        && other.sourceNames().get(1).equals(series.source()))
                                .max(Comparator.comparingDouble(
                                        other -> other.statistics().rms())),
                        disagreements.stream()
                                .filter(each -> isSent(
                                        series,
                                        each.majority().pair(),
                                        each.majority().transmission().provider()))
                                .mapToDouble(SatelliteDisagreement::spread)
                                .max()))
                .toList();
    }

    private static boolean isSent(GradedSeries series, TimePair pair, TimeBase provider) {
        return pair.equals(series.pair()) && provider.sourceName().equals(series.source());
    }
}
