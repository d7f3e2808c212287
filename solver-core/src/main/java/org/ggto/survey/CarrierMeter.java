package org.ggto.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.observation.Epoch;

/**
 * Measures the frequency that each phase and Doppler of one system really has: the cycles that it counts while its
 * pseudorange changes by some kilometres. A slip or a jump of the clock spoils one measurement, so they vote.
 */
final class CarrierMeter {
    /** Hertz: the systems' carriers, and last what a phase or a Doppler that is written in metres comes to. */
    private static final double[] CARRIERS = {
        1602e6,
        1575.42e6,
        1561.098e6,
        1278.75e6,
        1268.52e6,
        1246e6,
        1227.6e6,
        1207.14e6,
        1191.795e6,
        1176.45e6,
        Physics.SPEED_OF_LIGHT
    };

    /** Half the gap between the closest two of them. It also spans GLONASS's channels. */
    private static final double TOLERANCE = 0.004;

    /** Metres, of which the tolerance is more than a pseudorange's noise. */
    private static final double STRETCH = 2000;

    /** After so many votes, a satellite is left alone. */
    private static final int ENOUGH = 60;

    private final Map<String, Gauge> gauges = new HashMap<>();
    private final int[] votes = new int[Satellite.MAX_NUMBER + 1];
    private final List<Gauge> reading = new ArrayList<>();

    /** One type, with its arrays by satellite number. */
    private static final class Gauge {
        int column;
        int codeColumn;
        boolean doppler;
        final double[] firstCode = new double[Satellite.MAX_NUMBER + 1];
        final double[] cycles = new double[firstCode.length];
        final double[] last = new double[firstCode.length];
        final long[] lastTime = new long[firstCode.length];

        /** The votes for each carrier, and after those the votes for none. */
        final int[][] tally = new int[firstCode.length][CARRIERS.length + 1];

        Gauge() {
            Arrays.fill(last, Double.NaN);
        }

        /** True if this epoch brings a vote. */
        boolean add(int number, long time, double code, double value) {
            double counted = doppler ? (value + last[number]) / 2e9 * (time - lastTime[number]) : value - last[number];
            last[number] = Double.isNaN(code) ? Double.NaN : value;
            lastTime[number] = time;
            cycles[number] += counted;
            boolean unbroken = !Double.isNaN(counted + code);
            boolean votes = unbroken && Math.abs(code - firstCode[number]) >= STRETCH;
            if (votes) {
                double hertz = Math.abs(cycles[number] * Physics.SPEED_OF_LIGHT / (code - firstCode[number]));
                int carrier = 0;
                while (carrier < CARRIERS.length && Math.abs(hertz / CARRIERS[carrier] - 1) > TOLERANCE) {
                    carrier++;
                }
                tally[number][carrier]++;
            }
            if (votes || !unbroken) {
                firstCode[number] = code;
                cycles[number] = 0;
            }
            return votes;
        }
    }

    /** Says which types the columns of the epochs to come hold. */
    void expect(List<String> columns) {
        reading.clear();
        for (int column = 0; column < columns.size(); column++) {
            String type = columns.get(column);
            int code = columns.indexOf("C".concat(type.substring(1)));
            if (code >= 0 && (type.charAt(0) == 'L' || type.charAt(0) == 'D')) {
                gauges.putIfAbsent(type, new Gauge());
                Gauge gauge = gauges.get(type);
                gauge.column = column;
                gauge.codeColumn = code;
                gauge.doppler = type.charAt(0) == 'D';
                reading.add(gauge);
            }
        }
    }

    void add(Epoch epoch, int row) {
        int number = epoch.satellite(row).number();
        for (int i = 0; votes[number] < ENOUGH && i < reading.size(); i++) {
            Gauge gauge = reading.get(i);
            if (gauge.add(number, epoch.time(), epoch.value(row, gauge.codeColumn), epoch.value(row, gauge.column))) {
                votes[number]++;
            }
        }
    }

    /** By satellite number, the hertz that two thirds of its votes on a type are for; NaN if they do not agree. */
    Map<Integer, Double> frequencies(String type) {
        Map<Integer, Double> found = new HashMap<>();
        Gauge gauge = gauges.get(type);
        for (int number = 1; gauge != null && number < votes.length; number++) {
            int all = 0;
            int best = 0;
            int[] tally = gauge.tally[number];
            for (int carrier = 0; carrier < tally.length; carrier++) {
                all += tally[carrier];
                best = tally[carrier] > tally[best] ? carrier : best;
            }
            if (all > 0) {
                found.put(number, best < CARRIERS.length && 3 * tally[best] >= 2 * all ? CARRIERS[best] : Double.NaN);
            }
        }
        return found;
    }
}
