package org.ggto.observation;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;

/**
 * What a pass over some observations finds.
 *
 * @param first the time tag of the first epoch
 * @param last that of the last
 * @param epochs how many can be used
 * @param interval the commonest step between epochs, in seconds to the millisecond; empty for a single epoch
 * @param systems those that have a value
 */
@Internal
public record ObservationSummary(
        GpsTime first, GpsTime last, long epochs, OptionalDouble interval, Map<Constellation, Tracked> systems) {
    private static final int STEPS_KEPT = 1000;

    /**
     * What was tracked of one system.
     *
     * @param satellites how many have a value
     * @param types the declared types that have a value
     */
    public record Tracked(int satellites, List<String> types) {}

    /** Decodes every type, so that any damage is found. */
    public static ObservationSummary of(Observations observations, Diagnostics diagnostics) {
        Object outline = observations.outline();
        Diagnostics pending = new Diagnostics(diagnostics.strict());
        Map<Constellation, List<String>> types = observations.types();
        Epoch epoch = new Epoch(Epoch.columnsFor(types));
        boolean[][] seen = new boolean[Satellite.COUNT][epoch.columns()];
        Map<Long, Long> steps = new TreeMap<>();
        long first = observations.start().nanoseconds();
        long last = first;
        long epochs = 0;
        try (EpochReader reader = observations.read(types, pending)) {
            while (reader.next(epoch)) {
                long step = Math.round((epoch.time() - last) / 1e6);
                if (epochs++ == 0) {
                    first = epoch.time();
                } else if (steps.size() < STEPS_KEPT || steps.containsKey(step)) {
                    steps.merge(step, 1L, Long::sum);
                }
                last = epoch.time();
                mark(epoch, seen);
            }
        }
        if (!outline.equals(observations.outline())) {
            return of(observations, diagnostics);
        }
        diagnostics.absorb(pending);
        Map<Constellation, Tracked> systems = new EnumMap<>(Constellation.class);
        types.forEach((system, names) -> systems.put(system, tracked(system, names, seen)));
        systems.values().removeIf(tracked -> tracked.satellites == 0);
        OptionalDouble interval = steps.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .mapToDouble(step -> step.getKey() / 1e3)
                .findFirst();
        return new ObservationSummary(new GpsTime(first), new GpsTime(last), epochs, interval, systems);
    }

    private static void mark(Epoch epoch, boolean[][] seen) {
        for (int row = 0; row < epoch.size(); row++) {
            boolean[] columns = seen[epoch.satellite(row).index()];
            for (int column = 0; column < columns.length; column++) {
                columns[column] |= !Double.isNaN(epoch.value(row, column));
            }
        }
    }

    private static Tracked tracked(Constellation system, List<String> names, boolean[][] seen) {
        BitSet columns = new BitSet();
        BitSet numbers = new BitSet();
        for (int number = 1; number <= Satellite.MAX_NUMBER; number++) {
            for (int column = 0; column < names.size(); column++) {
                if (seen[Satellite.of(system, number).index()][column]) {
                    columns.set(column);
                    numbers.set(number);
                }
            }
        }
        return new Tracked(
                numbers.cardinality(), columns.stream().mapToObj(names::get).toList());
    }
}
