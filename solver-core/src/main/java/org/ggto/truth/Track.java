package org.ggto.truth;

import java.util.Arrays;
import java.util.Optional;
import org.ggto.gnss.Ecef;

/** Positions in time order. Without times, its one position holds throughout. The arrays are never changed. */
final class Track {
    /** Nanoseconds. */
    final long[] times;

    /** Radians clockwise from north; NaN where the file has none. */
    final double[] headings;

    private final Ecef[] positions;

    Track(long[] times, Ecef[] positions, double[] headings) {
        this.times = times;
        this.positions = positions;
        this.headings = headings;
    }

    static Track fixed(Ecef position) {
        return new Track(new long[0], new Ecef[] {position}, new double[] {Double.NaN});
    }

    boolean isFixed() {
        return times.length == 0;
    }

    int size() {
        return headings.length;
    }

    long middle() {
        return times[0] / 2 + times[times.length - 1] / 2;
    }

    Ecef position(int index) {
        return positions[index];
    }

    Track later(long nanoseconds) {
        return new Track(Arrays.stream(times).map(time -> time + nanoseconds).toArray(), positions, headings);
    }

    int nearest(long time) {
        int found = Arrays.binarySearch(times, time);
        int after = Math.min(found >= 0 ? found : -found - 1, times.length - 1);
        return after > 0 && time - times[after - 1] <= times[after] - time ? after - 1 : after;
    }

    /** On the straight line between the rows on either side, if they are at most so many nanoseconds apart. */
    Optional<Ecef> between(long time, long longestStep) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return Optional.of(position(found));
        }
        int after = -found - 1;
        if (after == 0 || after == times.length || times[after] - times[after - 1] > longestStep) {
            return Optional.empty();
        }
        double share = (double) (time - times[after - 1]) / (times[after] - times[after - 1]);
        return Optional.of(along(position(after - 1), position(after), share));
    }

    /** The point at a share of the way from one to another. */
    static Ecef along(Ecef from, Ecef to, double share) {
        Ecef step = to.minus(from);
        return new Ecef(from.x() + share * step.x(), from.y() + share * step.y(), from.z() + share * step.z());
    }
}
