package org.ggto.grading.network;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;

/** Writes a {@link NetworkView} as CSV files. */
public final class NetworkTables {
    private static final String SERIES = "network.csv";
    private static final String STATIONS = "stations.csv";
    private static final String GRADES = "grades.csv";

    /** Every file that is written here. */
    public static final List<String> NAMES = List.of(SERIES, STATIONS, GRADES);

    private static final String SERIES_COLUMNS = "gps_week,gps_seconds,time,system,reference,estimated_ns,sigma_ns,"
            + "broadcast_ns,difference_ns,source,stations,outliers,level,level_sigma_ns,part,centres,extrapolated";
    private static final String STATION_COLUMNS =
            "station,system,reference,signals,from,to,bias_ns,sigma_ns,scatter_ns,"
                    + "hours,outliers,flag,step_ns,calibration_ns,level,part,receiver,serial,firmware,antenna";

    private NetworkTables() {}

    public static void write(NetworkView view, OutputSink sink) {
        writeHours(view, sink, SERIES, NetworkTables::label);
        try (CsvWriter stations = CsvWriter.withColumns(sink, STATIONS, STATION_COLUMNS)) {
            for (NetworkSeries series : view.series()) {
                series.biases().forEach(bias -> bias(stations, series, bias));
            }
        }
        GradeTables.writePeriods(view, sink, GRADES, NetworkTables::label);
    }

    /** Writes a row for each system and hour. */
    public static void writeHours(NetworkView view, OutputSink sink, String name, Function<Level, String> label) {
        try (CsvWriter csv = CsvWriter.withColumns(sink, name, SERIES_COLUMNS)) {
            for (NetworkSeries series : view.series()) {
                for (int index = 0; index < series.hours().size(); index++) {
                    hour(csv, series, index, label);
                }
            }
        }
    }

    /** A batch's stored tables have one word for every level without a calibration. */
    public static String label(Level level) {
        return (level.isCalibrated() ? level : Level.CONVENTIONAL).label();
    }

    private static void hour(CsvWriter csv, NetworkSeries series, int index, Function<Level, String> label) {
        OffsetHour hour = series.hours().get(index);
        pair(csv.time(hour.start()).text(hour.start().toString()), series)
                .nanoseconds(hour.offset())
                .nanoseconds(hour.sigma());
        Optional<GradedSource> source = series.sources().stream()
                .filter(each -> each.value(index).isPresent())
                .findFirst();
        if (source.isPresent()) {
            double broadcast = source.get().value(index).orElseThrow();
            csv.nanoseconds(broadcast)
                    .nanoseconds(hour.offset() - broadcast)
                    .text(source.get().source());
        } else {
            csv.empty(3);
        }
        csv.integer(hour.stations()).integer(hour.outliers()).text(label.apply(hour.level()));
        csv.nanoseconds(hour.levelSigma())
                .integer(hour.part())
                .integer(hour.centres())
                .flag(source.isPresent() && source.get().extrapolated(index))
                .endRow();
    }

    private static void bias(CsvWriter csv, NetworkSeries series, StationBias bias) {
        pair(csv.text(bias.station()), series)
                .text(bias.signals())
                .text(bias.from().toString())
                .text(bias.to().toString());
        csv.nanoseconds(bias.bias()).nanoseconds(bias.sigma()).nanoseconds(bias.scatter());

        csv.integer(bias.hours()).integer(bias.outliers()).text(bias.flags());
        csv.nanoseconds(bias.step()).nanoseconds(bias.calibration());
        csv.text(label(bias.level())).integer(bias.part());
        Equipment equipment = bias.equipment();
        csv.text(equipment.type())
                .text(equipment.serial())
                .text(equipment.firmware())
                .text(equipment.antenna())
                .endRow();
    }

    static CsvWriter pair(CsvWriter csv, NetworkSeries series) {
        return csv.letter(series.system().letter()).letter(series.reference().letter());
    }
}
