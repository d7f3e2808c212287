package org.ggto.measurement.model;

import static org.ggto.measurement.model.RangeColumn.SATELLITE;
import static org.ggto.measurement.model.RangeColumn.SIGNAL;
import static org.ggto.measurement.model.RangeColumn.SIN_ELEVATION;
import static org.ggto.measurement.model.RangeColumn.VERDICT;

import java.util.Arrays;
import org.ggto.fix.Verdict;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.TimeUnits;
import org.ggto.measurement.tracking.RangeSignal;

/**
 * One epoch's ranges about one point: a row for each satellite and signal, the usable rows first, and a {@link
 * RangeColumn} for each number. All is in flat arrays, so that it is copied and stored without a list of its fields.
 */
public final class LinearEpoch {
    private static final int WIDTH = RangeColumn.values().length;
    private static final Verdict[] VERDICTS = Verdict.values();

    /** What all rows have in common. */
    public enum Common {
        /** The receiver's time tag, in two parts since it does not fit a double. */
        TAG_SECONDS,
        TAG_NANOSECONDS,
        /** Seconds since the epoch before. */
        INTERVAL,
        /** Metres of receiver clock taken out of the pseudoranges. */
        CLOCK,
        /** Metres that the clock jumped by, in whole milliseconds, since the epoch before. */
        CLOCK_JUMP,
        /** The variance of the clock's change that its oscillator does not explain. */
        CLOCK_SLACK
    }

    /** The Earth-fixed point that the models were evaluated at. */
    public final double[] origin = new double[3];

    /** The unit vector upwards there. */
    public final double[] up = new double[3];

    public final double[] common = new double[Common.values().length];

    private final RangeSignal[] signals;
    private float[] cells = {};

    /** Only keeps the compiler from dropping the reads. */
    @SuppressWarnings("UnusedVariable")
    private float prefetched;

    private int usable;
    private int size;

    public LinearEpoch(RangeSignal[] signals) {
        this.signals = signals;
    }

    /** Takes out all rows, for an epoch with this tag ({@link GpsTime#nanoseconds()}). */
    public void begin(long tag, double interval) {
        long seconds = tag / TimeUnits.NANOS_PER_SECOND;
        set(Common.TAG_SECONDS, (double) seconds);
        set(Common.TAG_NANOSECONDS, (double) (tag % TimeUnits.NANOS_PER_SECOND));
        set(Common.INTERVAL, interval);
        resize(0, 0);
    }

    public long tag() {
        return ((long) get(Common.TAG_SECONDS)) * TimeUnits.NANOS_PER_SECOND + (long) get(Common.TAG_NANOSECONDS);
    }

    public double interval() {
        return get(Common.INTERVAL);
    }

    public double get(Common number) {
        return common[number.ordinal()];
    }

    public void set(Common number, double value) {
        common[number.ordinal()] = value;
    }

    /** Adds a row for the caller to fill. It is fully trusted, and if usable keeps the weights that its place had. */
    public int add(Satellite satellite, RangeSignal signal, Verdict verdict) {
        int row = verdict == Verdict.USED ? usable++ : size;
        if ((size + 1) * WIDTH > cells.length) {
            cells = Arrays.copyOf(cells, (2 * size + 1) * WIDTH);
        }
        if (row < size) {
            System.arraycopy(cells, row * WIDTH, cells, size * WIDTH, SIN_ELEVATION.ordinal() + 1);
        }
        size++;
        set(row, SATELLITE, satellite.index());
        set(row, SIGNAL, signal.index);
        set(row, VERDICT, verdict.ordinal());
        set(row, SIN_ELEVATION, Double.NaN);
        set(row, RangeColumn.TRUST, 1);
        return row;
    }

    public int usable() {
        return usable;
    }

    public int size() {
        return size;
    }

    public double get(int row, RangeColumn column) {
        return cells[row * WIDTH + column.ordinal()];
    }

    public void set(int row, RangeColumn column, double value) {
        cells[row * WIDTH + column.ordinal()] = (float) value;
    }

    public Satellite satellite(int row) {
        return Satellite.ofIndex((int) get(row, SATELLITE));
    }

    public RangeSignal signal(int row) {
        return signals[(int) get(row, SIGNAL)];
    }

    /** Why the range is not usable, or {@link Verdict#USED}. */
    public Verdict verdict(int row) {
        return VERDICTS[(int) get(row, VERDICT)];
    }

    /** The product of three columns, from {@code x} on, with three elements of a vector, from {@code first} on. */
    public double dot(int row, RangeColumn x, double[] vector, int first) {
        int at = row * WIDTH + x.ordinal();
        return cells[at] * vector[first] + cells[at + 1] * vector[first + 1] + cells[at + 2] * vector[first + 2];
    }

    /**
     * Reads a cell in each cache line of the usable rows. A long track lies outside the cache, and these reads wait for
     * memory together, where a factor's would wait one after the other.
     */
    public void prefetch() {
        float sum = 0;
        for (int cell = 0, end = usable * WIDTH; cell < end; cell += WIDTH / 2) {
            sum += cells[cell];
        }
        prefetched = sum;
    }

    /** The rows, one after the other; only the first {@link #cellCount()} mean anything. */
    public float[] cells() {
        return cells;
    }

    public int cellCount() {
        return size * WIDTH;
    }

    /** Makes room for so many rows, for a caller that goes on to fill the {@link #cells()}. */
    public void resize(int usableRows, int rows) {
        usable = usableRows;
        size = rows;
        if (cellCount() > cells.length) {
            cells = new float[cellCount()];
        }
    }
}
