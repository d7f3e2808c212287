package org.ggto.measurement.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The signals that are read for one system.
 *
 * @param signals at least one; the system's offset is that of the first, or of the combination
 * @param combined whether the first two make one ionosphere-free range; any other signal is a range of its own
 * @param labels what the recording calls a type, if it may be by another name
 */
public record SystemSignals(List<SignalTypes> signals, boolean combined, Map<String, String> labels) {
    /** A signal's columns in an epoch, counted from its place in the list times {@link #COLUMNS}. */
    public static final int CODE = 0;

    public static final int PHASE = 1;
    public static final int DOPPLER = 2;
    public static final int STRENGTH = 3;
    public static final int COLUMNS = 4;

    public SystemSignals(List<SignalTypes> signals, boolean combined) {
        this(signals, combined, Map.of());
    }

    /** The RINEX type of each column, as the recording labels it. */
    public List<String> types() {
        List<String> types = new ArrayList<>();
        for (SignalTypes each : signals) {
            types.addAll(List.of(each.code(), each.phase(), each.doppler(), each.strength()));
        }
        return labelled(types, labels);
    }

    /** These types under the names that the recording has for them. */
    public static List<String> labelled(List<String> types, Map<String, String> labels) {
        List<String> labelled = new ArrayList<>();
        for (String type : types) {
            labelled.add(labels.getOrDefault(type, type));
        }
        return labelled;
    }

    /** The signal that the offset belongs to, or the two of the combination. */
    public List<SignalTypes> leading() {
        return signals.subList(0, combined ? 2 : 1);
    }

    /** The pseudorange types of the other signals. */
    public List<String> furtherCodes() {
        List<String> codes = new ArrayList<>();
        for (SignalTypes each : signals.subList(leading().size(), signals.size())) {
            codes.add(each.code());
        }
        return List.copyOf(codes);
    }

    public boolean hasSeveralBands() {
        for (SignalTypes each : signals) {
            if (each.signal().band() != signals.get(0).signal().band()) {
                return true;
            }
        }
        return false;
    }

    /** The types that the offset belongs to, such as {@code C1C} or {@code C1W+C2W}. */
    public String codes() {
        return signals.get(0).code() + (combined ? "+" + signals.get(1).code() : "");
    }
}
