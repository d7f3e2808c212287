package org.ggto.grading.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.grading.OffsetHour;
import org.ggto.statistics.Periods;

/** The stations' hours for one system against one reference. */
final class SystemNetwork {
    private static final int MOST_JUMP_ROUNDS = 20;

    /** Reweightings. A bias that straddles a jump settles slowly, and need not settle for the jump to be found. */
    private static final int ROUGH_FIT = 4;

    private static final int FINAL_FIT = 30;

    private final Constellation system;
    private final Constellation reference;
    private final SampleFile file;
    private final Map<String, List<StationSeries>> stations = new TreeMap<>();
    private final List<StationSeries> centres = new ArrayList<>();
    private final BitSet hours = new BitSet();
    private final BroadcastTable broadcast = new BroadcastTable();

    SystemNetwork(Constellation system, Constellation reference, SampleFile file) {
        this.system = system;
        this.reference = reference;
        this.file = file;
    }

    void add(Contribution contribution) {
        StationSeries station = seriesFor(contribution);
        for (HourlyMean mean : contribution.hours()) {
            if (station.add(mean)) {
                hours.set(mean.hour());
            }
        }
        broadcast.add(contribution.broadcast());
    }

    /** A receiver that comes back after another has stood in for it starts afresh. */
    private StationSeries seriesFor(Contribution next) {
        if (next.kind() == Contribution.Kind.CENTRE) {
            centres.add(new StationSeries(next, file));
            return centres.get(centres.size() - 1);
        }
        List<StationSeries> history = stations.computeIfAbsent(next.station(), key -> new ArrayList<>());
        int start = next.hours().get(0).hour();
        for (int i = history.size() - 1; i >= 0; i--) {
            StationSeries station = history.get(i);
            if (station.continuedBy(next)) {
                if (history.stream()
                        .noneMatch(other -> !other.equipment.equals(station.equipment)
                                && other.firstHour >= station.lastHour
                                && other.firstHour > station.firstHour
                                && other.lastHour <= start)) {
                    return station;
                }
                break;
            }
        }
        StationSeries station = new StationSeries(next, file);
        history.add(station);
        return station;
    }

    NetworkSeries estimate(double limit) {
        NetworkAdjustment fit = new NetworkAdjustment(
                Stream.concat(stations.values().stream().flatMap(List::stream), centres.stream())
                        .toList(),
                hours.stream().toArray());
        fit.solve(ROUGH_FIT);
        for (int round = 0; round < MOST_JUMP_ROUNDS; round++) {
            new LeaveOneOut(fit).rateReceivers();
            fit.solve(ROUGH_FIT);
            if (!BiasJumps.split(fit)) {
                break;
            }
            fit.solve(ROUGH_FIT);
        }
        fit.solve(FINAL_FIT);
        LeaveOneOut others = new LeaveOneOut(fit);
        List<ConnectedComponent> components = ConnectedComponent.ofHours(fit);
        double[] dailyBiasSigmas = others.dailyBiasSigmas();
        List<OffsetHour> series = new ArrayList<>();
        for (int slot = 0; slot < fit.hours.length; slot++) {
            ConnectedComponent component = components.get(slot);
            series.add(new OffsetHour(
                    Periods.startOfHour(fit.hours[slot]),
                    fit.series[slot] + component.shift(),
                    Math.hypot(others.sigma(slot), dailyBiasSigmas[slot]),
                    others.receivers(slot),
                    others.centres(slot),
                    others.outliers(slot),
                    component.number(),
                    component.level(),
                    component.sigma(),
                    dailyBiasSigmas[slot]));
        }
        List<StationBias> biases = new ArrayList<>();
        stations.values().forEach(history -> biases.addAll(biases(history, components)));
        return new NetworkSeries(
                system, reference, List.copyOf(series), List.copyOf(biases), broadcast.grade(fit.hours, series, limit));
    }

    private static List<StationBias> biases(List<StationSeries> history, List<ConnectedComponent> components) {
        List<StationBias> biases = new ArrayList<>();
        for (StationSeries station : history) {
            Optional<StationSeries> predecessor = history.stream()
                    .filter(other -> other.lastHour <= station.firstHour && other.firstHour < station.firstHour)
                    .max(Comparator.comparingInt(other -> other.lastHour));
            StationBias.Change change =
                    predecessor.map(other -> change(other, station)).orElse(StationBias.Change.NONE);
            Optional<BiasArc> before = predecessor.map(other -> other.arcs.get(other.arcs.size() - 1));
            for (BiasArc arc : station.arcs) {
                biases.add(bias(station, arc, components.get(arc.component), change, before));
                change = StationBias.Change.JUMP;
                before = Optional.of(arc);
            }
        }
        biases.sort(Comparator.comparing(StationBias::from));
        return biases;
    }

    private static StationBias.Change change(StationSeries before, StationSeries after) {
        if (!before.equipment.equals(after.equipment)) {
            return StationBias.Change.RECEIVER_CHANGE;
        }
        return before.signals.equals(after.signals)
                ? StationBias.Change.CALIBRATION_CHANGE
                : StationBias.Change.SIGNAL_CHANGE;
    }

    private static StationBias bias(
            StationSeries station,
            BiasArc arc,
            ConnectedComponent component,
            StationBias.Change change,
            Optional<BiasArc> before) {
        Optional<ConnectedComponent.Anchor> anchor = component.anchorOf(arc);
        return new StationBias(
                station.name,
                station.equipment,
                station.signals,
                Periods.startOfHour(arc.firstHour),
                Periods.startOfHour(arc.lastHour + 1),
                arc.to - arc.from,
                arc.outliers,
                arc.bias - component.shift(),
                arc.sigma,
                station.scatter,
                component.number(),
                component.level(),
                change,
                before.stream()
                        .filter(other -> other.component == arc.component)
                        .mapToDouble(other -> arc.bias - other.bias)
                        .findFirst(),
                anchor.stream().mapToDouble(used -> used.known().bias()).findFirst(),
                anchor.filter(component::contradicts).isPresent());
    }
}
