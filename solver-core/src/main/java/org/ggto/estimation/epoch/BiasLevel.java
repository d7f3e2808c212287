package org.ggto.estimation.epoch;

import static org.ggto.estimation.state.BiasFact.FOUND;
import static org.ggto.estimation.state.BiasFact.JUMPED;
import static org.ggto.estimation.state.BiasFact.MISLED;
import static org.ggto.estimation.state.BiasFact.OWN;
import static org.ggto.estimation.state.BiasFact.OWN_VARIANCE;
import static org.ggto.estimation.state.BiasFact.SEED;
import static org.ggto.measurement.noise.NoiseParameter.SIGNAL_IN_SPACE;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.errors.Surroundings;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.measurement.tracking.RangeSignal;

/**
 * The level that one signal's bias has kept so far. A bias absorbs any error that all its satellites share, so no
 * residual shows one or two that are faulty together. The level therefore moves only when three satellites say so.
 */
final class BiasLevel {
    /** So many satellites that agree are not faulty together, and so many epochs are no glitch. */
    private static final int QUORUM = 3;

    /** Metres: half of 150 m, the nearest side peak of a correlator. Most receivers' biases are smaller too. */
    private static final double GROSS = 75;

    /** Seconds after which fewer satellites are believed. A receiver leaves a side peak within minutes. */
    private static final double PATIENCE = 3600;

    private final RangeSignal signal;
    private final ErrorModel errors;
    private double level;
    private double variance;

    /** A bit for each satellite that has agreed with the level, up to a quorum, and with the one that is proposed in its place. */
    private long witnesses;

    private long proposers;
    private double proposal;
    private int proposedEpochs;
    private double proposedSeconds;

    BiasLevel(RangeSignal signal, ErrorModel errors) {
        this.signal = signal;
        this.errors = errors;
    }

    /** Whether an epoch alone knows the bias well enough to tell a side peak from it. */
    boolean isMeasured(EpochState epoch) {
        return ErrorModel.isSignificant(GROSS * GROSS, epoch.get(signal, OWN_VARIANCE));
    }

    /** Whether satellites have set the level, and put it too far from a seed of this variance. */
    boolean refutes(double seed, double seedVariance) {
        return witnesses != 0
                && (Long.bitCount(witnesses) >= QUORUM || Math.abs(level - seed) > GROSS || errors.inflation() == 1)
                && ErrorModel.isSignificant((level - seed) * (level - seed), seedVariance + variance);
    }

    /** Whether the epoch agrees with a level that satellites have set. */
    boolean isBorneOut(EpochState epoch) {
        return witnesses != 0 && isMeasured(epoch) && agrees(epoch, level, variance);
    }

    /**
     * Takes in an epoch that {@linkplain #isMeasured measures} the bias. Says whether it condemned any pseudorange.
     *
     * @param referenceSound whether another system's level shows that the reference signal has not moved
     */
    boolean follow(EpochState epoch, Rows rows, boolean referenceSound) {
        double own = epoch.get(signal, OWN);
        boolean fresh = witnesses == 0;
        level = fresh ? epoch.get(signal, SEED) : level;
        if (fresh ? Math.abs(own - level) < GROSS : agrees(epoch, level, variance)) {
            adopt(epoch, rows);
            return false;
        }
        double step = own - level;
        long moved = near(epoch, rows, signal, 0, step);
        long stayed = near(epoch, rows, signal, step, step);
        // A bias is a difference from the reference signal, so a few faulty satellites of that one seem to move it.
        RangeSignal reference = epoch.layout.reference;
        long ofReference = near(epoch, rows, reference, 0, step);
        if (!fresh
                && !referenceSound
                && ofReference != 0
                && Long.bitCount(ofReference) < Math.min(QUORUM, Long.bitCount(moved))) {
            return condemn(epoch, reference, ofReference);
        }
        if (Long.bitCount(moved) <= 2 * Long.bitCount(stayed) || !agrees(epoch, proposal, noise(epoch))) {
            withdrawProposal();
            proposal = own;
        }
        if (Long.bitCount(moved) > 2 * Long.bitCount(stayed)) {
            proposers |= moved;
            proposedEpochs++;
            proposedSeconds += epoch.ranges.interval();
        }
        if (!isCarried(Math.abs(own - epoch.get(signal, SEED)))) {
            return condemn(epoch, signal, ~stayed);
        }
        if (fresh || proposedEpochs >= QUORUM) {
            boolean misled = !fresh && (moved & witnesses) == 0 && Long.bitCount(witnesses) < QUORUM;
            epoch.set(signal, MISLED, misled);
            epoch.set(signal, JUMPED, !fresh && !misled);
            witnesses = 0;
            adopt(epoch, rows);
        }
        return false;
    }

    /** Whether the proposal, which lies so far from the seed or from zero, has satellites enough. */
    private boolean isCarried(double fromSeed) {
        int count = Long.bitCount(proposers);
        // No side peak is that far out, or that near. A phone's bias can be.
        boolean noSidePeak = fromSeed < GROSS || fromSeed > Surroundings.LONGEST_DELAY;
        return count >= QUORUM
                || proposedSeconds >= PATIENCE
                || (noSidePeak && count > Math.max(1, Long.bitCount(witnesses)));
    }

    private void adopt(EpochState epoch, Rows rows) {
        double noise = noise(epoch);
        boolean fresh = witnesses == 0;
        double gain = fresh ? 1 : variance / (variance + noise);
        level += gain * (epoch.get(signal, OWN) - level);
        // Errors last, so averaging gains no more than ten epochs would.
        variance = fresh ? noise : Math.max((1 - gain) * variance, Math.min(variance, noise / 10));
        epoch.set(signal, FOUND, fresh);
        if (Long.bitCount(witnesses) < QUORUM) {
            witnesses |= near(epoch, rows, signal, 0, GROSS);
        }
        withdrawProposal();
    }

    private void withdrawProposal() {
        proposers = 0;
        proposedEpochs = 0;
        proposedSeconds = 0;
    }

    /** The variance of the epoch's own estimate. It is kept small enough for a side peak not to pass for a reflection. */
    private double noise(EpochState epoch) {
        double own = epoch.get(signal, OWN_VARIANCE);
        return Math.min(
                own * errors.inflation(), own + GROSS * GROSS / (ErrorModel.SIGNIFICANT * ErrorModel.SIGNIFICANT));
    }

    private boolean agrees(EpochState epoch, double value, double itsVariance) {
        double distance = epoch.get(signal, OWN) - value;
        return !ErrorModel.isSignificant(distance * distance, noise(epoch) + itsVariance + SIGNAL_IN_SPACE.squared());
    }

    /** The satellites of a signal whose residual, with a shift added, is under half of a step. */
    private static long near(EpochState epoch, Rows rows, RangeSignal of, double shift, double step) {
        long satellites = 0;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            if (epoch.ranges.signal(range) == of && 2 * Math.abs(rows.residual(range) + shift) < Math.abs(step)) {
                satellites |= 1L << epoch.ranges.satellite(range).number();
            }
        }
        return satellites;
    }

    private static boolean condemn(EpochState epoch, RangeSignal of, long satellites) {
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            RangeSignal its = epoch.ranges.signal(range);
            boolean concerned = its == of || (of == epoch.layout.reference && its.system == of.system);
            if (concerned && (satellites & 1L << epoch.ranges.satellite(range).number()) != 0) {
                epoch.condemn(range);
            }
        }
        return true;
    }
}
