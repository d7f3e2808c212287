package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.output.TextWriter;

/** A figure as it goes into a paper: title, legend, axes, data and caption, in plain SVG 1.1 with real text. */
final class FigureSvg {
    private static final int LINE = 16;
    private static final int MOST_LISTED = 6;

    private final Plot plot;
    private final TextWriter out;
    private final int width;
    private final Map<String, Pen> pens = new LinkedHashMap<>();
    private final List<String> banded = new ArrayList<>();

    private FigureSvg(Plot plot, TextWriter out) {
        this.plot = plot;
        this.out = out;
        width = plot.wide() ? 760 : 440;
        for (Plot.Series series : plot.series) {
            if (!pens.containsKey(series.label())) {
                pens.put(series.label(), series.pen().apartFrom(pens.values()));
            }
            if (plot.kind == Plot.Kind.LINES && series.points().has(Points.Column.MARGIN)) {
                banded.add(series.label());
            }
        }
    }

    /** Writes a plot that has series, with their paths filled or empty, and returns how its data were laid out. */
    static Drawing write(Plot plot, boolean filled, TextWriter out) {
        return new FigureSvg(plot, out).write(filled);
    }

    private Drawing write(boolean filled) {
        boolean sky = plot.kind == Plot.Kind.SKY;
        List<String> rows = plot.y.categories();
        int left = sky ? 10 : plot.y.scale() == Axis.Scale.LOG ? 84 : 72;
        for (String row : rows) {
            left = Math.max(left, Math.min(width / 2, length(row) + 12));
        }
        int across = width - left - (sky ? 10 : plot.x.scale() == Axis.Scale.TIME ? 36 : 20);
        int down = sky ? across : !rows.isEmpty() ? 30 * rows.size() + 6 : plot.tall() ? 320 : 200;
        Drawing drawing = new Drawing(plot, across, down, out);
        List<String> title = wrapped(plot.title, (width - 12) / 1.25);
        StringBuilder legend = new StringBuilder();
        int top = legend(legend, 8 + 18 * title.size());
        int bottom = top + down + (sky ? 0 : plot.x.scale() == Axis.Scale.TIME ? 54 : 40);
        String caption = caption(drawing.beyond());
        List<String> lines = wrapped(caption, width - 12);
        int height = bottom + LINE * lines.size() + 10;
        out.text("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n<title>" + escaped(plot.title)
                + "</title>\n<desc>" + escaped(caption)
                + "</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (int at = 0; at < title.size(); at++) {
            text(6, 18 + 18 * at, " font-size=\"14\" font-weight=\"bold\"", title.get(at));
        }
        out.text(legend + "<g transform=\"translate(" + left + " " + top + ")\">\n");
        if (!sky) {
            axes(drawing, left, bottom - top);
        }
        out.text("<svg class=\"area\" width=\"" + across + "\" height=\"" + down
                + "\" fill=\"none\" stroke-linejoin=\"round\">\n");
        drawing.draw(pens, filled);
        out.text("</svg></g>\n");
        for (int at = 0; at < lines.size(); at++) {
            text(6, bottom + LINE * (at + 1), " fill=\"#333\"", lines.get(at));
        }
        out.text("</svg>\n");
        return drawing;
    }

    private String caption(List<String> beyond) {
        int more = beyond.size() - MOST_LISTED;
        return beyond.isEmpty()
                ? plot.caption()
                : plot.caption() + " Arrowheads mark values far beyond the axis: "
                        + String.join(", ", more > 0 ? beyond.subList(0, MOST_LISTED) : beyond)
                        + (more > 0 ? " and " + more + " more." : ".");
    }

    /** Lays the legend out from a height, and returns the height below it. */
    private int legend(StringBuilder svg, int from) {
        int x = 6;
        int y = from;
        for (Map.Entry<String, Pen> entry : pens.entrySet()) {
            int length = 32 + length(entry.getKey());
            if (x > 6 && x + length > width) {
                x = 6;
                y += LINE;
            }
            Pen pen = entry.getValue();
            svg.append("<g class=\"key\" transform=\"translate(" + x + " " + y + ")\"><g fill=\"none\">");
            if (banded.contains(entry.getKey())) {
                svg.append("<path fill=\"" + pen.color() + "\" opacity=\".25\" d=\"M0 0h26v12H0z\"/>");
            }
            if (pen.joins()) {
                boolean filled = pen.mark() == Pen.Mark.BARS || pen.mark() == Pen.Mark.AREA;
                svg.append("<path " + pen.lineStyle() + (filled ? " d=\"M1 1h24v10H1z\"/>" : " d=\"M0 6h26\"/>"));
            }
            if (pen.hasSymbols()) {
                Pen large = pen.with(pen.mark(), Math.min(4, pen.joins() ? pen.width() : pen.width() + 1.2));
                svg.append("<path " + large.symbolStyle() + " d=\"M13 6" + large.symbol() + "\"/>");
            }
            svg.append("</g><text x=\"30\" y=\"10\">" + escaped(entry.getKey()) + "</text></g>\n");
            x += length + 10;
        }
        return y + LINE + 6;
    }

    private void axes(Drawing drawing, int left, int bottom) {
        String middle = " text-anchor=\"middle\"";
        StringBuilder grid = new StringBuilder();
        for (Ruler.Tick tick : drawing.x.ticks(drawing.width / (plot.x.scale() == Axis.Scale.TIME ? 80.0 : 50.0))) {
            long x = Math.round(drawing.width * drawing.x.share(tick.value()));
            grid.append("M" + x + " 0v" + (drawing.height + 4));
            text(x, drawing.height + LINE, middle, tick.label());
            text(x, drawing.height + 2 * LINE - 2, middle, tick.below());
        }
        for (Ruler.Tick tick : drawing.y.ticks(drawing.height / (plot.kind == Plot.Kind.MAP ? 50.0 : 28.0))) {
            long y = Math.round(drawing.height * (1 - drawing.y.share(tick.value())));
            grid.append("M-4 " + y + "H" + drawing.width);
            text(-7, y + 4, " text-anchor=\"end\"", tick.label());
        }
        out.text("<path stroke=\"#e0e0e0\" d=\"" + grid + "\"/>\n<path fill=\"none\" stroke=\"#000\" d=\"M0 0V"
                + drawing.height + "H" + drawing.width + "\"/>\n");
        text(drawing.width / 2, bottom - 6, middle, plot.x.label());
        text(-drawing.height / 2, LINE - left, middle + " transform=\"rotate(-90)\"", plot.y.label());
    }

    private void text(long x, long y, String style, String text) {
        if (!text.isEmpty()) {
            out.text("<text x=\"" + x + "\" y=\"" + y + "\"" + style + ">" + escaped(text) + "</text>\n");
        }
    }

    private static List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        int used = 0;
        for (String word : text.split(" ", -1)) {
            int length = length(word);
            if (!line.isEmpty() && used + length > room) {
                lines.add(line.toString());
                line.setLength(0);
                used = 0;
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
            used += length + 5;
        }
        lines.add(line.toString());
        return lines;
    }

    /** In pixels. No font can be measured here, so this allows for a wide one that may stand in for Helvetica. */
    private static int length(String text) {
        double sum = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            sum += " ,.:;'()fijlrt".indexOf(next) >= 0 ? 4.2 : next >= 'a' && next <= 'z' && next != 'm' ? 7.4 : 8.8;
        }
        return (int) sum;
    }

    /** XML cannot hold control characters, even as references. */
    static String escaped(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            letters[at] = letters[at] < ' ' || letters[at] > '\ufffd' ? '\ufffd' : letters[at];
        }
        return Words.html(new String(letters));
    }
}
