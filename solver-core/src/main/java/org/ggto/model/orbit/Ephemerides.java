package org.ggto.model.orbit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.jspecify.annotations.Nullable;

/**
 * All the ephemerides at hand. Immutable, so that threads can share them. Instants are {@link GpsTime#nanoseconds()},
 * and the methods that take one allocate nothing.
 */
public final class Ephemerides {
    private static final SatelliteMessages NO_MESSAGES = new SatelliteMessages(List.of());

    private final SatelliteMessages[] satellites = new SatelliteMessages[Satellite.COUNT];
    private final Set<Constellation> systems = EnumSet.noneOf(Constellation.class);
    private boolean anyCnav;
    private boolean anyHealthyL5;

    /** Neither the order of the ephemerides nor duplicates among them matter. */
    public Ephemerides(Collection<? extends Ephemeris> ephemerides) {
        Map<Integer, List<Ephemeris>> groups = new HashMap<>();
        for (Ephemeris ephemeris : ephemerides) {
            List<Ephemeris> group = groups.get(ephemeris.satellite().index());
            if (group == null) {
                group = new ArrayList<>();
                groups.put(ephemeris.satellite().index(), group);
            }
            group.add(ephemeris);
            note(ephemeris);
        }
        for (int index = 0; index < satellites.length; index++) {
            List<Ephemeris> group = groups.get(index);
            satellites[index] = group == null ? NO_MESSAGES : new SatelliteMessages(group);
        }
    }

    private Ephemerides(Ephemerides others, Ephemeris fresh, List<Ephemeris> ofSatellite) {
        System.arraycopy(others.satellites, 0, satellites, 0, satellites.length);
        satellites[fresh.satellite().index()] = new SatelliteMessages(ofSatellite);
        systems.addAll(others.systems);
        anyCnav = others.anyCnav;
        anyHealthyL5 = others.anyHealthyL5;
        note(fresh);
    }

    private void note(Ephemeris ephemeris) {
        systems.add(ephemeris.satellite().system());
        if (ephemeris.message == NavigationMessage.GPS_CNAV) {
            anyCnav = true;
            anyHealthyL5 |= (ephemeris.status.health & NavigationMessage.CNAV_L5_BIT) == 0;
        }
    }

    /** These and one more, without those of its satellite and message that had expired before it became valid. */
    public Ephemerides with(Ephemeris fresh) {
        List<Ephemeris> kept = new ArrayList<>();
        messagesOf(fresh.satellite()).addAllTo(kept);
        kept.removeIf(old -> old.message == fresh.message && old.validTo < fresh.validFrom);
        kept.add(fresh);
        return new Ephemerides(this, fresh, kept);
    }

    /** The systems that have any ephemeris. */
    public Set<Constellation> systems() {
        return Collections.unmodifiableSet(systems);
    }

    /** Every distinct ephemeris, by satellite, message and time. */
    public List<Ephemeris> all() {
        List<Ephemeris> all = new ArrayList<>();
        for (SatelliteMessages messages : satellites) {
            messages.addAllTo(all);
        }
        return all;
    }

    /** Whether any satellite of the system has an ephemeris valid at some instant of the span. */
    public boolean covers(Constellation system, GpsTime from, GpsTime to) {
        for (int index = 0; index < satellites.length; index++) {
            if (Satellite.ofIndex(index).system() == system
                    && satellites[index].covers(from.nanoseconds(), to.nanoseconds())) {
                return true;
            }
        }
        return false;
    }

    /** An ephemeris of any message that serves the instant, healthy or not; null if none is valid. */
    public @Nullable Ephemeris select(Satellite satellite, long time) {
        return satellites[satellite.index()].anyAt(time);
    }

    /**
     * The one orbit and clock to use for a satellite, healthy or not; null if none is valid. E5a asks for F/NAV, and
     * B1C and B2a for their own messages. Otherwise, and where those are missing, the system's oldest message comes
     * first, because every satellite sends it and every archive has it.
     *
     * @param second the partner of {@code first} in an ionosphere-free pair
     */
    public @Nullable Ephemeris select(Satellite satellite, long time, Signal first, @Nullable Signal second) {
        SatelliteMessages messages = satellites[satellite.index()];
        Signal deciding = second != null && second.band() == Band.E5A ? second : first;
        Band band = deciding.band();
        Ephemeris own = band == Band.E5A || band == Band.B1C || band == Band.B2A
                ? messages.at(NavigationMessage.carriedBy(satellite.system(), deciding), time)
                : null;
        return own != null ? own : messages.anyAt(time);
    }

    /** The first later instant at which {@link #select}, {@link #health} or {@link #groupDelay} may answer otherwise. */
    public long nextChange(Satellite satellite, long time) {
        return messagesOf(satellite).nextChange(time);
    }

    /**
     * What the broadcast says of a signal that is used with this ephemeris. The message that the signal itself carries
     * is asked too, where it is at hand.
     */
    public SignalHealth health(Ephemeris used, Signal signal, long time) {
        NavigationMessage carried = NavigationMessage.carriedBy(used.message.system, signal);
        Ephemeris own =
                carried == used.message ? null : messagesOf(used.satellite()).at(carried, time);
        // Each of Galileo's messages speaks for its own signals only. The others' also speak for the orbit and clock.
        boolean overruled = own != null && carried.system == Constellation.GALILEO;
        if ((own != null && forbids(own, signal)) || (!overruled && forbids(used, signal))) {
            return SignalHealth.UNHEALTHY;
        }
        return Double.isInfinite(used.status.accuracy) ? SignalHealth.NO_ACCURACY_PREDICTION : SignalHealth.HEALTHY;
    }

    /**
     * Whether every GPS CNAV record marks L5 unhealthy. GPS does that until it declares the signal operational, so the
     * bit then tells nothing of any one satellite, and {@link #health} gives L5 the health of L2C.
     */
    public boolean gpsL5PreOperational() {
        return anyCnav && !anyHealthyL5;
    }

    /**
     * Seconds to subtract from the clock of {@code used} for a range on this signal; NaN if none of the satellite's
     * messages tells. The delay of an ionosphere-free range is the same combination of its two signals' delays.
     */
    public double groupDelay(Ephemeris used, Signal signal, long time) {
        return GroupDelays.broadcast(messagesOf(used.satellite()), used, signal, time);
    }

    /**
     * The part of {@link #groupDelay}, in seconds, by which GPS's C/A code lags its P code. The other civil signals share
     * it. NaN if the signal has such a part and no message tells it.
     */
    public double caDelay(Ephemeris used, Signal signal, long time) {
        return GroupDelays.ofCaCode(messagesOf(used.satellite()), used, signal, time);
    }

    /** Whether the ephemeris is of a satellite of BeiDou's second generation. */
    public boolean isBds2(Ephemeris used) {
        return BeidouGenerations.isBds2(used, messagesOf(used.satellite()));
    }

    /** The best guess, in seconds, where {@link #groupDelay} is NaN. Never NaN itself. */
    public double likelyGroupDelay(Ephemeris used, Signal signal) {
        return GroupDelays.likely(used, signal);
    }

    private boolean forbids(Ephemeris ephemeris, Signal signal) {
        int mask = ephemeris.message.healthMask(signal);
        if (gpsL5PreOperational() && ephemeris.message == NavigationMessage.GPS_CNAV && signal.band() == Band.L5) {
            mask = NavigationMessage.CNAV_L2_BIT;
        }
        return (ephemeris.status.health & mask) != 0;
    }

    private SatelliteMessages messagesOf(Satellite satellite) {
        return satellites[satellite.index()];
    }
}
