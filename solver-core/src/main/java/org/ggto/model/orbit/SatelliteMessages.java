package org.ggto.model.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One satellite's ephemerides, in a succession for each kind of message. */
final class SatelliteMessages {
    /** Group delays change by a fraction of a nanosecond in weeks, so they outlast the orbit that they came with. */
    private static final long DELAY_LIFE = 2 * 86_400 * Ephemeris.SECOND;

    /** The C/A code's delay never lapses within a recording, whose offsets would step there. */
    private static final long FOR_EVER = Long.MAX_VALUE / 4;

    /** In the order of {@link NavigationMessage}. */
    private final Succession[] successions;

    /** In rising order, the instants at which an ephemeris, or the delays that it holds, start or cease to serve. */
    private final long[] changes;

    SatelliteMessages(List<Ephemeris> ephemerides) {
        Map<NavigationMessage, List<Ephemeris>> byMessage = new EnumMap<>(NavigationMessage.class);
        for (Ephemeris ephemeris : ephemerides) {
            List<Ephemeris> group = byMessage.get(ephemeris.message);
            if (group == null) {
                group = new ArrayList<>();
                byMessage.put(ephemeris.message, group);
            }
            group.add(ephemeris);
        }
        successions = new Succession[byMessage.size()];
        int count = 0;
        for (List<Ephemeris> group : byMessage.values()) {
            successions[count++] = new Succession(group);
        }
        changes = new long[5 * ephemerides.size()];
        int next = 0;
        for (Ephemeris ephemeris : ephemerides) {
            changes[next++] = ephemeris.epoch - DELAY_LIFE;
            changes[next++] = ephemeris.validFrom;
            changes[next++] = ephemeris.takeover;
            changes[next++] = ephemeris.validTo + 1;
            changes[next++] = ephemeris.epoch + DELAY_LIFE + 1;
        }
        Arrays.sort(changes);
    }

    /** The first change after the instant; {@link Long#MAX_VALUE} if there is none. */
    long nextChange(long time) {
        int found = Arrays.binarySearch(changes, time + 1);
        int place = found < 0 ? -found - 1 : found;
        return place < changes.length ? changes[place] : Long.MAX_VALUE;
    }

    void addAllTo(List<Ephemeris> all) {
        for (Succession succession : successions) {
            all.addAll(succession.all());
        }
    }

    boolean covers(long from, long to) {
        for (Succession succession : successions) {
            if (succession.covers(from, to)) {
                return true;
            }
        }
        return false;
    }

    /** The ephemeris of this message that serves the instant. */
    @Nullable
    Ephemeris at(NavigationMessage message, long time) {
        for (Succession succession : successions) {
            if (succession.message == message) {
                return succession.at(time);
            }
        }
        return null;
    }

    /** The ephemeris of the first message that has one for the instant. */
    @Nullable
    Ephemeris anyAt(long time) {
        for (Succession succession : successions) {
            Ephemeris found = succession.at(time);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A term from the ephemeris in use, or else from the nearest record of another message; NaN if none has it. */
    double delay(DelayTerm term, Ephemeris used, long time) {
        double delay = used.delay(term);
        for (int i = 0; i < successions.length && Double.isNaN(delay); i++) {
            if (successions[i].message.placeOf(term) >= 0) {
                delay = successions[i].nearestDelay(term, time, term == DelayTerm.ISC_L1CA ? FOR_EVER : DELAY_LIFE);
            }
        }
        return delay;
    }
}
