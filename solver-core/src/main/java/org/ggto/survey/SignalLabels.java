package org.ggto.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Signal;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.model.orbit.BeidouGenerations;
import org.ggto.output.TextWriter;
import org.jspecify.annotations.Nullable;

/** Corrects the labels of one system's signals, where their phase or Doppler is of another frequency. */
final class SignalLabels {
    /** The share of the satellites that must agree. Where code and carrier drift apart, each shows its own frequency. */
    private static final double MOST = 0.75;

    /** What a type's frequency is found to be if that of some satellites is right, and that of the others is not. */
    private static final double MIXED = -1;

    /** Hertz. Galileo's E6, and the wide signals E5 and B2a+b, which the solver has no model of. */
    private static final List<Double> UNMODELLED = List.of(1278.75e6, 1191.795e6);

    /** What {@link #correct} has changed. */
    final List<String> warnings = new ArrayList<>();

    /** For each type that may be read, under its true name, its label in the file. */
    final Map<String, String> labels = new LinkedHashMap<>();

    /** Takes the labels at their word. */
    SignalLabels(List<String> declared) {
        for (String type : declared) {
            labels.put(type, type);
        }
    }

    /** Compares the labels with what was measured under them, at about this time. True if any was wrong. */
    boolean correct(TrackedTypes tracked, long time) {
        Constellation system = tracked.system;
        Map<String, Double> strays = new LinkedHashMap<>();
        List<Band> taken = new ArrayList<>();
        for (String code : tracked.types) {
            if (code.charAt(0) == 'C' && tracked.count(code) > 0) {
                Band band = Objects.requireNonNull(SignalPreferences.bandOf(system, code));
                double hertz = check(system, code.substring(1), band.frequency(0), tracked.carriers);
                if (hertz == band.frequency(0)) {
                    taken.add(band);
                } else {
                    strays.put(code.substring(1), hertz);
                }
            }
        }
        Map<String, String> moved = new HashMap<>();
        for (Map.Entry<String, Double> stray : strays.entrySet()) {
            Band band = bandAt(system, stray.getValue());
            boolean possible = band != null && !taken.contains(band) && canSend(tracked, stray.getKey(), band, time);
            settle(system, stray.getKey(), stray.getValue(), possible ? band : null, moved);
        }
        labels.putAll(moved);
        return !warnings.isEmpty();
    }

    /** The signal's frequency. Where only one of phase and Doppler contradicts the label, it is that one that is wrong. */
    private double check(Constellation system, String signal, double labelled, CarrierMeter meter) {
        double phase = consensus(system, meter.frequencies("L".concat(signal)), labelled);
        double doppler = consensus(system, meter.frequencies("D".concat(signal)), labelled);
        if (Double.isNaN(phase) || Double.isNaN(doppler) || phase == doppler) {
            return Double.isNaN(phase) ? (Double.isNaN(doppler) ? labelled : doppler) : phase;
        }
        for (char kind : "LD".toCharArray()) {
            double hertz = kind == 'L' ? phase : doppler;
            if (hertz != labelled) {
                labels.remove(kind + signal);
                warnings.add(system.displayName() + " " + kind + signal + " is " + describe(hertz)
                        + ", against its label; it is left out");
            }
        }
        return labelled;
    }

    private void settle(
            Constellation system, String signal, double hertz, @Nullable Band band, Map<String, String> moved) {
        String finding = system.displayName() + " C" + signal + " has a phase or Doppler " + describe(hertz)
                + ", so its label is wrong";
        List<Character> removed = List.of('C', 'L', 'D', 'S');
        if (band != null) {
            String modes = SignalPreferences.modes(band, false);
            Signal real = new Signal(band, modes.charAt(Math.max(0, modes.indexOf(signal.charAt(1)))));
            for (char kind : removed) {
                if (labels.containsKey(kind + signal)) {
                    moved.put(real.type(kind), kind + signal);
                }
            }
            warnings.add(finding + "; it is read as " + real.type('C'));
        } else if (hertz == MIXED || UNMODELLED.contains(hertz)) {
            warnings.add(finding + "; the signal is left out");
        } else {
            removed = List.of('L', 'D');
            warnings.add(finding
                    + ", or they were converted with the wrong wavelength; only its pseudorange is used, as labelled");
        }
        for (char kind : removed) {
            labels.remove(kind + signal);
        }
    }

    /** The hertz that the satellites agree on, {@link #MIXED}, or NaN if they show nothing clear. */
    private static double consensus(Constellation system, Map<Integer, Double> found, double labelled) {
        Map<Double, Integer> counts = new HashMap<>();
        for (double hertz : found.values()) {
            counts.put(hertz, counts.getOrDefault(hertz, 0) + 1);
        }
        int right = counts.getOrDefault(labelled, 0);
        for (Map.Entry<Double, Integer> other : counts.entrySet()) {
            double hertz = other.getKey();
            int count = other.getValue();
            if (hertz != labelled && !Double.isNaN(hertz) && count >= 2) {
                if (right == 0 && count >= MOST * found.size()) {
                    return hertz;
                } else if (right + count == found.size() && bandAt(system, hertz) != null) {
                    return MIXED;
                }
            }
        }
        return right > 0 && right >= MOST * found.size() ? labelled : Double.NaN;
    }

    /** Converters have given B1I the wavelength of B1C, a signal that BeiDou's second generation lacks. */
    private static boolean canSend(TrackedTypes tracked, String signal, Band band, long time) {
        int old = 0;
        for (TrackedTypes.Sightings seen : tracked.sending("C" + signal)) {
            old += BeidouGenerations.isBds2ByNumber(seen.satellite, time) ? 1 : 0;
        }
        return old < 2 || (band != Band.B1C && band != Band.B2A);
    }

    private static @Nullable Band bandAt(Constellation system, double hertz) {
        for (Band band : SignalPreferences.bands(system)) {
            if (band.frequency(0) == hertz) {
                return band;
            }
        }
        return null;
    }

    private static String describe(double hertz) {
        if (hertz == MIXED) {
            return "of another frequency on some satellites";
        }
        return hertz == Physics.SPEED_OF_LIGHT ? "in metres" : "of " + TextWriter.format(hertz / 1e6, 2) + " MHz";
    }
}
