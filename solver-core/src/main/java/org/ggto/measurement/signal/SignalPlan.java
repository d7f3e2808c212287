package org.ggto.measurement.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Signal;
import org.ggto.measurement.Codes;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.Signals;
import org.ggto.model.orbit.BeidouSky;

/**
 * The signals that a solution is made from. A survey of a recording finds them; a caller that
 * cannot look ahead declares them.
 *
 * @param reversedDopplers the systems whose Doppler has the wrong sign for RINEX
 */
public record SignalPlan(
        Map<Constellation, SystemSignals> signals,
        SignalChoice choice,
        Set<Constellation> reversedDopplers,
        BeidouSky beidou) {

    public SignalPlan(
            Map<Constellation, SystemSignals> signals, SignalChoice choice, Set<Constellation> reversedDopplers) {
        this(signals, choice, reversedDopplers, BeidouSky.UNSEEN);
    }

    /** The plan of these signals, with the words in which the user is told of them. */
    public static SignalPlan of(
            Map<Constellation, SystemSignals> signals,
            Signals arrangement,
            String reason,
            String ionosphere,
            Constellation reference,
            Set<Constellation> reversedDopplers) {
        Map<Constellation, String> codes = new EnumMap<>(Constellation.class);
        Map<Constellation, List<String>> further = new EnumMap<>(Constellation.class);
        for (Map.Entry<Constellation, SystemSignals> taken : signals.entrySet()) {
            codes.put(taken.getKey(), taken.getValue().codes());
            further.put(taken.getKey(), taken.getValue().furtherCodes());
        }
        SignalChoice choice = new SignalChoice(
                arrangement,
                reason,
                ionosphere,
                reference,
                Collections.unmodifiableMap(codes),
                Collections.unmodifiableMap(further));
        return new SignalPlan(signals, choice, reversedDopplers);
    }

    /**
     * Takes these signals, whether or not they ever come. The first system is the reference.
     *
     * @param codes pseudorange types such as {@code C1C+C2W}: a pair under {@link Signals#DUAL}, else a range each
     * @param ionosphere how the ionosphere is removed, for the user
     */
    public static SignalPlan declared(Map<Constellation, String> codes, Signals arrangement, String ionosphere) {
        if (codes.isEmpty()) {
            throw new IllegalArgumentException("the signals of at least one system are needed");
        }
        Codes.requireFit(codes, arrangement);
        Map<Constellation, SystemSignals> signals = new EnumMap<>(Constellation.class);
        boolean several = false;
        for (Map.Entry<Constellation, String> system : codes.entrySet()) {
            List<SignalTypes> types = new ArrayList<>();
            for (String code : Codes.split(system.getValue())) {
                Band band = SignalPreferences.bandOf(system.getKey(), code);
                if (band == null) {
                    throw new IllegalArgumentException(
                            system.getKey().displayName() + " has no signal " + code + " that ggto can use");
                }
                Signal signal = new Signal(band, code.charAt(2));
                types.add(new SignalTypes(signal, signal.type('L'), signal.type('D'), signal.type('S')));
            }
            several |= types.size() > 1;
            signals.put(system.getKey(), new SystemSignals(types, arrangement == Signals.DUAL && types.size() == 2));
        }
        Signals taken = arrangement != Signals.AUTO ? arrangement : several ? Signals.ALL : Signals.SINGLE;
        return of(
                signals,
                taken,
                "as declared",
                ionosphere,
                signals.keySet().iterator().next(),
                Set.of());
    }

    /** For each system, the RINEX type of each column that an epoch must have. */
    public Map<Constellation, List<String>> columns() {
        Map<Constellation, List<String>> columns = new EnumMap<>(Constellation.class);
        for (Map.Entry<Constellation, SystemSignals> system : signals.entrySet()) {
            columns.put(system.getKey(), system.getValue().types());
        }
        return columns;
    }
}
