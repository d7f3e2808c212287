package org.ggto.input.message;

import java.util.Map;
import java.util.TreeMap;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.offset.FilePeriod;
import org.ggto.offset.MessageCount;
import org.ggto.offset.OffsetCollector;
import org.ggto.offset.TimeBase;
import org.jspecify.annotations.Nullable;

/** Takes the messages of one log, whatever its format: counts them, and hands each to its decoder. */
final class LogDecoder {
    /** A longer silence is a break in the log. */
    private static final double BREAK_SECONDS = 600;

    private static final class Tally {
        private long accepted;
        private long rejected;
    }

    private final String file;
    private final Diagnostics diagnostics;
    private final OffsetCollector collector;
    private final @Nullable EphemerisCollector ephemerides;
    private final GlonassMessages glonass = new GlonassMessages();
    private final Map<String, Tally> tallies = new TreeMap<>();
    private @Nullable FilePeriod stretch;
    private String firstRejection = "";

    LogDecoder(
            String file, Diagnostics diagnostics, OffsetCollector collector, @Nullable EphemerisCollector ephemerides) {
        this.ephemerides = ephemerides;
        this.file = file;
        this.diagnostics = diagnostics;
        this.collector = collector;
    }

    void accept(String title, long count) {
        tally(title).accepted += count;
    }

    void glonassChannel(int slot, int channel) {
        if (ephemerides != null) {
            ephemerides.glonass.channels.put(slot, channel);
        }
    }

    /** Counts a message that failed its check at a place such as "line 7". */
    void reject(MessageKind kind, int prn, String where) {
        reject(kind.title(prn), kind.check, where);
    }

    void reject(String title, String check, String where) {
        String what = title + " at " + where + " fails its " + check + " check";
        if (diagnostics.strict()) {
            throw new InputException(file, what);
        }
        tally(title).rejected++;
        firstRejection = firstRejection.isEmpty() ? what : firstRejection;
    }

    private Tally tally(String title) {
        return tallies.computeIfAbsent(title, unused -> new Tally());
    }

    /** Decodes the data bits of a message that passed its check. */
    void decode(MessageKind kind, int prn, Bits data, GpsTime time, long line) {
        accept(kind.title(prn), 1);
        extendStretch(time);
        if (ephemerides != null) {
            ephemerides.accept(file, kind, prn, data, time);
        }
        Sighting seen = new Sighting(kind, TimeBase.of(kind.system(prn)), prn, time, file, line, collector);
        switch (kind) {
            case INAV -> GalileoMessages.inav(data, seen);
            case FNAV -> GalileoMessages.fnav(data, seen);
            case LNAV -> GpsMessages.lnav(data, seen);
            case CNAV -> GpsMessages.cnav(data, seen);
            case GLONASS -> glonass.string(data, seen);
            case D1 -> BeidouMessages.d1(data, seen);
            case D2 -> {} // Its offsets are those of D1, and are not decoded a second time.
            case BCNAV1 -> BeidouMessages.bcnav1(data, seen);
            case BCNAV2 -> BeidouMessages.bcnav2(data, seen);
            case BCNAV3 -> BeidouMessages.bcnav3(data, seen);
        }
    }

    private void extendStretch(GpsTime time) {
        if (stretch == null || Math.abs(time.secondsSince(stretch.to())) > BREAK_SECONDS) {
            if (stretch != null) {
                collector.cover(stretch);
            }
            stretch = new FilePeriod(time, time);
        } else if (time.compareTo(stretch.to()) > 0) {
            stretch = new FilePeriod(stretch.from(), time);
        }
    }

    void finish() {
        long rejected = 0;
        for (Map.Entry<String, Tally> entry : tallies.entrySet()) {
            Tally tally = entry.getValue();
            collector.count(new MessageCount(file, entry.getKey(), tally.accepted, tally.rejected));
            rejected += tally.rejected;
        }
        if (rejected > 0) {
            diagnostics.warn(file + ": " + firstRejection + "; " + rejected + (rejected == 1 ? " message" : " messages")
                    + " rejected");
        }
        if (stretch != null) {
            collector.cover(stretch);
        } else {
            diagnostics.warn(
                    file + ": holds no dated navigation message that ggto decodes; in a u-blox receiver, turn on"
                            + " the message UBX-RXM-SFRBX, or up to the u-blox 7 UBX-RXM-SFRB");
        }
    }
}
