package org.ggto.live;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.survey.SignalRule;

/**
 * Judges by the epochs so far whether ionosphere-free pairs pay, as {@link SignalRule} does for a whole recording. The
 * offsets belong to the signals, so a stream and its file should come to the same choice.
 */
final class Pairing {
    /** What the shares may fall by before pairs are given up again, since each change starts the estimates anew. */
    private static final double SLACK = 0.02;

    private static final int UPPER = 1;
    private static final int LOWER = 2;

    private final Predicate<Observation> hasUnknownDelay;

    /** By system, how often a satellite was tracked, and how often with code and phase on two frequencies. */
    private final long[] records = new long[Constellation.ALL.size()];

    private final long[] paired = new long[records.length];
    private long epochs;
    private boolean pays;

    Pairing(Predicate<Observation> hasUnknownDelay) {
        this.hasUnknownDelay = hasUnknownDelay;
    }

    /** Takes in an epoch whose signals all have a model, and says whether pairs pay. */
    boolean pays(List<Observation> observations, Constellation reference) {
        Map<Satellite, Integer> carriers = new HashMap<>();
        Set<Satellite> withDelay = new HashSet<>();
        for (Observation each : observations) {
            Constellation system = each.satellite().system();
            boolean upper =
                    SignalPreferences.isUpper(Objects.requireNonNull(SignalPreferences.bandOf(system, each.signal())));
            carriers.merge(
                    each.satellite(), each.phase().isEmpty() ? 0 : upper ? UPPER : LOWER, (one, other) -> one | other);
            if (!pays && !upper && system == reference && !hasUnknownDelay.test(each)) {
                withDelay.add(each.satellite());
            }
        }
        epochs++;
        carriers.forEach((satellite, found) -> {
            records[satellite.system().ordinal()]++;
            paired[satellite.system().ordinal()] += found == (UPPER | LOWER) ? 1 : 0;
        });
        long ofReference = carriers.keySet().stream()
                .filter(satellite -> satellite.system() == reference)
                .count();
        pays = reaches(reference, SignalRule.NEARLY_THROUGHOUT)
                && reaches(Constellation.GALILEO, SignalRule.MOSTLY)
                && (pays
                        || (2L * withDelay.size() > ofReference
                                && Arrays.stream(records).sum() >= SignalRule.FEWEST_SATELLITES * epochs));
        return pays;
    }

    private boolean reaches(Constellation system, double share) {
        return paired[system.ordinal()] >= (pays ? share - SLACK : share) * records[system.ordinal()];
    }
}
