package org.ggto.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochBuilder;
import org.ggto.observation.EpochReader;
import org.ggto.observation.Receiver;
import org.ggto.observation.ReceiverLog;
import org.ggto.observation.SignalValues;

/**
 * Ranges that come with their satellites' states and their corrections, and so need no navigation data. As observations
 * they have those corrections put back, so that they fit their phases. Immutable.
 */
public final class RangeTable extends ReceiverLog {

    private final String format;
    private final SatelliteRows rows;
    private final long[] tags;
    private final Map<Constellation, String> offsetSignals;

    RangeTable(
            InputFile file, String format, SatelliteRows rows, long[] tags, Map<Constellation, String> offsetSignals) {
        super(file, survey(rows, tags));
        this.format = format;
        this.rows = rows;
        this.tags = tags;
        this.offsetSignals = Map.copyOf(offsetSignals);
    }

    private static Survey survey(SatelliteRows rows, long[] tags) {
        Reading all = new Reading(rows, tags, Map.of());
        List<GpsTime> span = Survey.spanOf(all);
        Receiver unnamed = new Receiver("", "", "", "", "", Optional.empty());
        return new Survey(unnamed, all.builder.typesSeen(), span, List.of(), List.of());
    }

    /** Reads tables of one receiver, whose rows may come in any order. */
    public static RangeTable read(List<InputFile> files, Diagnostics notes) {
        RangeTableReader reader = new RangeTableReader(notes);
        files.forEach(reader::read);
        return reader.finish(files.get(0), "table of ranges");
    }

    static double pseudorange(SatelliteRows rows, int row) {
        return rows.get(row, Column.CORRECTED_RANGE)
                - rows.orZero(row, Column.SATELLITE_CLOCK)
                + rows.orZero(row, Column.GROUP_DELAY)
                + rows.orZero(row, Column.IONOSPHERE)
                + rows.orZero(row, Column.TROPOSPHERE);
    }

    public SatelliteRows rows() {
        return rows;
    }

    /** The signals that each system's offset belonged to in the run that wrote the table; empty if it does not say. */
    public Map<Constellation, String> offsetSignals() {
        return offsetSignals;
    }

    @Override
    public String formatName() {
        return format;
    }

    @Override
    public EpochReader read(Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        return new Reading(rows, tags, columns);
    }

    private static final class Reading implements EpochReader {
        private final SatelliteRows rows;
        private final long[] tags;
        final EpochBuilder builder;
        private final SignalValues values = new SignalValues();
        private int epoch;
        private int row;

        Reading(SatelliteRows rows, long[] tags, Map<Constellation, List<String>> columns) {
            this.rows = rows;
            this.tags = tags;
            builder = new EpochBuilder(columns);
        }

        @Override
        public boolean next(Epoch into) {
            if (epoch == tags.length) {
                return false;
            }
            builder.begin(into, tags[epoch++], false);
            for (; row < rows.size() && rows.time(row) == into.time(); row++) {
                values.range = pseudorange(rows, row);
                values.phase = rows.get(row, Column.PHASE);
                values.doppler = rows.get(row, Column.DOPPLER);
                values.cn0 = rows.get(row, Column.CN0);
                values.lostLock = rows.get(row, Column.SLIP) > 0;
                values.halfCycleUnknown = rows.get(row, Column.HALF_CYCLE) > 0;
                builder.add(
                        rows.satellite(row),
                        SatelliteRows.type('C', rows.signal(row)).substring(1),
                        values);
            }
            return true;
        }

        @Override
        public void close() {}
    }
}
