package org.ggto.grading.network;

import java.util.List;
import java.util.Optional;
import org.ggto.gnss.Constellation;

/**
 * What one station-day tells the network about one system.
 *
 * @param signals the pseudorange types of the system and of the reference
 * @param hours in time order
 * @param broadcast every source over those hours, the preferred first
 */
public record Contribution(
        Kind kind,
        String station,
        Equipment equipment,
        Constellation system,
        Constellation reference,
        String signals,
        Optional<KnownBias> calibration,
        List<HourlyMean> hours,
        List<BroadcastHours> broadcast) {
    /** Who contributes. */
    public enum Kind {
        /** A receiver, be it a laboratory's. Its bias holds from day to day. */
        RECEIVER,
        /** An analysis centre's precise clocks: a very quiet station, whose every contribution has a new bias. */
        CENTRE
    }

    /** The same, with every hour's offset greater by so many seconds. */
    public Contribution movedBy(double seconds) {
        List<HourlyMean> moved = hours.stream()
                .map(hour -> new HourlyMean(hour.hour(), hour.offset() + seconds, hour.sigma()))
                .toList();
        return new Contribution(kind, station, equipment, system, reference, signals, calibration, moved, broadcast);
    }
}
