package org.ggto.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;

/** Tells the user what the choice of signals leaves out, and what is doubtful in what it takes. */
record SignalWarnings(SignalSurvey survey, Diagnostics diagnostics) {
    private static final String CNAV_REMEDY = "a RINEX 4 navigation file such as DLR's BRD400DLR has it";

    /** The systems that have usable ranges. Each other gets a warning; if none has any, it is an error. */
    List<TrackedTypes> usableSystems() {
        List<TrackedTypes> usable = new ArrayList<>();
        List<Constellation> noEphemeris = new ArrayList<>();
        List<Constellation> silent = new ArrayList<>();
        List<Constellation> excluded = new ArrayList<>();
        List<Message> causes = new ArrayList<>();
        for (TrackedTypes types : survey.systems) {
            for (String warning : types.declared.warnings) {
                diagnostics.warn(survey.recording.observationFiles().get(0) + ": " + warning
                        + ". Check the program that wrote the file");
            }
            PossibleRanges ranges = types.ranges;
            if (ranges.areAllImpossible()) {
                leaveOut(List.of(types.system), Message.of(ranges.fault()), causes);
            } else if (types.count() > 0) {
                usable.add(types);
                if (ranges.areManyImpossible()) {
                    diagnostics.warn(types.system.displayName() + " loses ranges: " + ranges.fault());
                }
            } else if (types.observed().isEmpty()) {
                if (isExpected(types)) {
                    silent.add(types.system);
                }
            } else {
                (survey.settings.excluded().containsAll(types.observed()) ? excluded : noEphemeris).add(types.system);
            }
        }
        leaveOut(
                noEphemeris,
                Message.of(
                        "the navigation files have no usable ephemerides for the tracked satellites; add a file that has them for "
                                + survey.start().day()),
                causes);
        leaveOut(excluded, Message.of(Setting.EXCLUDE, " names every tracked satellite"), causes);
        leaveOut(silent, Message.of("the recording has no pseudorange on any of the signals that ggto uses"), causes);
        if (usable.isEmpty()) {
            throw refusal(causes, !noEphemeris.isEmpty());
        }
        for (Message cause : causes) {
            diagnostics.warn(cause);
        }
        return usable;
    }

    private static void leaveOut(List<Constellation> systems, Message cause, List<Message> causes) {
        StringJoiner names = new StringJoiner(", ");
        for (Constellation system : systems) {
            names.add(system.displayName());
        }
        if (!systems.isEmpty()) {
            causes.add(Message.of(names, systems.size() == 1 ? " is" : " are", " left out: ", cause));
        }
    }

    /** A refusal shows no warnings, so it quotes the one that may tell why ephemerides are missing. */
    private InputException refusal(List<Message> causes, boolean ephemeridesMissing) {
        List<String> damage = survey.recording.navigation().warnings();
        return new InputException(
                survey.recording.observationFiles().get(0),
                Message.of(
                        "no system can be used. ",
                        causes.isEmpty()
                                ? "The recording has no pseudorange on a signal that ggto uses"
                                : causes.get(0),
                        ephemeridesMissing && !damage.isEmpty() ? " (" + damage.get(0) + ")" : ""));
    }

    /** Warns of what is wrong with, or unknown about, the signals that were taken. */
    void doubts(List<TrackedTypes> systems, Map<Constellation, SystemSignals> signals, BroadcastFacts facts) {
        List<String> positionOnly = new ArrayList<>();
        for (TrackedTypes types : systems) {
            SystemSignals taken = Objects.requireNonNull(signals.get(types.system));
            String name = types.system.displayName();
            if (types.doppler.isReversed()) {
                diagnostics.warn(name + " Doppler has the wrong sign for RINEX; it is reversed");
            }
            for (int at = 0; at < taken.signals().size(); at++) {
                SignalTypes each = taken.signals().get(at);
                List<Satellite> lacking = facts.lackingDelay(types, taken, each);
                int sending = types.sending(each.code()).size();
                if (!lacking.isEmpty()
                        && signals.size() > 1
                        && at < taken.leading().size()) {
                    diagnostics.warn("the navigation files lack the group delay of " + name + " " + each.code()
                            + " for " + lacking.size() + " of " + sending + " satellites, so a typical value is used"
                            + " and the offsets that rest on it may be several nanoseconds off; " + CNAV_REMEDY);
                } else if (2 * lacking.size() > sending) {
                    positionOnly.add(name + " " + each.code());
                }
                if (types.system == Constellation.GPS
                        && each.signal().band() == Band.L5
                        && survey.ephemerides().gpsL5PreOperational()) {
                    diagnostics.warn("GPS marks L5 unhealthy on every satellite, as it does until the signal is"
                            + " declared operational; L5 is used wherever L2C is healthy");
                }
            }
        }
        if (!positionOnly.isEmpty()) {
            diagnostics.warn("the navigation files lack the group delay of " + String.join(", ", positionOnly)
                    + ", so those ranges get less weight and no offset rests on them; " + CNAV_REMEDY);
        }
    }

    /** A calibration that does not fit speaks for itself; a receiver's usual signals cannot. */
    void departures(SignalChoice choice, List<PreferredSignals> preferences) {
        for (PreferredSignals usual : preferences) {
            for (Map.Entry<Constellation, String> taken : choice.codes().entrySet()) {
                List<String> wanted = usual.codes().get(taken.getKey());
                if (usual.origin() == PreferredSignals.Origin.OTHER_DAYS
                        && wanted != null
                        && !wanted.contains(taken.getValue())) {
                    diagnostics.warn(taken.getKey().displayName() + " is solved on " + taken.getValue() + ", not on "
                            + wanted.get(0) + " as on this receiver's other days, so its bias differs from theirs");
                }
            }
        }
    }

    /** Headers list systems that never rise, so a silent one matters only if the user named it or it has other types. */
    private boolean isExpected(TrackedTypes types) {
        return survey.settings.systems().size() < Constellation.ALL.size()
                || survey.settings.codes().containsKey(types.system)
                || (types.types.isEmpty()
                        && survey.recording.observations().types().containsKey(types.system));
    }
}
