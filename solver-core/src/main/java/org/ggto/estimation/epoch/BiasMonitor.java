package org.ggto.estimation.epoch;

import static org.ggto.estimation.state.BiasFact.FOUND;
import static org.ggto.estimation.state.BiasFact.HELD_TO_SEED;
import static org.ggto.estimation.state.BiasFact.JUMPED;
import static org.ggto.estimation.state.BiasFact.MISLED;
import static org.ggto.estimation.state.BiasFact.SEED;
import static org.ggto.estimation.state.BiasFact.SEED_INFORMATION;
import static org.ggto.estimation.state.BiasFact.SEED_REFUTED;
import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.tracking.RangeSignal;

/** Hands each epoch its seeds, and follows each signal's bias to see a seed refuted, a jump or a faulty satellite. */
final class BiasMonitor {
    private final StateLayout layout;
    private final OffsetStrategy strategy;
    private final OffsetSeeds seeds;

    /** By signal. */
    private final BiasLevel[] levels;

    private final int[] refutations;

    private int epochs;

    BiasMonitor(Model model, OffsetStrategy strategy, OffsetSeeds seeds) {
        layout = model.layout;
        this.strategy = strategy;
        this.seeds = seeds;
        levels = new BiasLevel[layout.signals.length];
        for (RangeSignal signal : layout.signals) {
            levels[signal.index] = new BiasLevel(signal, model.errors);
        }
        refutations = new int[levels.length];
    }

    void seed(EpochState epoch, long time) {
        for (RangeSignal signal : layout.biased) {
            double offset = signal.definesOffset ? seedOffset(signal.system, time) : Double.NaN;
            boolean known = !Double.isNaN(offset);
            double sigma = known && strategy == OffsetStrategy.SEEDED
                    ? SPEED_OF_LIGHT * seeds.sigma(signal.system, time)
                    : Double.POSITIVE_INFINITY;
            epoch.set(signal, SEED, known ? -SPEED_OF_LIGHT * offset : 0);
            epoch.set(signal, SEED_INFORMATION, 1 / (sigma * sigma + Rows.HELD));
            epoch.set(signal, HELD_TO_SEED, known && strategy != OffsetStrategy.SEEDED);
            epoch.set(signal, SEED_REFUTED, false);
            epoch.set(signal, JUMPED, false);
            epoch.set(signal, FOUND, false);
            epoch.set(signal, MISLED, false);
            refutations[signal.index] += withdrawIfRefuted(epoch, signal) ? 1 : 0;
        }
        epochs++;
    }

    /**
     * Takes in an epoch's own estimates, marks the biases that jumped, and withdraws the seeds that are refuted. Says
     * whether it took the weight from any faulty satellite, after which the epoch must be solved again.
     */
    boolean follow(EpochState epoch, Rows rows) {
        boolean referenceSound = false;
        for (RangeSignal signal : layout.biased) {
            referenceSound |= signal.system != layout.reference.system && levels[signal.index].isBorneOut(epoch);
        }
        boolean condemned = false;
        for (RangeSignal signal : layout.biased) {
            if (levels[signal.index].isMeasured(epoch) && !epoch.is(signal, HELD_TO_SEED)) {
                condemned |= levels[signal.index].follow(epoch, rows, referenceSound);
                refutations[signal.index] += withdrawIfRefuted(epoch, signal) ? 1 : 0;
            }
        }
        return condemned;
    }

    void report(Diagnostics diagnostics) {
        for (RangeSignal signal : layout.biased) {
            if (refutations[signal.index] > epochs / 2) {
                diagnostics.warn("the pseudoranges contradict the seed of " + signal.system.displayName()
                        + ", so its offset is estimated without it");
            }
        }
    }

    private double seedOffset(Constellation system, long time) {
        return switch (strategy) {
            case ZERO -> 0;
            case ESTIMATE -> Double.NaN;
            case SEEDED, BROADCAST -> seeds.offset(system, time);
        };
    }

    private boolean withdrawIfRefuted(EpochState epoch, RangeSignal signal) {
        boolean refuted = epoch.is(signal, SEED_INFORMATION)
                && levels[signal.index].refutes(epoch.get(signal, SEED), 1 / epoch.get(signal, SEED_INFORMATION));
        if (refuted) {
            epoch.set(signal, SEED_INFORMATION, 0);
            epoch.set(signal, SEED_REFUTED, true);
        }
        return refuted;
    }
}
