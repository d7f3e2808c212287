package org.ggto.base;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.Convention;
import org.ggto.calibration.Provenance;
import org.ggto.calibration.ReceiverBias;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.Setting;
import org.ggto.measurement.tracking.RangeSignal;

/** Carries the base's calibration across the baseline: the rover's bias is the base's plus their difference. */
final class CarriedBiases {
    private final BaseStation base;
    private final SignalMatch match;
    private final RangeSignal reference;
    private final Diagnostics diagnostics;
    private final Map<Constellation, Calibration.Measured> ofBase;

    /** Refuses a calibration that is not of the base, or not of the signals that it shares with the rover. */
    CarriedBiases(BaseStation base, SignalMatch match, RangeSignal reference, Diagnostics diagnostics) {
        this.base = base;
        this.match = match;
        this.reference = reference;
        this.diagnostics = diagnostics;
        if (!isShared(reference)) {
            throw base.refusal(
                    "cannot carry ",
                    Setting.BASE_CALIBRATION,
                    " over: " + mismatch(reference) + "; choose signals that both track with ",
                    Setting.CODES);
        }
        ofBase = base.calibration.orElseThrow().biasesFor(base.receiver(), match.plan.choice(), diagnostics);
    }

    /** The rover's biases. A system that gets none is named in a warning; if none gets any, that is an error. */
    Map<Constellation, Calibration.Measured> toRover(
            BaseResult result, SatelliteBiases baseRun, SatelliteBiases roverRun, GpsTime from, GpsTime to) {
        Map<Constellation, Calibration.Measured> biases = new EnumMap<>(Constellation.class);
        String cause = "the rover has no second system";
        for (RangeSignal signal : match.ofRover) {
            Calibration.Measured known = ofBase.get(signal.system);
            Optional<ReceiverDifference> difference = result.difference(signal.system);
            if (!signal.definesOffset || signal.system == reference.system) {
                continue;
            }
            if (!isShared(signal) || (known != null && difference.isEmpty())) {
                cause = isShared(signal) ? "the two receivers' difference is not determined" : mismatch(signal);
                diagnostics.warn("the base does not calibrate " + signal.system.displayName() + ", since " + cause);
            } else if (known != null) {
                ReceiverBias bias = carry(known.carriedTo(baseRun, diagnostics), difference.orElseThrow(), from, to);
                Provenance origin = provenance(bias, known.provenance(), roverRun, from);
                biases.put(signal.system, new Calibration.Measured(bias, origin));
            }
        }
        if (biases.isEmpty()) {
            throw base.refusal("cannot carry ", Setting.BASE_CALIBRATION, " over: " + cause);
        }
        return biases;
    }

    private ReceiverBias carry(ReceiverBias bias, ReceiverDifference difference, GpsTime from, GpsTime to) {
        if (!difference.signals().equals(difference.baseSignals())
                || !reference.codes.equals(bias.referenceSignals())) {
            diagnostics.warn("the base's calibration of " + bias.system().displayName() + " " + bias.signals()
                    + " against " + bias.referenceSignals()
                    + " is carried to the rover's " + difference.signals() + " against " + reference.codes
                    + ", which assumes that the satellites delay those tracking modes alike");
        }
        String chain = String.format(
                Locale.ROOT,
                "the base %s from %s to %s: a difference of %+.2f +/- %.2f ns, added to the base's bias of %+.2f +/- %.2f ns against %s",
                base.receiver().label(),
                from.toSecond(),
                to.toSecond(),
                difference.difference() * 1e9,
                difference.sigma() * 1e9,
                bias.bias() * 1e9,
                bias.sigma() * 1e9,
                bias.measuredAgainst().isEmpty() ? "an unstated reference" : bias.measuredAgainst());
        return new ReceiverBias(
                bias.system(),
                difference.signals(),
                reference.system,
                reference.codes,
                bias.bias() + difference.difference(),
                Math.hypot(bias.sigma(), difference.sigma()),
                bias.basis(),
                chain);
    }

    /**
     * A relative bias keeps the base's date, since it holds the broadcast's error of that day. A bias that was of the
     * equipment alone, without the satellites' C/A delays, is still so.
     */
    private static Provenance provenance(ReceiverBias bias, Provenance ofBase, SatelliteBiases run, GpsTime from) {
        Convention now = Convention.of(bias, run);
        return new Provenance(
                bias.basis() == ReceiverBias.Basis.RELATIVE ? ofBase.measuredAt() : Optional.of(from.toSecond()),
                ofBase.broadcastSource(),
                ofBase.convention().caShare().isPresent()
                        ? now
                        : new Convention(OptionalDouble.empty(), 0, now.bds2Share(), now.bds2Bias()));
    }

    /** Whether the base's offset rests on the same ranging codes, so that no satellite's delay comes between the two. */
    private boolean isShared(RangeSignal signal) {
        RangeSignal partner = match.partner(signal);
        return partner != null && partner.definesOffset && match.variance(signal) == 0;
    }

    private String mismatch(RangeSignal signal) {
        return "the rover is solved on " + signal.system.displayName() + " " + signal.codes + ", and the base has "
                + Objects.requireNonNullElse(match.plan.choice().codes().get(signal.system), "no such signal");
    }
}
