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
import org.ggto.input.InputException;

/** Collects a truth file's rows in any order with what was noted of them, and refuses those that cannot be true. */
final class TrackBuilder {
    /** Metres from the Earth's centre: below any ground, and above a low orbit. */
    private static final double LOWEST = 6.3e6;

    private static final double HIGHEST = 8.5e6;

    record Row(long time, Place place, double heading, long line) {}

    /** How the file was read, a phrase each. */
    final List<String> reading = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();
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

    static GpsTime time(double week, double seconds, String name, long line) {
        if (week != Math.rint(week) || week < 0 || week > 9999) {
            throw new InputException(name, line, "the GPS week is not a whole number from 0 to 9999");
        }
        if (!(seconds >= 0 && seconds <= 2 * GpsTime.SECONDS_PER_WEEK)) {
            throw new InputException(name, line, "the seconds are not those of a GPS week");
        }
        return GpsTime.ofWeek((int) week, seconds);
    }

    void warn(String cause) {
        warnings.add(InputException.printable(name + ": " + cause));
    }

    /** Leaves out a last row that is not whole. */
    void cutOff(long line) {
        warn(line, "the file seems to be cut off in this row, so the row is left out; if it is whole, end its line");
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
        return new Truth(name, Track.fixed(checked(place, line)), TimeOrigin.STATED, reading, warnings);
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
        warnOf(List.copyOf(zeroLines), "a zero stands in place of a coordinate, so the row is left out");
        warnOf(
                FalseRows.jumps(sound),
                "the track jumps at this row or beside it, faster than a vehicle can; it is used as it is, so correct"
                        + " or remove the false rows");
        return new Truth(name, track, origin, reading, warnings);
    }

    /** Positions that are known to be sound, as they are. */
    Track track() {
        return track(List.copyOf(rows.values()));
    }

    private Track track(List<Row> sound) {
        long[] times = new long[sound.size()];
        double[] coordinates = new double[3 * times.length];
        double[] headings = new double[times.length];
        int index = 0;
        for (Row row : sound) {
            Ecef position = checked(row.place, row.line);
            times[index] = row.time;
            headings[index] = row.heading;
            coordinates[3 * index] = position.x();
            coordinates[3 * index + 1] = position.y();
            coordinates[3 * index++ + 2] = position.z();
        }
        return new Track(times, coordinates, headings);
    }

    private void warnOf(List<Long> lines, String cause) {
        if (!lines.isEmpty()) {
            String more = " (" + lines.size() + " times, the last at line " + lines.get(lines.size() - 1) + ")";
            warn(lines.get(0), cause + (lines.size() > 1 ? more : ""));
        }
    }

    private void warn(long line, String cause) {
        warnings.add(InputException.printable(name + ":" + line + ": " + cause));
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
