package org.ggto.grading.witness;

import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.network.BroadcastHours;
import org.ggto.grading.network.Contribution;
import org.ggto.grading.network.Equipment;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.network.HourlyMeans;
import org.ggto.grading.network.KnownBias;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.BroadcastValue;
import org.ggto.offset.OffsetTimeline;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Missing;
import org.ggto.statistics.Periods;
import org.ggto.statistics.Run;

/**
 * What one witness says of one offset on one day, its own bias included. Seconds.
 *
 * @param times in order, as {@link GpsTime#nanoseconds()}; never empty
 * @param broadcastValues the preferred source's at those times, NaN where it has none
 * @param broadcastHours every source over those hours, the preferred first
 */
@SuppressWarnings("ArrayRecordComponent") // Years of samples must fit in memory, and no two days are compared whole.
public record WitnessDay(
        Origin origin,
        Constellation system,
        Constellation reference,
        long[] times,
        double[] offsets,
        float[] sigmas,
        float[] broadcastValues,
        List<BroadcastHours> broadcastHours)
        implements Serializable {

    /** Seconds. Sound products differ by up to this through the satellites that they include. */
    private static final double LEAST_CONFLICT = 0.3e-9;

    /** Seconds. No system keeps its time further from another's, so a larger offset is a fault of the files. */
    static final double LARGEST_OFFSET = 1e-6;

    /** The offset at one instant. */
    record Sample(GpsTime time, double offset, double sigma) {}

    /** From samples in time order, with no broadcast value yet. */
    static WitnessDay of(Origin origin, Constellation system, Constellation reference, List<Sample> samples) {
        float[] sigmas = new float[samples.size()];
        float[] none = new float[samples.size()];
        for (int at = 0; at < sigmas.length; at++) {
            sigmas[at] = (float) samples.get(at).sigma;
            none[at] = Float.NaN;
        }
        long[] times =
                samples.stream().mapToLong(sample -> sample.time.nanoseconds()).toArray();
        double[] offsets = samples.stream().mapToDouble(Sample::offset).toArray();
        return new WitnessDay(origin, system, reference, times, offsets, sigmas, none, List.of());
    }

    /** With what was broadcast meanwhile. */
    WitnessDay completed(BroadcastOffsets broadcast) {
        OffsetTimeline preferred = broadcast.preferred(system, reference, Optional.empty());
        float[] values = new float[times.length];
        for (int at = 0; at < times.length; at++) {
            Optional<BroadcastValue> value = preferred.onAir(time(at));
            values[at] = value.isPresent() ? (float) value.get().offset() : Float.NaN;
        }
        List<BroadcastHours> sources = HourlyMeans.broadcast(broadcast.sources(system, reference), hours(), false);
        return new WitnessDay(origin, system, reference, times, offsets, sigmas, values, sources);
    }

    WitnessDay from(Origin other) {
        return new WitnessDay(other, system, reference, times, offsets, sigmas, broadcastValues, broadcastHours);
    }

    /** The samples from the start of a span until before its end; empty if there are none. */
    Optional<WitnessDay> within(TimeSpan span) {
        int from = (int) Arrays.stream(times).filter(time -> time < span.from()).count();
        int to = (int) Arrays.stream(times).filter(time -> time < span.to()).count();
        if (from >= to || to - from == size()) {
            return from >= to ? Optional.empty() : Optional.of(this);
        }
        return Optional.of(new WitnessDay(
                origin,
                system,
                reference,
                Arrays.copyOfRange(times, from, to),
                Arrays.copyOfRange(offsets, from, to),
                Arrays.copyOfRange(sigmas, from, to),
                Arrays.copyOfRange(broadcastValues, from, to),
                broadcastHours));
    }

    /** The day of GPS time. */
    public LocalDate day() {
        return time(0).day();
    }

    String pair() {
        return system.displayName() + " - " + reference.displayName();
    }

    boolean overlaps(WitnessDay other) {
        return origin.kind() == other.origin.kind()
                && system == other.system
                && reference == other.reference
                && times[0] <= other.times[other.size() - 1]
                && other.times[0] <= times[size() - 1];
    }

    boolean repeats(WitnessDay other) {
        return overlaps(other) && Arrays.equals(offsets, other.offsets);
    }

    /**
     * By how much two centres' changes over their common hours differ, as an RMS, if that is more than their sigmas.
     * They see the same broadcast clocks, so sound products differ by far less.
     */
    OptionalDouble conflictWith(WitnessDay other) {
        if (!origin.isCentre() || !overlaps(other)) {
            return OptionalDouble.empty();
        }
        Map<Integer, HourlyMean> theirs =
                other.hours().stream().collect(Collectors.toMap(HourlyMean::hour, mean -> mean));
        DoubleStream.Builder gaps = DoubleStream.builder();
        double sigma = LEAST_CONFLICT;
        for (HourlyMean own : hours()) {
            HourlyMean same = theirs.get(own.hour());
            if (same != null) {
                gaps.add(own.offset() - same.offset());
                sigma = Math.max(sigma, Math.min(own.sigma(), same.sigma()));
            }
        }
        double deviation = Deviation.of(gaps.build().toArray());
        return Missing.unless(deviation > sigma, deviation);
    }

    public int size() {
        return times.length;
    }

    public GpsTime time(int index) {
        return new GpsTime(times[index]);
    }

    public double offset(int index) {
        return offsets[index];
    }

    public double sigma(int index) {
        return sigmas[index];
    }

    /** The preferred source's value. */
    public OptionalDouble broadcast(int index) {
        return Missing.ifNaN(broadcastValues[index]);
    }

    /** The broadcast clocks' errors last for hours, so only a laboratory's noise averages down within one. */
    public List<HourlyMean> hours() {
        List<HourlyMean> hours = new ArrayList<>();
        for (Run run : Periods.split(times, NANOS_PER_HOUR)) {
            double sigma = IntStream.range(run.from(), run.to())
                            .mapToDouble(this::sigma)
                            .sum()
                    / run.size();
            double mean = Deviation.mean(offsets, run.from(), run.to());
            int hour = Periods.hourOf(time(run.from()));
            hours.add(new HourlyMean(hour, mean, origin.isCentre() ? sigma : sigma / Math.sqrt(run.size())));
        }
        return hours;
    }

    Contribution contribution() {
        return contribution(hours(), broadcastHours);
    }

    /** A laboratory has removed its delays itself, as has the BIPM, so a calibrated one's bias is zero. */
    Contribution contribution(List<HourlyMean> hours, List<BroadcastHours> broadcast) {
        return new Contribution(
                origin.isCentre() ? Contribution.Kind.CENTRE : Contribution.Kind.RECEIVER,
                origin.name(),
                new Equipment(origin.receiver(), origin.unit(), "", ""),
                system,
                reference,
                origin.signals(),
                origin.isCalibrated()
                        ? Optional.of(
                                new KnownBias(0, origin.levelSigma(), true, Optional.empty(), origin.calibration()))
                        : Optional.empty(),
                hours,
                broadcast);
    }
}
