package org.ggto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.estimation.run.RangeTally;
import org.ggto.fix.NoFix;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.SignalChoice;

/** Words what became of a run's pseudoranges: which signals gave few or none, why, and what would help. */
record RangeLosses(List<RangeTally> tallies) {
    private static final Set<Verdict> USED = EnumSet.of(Verdict.USED, Verdict.DOWN_WEIGHTED);

    /** The user chose these losses, so they are told only if they leave nothing. */
    private static final Set<Verdict> MASKED =
            EnumSet.of(Verdict.BELOW_ELEVATION_MASK, Verdict.BEHIND_SKY_MASK, Verdict.BELOW_CN0_MASK, Verdict.EXCLUDED);

    /** Other navigation files could mend these, so they are told once they take a quarter of the ranges. */
    private static final Set<Verdict> FROM_NAVIGATION =
            EnumSet.of(Verdict.NO_EPHEMERIS, Verdict.UNHEALTHY, Verdict.NO_ACCURACY_PREDICTION);

    /** This is ordinary in a city, and is told once it takes half. The estimator warns of many outliers itself. */
    private static final Set<Verdict> FROM_TRACKING = EnumSet.of(Verdict.MISSING_SIGNAL);

    private static final Set<Verdict> ANY = EnumSet.allOf(Verdict.class);

    /** The choice without the signals and systems that had no part in any fix. The reference always stays. */
    SignalChoice used(SignalChoice chosen) {
        Map<Constellation, String> codes = new EnumMap<>(Constellation.class);
        Map<Constellation, List<String>> further = new EnumMap<>(Constellation.class);
        for (Map.Entry<Constellation, String> system : chosen.codes().entrySet()) {
            List<String> others = new ArrayList<>();
            for (RangeTally tally : of(system.getKey())) {
                if (!tally.definesOffset() && count(List.of(tally), USED) > 0) {
                    others.add(tally.codes());
                }
            }
            if (system.getKey() == chosen.reference() || count(of(system.getKey()), USED) > 0) {
                codes.put(system.getKey(), system.getValue());
                further.put(system.getKey(), List.copyOf(others));
            }
        }
        return new SignalChoice(
                chosen.signals(),
                chosen.reason(),
                chosen.ionosphere(),
                chosen.reference(),
                Collections.unmodifiableMap(codes),
                Collections.unmodifiableMap(further));
    }

    void warn(Diagnostics diagnostics) {
        Set<Constellation> told = EnumSet.noneOf(Constellation.class);
        for (RangeTally tally : tallies) {
            String name = tally.system().displayName() + " " + tally.codes();
            if (tally.ambiguousEpochs() > 0) {
                diagnostics.warn("the " + name + " pseudoranges are " + Math.abs(tally.wholeMilliseconds()) + " ms too "
                        + (tally.wholeMilliseconds() > 0 ? "long" : "short") + " at " + tally.ambiguousEpochs()
                        + " epochs. Whole milliseconds are a fault of the receiver or the converter and no time offset,"
                        + " so they are taken out and enter no estimate, grade or calibration");
            }
            // A further signal mostly fails for the same cause as its system's first.
            if (!told.contains(tally.system()) && warnOfLoss(tally, name, diagnostics) && tally.definesOffset()) {
                told.add(tally.system());
            }
        }
    }

    /** Why none of so many epochs has a fix. */
    Message whyNoFix(int epochs, Map<NoFix.Reason, Integer> failures) {
        NoFix.Reason commonest = Collections.max(failures.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        Set<Verdict> rejected = EnumSet.complementOf(EnumSet.of(Verdict.NO_FIX));
        long all = count(tallies, ANY);
        Message why;
        if (commonest == NoFix.Reason.INCONSISTENT_RANGES) {
            why = Message.of(
                    "the pseudoranges agree on no position; check ",
                    Setting.POSITION,
                    ", ",
                    Setting.OFFSET,
                    " and the navigation files");
        } else if (all > 0 && 4 * count(tallies, rejected) >= all) {
            why = cause(tallies, rejected);
        } else if (commonest == NoFix.Reason.WEAK_GEOMETRY) {
            why = Message.of(
                    "the satellites are too close together in the sky; widen ", Setting.SYSTEMS, " if it can be");
        } else {
            long first = 0;
            for (RangeTally tally : tallies) {
                first += tally.definesOffset() ? tally.count(Verdict.NO_FIX) : 0;
            }
            why = Message.of(
                    "too few satellites are tracked, about " + Math.round((double) first / epochs)
                            + " an epoch, where a fix needs 4 and each unknown offset one more; check ",
                    Setting.SYSTEMS,
                    ", and that the navigation files have every tracked system");
        }
        return Message.of("none of the " + epochs + " epochs has a fix: ", why);
    }

    private static boolean warnOfLoss(RangeTally tally, String name, Diagnostics diagnostics) {
        List<RangeTally> one = List.of(tally);
        long all = count(one, ANY);
        long used = count(one, USED);
        long unmasked = all - count(one, MASKED) - tally.count(Verdict.NO_FIX);
        if (all == 0) {
            if (tally.definesOffset()) {
                diagnostics.warn(Message.of(
                        name + " is not tracked in the span that is solved; widen ",
                        Setting.FROM,
                        " and ",
                        Setting.TO));
            }
        } else if (used == 0) {
            diagnostics.warn(Message.of(name + " is in no fix: ", cause(one, ANY)));
        } else if (4 * count(one, FROM_NAVIGATION) >= unmasked) {
            diagnostics.warn(Message.of(name + " loses many ranges: ", cause(one, FROM_NAVIGATION)));
        } else if (2 * count(one, FROM_TRACKING) >= unmasked) {
            diagnostics.warn(Message.of(name + " loses many ranges: ", cause(one, FROM_TRACKING)));
        } else {
            return false;
        }
        return true;
    }

    /** The commonest of these verdicts, with its share and its remedy. */
    private static Message cause(List<RangeTally> tallies, Set<Verdict> among) {
        Verdict commonest = Verdict.NO_FIX;
        long most = 0;
        for (Verdict verdict : among) {
            long count = count(tallies, EnumSet.of(verdict));
            if (count > most) {
                commonest = verdict;
                most = count;
            }
        }
        return Message.of(
                Math.round(100.0 * most / count(tallies, ANY)) + " % of the ranges ", causeAndRemedy(commonest));
    }

    private static Message causeAndRemedy(Verdict verdict) {
        return switch (verdict) {
            case NO_EPHEMERIS -> Message.of("have no valid ephemeris; add a navigation file that covers this time");
            case UNHEALTHY ->
                Message.of("come from satellites that the navigation message marks unhealthy; if you doubt that, try"
                        + " another navigation file");
            case NO_ACCURACY_PREDICTION ->
                Message.of("come from satellites that give no accuracy prediction (SISA or URA), which forbids their"
                        + " use; if a converter wrote that, try another navigation file");
            case MISSING_SIGNAL ->
                Message.of(
                        "lack this signal or have an impossible value; if the satellites have another signal, try ",
                        Setting.SIGNALS.is("all"),
                        " or ",
                        Setting.CODES);
            case OUTLIER ->
                Message.of(
                        "contradict the others, through reflections or a faulty satellite or ephemeris; the residuals"
                                + " show which satellites, for ",
                        Setting.EXCLUDE);
            case BELOW_ELEVATION_MASK -> Message.of("come from too low in the sky; lower ", Setting.ELEVATION_MASK);
            case BEHIND_SKY_MASK -> Message.of("are hidden by the street or skyline that was given; check it");
            case BELOW_CN0_MASK -> Message.of("are too weak; lower ", Setting.CN0_MASK);
            case EXCLUDED -> Message.of("come from satellites in ", Setting.EXCLUDE);
            case NO_FIX, USED, DOWN_WEIGHTED -> Message.of("fall in epochs that have too few others for a fix");
        };
    }

    private List<RangeTally> of(Constellation system) {
        List<RangeTally> own = new ArrayList<>();
        for (RangeTally tally : tallies) {
            if (tally.system() == system) {
                own.add(tally);
            }
        }
        return own;
    }

    private static long count(List<RangeTally> tallies, Set<Verdict> verdicts) {
        long count = 0;
        for (RangeTally tally : tallies) {
            for (Verdict verdict : verdicts) {
                count += tally.count(verdict);
            }
        }
        return count;
    }
}
