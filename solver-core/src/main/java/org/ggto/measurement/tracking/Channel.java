package org.ggto.measurement.tracking;

import org.ggto.fix.Verdict;
import org.ggto.gnss.Satellite;

/** One signal of one satellite at the current epoch. Metres and seconds; NaN is absent. Only this package writes it. */
public final class Channel {
    /** Metres. Satellites are 19,000 to 43,000 km away, and a receiver's clock may add or take tens of milliseconds. */
    private static final double SHORTEST = 3e6;

    private static final double LONGEST = 6e7;

    /** Metres by which two ranges may miss a whole millisecond, through delays and a rough position: a thirtieth of one. */
    public static final double MILLISECOND_TOLERANCE = 10_000;

    public final Satellite satellite;
    public final RangeSignal signal;
    public final SatelliteOrbit orbit;

    /** Why the pseudorange cannot be used, or {@link Verdict#USED}. */
    public Verdict verdict = Verdict.USED;

    public double code = Double.NaN;
    public double smoothedCode;
    public double phase = Double.NaN;
    public double rate = Double.NaN;

    /** dB-Hz. */
    public double cn0 = Double.NaN;

    public double groupDelay;

    /** Zero unless no message gives the group delay, which is then a guess. */
    public double groupDelayVariance;

    /** The metres of the group delay that are the delay of GPS's C/A code; NaN if that is not known. */
    public double caDelay = Double.NaN;

    /** The ionospheric delay here over that at L1. */
    public double ionosphereFactor;

    /** By how much a combination multiplies the variance of noise. */
    public double amplification = 1;

    /** By how much the pseudorange that placed the satellite, which may be another signal's, is longer than this one. */
    public double placingExcess;

    /** Whether the phase continues that of the epoch before. */
    public boolean continuous;

    /** The seconds of unbroken phase in {@link #smoothedCode}. */
    public double smoothedSeconds;

    final SignalBroadcast broadcast = new SignalBroadcast();

    double geometryFree = Double.NaN;
    boolean lockLost;
    boolean halfCycle;

    /** The number of the last epoch with a usable pseudorange. */
    int lastSeen = -2;

    double previousCode;
    double previousPhase;
    double previousRate;
    double previousGeometryFree;

    public Channel(Satellite satellite, RangeSignal signal, SatelliteOrbit orbit) {
        this.satellite = satellite;
        this.signal = signal;
        this.orbit = orbit;
    }

    /** Whether a pseudorange can be a satellite's; false for NaN. */
    public static boolean isPossibleRange(double metres) {
        return metres > SHORTEST && metres < LONGEST;
    }

    /** A dense index over the channels of all signals. */
    public int index() {
        return signal.channel(satellite);
    }

    /** Makes the current values the previous ones; they are absent unless the signal was in the epoch before. */
    void advance(boolean seenBefore) {
        previousCode = seenBefore ? code : Double.NaN;
        previousPhase = seenBefore ? phase : Double.NaN;
        previousRate = seenBefore ? rate : Double.NaN;
        previousGeometryFree = seenBefore ? geometryFree : Double.NaN;
    }

    /** Whether there is a phase at this epoch and the one before, and it did not continue. */
    public boolean slipped() {
        return !continuous && !Double.isNaN(phaseChange());
    }

    double phaseChange() {
        return phase - previousPhase;
    }

    /** How much more the code has grown than the phase since the epoch before. */
    double codeBeyondPhase() {
        return code - previousCode - phaseChange();
    }

    /** The growth of the range since the epoch before, as the Dopplers at both ends tell it. */
    double dopplerChange(double interval) {
        return (rate + previousRate) / 2 * interval;
    }
}
