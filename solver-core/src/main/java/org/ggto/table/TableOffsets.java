package org.ggto.table;

import java.util.Optional;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.table.Column;
import org.ggto.input.table.SatelliteRows;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;

/** The broadcast offset between two systems, from the values that a table has for each against its own reference. */
record TableOffsets(SatelliteRows rows, Constellation system, Constellation reference) implements OffsetTimeline {
    /** A system that is out of view at an epoch keeps the value of a row up to so many rows away. */
    private static final int REACH = 2000;

    @Override
    public String source() {
        return "table";
    }

    @Override
    public Optional<BroadcastValue> at(GpsTime time) {
        int next = Math.min(rows.ceiling(time.nanoseconds()), rows.size() - 1);
        boolean earlier = next > 0 && time.nanoseconds() - rows.time(next - 1) < rows.time(next) - time.nanoseconds();
        long tag = rows.time(earlier ? next - 1 : next);
        int own = nearest(tag, system);
        int other = nearest(tag, reference);
        double offset = own < 0 || other < 0
                ? Double.NaN
                : rows.get(own, Column.BROADCAST_OFFSET) - rows.get(other, Column.BROADCAST_OFFSET);
        if (Double.isNaN(offset)) {
            return Optional.empty();
        }
        double sigma = Math.hypot(rows.orZero(own, Column.BROADCAST_SIGMA), rows.orZero(other, Column.BROADCAST_SIGMA));
        return Optional.of(new BroadcastValue(offset / 1e9, sigma / 1e9, source()));
    }

    /** Negative if there is none. */
    private int nearest(long tag, Constellation wanted) {
        int start = rows.ceiling(tag, Satellite.of(wanted, 1), SatelliteRows.ANY_SIGNAL);
        for (int step = 0; step < 2 * REACH; step++) {
            int row = step % 2 == 0 ? start + step / 2 : start - 1 - step / 2;
            if (row >= 0 && row < rows.size() && rows.satellite(row).system() == wanted) {
                return row;
            }
        }
        return -1;
    }
}
