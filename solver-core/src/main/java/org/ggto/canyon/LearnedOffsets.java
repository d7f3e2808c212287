package org.ggto.canyon;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ggto.Solution;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.statistics.Median;
import org.ggto.statistics.Missing;

/**
 * The offsets that a receiver would hold after a spell under open sky. Each half of the recording gets what the other
 * half showed, so that no fix is helped by its own data.
 */
final class LearnedOffsets implements OffsetSeeds {
    /** Seconds, as the first and the second half showed it; NaN where that half did not see the system. */
    private record Halves(double first, double second) {}

    private final long middle;
    private final Map<Constellation, Halves> medians = new EnumMap<>(Constellation.class);
    private final Map<Constellation, OffsetTimeline> broadcasts = new EnumMap<>(Constellation.class);

    private LearnedOffsets(Solution openSky, List<OffsetComparison> offsets, boolean lessBroadcast) {
        middle = openSky.epochs().get(openSky.epochs().size() / 2).time().nanoseconds();
        for (OffsetComparison offset : offsets) {
            OffsetSeries series = offset.series();
            Median first = new Median(series.size());
            Median second = new Median(series.size());
            for (int at = 0; at < series.size(); at++) {
                double value = lessBroadcast ? series.difference(at).orElse(Double.NaN) : series.estimated(at);
                if (series.determined(at) && !Double.isNaN(value)) {
                    (isInFirstHalf(series.time(at).nanoseconds()) ? first : second).add(value);
                }
            }
            medians.put(
                    offset.system(),
                    new Halves(
                            first.size() > 0 ? first.middle() : Double.NaN,
                            second.size() > 0 ? second.middle() : Double.NaN));
        }
    }

    /** The broadcast value of the moment, plus the receiver's bias against it in the other half. */
    static LearnedOffsets withBroadcast(
            Solution openSky, List<OffsetComparison> offsets, Function<Constellation, OffsetTimeline> broadcast) {
        LearnedOffsets learned = new LearnedOffsets(openSky, offsets, true);
        offsets.forEach(offset -> learned.broadcasts.put(offset.system(), broadcast.apply(offset.system())));
        return learned;
    }

    /** The other half's offset. */
    static LearnedOffsets alone(Solution openSky, List<OffsetComparison> offsets) {
        return new LearnedOffsets(openSky, offsets, false);
    }

    /** A system that the other half never saw has taught nothing, and nothing is added. */
    @Override
    public double offset(Constellation system, long time) {
        Halves halves = medians.get(system);
        double other = halves == null ? Double.NaN : isInFirstHalf(time) ? halves.second : halves.first;
        OffsetTimeline broadcast = broadcasts.get(system);
        double sent = broadcast == null
                ? 0
                : broadcast.at(new GpsTime(time)).map(BroadcastValue::offset).orElse(Double.NaN);
        return sent + (Double.isNaN(other) ? 0 : other);
    }

    /** They are held fixed. */
    @Override
    public double sigma(Constellation system, long time) {
        return 0;
    }

    /** How far the value that each half is given lies from that half's own, in seconds. */
    OptionalDouble miss(Constellation system) {
        Halves halves = medians.get(system);
        return Missing.ifNaN(halves == null ? Double.NaN : Math.abs(halves.first - halves.second));
    }

    /** The names of the systems that one of the halves did not see. */
    List<String> unseen() {
        return medians.keySet().stream()
                .filter(system -> miss(system).isEmpty())
                .map(Constellation::displayName)
                .toList();
    }

    /** An epoch's time tag and its fix's time differ by the receiver's clock, which is some milliseconds at most. */
    private boolean isInFirstHalf(long time) {
        return time < middle - 20_000_000;
    }
}
