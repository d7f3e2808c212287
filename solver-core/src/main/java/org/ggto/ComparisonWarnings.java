package org.ggto;

import java.util.ArrayList;
import java.util.List;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.Provenance;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.offset.BroadcastOffsets;
import org.jspecify.annotations.Nullable;

/** Tells where the comparison with the broadcast lacks values, or holds more than it seems to. */
record ComparisonWarnings(
        BroadcastOffsets broadcast, Constellation reference, OffsetStrategy strategy, Diagnostics diagnostics) {
    void ofMissingValues(List<OffsetComparison> comparisons, GpsTime from, GpsTime to) {
        String consequence =
                strategy == OffsetStrategy.SEEDED ? "; estimated without a seed, and not compared" : "; not compared";
        List<String> lacking = new ArrayList<>();
        for (OffsetComparison comparison : comparisons) {
            for (String warning : broadcast.warnings(comparison.system(), reference, from, to)) {
                diagnostics.warn(warning);
            }
            OffsetSeries series = comparison.series();
            int missing = 0;
            for (int at = 0; at < series.size(); at++) {
                missing += series.broadcast(at).isEmpty() ? 1 : 0;
            }
            if (missing > 0) {
                String part = missing == series.size() ? "" : " (at " + missing + " of " + series.size() + " epochs)";
                lacking.add(comparison.system().displayName() + part);
            }
        }
        if (!lacking.isEmpty()) {
            diagnostics.warn("no usable broadcast offset from " + reference.displayName() + " for "
                    + String.join(", ", lacking) + consequence);
        }
    }

    /** A relative bias holds the error of the source that it was measured against, which another source lacks. */
    void ofAnotherSource(OffsetComparison comparison, Calibration.@Nullable Measured measured) {
        Provenance provenance = measured == null ? null : measured.provenance();
        if (provenance == null
                || provenance.broadcastSource().isEmpty()
                || comparison.source().isEmpty()) {
            return;
        }
        String against = provenance.broadcastSource().get();
        String source = comparison.source().get();
        if (!against.equals(source)) {
            diagnostics.warn(comparison.system().displayName() + " was calibrated against broadcast " + against
                    + ", and is now compared with " + source + "; the difference includes the sources' disagreement");
        }
    }
}
