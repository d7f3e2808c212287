package org.ggto.grading.witness;

import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ggto.input.Diagnostics;

/** Counts a laboratory as calibrated if the user says so and its signals allow, and says why others give no level. */
final class LaboratoryStandings {
    private static final String FLAG = "--calibrated-lab";

    private final SortedMap<String, Double> vouched = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Diagnostics diagnostics;

    LaboratoryStandings(Map<String, Double> vouched, Diagnostics diagnostics) {
        this.vouched.putAll(vouched);
        this.diagnostics = diagnostics;
    }

    /** The user may name the witness, which is one receiver, or its whole laboratory. */
    Origin judged(Origin origin, String laboratory, String pair) {
        if (origin.kind() != Origin.Kind.CGGTTS) {
            return origin;
        }
        known.add(laboratory);
        known.add(origin.name());
        Double sigma = vouched.getOrDefault(origin.name(), vouched.get(laboratory));
        String its = "laboratory " + origin.name() + ": its " + pair;
        Origin.Standing standing = origin.standing();
        if (standing == Origin.Standing.SINGLE_FREQUENCY) {
            diagnostics.warn(its + " rests on a single frequency, and may be 10 ns off through the ionosphere models,"
                    + " so it counts as uncalibrated; use dual-frequency files");
        } else if (standing == Origin.Standing.NO_GROUP_DELAY) {
            diagnostics.warn(its + " gives no level, since its file says that the satellites' group delays (TGD) were"
                    + " not applied; use the file of another pair of signals");
        } else if (sigma != null) {
            if (!origin.isCalibrated()) {
                diagnostics.warn(its + " is taken as calibrated to " + Math.round(sigma * 1e11) / 100.0
                        + " ns on your word alone"
                        + (standing == Origin.Standing.NO_DELAY
                                ? ". A header has no delay for a signal in use, so the level is wrong unless the"
                                        + " receiver removes its delays itself"
                                : ""));
            }
            return origin.calibratedTo(sigma);
        } else if (!origin.isCalibrated()) {
            diagnostics.warn(its + " includes its receiver's bias, since a header has "
                    + (standing == Origin.Standing.NO_DELAY ? "no delay for a signal in use" : "no CAL_ID")
                    + "; only a calibrated laboratory gives the level. If you know that this one is, name it with "
                    + FLAG);
        }
        return origin;
    }

    void warnOfUnmatched() {
        vouched.keySet().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> diagnostics.warn(FLAG + " names " + name + ", but "
                        + (known.isEmpty()
                                ? "no CGGTTS file gives an offset"
                                : "the laboratories are " + String.join(", ", known))));
    }
}
