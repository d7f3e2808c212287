package org.ggto.live;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.BroadcastSeeds;
import org.ggto.SolverSettings;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetSeries;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.measurement.SignalChoice;
import org.ggto.observation.Receiver;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;

/** What is known beforehand of the offsets from one reference: the broadcast values so far, and the receiver's biases. */
@Internal
public final class LiveOffsets {
    private final SolverSettings settings;
    private final SignalChoice choice;
    private final Map<Constellation, OffsetTimeline> timelines = new EnumMap<>(Constellation.class);
    private final Map<Constellation, ReceiverBias> biases = new EnumMap<>(Constellation.class);
    private final Map<Constellation, Calibration.Measured> stored = new EnumMap<>(Constellation.class);
    private BroadcastOffsets broadcast;

    LiveOffsets(SolverSettings settings, SignalChoice choice, BroadcastOffsets broadcast) {
        this.settings = settings;
        this.choice = choice;
        this.broadcast = broadcast;
        findTimelines();
    }

    /** The value to set beside an estimate. */
    public Optional<BroadcastValue> broadcast(Constellation system, GpsTime time) {
        OffsetTimeline timeline = timelines.get(system);
        return timeline == null ? Optional.empty() : timeline.compared(OffsetSeries.nominal(time));
    }

    public Optional<ReceiverBias> bias(Constellation system) {
        return Optional.ofNullable(biases.get(system));
    }

    /** They follow whatever is heard or calibrated later. */
    OffsetSeeds seeds() {
        return new BroadcastSeeds(choice, timelines, biases, Optional.empty());
    }

    void use(BroadcastOffsets latest) {
        if (latest != broadcast) {
            broadcast = latest;
            findTimelines();
        }
    }

    /** Whether a system is the reference, or has a broadcast offset that a fix may use. */
    boolean isKnown(Constellation system, GpsTime time) {
        OffsetTimeline timeline = timelines.get(system);
        return timeline == null || timeline.at(time).isPresent();
    }

    /** Names the value that is lacking, and why any that came was refused. */
    String lacking(Constellation system, GpsTime time) {
        List<String> refusals = broadcast.warnings(system, choice.reference(), time, time);
        return "a broadcast offset of " + system.displayName() + " from "
                + choice.reference().displayName()
                + settings.offsetSource()
                        .map(source -> " by the source '" + source + "'")
                        .orElse("")
                + (refusals.isEmpty() ? "" : " (" + refusals.get(0) + ")");
    }

    /** Looks up the bias of a system that has come into use. Only a calibration of another receiver is an error. */
    void calibrate(Constellation system, Receiver receiver, Diagnostics diagnostics) {
        Calibration calibration = settings.calibration().orElse(null);
        if (calibration == null || system == choice.reference()) {
            return;
        }
        Map<Constellation, String> codes = new EnumMap<>(choice.codes());
        codes.keySet().retainAll(List.of(system, choice.reference()));
        SignalChoice ofTwo = new SignalChoice(
                choice.signals(),
                choice.reason(),
                choice.ionosphere(),
                choice.reference(),
                codes,
                choice.furtherCodes());
        try {
            stored.putAll(calibration.biasesFor(receiver, ofTwo, diagnostics));
        } catch (InputException unfit) {
            if (calibration.signalsFor(receiver).isEmpty()) {
                throw unfit;
            }
            diagnostics.warn(unfit.getMessage() + "; " + system.displayName()
                    + "'s estimates still include the receiver's bias");
        }
    }

    boolean isCalibrated() {
        return !stored.isEmpty();
    }

    /** Makes the stored biases hold as much of the biases between satellites as the estimates so far do. */
    void carryBiases(SatelliteBiases run, Diagnostics diagnostics) {
        stored.forEach((system, each) -> biases.put(system, each.carriedTo(run, diagnostics)));
    }

    private void findTimelines() {
        for (Constellation system : choice.codes().keySet()) {
            if (system != choice.reference()) {
                timelines.put(system, broadcast.preferred(system, choice.reference(), settings.offsetSource()));
            }
        }
    }
}
