package org.ggto.orekit;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.orekit.time.AbsoluteDate;

/** Orekit's instants and satellites in our terms. */
final class OrekitNames {
    private OrekitNames() {}

    static GpsTime time(AbsoluteDate date) {
        return new GpsTime(date.accurateDurationFrom(AbsoluteDate.GPS_EPOCH).getRoundedTime(TimeUnit.NANOSECONDS));
    }

    /** Empty for a system or a number that the solver has no room for. QZSS's number may be its PRN. */
    static Optional<Satellite> satellite(char letter, int prn) {
        int number = letter == 'J' && prn > Satellite.QZSS_PRN_ORIGIN ? prn - Satellite.QZSS_PRN_ORIGIN : prn;
        return Constellation.ofLetter(letter)
                .filter(system -> number >= 1 && number <= Satellite.MAX_NUMBER)
                .map(system -> Satellite.of(system, number));
    }
}
