package org.ggto.result;

import java.util.Arrays;
import org.ggto.fix.Verdict;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.table.Column;

/** One row of {@code measurements.csv}. NaN is absent. */
final class Measurement {
    private static final int COLUMNS = Column.values().length;

    /** The epoch's time as {@code fixes.csv} has it, and the receiver's tag. */
    final GpsTime time;

    final long tag;
    final Satellite satellite;
    final String signal;
    /** {@link Verdict#USED} if the satellite's state is known, and else why it is not. */
    Verdict verdict = Verdict.USED;

    double azimuth = Double.NaN;
    double elevation = Double.NaN;
    double earthRotation = Double.NaN;
    /** The corrected range less the true one. It holds the receiver's clock until {@link RangeErrors} has removed that. */
    double error = Double.NaN;

    private final double[] values = new double[COLUMNS];

    Measurement(GpsTime time, long tag, Satellite satellite, String signal) {
        this.time = time;
        this.tag = tag;
        this.satellite = satellite;
        this.signal = signal;
        Arrays.fill(values, Double.NaN);
    }

    double get(Column column) {
        return values[column.ordinal()];
    }

    void set(Column column, double value) {
        values[column.ordinal()] = value;
    }
}
