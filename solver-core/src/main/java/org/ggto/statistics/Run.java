package org.ggto.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Neighbours in a series that belong together, from one index up to, but without, another. */
public record Run(int from, int to) {
    /** Cuts a series before each element that the test picks. The first is not tested. */
    public static List<Run> split(int count, IntPredicate beginsRun) {
        List<Run> runs = new ArrayList<>();
        for (int from = 0, to = 1; to <= count; to++) {
            if (to == count || beginsRun.test(to)) {
                runs.add(new Run(from, to));
                from = to;
            }
        }
        return runs;
    }

    public int size() {
        return to - from;
    }
}
