package org.ggto.input.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.jspecify.annotations.Nullable;

/**
 * Assembles ephemerides and ionosphere coefficients from messages that have passed their checks. Logs that follow each
 * other share one collector, because an ephemeris may begin in one and end in the next.
 */
public final class EphemerisCollector {

    /** Seconds. While satellites are being uploaded they send old and new coefficients side by side. */
    private static final double RETURN_OF_COEFFICIENTS = 6 * 3600;

    private final Map<String, List<Ephemeris>> ephemerides = new HashMap<>();
    private final List<IonosphereCoefficients> ionosphere = new ArrayList<>();
    private final Map<String, GpsTime> coefficientsLastHeard = new HashMap<>();
    private final @Nullable MessageParts[][] parts = new MessageParts[MessageKind.values().length][Satellite.COUNT];
    private final @Nullable Ephemeris[][] latest = new Ephemeris[NavigationMessage.values().length][Satellite.COUNT];
    final GlonassEphemerides glonass = new GlonassEphemerides();
    private String file = "";

    /** The ephemerides that were completed in a log, each once for every time that it came into force. */
    public List<Ephemeris> ephemerides(String log) {
        return ephemerides.getOrDefault(log, List.of());
    }

    public List<IonosphereCoefficients> ionosphere() {
        return ionosphere;
    }

    /** Lets go of what has been handed over, as a stream without an end must. A repetition is still known as such. */
    void clear() {
        ephemerides.clear();
        ionosphere.clear();
    }

    void accept(String log, MessageKind kind, int prn, Bits data, GpsTime time) {
        file = log;
        Constellation system = kind.system(prn);
        int number = system == Constellation.QZSS ? Satellite.qzssNumber(prn) : prn;
        if (number < 1 || number > Satellite.MAX_NUMBER) {
            return;
        }
        MessageParts heard = partsOf(kind, Satellite.of(system, number));
        switch (kind) {
            case LNAV -> LnavEphemerides.subframe(data, time, heard, this);
            case CNAV -> CnavEphemerides.message(data, time, heard, this);
            case INAV -> GalileoEphemerides.inavWord(data, time, heard, this);
            case FNAV -> GalileoEphemerides.fnavPage(data, time, heard, this);
            case D1 -> BeidouEphemerides.d1Subframe(data, time, heard, this);
            case D2 -> BeidouEphemerides.d2Page(data, time, heard, this);
            case BCNAV2 -> Bcnav2Ephemerides.message(data, time, heard, this);
            case GLONASS -> glonass.string(data, time, heard, this);
            case BCNAV1, BCNAV3 -> {} // Their ephemerides are not decoded.
        }
    }

    void add(Ephemeris ephemeris) {
        @Nullable Ephemeris[] ofMessage = latest[ephemeris.message().ordinal()];
        Ephemeris previous = ofMessage[ephemeris.satellite().index()];
        if (previous == null || !ephemeris.repeats(previous)) {
            ofMessage[ephemeris.satellite().index()] = ephemeris;
            ephemerides.computeIfAbsent(file, log -> new ArrayList<>()).add(ephemeris);
        }
    }

    /** A set of zeros stands for none. */
    void add(Constellation system, GpsTime time, double[] coefficients) {
        GpsTime heard = coefficientsLastHeard.put(system.letter() + Arrays.toString(coefficients), time);
        boolean fresh = heard == null || Math.abs(time.secondsSince(heard)) > RETURN_OF_COEFFICIENTS;
        if (fresh && !Arrays.equals(coefficients, new double[coefficients.length])) {
            ionosphere.add(new IonosphereCoefficients(system, time, coefficients));
        }
    }

    private MessageParts partsOf(MessageKind kind, Satellite satellite) {
        MessageParts known = parts[kind.ordinal()][satellite.index()];
        if (known == null) {
            known = new MessageParts(satellite);
            parts[kind.ordinal()][satellite.index()] = known;
        }
        return known;
    }
}
