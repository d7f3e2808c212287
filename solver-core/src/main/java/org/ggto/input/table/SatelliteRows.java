package org.ggto.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ggto.gnss.Satellite;
import org.ggto.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A table's numbers, in rows that are keyed by time, satellite and signal. Only a column that has a value takes memory.
 * Once {@linkplain #sort sorted} it no longer changes, and threads can share it.
 */
public final class SatelliteRows {
    /** The signal of a row that names none. */
    public static final int ANY_SIGNAL = 0;

    private static final int SIGNAL_BITS = 16;
    private static final int MOST_FILES = 1 << 20;

    private final List<String> files = new ArrayList<>();
    private final double[] @Nullable [] values = new double[Column.values().length][];
    private long[] times = new long[1024];
    private int[] keys = new int[times.length];
    /** A row's line times {@link #MOST_FILES}, plus its file's index. */
    private long[] places = new long[times.length];

    private int size;

    /** A signal as a number, from RINEX's digit for its band and letter for its code. */
    public static int signal(char band, char mode) {
        return band << 8 | mode;
    }

    /** The signal's RINEX type of one kind: {@code C}, {@code L}, {@code D} or {@code S}. */
    public static String type(char kind, int signal) {
        return new String(new char[] {kind, (char) (signal >> 8), (char) (signal & 0xff)});
    }

    /** Adds a row with every value absent, and returns its index. */
    public int add(String file, long line, long time, Satellite satellite, int signal) {
        if (size == times.length) {
            resize(size + size / 2);
        }
        if (files.isEmpty() || !files.get(files.size() - 1).equals(file)) {
            files.add(file);
        }
        times[size] = time;
        keys[size] = satellite.index() << SIGNAL_BITS | signal;
        places[size] = line * MOST_FILES + files.size() - 1;
        for (double[] column : values) {
            if (column != null) {
                column[size] = Double.NaN;
            }
        }
        return size++;
    }

    public void set(int row, Column column, double value) {
        double[] cells = values[column.ordinal()];
        if (cells == null && !Double.isNaN(value)) {
            cells = new double[times.length];
            Arrays.fill(cells, Double.NaN);
            values[column.ordinal()] = cells;
        }
        if (cells != null) {
            cells[row] = value;
        }
    }

    /** NaN is absent. */
    public double get(int row, Column column) {
        double[] cells = values[column.ordinal()];
        return cells == null ? Double.NaN : cells[row];
    }

    public double orZero(int row, Column column) {
        double value = get(row, column);
        return Double.isNaN(value) ? 0 : value;
    }

    /** Whether any row was given a value in this column. */
    public boolean has(Column column) {
        return values[column.ordinal()] != null;
    }

    /** The headings of the numbers that it has. */
    public List<String> headings() {
        List<String> headings = new ArrayList<>();
        for (Column column : Column.values()) {
            if (has(column)) {
                headings.add(column.heading);
            }
        }
        return headings;
    }

    public int size() {
        return size;
    }

    /** As {@link org.ggto.gnss.GpsTime#nanoseconds()}. */
    public long time(int row) {
        return times[row];
    }

    public Satellite satellite(int row) {
        return Satellite.ofIndex(keys[row] >> SIGNAL_BITS);
    }

    public int signal(int row) {
        return keys[row] & ((1 << SIGNAL_BITS) - 1);
    }

    /** The names of the files that gave rows. */
    public List<String> files() {
        return List.copyOf(files);
    }

    public String file(int row) {
        return files.get((int) (places[row] % MOST_FILES));
    }

    public long line(int row) {
        return places[row] / MOST_FILES;
    }

    /** The first row that is not before this time, satellite and signal; {@link #size} if all are. */
    public int ceiling(long time, Satellite satellite, int signal) {
        int key = satellite.index() << SIGNAL_BITS | signal;
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] < time || (times[middle] == time && keys[middle] < key)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first row that is not before this time. */
    public int ceiling(long time) {
        return ceiling(time, Satellite.ofIndex(0), ANY_SIGNAL);
    }

    /** Whether there is such a row, and it is of this time and satellite. */
    public boolean isOf(int row, long time, Satellite satellite) {
        return row < size && times[row] == time && keys[row] >> SIGNAL_BITS == satellite.index();
    }

    InputException error(int row, String cause) {
        return new InputException(file(row), line(row), cause);
    }

    boolean repeatsKey(int row) {
        return row > 0 && times[row] == times[row - 1] && keys[row] == keys[row - 1];
    }

    void removeLast() {
        size--;
    }

    /** Orders the rows by their keys. Those of one key stay in the order of the file. */
    void sort() {
        keep(IntStream.range(0, size)
                .boxed()
                .sorted((a, b) -> times[a] != times[b] ? Long.compare(times[a], times[b]) : keys[a] - keys[b])
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** Keeps these rows alone, in this order. */
    void keep(int[] rows) {
        long[] allTimes = times;
        int[] allKeys = keys;
        long[] allPlaces = places;
        size = rows.length;
        times = Arrays.stream(rows).mapToLong(row -> allTimes[row]).toArray();
        keys = Arrays.stream(rows).map(row -> allKeys[row]).toArray();
        places = Arrays.stream(rows).mapToLong(row -> allPlaces[row]).toArray();
        for (int column = 0; column < values.length; column++) {
            double[] all = values[column];
            if (all != null) {
                values[column] =
                        Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
            }
        }
    }

    private void resize(int capacity) {
        times = Arrays.copyOf(times, capacity);
        keys = Arrays.copyOf(keys, capacity);
        places = Arrays.copyOf(places, capacity);
        for (int column = 0; column < values.length; column++) {
            double[] cells = values[column];
            if (cells != null) {
                values[column] = Arrays.copyOf(cells, capacity);
            }
        }
    }
}
