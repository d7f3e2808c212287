package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.HOURS_PER_DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ggto.statistics.Median;
import org.ggto.statistics.Run;
import org.ggto.statistics.StepDetector;

/** Finds the hours at which one receiver steps away from the other stations and stays there. */
final class BiasJumps {

    /** A day on each side, over which a receiver's daily cycle averages out. */
    private static final int WINDOW = HOURS_PER_DAY;

    /** Anything shorter is an outlier, not a new level. */
    private static final int SHORTEST_ARC = 3;

    private static final StepDetector.Criteria JUMP =
            new StepDetector.Criteria(WINDOW, SHORTEST_ARC, Weighting.CORRELATION_HOURS, 2e-9, 5);

    /** Until it is modelled, a jump echoes in the other stations. What is this much weaker waits for the next fit. */
    private static final double ECHO = 0.75;

    private record Jump(StationSeries station, int sample, int hour, double step, double blame) {}

    private BiasJumps() {}

    /** Starts a new arc at each of the clearest jumps; false if there are none. */
    static boolean split(NetworkAdjustment fit) {
        LeaveOneOut others = new LeaveOneOut(fit);
        List<Jump> found = new ArrayList<>();
        for (StationSeries station : fit.stations) {
            if (!station.isCentre()) {
                SeriesBuffer samples = fit.weigh(station);
                for (BiasArc arc : station.arcs) {
                    stretches(arc, samples, others)
                            .forEach(members -> collect(station, members, samples, others, found));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Jump::blame).reversed());
        NavigableMap<Integer, Double> strongest = new TreeMap<>();
        for (Jump jump : found) {
            if (strongest.subMap(jump.hour() - WINDOW, jump.hour() + WINDOW).values().stream()
                    .allMatch(blame -> jump.blame() >= ECHO * blame)) {
                strongest.putIfAbsent(jump.hour(), jump.blame());
                jump.station().split(jump.sample(), jump.step());
            }
        }
        return !found.isEmpty();
    }

    /** The samples of hours that others have too. If those are only centres, whose bias is new each day, by day. */
    private static List<int[]> stretches(BiasArc arc, SeriesBuffer samples, LeaveOneOut others) {
        int[] members = IntStream.range(arc.from, arc.to)
                .filter(i -> !Double.isNaN(others.departure(samples, i)))
                .toArray();
        IntPredicate beginsLoneDay =
                at -> samples.hour[members[at]] / HOURS_PER_DAY != samples.hour[members[at - 1]] / HOURS_PER_DAY
                        && others.receivers(samples.slot[members[at]]) == 1
                        && others.centres(samples.slot[members[at]]) > 0;
        return Run.split(members.length, beginsLoneDay).stream()
                .map(run -> Arrays.copyOfRange(members, run.from(), run.to()))
                .toList();
    }

    private static void collect(
            StationSeries station, int[] members, SeriesBuffer samples, LeaveOneOut others, List<Jump> found) {
        double[] departures = Arrays.stream(members)
                .mapToDouble(i -> others.departure(samples, i))
                .toArray();
        double[] own =
                Arrays.stream(members).mapToDouble(i -> samples.offset[i]).toArray();
        for (StepDetector.Step step : new StepDetector(StepDetector.withoutSpikes(departures), JUMP).find()) {
            // Of two stations that disagree, the one whose own offset moved is to blame: the truth is steady.
            int at = step.index();
            double moved = Median.of(own, at, Math.min(own.length, at + WINDOW))
                    - Median.of(own, Math.max(0, at - WINDOW), at);
            if (others.receivers(samples.slot[members[at]]) == 1 && moved / step.size() < 0.5) {
                // Its only company is an analysis centre, and its own offset stayed, so the centre moved.
                continue;
            }
            found.add(new Jump(
                    station,
                    members[at],
                    samples.hour[members[at]],
                    step.size(),
                    Math.abs(step.size()) + Math.abs(moved)));
        }
    }
}
