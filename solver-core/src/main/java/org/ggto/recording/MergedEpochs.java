package org.ggto.recording;

import static org.ggto.gnss.TimeUnits.NANOS_PER_SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.OneReceiver;
import org.ggto.observation.OneReceiver.Likeness;

/**
 * The epochs of several files in rising time. A file is open only while its epochs are due. Where files share an
 * epoch, it has the satellites of all, and of a value that two have, the one from the file that starts first. Files
 * that overlap must have the same epochs and measurements there, or they are of two receivers and are refused.
 */
final class MergedEpochs implements EpochReader {
    /** Nanoseconds by which two exports of one epoch may differ in their tags: each may correct the clock its own way. */
    private static final long SAME_MOMENT = 2_000_000;

    /** Two rates of whole seconds, such as 10 and 15, share an epoch before either has so many of its own. */
    private static final int MOST_STRAYS = 8;

    private final List<ObservationSource> files;
    private final Map<Constellation, List<String>> columns;
    private final Diagnostics diagnostics;
    private final OneReceiver judge;
    private final List<Source> open = new ArrayList<>();
    private int opened;

    /** The files are in order of their first epochs. */
    MergedEpochs(List<ObservationSource> files, Map<Constellation, List<String>> columns, Diagnostics diagnostics) {
        this.files = files;
        this.columns = columns;
        this.diagnostics = diagnostics;
        judge = new OneReceiver(columns);
    }

    @Override
    public boolean next(Epoch into) {
        while (opened < files.size() && files.get(opened).start().nanoseconds() - SAME_MOMENT <= earliest()) {
            ObservationSource file = files.get(opened++);
            open.add(new Source(file.file().name(), file.read(columns, diagnostics), new Epoch(into.columns())));
            advance(open.get(open.size() - 1));
        }
        if (open.isEmpty()) {
            return false;
        }
        long due = earliest() + SAME_MOMENT;
        int at = 0;
        while (open.get(at).time > due) {
            at++;
        }
        Source first = open.get(at);
        into.swap(first.epoch);
        boolean alone = true;
        for (at++; at < open.size(); at++) {
            Source source = open.get(at);
            if (source.time <= due) {
                alone = false;
                join(first, source, into);
                at -= advance(source) ? 0 : 1;
            }
        }
        advance(first);
        for (int i = 0; i < open.size() && alone && !first.met; i++) {
            requireGap(first, open.get(i));
        }
        return true;
    }

    @Override
    public void close() {
        while (!open.isEmpty()) {
            open.remove(0).reader.close();
        }
    }

    private long earliest() {
        long earliest = Long.MAX_VALUE;
        for (int i = 0; i < open.size(); i++) {
            earliest = Math.min(earliest, open.get(i).time);
        }
        return earliest;
    }

    /** False if the source has ended, and is closed. */
    private boolean advance(Source source) {
        source.previous = source.time;
        if (!source.reader.next(source.epoch)) {
            open.remove(source);
            source.reader.close();
            return false;
        }
        source.time = source.epoch.time();
        if (source.previous != Long.MIN_VALUE) {
            source.step = Math.min(source.step, source.time - source.previous);
        }
        return true;
    }

    private void join(Source first, Source source, Epoch into) {
        first.met = true;
        source.met = true;
        Likeness likeness = judge.compare(into, source.epoch);
        if (likeness == Likeness.SAME) {
            source.agreed++;
        } else if (likeness == Likeness.DIFFERENT && source.agreed-- == 0) {
            // More epochs differ than agree, so these are two recordings and not one with some damage.
            throw overlap(source, first, "measurements");
        }
        if (source.time == into.time()) {
            merge(source.epoch, into);
        } else if (likeness == Likeness.UNKNOWN && source.agreed == 0 && into.size() + source.epoch.size() > 0) {
            throw overlap(source, first, "time tags");
        }
    }

    /** An epoch of one file alone may fill a gap of another, or a slower rate's step. Else it is another clock's. */
    private static void requireGap(Source stray, Source other) {
        boolean between = other != stray && other.previous != Long.MIN_VALUE;
        if (between && other.time - other.previous < 1.5 * other.step && other.step < 1.5 * stray.step) {
            long apart = stray.previous - other.previous;
            boolean wholeSeconds = Math.abs(Math.IEEEremainder((double) apart, NANOS_PER_SECOND)) <= SAME_MOMENT;
            if (!wholeSeconds || ++stray.strays >= MOST_STRAYS) {
                throw overlap(stray, other, "time tags");
            }
        }
    }

    private static InputException overlap(Source one, Source other, String difference) {
        return OneReceiver.refusal(
                one.name,
                "overlaps " + (one.name.equals(other.name) ? "another part of the same file" : other.name) + " at "
                        + new GpsTime(Math.min(one.time, other.time)).toSecond() + " but has other " + difference
                        + ", so it is of another receiver or another export of the same data");
    }

    private void merge(Epoch from, Epoch into) {
        for (int row = 0; row < from.size(); row++) {
            Satellite satellite = from.satellite(row);
            int target = into.rowOf(satellite);
            target = target < 0 ? into.add(satellite) : target;
            for (int column = 0;
                    column < columns.getOrDefault(satellite.system(), List.of()).size();
                    column++) {
                if (Double.isNaN(into.value(target, column))) {
                    into.set(
                            target,
                            column,
                            from.value(row, column),
                            from.lossOfLock(row, column) | into.lossOfLock(target, column));
                }
            }
        }
    }

    private static final class Source {
        private final String name;
        private final EpochReader reader;
        private final Epoch epoch;

        /** The tags of the waiting epoch and of the one before, and the shortest step so far. */
        private long time = Long.MIN_VALUE;

        private long previous = Long.MIN_VALUE;
        private long step = Long.MAX_VALUE;

        /** Whether it has shared an epoch with another file. */
        private boolean met;

        private long agreed;
        private int strays;

        Source(String name, EpochReader reader, Epoch epoch) {
            this.name = name;
            this.reader = reader;
            this.epoch = epoch;
        }
    }
}
