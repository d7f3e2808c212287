package org.ggto.offset;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.Collections;
import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * One distinct offset as it was broadcast, usable or not.
 *
 * @param pair the two time scales; GPS time, if it is one of two systems, is the reference
 * @param polynomial the pair's system minus its reference
 * @param transmission who sent it, how and when
 * @param status whether it may be used
 * @param remark why it is refused, or what is odd about it; empty if nothing is
 */
public record BroadcastOffset(
        TimePair pair, OffsetPolynomial polynomial, Transmission transmission, OffsetStatus status, String remark) {

    @Internal
    public BroadcastOffset {}

    /** The kind of message or record that held it. */
    public String message() {
        return transmission.message();
    }

    /** When it was first seen. */
    public GpsTime firstSent() {
        return transmission.first();
    }

    /** When it was last seen. */
    public GpsTime lastSent() {
        return transmission.last();
    }

    /** Whether it may be used within its validity. */
    public boolean usable() {
        return status == OffsetStatus.USABLE;
    }

    /** Whether it went on the air as a value, be it a faulty one. */
    @Internal
    public boolean wasSent() {
        return usable() || status == OffsetStatus.FAULTY;
    }

    /** When it went on the air: its first sighting, or for a header's value what its provider's habit implies. */
    @Internal
    public GpsTime uploaded() {
        return transmission.timed() ? firstSent() : aired().from();
    }

    /** When it was on the air unless another replaced it, as far as its own files and its provider's habit tell. */
    @Internal
    public FilePeriod aired() {
        Optional<FilePeriod> habit = wasSent() && transmission.file().distanceTo(polynomial.epoch()) <= reachSeconds()
                ? UploadHabits.of(pair, transmission.provider(), polynomial.epoch())
                : Optional.empty();
        if (!transmission.timed()) {
            return habit.orElse(transmission.file());
        }
        GpsTime until = FilePeriod.later(
                lastSent().plusSeconds(OffsetTrack.CYCLE_SECONDS),
                FilePeriod.earlier(transmission.file().to(), lastSent().plusSeconds(holdSeconds())));
        // A log may first hear a value a whole message cycle after it went on the air. A record gives the true time.
        return new FilePeriod(
                firstSent().plusSeconds(transmission.form().isRecord() ? 0 : -OffsetTrack.CYCLE_SECONDS),
                habit.isPresent() && transmission.provider() == TimeBase.GALILEO
                        ? FilePeriod.later(until, habit.get().to())
                        : until);
    }

    /** The start of its validity. This precedes its first sighting, since a file may have missed earlier ones. */
    public GpsTime validFrom() {
        return FilePeriod.later(
                firstSent().plusSeconds(-holdSeconds()), polynomial.epoch().plusSeconds(-reachSeconds()));
    }

    /** The end of its validity, unless a newer value replaces it. */
    public GpsTime validUntil() {
        return FilePeriod.earlier(
                lastSent().plusSeconds(holdSeconds()), polynomial.epoch().plusSeconds(reachSeconds()));
    }

    /** BeiDou fits its offsets anew each hour, with slopes that would be tens of nanoseconds off in a day. */
    int holdSeconds() {
        boolean hourly =
                transmission.provider() == TimeBase.BEIDOU && !pair.reference().isUtc();
        return hourly ? UploadHabits.BEIDOU_LIFE_SECONDS : SECONDS_PER_DAY;
    }

    /** How far from its epoch a polynomial is trusted. GPS refers UTC to 3 days ahead, and D1 to the week's start. */
    int reachSeconds() {
        return pair.reference().isUtc() || transmission.form().isBeidouD1() ? 7 * SECONDS_PER_DAY : 4 * SECONDS_PER_DAY;
    }

    /**
     * Whether this value was sent beside an earlier one, and did not replace it: the earlier one was still sent, and
     * either both were first seen in the same round of messages, or no satellite went from that one to this.
     */
    @Internal
    public boolean isHeardWith(BroadcastOffset earlier) {
        boolean apart = transmission.timed()
                && !transmission.satellites().isEmpty()
                && !earlier.transmission.satellites().isEmpty()
                && Collections.disjoint(transmission.satellites(), earlier.transmission.satellites())
                && polynomial.epoch().compareTo(earlier.polynomial.epoch()) == 0;
        return earlier.lastSent().compareTo(firstSent()) >= 0
                && (apart || firstSent().secondsSince(earlier.firstSent()) <= OffsetTrack.CYCLE_SECONDS);
    }

    BroadcastOffset judged(OffsetStatus verdict, String reason) {
        return new BroadcastOffset(pair, polynomial, transmission, verdict, reason);
    }

    /** One sentence on what is wrong or odd, for a warning. */
    String warning() {
        String verdict = switch (status) {
            case USABLE -> "is used, but ";
            case FAULTY -> OffsetWarnings.OF_FAULT;
            default -> "is refused as " + status.words() + ": ";
        };
        return transmission.place() + ": " + pair + " (" + message() + ") " + verdict + remark;
    }
}
