package org.ggto.aiding;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.ggto.gnss.GpsTime;
import org.ggto.input.aiding.Readings;
import org.ggto.statistics.Median;

/** One sensor as a function of time: straight lines between its readings, but for holes. Times are in seconds. */
final class Series {
    /** By so much a time may lie outside the readings, as a receiver's clock makes it. */
    private static final double MARGIN = 0.02;

    /** A step between readings is a hole if it is so many times the usual one, within these bounds. */
    private static final double HOLE_STEPS = 3;

    private static final double SHORTEST_HOLE = 1.2;
    private static final double LONGEST_STEP = 15;

    /** So many readings on either side measure the noise, to a sixth of its size. */
    private static final int NEIGHBOURS = 10;

    /** The usual step between readings. */
    final double spacing;

    private final double[] times;
    private final double[] values;
    private final double[] variances;

    /** From the first reading to each: the integral, and its variance. */
    private final double[] integrals;

    private final double[] integralVariances;

    /** The readings from which no line leads to the next. */
    private final NavigableSet<Integer> holes = new TreeSet<>();

    /** Where a reading has no sigma, its scatter is taken, or {@code leastSigma} if that is more. */
    Series(Readings readings, GpsTime origin, double leastSigma) {
        int size = readings.size();
        times = new double[size];
        values = new double[size];
        Arrays.setAll(times, at -> readings.time(at).secondsSince(origin));
        Arrays.setAll(values, readings::value);
        double[] steps = new double[size - 1];
        Arrays.setAll(steps, at -> times[at + 1] - times[at]);
        spacing = size > 1 ? Median.of(steps) : LONGEST_STEP;
        double longest = Math.min(LONGEST_STEP, Math.max(SHORTEST_HOLE, HOLE_STEPS * spacing));
        for (int at = 0; at + 1 < size; at++) {
            if (times[at + 1] - times[at] > longest) {
                holes.add(at);
            }
        }
        variances = scatter();
        integrals = new double[size];
        integralVariances = new double[size];
        for (int at = 0; at < size; at++) {
            double stated = readings.sigma(at);
            variances[at] = stated > 0 ? stated * stated : Math.max(variances[at], leastSigma * leastSigma);
            if (at > 0) {
                double step = times[at] - times[at - 1];
                integrals[at] = integrals[at - 1] + step * (values[at - 1] + values[at]) / 2;
                integralVariances[at] =
                        integralVariances[at - 1] + step * step * (variances[at - 1] + variances[at]) / 2;
            }
        }
    }

    /**
     * How far the readings miss the cubic through their four neighbours. That measures noise, rounding, spikes, and
     * motion too quick for the rate, each where it occurs.
     */
    private double[] scatter() {
        double[] squares = new double[times.length];
        boolean[] measured = new boolean[times.length];
        for (int at = 2; at + 2 < times.length; at++) {
            measured[at] = covers(times[at - 2], times[at + 2]);
            double miss = values[at];
            double gain = 1;
            for (int node = at - 2; node <= at + 2 && measured[at]; node += node == at - 1 ? 2 : 1) {
                double weight = 1;
                for (int other = at - 2; other <= at + 2; other++) {
                    weight *= other == at || other == node
                            ? 1
                            : (times[at] - times[other]) / (times[node] - times[other]);
                }
                miss -= weight * values[node];
                gain += weight * weight;
            }
            squares[at] = measured[at] ? miss * miss / gain : 0;
        }
        double[] means = new double[times.length];
        for (int at = 0; at < times.length; at++) {
            int count = 0;
            for (int near = Math.max(0, at - NEIGHBOURS); near <= at + NEIGHBOURS && near < times.length; near++) {
                means[at] += squares[near];
                count += measured[near] ? 1 : 0;
            }
            means[at] /= Math.max(1, count);
        }
        return means;
    }

    /** Makes a hole from one time to another. */
    void leaveOut(double from, double to) {
        for (int at = step(from), last = step(to); at <= last; at++) {
            holes.add(at);
        }
    }

    boolean covers(double from, double to) {
        if (times.length < 2 || from < times[0] - MARGIN || to > times[times.length - 1] + MARGIN) {
            return false;
        }
        int first = step(from + MARGIN);
        Integer hole = holes.ceiling(first);
        return hole == null || hole > Math.max(first, step(to - MARGIN));
    }

    double at(double time) {
        int at = step(time);
        return values[at] + share(at, time) * (values[at + 1] - values[at]);
    }

    /** Of the readings around a time. */
    double variance(double time) {
        int at = step(time);
        return Math.max(variances[at], variances[at + 1]);
    }

    /** The same where it is taken every {@code interval}, so that a reading which serves several times counts once. */
    double variance(double time, double interval) {
        return variance(time) * Math.max(1, spacing / interval);
    }

    double integral(double from, double to) {
        return integral(to) - integral(from);
    }

    private double integral(double time) {
        int at = step(time);
        return integrals[at] + (time - times[at]) * (values[at] + at(time)) / 2;
    }

    double integralVariance(double from, double to) {
        return integralVariance(to) - integralVariance(from);
    }

    private double integralVariance(double time) {
        int at = step(time);
        return integralVariances[at] + share(at, time) * (integralVariances[at + 1] - integralVariances[at]);
    }

    double mean(double from, double to) {
        return to > from ? integral(from, to) / (to - from) : at(from);
    }

    /** The mean square of the readings that span some time. */
    double meanSquare(double from, double to) {
        int first = step(from);
        int last = step(to) + 1;
        double sum = 0;
        for (int at = first; at <= last; at++) {
            sum += values[at] * values[at];
        }
        return sum / (last - first + 1);
    }

    int size() {
        return times.length;
    }

    /** How many readings there are up to and at a time. */
    int countUntil(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    double time(int reading) {
        return times[reading];
    }

    double value(int reading) {
        return values[reading];
    }

    double varianceOf(int reading) {
        return variances[reading];
    }

    /** The reading that starts the line on which a time lies. */
    private int step(double time) {
        return Math.max(0, Math.min(times.length - 2, countUntil(time) - 1));
    }

    private double share(int step, double time) {
        return Math.max(0, Math.min(1, (time - times[step]) / (times[step + 1] - times[step])));
    }
}
