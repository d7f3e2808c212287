package org.ggto.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.measurement.IonosphereModel;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.model.atmosphere.IonosphereModels;
import org.ggto.navigation.Navigation;

/** Picks the signals of a surveyed recording. docs/signals.md gives the rules. */
public final class SignalPlanner {
    private SignalPlanner() {}

    /** The plan for all the recording's systems but the unwanted ones. */
    public static SignalPlan choose(
            SignalSurvey survey,
            List<PreferredSignals> preferences,
            Set<Constellation> unwanted,
            Diagnostics diagnostics) {
        SignalWarnings warnings = new SignalWarnings(survey, diagnostics);
        BroadcastFacts facts = new BroadcastFacts(survey.ephemerides());
        List<TrackedTypes> systems = new ArrayList<>();
        Set<Constellation> reversed = EnumSet.noneOf(Constellation.class);
        for (TrackedTypes types : warnings.usableSystems()) {
            if (!unwanted.contains(types.system)) {
                systems.add(types);
            }
            if (types.doppler.isReversed()) {
                reversed.add(types.system);
            }
        }
        SignalSelection selection = new SignalSelection(survey, systems, preferences, facts);
        Map<Constellation, SystemSignals> signals = selection.signals();
        SignalPlan plan = SignalPlan.of(
                signals,
                selection.rule().arrangement(),
                selection.rule().reason(),
                ionosphereTreatment(survey, signals, diagnostics),
                reference(systems, signals, facts),
                reversed);
        warnings.doubts(systems, signals, facts);
        warnings.departures(plan.choice(), preferences);
        for (TrackedTypes types : systems) {
            SystemSignals taken = signals.get(types.system);
            if (types.system == Constellation.BEIDOU && taken != null) {
                return new SignalPlan(signals, plan.choice(), reversed, facts.beidouSky(types, taken));
            }
        }
        return plan;
    }

    /** For each system, the pseudorange types that are tracked well enough to be taken if they are preferred. */
    public static Map<Constellation, Set<String>> trackedCodes(SignalSurvey survey) {
        Map<Constellation, Set<String>> tracked = new EnumMap<>(Constellation.class);
        for (TrackedTypes types : survey.systems) {
            Set<String> codes = new TreeSet<>();
            for (String type : types.types) {
                if (type.charAt(0) == 'C' && new SignalPicker(types).tracks(List.of(type))) {
                    codes.add(type);
                }
            }
            if (!codes.isEmpty()) {
                tracked.put(types.system, Collections.unmodifiableSet(codes));
            }
        }
        return Collections.unmodifiableMap(tracked);
    }

    private static String ionosphereTreatment(
            SignalSurvey survey, Map<Constellation, SystemSignals> signals, Diagnostics diagnostics) {
        List<String> single = new ArrayList<>();
        for (Map.Entry<Constellation, SystemSignals> taken : signals.entrySet()) {
            if (!taken.getValue().combined()) {
                single.add(taken.getKey().displayName());
            }
        }
        if (single.size() == signals.size()) {
            return ionosphereName(survey, diagnostics);
        }
        return "ionosphere-free combination"
                + (single.isEmpty()
                        ? ""
                        : ", and for " + String.join(", ", single) + " " + ionosphereName(survey, diagnostics));
    }

    private static String ionosphereName(SignalSurvey survey, Diagnostics diagnostics) {
        if (survey.recording.table().isPresent()) {
            return "as the file gives it";
        }
        Navigation navigation = survey.recording.navigation();
        Optional<Ionosphere> model = survey.settings.broadcastIonosphere(navigation.ionosphere());
        if (model.isPresent()) {
            return model.get().name();
        }
        if (survey.settings.ionosphere() != IonosphereModel.AUTO) {
            throw new InputException(
                    String.join(", ", navigation.files()), "no coefficients for the ionosphere model asked for");
        }
        diagnostics.warn("the navigation files have no ionosphere coefficients, so the delay comes from a built-in"
                + " climate, scaled to fit the ranges; heights may be off by a few metres, and offsets by several nanoseconds. Add a"
                + " navigation file of that day that has them in its header");
        return IonosphereModels.climate().name() + ", scaled to fit the ranges";
    }

    /** The first system, in the order of {@link Constellation}, that is usable anywhere in the recording. */
    private static Constellation reference(
            List<TrackedTypes> systems, Map<Constellation, SystemSignals> signals, BroadcastFacts facts) {
        for (TrackedTypes types : systems) {
            if (facts.anyHealthy(types, Objects.requireNonNull(signals.get(types.system)))) {
                return types.system;
            }
        }
        return systems.get(0).system;
    }
}
