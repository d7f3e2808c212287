package org.ggto.measurement.model;

import static org.ggto.measurement.tracking.Channel.MILLISECOND_TOLERANCE;

import java.util.Arrays;
import java.util.List;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.statistics.Median;

/**
 * Finds the signals whose pseudoranges are whole milliseconds longer or shorter than the others', as when a receiver
 * has miscounted code periods. No time offset or receiver delay comes near that size.
 */
final class MillisecondAmbiguities {

    private final List<RangeSignal> signals;
    private final Median[] bySignal;
    private final double[] levels;
    private final int[] milliseconds;
    private final int[] previous;

    MillisecondAmbiguities(List<RangeSignal> signals) {
        this.signals = signals;
        bySignal = new Median[signals.size()];
        for (int signal = 0; signal < bySignal.length; signal++) {
            bySignal[signal] = new Median(Satellite.MAX_NUMBER);
        }
        levels = new double[signals.size()];
        milliseconds = new int[signals.size()];
        previous = new int[signals.size()];
    }

    void nextEpoch() {
        System.arraycopy(milliseconds, 0, previous, 0, previous.length);
    }

    /** Whether any signal's excess differs from that at the epoch before. */
    boolean changed() {
        return !Arrays.equals(milliseconds, previous);
    }

    /** The signal's excess at the epoch last resolved. */
    int of(RangeSignal signal) {
        return milliseconds[signal.index];
    }

    /** Takes the usable rows' measured minus modelled pseudoranges, and says whether any signal has an excess. */
    boolean resolve(LinearEpoch epoch, double[] codes) {
        Arrays.fill(milliseconds, 0);
        boolean apart = false;
        for (int row = 1; row < epoch.usable(); row++) {
            apart |= Math.abs(codes[row] - codes[0]) > Physics.LIGHT_MILLISECOND - MILLISECOND_TOLERANCE;
        }
        if (!apart) {
            return false;
        }
        for (Median median : bySignal) {
            median.clear();
        }
        for (int row = 0; row < epoch.usable(); row++) {
            bySignal[epoch.signal(row).index].add(codes[row]);
        }
        for (int signal = 0; signal < levels.length; signal++) {
            levels[signal] = bySignal[signal].size() > 0 ? bySignal[signal].lower() : Double.NaN;
        }
        double clock = commonestLevel();
        for (int signal = 0; signal < levels.length; signal++) {
            double whole = Math.rint((levels[signal] - clock) / Physics.LIGHT_MILLISECOND);
            if (Math.abs(levels[signal] - clock - whole * Physics.LIGHT_MILLISECOND) < MILLISECOND_TOLERANCE) {
                milliseconds[signal] = (int) whole;
            }
        }
        return true;
    }

    /** Between levels that as many systems share, the receiver's clock is likelier the one nearer zero. */
    private double commonestLevel() {
        double best = Double.NaN;
        int most = 0;
        for (double level : levels) {
            int systems = 0;
            for (int other = 0; other < levels.length; other++) {
                systems |= Math.abs(levels[other] - level) < MILLISECOND_TOLERANCE
                        ? 1 << signals.get(other).system.ordinal()
                        : 0;
            }
            int sharing = Integer.bitCount(systems);
            if (sharing > most || (sharing == most && Math.abs(level) < Math.abs(best))) {
                most = sharing;
                best = level;
            }
        }
        return best;
    }
}
