package org.ggto;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.calibration.ReceiverBias;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.Signals;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;

/** The broadcast offsets as priors: wide enough for any receiver's bias, or narrow about a calibrated one. */
@Internal
public final class BroadcastSeeds implements OffsetSeeds {
    /** The ionosphere-free combination multiplies a receiver's delays between frequencies by about this. */
    private static final double COMBINED_WIDENING = 2;

    private final Constellation reference;
    private final double widening;
    private final Map<Constellation, OffsetTimeline> timelines;
    private final Map<Constellation, ReceiverBias> biases;
    private final Optional<String> requiredFor;
    private final long[] times = new long[Constellation.ALL.size()];
    private final double[] offsets = new double[times.length];
    private final double[] sigmas = new double[times.length];

    /** With {@code requiredFor}, the name of a recording, a missing value is an error. */
    public BroadcastSeeds(
            SignalChoice signals,
            Map<Constellation, OffsetTimeline> timelines,
            Map<Constellation, ReceiverBias> biases,
            Optional<String> requiredFor) {
        reference = signals.reference();
        widening = signals.signals() == Signals.DUAL ? COMBINED_WIDENING : 1;
        this.timelines = timelines;
        this.biases = biases;
        this.requiredFor = requiredFor;
        Arrays.fill(times, Long.MIN_VALUE);
    }

    @Override
    public synchronized double offset(Constellation system, long time) {
        moveTo(system, time);
        return offsets[system.ordinal()];
    }

    @Override
    public synchronized double sigma(Constellation system, long time) {
        moveTo(system, time);
        return sigmas[system.ordinal()];
    }

    static InputException missing(
            String recording, Constellation system, Constellation reference, GpsTime time, List<String> reasons) {
        return new InputException(
                recording,
                Message.of(
                        Setting.OFFSET.is("broadcast"),
                        " needs a usable broadcast offset of " + system.displayName() + " from "
                                + reference.displayName() + ", and there is none at " + time
                                + (reasons.isEmpty() ? "" : " (" + reasons.get(0) + ")")
                                + "; add a navigation file or message log that has one, leave " + system.letter()
                                + " out of ",
                        Setting.SYSTEMS,
                        ", or use ",
                        Setting.OFFSET.is("seeded")));
    }

    private void moveTo(Constellation system, long time) {
        int slot = system.ordinal();
        if (times[slot] == time) {
            return;
        }
        OffsetTimeline timeline = timelines.get(system);
        Optional<BroadcastValue> value = timeline == null ? Optional.empty() : timeline.at(new GpsTime(time));
        if (value.isEmpty() && timeline != null && requiredFor.isPresent()) {
            throw missing(requiredFor.get(), system, reference, new GpsTime(time), List.of());
        }
        times[slot] = time;
        offsets[slot] = Double.NaN;
        sigmas[slot] = Double.NaN;
        if (value.isPresent()) {
            ReceiverBias bias = biases.get(system);
            double room =
                    bias == null ? widening * Math.max(roomForBias(system), roomForBias(reference)) : bias.sigma();
            offsets[slot] = value.get().offset() + (bias == null ? 0 : bias.bias());
            sigmas[slot] = Math.sqrt(value.get().sigma() * value.get().sigma() + room * room);
        }
    }

    /** Seconds. A receiver's bias grows with the distance of a system's carrier from GPS's. */
    private static double roomForBias(Constellation system) {
        return switch (system) {
            case GPS, GALILEO, QZSS -> 15e-9;
            case BEIDOU -> 30e-9;
            case GLONASS -> 50e-9;
        };
    }
}
