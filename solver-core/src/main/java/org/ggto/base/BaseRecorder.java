package org.ggto.base;

import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.INTRA_SYSTEM_SHARE;
import static org.ggto.measurement.model.RangeColumn.PHASE_CHANGE;
import static org.ggto.measurement.model.RangeColumn.PHASE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RAW_CODE;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;
import static org.ggto.measurement.model.RangeColumn.TURN_X;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.run.SolvedEpochs;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.Unknown;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.LocalFrame;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.TimeUnits;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.SignalPath;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.noise.NoiseModel;
import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.model.orbit.Orbit;
import org.ggto.statistics.Median;

/**
 * Watches the base being solved, and keeps what its ranges have left. As a correction it adds nothing: there it only
 * notes what each range was modelled with.
 */
final class BaseRecorder implements RangeCorrection, SolvedEpochs {
    /** Metres. A satellite's clock may be wrong by much and still be corrected, but not by this much. */
    private static final double LARGEST = 1000;

    /** Metres that an orbit, a clock or the atmosphere rarely leaves, and a base that moves leaves on most ranges. */
    private static final double LARGE = 15;

    /** Standard deviations from which a phase change counts as a slip: one cycle in half a minute is about four. */
    private static final double SLIP = 3;

    /** Nanoseconds in which carrier smoothing on one frequency forgets all but a twentieth of a slip. */
    private static final long SLIP_MEMORY = 300 * TimeUnits.NANOS_PER_SECOND;

    final List<BaseEpoch> epochs = new ArrayList<>();

    /** What a channel is modelled with from some time on. */
    private record Modelling(Orbit orbit, double groupDelay, double noise) {}

    private final Ecef stated;
    private final List<NavigableMap<Long, Modelling>> modellings = new ArrayList<>();
    private final double[] phases;

    /** By channel, the tag until which its smoothed pseudorange holds a slip that the tracking missed. */
    private final long[] spoiltUntil;

    private final Median median = new Median(Satellite.COUNT);
    private double[] earlierOrigin = new double[3];
    private long earlierTag;
    private long time;
    private long ranges;
    private long large;

    BaseRecorder(int signals, Ecef stated) {
        this.stated = stated;
        phases = new double[signals * Satellite.MAX_NUMBER];
        spoiltUntil = new long[phases.length];
        for (int channel = 0; channel < phases.length; channel++) {
            modellings.add(new TreeMap<>());
        }
    }

    /** Whether most of the ranges fit one place. */
    boolean stoodStill() {
        return 4 * large <= ranges;
    }

    @Override
    public void moveTo(long tag, LocalFrame antenna) {
        time = tag;
    }

    @Override
    public void apply(Channel channel, SignalPath path) {
        NavigableMap<Long, Modelling> history = modellings.get(channel.index());
        Modelling last = history.isEmpty() ? null : history.lastEntry().getValue();
        Orbit orbit = channel.orbit.orbit();
        double noise = NoiseModel.code(channel, 0, path.up, NoiseModel.weakness(channel.cn0, path.up))
                - channel.groupDelayVariance;
        // The noise need not be exact, and so is noted only when it has changed by half.
        if (last == null
                || last.orbit != orbit
                || last.groupDelay != channel.groupDelay
                || Math.abs(noise - last.noise) > last.noise / 2) {
            history.put(time, new Modelling(orbit, channel.groupDelay, noise));
        }
    }

    @Override
    public Fix accept(Fix fix, EpochState epoch, Rows rows, Model model) {
        LinearEpoch linear = epoch.ranges;
        double[] biases = new double[epoch.layout.signals.length];
        for (RangeSignal signal : epoch.layout.biased) {
            biases[signal.index] = epoch.value(epoch.layout.bias(signal), 0);
        }
        double[] ionosphere = new double[3];
        System.arraycopy(epoch.state, model.ionosphere().place, ionosphere, 0, model.ionosphere().size);
        double[] toStated = between(linear.origin, stated);
        double[] toOwn = between(linear.origin, fix.position());
        addPhaseChanges(linear, toOwn, between(earlierOrigin, fix.position()));
        int[] channels = new int[linear.usable()];
        Orbit[] orbits = new Orbit[channels.length];
        float[] cells = new float[channels.length * BaseEpoch.WIDTH];
        int kept = 0;
        for (int row = 0; row < channels.length; row++) {
            int channel = linear.signal(row).channel(linear.satellite(row));
            double code = linear.get(row, linear.tag() < spoiltUntil[channel] ? RAW_CODE : SMOOTHED_CODE)
                    - epoch.value(epoch.layout.clock, 0)
                    - biases[linear.signal(row).index];
            Unknown within = model.withinSystem(linear.signal(row).system);
            code -= within == null ? 0 : epoch.value(within, 0) * linear.get(row, INTRA_SYSTEM_SHARE);
            double left = Math.abs(code - linear.dot(row, GRADIENT_X, toOwn, 0));
            ranges++;
            large += left > LARGE + Math.sqrt(linear.get(row, CODE_VARIANCE)) ? 1 : 0;
            if (left < LARGEST) {
                Modelling modelling = Objects.requireNonNull(
                                modellings.get(channel).floorEntry(linear.tag()))
                        .getValue();
                int at = kept * BaseEpoch.WIDTH;
                cells[at + BaseEpoch.Column.CODE.ordinal()] = (float) (code - linear.dot(row, GRADIENT_X, toStated, 0));
                cells[at + BaseEpoch.Column.PHASE.ordinal()] = (float) phases[channel];
                cells[at + BaseEpoch.Column.GROUP_DELAY.ordinal()] = (float) modelling.groupDelay;
                cells[at + BaseEpoch.Column.NOISE.ordinal()] = (float) modelling.noise;
                orbits[kept] = modelling.orbit;
                channels[kept++] = channel;
            }
        }
        epochs.add(new BaseEpoch(linear.tag(), fix, biases, ionosphere, Arrays.copyOf(channels, kept), orbits, cells));
        earlierOrigin = linear.origin.clone();
        earlierTag = linear.tag();
        return fix;
    }

    /** Each change is moved from the two epochs' origins to the antenna. One that stands out from the rest is a slip. */
    private void addPhaseChanges(LinearEpoch linear, double[] toAntenna, double[] earlierToAntenna) {
        if (Math.abs((linear.tag() - earlierTag) * 1e-9 - linear.interval()) > linear.interval() / 2) {
            return;
        }
        double[] changes = new double[linear.usable()];
        median.clear();
        for (int row = 0; row < changes.length; row++) {
            double earlier = linear.dot(row, GRADIENT_X, earlierToAntenna, 0)
                    - linear.interval() * linear.dot(row, TURN_X, earlierToAntenna, 0);
            changes[row] = linear.get(row, PHASE_CHANGE) - linear.dot(row, GRADIENT_X, toAntenna, 0) + earlier;
            median.add(changes[row]);
        }
        double common = median.middle();
        for (int row = 0; row < changes.length; row++) {
            double change = changes[row] - common;
            int channel = linear.signal(row).channel(linear.satellite(row));
            if (change * change > SLIP * SLIP * linear.get(row, PHASE_VARIANCE)) {
                spoiltUntil[channel] = linear.tag() + SLIP_MEMORY;
            } else if (!Double.isNaN(change)) {
                phases[channel] += change;
            }
        }
    }

    private static double[] between(double[] origin, Ecef point) {
        return new double[] {point.x() - origin[0], point.y() - origin[1], point.z() - origin[2]};
    }
}
