package org.ggto.grading.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.statistics.Median;

/** One station's hours of one system with unchanged equipment, signals and calibration. Jumps cut it into arcs. */
final class StationSeries {
    /** No station's hours are taken to be better than this, in seconds. */
    static final double LEAST_SCATTER = 2e-11;

    /** What a geodetic receiver wanders by from hour to hour, for one with too few hours to show its own. Seconds. */
    private static final double ASSUMED_SCATTER = 1e-9;

    final String name;
    final Equipment equipment;
    final String signals;
    final Optional<KnownBias> calibration;
    final int firstHour;
    final List<BiasArc> arcs = new ArrayList<>();
    int lastHour;
    int size;

    /** About the other stations, where it had enough company. */
    OptionalDouble scatter = OptionalDouble.empty();

    private double loneScatter = ASSUMED_SCATTER;
    private final Contribution.Kind kind;

    private final SampleFile file;
    private final SampleFile.Block tail;
    private int[] blocks = new int[0];

    StationSeries(Contribution first, SampleFile file) {
        this.file = file;
        tail = new SampleFile.Block(
                first.kind() == Contribution.Kind.CENTRE ? first.hours().size() : SampleFile.BLOCK_SAMPLES);
        name = first.station();
        kind = first.kind();
        equipment = first.equipment();
        signals = first.signals();
        calibration = first.calibration();
        firstHour = first.hours().get(0).hour();
    }

    boolean isCentre() {
        return kind == Contribution.Kind.CENTRE;
    }

    /** Starts an adjustment with one arc. The buffer holds this station's hours. */
    void begin(SeriesBuffer samples) {
        arcs.clear();
        arcs.add(new BiasArc(0, size, Median.of(samples.offset, 0, size)));
        loneScatter = isCentre()
                ? LEAST_SCATTER
                : Math.max(LEAST_SCATTER, LoneScatter.of(samples).orElse(ASSUMED_SCATTER));
    }

    boolean continuedBy(Contribution next) {
        return equipment.equals(next.equipment())
                && signals.equals(next.signals())
                && calibration.equals(next.calibration());
    }

    /** Where recordings overlap an hour counts once; of an hour that two of them share, the better mean. */
    boolean add(HourlyMean mean) {
        if (size > 0 && mean.hour() <= lastHour) {
            if (mean.hour() < lastHour || mean.sigma() >= tail.sigma[tail.size - 1]) {
                return false;
            }
            tail.size--;
            size--;
        }
        if (tail.size == SampleFile.BLOCK_SAMPLES) {
            blocks = Arrays.copyOf(blocks, blocks.length + 1);
            blocks[blocks.length - 1] = file.append(tail);
            tail.size = 0;
        }
        tail.hour[tail.size] = mean.hour();
        tail.offset[tail.size] = mean.offset();
        tail.sigma[tail.size++] = (float) mean.sigma();
        lastHour = mean.hour();

        size++;
        return true;
    }

    /** Fills the buffer with this station's hours, their offsets, and sigmas of at least the station's scatter. */
    void read(SeriesBuffer into) {
        into.size = 0;
        for (int block : blocks) {
            copy(file.read(block), into);
        }
        copy(tail, into);
    }

    /** Starts a new arc at a sample, with a first guess of the step there. */
    void split(int sample, double step) {
        for (int i = 0; i < arcs.size(); i++) {
            BiasArc arc = arcs.get(i);
            if (arc.from < sample && sample < arc.to) {
                arcs.add(i + 1, new BiasArc(sample, arc.to, arc.bias + step));
                arc.to = sample;
                return;
            }
        }
    }

    private void copy(SampleFile.Block block, SeriesBuffer into) {
        double least = scatter.orElse(loneScatter);
        System.arraycopy(block.hour, 0, into.hour, into.size, block.size);
        System.arraycopy(block.offset, 0, into.offset, into.size, block.size);
        for (int i = 0; i < block.size; i++) {
            into.sigma[into.size + i] = Math.max(least, block.sigma[i]);
        }
        into.size += block.size;
    }
}
