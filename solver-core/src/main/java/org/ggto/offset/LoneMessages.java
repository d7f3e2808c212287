package org.ggto.offset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ggto.gnss.GpsTime;

/**
 * Finds the damage that a message's check has let through: a value that one message alone carries, while other
 * satellites send another. A satellite repeats what it means to send, right or wrong, so that is never refused here.
 */
final class LoneMessages {
    /** Seconds. An upload moves an offset by a few nanoseconds. */
    private static final double LARGEST_UPLOAD_STEP = 10e-9;

    private LoneMessages() {}

    /** The same offsets, with the damaged ones refused. */
    static List<BroadcastOffset> judge(List<BroadcastOffset> all) {
        List<BroadcastOffset> judged = new ArrayList<>(all.size());
        for (BroadcastOffset offset : all) {
            Transmission sent = offset.transmission();
            boolean raw = sent.form() == Transmission.Form.MESSAGE || sent.form() == Transmission.Form.D1_MESSAGE;
            int against = raw && sent.count() == 1 && offset.wasSent() ? satellitesAgainst(offset, all) : 0;
            judged.add(
                    against < 2
                            ? offset
                            : offset.judged(
                                    OffsetStatus.IMPLAUSIBLE,
                                    "one message alone has it, while " + against
                                            + " satellites send another value, so that message is damaged though it passes its check"));
        }
        return List.copyOf(judged);
    }

    /** How many send another value at that time; none if any message bears it out. */
    private static int satellitesAgainst(BroadcastOffset lone, List<BroadcastOffset> all) {
        GpsTime time = lone.firstSent();
        Set<String> against = new HashSet<>();
        for (BroadcastOffset other : all) {
            if (other.equals(lone)
                    || !other.wasSent()
                    || !other.pair().equals(lone.pair())
                    || other.transmission().provider() != lone.transmission().provider()) {
                continue;
            }
            double gap =
                    Math.abs(other.polynomial().at(time) - lone.polynomial().at(time));
            if (gap < 0x1p-42) {
                return 0;
            }
            // A satellite that is heard once may have an upload of its own, and a log may end as a new one begins.
            boolean upload = lone.usable() && gap < LARGEST_UPLOAD_STEP;
            boolean repeated =
                    other.transmission().count() > 1 && other.message().equals(lone.message());
            if (repeated && (!upload || isDisowned(other, lone))) {
                for (Transmission.Sender sender : other.transmission().senders()) {
                    if (new FilePeriod(sender.first(), sender.last()).distanceTo(time) <= OffsetTrack.CYCLE_SECONDS) {
                        against.add(sender.satellite());
                    }
                }
            }
        }
        return against.size();
    }

    /** Whether the lone message's own satellite sent the other value for the same reference time, or before and after. */
    private static boolean isDisowned(BroadcastOffset other, BroadcastOffset lone) {
        for (Transmission.Sender sender : other.transmission().senders()) {
            if (lone.transmission().satellites().contains(sender.satellite())) {
                return other.polynomial().epoch().compareTo(lone.polynomial().epoch()) == 0
                        || (sender.first().compareTo(lone.firstSent()) < 0
                                && sender.last().compareTo(lone.firstSent()) > 0);
            }
        }
        return false;
    }
}
