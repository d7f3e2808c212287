package org.ggto.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.orbit.BeidouSky;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.SignalHealth;
import org.jspecify.annotations.Nullable;

/** What the navigation files say of a system's signals, taken when each satellite is first and last tracked. */
record BroadcastFacts(Ephemerides ephemerides) {

    /** Whether any satellite may be used on the first signal. */
    boolean anyHealthy(TrackedTypes types, SystemSignals signals) {
        SignalTypes first = signals.signals().get(0);
        for (TrackedTypes.Sightings seen : types.sending(first.code())) {
            Ephemeris used = select(seen.satellite, seen.time, signals);
            if (used != null && ephemerides.health(used, first.signal(), seen.time) == SignalHealth.HEALTHY) {
                return true;
            }
        }
        return false;
    }

    /** Whether most satellites have the group delays of the signals that the offset belongs to. */
    boolean knowsMostDelays(TrackedTypes types, SystemSignals signals) {
        for (SignalTypes each : signals.leading()) {
            if (2 * lackingDelay(types, signals, each).size()
                    > types.sending(each.code()).size()) {
                return false;
            }
        }
        return true;
    }

    /** The healthy satellites that send a signal whose group delay the files do not give. */
    List<Satellite> lackingDelay(TrackedTypes types, SystemSignals signals, SignalTypes which) {
        List<Satellite> lacking = new ArrayList<>();
        for (TrackedTypes.Sightings seen : types.sending(which.code())) {
            Ephemeris used = select(seen.satellite, seen.time, signals);
            Ephemeris lastUsed = select(seen.satellite, seen.last, signals);
            if (used != null
                    && ephemerides.health(used, which.signal(), seen.time) == SignalHealth.HEALTHY
                    && (Double.isNaN(ephemerides.groupDelay(used, which.signal(), seen.time))
                            || (lastUsed != null
                                    && Double.isNaN(ephemerides.groupDelay(lastUsed, which.signal(), seen.last))))) {
                lacking.add(seen.satellite);
            }
        }
        return lacking;
    }

    BeidouSky beidouSky(TrackedTypes types, SystemSignals signals) {
        Set<Satellite> modern = new HashSet<>();
        for (String type : types.types) {
            if (type.startsWith("C1") || type.startsWith("C5")) {
                for (TrackedTypes.Sightings seen : types.sending(type)) {
                    modern.add(seen.satellite);
                }
            }
        }
        boolean bds2Only = true;
        List<SignalTypes> leading = signals.leading();
        for (TrackedTypes.Sightings seen :
                types.sending(leading.get(leading.size() - 1).code())) {
            for (long time : new long[] {seen.time, seen.last}) {
                Ephemeris used = select(seen.satellite, time, signals);
                bds2Only &= used == null
                        || (ephemerides.isBds2(used) && !modern.contains(seen.satellite))
                        || ephemerides.health(used, leading.get(0).signal(), time) != SignalHealth.HEALTHY;
            }
        }
        return new BeidouSky(modern, bds2Only);
    }

    private @Nullable Ephemeris select(Satellite satellite, long time, SystemSignals signals) {
        Signal second = signals.combined() ? signals.signals().get(1).signal() : null;
        return ephemerides.select(satellite, time, signals.signals().get(0).signal(), second);
    }
}
