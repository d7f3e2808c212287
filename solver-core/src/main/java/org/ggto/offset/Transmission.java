package org.ggto.offset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * Who sent an offset, how and when.
 *
 * @param provider the system whose satellites sent it
 * @param message the kind of message or record
 * @param satellites the RINEX names of the senders, as far as they are known
 * @param first when it was first seen
 * @param last when it was last seen
 * @param timed false where the file gives no transmission time, and the span of its ephemerides stands in
 * @param computation where a GLONASS value was worked out
 * @param count how many messages or records held it
 * @param place the file, and line if any, where it was first seen
 * @param form how it was written down; not promised
 * @param senders when each of the satellites was heard to send it; not promised
 * @param file the time for which its files would show a newer value; not promised
 */
public record Transmission(
        TimeBase provider,
        String message,
        List<String> satellites,
        GpsTime first,
        GpsTime last,
        boolean timed,
        Computation computation,
        long count,
        String place,
        @Internal Form form,
        @Internal List<Sender> senders,
        @Internal FilePeriod file) {
    /** GLONASS's flag P. */
    public enum Computation {
        /** Not GLONASS, or a file without the flag. */
        UNSTATED,
        /** Relayed from the control segment. */
        RELAYED,
        /** Computed by the satellite. */
        ON_BOARD
    }

    /** The kinds of message and record whose values are treated differently. */
    @Internal
    public enum Form {
        /** A line of a RINEX header. */
        HEADER,
        /** A RINEX 4 record, which is written once, when its value is new. */
        RECORD,
        /** Such a record of BeiDou's D1 or D2 message. */
        D1_RECORD,
        /** A raw message, which is heard again as long as its value is sent. */
        MESSAGE,
        /** BeiDou's raw D1 message. */
        D1_MESSAGE;

        boolean isRecord() {
            return this == RECORD || this == D1_RECORD;
        }

        /** D1's polynomials count from the start of the week, with coarse slopes. */
        boolean isBeidouD1() {
            return this == D1_RECORD || this == D1_MESSAGE;
        }
    }

    /** One satellite, by its RINEX name, with its first and last sighting. */
    @Internal
    public record Sender(String satellite, GpsTime first, GpsTime last) {}

    /** Copies the lists. */
    @Internal
    public Transmission {
        satellites = List.copyOf(satellites);
        senders = List.copyOf(senders);
    }

    /** One sighting of a value, from a satellite if one is named. */
    @Internal
    public static Transmission once(
            TimeBase provider,
            String message,
            Form form,
            Optional<String> satellite,
            FilePeriod sent,
            boolean timed,
            Computation computation,
            String place) {
        List<String> names = satellite.isPresent() ? List.of(satellite.get()) : List.of();
        List<Sender> senders =
                satellite.isPresent() ? List.of(new Sender(satellite.get(), sent.from(), sent.to())) : List.of();
        return new Transmission(
                provider, message, names, sent.from(), sent.to(), timed, computation, 1, place, form, senders, sent);
    }

    /** The same sighting, in a file that covers this period. */
    Transmission in(FilePeriod period) {
        return new Transmission(
                provider, message, satellites, first, last, timed, computation, count, place, form, senders, period);
    }

    /** Both sets of sightings of one value. */
    Transmission and(Transmission other) {
        Map<String, Sender> both = new TreeMap<>();
        for (List<Sender> part : List.of(senders, other.senders)) {
            for (Sender sender : part) {
                Sender known = both.getOrDefault(sender.satellite, sender);
                both.put(
                        sender.satellite,
                        new Sender(
                                sender.satellite,
                                FilePeriod.earlier(known.first, sender.first),
                                FilePeriod.later(known.last, sender.last)));
            }
        }
        int order = first.compareTo(other.first);
        Transmission earlier = order < 0 || (order == 0 && place.compareTo(other.place) <= 0) ? this : other;
        return new Transmission(
                provider,
                message,
                List.copyOf(both.keySet()),
                earlier.first,
                FilePeriod.later(last, other.last),
                timed,
                computation,
                count + other.count,
                earlier.place,
                form,
                List.copyOf(both.values()),
                file.spanning(other.file));
    }
}
