package org.ggto.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.offset.TimePair;

/**
 * Every source at one instant.
 *
 * @param rows by pair, and within a pair the preferred source first
 * @param lapses a warning for each source that has no valid value then, or only an extrapolated one
 */
@Internal
public record BroadcastInstant(GpsTime time, List<Row> rows, List<String> lapses) {
    public record Row(TimePair pair, BroadcastValue value) {}

    public static BroadcastInstant of(BroadcastOffsets offsets, GpsTime time, Optional<String> names) {
        List<Row> rows = new ArrayList<>();
        List<String> lapses = new ArrayList<>();
        for (TimePair pair : offsets.pairs()) {
            List<OffsetTimeline> sources = offsets.sources(pair);
            List<String> lapsed = new ArrayList<>();
            for (OffsetTimeline source : names.isEmpty() ? sources : BroadcastOffsets.named(sources, names.get())) {
                source.compared(time)
                        .ifPresentOrElse(value -> rows.add(new Row(pair, value)), () -> lapsed.add(source.source()));
            }
            rows.stream()
                    .filter(row -> row.pair.equals(pair))
                    .limit(1)
                    .filter(row -> row.value.extrapolated() && !pair.reference().isUtc())
                    .forEach(row -> lapses.add(
                            pair + " at " + time + " is extrapolated: no file shows what source '" + row.value.source()
                                    + "' had on the air then; add the files of the days before and after"));
            if (!lapsed.isEmpty()) {
                lapses.add(pair + " has no valid value at " + time + " from " + String.join(", ", lapsed)
                        + ": what the files hold has expired, was withdrawn or comes later");
            }
        }
        return new BroadcastInstant(time, rows, lapses);
    }
}
