package org.ggto.input.aiding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputException;

/** One sensor's readings in SI units. They are added in any order, and {@link #sorted} before they are used. */
public final class Readings {
    private record Reading(long time, double value, double sigma, long line) {}

    private final List<Reading> all = new ArrayList<>();

    /** The time is as {@link GpsTime#nanoseconds()}, and the sigma NaN if none is stated. */
    void add(long time, double value, double sigma, long line) {
        all.add(new Reading(time, value, sigma, line));
    }

    /** In time order and without repeated rows. Two values for one time are an {@link InputException}. */
    Readings sorted(String file, Quantity quantity) {
        Readings sorted = new Readings();
        all.sort(Comparator.comparingLong(Reading::time));
        Reading last = null;
        for (Reading next : all) {
            if (last == null || last.time != next.time) {
                sorted.all.add(next);
                last = next;
            } else if (last.value != next.value) {
                throw new InputException(
                        file,
                        next.line,
                        "line " + last.line + " gives another " + quantity.words() + " for " + new GpsTime(next.time)
                                + "; if the times were rounded, give more decimals");
            }
        }
        return sorted;
    }

    public int size() {
        return all.size();
    }

    public GpsTime time(int index) {
        return new GpsTime(all.get(index).time);
    }

    public double value(int index) {
        return all.get(index).value;
    }

    /** NaN if none is stated. */
    public double sigma(int index) {
        return all.get(index).sigma;
    }
}
