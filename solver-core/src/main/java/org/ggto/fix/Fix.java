package org.ggto.fix;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * The solution at one epoch.
 *
 * @param time the time tag corrected for the receiver clock
 * @param satellites how many were used; zero where a filter or the smoother bridges an outage
 * @param position of the antenna
 * @param covariance of the position
 * @param velocity where Doppler or a motion model gives one
 * @param clock the receiver clock minus the reference system's time, in seconds
 * @param clockSigma its standard deviation, in seconds
 * @param clockDrift seconds a second
 * @param dop of this epoch's satellites, where they fix a position on their own
 * @param offsets one for each system but the reference that has an estimate here, receiver bias included
 * @param deadReckoned whether it has no satellite, and the aiding has carried the track here
 */
public record Fix(
        GpsTime time,
        int satellites,
        Ecef position,
        PositionCovariance covariance,
        Optional<Ecef> velocity,
        double clock,
        double clockSigma,
        OptionalDouble clockDrift,
        Optional<Dop> dop,
        List<OffsetEstimate> offsets,
        boolean deadReckoned)
        implements EpochResult {
    @Internal
    public Fix {}

    /** This fix as one that the aiding has carried. */
    @Internal
    public Fix asDeadReckoned(PositionCovariance unsure) {
        return new Fix(time, satellites, position, unsure, velocity, clock, clockSigma, clockDrift, dop, offsets, true);
    }
}
