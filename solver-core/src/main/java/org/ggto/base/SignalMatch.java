package org.ggto.base;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Signal;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.model.orbit.BeidouSky;
import org.jspecify.annotations.Nullable;

/** For each of the rover's signals, the base's on the same carriers: in the same tracking mode, or else the nearest. */
final class SignalMatch {
    /** The modes of GPS, QZSS and GLONASS that track one ranging code, and so share its delay in each satellite. */
    private static final List<String> FAMILIES = List.of("CE", "PWYDM", "SLX");

    /** Metres by which satellites' delays differ between two codes on a carrier, as the IGS's P1-C1 biases do. */
    private static final double BETWEEN_CODES = 0.35;

    /** The base's signals. It has none where it shares no carrier with the rover. */
    final SignalPlan plan;

    final List<RangeSignal> ofRover;
    final List<RangeSignal> ofBase;

    private final @Nullable RangeSignal[] partners;
    private final double[] variances;

    SignalMatch(SignalPlan rover, BaseEpochs base) {
        Map<Constellation, SystemSignals> signals = new EnumMap<>(Constellation.class);
        Map<Constellation, String> codes = new EnumMap<>(Constellation.class);
        Map<Constellation, List<String>> further = new EnumMap<>(Constellation.class);
        rover.signals()
                .forEach((system, taken) -> mirror(system, taken, base).ifPresent(found -> {
                    signals.put(system, found);
                    codes.put(system, found.codes());
                    further.put(system, found.furtherCodes());
                }));
        SignalChoice choice = rover.choice();
        Constellation reference = signals.isEmpty() || signals.containsKey(choice.reference())
                ? choice.reference()
                : signals.keySet().iterator().next();
        plan = new SignalPlan(
                signals,
                new SignalChoice(choice.signals(), choice.reason(), choice.ionosphere(), reference, codes, further),
                Set.of(),
                new BeidouSky(rover.beidou().modern(), false));
        ofRover = RangeSignal.of(rover.signals());
        ofBase = RangeSignal.of(signals);
        partners = new RangeSignal[ofRover.size()];
        variances = new double[partners.length];
        for (RangeSignal signal : ofRover) {
            for (RangeSignal other : ofBase) {
                boolean nearer = partners[signal.index] == null || other.codes.equals(signal.codes);
                if (nearer && other.system == signal.system && carriers(other).equals(carriers(signal))) {
                    partners[signal.index] = other;
                    variances[signal.index] = isOtherCode(signal, other) ? BETWEEN_CODES * BETWEEN_CODES : 0;
                }
            }
        }
    }

    /** The base's signal for one of the rover's; null if it has none. */
    @Nullable
    RangeSignal partner(RangeSignal rover) {
        return partners[rover.index];
    }

    /** Of the satellites' delays that do not cancel between the two, before a pair amplifies them. Zero or m². */
    double variance(RangeSignal rover) {
        return variances[rover.index];
    }

    private static String carriers(RangeSignal signal) {
        return signal.codes.replaceAll("[A-Z]", "");
    }

    private static boolean isOtherCode(RangeSignal one, RangeSignal other) {
        boolean several = one.system != Constellation.GALILEO && one.system != Constellation.BEIDOU;
        for (int at = 0; at < one.codes.length(); at += "C1C+".length()) {
            if (several
                    && one.codes.charAt(at + 1) != Band.L5.digit()
                    && family(one.codes.charAt(at + 2)) != family(other.codes.charAt(at + 2))) {
                return true;
            }
        }
        return false;
    }

    private static int family(char mode) {
        int at = 0;
        while (at < FAMILIES.size() && FAMILIES.get(at).indexOf(mode) < 0) {
            at++;
        }
        return at;
    }

    private static Optional<SystemSignals> mirror(Constellation system, SystemSignals rover, BaseEpochs base) {
        List<SignalTypes> found = new ArrayList<>();
        for (int place = 0; place < rover.signals().size(); place++) {
            Signal wanted = rover.signals().get(place).signal();
            String code = best(system, 'C', wanted, base);
            if (!code.isEmpty()) {
                Signal signal = new Signal(wanted.band(), code.charAt(2));
                // The base stands still, and its phases tell the rate of its errors far better than a Doppler would.
                found.add(
                        new SignalTypes(signal, best(system, 'L', signal, base), "", best(system, 'S', signal, base)));
            } else if (rover.combined() && place < 2) {
                return Optional.empty();
            }
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(new SystemSignals(found, rover.combined()));
    }

    /** The most tracked type on the carrier, where the same code counts double and the same mode a little more. */
    private static String best(Constellation system, char kind, Signal wanted, BaseEpochs base) {
        String best = "";
        double highest = 0;
        for (String type : base.types(system)) {
            if (type.length() == 3
                    && type.charAt(0) == kind
                    && type.charAt(1) == wanted.band().digit()) {
                double likeness =
                        type.charAt(2) == wanted.mode() ? 2.5 : family(type.charAt(2)) == family(wanted.mode()) ? 2 : 1;
                if (likeness * base.count(system, type) > highest) {
                    highest = likeness * base.count(system, type);
                    best = type;
                }
            }
        }
        return best;
    }
}
