package org.ggto.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.FilePeriod;
import org.ggto.offset.OffsetPolynomial;
import org.ggto.offset.OffsetTrack;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.statistics.Missing;

/** Works out the jumps, age and gaps of each offset in each kind of message. */
final class UploadHistories {
    /** Two headers' values this close in time are one upload, and a gap this short still counts as a succession. */
    private static final double LATE_SECONDS = 900;

    private record Series(TimePair pair, TimeBase provider, String message) {}

    private enum State {
        ON_AIR,
        NO_VALUE,
        NO_FILE
    }

    private UploadHistories() {}

    static List<UploadHistory> of(List<BroadcastOffset> offsets, SampleGrid grid, TimeSpan span) {
        Map<Series, List<BroadcastOffset>> groups = new LinkedHashMap<>();
        for (BroadcastOffset offset : offsets) {
            if (offset.pair().reference() != TimeBase.UNNAMED) {
                Series series = new Series(offset.pair(), offset.transmission().provider(), offset.message());
                groups.computeIfAbsent(series, unused -> new ArrayList<>()).add(offset);
            }
        }
        List<UploadHistory> histories = new ArrayList<>();
        groups.forEach((series, group) -> histories.add(history(series, group, grid, span)));
        return histories;
    }

    private static UploadHistory history(Series series, List<BroadcastOffset> group, SampleGrid grid, TimeSpan span) {
        OffsetTrack track = new OffsetTrack(group);
        State[] states = new State[grid.size()];
        int availableCount = 0;
        DoubleSummaryStatistics ages = new DoubleSummaryStatistics();
        for (int i = 0; i < grid.size(); i++) {
            BroadcastOffset current = track.at(grid.time(i));
            boolean onAir = track.onAir(grid.time(i)) != null;
            states[i] = onAir ? State.ON_AIR : current == null ? State.NO_VALUE : State.NO_FILE;
            if (current != null) {
                availableCount++;
                double age = grid.time(i).secondsSince(current.firstSent());
                if (onAir && current.transmission().timed() && age >= 0) {
                    ages.accept(age);
                }
            }
        }
        List<BroadcastOffset> uploads = uploads(group, track);
        return new UploadHistory(
                series.pair,
                series.provider,
                series.message,
                (int) uploads.stream()
                        .filter(upload ->
                                span.overlaps(upload.uploaded(), upload.aired().to()))
                        .count(),
                jumps(uploads).stream()
                        .filter(jump -> span.overlaps(jump.time(), jump.time().plusSeconds(1)))
                        .toList(),
                grid.size() == 0 ? 0 : (double) availableCount / grid.size(),
                Missing.unless(ages.getCount() > 0, ages.getAverage()),
                Missing.unless(ages.getCount() > 0, ages.getMax()),
                gaps(states, grid),
                grid.size() == 0 ? 0 : (double) ages.getCount() / grid.size());
    }

    /** The values that the majority sent, in order. One that is listed twice for GLONASS's flag P is still one upload. */
    private static List<BroadcastOffset> uploads(List<BroadcastOffset> group, OffsetTrack track) {
        Set<OffsetPolynomial> seen = new HashSet<>();
        List<BroadcastOffset> uploads = new ArrayList<>();
        for (BroadcastOffset offset : group) {
            if (offset.wasSent() && !track.isOutvoted(offset) && seen.add(offset.polynomial())) {
                uploads.add(offset);
            }
        }
        uploads.sort(Comparator.comparing(BroadcastOffset::uploaded));
        return uploads;
    }

    private static List<UploadJump> jumps(List<BroadcastOffset> uploads) {
        List<UploadJump> jumps = new ArrayList<>();
        for (int i = 1; i < uploads.size(); i++) {
            BroadcastOffset old = uploads.get(i - 1);
            BroadcastOffset fresh = uploads.get(i);
            boolean timed = fresh.transmission().timed();
            GpsTime oldEnd = old.aired().to();
            // A header holds until its file ends, though the next file may reach back before that.
            boolean overlap = !timed
                    && oldEnd.compareTo(fresh.uploaded()) > 0
                    && oldEnd.compareTo(fresh.aired().to()) < 0;
            GpsTime time = overlap ? oldEnd : fresh.uploaded();
            double interval = fresh.uploaded().secondsSince(old.uploaded());
            boolean together = timed ? fresh.isHeardWith(old) : interval <= LATE_SECONDS;
            boolean follows =
                    time.secondsSince(oldEnd) <= LATE_SECONDS || (timed && time.compareTo(old.validUntil()) <= 0);
            if (!together && follows) {
                jumps.add(new UploadJump(
                        time,
                        interval,
                        fresh.polynomial().at(time) - old.polynomial().at(time)));
            }
        }
        return jumps;
    }

    private static List<OffsetGap> gaps(State[] states, SampleGrid grid) {
        List<OffsetGap> gaps = new ArrayList<>();
        GpsTime previousEnd = null;
        int index = 0;
        for (FilePeriod period : grid.periods()) {
            if (previousEnd != null) {
                gaps.add(new OffsetGap(previousEnd, period.from(), true));
            }
            GpsTime start = period.from();
            State state = State.ON_AIR;
            for (; index < grid.size() && grid.time(index).compareTo(period.to()) <= 0; index++) {
                if (states[index] != state) {
                    if (state != State.ON_AIR) {
                        gaps.add(new OffsetGap(start, grid.time(index), state == State.NO_FILE));
                    }
                    start = grid.time(index);
                    state = states[index];
                }
            }
            if (state != State.ON_AIR) {
                gaps.add(new OffsetGap(start, period.to(), state == State.NO_FILE));
            }
            previousEnd = period.to();
        }
        return gaps;
    }
}
