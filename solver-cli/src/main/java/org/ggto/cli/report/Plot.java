package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What one figure shows. A series without values is left out, and a plot without series says why. */
final class Plot {
    /** How the points are laid out. */
    enum Kind {
        /** Each series has a rising x. */
        LINES,
        POINTS,
        /** Points, with a unit as long on both axes. */
        MAP,
        /** Points of azimuth and elevation, in degrees. */
        SKY
    }

    /**
     * Series that share a label share an entry in the legend.
     *
     * @param names what the points' tags index; empty where they are times
     */
    record Series(String label, Pen pen, Points points, List<String> names) {
        /** The name of a point, or nothing. */
        String name(int index) {
            return names.isEmpty() ? "" : names.get((int) points.get(index, Points.Column.TAG));
        }
    }

    final String title;
    final Kind kind;
    final Axis x;
    final Axis y;
    final List<Series> series = new ArrayList<>();
    private String caption = "";
    String whyEmpty = "There are no values to plot.";
    private boolean thinned;
    private boolean tall;

    Plot(String title, Kind kind, Axis x, Axis y) {
        this.title = title;
        this.kind = kind;
        this.x = x;
        this.y = y;
    }

    static Plot overTime(String title, Axis y) {
        return new Plot(title, Kind.LINES, Axis.TIME, y);
    }

    /** Adds a series over those before it, thinned if it is long. */
    Plot add(String label, Pen pen, Points points) {
        Points kept = pen.joins() || kind != Kind.LINES || points.isThinned() ? points.thinned() : points.sampled();
        thinned |= kept.isThinned() && kept.has(Points.Column.Y);
        return addNamed(label, pen, kept, List.of());
    }

    /** Adds a series, whole, whose tags index {@code names}. */
    Plot addNamed(String label, Pen pen, Points points, List<String> names) {
        if (points.has(Points.Column.Y)) {
            series.add(new Series(label, pen, points, names));
        }
        return this;
    }

    /** Adds a horizontal line to judge the series by, if there are any. */
    Plot addLevel(String label, double level) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (Series one : series) {
            from = Math.min(from, one.points.x(0));
            to = Math.max(to, one.points.x(one.points.size() - 1));
        }
        return from < to
                ? add(
                        label,
                        Pen.of(Pen.GREY).dashed(4),
                        new Points().add(from, level).add(to, level))
                : this;
    }

    Plot caption(String text) {
        caption = text;
        return this;
    }

    String caption() {
        return thinned ? (caption + " Thinned, keeping the extremes of every stretch.").strip() : caption;
    }

    Plot whyEmpty(String reason) {
        whyEmpty = reason;
        return this;
    }

    /** Makes the plot as tall as a map, to stand beside one or to give many points room. */
    Plot heighten() {
        tall = true;
        return this;
    }

    boolean tall() {
        return tall || kind == Kind.MAP || kind == Kind.SKY;
    }

    /** The letters and digits of some words in lower case, with a separator for all that is between them. */
    static String slug(String text, char separator) {
        StringBuilder words = new StringBuilder();
        for (char next : text.replace("τ", "tau ")
                .replace("C/N₀", "cn0")
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            if (next < 0x80 && Character.isLetterOrDigit(next)) {
                words.append(next);
            } else if (!words.isEmpty() && next != '\'' && words.charAt(words.length() - 1) != ' ') {
                words.append(' ');
            }
        }
        return words.toString().strip().replace(' ', separator);
    }

    /** The axis along which margins lie. */
    Axis marginAxis() {
        return kind == Kind.LINES ? y : x;
    }

    boolean wide() {
        return x.scale() == Axis.Scale.TIME || !y.categories().isEmpty();
    }
}
