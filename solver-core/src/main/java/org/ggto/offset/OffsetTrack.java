package org.ggto.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.jspecify.annotations.Nullable;

/** The successive offsets of one pair from one provider, and which of them a user would have had at an instant. */
@Internal
public final class OffsetTrack {
    /** Every offset message comes round within a GPS almanac cycle of 12.5 minutes. */
    static final double CYCLE_SECONDS = 900;

    /** For this long after it was last seen, a message is better evidence than a header without a time. */
    private static final double FRESH_SECONDS = 6 * 3600;

    private final boolean empty;
    private final Sightings timed;
    private final Sightings untimed;
    private final AirTimes airTimes;
    private final Withdrawals withdrawals;
    private final List<SatelliteVote> votes = new ArrayList<>();

    public OffsetTrack(List<BroadcastOffset> offsets) {
        TreeMap<GpsTime, List<BroadcastOffset>> byTime = new TreeMap<>();
        for (BroadcastOffset offset : offsets) {
            OffsetCollector.group(byTime, offset.firstSent()).add(offset);
        }
        List<BroadcastOffset> withTime = new ArrayList<>();
        List<BroadcastOffset> withoutTime = new ArrayList<>();
        Map<String, List<BroadcastOffset>> byMessage = new TreeMap<>();
        for (List<BroadcastOffset> together : byTime.values()) {
            for (BroadcastOffset offset : together) {
                Transmission sent = offset.transmission();
                if (offset.wasSent() && sent.timed()) {
                    OffsetCollector.group(byMessage, sent.message()).add(offset);
                }
                if (offset.usable() && !sent.timed()) {
                    withoutTime.add(offset);
                } else if (offset.wasSent() && sent.timed() && !isLeftover(offset, withTime)) {
                    withTime.add(offset);
                }
            }
        }
        airTimes = new AirTimes(offsets);
        withdrawals = new Withdrawals(offsets, airTimes);
        timed = new Sightings(withTime, airTimes);
        untimed = new Sightings(withoutTime, airTimes);
        empty = offsets.stream().noneMatch(BroadcastOffset::wasSent);
        for (Map.Entry<String, List<BroadcastOffset>> kind : byMessage.entrySet()) {
            if (kind.getValue().size() > 1) {
                votes.add(new SatelliteVote(kind.getKey(), kind.getValue()));
            }
        }
    }

    /** A log that starts during an upload may hear the new value first, and the old from a satellite that lags. */
    private static boolean isLeftover(BroadcastOffset offset, List<BroadcastOffset> earlier) {
        for (int i = earlier.size() - 1; i >= 0; i--) {
            BroadcastOffset other = earlier.get(i);
            if (!offset.isHeardWith(other)) {
                return false;
            }
            if (other.polynomial().epoch().compareTo(offset.polynomial().epoch()) > 0
                    && offset.lastSent().secondsSince(other.lastSent()) <= CYCLE_SECONDS) {
                return true;
            }
        }
        return false;
    }

    /** Whether no value was ever sent. */
    public boolean isEmpty() {
        return empty;
    }

    /** Whether only a minority of the satellites ever sent a value, which is then no upload and no jump. */
    public boolean isOutvoted(BroadcastOffset offset) {
        for (SatelliteVote vote : votes) {
            if (vote.isOutvoted(offset)) {
                return true;
            }
        }
        return false;
    }

    List<SatelliteDisagreement> disagreements() {
        List<SatelliteDisagreement> all = new ArrayList<>();
        for (SatelliteVote vote : votes) {
            all.addAll(vote.disagreements);
        }
        return all;
    }

    /** The offset that was on the air, faulty or not; null if none was, or if the files do not tell. */
    public @Nullable BroadcastOffset onAir(GpsTime time) {
        BroadcastOffset message = timed.at(time.nanoseconds());
        if (message != null && airTimes.of(message).contains(time)) {
            BroadcastOffset majority = majority(message, time);
            if (!withdrawals.end(majority, time)) {
                return majority;
            }
        }
        BroadcastOffset header = airTimes.headerAt(time);
        return header == null || withdrawals.end(header, time) ? null : header;
    }

    /** The offset on the air, or else the nearest sound one that is valid then, or null. */
    public @Nullable BroadcastOffset at(GpsTime time) {
        BroadcastOffset onAir = onAir(time);
        if (onAir != null || withdrawals.standAt(time)) {
            return onAir;
        }
        BroadcastOffset nearest = timed.at(time.nanoseconds());
        BroadcastOffset message = nearest == null ? null : majority(nearest, time);
        BroadcastOffset header = untimed.ofFileAt(time.nanoseconds());
        BroadcastOffset chosen = message == null || !message.usable() ? header : message;
        if (message != null
                && header != null
                && staleness(header, time, 0, 0) < staleness(message, time, CYCLE_SECONDS, FRESH_SECONDS)) {
            chosen = header;
        }
        return chosen == null || withdrawals.end(chosen, time) ? null : chosen;
    }

    /** Whether the provider is known to have had no value on the air. */
    boolean isWithdrawn(GpsTime time) {
        return withdrawals.standAt(time) && onAir(time) == null;
    }

    /** Every instant at which what was on the air may have changed. */
    List<GpsTime> changes() {
        return Stream.of(
                        airTimes.all().stream(),
                        withdrawals.periods().stream(),
                        Arrays.stream(timed.offsets).map(each -> new FilePeriod(each.firstSent(), each.lastSent())),
                        disagreements().stream().map(each -> new FilePeriod(each.from(), each.to())))
                .flatMap(periods -> periods)
                .flatMap(period -> Stream.of(period.from(), period.to()))
                .toList();
    }

    /** Where satellites disagree, what most of them send. */
    private BroadcastOffset majority(BroadcastOffset message, GpsTime time) {
        for (int i = 0; i < votes.size(); i++) {
            if (votes.get(i).message.equals(message.message())) {
                return votes.get(i).majorityFor(message, time.nanoseconds());
            }
        }
        return message;
    }

    private static double staleness(BroadcastOffset offset, GpsTime time, double graceBefore, double graceAfter) {
        return Math.max(
                0,
                Math.max(
                        offset.firstSent().secondsSince(time) - graceBefore,
                        time.secondsSince(offset.lastSent()) - graceAfter));
    }

    /** Offsets in order of first sighting, laid out for a search that allocates nothing. */
    private static final class Sightings {
        private static final long CYCLE_NANOS = (long) (CYCLE_SECONDS * 1e9);

        private final BroadcastOffset[] offsets;
        private final long[] firsts;
        private final long[] validFrom;
        private final long[] validUntil;

        /** The latest end of validity among the offsets up to each index, which bounds the search backwards. */
        private final long[] horizon;

        Sightings(List<BroadcastOffset> sorted, AirTimes airTimes) {
            offsets = sorted.toArray(new BroadcastOffset[0]);
            firsts = new long[offsets.length];
            validFrom = new long[offsets.length];
            validUntil = new long[offsets.length];
            horizon = new long[offsets.length];
            for (int i = 0; i < offsets.length; i++) {
                FilePeriod valid = airTimes.of(offsets[i]);
                if (offsets[i].usable()) {
                    valid = valid.spanning(new FilePeriod(offsets[i].validFrom(), offsets[i].validUntil()));
                }
                firsts[i] = offsets[i].firstSent().nanoseconds();
                validFrom[i] = valid.from().nanoseconds();
                validUntil[i] = valid.to().nanoseconds();
                horizon[i] = i == 0 ? validUntil[i] : Math.max(horizon[i - 1], validUntil[i]);
            }
        }

        /** Files overlap by keeping old ephemerides, so of the headers that span an instant the first to end wins. */
        @Nullable
        BroadcastOffset ofFileAt(long time) {
            BroadcastOffset best = null;
            for (int i = AirTimes.countUpTo(firsts, time) - 1; i >= 0 && horizon[i] >= time; i--) {
                GpsTime end = offsets[i].lastSent();
                if (isValid(i, time)
                        && time < end.nanoseconds()
                        && (best == null || end.compareTo(best.lastSent()) < 0)) {
                    best = offsets[i];
                }
            }
            return best != null ? best : at(time);
        }

        /** The newest one still on the air, else the newest one sent, else the next one to come. */
        @Nullable
        BroadcastOffset at(long time) {
            int started = AirTimes.countUpTo(firsts, time);
            BroadcastOffset newest = null;
            for (int i = started - 1; i >= 0 && horizon[i] >= time; i--) {
                if (!isValid(i, time)) {
                    continue;
                }
                long silence = time - offsets[i].lastSent().nanoseconds();
                if (silence <= (newest == null ? CYCLE_NANOS : 0)) {
                    return offsets[i];
                }
                newest = newest == null ? offsets[i] : newest;
            }
            if (started < offsets.length && isValid(started, time)) {
                boolean imminent = offsets[started].firstSent().nanoseconds() - time <= CYCLE_NANOS;
                if (newest == null || (imminent && followsBreakInLog(newest, time))) {
                    return offsets[started];
                }
            }
            return newest;
        }

        /** A log that resumes soon knows better than one that ended hours ago. An STO record has no known end. */
        private static boolean followsBreakInLog(BroadcastOffset earlier, long time) {
            return !earlier.transmission().form().isRecord()
                    && time - earlier.lastSent().nanoseconds() > FRESH_SECONDS * 1e9;
        }

        private boolean isValid(int index, long time) {
            return validFrom[index] <= time && time <= validUntil[index];
        }
    }
}
