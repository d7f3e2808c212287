package org.ggto.cli.report;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.output.TextWriter;

/**
 * How a series is drawn.
 *
 * @param width of a line, or the radius of a symbol, in CSS pixels
 * @param dash lengths of dashes and spaces with commas between; empty for a solid line
 * @param shape of its symbols, as an index of {@link #SHAPES}; from their number on, the same shapes are hollow
 */
record Pen(String color, Mark mark, double width, String dash, int shape) {
    static final String BLACK = "#1a1a1a";
    static final String GREY = "#8c8c8c";

    /** For what is not a system. None is a system's colour, and each has its own dashes for print in grey. */
    private static final List<String> OTHER_COLORS = List.of(BLACK, "#56b4e9", "#8c510a", "#999933", "#332288", GREY);

    private static final List<String> DASHES = List.of("", "7,3", "2,2", "9,3,2,3", "4,4", "12,3", "5,2,2,2,2,2");

    /** The corners of a triangle, a square, a diamond and a triangle on its tip, after the dot, which has none. */
    private static final double[][] SHAPES = {
        {},
        {0, -1.4, 1.3, 1, -1.3, 1},
        {-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9},
        {0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0},
        {0, 1.4, 1.3, -1, -1.3, -1}
    };

    /** Of 255: greys that differ by less are confused in print. */
    private static final int CLEAR_GREY_STEP = 55;

    /** What stands for the values. */
    enum Mark {
        LINE,
        /** A line with a dot at each value. */
        KNOTS,
        DOTS,
        CROSSES,
        /** Each value holds from its x to the next, and is filled down to zero. */
        BARS,
        /** In a sky plot, shading from the line down to the horizon. */
        AREA
    }

    /** From Okabe and Ito's palette, whose colours stay apart for colour-blind readers. */
    static String color(Constellation system) {
        return switch (system) {
            case GPS -> "#0072b2";
            case GALILEO -> "#d55e00";
            case BEIDOU -> "#009e73";
            case GLONASS -> "#cc79a7";
            case QZSS -> "#e69f00";
        };
    }

    static Pen of(Constellation system) {
        return of(color(system));
    }

    static Pen of(String color) {
        return new Pen(color, Mark.LINE, 1.3, "", 0);
    }

    /** The pen of the n-th among sources, strategies or components. */
    static Pen other(int index) {
        return of(OTHER_COLORS.get(index % OTHER_COLORS.size())).dashed(index);
    }

    /** With the n-th pattern of dashes, of which the first is solid. */
    Pen dashed(int index) {
        return new Pen(color, mark, width, DASHES.get(index % DASHES.size()), shape);
    }

    /** The n-th shade of this colour: itself, then lighter and darker ones in turn. */
    Pen shaded(int index) {
        int rgb = HexFormat.fromHexDigits(color, 1, color.length());
        double share = 1 - Math.pow(0.55, Math.ceil(index / 2.0));
        StringBuilder shade = new StringBuilder("#");
        for (int shift = 16; shift >= 0; shift -= 8) {
            int part = (rgb >> shift) & 0xFF;
            shade.append(HexFormat.of().toHexDigits((byte)
                    Math.round(part + share * ((index % 2 == 1 ? 0xFF : 0) - part))));
        }
        return new Pen(shade.toString(), mark, width, dash, shape);
    }

    Pen with(Mark newMark, double newWidth) {
        return new Pen(color, newMark, newWidth, dash, shape);
    }

    /** This pen, with other dashes or symbols if in grey it would look like one of those. */
    Pen apartFrom(Collection<Pen> others) {
        Pen pen = this;
        for (int attempt = 1; attempt < 2 * SHAPES.length; attempt++) {
            boolean confused = false;
            for (Pen other : others) {
                confused |= pen.looksLike(other);
            }
            if (confused) {
                pen = hasSymbols() ? new Pen(color, mark, width, dash, attempt) : dashed(attempt);
            }
        }
        return pen;
    }

    private boolean looksLike(Pen other) {
        return mark == other.mark
                && (hasSymbols()
                        ? shape == other.shape && Math.abs(width - other.width) < 1
                        : dash.equals(other.dash) && Math.abs(grey() - other.grey()) < CLEAR_GREY_STEP);
    }

    /** The luma of ITU-R BT.601. */
    private double grey() {
        int rgb = HexFormat.fromHexDigits(color, 1, color.length());
        return 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 0xFF) + 0.114 * (rgb & 0xFF);
    }

    boolean joins() {
        return mark != Mark.DOTS && mark != Mark.CROSSES;
    }

    boolean hasSymbols() {
        return !joins() || mark == Mark.KNOTS;
    }

    /** The SVG attributes of its line. */
    String lineStyle() {
        boolean filled = mark == Mark.BARS || mark == Mark.AREA;
        return "stroke=\"" + color + "\" stroke-width=\"" + length(width) + "\""
                + (dash.isEmpty() ? "" : " stroke-dasharray=\"" + dash + "\"")
                + (filled ? " fill=\"" + color + "\" fill-opacity=\".25\" fill-rule=\"evenodd\"" : "");
    }

    /** The SVG attributes of its symbols. A dot is the round end of a very short line. */
    String symbolStyle() {
        if (mark == Mark.CROSSES || shape >= SHAPES.length) {
            return "stroke=\"" + color + "\" stroke-width=\"" + length(Math.max(0.8, width / 3.5)) + "\"";
        }
        return shape > 0
                ? "fill=\"" + color + "\""
                : "stroke=\"" + color + "\" stroke-linecap=\"round\" stroke-width=\"" + length(2 * radius()) + "\"";
    }

    /** The path of its symbol, relative to the point. */
    String symbol() {
        String one = length(radius());
        String two = length(2 * radius());
        if (mark == Mark.CROSSES) {
            return "m-" + one + "-" + one + "l" + two + " " + two + "m0-" + two + "l-" + two + " " + two;
        }
        double[] corners = SHAPES[shape % SHAPES.length];
        if (corners.length == 0) {
            return shape == 0 ? "h.01" : "m0-" + one + "a" + one + " " + one + " 0 1 0 .01 0";
        }
        StringBuilder path = new StringBuilder("m");
        for (int at = 0; at < corners.length; at++) {
            String step = length(radius() * (corners[at] - (at < 2 ? 0 : corners[at - 2])));
            path.append(at == 0 || step.startsWith("-") ? "" : " ").append(step);
        }
        return path + "z";
    }

    private double radius() {
        return joins() ? width + 1.2 : width;
    }

    private static String length(double pixels) {
        return TextWriter.format(pixels, 1);
    }
}
