package org.ggto.truth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;

/** Collects a truth file's rows in any order with what was noted of them, and refuses those that cannot be true. */
final class TrackBuilder {
    /** Metres from the Earth's centre: below any ground, and above a low orbit. */
    private static final double LOWEST = 6.3e6;

    private static final double HIGHEST = 8.5e6;

    record Row(long time, Place place, double heading, long line) {}

    /** How the file was read, a phrase each. */
    final List<String> reading = new ArrayList<>();

    private final Diagnostics notes = new Diagnostics(false);
    private final String name;
    private final TimeOrigin origin;
    private final TreeMap<Long, Row> rows = new TreeMap<>();
    private final SortedSet<Long> zeroLines = new TreeSet<>();
    private final List<Runnable> onTheZeros = new ArrayList<>();
    private long previous;

    TrackBuilder(String name, TimeOrigin origin) {
        this.name = name;
        this.origin = origin;
    }

    static boolean isNearTheSurface(Ecef position) {
        return position.norm() > LOWEST && position.norm() < HIGHEST;
    }

    void warn(String cause) {
        notes.warn(name, cause);
    }

    /** Leaves out a last row that is not whole. */
    void cutOff(long line) {
        notes.tolerated(
                name,
                line,
                "the file seems to be cut off in this row, so the row is left out; if it is whole, end its line");
    }

    /**
     * The time is in nanoseconds since the origin, and the heading in radians or NaN. A row of zeros may have no true
     * time either, so that is not asked for unless the whole file turns out to lie there.
     */
    void add(LongSupplier time, Place place, double heading, long line) {
        if (place.isZero()) {
            zeroLines.add(line);
            onTheZeros.add(() -> put(time.getAsLong(), place, heading, line));
        } else {
            put(time.getAsLong(), place, heading, line);
        }
    }

    private void put(long time, Place place, double heading, long line) {
        // Times of the day or week go on counting where the track passes midnight.
        boolean wraps = origin.period() > 0 && !rows.isEmpty();
        previous = wraps ? time + TimeOrigin.wholePeriods(previous - time, origin.period()) : time;
        Row earlier = rows.put(previous, new Row(previous, place, heading, line));
        if (earlier != null && !earlier.place.position.equals(place.position)) {
            throw new InputException(
                    name,
                    line,
                    "an earlier row gives another position for "
                            + (origin == TimeOrigin.STATED ? new GpsTime(time) : "this time"));
        }
    }

    /** An antenna that does not move. */
    Truth fixed(Place place, long line) {
        reading.add("one fixed position");
        return new Truth(name, Track.fixed(checked(place, line)), TimeOrigin.STATED, reading, notes.warnings());
    }

    Truth build() {
        if (rows.isEmpty() && !zeroLines.isEmpty()) {
            warn("every latitude and longitude is zero, which is true only of a made-up track");
            onTheZeros.forEach(Runnable::run);
            zeroLines.clear();
        }
        List<Row> all = List.copyOf(rows.values());
        BitSet zeroed = FalseRows.zeroed(all);
        List<Row> sound = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            if (zeroed.get(at)) {
                zeroLines.add(all.get(at).line);
            } else {
                sound.add(all.get(at));
            }
        }
        if (sound.isEmpty()) {
            throw new InputException(name, "the file has no position");
        }
        Track track = track(sound);
        zeroLines.forEach(
                line -> notes.tolerated(name, line, "a zero stands in place of a coordinate, so the row is left out"));
        String jump =
                "the track jumps at this row or beside it, faster than a vehicle can; it is used as it is, so correct"
                        + " or remove the false rows";
        FalseRows.jumps(sound).forEach(line -> notes.tolerated(name, line, jump));
        return new Truth(name, track, origin, reading, notes.warnings());
    }

    /** Positions that are known to be sound, as they are. */
    Track track() {
        return track(List.copyOf(rows.values()));
    }

    private Track track(List<Row> sound) {
        return new Track(
                sound.stream().mapToLong(Row::time).toArray(),
                sound.stream().map(row -> checked(row.place, row.line)).toArray(Ecef[]::new),
                sound.stream().mapToDouble(Row::heading).toArray());
    }

    private Ecef checked(Place place, long line) {
        if (!isNearTheSurface(place.position)) {
            throw new InputException(
                    name,
                    line,
                    "the position is not near the Earth's surface; "
                            + (place.isZero() ? "it is all zeros" : "the unit is metres"));
        }
        return place.position;
    }
}
