package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.HOURS_PER_DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.grading.Level;
import org.ggto.statistics.Median;
import org.ggto.statistics.Periods;

/**
 * Hours and stations that are linked to each other, and so share one level.
 *
 * @param number from 1, in time order
 * @param shift what to add to the fitted series and take from the fitted biases, in seconds
 * @param anchors the calibrations that fix the level
 */
record ConnectedComponent(
        int number, Level level, double shift, OptionalDouble sigma, List<ConnectedComponent.Anchor> anchors) {
    /** Calibrations that differ by more standard deviations than this contradict each other. */
    private static final double DISAGREEMENT = 3;

    /**
     * The assumed part of a calibration's variance that is common to all laboratories. Their delays are transferred
     * from the BIPM's reference receivers (Recommendation 3 of the CCTF, 2015).
     */
    private static final double SHARED_BY_LABORATORIES = 0.5;

    /** A calibration, the arc that it holds for, and the noise in handing its level on to the component's other days. */
    record Anchor(String station, BiasArc arc, KnownBias known, double link) {
        double shift() {
            return arc.bias - known.bias();
        }

        double sigma() {
            return Math.hypot(Math.hypot(arc.sigma, link), known.sigma());
        }
    }

    /** Numbers the arcs by their component, and returns the component of each hour of the series. */
    static List<ConnectedComponent> ofHours(NetworkAdjustment fit) {
        int[] roots = link(fit);
        Map<Integer, List<BiasArc>> arcs = new TreeMap<>();
        Map<Integer, List<Anchor>> anchors = new HashMap<>();
        for (StationSeries station : fit.stations) {
            for (BiasArc arc : station.arcs) {
                arc.component = root(roots, Arrays.binarySearch(fit.hours, arc.firstHour));
                List<BiasArc> ofReceivers = arcs.computeIfAbsent(arc.component, key -> new ArrayList<>());
                if (!station.isCentre()) {
                    ofReceivers.add(arc);
                }
            }
            station.calibration.ifPresent(known -> {
                BiasArc arc = calibratedArc(station, known);
                anchors.computeIfAbsent(arc.component, key -> new ArrayList<>())
                        .add(new Anchor(station.name, arc, known, linkSigma(fit, roots, station, arc)));
            });
        }
        Map<Integer, Double> means = IntStream.range(0, roots.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        slot -> root(roots, slot), Collectors.averagingDouble(slot -> fit.series[slot])));
        Map<Integer, ConnectedComponent> components = new HashMap<>();
        arcs.forEach((root, ofReceivers) -> components.put(
                root,
                ofReceivers.isEmpty()
                        ? new ConnectedComponent(
                                components.size() + 1,
                                Level.CONVENTIONAL,
                                -means.getOrDefault(root, 0.0),
                                OptionalDouble.empty(),
                                List.of())
                        : levelled(components.size() + 1, ofReceivers, anchors.getOrDefault(root, List.of()))));
        return IntStream.range(0, roots.length)
                .mapToObj(slot -> Objects.requireNonNull(components.get(root(roots, slot))))
                .toList();
    }

    Optional<Anchor> anchorOf(BiasArc arc) {
        return anchors.stream().filter(anchor -> anchor.arc().equals(arc)).findFirst();
    }

    boolean contradicts(Anchor anchor) {
        return Math.abs(anchor.shift() - shift) > DISAGREEMENT * anchor.sigma();
    }

    /** Each day counts alike, so that the many hours of a laboratory's one day do not hide the link to the others. */
    private static double linkSigma(NetworkAdjustment fit, int[] roots, StationSeries station, BiasArc arc) {
        Map<Integer, List<Integer>> days = IntStream.range(0, roots.length)
                .filter(slot -> root(roots, slot) == arc.component)
                .boxed()
                .collect(Collectors.groupingBy(slot -> fit.hours[slot] / HOURS_PER_DAY));
        if (days.values().stream().mapToInt(List::size).sum() == arc.to - arc.from) {
            return 0;
        }
        double[] shares = new double[roots.length];
        days.values().forEach(day -> day.forEach(slot -> shares[slot] = 1.0 / day.size() / days.size()));
        return fit.linkSigma(shares, station, arc);
    }

    /** Union-find over the hours: an arc joins all of its own. A root is its component's first hour. */
    private static int[] link(NetworkAdjustment fit) {
        int[] roots = IntStream.range(0, fit.hours.length).toArray();
        for (StationSeries station : fit.stations) {
            SeriesBuffer samples = fit.weigh(station);
            for (BiasArc arc : station.arcs) {
                for (int i = arc.from + 1; i < arc.to; i++) {
                    int one = root(roots, samples.slot[i - 1]);
                    int other = root(roots, samples.slot[i]);
                    roots[Math.max(one, other)] = Math.min(one, other);
                }
            }
        }
        return roots;
    }

    private static int root(int[] roots, int slot) {
        int at = slot;
        while (roots[at] != at) {
            roots[at] = roots[roots[at]];
            at = roots[at];
        }
        return at;
    }

    /** A jump ends a calibration's validity. One without a date is taken to precede the data. */
    private static BiasArc calibratedArc(StationSeries station, KnownBias known) {
        int measured = known.measured().map(Periods::hourOf).orElse(Integer.MIN_VALUE);
        BiasArc holding = station.arcs.get(0);
        for (BiasArc arc : station.arcs) {
            if (arc.firstHour <= measured) {
                holding = arc;
            }
        }
        return holding;
    }

    private static ConnectedComponent levelled(int number, List<BiasArc> arcs, List<Anchor> calibrated) {
        if (calibrated.isEmpty()) {
            double[] biases = arcs.stream().mapToDouble(arc -> arc.bias).toArray();
            return new ConnectedComponent(
                    number, Level.UNCALIBRATED, Median.of(biases, 0, biases.length), OptionalDouble.empty(), List.of());
        }
        boolean absolute = calibrated.stream().anyMatch(anchor -> anchor.known().absolute());
        List<Anchor> anchors = calibrated.stream()
                .filter(anchor -> anchor.known().absolute() == absolute)
                .toList();
        double shift = Median.of(anchors.stream().mapToDouble(Anchor::shift).toArray(), 0, anchors.size());
        double variance = 0;
        for (int round = 0; round < 20; round++) {
            double weights = 0;
            double sum = 0;
            double squares = 0;
            for (Anchor anchor : anchors) {
                double miss = anchor.shift() - shift;
                double weight = Weighting.huber(miss / anchor.sigma()) / (anchor.sigma() * anchor.sigma());
                weights += weight;
                sum += weight * miss;
                squares += weight * miss * miss;
            }
            shift += sum / weights;
            variance = Math.max(1, squares / Math.max(1, anchors.size() - 1)) / weights;
        }
        double sigma = Math.sqrt(Math.max(variance, leastVariance(anchors, absolute)));
        return new ConnectedComponent(
                number, absolute ? Level.ABSOLUTE : Level.RELATIVE, shift, OptionalDouble.of(sigma), anchors);
    }

    /** What remains of the calibrations' errors however well they agree, since they share some of them. */
    private static double leastVariance(List<Anchor> anchors, boolean absolute) {
        double best = anchors.stream().mapToDouble(Anchor::sigma).min().orElseThrow();
        if (!absolute) {
            // Relative calibrations may all come from one broadcast value, so their errors do not average out.
            return best * best;
        }
        long laboratories = stations(anchors.stream().filter(anchor -> anchor.known.isOfLaboratory()));
        long others = stations(anchors.stream().filter(anchor -> !anchor.known.isOfLaboratory()));
        double shared = laboratories > 0 ? SHARED_BY_LABORATORIES : 0;
        // A receiver may be a laboratory's own, calibrated by the same header, so the two counts do not add up.
        return best * best * (shared + (1 - shared) / Math.max(laboratories, others));
    }

    private static long stations(Stream<Anchor> anchors) {
        return anchors.map(Anchor::station).distinct().count();
    }
}
