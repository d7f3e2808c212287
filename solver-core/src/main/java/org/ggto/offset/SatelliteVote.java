package org.ggto.offset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ggto.gnss.GpsTime;

/** Finds where satellites sent different values of one offset in one kind of message, and what most of them sent. */
final class SatelliteVote {
    /** Sightings this close count as simultaneous: a receiver does not decode all satellites in the same frame. */
    private static final long SIMULTANEOUS_NANOS = 60_000_000_000L;

    /** One satellite's sending of one value, from its first sighting to its last. */
    private record Ballot(String satellite, BroadcastOffset value, long first, long last) {
        long distanceTo(long time) {
            return Math.max(0, Math.max(first - time, time - last));
        }
    }

    final String message;
    final List<SatelliteDisagreement> disagreements = new ArrayList<>();
    private final Set<BroadcastOffset> outvoted = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The values were sent, have transmission times, and are in order of first sighting. */
    SatelliteVote(String message, List<BroadcastOffset> values) {
        this.message = message;
        TreeMap<Long, List<Ballot>> openings = new TreeMap<>();
        for (BroadcastOffset value : values) {
            for (Transmission.Sender sender : value.transmission().senders()) {
                Ballot ballot = new Ballot(
                        sender.satellite(),
                        value,
                        sender.first().nanoseconds(),
                        sender.last().nanoseconds());
                OffsetCollector.group(openings, ballot.first - SIMULTANEOUS_NANOS)
                        .add(ballot);
                OffsetCollector.group(openings, ballot.first);
                OffsetCollector.group(openings, ballot.last + 1);
                OffsetCollector.group(openings, ballot.last + SIMULTANEOUS_NANOS);
            }
        }
        Set<BroadcastOffset> winners = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Ballot> open = new ArrayList<>();
        for (Map.Entry<Long, List<Ballot>> moment : openings.entrySet()) {
            long time = moment.getKey();
            for (int at = open.size() - 1; at >= 0; at--) {
                if (time >= open.get(at).last + SIMULTANEOUS_NANOS) {
                    open.remove(at);
                }
            }
            open.addAll(moment.getValue());
            Long next = openings.higherKey(time);
            if (next != null && !open.isEmpty()) {
                count(onePerSatellite(open, time), new GpsTime(time), new GpsTime(next), winners);
            }
        }
        outvoted.removeAll(winners);
    }

    /** What each satellite was sending: the nearest of its values, and of those that span the time the newest. */
    private static Collection<Ballot> onePerSatellite(List<Ballot> open, long time) {
        Map<String, Ballot> cast = new TreeMap<>();
        for (Ballot ballot : open) {
            Ballot other = cast.get(ballot.satellite);
            if (other == null
                    || (ballot.first <= time
                            && (other.last < time || ballot.distanceTo(time) <= other.distanceTo(time)))) {
                cast.put(ballot.satellite, ballot);
            }
        }
        return cast.values();
    }

    private void count(Collection<Ballot> cast, GpsTime from, GpsTime to, Set<BroadcastOffset> winners) {
        BroadcastOffset majority = cast.iterator().next().value;
        int most = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Ballot ballot : cast) {
            int votes = 0;
            for (Ballot other : cast) {
                votes += other.value.polynomial().agreesWith(ballot.value.polynomial()) ? 1 : 0;
            }
            if (votes > most || (votes == most && isNewer(ballot.value, majority, from))) {
                most = votes;
                majority = ballot.value;
            }
            least = Math.min(least, ballot.value.polynomial().at(from));
            greatest = Math.max(greatest, ballot.value.polynomial().at(from));
        }
        Set<String> agreeing = new TreeSet<>();
        Set<String> dissenting = new TreeSet<>();
        boolean heard = false;
        boolean handover = true;
        for (Ballot ballot : cast) {
            boolean agrees = ballot.value.polynomial().agreesWith(majority.polynomial());
            (agrees ? agreeing : dissenting).add(ballot.satellite);
            GpsTime epoch = ballot.value.polynomial().epoch();
            handover &= agrees || epoch.compareTo(majority.polynomial().epoch()) != 0;

            // A vote counts only while its value is being heard. Otherwise a log's first satellite would win unopposed.
            if (ballot.distanceTo(from.nanoseconds()) == 0) {
                heard = true;
                (agrees ? winners : outvoted).add(ballot.value);
            }
        }
        if (!dissenting.isEmpty()) {
            List<String> many = List.copyOf(agreeing);
            List<String> rest = List.copyOf(dissenting);
            note(new SatelliteDisagreement(majority, from, to, many, rest, greatest - least, handover), heard);
        }
    }

    /** By reference time, then by first sighting; but a value that has not been sent yet cannot break a tie. */
    private static boolean isNewer(BroadcastOffset value, BroadcastOffset other, GpsTime now) {
        boolean sent = value.firstSent().compareTo(now) <= 0;
        if (sent != (other.firstSent().compareTo(now) <= 0)) {
            return sent;
        }
        int order = value.polynomial().epoch().compareTo(other.polynomial().epoch());
        return order > 0 || (order == 0 && value.firstSent().compareTo(other.firstSent()) > 0);
    }

    /** Extends the last stretch if it is the same but for its time, or if nothing was heard to end it. */
    private void note(SatelliteDisagreement next, boolean heard) {
        int end = disagreements.size() - 1;
        SatelliteDisagreement last = end < 0 ? next : disagreements.get(end);
        boolean adjoins = end >= 0 && last.to().compareTo(next.from()) == 0;
        if (adjoins
                && last.majority().polynomial().agreesWith(next.majority().polynomial())
                && last.agreeing().equals(next.agreeing())
                && last.dissenting().equals(next.dissenting())) {
            disagreements.set(
                    end,
                    new SatelliteDisagreement(
                            last.majority(),
                            last.from(),
                            next.to(),
                            last.agreeing(),
                            last.dissenting(),
                            last.spread(),
                            last.handover()));
        } else if (heard) {
            disagreements.add(next);
        }
    }

    /** Whether most satellites sent another value whenever this one was heard. */
    boolean isOutvoted(BroadcastOffset value) {
        return outvoted.contains(value);
    }

    /**
     * What most satellites sent in place of a value. Before the value's first sighting and after its last, the vote at
     * that sighting holds. Allocates nothing.
     */
    BroadcastOffset majorityFor(BroadcastOffset value, long time) {
        long moment = Math.max(
                value.firstSent().nanoseconds(), Math.min(time, value.lastSent().nanoseconds()));
        int low = 0;
        int high = disagreements.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (disagreements.get(middle).to().nanoseconds() <= moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        boolean disputed =
                low < disagreements.size() && disagreements.get(low).from().nanoseconds() <= moment;
        return disputed ? disagreements.get(low).majority() : value;
    }
}
