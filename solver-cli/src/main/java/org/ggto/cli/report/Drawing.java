package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ggto.output.TextWriter;

/**
 * A plot's data as SVG paths in an area of some size. Data have absolute coordinates and symbols relative ones, so the
 * page zooms by moving the first and leaving the second. A page gets the series' paths empty, and {@code paths.js}
 * fills them in from the figure's data as this class would.
 */
final class Drawing {
    /** Degrees from the zenith to the edge of a sky plot, which leaves room for the points of the compass. */
    private static final double SKY = 101;

    /** Beyond this many points, satellites' names would bury each other. */
    private static final int MOST_NAMED = 1500;

    final Ruler x;
    final Ruler y;
    final int width;
    final int height;
    private final Plot plot;
    private final TextWriter out;
    private final List<double[]> labels = new ArrayList<>();
    private final List<String> beyond = new ArrayList<>();
    private final StringBuilder arrowheads = new StringBuilder();

    Drawing(Plot plot, int width, int height, TextWriter out) {
        this.plot = plot;
        this.width = width;
        this.height = height;
        this.out = out;
        boolean sky = plot.kind == Plot.Kind.SKY;
        boolean lines = plot.kind == Plot.Kind.LINES;
        Ruler across = sky ? new Ruler(plot.x, -SKY, SKY) : Ruler.of(plot.x, plot.series, Points.Column.X, !lines);
        Ruler up = sky ? new Ruler(plot.y, -SKY, SKY) : Ruler.of(plot.y, plot.series, Points.Column.Y, lines);
        double perPixel = Math.max((across.to() - across.from()) / width, (up.to() - up.from()) / height);
        boolean toScale = sky || plot.kind == Plot.Kind.MAP;
        x = toScale ? across.stretched(perPixel * width) : across;
        y = toScale ? up.stretched(perPixel * height) : up;
        boolean leavesOut = plot.x.near() > 0 || plot.y.near() > 0;
        for (Plot.Series series : plot.series) {
            for (int at = 0; leavesOut && at < series.points().size(); at++) {
                noteIfFar(series, at);
            }
        }
    }

    /** Draws each series with the pen of its label; without {@code filled}, its paths stay empty. */
    void draw(Map<String, Pen> pens, boolean filled) {
        for (Plot.Series series : plot.series) {
            Pen pen = pens.getOrDefault(series.label(), series.pen());
            Points all = series.points();
            Points points = new Points();
            for (int at = 0; filled && at < all.size(); at++) {
                double margin = plot.marginAxis().rounded(all.get(at, Points.Column.MARGIN));
                points.add(plot.x.rounded(all.x(at)), plot.y.rounded(all.y(at)), margin, Double.NaN);
            }
            out.text("<g data-series=\"" + FigureSvg.escaped(series.label()) + "\">");
            if (all.has(Points.Column.MARGIN)) {
                margins(points, pen);
            }
            if (pen.joins()) {
                line(points, pen);
            }
            symbols(points, pen, all.size() > 200 && pen.hasSymbols());
            out.text("</g>\n");
        }
        if (plot.kind == Plot.Kind.SKY) {
            skyGrid();
        }
        if (!beyond.isEmpty()) {
            out.text("<path class=\"beyond\" fill=\"#000\" d=\"" + arrowheads + "\"/>");
        }
    }

    private void line(Points points, Pen pen) {
        String kind = pen.mark() == Pen.Mark.KNOTS ? "line" : Words.lowerCase(pen.mark());
        out.text("<path " + pen.lineStyle() + " data-draw=\"" + kind + "\" d=\"");
        for (int at = 0; at < points.size(); at++) {
            lineTo(points, at, pen.mark() == Pen.Mark.BARS);
        }
        if (pen.mark() == Pen.Mark.AREA && points.size() > 0) {
            ring(0);
        }
        out.text("\"/>");
    }

    private void lineTo(Points points, int at, boolean steps) {
        double value = points.y(at);
        double before = at == 0 ? Double.NaN : points.y(at - 1);
        if (steps && at > 0) {
            point('L', points.x(at), before);
        }
        boolean level =
                plot.kind == Plot.Kind.LINES && value == before && at + 1 < points.size() && value == points.y(at + 1);
        if (!Double.isNaN(value) && !level) {
            point(Double.isNaN(before) ? 'M' : 'L', points.x(at), value);
        }
    }

    /** A line gets a dot where a value has a gap on both sides. */
    private void symbols(Points points, Pen pen, boolean crowded) {
        String symbol = pen.symbol();
        boolean all = pen.hasSymbols();
        out.text("<path " + pen.symbolStyle() + (crowded ? " opacity=\".7\"" : ""));
        out.text(" data-draw=\"" + (all ? "symbols " : "lone ") + symbol + "\" d=\"");
        for (int at = 0; at < points.size(); at++) {
            if (points.isValue(at) && (all || !(points.isValue(at - 1) || points.isValue(at + 1)))) {
                point('M', points.x(at), points.y(at));
                out.text(symbol);
            }
        }
        out.text("\"/>");
    }

    /** A band about a line, or else a horizontal bar through each point. */
    private void margins(Points points, Pen pen) {
        boolean band = plot.kind == Plot.Kind.LINES;
        out.text("<path stroke=\"").text(pen.color());
        out.text(band ? "\" stroke-width=\".5\" opacity=\".25\" fill=\"" + pen.color() : "");
        out.text("\" data-draw=\"" + (band ? "band" : "margins") + "\" d=\"");
        int first = 0;
        for (int at = 0; at <= points.size(); at++) {
            double margin = points.isValue(at) ? points.get(at, Points.Column.MARGIN) : Double.NaN;
            if (Double.isNaN(margin)) {
                for (int back = at - 1; band && back >= first; back--) {
                    point('L', points.x(back), points.y(back) - points.get(back, Points.Column.MARGIN));
                }
                first = at + 1;
            } else if (band) {
                point(at == first ? 'M' : 'L', points.x(at), points.y(at) + margin);
            } else {
                point('M', points.x(at) - margin, points.y(at));
                point('L', points.x(at) + margin, points.y(at));
            }
        }
        out.text("\"/>");
    }

    /** The values that an axis leaves out for being far from the rest, each with its name if it has one. */
    List<String> beyond() {
        return beyond;
    }

    /** Notes a far value, and gives it an arrowhead on the edge. */
    private void noteIfFar(Plot.Series series, int at) {
        boolean across = plot.x.near() > 0;
        double value = series.points().get(at, across ? Points.Column.X : Points.Column.Y);
        double share = (across ? x : y).share(value);
        if (share < 0 || share > 1) {
            double left = Math.max(0, Math.min(width, left(series.points().x(at), 0)));
            double top = Math.max(0, Math.min(height, top(0, series.points().y(at))));
            arrowheads.append("M" + TextWriter.format(left, 2) + " " + TextWriter.format(top, 2));
            arrowheads.append(across ? (share < 0 ? "l9 4v-8z" : "l-9 4v-8z") : share < 0 ? "l3-7h-6z" : "l3 7h-6z");
            String name = series.names().isEmpty() ? "" : series.name(at) + " at ";
            beyond.add(name + Words.signed(value, 1) + "\u00a0" + (across ? plot.x : plot.y).unit());
        }
    }

    /** North is up and east to the right. */
    private void skyGrid() {
        out.text("<path stroke=\"#000\" opacity=\".2\" d=\"");
        ring(30);
        ring(60);
        for (int azimuth = 0; azimuth < 360; azimuth += 30) {
            point('M', 0, 90);
            point('L', azimuth, 0);
        }
        out.text("\"/><g fill=\"#000\" text-anchor=\"middle\" font-size=\"11\">");
        for (int quarter = 0; quarter < 4; quarter++) {
            label("NESW".substring(quarter, quarter + 1), 90 * quarter, -6, 4);
        }
        label("30°", 0, 30, 4);
        label("60°", 0, 60, 4);
        int count = 0;
        for (Plot.Series series : plot.series) {
            count += series.names().isEmpty() ? 0 : series.points().size();
        }
        List<String> named = new ArrayList<>();
        for (Plot.Series series : count > MOST_NAMED ? List.<Plot.Series>of() : plot.series) {
            for (int at = series.points().size() - 1; at >= 0 && !series.names().isEmpty(); at--) {
                String name = series.name(at);
                if (!named.contains(name)) {
                    named.add(name);
                    double azimuth = series.points().x(at);
                    if (!label(name, azimuth, series.points().y(at), -6)) {
                        label(name, azimuth, series.points().y(at), 14);
                    }
                }
            }
        }
        out.text("</g>");
    }

    /** Writes a label so many pixels below a point, unless another is in the way. */
    private boolean label(String text, double azimuth, double elevation, int below) {
        double[] place = {left(azimuth, elevation), top(azimuth, elevation) + below};
        for (double[] other : labels) {
            if (Math.abs(other[0] - place[0]) < 24 && Math.abs(other[1] - place[1]) < 11) {
                return false;
            }
        }
        labels.add(place);
        out.text("<text x=\"").fixed(place[0], 1, 0).text("\" y=\"").fixed(place[1] - below, 1, 0);
        out.text("\" dy=\"" + below + "\">" + FigureSvg.escaped(text) + "</text>");
        return true;
    }

    private void ring(double elevation) {
        for (int azimuth = 0; azimuth <= 360; azimuth += 3) {
            point(azimuth == 0 ? 'M' : 'L', azimuth, elevation);
        }
    }

    private void point(char command, double first, double second) {
        out.character(command).fixed(bounded(left(first, second)), 2, 0);
        out.character(' ').fixed(bounded(top(first, second)), 2, 0);
    }

    private double left(double first, double second) {
        return width * x.share(plot.kind == Plot.Kind.SKY ? (90 - second) * Math.sin(Math.toRadians(first)) : first);
    }

    private double top(double first, double second) {
        double up = plot.kind == Plot.Kind.SKY ? (90 - second) * Math.cos(Math.toRadians(first)) : second;
        return height * (1 - y.share(up));
    }

    /** Rounded as a browser does. Some programs refuse a path with a huge coordinate. */
    private static double bounded(double pixels) {
        return (double) Math.round(100 * Math.max(-1e6, Math.min(1e6, pixels))) / 100;
    }
}
