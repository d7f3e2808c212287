package org.ggto.grading.witness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.cggtts.CggttsHeader;
import org.ggto.input.cggtts.CggttsSection;
import org.ggto.input.cggtts.CggttsSignal;
import org.ggto.input.cggtts.CggttsTrack;
import org.ggto.model.orbit.BeidouGenerations;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/** A laboratory's clock minus one system's time at each start time of a day, from all satellites in view. */
final class LaboratoryClock {
    /** Seconds. A track that is shorter than its neighbours refers to another instant, at which the clock differed. */
    private static final int LENGTH_TOLERANCE = 30;

    /** Seconds, and standard deviations: a track is an outlier beyond both. */
    private static final double SMALLEST_OUTLIER = 10e-9;

    private static final double OUTLIER_SIGMAS = 5;

    /** Seconds: the noise of a track at the zenith where no two satellites show it. */
    private static final double ASSUMED_NOISE = 2e-9;

    private static final double LOWEST_ELEVATION = Math.toRadians(5);

    static final Comparator<LaboratoryClock> BEST_FIRST =
            Comparator.comparing((LaboratoryClock clock) -> clock.standing).thenComparing(clock -> clock.bds2Only);

    /** The value of one satellite, on whichever signals were chosen. */
    private record View(CggttsTrack track, double clock) {
        double weight() {
            double sine = Math.sin(Math.max(LOWEST_ELEVATION, Math.min(Math.PI / 2, track.elevation())));
            return sine * sine;
        }

        boolean isBds2() {
            return track.number() >= 1
                    && track.number() <= Satellite.MAX_NUMBER
                    && BeidouGenerations.isBds2ByNumber(
                            Satellite.of(track.system(), track.number()),
                            track.middle().nanoseconds());
        }
    }

    private record Mean(double clock, double weight) {}

    private record Slot(int satellite, GpsTime start) {}

    final Constellation system;

    /** As the column {@code FRC} names them; for BeiDou, whose pairs all have one code there, as the header does. */
    final String signals;

    /** BeiDou's time is BDS-3's, so BDS-2's tracks are used only where there are no others. */
    final boolean bds2Only;

    private final List<CggttsSection> sections;
    private final Origin.Standing standing;
    private final SortedMap<GpsTime, Mean> means = new TreeMap<>();
    private double squares;
    private int freedom;

    private LaboratoryClock(
            Constellation system,
            List<CggttsSection> sections,
            String signals,
            Origin.Standing standing,
            List<View> views) {
        this.system = system;
        this.sections = sections;
        bds2Only = views.stream().allMatch(View::isBds2);
        this.signals = signals + (bds2Only ? " of BDS-2" : "");
        this.standing = standing;
        views.stream()
                .filter(view -> view.isBds2() == bds2Only)
                .collect(Collectors.groupingBy(view -> view.track.middle()))
                .forEach(this::average);
    }

    /**
     * Chooses among the tracks of one receiver and system, of which there must be some: those that the receiver has
     * combined, else a pair of signals, else a single one. A calibrated choice goes before one that is not.
     */
    static LaboratoryClock of(Constellation system, List<CggttsSection> sections) {
        Map<String, Map<Slot, CggttsTrack>> byCode = new TreeMap<>();
        for (CggttsSection section : sections) {
            for (CggttsTrack track : section.tracks()) {
                if (track.system() == system) {
                    byCode.computeIfAbsent(track.code(), code -> new LinkedHashMap<>())
                            .putIfAbsent(new Slot(track.number(), track.start()), track);
                }
            }
        }
        List<CggttsHeader> headers =
                sections.stream().map(CggttsSection::header).toList();
        List<LaboratoryClock> choices = new ArrayList<>();
        byCode.forEach((code, tracks) -> {
            if (tracks.values().iterator().next().isIonosphereFree()) {
                String signals = headers.get(0)
                        .combination(system)
                        .filter(pair -> system == Constellation.BEIDOU)
                        .map(Object::toString)
                        .orElse(code);
                Origin.Standing standing = standing(headers, header -> header.hasCombinedDelay(system));
                choices.add(new LaboratoryClock(system, sections, signals, standing, asWritten(tracks)));
            }
        });
        for (CggttsSignal.Pair pair : CggttsSignal.pairs(system)) {
            List<View> views = combined(pair, tracksOf(pair.first(), byCode), tracksOf(pair.second(), byCode));
            if (!views.isEmpty()) {
                Origin.Standing standing =
                        standing(headers, header -> header.hasDelay(pair.first()) && header.hasDelay(pair.second()));
                choices.add(new LaboratoryClock(system, sections, pair.toString(), standing, views));
            }
        }
        if (choices.isEmpty()) {
            byCode.forEach((code, tracks) -> choices.add(
                    new LaboratoryClock(system, sections, code, Origin.Standing.SINGLE_FREQUENCY, asWritten(tracks))));
        }
        return Collections.min(choices, BEST_FIRST);
    }

    Origin.Standing standing() {
        return standing;
    }

    /** Lower for the pair of signals that is more usual. */
    int preference() {
        return sections.get(0)
                .header()
                .combination(system)
                .map(CggttsSignal.pairs(system)::indexOf)
                .orElse(Integer.MAX_VALUE);
    }

    /** What identifies the delays that were removed. */
    String calibration() {
        CggttsHeader newest = sections.get(0).header();
        return newest.calibrationId() + newest.delays();
    }

    String file() {
        return sections.get(0).file();
    }

    /** The system's time minus the reference's, wherever both have tracks. */
    List<WitnessDay.Sample> offsetsFrom(LaboratoryClock reference) {
        List<WitnessDay.Sample> samples = new ArrayList<>();
        means.forEach((time, own) -> {
            Mean other = reference.means.get(time);
            if (other != null) {
                double variance = unitVariance() / own.weight + reference.unitVariance() / other.weight;
                samples.add(new WitnessDay.Sample(time, other.clock - own.clock, Math.sqrt(variance)));
            }
        });
        return samples;
    }

    private double unitVariance() {
        return freedom == 0 ? ASSUMED_NOISE * ASSUMED_NOISE : squares / freedom;
    }

    private void average(GpsTime time, List<View> views) {
        int longest = views.stream().mapToInt(view -> view.track.length()).max().orElseThrow();
        List<View> whole = views.stream()
                .filter(view -> view.track.length() >= longest - LENGTH_TOLERANCE)
                .toList();
        double[] clocks = whole.stream().mapToDouble(View::clock).toArray();
        double median = Median.of(clocks);
        double limit = Math.max(SMALLEST_OUTLIER, OUTLIER_SIGMAS * Deviation.robust(clocks, clocks.length, median));
        List<View> kept = whole.stream()
                .filter(view -> Math.abs(view.clock - median) <= limit)
                .toList();
        double weight = kept.stream().mapToDouble(View::weight).sum();
        double mean = median
                + kept.stream()
                                .mapToDouble(view -> view.weight() * (view.clock - median))
                                .sum()
                        / weight;
        squares += kept.stream()
                .mapToDouble(view -> view.weight() * (view.clock - mean) * (view.clock - mean))
                .sum();
        freedom += kept.size() - 1;
        means.put(time, new Mean(mean, weight));
    }

    private static Map<Slot, CggttsTrack> tracksOf(CggttsSignal signal, Map<String, Map<Slot, CggttsTrack>> byCode) {
        return byCode.getOrDefault(signal.code().toUpperCase(Locale.ROOT), Map.of());
    }

    private static List<View> asWritten(Map<Slot, CggttsTrack> tracks) {
        return tracks.values().stream()
                .map(track -> new View(track, track.clock()))
                .toList();
    }

    /** A single signal has had a modelled ionosphere taken off, which must go back in before two are combined. */
    private static List<View> combined(
            CggttsSignal.Pair pair, Map<Slot, CggttsTrack> firsts, Map<Slot, CggttsTrack> seconds) {
        List<View> views = new ArrayList<>();
        firsts.forEach((slot, first) -> {
            CggttsTrack second = seconds.get(slot);
            if (second != null && Math.abs(first.length() - second.length()) <= LENGTH_TOLERANCE) {
                double clock = pair.combine(
                        first.clock() + first.modelledIonosphere(), second.clock() + second.modelledIonosphere());
                if (!Double.isNaN(clock)) {
                    views.add(new View(first, clock));
                }
            }
        });
        return views;
    }

    private static Origin.Standing standing(List<CggttsHeader> headers, Predicate<CggttsHeader> hasDelays) {
        if (!headers.stream().allMatch(CggttsHeader::groupDelays)) {
            return Origin.Standing.NO_GROUP_DELAY;
        } else if (!headers.stream().allMatch(hasDelays)) {
            return Origin.Standing.NO_DELAY;
        }
        return headers.stream().allMatch(CggttsHeader::namesCalibration)
                ? Origin.Standing.CALIBRATED
                : Origin.Standing.NO_CALIBRATION_NAMED;
    }
}
