package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.ggto.output.TextWriter;
import org.ggto.statistics.Percentile;

/**
 * The stretch of an axis that a figure shows, and its ticks.
 *
 * @param from where it starts, as {@link Axis#warp} gives it
 */
record Ruler(Axis axis, double from, double to) {
    /** The second line of the label may be empty. */
    record Tick(double value, String label, String below) {}

    /** In seconds, up to a fortnight. Longer steps are months. */
    private static final List<Integer> TIME_STEPS = List.of(
            1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400, 172_800,
            604_800, 1_209_600);

    /** A value is far if it lies this many median distances from the median. */
    private static final double FAR = 10;

    /** The stretch that shows these series' values in one column, and their margins if they lie along it. */
    static Ruler of(Axis axis, List<Plot.Series> series, Points.Column column, boolean margins) {
        if (!axis.categories().isEmpty()) {
            return new Ruler(axis, 0.4 - axis.categories().size(), 0.6);
        }
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        if (axis.near() > 0 && column == Points.Column.X) {
            Points all = new Points();
            for (Plot.Series one : series) {
                for (int at = 0; at < one.points().size(); at++) {
                    all.add(one.points(), at);
                }
            }
            reach(ends, axis, all, column, margins);
        } else {
            for (Plot.Series one : series) {
                reach(ends, axis, one.points(), column, margins);
            }
        }
        double low = axis.warp(axis.min() < ends[0] ? axis.min() : ends[0]);
        double high = axis.warp(axis.max() > ends[1] ? axis.max() : ends[1]);
        if (!(low < high)) {
            double only = Double.isFinite(low) ? low : 0;
            return new Ruler(axis, only - 1, only + 1);
        }
        double room = (axis.scale() == Axis.Scale.TIME ? 0.01 : 0.05) * (high - low);
        return new Ruler(axis, low - (low == axis.min() ? room / 3 : room), high + room);
    }

    private static void reach(double[] ends, Axis axis, Points points, Points.Column column, boolean margins) {
        double middle = 0;
        double farthest = Double.POSITIVE_INFINITY;
        if (axis.near() > 0) {
            double[] values = points.sorted(column, 1);
            middle = values[values.length / 2];
            double[] distances = new double[values.length];
            for (int at = 0; at < values.length; at++) {
                distances[at] = Math.abs(values[at] - middle);
            }
            farthest = Math.max(axis.near(), FAR * Percentile.of(distances, 50));
        }
        // One wide moment of a band must not flatten the line.
        double[] widths = margins ? points.sorted(Points.Column.MARGIN, 1 + points.size() / 50) : new double[0];
        double widest = widths.length == 0 ? 0 : 3 * widths[(widths.length - 1) / 2];
        // Times rise, so the first and the last will do.
        int stride = axis.scale() == Axis.Scale.TIME ? Math.max(1, points.size() - 1) : 1;
        for (int at = 0; at < points.size(); at += stride) {
            widen(ends, points, at, column, widest, middle, farthest);
        }
    }

    /** Apart from its loop, because a cold JVM compiles a much-called method long before a long loop. */
    private static void widen(
            double[] ends, Points points, int at, Points.Column column, double widest, double middle, double farthest) {
        double value = points.get(at, column);
        if (Math.abs(value - middle) <= farthest) {
            double margin = points.get(at, Points.Column.MARGIN);
            margin = margin < widest ? margin : widest;
            ends[0] = value - margin < ends[0] ? value - margin : ends[0];
            ends[1] = value + margin > ends[1] ? value + margin : ends[1];
        }
    }

    /** How far along a value lies: 0 at the start, 1 at the end. */
    double share(double value) {
        return (axis.warp(value) - from) / (to - from);
    }

    /** With the same middle and this length. */
    Ruler stretched(double length) {
        return new Ruler(axis, (from + to - length) / 2, (from + to + length) / 2);
    }

    /** At most about so many. {@code axes.js} follows the same rules for a zoomed figure. */
    List<Tick> ticks(double count) {
        List<Tick> ticks = new ArrayList<>();
        for (String name : axis.categories()) {
            ticks.add(new Tick(-ticks.size(), name, ""));
        }
        if (!ticks.isEmpty()) {
            return ticks;
        }
        if (axis.scale() == Axis.Scale.TIME) {
            return times((to - from) / count);
        }
        double low = axis.unwarp(from);
        double high = axis.unwarp(to);
        if (axis.scale() != Axis.Scale.LINEAR) {
            ticks = powers(low, high, 1);
            ticks = ticks.size() > 2 ? ticks : powers(low, high, 1, 2, 5);
            if (ticks.size() > 2) {
                return ticks;
            }
            ticks.clear();
        }
        double step = Math.max(Distributions.roundUp((high - low) / count), axis.decimals() == 0 ? 1 : 0);
        for (double multiple = Math.ceil(low / step); multiple * step <= high && ticks.size() < 30; multiple++) {
            ticks.add(tick(multiple * step));
        }
        return ticks;
    }

    private List<Tick> powers(double low, double high, int... digits) {
        List<Tick> ticks = new ArrayList<>();
        boolean log = axis.scale() == Axis.Scale.LOG;
        if (!log && low <= 0 && high >= 0) {
            ticks.add(tick(0));
        }
        int first = log ? (int) Math.max(-30, Math.floor(from)) : high - low > 1000 ? 1 : 0;
        for (int exponent = first; Math.pow(10, exponent) <= Math.max(high, -low) && exponent < 30; exponent++) {
            for (int digit : digits) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    double value = sign * digit * Math.pow(10, exponent);
                    if (value >= low && value <= high) {
                        ticks.add(tick(value));
                    }
                }
            }
        }
        return ticks;
    }

    private static Tick tick(double value) {
        if (value <= 0 || value >= 1e-4) {
            return new Tick(value, TextWriter.brief(value, 6).replace('-', '−'), "");
        }
        int exponent = (int) Math.floor(Math.log10(value) + 1e-9);
        String digits = TextWriter.brief(value / Math.pow(10, exponent), 2);
        StringBuilder label = new StringBuilder(digits.equals("1") ? "10⁻" : digits + "×10⁻");
        for (char digit : Integer.toString(-exponent).toCharArray()) {
            label.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
        }
        return new Tick(value, label.toString(), "");
    }

    /** The time of day, with the date under the first tick of each day; or dates alone. */
    private List<Tick> times(double shortest) {
        List<Tick> ticks = new ArrayList<>();
        for (int step : TIME_STEPS) {
            if (step >= shortest) {
                String lastDay = "";
                for (long at = (long) Math.ceil(from / step) * step; at <= to; at += step) {
                    LocalDateTime time = LocalDateTime.ofEpochSecond(at, 0, ZoneOffset.UTC);
                    String day = time.toLocalDate().toString();
                    String clock = time.toLocalTime() + (step < 60 && at % 60 == 0 ? ":00" : "");
                    ticks.add(
                            step >= SECONDS_PER_DAY
                                    ? new Tick((double) at, day, "")
                                    : new Tick((double) at, clock, day.equals(lastDay) ? "" : day));
                    lastDay = day;
                }
                return ticks;
            }
        }
        long months = (long) Math.ceil(shortest / (30.0 * SECONDS_PER_DAY));
        LocalDate day = LocalDate.ofEpochDay((long) (from / SECONDS_PER_DAY)).withDayOfMonth(1);
        for (; (double) day.toEpochDay() * SECONDS_PER_DAY <= to; day = day.plusMonths(months)) {
            if ((double) day.toEpochDay() * SECONDS_PER_DAY >= from) {
                ticks.add(new Tick((double) day.toEpochDay() * SECONDS_PER_DAY, day.toString(), ""));
            }
        }
        return ticks;
    }
}
