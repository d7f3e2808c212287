package org.ggto.result;

import java.util.List;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;

/** {@code offsets.csv}: a row for each fix and each system that has an estimate there, in time order. */
final class OffsetsFile {
    static final String NAME = "offsets.csv";

    private static final String COLUMNS = "gps_week,gps_seconds,system,estimated_ns,sigma_ns,broadcast_ns,"
            + "difference_ns,satellites,determined,unfiltered_ns,bias_ns,reference,source,extrapolated";

    private OffsetsFile() {}

    static CsvWriter create(OutputSink sink) {
        return CsvWriter.withColumns(sink, NAME, COLUMNS);
    }

    static void write(List<OffsetComparison> comparisons, CsvWriter csv) {
        int[] next = new int[comparisons.size()];
        for (int system = earliest(comparisons, next); system >= 0; system = earliest(comparisons, next)) {
            row(csv, comparisons.get(system), next[system]++);
        }
    }

    /** The comparison whose next row comes first; negative when all are written. */
    private static int earliest(List<OffsetComparison> comparisons, int[] next) {
        int earliest = -1;
        long least = Long.MAX_VALUE;
        for (int system = 0; system < next.length; system++) {
            OffsetSeries series = comparisons.get(system).series();
            long time = next[system] < series.size() ? series.time(next[system]).nanoseconds() : Long.MAX_VALUE;
            if (time < least) {
                least = time;
                earliest = system;
            }
        }
        return earliest;
    }

    private static void row(CsvWriter csv, OffsetComparison comparison, int at) {
        OffsetSeries series = comparison.series();
        csv.time(series.time(at)).letter(comparison.system().letter());
        csv.nanoseconds(series.estimated(at)).nanoseconds(series.sigma(at));
        csv.nanoseconds(series.broadcast(at));
        csv.nanoseconds(series.difference(at));
        csv.integer(series.satellites(at)).flag(series.determined(at));
        csv.nanoseconds(series.unfiltered(at));
        csv.nanoseconds(comparison.bias().isPresent() ? comparison.bias().get().bias() : Double.NaN);
        csv.letter(comparison.reference().letter())
                .text(series.source(at).orElse(""))
                .flag(series.extrapolated(at))
                .endRow();
    }
}
