package org.ggto.input.android;

import java.util.Map;
import org.ggto.gnss.Satellite;
import org.ggto.input.android.RawColumns.Field;
import org.ggto.input.table.Column;
import org.ggto.input.table.RangeTableReader;
import org.ggto.input.table.SatelliteRows;
import org.ggto.observation.SignalValues;

/**
 * Turns the lines of Google's {@code device_gnss.csv} into a table of ranges. Its clock holds the signal's group delay.
 * Its {@code IsrbMeters} is left in the range, since it contains the offsets that are to be estimated.
 */
final class DeviceTable {
    static final Map<Field, Column> COLUMNS = Map.of(
            Field.SV_X, Column.X,
            Field.SV_Y, Column.Y,
            Field.SV_Z, Column.Z,
            Field.SV_VELOCITY_X, Column.VELOCITY_X,
            Field.SV_VELOCITY_Y, Column.VELOCITY_Y,
            Field.SV_VELOCITY_Z, Column.VELOCITY_Z,
            Field.SV_CLOCK, Column.SATELLITE_CLOCK,
            Field.SV_CLOCK_DRIFT, Column.CLOCK_DRIFT,
            Field.IONOSPHERE, Column.IONOSPHERE,
            Field.TROPOSPHERE, Column.TROPOSPHERE);

    private static final Column[][] AXES = {
        {Column.X, Column.VELOCITY_X}, {Column.Y, Column.VELOCITY_Y}, {Column.Z, Column.VELOCITY_Z}
    };

    private final String file;
    private final RangeTableReader table;

    DeviceTable(String file, RangeTableReader table) {
        this.file = file;
        this.table = table;
    }

    void add(RawMeasurement raw, long tag, Satellite satellite, String code, double frequency, SignalValues values) {
        SatelliteRows rows = table.rows;
        int row = rows.add(file, raw.line, tag, satellite, SatelliteRows.signal(code.charAt(0), code.charAt(1)));
        COLUMNS.forEach((field, column) -> rows.set(row, column, raw.derived[field.ordinal()]));
        // The range was carried back to the epoch, so the satellite must be too.
        for (Column[] axis : AXES) {
            rows.set(row, axis[0], rows.get(row, axis[0]) - rows.orZero(row, axis[1]) * raw.timeOffsetNanos / 1e9);
        }
        double atmosphere = rows.get(row, Column.IONOSPHERE) + rows.get(row, Column.TROPOSPHERE);
        rows.set(row, Column.PSEUDORANGE, values.range);
        rows.set(row, Column.CORRECTED_RANGE, values.range + rows.get(row, Column.SATELLITE_CLOCK) - atmosphere);
        rows.set(row, Column.FREQUENCY, frequency);
        rows.set(row, Column.DOPPLER, values.doppler);
        rows.set(row, Column.PHASE, values.phase);
        rows.set(row, Column.SLIP, values.lostLock ? 1 : 0);
        rows.set(row, Column.HALF_CYCLE, values.halfCycleUnknown ? 1 : 0);
        rows.set(row, Column.CN0, values.cn0);
        table.checkLast();
    }
}
