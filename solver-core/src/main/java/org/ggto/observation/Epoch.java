package org.ggto.observation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;

/** A reusable buffer for one epoch: a row a satellite and a column an observation type, in RINEX's units. */
@Internal
public final class Epoch {
    /** The bit of {@link #lossOfLock} for a phase that may have slipped. */
    public static final int LOST_LOCK = 1;

    /** The bit of {@link #lossOfLock} for a phase that may be half a cycle off. */
    public static final int HALF_CYCLE_UNKNOWN = 2;

    private static final int FIRST_CAPACITY = 48;
    private static final int[] NO_SOURCES = {};

    private final int columns;
    private int[] satellites;
    private double[] values;
    private byte[] lossOfLock;
    private long time;
    private boolean powerFailed;
    private int size;

    public Epoch(int columns) {
        this(columns, FIRST_CAPACITY);
    }

    /** A copy that takes no more room than it needs. */
    public Epoch(Epoch other) {
        this(other.columns, Math.max(1, other.size));
        copyFrom(other);
    }

    private Epoch(int columns, int capacity) {
        this.columns = columns;
        satellites = new int[capacity];
        values = new double[capacity * columns];
        lossOfLock = new byte[values.length];
    }

    /** How many columns a reading of these types needs. */
    public static int columnsFor(Map<Constellation, List<String>> types) {
        int columns = 0;
        for (List<String> names : types.values()) {
            columns = Math.max(columns, names.size());
        }
        return columns;
    }

    /** Empties the buffer for an epoch tagged {@code time}: the receiver clock, as {@link GpsTime#nanoseconds()}. */
    public void begin(long time, boolean powerFailed) {
        this.time = time;
        this.powerFailed = powerFailed;
        size = 0;
    }

    /** Adds a row with every value absent, and returns its index. */
    public int add(Satellite satellite) {
        return add(satellite.index(), values, lossOfLock, 0, NO_SOURCES);
    }

    /**
     * Adds the row of the satellite with this index, and returns the row's. A column takes its value and its flags from
     * the place {@code from + sources[column]} of the two arrays, and is absent where its source is negative or missing.
     */
    public int add(int satellite, double[] sourceValues, byte[] sourceFlags, int from, int[] sources) {
        if (size == satellites.length) {
            satellites = Arrays.copyOf(satellites, 2 * size);
            values = Arrays.copyOf(values, 2 * size * columns);
            lossOfLock = Arrays.copyOf(lossOfLock, values.length);
        }
        satellites[size] = satellite;
        double[] rowValues = values;
        byte[] rowFlags = lossOfLock;
        int cell = size * columns;
        int end = cell + columns;
        for (int source : sources) {
            rowValues[cell] = source < 0 ? Double.NaN : sourceValues[from + source];
            rowFlags[cell++] = source < 0 ? 0 : sourceFlags[from + source];
        }
        for (; cell < end; cell++) {
            rowValues[cell] = Double.NaN;
            rowFlags[cell] = 0;
        }
        return size++;
    }

    /** Copies the first {@code count} values and flags of a row to the place {@code to} of two arrays. */
    public void copyRow(int row, int count, double[] targetValues, byte[] targetFlags, int to) {
        System.arraycopy(values, row * columns, targetValues, to, count);
        System.arraycopy(lossOfLock, row * columns, targetFlags, to, count);
    }

    public void removeLast() {
        size--;
    }

    /** Keeps only the first rows. */
    public void truncate(int rows) {
        size = Math.min(size, rows);
    }

    /** Exchanges contents, without copying, with a buffer of as many columns. */
    public void swap(Epoch other) {
        if (other.columns != columns) {
            throw new IllegalArgumentException("the buffers differ in their columns");
        }
        int[] otherSatellites = other.satellites;
        double[] otherValues = other.values;
        byte[] otherLossOfLock = other.lossOfLock;
        long otherTime = other.time;
        boolean otherPowerFailed = other.powerFailed;
        int otherSize = other.size;
        other.satellites = satellites;
        other.values = values;
        other.lossOfLock = lossOfLock;
        other.begin(time, powerFailed);
        other.size = size;
        satellites = otherSatellites;
        values = otherValues;
        lossOfLock = otherLossOfLock;
        begin(otherTime, otherPowerFailed);
        size = otherSize;
    }

    /** Takes the contents of a buffer of no more columns, and leaves that one's undefined. */
    public void takeFrom(Epoch other) {
        if (other.columns == columns) {
            swap(other);
        } else {
            copyFrom(other);
        }
    }

    /** Copies the contents of a buffer of no more columns. */
    public void copyFrom(Epoch other) {
        begin(other.time, other.powerFailed);
        for (int row = 0; row < other.size; row++) {
            add(other.satellite(row));
            System.arraycopy(other.values, row * other.columns, values, row * columns, other.columns);
            System.arraycopy(other.lossOfLock, row * other.columns, lossOfLock, row * columns, other.columns);
        }
    }

    public int columns() {
        return columns;
    }

    /** The satellite's row, or -1. */
    public int rowOf(Satellite satellite) {
        int row = size - 1;
        while (row >= 0 && satellites[row] != satellite.index()) {
            row--;
        }
        return row;
    }

    public void set(int row, int column, double value, int lossOfLockBits) {
        values[row * columns + column] = value;
        lossOfLock[row * columns + column] = (byte) lossOfLockBits;
    }

    public long time() {
        return time;
    }

    /** Whether every phase lost its lock since the epoch before. */
    public boolean powerFailed() {
        return powerFailed;
    }

    public int size() {
        return size;
    }

    public Satellite satellite(int row) {
        return Satellite.ofIndex(satellites[row]);
    }

    /** Metres, cycles, hertz or dB-Hz; NaN where the file has a blank or a zero. */
    public double value(int row, int column) {
        return values[row * columns + column];
    }

    /** A bit for each of a row's first columns, up to 64, that has a value. */
    public long present(int row, int count) {
        double[] all = values;
        long bits = 0;
        for (int first = row * columns, cell = first + count - 1; cell >= first; cell--) {
            bits = 2 * bits + (Double.isNaN(all[cell]) ? 0 : 1);
        }
        return bits;
    }

    /** RINEX's loss-of-lock indicator: bit 0 a possible slip, bit 1 an unresolved half cycle. */
    public int lossOfLock(int row, int column) {
        return lossOfLock[row * columns + column];
    }
}
