package org.ggto.live;

import java.util.OptionalDouble;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;

/**
 * What a receiver measured of one signal of one satellite, uncorrected, in RINEX's units and signs.
 *
 * @param satellite the transmitter
 * @param signal the RINEX 3.03 type of the pseudorange, such as {@code C1C}; BeiDou's B1I is {@code C2I}
 * @param pseudorange metres
 * @param phase cycles, growing with the range
 * @param lossOfLock RINEX's indicator for the phase: bit 0 for a possible slip, bit 1 for an unresolved half cycle
 * @param doppler hertz, positive while the satellite approaches
 * @param cn0 dB-Hz
 */
public record Observation(
        Satellite satellite,
        String signal,
        double pseudorange,
        OptionalDouble phase,
        int lossOfLock,
        OptionalDouble doppler,
        OptionalDouble cn0) {
    @Internal
    public Observation {
        if (signal.length() != 3
                || signal.charAt(0) != 'C'
                || !(signal.charAt(1) >= '1' && signal.charAt(1) <= '9')
                || !(signal.charAt(2) >= 'A' && signal.charAt(2) <= 'Z')) {
            throw new IllegalArgumentException("'" + signal + "' is not a RINEX 3 pseudorange type such as C1C");
        }
        if (!Double.isFinite(pseudorange + phase.orElse(0) + doppler.orElse(0) + cn0.orElse(0))) {
            throw new IllegalArgumentException(
                    satellite + " " + signal + " has a value that is not a number; leave out what was not measured");
        }
    }

    /** A pseudorange alone. */
    public static Observation of(Satellite satellite, String signal, double pseudorange) {
        OptionalDouble none = OptionalDouble.empty();
        return new Observation(satellite, signal, pseudorange, none, 0, none, none);
    }

    /** The same with a carrier phase. */
    public Observation withPhase(double cycles, int lossOfLock) {
        return new Observation(satellite, signal, pseudorange, OptionalDouble.of(cycles), lossOfLock, doppler, cn0);
    }

    /** The same with a Doppler shift. */
    public Observation withDoppler(double hertz) {
        return new Observation(satellite, signal, pseudorange, phase, lossOfLock, OptionalDouble.of(hertz), cn0);
    }

    /** The same with a strength. */
    public Observation withCn0(double dbHz) {
        return new Observation(satellite, signal, pseudorange, phase, lossOfLock, doppler, OptionalDouble.of(dbHz));
    }
}
