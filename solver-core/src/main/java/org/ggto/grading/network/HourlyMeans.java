package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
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
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;
import org.ggto.statistics.Periods;

/** Reduces one solution to what the network needs of it. */
public final class HourlyMeans {
    private static final int FEWEST_EPOCHS = 3;

    /** Multipath makes epochs that are closer than this repeat each other's error. */
    private static final double CORRELATION_SECONDS = 300;

    /** No pseudorange is better; it keeps the weights of noiseless simulations finite. */
    private static final double LEAST_EPOCH_SIGMA = 1e-11;

    private static final int BROADCAST_SAMPLES = 6;

    private final List<HourlyMean> means = new ArrayList<>();
    private double[] offsets = new double[128];
    private int count;
    private int hour;
    private GpsTime first = new GpsTime(0);
    private GpsTime last = first;

    private HourlyMeans() {}

    /** Averages the unfiltered estimates, which owe nothing to a broadcast seed and keep the edge of a jump sharp. */
    public static Map<Constellation, List<HourlyMean>> of(List<EpochResult> epochs) {
        Map<Constellation, HourlyMeans> systems = new EnumMap<>(Constellation.class);
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                for (OffsetEstimate estimate : fix.offsets()) {
                    if (estimate.unfiltered().isPresent()) {
                        systems.computeIfAbsent(estimate.system(), system -> new HourlyMeans())
                                .add(fix.time(), estimate.unfiltered().getAsDouble());
                    }
                }
            }
        }
        Map<Constellation, List<HourlyMean>> hourly = new EnumMap<>(Constellation.class);
        systems.forEach((system, means) -> {
            means.closeHour();
            hourly.put(system, List.copyOf(means.means));
        });
        return hourly;
    }

    /** Averages what each source had on the air in those hours. A source that had nothing is left out. */
    public static List<BroadcastHours> of(List<OffsetTimeline> sources, List<HourlyMean> hours) {
        return average(sources, hours, false);
    }

    /** Likewise, but an hour that the files do not cover takes an extrapolated value, and is marked. */
    public static List<BroadcastHours> extrapolating(List<OffsetTimeline> sources, List<HourlyMean> hours) {
        return average(sources, hours, true);
    }

    private static List<BroadcastHours> average(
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

    private void add(GpsTime time, double offset) {
        if (count == 0 || Periods.hourOf(time) != hour) {
            closeHour();
            hour = Periods.hourOf(time);
            first = time;
        }
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        offsets[count++] = offset;
        last = time;
    }

    private void closeHour() {
        if (count >= FEWEST_EPOCHS) {
            double median = Median.of(offsets, 0, count);
            double scatter = Math.max(LEAST_EPOCH_SIGMA, Deviation.robust(offsets, count, median));
            double sum = 0;
            double weights = 0;
            for (int i = 0; i < count; i++) {
                double weight = Weighting.huber((offsets[i] - median) / scatter);
                sum += weight * offsets[i];
                weights += weight;
            }
            double independent = Math.min(count, 1 + last.secondsSince(first) / CORRELATION_SECONDS);
            means.add(new HourlyMean(hour, sum / weights, scatter / Math.sqrt(independent)));
        }
        count = 0;
    }
}
