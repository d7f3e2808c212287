package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Residuals of one kind, thinned as they stream past in bounded memory. It keeps an even random sample, which shows
 * where they are dense, and the highest and lowest at each degree of elevation and each dB-Hz, which show how far they
 * reach.
 */
final class Scatter {
    private static final int BINS = 91;

    /** The satellite's number, degrees, dB-Hz or NaN, and metres. */
    record Dot(int satellite, double elevation, double cn0, double residual) {}

    private final int capacity;
    private final Dot[] extremes = new Dot[4 * BINS];
    private final double[] records = new double[4 * BINS];
    private final SplittableRandom random = new SplittableRandom(1);
    private List<Dot> sample = new ArrayList<>();

    /** A residual is sampled when these bits of a random number are zero. */
    private int sieve;

    private long count;

    Scatter(int capacity) {
        this.capacity = capacity;
        Arrays.fill(records, Double.NEGATIVE_INFINITY);
    }

    void add(int satellite, double elevation, double cn0, double residual) {
        count++;
        int byElevation = bin(elevation);
        int byStrength = Double.isNaN(cn0) ? byElevation : 2 * BINS + bin(cn0);
        boolean sampled = (random.nextInt() & sieve) == 0;
        if (sampled || isExtreme(byElevation, residual) || isExtreme(byStrength, residual)) {
            Dot dot = new Dot(satellite, elevation, cn0, residual);
            note(byElevation, dot);
            note(byStrength, dot);
            if (sampled) {
                sample.add(dot);
            }
            if (sample.size() > capacity) {
                halve();
            }
        }
    }

    long count() {
        return count;
    }

    /** The sample, then the extremes that are not in it. */
    List<Dot> kept() {
        List<Dot> kept = new ArrayList<>(sample);
        if (sieve != 0) {
            Set<Dot> seen = Collections.newSetFromMap(new IdentityHashMap<>(2 * capacity));
            seen.addAll(sample);
            for (Dot extreme : extremes) {
                if (extreme != null && seen.add(extreme)) {
                    kept.add(extreme);
                }
            }
        }
        return kept;
    }

    /** The place of a bin's highest residual, which its lowest follows. */
    private static int bin(double position) {
        return 2 * Math.max(0, Math.min(BINS - 1, (int) position));
    }

    private boolean isExtreme(int bin, double residual) {
        return residual > records[bin] || -residual > records[bin + 1];
    }

    private void note(int bin, Dot dot) {
        if (dot.residual > records[bin]) {
            records[bin] = dot.residual;
            extremes[bin] = dot;
        }
        if (-dot.residual > records[bin + 1]) {
            records[bin + 1] = -dot.residual;
            extremes[bin + 1] = dot;
        }
    }

    private void halve() {
        List<Dot> half = new ArrayList<>(capacity);
        for (Dot dot : sample) {
            if (random.nextBoolean()) {
                half.add(dot);
            }
        }
        sample = half;
        sieve = 2 * sieve + 1;
    }
}
