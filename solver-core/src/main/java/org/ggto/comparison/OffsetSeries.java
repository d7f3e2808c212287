package org.ggto.comparison;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.offset.BroadcastValue;
import org.ggto.statistics.Median;
import org.ggto.statistics.Missing;

/** One system's offset at each fix that has an estimate of it, in time order. Seconds. Immutable. */
public final class OffsetSeries {
    private static final int SAMPLE = 500;

    // NaN stands for an absent value. A day at 1 Hz takes 3 MB.
    final long[] times;
    final double[] estimates;
    private final float[] sigmas;
    final double[] unfiltered;
    final double[] broadcast;
    final boolean[] determined;
    private final byte[] satellites;
    private final BitSet extrapolated = new BitSet();

    /** Each source by the first epoch that has it; the empty name stands for none. */
    private final NavigableMap<Integer, String> sources = new TreeMap<>();

    private String lastSource = "";
    private int undetermined;
    private int size;

    OffsetSeries(int capacity) {
        times = new long[capacity];
        estimates = new double[capacity];
        sigmas = new float[capacity];
        unfiltered = new double[capacity];
        broadcast = new double[capacity];
        determined = new boolean[capacity];
        satellites = new byte[capacity];
        sources.put(0, lastSource);
    }

    void add(GpsTime time, OffsetEstimate estimate, Uncertain bias, Optional<BroadcastValue> value) {
        times[size] = time.nanoseconds();
        estimates[size] = estimate.offset() - bias.value();
        sigmas[size] = (float) Math.sqrt(estimate.sigma() * estimate.sigma() + bias.sigma() * bias.sigma());
        unfiltered[size] = estimate.unfiltered().orElse(Double.NaN) - bias.value();
        broadcast[size] = value.isPresent() ? value.get().offset() : Double.NaN;
        extrapolated.set(size, value.isPresent() && value.get().extrapolated());
        String source = value.isPresent() ? value.get().source() : "";
        if (!source.equals(lastSource)) {
            sources.put(size, source);
            lastSource = source;
        }
        undetermined += estimate.determined() ? 0 : 1;
        determined[size] = estimate.determined();
        satellites[size++] = (byte) estimate.satellites();
    }

    /** The number of epochs. */
    public int size() {
        return size;
    }

    /** The time of an epoch, counted from 0. */
    public GpsTime time(int index) {
        return new GpsTime(times[checked(index)]);
    }

    /** The system's time minus the reference's, less the receiver's bias if it is calibrated. */
    public double estimated(int index) {
        return estimates[checked(index)];
    }

    /** The estimate's standard deviation, with that of a calibration. */
    public double sigma(int index) {
        return sigmas[checked(index)];
    }

    /** As {@link #estimated}, but from this epoch's raw pseudoranges alone. */
    public OptionalDouble unfiltered(int index) {
        return Missing.ifNaN(unfiltered[checked(index)]);
    }

    /** Whether no file shows the broadcast value on the air at that epoch, so that another may have been. */
    public boolean extrapolated(int index) {
        return extrapolated.get(checked(index));
    }

    /** The broadcast value, even one too wrong to seed a fix. */
    public OptionalDouble broadcast(int index) {
        return Missing.ifNaN(broadcast[checked(index)]);
    }

    /** Where the broadcast value came from. */
    public Optional<String> source(int index) {
        String source = sources.floorEntry(checked(index)).getValue();
        return source.isEmpty() ? Optional.empty() : Optional.of(source);
    }

    /** Whether the data gave the estimate, and not a seed or a value held fixed. */
    public boolean determined(int index) {
        return determined[checked(index)];
    }

    /** Estimated minus broadcast; absent without a broadcast value, or unless the estimate is determined. */
    public OptionalDouble difference(int index) {
        return determined(index) ? Missing.ifNaN(estimates[index] - broadcast[index]) : OptionalDouble.empty();
    }

    /** The system's satellites in use. */
    public int satellites(int index) {
        return satellites[checked(index)];
    }

    /** To 10 ms, so that a fix that its clock puts just before noon still takes the value broadcast from noon. */
    @Internal
    public static GpsTime nominal(GpsTime time) {
        return time.roundedTo(10_000_000);
    }

    /** How many epochs are not {@link #determined}. */
    @Internal
    public int undetermined() {
        return undetermined;
    }

    /** The median standard deviation of the determined estimates, from a sample of them. */
    double typicalSigma() {
        Median median = new Median(SAMPLE);
        for (int at = 0, seen = 0; at < size; at++) {
            if (determined[at] && seen++ % Math.max(1, (size - undetermined) / SAMPLE) == 0) {
                median.add(sigmas[at]);
            }
        }
        return median.upper();
    }

    /** The names of the sources, in order of first use. */
    Set<String> sources() {
        Set<String> names = new LinkedHashSet<>(sources.values());
        names.remove("");
        return names;
    }

    /** A column with NaN wherever the estimate is not determined. It may be the column itself. */
    double[] whereDetermined(double[] column) {
        if (undetermined == 0 && column.length == size) {
            return column;
        }
        double[] values = new double[size];
        for (int at = 0; at < size; at++) {
            values[at] = determined[at] ? column[at] : Double.NaN;
        }
        return values;
    }

    private int checked(int index) {
        return Objects.checkIndex(index, size);
    }
}
