package org.ggto.cli.report;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ggto.output.CsvWriter;
import org.ggto.output.JsonWriter;
import org.ggto.output.OutputSink;
import org.ggto.output.TextWriter;

/**
 * The values that a figure draws: as a CSV file, and as the JSON from which {@code data.js} makes the same file. In the
 * JSON they are whole numbers of their last decimal, each the step from the one before, and a run of equal steps is
 * written as the pair of the step and its count.
 */
final class FigureData {
    private static final long GAP = Long.MIN_VALUE;

    private final Plot plot;
    private final List<String> header;
    private boolean margins;
    private boolean tags;
    private long last;
    private long step;
    private int repeats;

    FigureData(Plot plot) {
        this.plot = plot;

        boolean named = false;
        for (Plot.Series series : plot.series) {
            margins |= series.points().has(Points.Column.MARGIN);
            tags |= series.points().has(Points.Column.TAG);
            named |= !series.names().isEmpty();
        }
        header = new ArrayList<>(List.of("series", heading(plot.x.name(), plot.x), heading(plot.y.name(), plot.y)));
        if (margins) {
            header.add(heading("half width 95", plot.marginAxis()));
        }
        if (tags) {
            header.add(named ? "name" : "gps_time");
        }
    }

    private static String heading(String name, Axis axis) {
        String words = (name + " " + axis.unit())
                .replace("−", "minus")
                .replace("°", "deg")
                .replace("%", "percent")
                .replace("/s", " per s");
        return Plot.slug(words, '_');
    }

    void writeCsv(OutputSink sink, String name) {
        DateTimeFormatter times = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SS", Locale.ROOT);
        try (CsvWriter csv = CsvWriter.create(sink, name, header.toArray(new String[0]))) {
            for (Plot.Series series : plot.series) {
                Points points = series.points();
                for (int at = 0; at < points.size(); at++) {
                    if (points.isValue(at)) {
                        csv.text(series.label());
                        cell(csv, plot.x, points.x(at), times);
                        cell(csv, plot.y, points.y(at), times);
                        if (margins) {
                            cell(csv, plot.marginAxis(), points.get(at, Points.Column.MARGIN), times);
                        }
                        if (tags && series.names().isEmpty()) {
                            cell(csv, Axis.TIME, points.get(at, Points.Column.TAG), times);
                        } else if (tags) {
                            csv.text(series.name(at));
                        }
                        csv.endRow();
                    }
                }
            }
        }
    }

    private static void cell(CsvWriter csv, Axis axis, double value, DateTimeFormatter times) {

        if (Double.isNaN(value)) {
            csv.empty();
        } else if (!axis.categories().isEmpty()) {
            csv.text(axis.categories().get((int) -Math.round(value)));
        } else if (axis.scale() == Axis.Scale.TIME) {
            long whole = Axis.whole(value, 100);
            csv.text(times.format(
                    LocalDateTime.ofEpochSecond(whole / 100, (int) (whole % 100) * 10_000_000, ZoneOffset.UTC)));
        } else {
            csv.number(axis.rounded(value), axis.decimals());
        }
    }

    void writeJson(JsonWriter json, String id, Drawing drawing) {
        json.object().text("id", id).text("kind", Words.lowerCase(plot.kind));
        json.flag("tall", plot.tall())
                .integer("width", drawing.width)
                .integer("height", drawing.height)
                .texts("header", header);
        axis(json.object("x"), drawing.x);
        axis(json.object("y"), drawing.y);
        json.array("series");
        for (Plot.Series series : plot.series) {
            json.line().object().text("label", series.label()).texts("names", series.names());
            Points points = series.points();
            column(json, points, Points.Column.X, plot.x.decimals());
            column(json, points, Points.Column.Y, plot.y.decimals());
            column(json, points, Points.Column.MARGIN, plot.marginAxis().decimals());
            column(json, points, Points.Column.TAG, series.names().isEmpty() ? Axis.TIME.decimals() : 0);
            json.end();
        }
        json.end().end();
    }

    private static void axis(JsonWriter json, Ruler ruler) {
        Axis axis = ruler.axis();
        json.text("name", axis.name()).text("unit", axis.unit()).text("label", axis.label());
        json.text("scale", Words.lowerCase(axis.scale())).integer("decimals", axis.decimals());
        json.texts("categories", axis.categories());
        json.exact("from", ruler.from()).exact("to", ruler.to()).end();
    }

    private void column(JsonWriter json, Points points, Points.Column column, int decimals) {
        if (points.has(column)) {
            json.object(Words.lowerCase(column)).integer("decimals", decimals).array("steps");
            double unit = Math.pow(10, decimals);
            last = 0;
            for (int index = 0; index < points.size(); index++) {
                add(json, points.get(index, column), unit);
            }
            endRun(json);
            json.end().end();
        }
    }

    /** Apart from its loop, because a cold JVM compiles a much-called method long before a long loop. */
    private void add(JsonWriter json, double value, double unit) {
        long next = Double.isNaN(value) ? GAP : Axis.whole(value, unit) - last;
        if (next != step && repeats > 0) {
            endRun(json);
        }
        last += next == GAP ? 0 : next;
        step = next;
        repeats++;
    }

    private void endRun(JsonWriter json) {
        TextWriter out = repeats > 1 ? json.value().character('[') : json.value();
        out = step == GAP ? out.text("null") : out.integer(step, 0);
        if (repeats > 1) {
            out.character(',').integer(repeats, 0).character(']');
        }
        repeats = 0;
    }
}
