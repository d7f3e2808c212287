package org.ggto.simulation;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.sky.SkyMask;
import org.ggto.sky.Street;

/**
 * Everything that decides a simulation's files, with the meanings and units that {@link SimulationBuilder} gives. Only
 * the builder sets the fields, and each simulation has a copy of its own.
 */
final class Scenario implements Cloneable {
    GpsTime start = GpsTime.ofCalendar(LocalDateTime.of(2024, 4, 9, 0, 0));
    double duration = 3600;
    double interval = 30;
    long seed = 1;
    Geodetic place = new Geodetic(Math.toRadians(35), Math.toRadians(135), 100);
    String marker = "SIM1";
    String receiverType = "GGTO SIMULATED";
    SimulatedTrack track = SimulatedTrack.STATIC;
    Optional<Street> street = Optional.empty();
    Optional<SkyMask> skyline = Optional.empty();
    List<Constellation> systems = List.copyOf(EnumSet.range(Constellation.GPS, Constellation.GLONASS));
    Map<Constellation, OffsetCurve> offsets = new EnumMap<>(Constellation.class);

    /** A system without one broadcasts no offset. */
    Map<Constellation, OffsetCurve> broadcastErrors = new EnumMap<>(Constellation.class);

    Map<Constellation, OffsetCurve> biases = new EnumMap<>(Constellation.class);
    List<Gap> gaps = new ArrayList<>();
    Map<Constellation, List<TrueSignal>> signals = new EnumMap<>(Constellation.class);
    SimulatedMessages messages = SimulatedMessages.LEGACY;
    boolean references;
    boolean odometry;
    boolean carrier = true;
    double noise = 0.3;
    double multipath;
    double multipathTime = 60;
    double ephemerisError;
    double ionosphere = 1;
    boolean troposphere = true;
    boolean clockJumps;
    double slipsPerHour;
    int rinex = 3;
    boolean gzip;
    boolean navigation = true;

    /** A span in which some systems are not tracked. */
    record Gap(GpsTime from, double seconds, Set<Constellation> systems) {}

    @Override
    protected Scenario clone() {
        try {
            Scenario copy = (Scenario) super.clone();
            copy.offsets = Map.copyOf(offsets);
            copy.broadcastErrors = Map.copyOf(broadcastErrors);
            copy.biases = Map.copyOf(biases);
            copy.gaps = List.copyOf(gaps);
            copy.signals = new EnumMap<>(signals);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    OffsetCurve offset(Constellation system) {
        return offsets.getOrDefault(system, OffsetCurve.ZERO);
    }

    OffsetCurve broadcastError(Constellation system) {
        return broadcastErrors.getOrDefault(system, OffsetCurve.ZERO);
    }

    List<Constellation> broadcasting() {
        return systems.stream().filter(broadcastErrors::containsKey).toList();
    }

    List<TrueSignal> signals(Constellation system) {
        return signals.getOrDefault(system, List.of());
    }

    OffsetCurve bias(Constellation system) {
        return biases.getOrDefault(system, OffsetCurve.ZERO);
    }

    boolean lost(Constellation system, GpsTime time) {
        for (Gap gap : gaps) {
            double since = time.secondsSince(gap.from());
            if (since >= 0 && since < gap.seconds() && gap.systems().contains(system)) {
                return true;
            }
        }
        return false;
    }

    long epochs() {
        return (Math.round(duration * 1e9) + intervalNanos() - 1) / intervalNanos();
    }

    /** The receiver's time tag of an epoch. */
    GpsTime tag(long epoch) {
        return new GpsTime(start.nanoseconds() + epoch * intervalNanos());
    }

    /** The first epoch of the day after that of {@code epoch}, or {@link #epochs()}. */
    long endOfDay(long epoch) {
        GpsTime midnight = GpsTime.ofDay(tag(epoch).day().plusDays(1));
        return Math.min(
                epochs(), (midnight.nanoseconds() - start.nanoseconds() + intervalNanos() - 1) / intervalNanos());
    }

    private long intervalNanos() {
        return Math.round(interval * 1e9);
    }
}
