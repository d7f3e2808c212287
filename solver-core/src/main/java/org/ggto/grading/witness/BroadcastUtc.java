package org.ggto.grading.witness;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.statistics.Deviation;

/**
 * A system's time minus the UTC that it broadcast about one midnight. Seconds.
 *
 * <p>An upload takes hours to reach all satellites, so the BIPM's receivers see a mixture of uploads. The mean over the
 * day about midnight stands for that mixture, and the scatter over that day for the doubt about it.
 */
record BroadcastUtc(double value, double sigma) {
    private static final int HOURS_EACH_SIDE = 12;

    /** Seconds: what two successive uploads differ by, for a midnight of which only one side is known. */
    private static final double UNSEEN_UPLOAD = 1.5e-9;

    /** Empty if the system's own parameters cover no hour of that day. */
    static Optional<BroadcastUtc> about(GpsTime midnight, Constellation system, BroadcastOffsets broadcast) {
        for (OffsetTimeline source : broadcast.directSources(TimePair.toUtc(TimeBase.of(system)))) {
            List<BroadcastValue> before = side(source, midnight, -1);
            List<BroadcastValue> after = side(source, midnight, 1);
            double[] all = Stream.concat(before.stream(), after.stream())
                    .mapToDouble(BroadcastValue::offset)
                    .toArray();
            if (all.length > 0) {
                double scatter = all.length > 1 ? Deviation.of(all) : 0;
                double unseen = isSeen(before) && isSeen(after) ? 0 : UNSEEN_UPLOAD;
                return Optional.of(new BroadcastUtc(Deviation.mean(all, 0, all.length), Math.hypot(scatter, unseen)));
            }
        }
        return Optional.empty();
    }

    private static boolean isSeen(List<BroadcastValue> side) {
        return side.stream().filter(value -> !value.extrapolated()).count() >= HOURS_EACH_SIDE / 2;
    }

    /** Faulty values count too, since the BIPM's receivers may have used them. */
    private static List<BroadcastValue> side(OffsetTimeline source, GpsTime midnight, int direction) {
        return IntStream.range(0, HOURS_EACH_SIDE)
                .mapToObj(hour -> midnight.plusSeconds(direction * (hour + 0.5) * SECONDS_PER_HOUR))
                .flatMap(time -> source.compared(time).stream())
                .toList();
    }
}
