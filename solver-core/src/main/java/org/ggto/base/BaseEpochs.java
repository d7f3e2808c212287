package org.ggto.base;

import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.Observations;
import org.ggto.statistics.Median;

/**
 * The base's epochs around the rover's span, read once. Its errors change over minutes, so a long recording keeps only
 * an epoch every few seconds, which bounds both the memory and the time that the base adds.
 */
final class BaseEpochs {
    /** Seconds before the rover's start and after its end: room for the longest age, and for smoothing to settle. */
    private static final double MARGIN = 300;

    /** Seconds between the kept epochs. All divide two minutes, so that they fall on a slower rover's own. */
    private static final int[] STEPS = {1, 2, 3, 5, 10, 15, 30, 60, 120};

    /** A quarter as many epochs are kept as the rover has, within these bounds. */
    private static final int FEWEST = 100;

    private static final int MOST = 2880;

    /** A step this near to the one wanted will do, since the next may be twice as long. */
    private static final double NEARLY = 0.8;

    /** Nanoseconds by which a tag may precede the whole second that it stands for. */
    private static final long EARLY = 20_000_000;

    private final Map<Constellation, List<String>> types = new EnumMap<>(Constellation.class);
    private final Map<Constellation, long[]> counts = new HashMap<>();
    private final List<Epoch> epochs = new ArrayList<>();

    /** Refuses a base without an epoch during the rover's span. */
    BaseEpochs(BaseStation base, GpsTime from, GpsTime to, int roverEpochs, Diagnostics diagnostics) {
        double wanted = to.secondsSince(from) / Math.max(FEWEST, Math.min(MOST, roverEpochs / 4));
        int at = 0;
        while (at < STEPS.length - 1 && STEPS[at] < NEARLY * wanted) {
            at++;
        }
        long step = STEPS[at] * NANOS_PER_SECOND;
        GpsTime first = from.plusSeconds(-MARGIN);
        Object outline;
        Diagnostics pending;
        long last;
        do {
            outline = base.observations.outline();
            pending = new Diagnostics(diagnostics.strict());
            base.observations
                    .types()
                    .forEach((system, names) -> types.put(
                            system,
                            names.stream()
                                    .filter(name -> "CLS".indexOf(name.charAt(0)) >= 0)
                                    .toList()));
            last = read(base.observations.since(first), first, to, step, false, pending);
            if (epochs.isEmpty()
                    || epochs.get(0).time() > from.plusSeconds(interval()).nanoseconds()) {
                // Only a whole reading shows where the base ends, or that an earlier piece was joined to it.
                last = read(base.observations, first, to, step, true, pending);
            }
        } while (!outline.equals(base.observations.outline()));
        diagnostics.absorb(pending);
        double reach = Bracket.longestAge(interval());
        if (epochs.stream()
                .noneMatch(epoch -> epoch.time() >= from.plusSeconds(-reach).nanoseconds()
                        && epoch.time() <= to.plusSeconds(reach).nanoseconds())) {
            GpsTime start = base.observations.start();
            throw base.refusal("the base has no epoch while the rover runs, from " + from.toSecond() + " to "
                    + to.toSecond() + ": it "
                    + (start.compareTo(to) > 0
                            ? "begins at " + start.toSecond()
                            : last < from.nanoseconds() ? "ends at " + new GpsTime(last).toSecond() : "has a gap there")
                    + "; give the base's file of that day and hour");
        }
    }

    /** The usual seconds between the kept epochs. */
    double interval() {
        Median steps = new Median(epochs.size());
        for (int at = 1; at < epochs.size(); at++) {
            steps.add((epochs.get(at).time() - epochs.get(at - 1).time()) * 1e-9);
        }
        return steps.lower();
    }

    int size() {
        return epochs.size();
    }

    List<String> types(Constellation system) {
        return types.getOrDefault(system, List.of());
    }

    /** How many values of a type the kept epochs have. */
    long count(Constellation system, String type) {
        long[] ofSystem = counts.get(system);
        int column = types(system).indexOf(type);
        return ofSystem == null || column < 0 ? 0 : ofSystem[column];
    }

    /** Hands over each epoch with these columns. */
    void replay(Map<Constellation, List<String>> columns, Consumer<Epoch> to) {
        Map<Constellation, int[]> sources = new EnumMap<>(Constellation.class);
        columns.forEach((system, names) -> sources.put(
                system, names.stream().mapToInt(types(system)::indexOf).toArray()));
        Epoch chosen = new Epoch(Epoch.columnsFor(columns));
        double[] values = new double[Epoch.columnsFor(types)];
        byte[] flags = new byte[values.length];
        for (Epoch epoch : epochs) {
            chosen.begin(epoch.time(), epoch.powerFailed());
            for (int row = 0; row < epoch.size(); row++) {
                int[] source = sources.get(epoch.satellite(row).system());
                if (source != null) {
                    epoch.copyRow(row, values.length, values, flags, 0);
                    chosen.add(epoch.satellite(row).index(), values, flags, 0, source);
                }
            }
            to.accept(chosen);
        }
    }

    /** Returns the tag of the last epoch read. A loss of lock in an epoch that is passed over marks the next one kept. */
    private long read(
            Observations base, GpsTime first, GpsTime end, long step, boolean whole, Diagnostics diagnostics) {
        long from = first.nanoseconds();
        long to = end.plusSeconds(MARGIN).nanoseconds();
        epochs.clear();
        counts.clear();
        Epoch epoch = new Epoch(Epoch.columnsFor(types));
        boolean[][] lost = new boolean[Satellite.COUNT][epoch.columns()];
        long last = Long.MIN_VALUE;
        long slot = Long.MIN_VALUE;
        try (EpochReader reader = base.read(types, diagnostics)) {
            while ((whole || last <= to) && reader.next(epoch)) {
                last = epoch.time();
                if (last >= from && last <= to) {
                    boolean kept = (last + EARLY) / step != slot;
                    slot = (last + EARLY) / step;
                    tally(epoch, lost, kept);
                    if (kept) {
                        epochs.add(new Epoch(epoch));
                    }
                }
            }
        }
        return last;
    }

    private void tally(Epoch epoch, boolean[][] lost, boolean kept) {
        for (int row = 0; row < epoch.size(); row++) {
            boolean[] pending = lost[epoch.satellite(row).index()];
            long[] count = counts.computeIfAbsent(epoch.satellite(row).system(), system -> new long[epoch.columns()]);
            for (int column = 0; column < pending.length; column++) {
                int flags = epoch.lossOfLock(row, column);
                pending[column] |= (flags & Epoch.LOST_LOCK) != 0 || epoch.powerFailed();
                if (kept && !Double.isNaN(epoch.value(row, column))) {
                    count[column]++;
                    epoch.set(row, column, epoch.value(row, column), flags | (pending[column] ? Epoch.LOST_LOCK : 0));
                    pending[column] = false;
                }
            }
        }
    }
}
