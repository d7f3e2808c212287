package org.ggto.offset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.jspecify.annotations.Nullable;

/** The warnings about offsets that were refused, doubted or had expired, so that no value is dropped or used silently. */
@Internal
public final class OffsetWarnings {
    /** The words that mark the warning of a grossly wrong value. */
    public static final String OF_FAULT = "is graded as it was sent, but used for no fix: ";

    private static final int MOST_PROBES = 1440;
    private static final double NEARBY_SECONDS = 86_400;

    private OffsetWarnings() {}

    /** A sentence for each pair, kind of message and status that calls for one, with a count of the like. */
    public static List<String> to(List<BroadcastOffset> offsets) {
        Map<String, List<BroadcastOffset>> alike = new LinkedHashMap<>();
        for (BroadcastOffset offset : offsets) {
            if (!offset.remark().isEmpty()) {
                String key = offset.pair() + offset.message() + offset.status();
                OffsetCollector.group(alike, key).add(offset);
            }
        }
        List<String> sentences = new ArrayList<>();
        for (List<BroadcastOffset> group : alike.values()) {
            sentences.add(group.get(0).warning() + (group.size() > 1 ? " (and " + (group.size() - 1) + " more)" : ""));
        }
        return sentences;
    }

    static List<String> during(FilePeriod span, TimePair pair, List<OffsetRoute> routes, List<BroadcastOffset> all) {
        List<String> lapses = new ArrayList<>();
        boolean directThroughout = false;
        for (OffsetRoute route : routes) {
            GpsTime lapse = firstLapse(route, span);
            if (lapse == null) {
                directThroughout = route.isDirect();
                break;
            }
            lapses.add(pair + " from source '" + route.source() + "' has no valid value at " + lapse
                    + ": what the files hold has expired, was withdrawn or comes later");
        }
        List<BroadcastOffset> relevant = new ArrayList<>();
        for (BroadcastOffset offset : all) {
            boolean nearby = span.from().secondsSince(offset.lastSent()) < NEARBY_SECONDS
                    && offset.firstSent().secondsSince(span.to()) < NEARBY_SECONDS;
            boolean direct = offset.pair().joins(pair.system(), pair.reference());
            if (nearby && (direct || (!directThroughout && couldStandIn(offset, pair, routes)))) {
                relevant.add(offset);
            }
        }
        List<String> sentences = to(relevant);
        sentences.addAll(lapses);
        return sentences;
    }

    /** Says from when a value is used that no file shows on the air, if one is. */
    static List<String> ofExtrapolation(OffsetRoute route, AirLog log) {
        for (AirSpell spell : log.holes()) {
            if (route.at(spell.from().plusSeconds(1)).isPresent()) {
                return List.of(spell.pair() + " from source '" + route.source() + "' is extrapolated from "
                        + spell.from().toSecond() + " to " + spell.to().toSecond()
                        + ", since no file shows what was on the air then; add " + log.filesFor(spell));
            }
        }
        return List.of();
    }

    /** The widest disagreement that outlasts the handover to a new upload, if there is one. */
    static List<String> ofDisagreements(FilePeriod span, TimePair pair, List<SatelliteDisagreement> disagreements) {
        SatelliteDisagreement widest = null;
        for (SatelliteDisagreement each : disagreements) {
            if (each.majority().pair().joins(pair.system(), pair.reference())
                    && !each.handover()
                    && each.from().compareTo(span.to()) <= 0
                    && each.to().compareTo(span.from()) >= 0
                    && (widest == null
                            || each.spread() > widest.spread()
                            || (each.spread() == widest.spread() && voters(each) > voters(widest)))) {
                widest = each;
            }
        }
        if (widest == null) {
            return List.of();
        }
        return List.of("the satellites disagree on " + widest.majority().pair() + " by up to "
                + Math.round(widest.spread() * 1e11) / 100.0 + " ns; the majority's value is used (at "
                + widest.from().toSecond() + ", " + String.join(" ", widest.agreeing()) + " against "
                + String.join(" ", widest.dissenting()) + ")");
    }

    private static int voters(SatelliteDisagreement disagreement) {
        return disagreement.agreeing().size() + disagreement.dissenting().size();
    }

    private static boolean couldStandIn(BroadcastOffset offset, TimePair wanted, List<OffsetRoute> routes) {
        for (OffsetRoute route : routes) {
            if (route.uses(offset.pair())) {
                return true;
            }
        }
        TimeBase system = offset.pair().system();
        TimeBase other = offset.pair().reference();
        return (system == wanted.system() || system == wanted.reference())
                && (other.isUtc() || other == TimeBase.UNNAMED);
    }

    private static @Nullable GpsTime firstLapse(OffsetRoute route, FilePeriod span) {
        double length = span.to().secondsSince(span.from());
        int steps = (int) Math.max(1, Math.min(MOST_PROBES, length / 300));
        for (int step = 0; step <= steps; step++) {
            GpsTime time = span.from().plusSeconds(Math.rint(length * step / steps));
            if (route.compared(time).isEmpty()) {
                return time;
            }
        }
        return null;
    }
}
