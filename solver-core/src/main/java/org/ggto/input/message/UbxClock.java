package org.ggto.input.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeUnits;
import org.ggto.input.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * Dates the messages of a UBX log, whose frames carry no time. The receiver's clock serves where it is logged, and
 * otherwise the week and second in the messages themselves. Messages wait until either is known.
 */
final class UbxClock {
    /** After so many messages without a word from the receiver's clock, it is taken to be off. */
    private static final int SILENCE = 200;

    private static final int MOST_WAITING = 5000;

    /** The middle of the third era of LNAV's ten-bit week. */
    private static final int PRESENT_ERA = 2560;

    private record Waiting(MessageKind kind, int prn, Bits data) {}

    private final String file;
    private final Diagnostics diagnostics;
    private final LogDecoder decoder;
    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable GpsTime now;
    private long sinceReceiverTime = SILENCE;
    private long undated;

    /** The messages that state another day than the receiver's clock, less those that state the same. */
    private long votesAgainstReceiver;

    private String disagreement = "";

    UbxClock(String file, Diagnostics diagnostics, LogDecoder decoder) {
        this.file = file;
        this.diagnostics = diagnostics;
        this.decoder = decoder;
    }

    void receiverTime(GpsTime time) {
        now = time;
        sinceReceiverTime = 0;
        release();
    }

    void message(MessageKind kind, int prn, Bits data) {
        GpsTime stated = kind.timeIn(data, now == null ? OptionalInt.empty() : OptionalInt.of(now.week()));
        if (sinceReceiverTime++ >= SILENCE) {
            now = stated == null ? now : stated;
        } else if (stated != null && now != null) {
            compare(now, stated);
        }
        waiting.add(new Waiting(kind, prn, data));
        release();
        if (waiting.size() >= MOST_WAITING) {
            assumeEra();
        }
    }

    void finish() {
        assumeEra();
        if (votesAgainstReceiver > 0) {
            diagnostics.faulty(
                    file,
                    disagreement + ", so the log's times are wrong; record anew after the receiver has had a fix",
                    "");
        }
        if (undated > 0) {
            diagnostics.warn(
                    file + ": " + undated
                            + " messages are left out because nothing in the log dates them; log UBX-NAV-TIMEGPS or UBX-RXM-RAWX beside them");
        }
    }

    /** What the receiver's clock and the satellites say, while most messages state another day than that clock. */
    Optional<String> disagreement() {
        return votesAgainstReceiver > 0 ? Optional.of(disagreement) : Optional.empty();
    }

    private void compare(GpsTime receiver, GpsTime satellite) {
        boolean differs = Math.abs(satellite.secondsSince(receiver)) > TimeUnits.SECONDS_PER_DAY;
        votesAgainstReceiver += differs ? 1 : -1;
        if (differs && disagreement.isEmpty()) {
            disagreement = "the receiver's clock says " + receiver + " where the satellites say " + satellite;
        }
    }

    private void release() {
        if (now != null) {
            for (Waiting message : waiting) {
                decoder.decode(message.kind, message.prn, message.data, now, 0);
            }
            waiting.clear();
        }
    }

    /** The last resort, for a log of LNAV alone. */
    private void assumeEra() {
        List<Waiting> held = List.copyOf(waiting);
        waiting.clear();
        for (int i = 0; i < held.size() && now == null; i++) {
            now = held.get(i).kind.timeIn(held.get(i).data, OptionalInt.of(PRESENT_ERA));
        }
        if (now == null) {
            undated += held.size();
        } else if (!held.isEmpty()) {
            diagnostics.warn(file + ": only LNAV's ten-bit week dates this log; it is taken to be from 2019 to 2038");
            for (Waiting message : held) {
                message(message.kind, message.prn, message.data);
            }
        }
    }
}
