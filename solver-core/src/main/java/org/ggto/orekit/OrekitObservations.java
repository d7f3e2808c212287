package org.ggto.orekit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.live.Observation;
import org.ggto.observation.Epoch;
import org.orekit.files.rinex.observation.ObservationData;
import org.orekit.files.rinex.observation.ObservationDataSet;

/** Gathers the values of one satellite and epoch by signal. */
final class OrekitObservations {
    /** RINEX's epoch flags: a power failure since the epoch before, and records that repeat slips and are no measurements. */
    private static final int POWER_FAILURE = 1;

    private static final int CYCLE_SLIPS = 6;

    private OrekitObservations() {}

    static List<Observation> of(ObservationDataSet set) {
        Satellite satellite = OrekitNames.satellite(
                        set.getSatellite().getSystem().getKey(),
                        set.getSatellite().getPRN())
                .orElse(null);
        if (satellite == null || set.getEventFlag() == CYCLE_SLIPS) {
            return List.of();
        }
        Map<String, ObservationData> values = new LinkedHashMap<>();
        for (ObservationData data : set.getObservationData()) {
            if (Double.isFinite(data.getValue()) && data.getValue() != 0) {
                values.putIfAbsent(
                        modernName(satellite.system(), data.getObservationType().getName()), data);
            }
        }
        List<Observation> observations = new ArrayList<>();
        values.forEach((type, code) -> {
            if (type.matches("C[1-9][A-Z]")) {
                Optional<ObservationData> phase = companion(values, 'L', type);
                int lossOfLock =
                        phase.map(ObservationData::getLossOfLockIndicator).orElse(0)
                                | (set.getEventFlag() == POWER_FAILURE ? Epoch.LOST_LOCK : 0);
                observations.add(new Observation(
                        satellite,
                        type,
                        code.getValue(),
                        value(phase),
                        lossOfLock,
                        value(companion(values, 'D', type)),
                        value(companion(values, 'S', type))));
            }
        });
        return observations;
    }

    /** The value of a kind on the code's own signal, or else on another of its carrier. */
    private static Optional<ObservationData> companion(Map<String, ObservationData> values, char kind, String code) {
        return Optional.ofNullable(values.get(kind + code.substring(1)))
                .or(() -> values.entrySet().stream()
                        .filter(entry -> entry.getKey().startsWith(kind + code.substring(1, 2)))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    private static OptionalDouble value(Optional<ObservationData> data) {
        return data.isPresent() ? OptionalDouble.of(data.get().getValue()) : OptionalDouble.empty();
    }

    /** RINEX 2 names no tracking mode, and RINEX 3.02 puts BeiDou's B1I on band 1. */
    private static String modernName(Constellation system, String type) {
        if (type.length() != 2) {
            return system == Constellation.BEIDOU && type.matches(".1[IQ]")
                    ? type.charAt(0) + "2" + type.charAt(2)
                    : type;
        }
        boolean glonass = system == Constellation.GLONASS;
        if (type.charAt(0) == 'P') {
            return "C" + type.charAt(1) + (glonass ? 'P' : 'W');
        }
        return type + (system != Constellation.GALILEO && (glonass || type.charAt(1) == '1') ? 'C' : 'X');
    }
}
