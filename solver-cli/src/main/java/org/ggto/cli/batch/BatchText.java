package org.ggto.cli.batch;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ggto.batch.BatchResult;
import org.ggto.cli.report.ReferenceText;
import org.ggto.cli.terminal.Table;
import org.ggto.cli.terminal.Terminal;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.network.NetworkTables;
import org.ggto.grading.network.StationBias;

/** What a batch found, for the terminal. */
final class BatchText {
    private static final int FLAGS_SHOWN = 10;

    private BatchText() {}

    static void print(BatchResult result, PrintWriter out) {
        out.println();
        out.println("Station-days: " + result.ok() + " ok"
                + (result.reused() > 0 ? " (" + result.reused() + " done before)" : "") + ", " + result.failed()
                + " failed, " + result.skipped() + " skipped");
        if (result.unreadable() > 0) {
            out.println("Other files that could not be read: " + result.unreadable() + " (see ignored.csv)");
        }
        out.println();
        ReferenceText.events(out, result.truths().all(), List.of());
        List<NetworkSeries> all = result.network().series();
        if (all.isEmpty()) {
            out.println("There is no network view: no station-day determined an offset between two systems.");
        } else {
            series(all, out);
            flags(all, out);
        }
        if (!result.truths().all().isEmpty()) {
            out.println();
            ReferenceText.print(out, result.truths().all());
        }
        out.println();
    }

    private static void series(List<NetworkSeries> all, PrintWriter out) {
        Table table = new Table(
                "Network offset",
                "Hours",
                "With 2+ witnesses",
                "Stations",
                "Mean (ns)",
                "Broadcast (ns)",
                "Difference (ns)",
                "Source",
                "Level");
        Map<Level, StringJoiner> levels = new EnumMap<>(Level.class);
        for (NetworkSeries series : all) {
            NetworkSeries.Headline line = series.headline();
            double estimate = line.estimate().orElse(Double.NaN);
            double broadcast = line.broadcast().orElse(Double.NaN);
            levels.computeIfAbsent(line.level(), level -> new StringJoiner(", ", "", ": "))
                    .add(series.system().displayName());
            table.row(
                    series.system().displayName() + " - " + series.reference().displayName(),
                    String.valueOf(line.hours()),
                    String.valueOf(line.supportedHours()),
                    line.fewestStations()
                            + (line.mostStations() > line.fewestStations() ? "-" + line.mostStations() : ""),
                    Terminal.signedNanoseconds(estimate),
                    Terminal.signedNanoseconds(broadcast),
                    Terminal.signedNanoseconds(estimate - broadcast),
                    series.leadingSource().map(GradedSource::source).orElse(Terminal.ABSENT),
                    NetworkTables.label(line.level()));
        }
        table.print(out);
        out.println();
        out.println(
                "Each row uses the hours in which its source has a value. A witness is a station or a precise product.");
        levels.forEach(
                (level, systems) -> ReferenceText.paragraph(out, (levels.size() > 1 ? systems : "") + level.meaning()));
        if (all.stream().anyMatch(series -> series.hours().stream().anyMatch(hour -> hour.part() > 1))) {
            out.println("Some stretches share no station, so each has a level of its own: see 'part' in network.csv.");
        }
    }

    private static void flags(List<NetworkSeries> all, PrintWriter out) {
        Table table = new Table("Station", "System", "From (GPS time)", "Flag", "Step (ns)");
        int count = 0;
        for (NetworkSeries series : all) {
            for (StationBias bias : series.biases()) {
                if (!bias.flags().isEmpty() && count++ < FLAGS_SHOWN) {
                    table.row(
                            bias.station(),
                            series.system().displayName(),
                            bias.from().toString(),
                            bias.flags(),
                            Terminal.signedNanoseconds(bias.step().orElse(Double.NaN)));
                }
            }
        }
        if (count > 0) {
            out.println();
            table.print(out);
        }
        if (count > FLAGS_SHOWN) {
            out.println("... and " + (count - FLAGS_SHOWN) + " more in stations.csv");
        }
    }
}
