package org.ggto.cli.report;

import static org.ggto.cli.report.ReferenceSection.forCount;
import static org.ggto.cli.report.ReferenceSection.points;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.List;
import java.util.Map;
import org.ggto.batch.BatchResult;
import org.ggto.comparison.Uncertain;
import org.ggto.grading.GradedSource;
import org.ggto.grading.OffsetHour;
import org.ggto.grading.PeriodGrade;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.network.NetworkTables;
import org.ggto.grading.network.NetworkView;
import org.ggto.output.OutputSink;

/** The report of a batch's network view. It holds nothing that depends on how or where the batch ran. */
public final class NetworkReport {

    private NetworkReport() {}

    /** Adds the details to the summary, and writes {@value PageFile#NAME}. */
    public static void write(
            Page page, BatchResult result, StationDays days, Map<String, String> settings, OutputSink sink) {
        NetworkView view = result.network();
        days.addTo(page);
        ReferenceSection.addTo(page, result.truths().all());
        for (NetworkSeries series : view.series()) {
            page.section(Words.pair(series));
            page.plots(offsets(series), daily(series));
            if (series.hours().stream()
                    .anyMatch(hour -> hour.outliers() > 0
                            || hour.stations() != series.hours().get(0).stations())) {
                page.plots(stations(series));
            }
            grades(page, series, view.limit());
            StationPlots.addTo(page, series);
        }
        days.addWarningsTo(page);
        Provenance.addTo(page, Map.of(), settings, List.of());
        page.write(sink);
    }

    private static Plot offsets(NetworkSeries series) {
        List<OffsetHour> hours = series.hours();
        Points network =
                points(hours, SECONDS_PER_HOUR, at -> 1e9 * hours.get(at).offset(), true);
        Plot plot = Plot.overTime(
                        Words.pair(series) + ": network and broadcast",
                        Axis.nanoseconds("Offset").withoutFarValues())
                .add("Network with 95 % band", forCount(Pen.of(series.system()), network), network);
        for (int index = 0; index < series.sources().size(); index++) {
            GradedSource source = series.sources().get(index);
            Points values =
                    points(hours, SECONDS_PER_HOUR, at -> 1e9 * source.value(at).orElse(Double.NaN), false);
            plot.add("Broadcast, " + Words.source(source.source()), Pen.other(index), values);
        }
        return plot.caption("Hourly means. The band leaves out the uncertainty of the level. "
                + series.level().meaning());
    }

    private static Plot daily(NetworkSeries series) {
        Plot plot = Plot.overTime(
                Words.pair(series) + ": broadcast minus network, by day",
                Axis.nanoseconds("Broadcast − network").withoutFarValues());
        for (int index = 0; index < series.sources().size(); index++) {
            GradedSource source = series.sources().get(index);
            Points means = new Points(36 * SECONDS_PER_HOUR);
            for (PeriodGrade day : source.daily()) {
                Uncertain mean = day.size().map(PeriodGrade.Size::mean).orElse(new Uncertain(Double.NaN, Double.NaN));
                double margin = index == 0 ? Words.SIGMAS_IN_95 * 1e9 * mean.sigma() : Double.NaN;
                means.add(Axis.seconds(day.start()) + 12 * SECONDS_PER_HOUR, -1e9 * mean.value(), margin, Double.NaN);
            }
            if (means.size() > 1) {
                String label = "Broadcast " + Words.source(source.source()) + " − network"
                        + (index == 0 ? ", with 95 % band" : "");
                plot.add(label, forCount(Pen.other(index), means), means);
            }
        }
        return plot.caption("Daily means. Unless the level is absolute, they include the receivers' own delays.")
                .whyEmpty(
                        series.sources().isEmpty()
                                ? "There is no usable broadcast value to subtract."
                                : "One day is too few to plot; the table below has its grade.");
    }

    private static Plot stations(NetworkSeries series) {
        List<OffsetHour> hours = series.hours();
        Points all = points(hours, SECONDS_PER_HOUR, at -> hours.get(at).stations(), false);
        Points outliers = points(hours, SECONDS_PER_HOUR, at -> hours.get(at).outliers(), false);
        return Plot.overTime(
                        Words.pair(series) + ": stations",
                        Axis.of("Stations", "", 0).fromZero())
                .add("Contributing", forCount(Pen.of(series.system()), all), all)
                .add("Of those, left out as outliers", Pen.of(Pen.GREY), outliers)
                .caption("The stations behind each hour of the network's series.");
    }

    private static void grades(Page page, NetworkSeries series, double limit) {
        if (series.sources().isEmpty()) {
            return;
        }
        page.subsection("Grades: broadcast minus network");
        page.table(GradeRows.of(
                "Month", series.sources(), GradedSource::monthly, limit, NetworkTables::label, "grades.csv"));
        page.table(
                GradeRows.of("Day", series.sources(), GradedSource::daily, limit, NetworkTables::label, "grades.csv"));
    }
}
