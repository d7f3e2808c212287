package org.ggto.cli.report;

import java.util.Arrays;
import org.ggto.gnss.Satellite;

/** Where in the sky signals came from: one point for each cell of a degree or two that any fell into. */
final class SkyCells {
    private static final double CELL = Math.toRadians(1.5);
    private static final int RINGS = 61;
    private static final int SECTORS = 241;

    private final Points firsts = new Points();

    /** For each cell, one more than the index of its point; zero while it has none. */
    private final short[] places = new short[RINGS * SECTORS];

    private int[] signals = new int[256];
    private int[] doubted = new int[256];

    /** The angles are in radians. */
    void add(Satellite satellite, double azimuth, double elevation, boolean isDoubted) {
        if (!(elevation >= 0 && elevation <= Math.PI / 2 && azimuth >= 0 && azimuth <= 2 * Math.PI)) {
            return;
        }
        int ring = (int) (elevation / CELL);
        // Rings shrink towards the zenith, and so hold fewer cells.
        int cell = ring * SECTORS + (int) (azimuth / CELL * (RINGS - ring) / RINGS);
        if (places[cell] == 0) {
            if (firsts.size() == signals.length) {
                signals = Arrays.copyOf(signals, 2 * signals.length);
                doubted = Arrays.copyOf(doubted, signals.length);
            }
            firsts.add(Math.toDegrees(azimuth), Math.toDegrees(elevation), Double.NaN, satellite.number());
            places[cell] = (short) firsts.size();
        }
        signals[places[cell] - 1]++;
        doubted[places[cell] - 1] += isDoubted ? 1 : 0;
    }

    /** Azimuth and elevation in degrees, tagged with the number of the first satellite there. */
    Points points() {
        return firsts;
    }

    /** The points of the cells whose share of doubted signals is above {@code low} and at most {@code high}. */
    Points doubted(double low, double high) {
        Points points = new Points();
        for (int index = 0; index < firsts.size(); index++) {
            double share = (double) doubted[index] / signals[index];
            if (share > low && share <= high) {
                points.add(firsts, index);
            }
        }
        return points;
    }
}
