package org.ggto.live.stream;

import java.util.ArrayList;
import java.util.List;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.NoFix;
import org.ggto.input.Message;
import org.ggto.input.Setting;

/** Counts what a stream has brought, and from that tells what is missing. */
public final class StreamTally {
    static final String EPHEMERIS_REMEDY = "turn on UBX-RXM-SFRBX, or name a navigation file of that day";

    /** What has to come, in this order, for an epoch to get its row. */
    enum Stage {
        NOTHING,
        BYTES,
        FRAME,
        RAWX,
        EPOCH
    }

    long damaged;
    long repeated;
    long gaps;
    private long epochs;
    private long fixes;
    private long withoutEphemerides;

    /** Since the last row, or the last look. */
    private Stage reached = Stage.NOTHING;

    private Stage furthest = Stage.NOTHING;

    public long epochs() {
        return epochs;
    }

    public long fixes() {
        return fixes;
    }

    /** Notes that bytes have been read, whatever they are. */
    public void bytesCame() {
        reach(Stage.BYTES);
    }

    /** What has been lacking since the last row, or since the last call. */
    public Message awaited() {
        Message lacking = lacking(reached);
        reached = Stage.NOTHING;
        return Message.of("waiting for ", lacking);
    }

    /** Why a stream that has ended gave no fix at all. */
    public Message whyNoFix() {
        if (epochs == 0) {
            return Message.of("ended while waiting for ", lacking(furthest));
        }
        return Message.of(
                "none of its ",
                epochs,
                " epochs has a fix",
                2 * withoutEphemerides > epochs
                        ? ", for lack of ephemerides. They take a minute to come; " + EPHEMERIS_REMEDY
                        : "; the column status says why");
    }

    void reach(Stage stage) {
        reached = stage.compareTo(reached) > 0 ? stage : reached;
        furthest = stage.compareTo(furthest) > 0 ? stage : furthest;
    }

    void count(EpochResult result) {
        reached = Stage.NOTHING;
        epochs++;
        fixes += result instanceof Fix ? 1 : 0;
        withoutEphemerides += result instanceof NoFix failed && failed.reason() == NoFix.Reason.NO_EPHEMERIS ? 1 : 0;
    }

    List<String> losses() {
        List<String> losses = new ArrayList<>();
        if (damaged > 0) {
            losses.add("stretches left out because they are damaged: " + damaged);
        }
        if (repeated > 0) {
            losses.add("epochs left out because they repeat the one before: " + repeated);
        }
        if (gaps > 0) {
            losses.add("gaps between epochs: " + gaps);
        }
        return losses;
    }

    private static Message lacking(Stage reached) {
        return switch (reached) {
            case NOTHING -> Message.of("data");
            case BYTES ->
                Message.of("UBX frames among the bytes that come; turn on the receiver's UBX output, and set a serial"
                        + " port to raw mode and to the receiver's speed");
            case FRAME -> Message.of("measurements; turn on the message UBX-RXM-RAWX");
            case RAWX ->
                Message.of(
                        "the receiver to track a satellite and learn the GPS week; check its antenna and its view of the sky");
            case EPOCH -> Message.of("an epoch between ", Setting.FROM, " and ", Setting.TO);
        };
    }
}
