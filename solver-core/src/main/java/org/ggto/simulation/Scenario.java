package org.ggto.simulation;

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
 * Everything that decides a simulation's files.
 *
 * @param duration seconds
 * @param interval seconds between epochs
 */
record Scenario(
        GpsTime start,
        double duration,
        double interval,
        long seed,
        World world,
        Site site,
        Tracking tracking,
        Format format) {

    /** What all stations of a network have in common. A system without a broadcast error broadcasts no offset. */
    record World(
            List<Constellation> systems,
            Map<Constellation, OffsetCurve> offsets,
            Map<Constellation, OffsetCurve> broadcastErrors,
            double ephemerisError,
            double ionosphere,
            boolean troposphere) {

        OffsetCurve offset(Constellation system) {
            return offsets.getOrDefault(system, OffsetCurve.ZERO);
        }

        OffsetCurve broadcastError(Constellation system) {
            return broadcastErrors.getOrDefault(system, OffsetCurve.ZERO);
        }

        List<Constellation> broadcasting() {
            return systems.stream().filter(broadcastErrors::containsKey).toList();
        }
    }

    /** Where the antenna is. */
    record Site(
            String marker,
            String receiverType,
            Geodetic place,
            SimulatedTrack track,
            Optional<Street> street,
            Optional<SkyMask> skyline) {}

    /** What the receiver measures, and how well. */
    record Tracking(
            Map<Constellation, List<TrueSignal>> signals,
            boolean carrier,
            double noise,
            double multipath,
            double multipathTime,
            Map<Constellation, OffsetCurve> biases,
            boolean clockJumps,
            double slipsPerHour,
            List<Gap> gaps) {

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
    }

    /** A span in which some systems are not tracked. */
    record Gap(GpsTime from, double seconds, Set<Constellation> systems) {}

    /** How the files are written. */
    record Format(
            int rinex,
            boolean gzip,
            boolean navigation,
            SimulatedMessages messages,
            boolean references,
            boolean odometry) {}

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
