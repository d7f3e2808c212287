package org.ggto.survey;

import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.Signals;

/**
 * Whether a recording is best solved on one frequency, on pairs or on all.
 *
 * @param reason why, in a few words
 */
public record SignalRule(Signals arrangement, String reason) {
    /**
     * The ionosphere-free pair triples multipath and drops satellites with one frequency. It pays only where nearly
     * all have both, with the carriers to smooth it, as a geodetic receiver under open sky has.
     */
    public static final double NEARLY_THROUGHOUT = 0.85;

    /** What Galileo then needs. Good receivers lose E5a on a tenth to a quarter of its ranges, which must not decide. */
    public static final double MOSTLY = 0.5;

    /** So few satellites may well all have two frequencies where most do not. */
    public static final int FEWEST_SATELLITES = 5;

    /** The rule of {@link Signals#AUTO}, for the systems that have usable ranges. */
    static SignalRule best(List<TrackedTypes> systems, int epochs, BroadcastFacts broadcast) {
        boolean paired = true;
        boolean delaysKnown = true;
        boolean secondBand = false;
        int records = 0;
        for (TrackedTypes types : systems) {
            SignalPicker picker = new SignalPicker(types);
            if (isMain(types, systems)) {
                paired &= picker.pairedWithPhase()
                        >= (types.system == systems.get(0).system ? NEARLY_THROUGHOUT : MOSTLY);
                delaysKnown &= broadcast.knowsMostDelays(types, picker.exactly(picker.leading(true), Signals.DUAL));
            }
            secondBand |= picker.around(picker.leading(false), Signals.ALL).hasSeveralBands();
            records += types.count();
        }
        if (paired && records >= FEWEST_SATELLITES * (long) epochs) {
            return delaysKnown
                    ? new SignalRule(Signals.DUAL, "nearly every satellite has code and phase on two frequencies")
                    : new SignalRule(Signals.ALL, "the navigation files lack a group delay that a pair would need");
        }
        return secondBand
                ? new SignalRule(Signals.ALL, "many satellites lack code or phase on a second frequency")
                : new SignalRule(Signals.SINGLE, "the receiver tracks one frequency");
    }

    /** Whether the opening epochs make pairs likely. It only spares decoding, and never changes the choice. */
    static boolean showsPairs(List<TrackedTypes> systems, MeasurementSettings settings) {
        if (settings.signals() != Signals.AUTO) {
            return settings.signals() != Signals.ALL;
        }
        for (TrackedTypes types : systems) {
            SignalPicker picker = new SignalPicker(types);
            if (types.count() > 0) {
                // Whether L5 can be paired depends on navigation files that may not be read yet.
                return picker.pairedWithPhase() >= NEARLY_THROUGHOUT
                        && (types.system != Constellation.GPS
                                || picker.leading(true).get(1).startsWith("C2"));
            }
        }
        return false;
    }

    /**
     * The GGTO's two systems, or without them the first. Many good receivers track no second frequency of some BeiDou
     * and GLONASS satellites, which does the others no harm.
     */
    private static boolean isMain(TrackedTypes types, List<TrackedTypes> systems) {
        return types.system == systems.get(0).system || types.system == Constellation.GALILEO;
    }
}
