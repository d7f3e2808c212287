package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.ggto.batch.BatchResult;
import org.ggto.batch.WarningSummary;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.network.NetworkTables;
import org.ggto.grading.network.NetworkView;
import org.ggto.grading.network.StationBias;

/** The summary of a batch. It holds nothing that depends on how or where the batch ran. */
public final class NetworkAnswer {
    private static final int MOST_FLAGS = 10;
    private static final int MOST_KINDS = 20;
    private static final int MOST_OF_WITNESSES = 6;

    private NetworkAnswer() {}

    public static Page of(BatchResult result, StationDays days) {
        List<NetworkSeries> all = result.network().series();
        Page page = new Page("Time offsets from a network of stations", subtitle(result.network(), result.ok()));
        ReferenceAnswer.events(page, result.truths().all(), result.faults());
        if (all.isEmpty()) {
            page.text(
                    Page.Style.LEAD,
                    "There is no network view: no station-day determined an offset between two systems.");
        } else {
            page.text(Page.Style.LEAD, lead(all.get(0)));
            series(page, all);
            page.table(flags(all));
        }
        ReferenceAnswer.addTo(page, result.truths().all());
        if (result.unreadable() > 0) {
            page.paragraph("Other files that could not be read: " + result.unreadable() + " (see ignored.csv)");
        }
        page.items(warnings(result, days), true);
        return page;
    }

    private static String subtitle(NetworkView view, long ok) {
        SortedSet<GpsTime> ends = new TreeSet<>();
        for (NetworkSeries series : view.series()) {
            ends.add(series.hours().get(0).start());
            ends.add(series.hours().get(series.hours().size() - 1).start().plusSeconds(SECONDS_PER_HOUR));
        }
        return Words.count(ok, "station-day") + (ends.isEmpty() ? "" : " · " + Words.span(ends.first(), ends.last()));
    }

    private static String lead(NetworkSeries series) {
        NetworkSeries.Headline line = series.headline();
        String pair = Words.pair(series);
        String mean = Words.offset(line.estimate()) + " ns";
        String found = switch (line.level()) {
            case ABSOLUTE -> pair + " was on average " + mean + ".";
            case RELATIVE -> pair + " was on average " + mean + ", plus the unknown error of a calibration.";
            case UNCALIBRATED -> "The stations see " + pair + " as " + mean + ", with their own delays in it.";
            case CONVENTIONAL -> "Only the changes of " + pair + " are known, and not its size.";
        };
        if (parts(series) > 1 && line.level() == Level.UNCALIBRATED) {
            return pair + " has no one level: it was seen in " + parts(series)
                    + " stretches that share no station, each with its own stations' delays in it.";
        }
        return line.broadcast().isEmpty()
                ? found
                : found + " The broadcast says " + Words.offset(line.broadcast().getAsDouble()) + " ns on average"
                        + (line.level() == Level.ABSOLUTE ? "." : ", but the difference is not its error.");
    }

    private static long parts(NetworkSeries series) {
        return series.hours().stream().map(OffsetHour::part).distinct().count();
    }

    private static void series(Page page, List<NetworkSeries> all) {
        PageTable table = new PageTable(
                        "Network offset",
                        "Hours",
                        "With 2+ witnesses",
                        "Stations",
                        "Mean (ns)",
                        "Broadcast (ns)",
                        "Difference (ns)",
                        "Source",
                        "Level")
                .asAnswer();
        Map<Level, StringJoiner> levels = new EnumMap<>(Level.class);
        for (NetworkSeries series : all) {
            NetworkSeries.Headline line = series.headline();
            double estimate = line.estimate().orElse(Double.NaN);
            double broadcast = line.broadcast().orElse(Double.NaN);
            levels.computeIfAbsent(line.level(), level -> new StringJoiner(", ", "", ": "))
                    .add(series.system().displayName());
            table.row(
                    series.system(),
                    Words.pair(series),
                    Words.count(line.hours()),
                    Words.count(line.supportedHours()),
                    line.fewestStations()
                            + (line.mostStations() > line.fewestStations() ? "–" + line.mostStations() : ""),
                    Words.offset(estimate),
                    Words.offset(broadcast),
                    Words.offset(estimate - broadcast),
                    series.leadingSource().map(GradedSource::source).orElse(Words.ABSENT),
                    NetworkTables.label(line.level()));
        }
        levels.forEach((level, systems) -> page.paragraph((levels.size() > 1 ? systems : "") + level.meaning()));
        page.table(table);
        page.note(
                "Each row uses the hours in which its source has a value. A witness is a station or a precise product."
                        + " The difference is the network's mean minus the broadcast, as in the CSV files."
                        + (levels.containsKey(Level.ABSOLUTE)
                                ? " Where the level is absolute, the broadcast's error is that difference with the opposite sign."
                                : ""));
        if (all.stream().anyMatch(series -> parts(series) > 1)) {
            page.paragraph("Some stretches share no station, so each has a level of its own: see 'part' in network.csv."
                    + " Unless both are calibrated, the values and biases of two of them cannot be compared.");
        }
    }

    private static PageTable flags(List<NetworkSeries> all) {
        PageTable table = new PageTable("Station", "System", "From (GPS time)", "Flag", "Step (ns)")
                .caption(
                        "Stations whose bias jumped or changed with their equipment, or whose calibration others contradict")
                .showing(MOST_FLAGS, "stations.csv");
        for (NetworkSeries series : all) {
            for (StationBias bias : series.biases()) {
                if (!bias.flags().isEmpty()) {
                    table.row(
                            bias.station(),
                            series.system().displayName(),
                            bias.from().toString(),
                            bias.flags(),
                            Words.offset(bias.step()));
                }
            }
        }
        return table;
    }

    /** A line for each of the commonest kinds, with its count and an example. */
    private static List<Page.Line> warnings(BatchResult result, StationDays days) {
        List<Page.Line> lines = new ArrayList<>();
        List<WarningSummary.Kind> kinds = result.warnings().kinds();
        for (WarningSummary.Kind kind : kinds.subList(0, Math.min(MOST_KINDS, kinds.size()))) {
            String who = kind.stationDays() == 1 ? "1 station-day, " : kind.stationDays() + " station-days, such as ";
            lines.add(days.line(who + kind.stationDay() + ": " + kind.example(), kind.stationDay()));
        }
        if (kinds.size() > MOST_KINDS) {
            lines.add(see("rarer kinds of warning: " + (kinds.size() - MOST_KINDS), BatchFolder.WARNINGS));
        }
        List<String> ofWitnesses = WarningSummary.eachKindFirst(result.truths().warnings());
        ofWitnesses.stream().limit(MOST_OF_WITNESSES).map(Page.Line::plain).forEach(lines::add);
        if (ofWitnesses.size() > MOST_OF_WITNESSES) {
            lines.add(see(
                    "further warnings on products and CGGTTS files: " + (ofWitnesses.size() - MOST_OF_WITNESSES),
                    BatchFolder.WARNINGS));
        }
        if (result.failed() + result.skipped() > 0) {
            lines.add(see(
                    "station-days left out: " + result.failed() + " failed, " + result.skipped() + " skipped",
                    "index.csv"));
        }
        return lines;
    }

    private static Page.Line see(String text, String file) {
        return new Page.Line(text + "; see " + file, file, file);
    }
}
