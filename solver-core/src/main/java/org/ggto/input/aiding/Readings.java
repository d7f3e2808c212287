package org.ggto.input.aiding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputException;

/** One sensor's readings in SI units. They are added in any order, and {@link #sorted} before they are used. */
public final class Readings {
    private long[] times = new long[64];
    private long[] lines = new long[times.length];
    private double[] values = new double[times.length];
    private double[] sigmas = new double[times.length];
    private int size;

    /** The time is as {@link GpsTime#nanoseconds()}, and the sigma NaN if none is stated. */
    void add(long time, double value, double sigma, long line) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            sigmas = Arrays.copyOf(sigmas, 2 * size);
        }
        times[size] = time;
        lines[size] = line;
        values[size] = value;
        sigmas[size++] = sigma;
    }

    /** In time order and without repeated rows. Two values for one time are an {@link InputException}. */
    Readings sorted(String file, Quantity quantity) {
        Readings sorted = new Readings();
        IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(at -> times[at]))
                .forEachOrdered(at -> {
                    int last = sorted.size - 1;
                    if (last < 0 || sorted.times[last] != times[at]) {
                        sorted.add(times[at], values[at], sigmas[at], lines[at]);
                    } else if (sorted.values[last] != values[at]) {
                        throw new InputException(
                                file,
                                lines[at],
                                "line " + sorted.lines[last] + " gives another " + quantity.words() + " for "
                                        + new GpsTime(times[at]) + "; if the times were rounded, give more decimals");
                    }
                });
        return sorted;
    }

    public int size() {
        return size;
    }

    public GpsTime time(int index) {
        return new GpsTime(times[index]);
    }

    public double value(int index) {
        return values[index];
    }

    /** NaN if none is stated. */
    public double sigma(int index) {
        return sigmas[index];
    }
}
