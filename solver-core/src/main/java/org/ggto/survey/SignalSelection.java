package org.ggto.survey;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.Codes;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.Signals;
import org.ggto.measurement.signal.SystemSignals;

/** Settles the signals: those that the settings name, then those that are preferred, then the best at hand. */
final class SignalSelection {
    private final String recording;
    private final MeasurementSettings settings;
    private final List<TrackedTypes> systems;
    private final SignalRule best;

    /** The preferences that are followed, in order of rank. */
    private final List<PreferredSignals> followed = new ArrayList<>();

    private SignalRule rule;

    /** Every one of {@code systems} has usable ranges. */
    SignalSelection(
            SignalSurvey survey, List<TrackedTypes> systems, List<PreferredSignals> preferences, BroadcastFacts facts) {
        recording = survey.recording.observationFiles().get(0);
        settings = survey.settings;
        this.systems = systems;
        best = SignalRule.best(systems, survey.epochs(), facts);
        Signals asked = Codes.arrangement(settings.codes(), settings.signals());
        rule = asked == Signals.AUTO ? best : new SignalRule(asked, "as asked");
        for (PreferredSignals.Origin origin : PreferredSignals.Origin.values()) {
            follow(origin, preferences, asked == Signals.AUTO && followed.isEmpty());
        }
    }

    SignalRule rule() {
        return rule;
    }

    Map<Constellation, SystemSignals> signals() {
        Map<Constellation, SystemSignals> signals = new EnumMap<>(Constellation.class);
        boolean anyPair = false;
        boolean fixAtRisk = false;
        for (TrackedTypes types : systems) {
            SignalPicker picker = new SignalPicker(types);
            String named = settings.codes().get(types.system);
            SystemSignals taken = named == null
                    ? picker.around(leading(types), rule.arrangement())
                    : picker.exactly(required(types, named), rule.arrangement());
            SystemSignals backed = picker.withStandIns(taken);
            // Single ranges beside pairs cost time and bring the ionosphere back, so they wait until a fix is at risk.
            if (signals.isEmpty()) {
                fixAtRisk = types.isEverScarce()
                        || backed.signals().size() > taken.signals().size();
            }
            signals.put(types.system, fixAtRisk ? backed : taken);
            anyPair |= taken.combined();
        }
        if (rule.arrangement() == Signals.DUAL && !anyPair) {
            throw new InputException(
                    recording,
                    Message.of(
                            "no system has pseudoranges on two frequencies for a third of its satellites; use ",
                            Setting.SIGNALS.is("auto")));
        }
        return signals;
    }

    /**
     * Follows the preference of this origin that covers the most systems, which must include the first. Of equals, it
     * takes the nearest to what would be chosen freely.
     */
    private void follow(PreferredSignals.Origin origin, List<PreferredSignals> preferences, boolean free) {
        PreferredSignals chosen = null;
        int highest = 0;
        for (PreferredSignals preferred : preferences) {
            boolean agrees = (preferred.arrangement() == Signals.DUAL) == (rule.arrangement() == Signals.DUAL);
            if (preferred.origin() == origin
                    && (free || agrees)
                    && !tracked(systems.get(0), preferred).isEmpty()) {
                List<String> own = new SignalPicker(systems.get(0)).leading(preferred.arrangement() == Signals.DUAL);
                int score =
                        (agrees ? 2 : 0) + (tracked(systems.get(0), preferred).contains(own) ? 1 : 0);
                for (TrackedTypes types : systems) {
                    score += tracked(types, preferred).isEmpty() ? 0 : 4;
                }
                chosen = score > highest ? preferred : chosen;
                highest = Math.max(highest, score);
            }
        }
        if (chosen == null) {
            return;
        }
        followed.add(chosen);
        Signals arrangement = chosen.arrangement() != Signals.AUTO
                ? chosen.arrangement()
                : best.arrangement() == Signals.ALL ? Signals.ALL : Signals.SINGLE;
        if (free && arrangement != rule.arrangement()) {
            rule = new SignalRule(
                    arrangement,
                    switch (origin) {
                        case CALIBRATION -> "as the calibration was made";
                        case BASE -> "the base removes the ionosphere";
                        case TABLE -> "as the table was made";
                        case OTHER_DAYS -> "as on the receiver's other days";
                    });
        }
    }

    private List<String> leading(TrackedTypes types) {
        List<String> own = new SignalPicker(types).leading(rule.arrangement() == Signals.DUAL);
        for (PreferredSignals preferred : followed) {
            List<List<String>> tracked = tracked(types, preferred);
            if (!tracked.isEmpty()) {
                return tracked.contains(own) ? own : tracked.get(0);
            }
        }
        return own;
    }

    private static List<List<String>> tracked(TrackedTypes types, PreferredSignals preferred) {
        List<List<String>> tracked = new ArrayList<>();
        for (String codes : preferred.codes().getOrDefault(types.system, List.of())) {
            List<String> split = List.of(codes.split("\\+", -1));
            if (split.size() <= 2 && new SignalPicker(types).tracks(split)) {
                tracked.add(split);
            }
        }
        return tracked;
    }

    private List<String> required(TrackedTypes types, String named) {
        List<String> codes = Codes.split(named);
        boolean missing = rule.arrangement() == Signals.DUAL && types.count(codes.toArray(new String[0])) == 0;
        for (String code : codes) {
            missing |= types.count(code) == 0;
        }
        if (missing) {
            List<String> present = new ArrayList<>();
            for (String type : types.types) {
                if (type.charAt(0) == 'C' && types.count(type) > 0) {
                    present.add(type);
                }
            }
            throw new InputException(
                    recording,
                    Message.of(
                            Setting.CODES,
                            " asks for " + types.system.displayName() + " " + named
                                    + ", but the usable pseudoranges of that system are "
                                    + String.join(", ", present)));
        }
        return codes;
    }
}
