package org.ggto.grading;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.List;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.FilePeriod;
import org.ggto.offset.OffsetTimeline;

/** Evenly spaced instants over the times that the files cover, so that a statistic weighs each hour alike. */
final class SampleGrid {

    private final List<FilePeriod> periods;
    private final List<GpsTime> times = new ArrayList<>();
    private final int step;

    SampleGrid(List<FilePeriod> periods) {
        this.periods = periods;
        double covered = periods.stream()
                .mapToDouble(period -> period.to().secondsSince(period.from()))
                .sum();
        step = covered <= 6 * SECONDS_PER_HOUR ? 30 : covered <= 62 * 24 * SECONDS_PER_HOUR ? 300 : 3600;
        for (FilePeriod period : periods) {
            // A period's end belongs to the next one, but a period of no length still has its sample.
            GpsTime time = period.from();
            do {
                times.add(time);
                time = time.plusSeconds(step);
            } while (time.compareTo(period.to()) < 0);
        }
    }

    List<FilePeriod> periods() {
        return periods;
    }

    int stepSeconds() {
        return step;
    }

    int size() {
        return times.size();
    }

    GpsTime time(int index) {
        return times.get(index);
    }

    /** The value on the air at each instant; NaN where there is none. */
    double[] sample(OffsetTimeline timeline) {
        return times.stream()
                .mapToDouble(
                        time -> timeline.onAir(time).map(BroadcastValue::offset).orElse(Double.NaN))
                .toArray();
    }
}
