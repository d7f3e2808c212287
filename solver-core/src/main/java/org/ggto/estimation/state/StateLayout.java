package org.ggto.estimation.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.tracking.RangeSignal;

/**
 * The unknowns of an epoch, in metres and seconds. Those that every solution has are here, and a factor adds its own
 * when it is made. The unknowns of motion come first; an epoch's pseudoranges are solved for all from the position on.
 */
public final class StateLayout {
    /** Arrays, since loops over them must not allocate. */
    public final RangeSignal[] signals;

    /** The signal that the clock is read on, and all the others. */
    public final RangeSignal reference;

    public final RangeSignal[] biased;

    /** Three Earth-fixed components, and the rate of the receiver's clock. */
    public final Unknown velocity;

    public final Unknown drift;

    /** The term common to the phase changes. A receiver's phases need not follow the clock of its codes. */
    public final Unknown phaseClock;

    /** Three Earth-fixed components, as a correction to the epoch's origin. */
    public final Unknown position;

    /** The receiver's clock on the reference signal, as a correction to what was taken out of the ranges. */
    public final Unknown clock;

    private final Unknown[] biases;
    private int size;

    public StateLayout(List<RangeSignal> signals, Constellation referenceSystem) {
        this.signals = signals.toArray(new RangeSignal[0]);
        velocity = add(3);
        drift = add(1);
        phaseClock = add(1);
        position = add(3);
        clock = add(1);
        biases = new Unknown[signals.size()];
        List<RangeSignal> others = new ArrayList<>();
        RangeSignal first = null;
        for (RangeSignal signal : signals) {
            if (signal.system == referenceSystem && signal.definesOffset) {
                first = signal;
            } else {
                others.add(signal);
                biases[signal.index] = add(1);
            }
        }
        reference = Objects.requireNonNull(first);
        biased = others.toArray(new RangeSignal[0]);
    }

    /** A further unknown with so many components. All must be added before the first epoch is made. */
    public Unknown add(int components) {
        size += components;
        return new Unknown(size - components, components);
    }

    /** What the pseudoranges of one of the {@link #biased} signals gain. For a system's first that is minus the offset. */
    public Unknown bias(RangeSignal signal) {
        return biases[signal.index];
    }

    public int size() {
        return size;
    }
}
