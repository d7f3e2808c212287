package org.ggto.input.message;

import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeUnits;
import org.ggto.input.Diagnostics;
import org.ggto.input.ubx.UbxFrames;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetCollector;

/** Decodes the navigation messages of a u-blox stream as they come, and keeps only what later ones need. */
public final class StreamedMessages {
    /** Seconds after which a listener is told again which values are still on the air. */
    private static final double REFRESH = 60;

    /** Seconds after which a value that is no longer heard is forgotten: its satellites have set, or replaced it. */
    private static final double MEMORY = 6 * TimeUnits.SECONDS_PER_HOUR;

    /** Hears of what is new. */
    public interface Listener {
        void ephemeris(Ephemeris ephemeris);

        void ionosphere(IonosphereCoefficients coefficients);

        /** All the offsets that were heard lately, in place of those last given. */
        void offsets(BroadcastOffsets offsets);
    }

    private final String name;
    private final Listener listener;
    private final OffsetCollector offsets = new OffsetCollector();
    private final EphemerisCollector ephemerides = new EphemerisCollector();
    private final UbxClock clock;
    private final UbxLog log;
    private GpsTime refreshed = new GpsTime(0);
    private int knownOffsets;
    private boolean anyMessage;

    public StreamedMessages(String name, UbxFrames frames, Diagnostics diagnostics, Listener listener) {
        this.name = name;
        this.listener = listener;
        LogDecoder decoder = new LogDecoder(name, diagnostics, offsets, ephemerides);
        clock = new UbxClock(name, diagnostics, decoder);
        log = new UbxLog(frames, decoder, clock, 0);
    }

    /** Takes in the sound frame at hand, of whatever type. */
    public void frame() {
        anyMessage |= log.isMessage();
        log.frame();
        ephemerides.ephemerides(name).forEach(listener::ephemeris);
        ephemerides.ionosphere().forEach(listener::ionosphere);
        ephemerides.clear();
        if (offsets.size() != knownOffsets) {
            knownOffsets = offsets.size();
            listener.offsets(offsets.build());
        }
    }

    /** Does what is due at this time. It can wait until an epoch has been answered. */
    public void tidy(GpsTime now) {
        if (Math.abs(now.secondsSince(refreshed)) >= REFRESH) {
            refreshed = now;
            offsets.forgetBefore(now.plusSeconds(-MEMORY));
            knownOffsets = offsets.size();
            listener.offsets(offsets.build());
        }
    }

    /** Whether the receiver sends navigation messages at all. */
    public boolean anyMessage() {
        return anyMessage;
    }

    /** What the receiver's clock and the satellites say, while they are on different days. */
    public Optional<String> disagreementOfClocks() {
        return clock.disagreement();
    }
}
