package org.ggto.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Signal;
import org.ggto.measurement.Codes;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.Signals;
import org.ggto.measurement.signal.SignalPreferences;
import org.jspecify.annotations.Nullable;

/**
 * Chooses signals from those that have come so far. An estimator's unknowns are fixed when it starts, so the choice
 * holds on to what it has, and keeps room for the signals that the receiver is likely to bring later.
 */
final class SignalCensus {
    /** A signal stays chosen while it has this share of a rival's ranges, and a more suitable one needs the other share. */
    private static final double TO_STAY = 0.45;

    private static final double TO_REPLACE = 2.0 / 3;

    /** Hertz. A receiver that tracks one carrier also tracks those this near, such as L2 with E5b and G2, but not with L5. */
    private static final double NEIGHBOURING = 25e6;

    private final MeasurementSettings settings;
    private final Map<Constellation, Map<String, Long>> counts = new EnumMap<>(Constellation.class);
    private final Set<Band> bandsSeen = EnumSet.noneOf(Band.class);

    SignalCensus(MeasurementSettings settings) {
        this.settings = settings;
        for (Constellation system : Constellation.ALL) {
            counts.put(system, new HashMap<>());
        }
    }

    /** Counts a range; false if the solver has no model of its signal. */
    boolean add(Constellation system, String type) {
        Band band = SignalPreferences.bandOf(system, type);
        if (band != null) {
            bandsSeen.add(band);
            Objects.requireNonNull(counts.get(system)).merge(type, 1L, Long::sum);
        }
        return band != null;
    }

    /** For the reference and each later system, its pseudorange types, the leading ones first. */
    Map<Constellation, List<String>> choose(
            Constellation reference, Signals arrangement, Map<Constellation, List<String>> running) {
        Map<Constellation, List<String>> chosen = new EnumMap<>(Constellation.class);
        for (Constellation system : Constellation.ALL.subList(reference.ordinal(), Constellation.ALL.size())) {
            String named = settings.codes().get(system);
            if (settings.systems().contains(system)) {
                chosen.put(
                        system,
                        named != null
                                ? Codes.split(named)
                                : choose(system, arrangement, running.getOrDefault(system, List.of())));
            }
        }
        return chosen;
    }

    private long count(Constellation system, String type) {
        return Objects.requireNonNull(counts.get(system)).getOrDefault(type, 0L);
    }

    private List<String> choose(Constellation system, Signals arrangement, List<String> running) {
        boolean pairs = arrangement == Signals.DUAL;
        List<String> upper = new ArrayList<>();
        List<String> lower = new ArrayList<>();
        for (Band band : SignalPreferences.bands(system)) {
            String type = typeOn(band, system, pairs, running);
            if (type != null) {
                (SignalPreferences.isUpper(band) ? upper : lower).add(type);
            }
        }
        ToLongFunction<String> count = type -> count(system, type);
        List<String> all = new ArrayList<>(upper);
        all.addAll(lower);
        String first = pick(all, count, running.subList(0, Math.min(1, running.size())));
        if (pairs && !lower.isEmpty()) {
            String high = pick(upper, count, running);
            String low = pick(lower, count, running);
            double needed = (running.size() == 2 ? TO_STAY : TO_REPLACE) / 2;
            if (Math.min(count(system, high), count(system, low)) >= needed * count(system, first)) {
                return List.of(high, low);
            }
        }
        all.remove(first);
        all.add(0, first);
        return arrangement == Signals.ALL ? all : List.of(first);
    }

    /** The type to read on a band; null if the receiver is not expected to track it. */
    private @Nullable String typeOn(Band band, Constellation system, boolean pairs, List<String> running) {
        List<String> seen = new ArrayList<>();
        for (char mode : SignalPreferences.modes(band, pairs).toCharArray()) {
            String type = new Signal(band, mode).type('C');
            if (count(system, type) > 0) {
                seen.add(type);
            }
        }
        if (!seen.isEmpty()) {
            return pick(seen, type -> count(system, type), running);
        }
        boolean expected = band == SignalPreferences.bands(system).get(0);
        for (Band other : bandsSeen) {
            expected |=
                    !SignalPreferences.isUpper(band) && Math.abs(other.frequency(0) - band.frequency(0)) < NEIGHBOURING;
        }
        // Most receivers track the civil codes on these two bands, though the P codes are the more suitable.
        char usual = band == Band.L2
                ? 'L'
                : band == Band.G2 ? 'C' : SignalPreferences.modes(band, false).charAt(0);
        return expected ? new Signal(band, usual).type('C') : null;
    }

    /** The first of the candidates, which are in order of suitability, that is frequent enough. */
    private static String pick(List<String> candidates, ToLongFunction<String> count, List<String> running) {
        long most = 0;
        for (String type : candidates) {
            most = Math.max(most, count.applyAsLong(type));
        }
        for (String type : candidates) {
            if (count.applyAsLong(type) >= (running.contains(type) ? TO_STAY : TO_REPLACE) * most) {
                return type;
            }
        }
        throw new IllegalStateException("no signal to pick from");
    }
}
