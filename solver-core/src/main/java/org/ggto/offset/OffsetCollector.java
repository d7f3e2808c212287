package org.ggto.offset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/** Gathers sightings of offsets from any reader: checks them, gives them one sign, and keeps each value once. */
@Internal
public final class OffsetCollector {
    /** Equal values, printed with more or fewer digits, have equal keys. */
    private final Map<String, BroadcastOffset> distinct = new HashMap<>();

    private final List<MessageCount> counts = new ArrayList<>();
    private final List<FilePeriod> periods = new ArrayList<>();

    /** Takes an offset in the sign of its message. */
    public void add(BroadcastOffset seen) {
        TimePair pair = seen.pair();
        boolean fromGps =
                pair.system() == TimeBase.GPS && !pair.reference().isUtc() && pair.reference() != TimeBase.UNNAMED;
        keep(Plausibility.judge(
                fromGps
                        ? new BroadcastOffset(
                                pair.reversed(),
                                seen.polynomial().negated(),
                                seen.transmission(),
                                seen.status(),
                                seen.remark())
                        : seen));
    }

    public void count(MessageCount count) {
        counts.add(count);
    }

    public void cover(FilePeriod period) {
        periods.add(period);
    }

    /** How many distinct values there are. */
    public int size() {
        return distinct.size();
    }

    /** Drops what was last seen before an instant, for a stream that has no end. */
    public void forgetBefore(GpsTime time) {
        distinct.values().removeIf(offset -> offset.lastSent().compareTo(time) < 0);
        periods.removeIf(period -> period.to().compareTo(time) < 0);
    }

    void addAll(BroadcastOffsets part) {
        for (BroadcastOffset offset : part.all()) {
            keep(offset);
        }
        counts.addAll(part.messageCounts());
        periods.addAll(part.periods());
    }

    public BroadcastOffsets build() {
        Map<String, BroadcastOffset> ordered = new TreeMap<>();
        for (Map.Entry<String, BroadcastOffset> entry : distinct.entrySet()) {
            BroadcastOffset offset = entry.getValue();
            // Adding 2^62 gives every time the same number of digits.
            long time = offset.firstSent().nanoseconds() / 2 + (1L << 62);
            ordered.put(series(offset) + time + entry.getKey(), offset);
        }
        return new BroadcastOffsets(
                LoneMessages.judge(List.copyOf(ordered.values())), List.copyOf(counts), FilePeriod.union(periods));
    }

    private void keep(BroadcastOffset offset) {
        String key = key(offset);
        BroadcastOffset known = distinct.get(key);
        if (known == null) {
            distinct.put(key, offset);
            return;
        }
        Transmission both = known.transmission().and(offset.transmission());
        BroadcastOffset first = both.place().equals(known.transmission().place()) ? known : offset;
        distinct.put(key, new BroadcastOffset(first.pair(), first.polynomial(), both, first.status(), first.remark()));
    }

    /** Sorts offsets between systems before those to UTC. */
    private static String series(BroadcastOffset offset) {
        TimePair pair = offset.pair();
        return (pair.reference().isUtc() ? "u" : "s")
                + (char) ('a' + pair.system().ordinal())
                + (char) ('a' + pair.reference().ordinal())
                + (char) ('a' + offset.transmission().provider().ordinal());
    }

    private static String key(BroadcastOffset offset) {
        OffsetPolynomial polynomial = offset.polynomial();
        Transmission sent = offset.transmission();
        long a0 = Math.round(polynomial.a0() * 0x1p42);
        long a1 = Math.round(polynomial.a1() * 0x1p58);
        long a2 = Math.round(polynomial.a2() * 0x1p72);
        long epoch = polynomial.epoch().nanoseconds();
        return series(offset)
                + List.of(sent.message(), sent.timed(), sent.computation(), offset.status(), epoch, a0, a1, a2);
    }

    /** The list under a key, made if need be. A lambda for each caller would cost a cold start more than its work. */
    static <K, V> List<V> group(Map<K, List<V>> groups, K key) {
        groups.putIfAbsent(key, new ArrayList<>());
        return Objects.requireNonNull(groups.get(key));
    }
}
