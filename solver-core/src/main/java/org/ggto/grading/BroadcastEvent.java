package org.ggto.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.offset.AirLog;
import org.ggto.offset.AirSpell;
import org.ggto.offset.TimePair;

/**
 * A stretch of time in which a broadcast offset failed its users. Seconds.
 *
 * @param seenToEnd false if the files or the witnesses end before it does
 * @param broadcast the mean value on the air, unless it was withdrawn
 * @param error the mean of broadcast minus true, if an absolute level covers the event
 * @param peak the largest hourly error, likewise
 */
@Internal
public record BroadcastEvent(
        TimePair pair,
        String source,
        Kind kind,
        GpsTime from,
        GpsTime to,
        boolean seenToEnd,
        OptionalDouble broadcast,
        Optional<Uncertain> error,
        OptionalDouble peak) {
    /** The gravest comes first. */
    public enum Kind {
        /** A grossly wrong value was on the air, which takes no witness to see. */
        FAULTY,
        /** The provider said that it had no value. */
        WITHDRAWN,
        /** The hourly error was beyond the limit. */
        BEYOND_LIMIT
    }

    /** The events that one source's log shows by itself, in time order. */
    public static List<BroadcastEvent> in(AirLog log) {
        List<BroadcastEvent> events = new ArrayList<>();
        List<AirSpell> spells = log.spells();
        for (int i = 0; i < spells.size(); i++) {
            AirSpell spell = spells.get(i);
            boolean faulty = spell.kind() == AirSpell.Kind.FAULTY;
            if (faulty || spell.kind() == AirSpell.Kind.WITHDRAWN) {
                events.add(new BroadcastEvent(
                        spell.pair(),
                        spell.source(),
                        faulty ? Kind.FAULTY : Kind.WITHDRAWN,
                        spell.from(),
                        spell.to(),
                        i + 1 < spells.size()
                                && spells.get(i + 1).start() == spell.end()
                                && spells.get(i + 1).kind() != AirSpell.Kind.UNCOVERED,
                        faulty ? OptionalDouble.of(spell.mean()) : OptionalDouble.empty(),
                        Optional.empty(),
                        OptionalDouble.empty()));
            }
        }
        return events;
    }

    /** Those of them in which a grossly wrong value was on the air. */
    public static List<BroadcastEvent> faultsIn(AirLog log) {
        return in(log).stream().filter(event -> event.kind == Kind.FAULTY).toList();
    }

    BroadcastEvent measured(Uncertain mean, OptionalDouble largest) {
        return new BroadcastEvent(pair, source, kind, from, to, seenToEnd, broadcast, Optional.of(mean), largest);
    }
}
