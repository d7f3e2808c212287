package org.ggto.estimation.track;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.storage.PagedFile;
import org.jspecify.annotations.Nullable;

/**
 * The smoother's epochs, and the elimination of each. The first ones stay on the heap, as far as a share of it that all
 * tracks have in common reaches. The rest go to a temporary file in pages, of which two are at hand at a time: an epoch
 * that was handed out stays valid while only its neighbours are asked for.
 */
public final class Track implements AutoCloseable {
    /** Epochs in a page, which then has about a megabyte. */
    private static final int PAGE = 128;

    /** The rest of the heap is for the observations and the results. */
    static final long HEAP_SHARE = Runtime.getRuntime().maxMemory() / 4;

    static final AtomicLong HELD_BY_ALL = new AtomicLong();

    private final int eliminationSize;

    private final List<EpochState> epochs = new ArrayList<>();
    private final List<double[]> eliminations = new ArrayList<>();
    private @Nullable PagedFile<EpochState> spilledEpochs;
    private @Nullable PagedFile<double[]> spilledEliminations;
    private long held;
    private int size;

    Track(int eliminationSize) {
        this.eliminationSize = eliminationSize;
    }

    /** Appends a copy. */
    void add(EpochState epoch) {
        if (spilledEpochs == null && HELD_BY_ALL.get() < HEAP_SHARE) {
            long bytes = epoch.bytes() + (long) Double.BYTES * eliminationSize;
            held += bytes;
            HELD_BY_ALL.addAndGet(bytes);
            epochs.add(new EpochState(epoch.layout).copy(epoch));
            eliminations.add(new double[eliminationSize]);
        } else {
            if (spilledEpochs == null) {
                spilledEpochs = new PagedFile<>(PAGE, new Epochs(epoch.layout));
                spilledEliminations = new PagedFile<>(PAGE, new Eliminations(eliminationSize));
            }
            spilledEpochs.overwrite(size - epochs.size()).copy(epoch);
        }
        size++;
    }

    public int size() {
        return size;
    }

    /** An epoch that the caller will not change. */
    public EpochState read(int index) {
        return index < epochs.size()
                ? epochs.get(index)
                : Objects.requireNonNull(spilledEpochs).read(index - epochs.size());
    }

    EpochState edit(int index) {
        return index < epochs.size()
                ? epochs.get(index)
                : Objects.requireNonNull(spilledEpochs).edit(index - epochs.size());
    }

    double[] elimination(int index) {
        return index < epochs.size()
                ? eliminations.get(index)
                : Objects.requireNonNull(spilledEliminations).read(index - epochs.size());
    }

    /** Room for an elimination, in a pass that replaces them all from the first on. */
    double[] newElimination(int index) {
        return index < epochs.size()
                ? eliminations.get(index)
                : Objects.requireNonNull(spilledEliminations).overwrite(index - epochs.size());
    }

    @Override
    public void close() {
        HELD_BY_ALL.addAndGet(-held);
        held = 0;
        if (spilledEpochs != null) {
            spilledEpochs.close();
        }
        if (spilledEliminations != null) {
            spilledEliminations.close();
        }
    }

    private record Epochs(StateLayout layout) implements PagedFile.Format<EpochState> {
        @Override
        public EpochState empty() {
            return new EpochState(layout);
        }

        @Override
        public int bytes(EpochState epoch) {
            return epoch.bytes();
        }

        @Override
        public void write(EpochState epoch, ByteBuffer to) {
            epoch.write(to);
        }

        @Override
        public void read(EpochState epoch, ByteBuffer from) {
            epoch.read(from);
        }
    }

    private record Eliminations(int size) implements PagedFile.Format<double[]> {
        @Override
        public double[] empty() {
            return new double[size];
        }

        @Override
        public int bytes(double[] values) {
            return size * Double.BYTES;
        }

        @Override
        public void write(double[] values, ByteBuffer to) {
            to.asDoubleBuffer().put(values);
            to.position(to.position() + bytes(values));
        }

        @Override
        public void read(double[] values, ByteBuffer from) {
            from.asDoubleBuffer().get(values);
            from.position(from.position() + bytes(values));
        }
    }
}
