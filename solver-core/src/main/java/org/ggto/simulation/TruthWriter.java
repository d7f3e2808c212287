package org.ggto.simulation;

import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;

/** The true positions and offsets, an epoch at a time. */
final class TruthWriter implements AutoCloseable {
    static final String POSITIONS = "truth.csv";
    static final String OFFSETS = "true-offsets.csv";
    static final String OFFSET_COLUMNS = "true_offset_ns,receiver_bias_ns,broadcast_error_ns";

    private final Scenario scenario;
    private final CsvWriter positions;
    private final CsvWriter offsets;
    private final List<Constellation> broadcasting;

    TruthWriter(OutputSink sink, Scenario scenario) {
        this.scenario = scenario;
        broadcasting = scenario.broadcasting();
        positions = CsvWriter.create(sink, POSITIONS, "gps_week", "gps_seconds", "x_m", "y_m", "z_m");
        offsets = CsvWriter.withColumns(sink, OFFSETS, "gps_week,gps_seconds,system," + OFFSET_COLUMNS);
        if (scenario.track == SimulatedTrack.STATIC) {
            position(positions.empty(2), scenario.place.toEcef());
        }
    }

    void epoch(GpsTime tag, SimulatedReceiver.Reading reading) {
        if (scenario.track != SimulatedTrack.STATIC) {
            // To the microsecond: an aircraft moves a decimetre in the millisecond that the clock may be off.
            GpsTime time = reading.time().roundedTo(1000);
            position(positions.integer(time.week()).number(time.secondsOfWeek(), 6), reading.position());
        }
        for (Constellation system : scenario.systems) {
            if (system != Constellation.GPS) {
                offsets.time(tag)
                        .letter(system.letter())
                        .nanoseconds(scenario.offset(system).at(tag))
                        .nanoseconds(scenario.bias(system).at(tag))
                        .nanoseconds(
                                broadcasting.contains(system)
                                        ? scenario.broadcastError(system).at(tag)
                                        : Double.NaN)
                        .endRow();
            }
        }
    }

    private static void position(CsvWriter row, Ecef position) {
        row.number(position.x(), 3)
                .number(position.y(), 3)
                .number(position.z(), 3)
                .endRow();
    }

    @Override
    public void close() {
        try (positions) {
            offsets.close();
        }
    }
}
