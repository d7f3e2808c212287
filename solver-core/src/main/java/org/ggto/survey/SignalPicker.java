package org.ggto.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Signal;
import org.ggto.measurement.Signals;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;
import org.jspecify.annotations.Nullable;

/** Picks one system's signals from those that the receiver tracks. */
record SignalPicker(TrackedTypes tracked) {
    /**
     * A signal gives way to a less suitable one only if it has under this share of that one's ranges. Signals that all
     * satellites send lie far above it, so a day's losses cannot tip the choice.
     */
    private static final double OFTEN_ENOUGH = 2.0 / 3;

    /** The share of a system's records that a signal needs in order to count as tracked. */
    private static final double TRACKED = 0.1;

    /** The share that a pair needs; with less, the system does better on one frequency. */
    private static final double PAIRED = 1.0 / 3;

    /** The pseudorange types that the offset would belong to: a pair if one is wanted and at hand, or else one. */
    List<String> leading(boolean pair) {
        List<String> best = List.of();
        int most = 0;
        for (Band band : tracked.bands()) {
            for (List<String> candidate : pair ? pairs(band) : List.of(List.of(bestCode(band, false)))) {
                int count = tracked.count(candidate.toArray(new String[0]));
                if (count * OFTEN_ENOUGH > most) {
                    best = candidate;
                    most = count;
                }
            }
        }
        return pair && most < PAIRED * tracked.count() ? leading(false) : best;
    }

    boolean tracks(List<String> codes) {
        return tracked.share(codes.toArray(new String[0])) >= TRACKED;
    }

    /** The signals to read for these leading types, with those that the arrangement adds to them. */
    SystemSignals around(List<String> leading, Signals arrangement) {
        SystemSignals core = exactly(leading, arrangement);
        List<SignalTypes> signals = new ArrayList<>(core.signals());
        Band first = signals.get(0).signal().band();
        if (arrangement == Signals.ALL) {
            for (Band band : tracked.bands()) {
                SignalTypes further = best(band, false);
                if (band != first && further != null && tracks(List.of(further.code()))) {
                    signals.add(further);
                }
            }
        }
        SignalTypes twin =
                tracked.system == Constellation.QZSS ? twinOf(signals.get(0).signal()) : null;
        if (twin != null) {
            signals.add(twin);
        }
        return new SystemSignals(signals, core.combined(), tracked.labels);
    }

    /** The signals to read for these types alone. */
    SystemSignals exactly(List<String> codes, Signals arrangement) {
        boolean combined = arrangement == Signals.DUAL && codes.size() == 2;
        List<SignalTypes> signals = new ArrayList<>();
        for (String code : codes) {
            SignalTypes signal = withCompanions(code);
            signals.add(combined && SignalPreferences.isUpper(signal.signal().band()) ? 0 : signals.size(), signal);
        }
        if (combined) {
            SignalTypes second = signals.get(1);
            signals.set(1, new SignalTypes(second.signal(), second.phase(), "", ""));
        }
        return new SystemSignals(signals, combined, tracked.labels);
    }

    /** Adds, to a pair that most satellites lack at some epoch, what then remains of it to fall back on. */
    SystemSignals withStandIns(SystemSignals taken) {
        if (!taken.combined()) {
            return taken;
        }
        List<SignalTypes> signals = new ArrayList<>(taken.signals());
        SignalTypes first = signals.get(0);
        String second = signals.get(1).code();
        SignalTypes alone = Objects.requireNonNullElse(best(first.signal().band(), false), first);
        if ((tracked.isEverLost(first.code()) || tracked.isEverLost(second))
                && !taken.furtherCodes().contains(alone.code())) {
            signals.add(alone);
        }
        if (tracked.isEverLost(alone.code())) {
            signals.add(withCompanions(second));
        }
        return new SystemSignals(signals, true, tracked.labels);
    }

    /** The best signal of a band; null if the receiver has none. */
    @Nullable
    SignalTypes best(Band band, boolean combined) {
        String code = bestCode(band, combined);
        return code.isEmpty() ? null : withCompanions(code);
    }

    /** The share of the records that have both codes of the best pair and both its phases. */
    double pairedWithPhase() {
        List<String> pair = leading(true);
        return pair.size() < 2
                ? 0
                : tracked.share(
                        pair.get(0),
                        pair.get(1),
                        withCompanions(pair.get(0)).phase(),
                        withCompanions(pair.get(1)).phase());
    }

    private List<List<String>> pairs(Band upper) {
        List<List<String>> pairs = new ArrayList<>();
        for (Band lower : tracked.bands()) {
            if (SignalPreferences.isUpper(upper) && !SignalPreferences.isUpper(lower)) {
                pairs.add(List.of(bestCode(upper, true), bestCode(lower, true)));
            }
        }
        return pairs;
    }

    /** A QZSS satellite sends either L1C/A or L1C/B, so using them all takes both. */
    private @Nullable SignalTypes twinOf(Signal signal) {
        if (signal.band() != Band.L1 || (signal.mode() != 'C' && signal.mode() != 'E')) {
            return null;
        }
        Signal twin = new Signal(Band.L1, signal.mode() == 'C' ? 'E' : 'C');
        return tracked.count(twin.type('C')) > tracked.count(twin.type('C'), signal.type('C'))
                ? withCompanions(twin.type('C'))
                : null;
    }

    private SignalTypes withCompanions(String code) {
        Band band = Objects.requireNonNull(SignalPreferences.bandOf(tracked.system, code));
        return new SignalTypes(
                new Signal(band, code.charAt(2)),
                bestType('L', band, false, code),
                bestType('D', band, false, code),
                bestType('S', band, false, code));
    }

    private String bestCode(Band band, boolean combined) {
        return bestType('C', band, combined, null);
    }

    /** The best type of a kind (C, L, D or S) on a band, counted beside a code; the empty name if there is none. */
    private String bestType(char kind, Band band, boolean combined, @Nullable String beside) {
        String best = "";
        int most = 0;
        for (char mode : SignalPreferences.modes(band, combined).toCharArray()) {
            String type = new Signal(band, mode).type(kind);
            int count = beside == null ? tracked.count(type) : tracked.count(type, beside);
            if (count * OFTEN_ENOUGH > most) {
                best = type;
                most = count;
            }
        }
        return best;
    }
}
