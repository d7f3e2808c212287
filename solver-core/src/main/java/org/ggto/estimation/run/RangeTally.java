package org.ggto.estimation.run;

import org.ggto.fix.Verdict;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.model.RangeModel;
import org.ggto.measurement.tracking.RangeSignal;

/** What became of one signal's pseudoranges over a run. */
public final class RangeTally {
    private final RangeSignal signal;
    private final long[] counts = new long[Verdict.values().length];
    private int wholeMilliseconds;
    private int ambiguousEpochs;

    RangeTally(RangeSignal signal) {
        this.signal = signal;
    }

    public Constellation system() {
        return signal.system;
    }

    /** Such as {@code C1C} or {@code C1W+C2W}. */
    public String codes() {
        return signal.codes;
    }

    /** Whether this is its system's first signal. Only that one counts satellites that lack it as missing. */
    public boolean definesOffset() {
        return signal.definesOffset;
    }

    public long count(Verdict verdict) {
        return counts[verdict.ordinal()];
    }

    /** The whole milliseconds by which the ranges were last too long, and were put right; zero if never. */
    public int wholeMilliseconds() {
        return wholeMilliseconds;
    }

    /** At how many epochs whole milliseconds were taken out. */
    public int ambiguousEpochs() {
        return ambiguousEpochs;
    }

    void add(Verdict verdict) {
        counts[verdict.ordinal()]++;
    }

    void addMilliseconds(RangeModel model) {
        int milliseconds = model.wholeMilliseconds(signal);
        if (milliseconds != 0) {
            wholeMilliseconds = milliseconds;
            ambiguousEpochs++;
        }
    }
}
