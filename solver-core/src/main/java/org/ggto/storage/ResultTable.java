package org.ggto.storage;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.ggto.fix.Dop;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.NoFix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.statistics.Missing;

/** Collects the results of all epochs as numbers, a fraction of the size of the records that it shows them as. */
public final class ResultTable extends AbstractList<EpochResult> implements RandomAccess, Consumer<EpochResult> {
    /** Numbers in a page. Pages spare the copying, and twice the memory, that one growing array would need. */
    private static final int PAGE = 1 << 14;

    /** In place of the reason why an epoch has no fix. */
    private static final int DEAD_RECKONED = -2;

    private final List<double[]> pages = new ArrayList<>();
    private long[] times = new long[64];

    /** By epoch, where its numbers start. */
    private long[] starts = new long[times.length];

    private long end;
    private int size;

    @Override
    public void accept(EpochResult result) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size);
        }
        times[size] = result.time().nanoseconds();
        starts[size++] = end;
        put(
                result.satellites(),
                result instanceof NoFix failed
                        ? failed.reason().ordinal()
                        : result instanceof Fix fix && fix.deadReckoned() ? DEAD_RECKONED : -1);
        if (result instanceof Fix fix) {
            PositionCovariance covariance = fix.covariance();
            Ecef velocity = fix.velocity().orElse(new Ecef(Double.NaN, 0, 0));
            Dop dop = fix.dop().orElse(new Dop(Double.NaN, 0, 0, 0));
            put(fix.position().x(), fix.position().y(), fix.position().z());
            put(
                    covariance.east(),
                    covariance.north(),
                    covariance.up(),
                    covariance.eastNorth(),
                    covariance.eastUp(),
                    covariance.northUp());
            put(velocity.x(), velocity.y(), velocity.z());
            put(dop.geometric(), dop.position(), dop.horizontal(), dop.vertical());
            put(
                    fix.clock(),
                    fix.clockSigma(),
                    fix.clockDrift().orElse(Double.NaN),
                    fix.offsets().size());

            for (OffsetEstimate offset : fix.offsets()) {
                put(
                        offset.system().ordinal(),
                        offset.offset(),
                        offset.sigma(),
                        offset.satellites(),
                        offset.determined() ? 1 : 0,
                        offset.unfiltered().orElse(Double.NaN));
            }
        }
    }

    private void put(double... values) {
        for (int done = 0; done < values.length; ) {
            int at = (int) (end % PAGE);
            if (at == 0) {
                pages.add(new double[PAGE]);
            }
            int count = Math.min(values.length - done, PAGE - at);
            System.arraycopy(values, done, pages.get(pages.size() - 1), at, count);
            done += count;
            end += count;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public EpochResult get(int index) {
        Reader in = new Reader(starts[Objects.checkIndex(index, size)]);
        GpsTime time = new GpsTime(times[index]);
        int satellites = (int) in.next();
        int failure = (int) in.next();
        if (failure >= 0) {
            return new NoFix(time, satellites, NoFix.Reason.values()[failure]);
        }
        Ecef position = new Ecef(in.next(), in.next(), in.next());
        PositionCovariance covariance =
                new PositionCovariance(in.next(), in.next(), in.next(), in.next(), in.next(), in.next());
        Ecef velocity = new Ecef(in.next(), in.next(), in.next());
        Dop dop = new Dop(in.next(), in.next(), in.next(), in.next());
        return new Fix(
                time,
                satellites,
                position,
                covariance,
                Double.isNaN(velocity.x()) ? Optional.empty() : Optional.of(velocity),
                in.next(),
                in.next(),
                Missing.ifNaN(in.next()),
                Double.isNaN(dop.geometric()) ? Optional.empty() : Optional.of(dop),
                offsets(in),
                failure == DEAD_RECKONED);
    }

    private static List<OffsetEstimate> offsets(Reader in) {
        OffsetEstimate[] offsets = new OffsetEstimate[(int) in.next()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = new OffsetEstimate(
                    Constellation.ALL.get((int) in.next()),
                    in.next(),
                    in.next(),
                    (int) in.next(),
                    in.next() > 0,
                    Missing.ifNaN(in.next()));
        }
        return List.of(offsets);
    }

    /** Each call of {@link #get} has its own, so that threads can share the table. */
    private final class Reader {
        private int page;
        private int at;
        private double[] numbers;

        Reader(long start) {
            page = (int) (start / PAGE);
            at = (int) (start % PAGE);
            numbers = pages.get(page);
        }

        double next() {
            if (at == PAGE) {
                numbers = pages.get(++page);
                at = 0;
            }
            return numbers[at++];
        }
    }
}
