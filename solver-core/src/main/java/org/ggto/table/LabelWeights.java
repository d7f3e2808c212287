package org.ggto.table;

import java.util.BitSet;
import org.ggto.fix.LabelCounts;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.gnss.LocalFrame;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.table.Column;
import org.ggto.input.table.LabelTable;
import org.ggto.input.table.SatelliteRows;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.SignalPath;
import org.ggto.measurement.tracking.Channel;

/** Gives each range what its labels say, and counts them. Of several labels for one range, the worst holds. */
public final class LabelWeights implements RangeCorrection {
    /** What a certain reflection keeps of its weight: its error is taken to be ten times that of a direct signal. */
    private static final double REFLECTED_WEIGHT = 0.01;

    /** Nanoseconds by which a label may miss a time tag. It has room for the receiver's clock, as a reference track has. */
    private static final long REACH = 50_000_000;

    private final LabelTable table;
    private final SatelliteRows rows;
    private final BitSet atEpoch = new BitSet();
    private final BitSet matched = new BitSet();
    private long firstTag = Long.MIN_VALUE;
    private long tag = Long.MIN_VALUE;
    /** The rows of the current epoch. */
    private int from;

    private int to;

    public LabelWeights(LabelTable table) {
        this.table = table;
        rows = table.rows();
    }

    @Override
    public void moveTo(long time, LocalFrame antenna) {
        if (time == tag) {
            return;
        }
        long reach = tag == Long.MIN_VALUE ? REACH : Math.min(REACH, (time - tag) / 2);
        firstTag = tag == Long.MIN_VALUE ? time : firstTag;
        tag = time;
        from = rows.ceiling(time - reach);
        to = rows.ceiling(time + reach);
        atEpoch.set(from, to);
    }

    @Override
    public void apply(Channel channel, SignalPath path) {
        // Labels may be denser than the epochs, and then only the satellite's nearest are of this one.
        long nearest = Long.MAX_VALUE;
        for (int row = from; row < to; row++) {
            nearest = fits(row, channel) ? Math.min(nearest, Math.abs(rows.time(row) - tag)) : nearest;
        }
        for (int row = from; row < to && nearest != Long.MAX_VALUE; row++) {
            if (fits(row, channel) && Math.abs(rows.time(row) - tag) == nearest) {
                matched.set(row);
                path.trust = Math.min(path.trust, 1 - (1 - REFLECTED_WEIGHT) * rows.orZero(row, Column.NLOS));
                path.statedSigma = Math.max(path.statedSigma, rows.orZero(row, Column.SIGMA));
            }
        }
    }

    /** Ends the run, and warns of the labels that did nothing. */
    public LabelCounts finish(Diagnostics diagnostics) {
        table.warnings().forEach(diagnostics::warn);
        int timely = atEpoch.cardinality();
        LabelCounts counts = new LabelCounts(
                table.file(), matched.cardinality(), rows.size() - timely, timely - matched.cardinality());
        if (counts.withoutEpoch() > 0) {
            diagnostics.warn(InputException.printable(table.file() + ": " + counts.withoutEpoch() + " of "
                    + counts.total()
                    + " labels match no epoch within 0.05 s, the earliest on line " + rows.line(atEpoch.nextClearBit(0))
                    + ". They run from " + table.first().toSecond() + " to "
                    + table.last().toSecond() + ", and the epochs from "
                    + new GpsTime(firstTag).toSecond() + " to " + new GpsTime(tag).toSecond() + " GPS time"
                    + adviceOnUtc()));
        }
        if (counts.withoutRange() > counts.matched()) {
            diagnostics.warn(
                    InputException.printable(table.file() + ": " + counts.withoutRange() + " of " + counts.total()
                            + " labels name a satellite or a signal that has no usable range at their epoch; check that they are"
                            + " of this recording, and named as in RINEX"));
        }
        return counts;
    }

    /** Labels in UTC mostly do match an epoch, but the wrong one. Only their ends show it. */
    private String adviceOnUtc() {
        int leap = LeapSeconds.at(tag);
        double early = new GpsTime(firstTag).secondsSince(table.first());
        double earlyEnd = new GpsTime(tag).secondsSince(table.last());
        return early > 0 && early < leap + 1 && earlyEnd > leap - 1
                ? "; if the labels are in UTC, all of them are on the wrong epochs: add " + leap + " s"
                : "";
    }

    private boolean fits(int row, Channel channel) {
        int signal = rows.signal(row);
        return rows.satellite(row).index() == channel.satellite.index()
                && (signal == SatelliteRows.ANY_SIGNAL
                        || channel.signal.codes.contains(SatelliteRows.type('C', signal)));
    }
}
