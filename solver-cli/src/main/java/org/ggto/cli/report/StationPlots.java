package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.ggto.grading.Level;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.network.StationBias;

/** The stations' biases in a network's report. */
final class StationPlots {
    private static final int MOST_ROWS = 100;

    /** The part of a row's height over which its stations are spread, so that equal biases stay apart. */
    private static final double SPREAD = 0.6;

    private StationPlots() {}

    static void addTo(Page page, NetworkSeries series) {
        page.subsection("Station biases");
        SortedMap<String, List<StationBias>> byType = new TreeMap<>();
        for (StationBias bias : series.biases()) {
            String type = bias.equipment().type();
            byType.computeIfAbsent(type.isBlank() ? "Type not stated" : type, key -> new ArrayList<>())
                    .add(bias);
        }
        page.plots(biases(series, byType));
        PageTable table = new PageTable(
                        "Receiver type", "Station", "Signals", "From (GPS time)", "Hours", "Bias ± 1σ (ns)", "Note")
                .showing(MOST_ROWS, "stations.csv");
        byType.forEach((type, biases) -> biases.forEach(bias -> table.row(
                type,
                bias.station(),
                bias.signals(),
                Words.time(bias.from()),
                Words.count(bias.hours()),
                Words.uncertain(bias.bias(), bias.sigma()),
                note(bias))));
        page.table(table);
    }

    private static Plot biases(NetworkSeries series, SortedMap<String, List<StationBias>> byType) {
        Points steady = new Points();
        Points changed = new Points();
        Points calibrated = new Points();
        List<String> names = new ArrayList<>();
        int row = 0;
        for (List<StationBias> biases : byType.values()) {
            for (int at = 0; at < biases.size(); at++) {
                StationBias bias = biases.get(at);
                Points points = bias.calibration().isPresent()
                        ? calibrated
                        : bias.change() == StationBias.Change.NONE ? steady : changed;
                double y = -row + SPREAD * (0.5 - (at + 0.5) / biases.size());
                points.add(1e9 * bias.bias(), y, Words.SIGMAS_IN_95 * 1e9 * bias.sigma(), names.size());
                names.add(bias.station() + " " + bias.signals());
            }
            row++;
        }
        return new Plot(
                        Words.pair(series) + ": biases by receiver type",
                        Plot.Kind.POINTS,
                        Axis.nanoseconds("Bias").withoutFarValues(),
                        Axis.rows("Receiver type", List.copyOf(byType.keySet())))
                .addNamed("Station", Pen.of(series.system()).with(Pen.Mark.DOTS, 3), steady, names)
                .addNamed("Calibrated", Pen.of(Pen.BLACK).with(Pen.Mark.DOTS, 3.5), calibrated, names)
                .addNamed("After a jump or change", Pen.of(Pen.BLACK).with(Pen.Mark.CROSSES, 4), changed, names)
                .caption("A station's estimate minus the network's, with 95 % bars."
                        + (series.level() == Level.ABSOLUTE
                                ? ""
                                : " Without an absolute calibration, only the differences between stations count."));
    }

    private static String note(StationBias bias) {
        StringJoiner note = new StringJoiner("; ");
        if (bias.change() != StationBias.Change.NONE) {
            note.add(Words.lowerCase(bias.change())
                    + (bias.step().isPresent() ? ", " + Words.offset(bias.step().getAsDouble()) + " ns" : ""));
        }
        if (bias.calibration().isPresent()) {
            note.add(bias.calibrationDisagrees() ? "calibration contradicted" : "calibrated");
        }
        return note.toString();
    }
}
