package org.ggto.measurement.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.measurement.signal.SystemSignals;
import org.jspecify.annotations.Nullable;

/** One kind of range in a solution: a system's signal, or an ionosphere-free pair of them. Each has its own bias. */
public final class RangeSignal {
    /** The place among the solution's signals. */
    public final int index;

    public final Constellation system;

    /** Whether this is the system's first signal, whose bias gives the system's offset. */
    public final boolean definesOffset;

    /** Whether it has the delay of GPS's C/A code against the P code. */
    public final boolean hasCaDelay;

    /** The RINEX types, such as {@code C1C} or {@code C1W+C2W}. */
    public final String codes;

    final Signal first;
    final @Nullable Signal second;

    /** The first of its columns in an epoch. */
    final int column;

    public RangeSignal(int index, Constellation system, int place, Signal first, @Nullable Signal second) {
        this.index = index;
        this.system = system;
        this.first = first;
        this.second = second;
        definesOffset = place == 0;
        hasCaDelay = system == Constellation.GPS && (first.hasCaDelay() || (second != null && second.hasCaDelay()));
        column = place * SystemSignals.COLUMNS;
        codes = first.type('C') + (second == null ? "" : "+" + second.type('C'));
    }

    /** The kinds of range that some systems' signals give, in the order of the systems. */
    public static List<RangeSignal> of(Map<Constellation, SystemSignals> systems) {
        List<RangeSignal> all = new ArrayList<>();
        for (Constellation system : Constellation.ALL) {
            SystemSignals signals = systems.get(system);
            for (int place = 0; signals != null && place < signals.signals().size(); place++) {
                Signal first = signals.signals().get(place).signal();
                Signal second = place == 0 && signals.combined()
                        ? signals.signals().get(1).signal()
                        : null;
                if (place != 1 || !signals.combined()) {
                    all.add(new RangeSignal(all.size(), system, place, first, second));
                }
            }
        }
        return List.copyOf(all);
    }

    /** A dense index over the satellites of all the solution's signals. */
    public int channel(Satellite satellite) {
        return index * Satellite.MAX_NUMBER + satellite.number() - 1;
    }

    /** The ionosphere's delay on its first carrier over that on L1. */
    public double dispersion() {
        double ratio = Physics.L1_FREQUENCY / first.band().frequency(0);
        return ratio * ratio;
    }

    public boolean isIonosphereFree() {
        return second != null;
    }

    /** Whether this is one frequency of that pair, and so serves only the satellites that lack the other. */
    boolean standsInFor(RangeSignal pair) {
        return this != pair
                && pair.second != null
                && (pair.first.band() == first.band() || pair.second.band() == first.band());
    }
}
