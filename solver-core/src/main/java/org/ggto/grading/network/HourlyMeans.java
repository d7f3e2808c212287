package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;
import org.ggto.statistics.Periods;
import org.ggto.statistics.Run;

/** Reduces one solution to what the network needs of it. */
public final class HourlyMeans {
    private static final int FEWEST_EPOCHS = 3;

    /** Multipath makes epochs that are closer than this repeat each other's error. */
    private static final double CORRELATION_SECONDS = 300;

    /** No pseudorange is better; it keeps the weights of noiseless simulations finite. */
    private static final double LEAST_EPOCH_SIGMA = 1e-11;

    private static final int BROADCAST_SAMPLES = 6;

    private HourlyMeans() {}

    /**
     * Averages what each source had on the air in those hours. A source that had nothing is left out.
     *
     * @param extrapolating whether an hour that the files do not cover takes an extrapolated value, and is marked
     */
    public static List<BroadcastHours> broadcast(
            List<OffsetTimeline> sources, List<HourlyMean> hours, boolean extrapolating) {
        return sources.stream()
                .map(source -> average(source, hours, extrapolating))
                .filter(source -> !source.offsets().isEmpty())
                .toList();
    }

    private static BroadcastHours average(OffsetTimeline timeline, List<HourlyMean> hours, boolean extrapolating) {
        SortedMap<Integer, Double> means = new TreeMap<>();
        Map<Integer, BroadcastHours.Upload> uploads = new HashMap<>();
        Set<Integer> extrapolated = new TreeSet<>();
        for (HourlyMean hour : hours) {
            GpsTime start = Periods.startOfHour(hour.hour());
            List<GpsTime> times = IntStream.range(0, BROADCAST_SAMPLES)
                    .mapToObj(i -> start.plusSeconds(SECONDS_PER_HOUR * (i + 0.5) / BROADCAST_SAMPLES))
                    .toList();
            List<BroadcastValue> values = times.stream()
                    .flatMap(time -> timeline.compared(time).stream())
                    .toList();
            List<BroadcastValue> onAir =
                    values.stream().filter(value -> !value.extrapolated()).toList();
            boolean covered = 2 * onAir.size() > values.size();
            if (covered || (extrapolating && !values.isEmpty())) {
                means.put(
                        hour.hour(),
                        (covered ? onAir : values)
                                .stream().collect(Collectors.averagingDouble(BroadcastValue::offset)));
                if (!covered) {
                    extrapolated.add(hour.hour());
                }
            }
            timeline.uploadAt(times.get(0))
                    .filter(upload -> covered && upload.uploaded().compareTo(times.get(0)) <= 0)
                    .filter(upload -> Optional.of(upload).equals(timeline.uploadAt(times.get(BROADCAST_SAMPLES - 1))))
                    .ifPresent(upload -> uploads.put(
                            hour.hour(),
                            new BroadcastHours.Upload(
                                    upload.uploaded().nanoseconds(),
                                    upload.transmission().timed())));
        }
        return new BroadcastHours(timeline.source(), means, uploads, extrapolated);
    }

    /** Averages offsets that are in time order. The times are {@link GpsTime#nanoseconds()}. */
    public static List<HourlyMean> of(long[] times, double[] all) {
        List<HourlyMean> means = new ArrayList<>();
        for (Run run : Periods.split(times, NANOS_PER_HOUR)) {
            if (run.size() >= FEWEST_EPOCHS) {
                GpsTime first = new GpsTime(times[run.from()]);
                double seconds = new GpsTime(times[run.to() - 1]).secondsSince(first);
                means.add(mean(Periods.hourOf(first), Arrays.copyOfRange(all, run.from(), run.to()), seconds));
            }
        }
        return List.copyOf(means);
    }

    private static HourlyMean mean(int hour, double[] offsets, double seconds) {
        double median = Median.of(offsets);
        double scatter = Math.max(LEAST_EPOCH_SIGMA, Deviation.robust(offsets, offsets.length, median));
        double sum = 0;
        double weights = 0;
        for (double offset : offsets) {
            double weight = Weighting.huber((offset - median) / scatter);
            sum += weight * offset;
            weights += weight;
        }
        double independent = Math.min(offsets.length, 1 + seconds / CORRELATION_SECONDS);
        return new HourlyMean(hour, sum / weights, scatter / Math.sqrt(independent));
    }
}
