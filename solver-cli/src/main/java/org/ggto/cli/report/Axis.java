package org.ggto.cli.report;

import java.util.List;
import org.ggto.gnss.GpsTime;

/**
 * One axis of a plot.
 *
 * @param decimals to which values are written
 * @param min a value that the axis reaches down to whatever the data, or NaN
 * @param max likewise, up to
 * @param near where positive, the axis leaves out values far from the rest, but none this near to their median
 * @param categories where not empty, the names of the rows at 0, −1, −2 and so on
 */
record Axis(
        String name,
        String unit,
        Scale scale,
        int decimals,
        double min,
        double max,
        double near,
        List<String> categories) {
    /** Its values come from {@link #seconds}. */
    static final Axis TIME = of("GPS time", "", 2).scaled(Scale.TIME);

    private static final long GPS_ORIGIN_SINCE_1970 = 315_964_800;

    /** Beyond this a browser's whole numbers lose digits. */
    private static final double LARGEST = 1e15;

    /** How values map to distance. */
    enum Scale {
        LINEAR,
        TIME,
        LOG,
        /** Linear within ±1 and logarithmic beyond, for values with far outliers. */
        COMPRESSED
    }

    static Axis of(String name, String unit, int decimals) {
        return new Axis(name, unit, Scale.LINEAR, decimals, Double.NaN, Double.NaN, 0, List.of());
    }

    static Axis nanoseconds(String name) {
        return of(name, "ns", 3);
    }

    static Axis rows(String name, List<String> categories) {
        return new Axis(name, "", Scale.LINEAR, 2, Double.NaN, Double.NaN, 0, categories);
    }

    /** The calendar reading of GPS time, counted from 1970 as a browser counts. */
    static double seconds(GpsTime time) {
        return GPS_ORIGIN_SINCE_1970 + time.nanoseconds() / 1e9;
    }

    Axis scaled(Scale newScale) {
        return new Axis(name, unit, newScale, decimals, min, max, near, categories);
    }

    Axis spanning(double low, double high) {
        return new Axis(name, unit, scale, decimals, low, high, near, categories);
    }

    Axis fromZero() {
        return spanning(0, max);
    }

    /** For offsets from many receivers: those of one design agree within 100 ns, and a phone's may be microseconds off. */
    Axis withoutFarValues() {
        return new Axis(name, unit, scale, decimals, min, max, 100, categories);
    }

    /** A value as a whole number of its last decimal, which is {@code 1 / unit}. */
    static long whole(double value, double unit) {
        double scaled = value * unit;
        return Math.round(scaled > LARGEST ? LARGEST : scaled < -LARGEST ? -LARGEST : scaled);
    }

    /** A value as the page and the figure's files have it. */
    double rounded(double value) {
        double unit = Math.pow(10, decimals);
        return Double.isNaN(value) ? value : (double) whole(value, unit) / unit;
    }

    /** A value on a scale in which equal steps are equally long. */
    double warp(double value) {
        if (scale == Scale.COMPRESSED) {
            return Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
        }
        return scale == Scale.LOG ? Math.log10(Math.max(value, Math.pow(10, -decimals))) : value;
    }

    double unwarp(double warped) {
        return scale == Scale.LOG ? Math.pow(10, warped) : scale == Scale.COMPRESSED ? Math.sinh(warped) : warped;
    }

    String label() {
        String note = scale == Scale.COMPRESSED ? ", asinh scale" : "";
        return !categories.isEmpty() ? "" : unit.isEmpty() ? name : name + " (" + unit + note + ")";
    }
}
