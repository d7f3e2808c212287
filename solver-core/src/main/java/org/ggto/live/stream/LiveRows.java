package org.ggto.live.stream;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ggto.calibration.ReceiverBias;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.live.LiveOffsets;
import org.ggto.live.LiveSolver;
import org.ggto.offset.BroadcastValue;
import org.ggto.output.CsvWriter;
import org.ggto.result.FixCells;

/** The rows of {@code ggto live}. Every system has its columns from the start, since any may appear later. */
final class LiveRows {
    /** GPS is the reference whenever it is in use, so it never has an offset. */
    private static final List<Constellation> SYSTEMS = Constellation.ALL.subList(1, Constellation.ALL.size());

    private final CsvWriter csv;
    private final FixCells cells;

    /** Writes the header. */
    LiveRows(OutputStream out) {
        List<String> header = new ArrayList<>(FixCells.COLUMNS);
        header.add("reference");
        for (Constellation system : SYSTEMS) {
            for (String column : List.of("_estimated_ns", "_sigma_ns", "_determined", "_broadcast_ns")) {
                header.add(system.name().toLowerCase(Locale.ROOT) + column);
            }
        }
        csv = new CsvWriter(out, header.toArray(new String[0]));
        cells = new FixCells(csv);
        csv.flush();
    }

    /** The row of the epoch that the solver has just answered. */
    void write(EpochResult epoch, LiveSolver solver) {
        cells.write(epoch);
        csv.text(solver.reference()
                .map(system -> String.valueOf(system.letter()))
                .orElse(""));
        Optional<LiveOffsets> known = solver.offsets();
        for (Constellation system : SYSTEMS) {
            Optional<OffsetEstimate> estimate = epoch instanceof Fix fix
                    ? fix.offsets().stream()
                            .filter(each -> each.system() == system)
                            .findFirst()
                    : Optional.empty();
            if (estimate.isPresent()) {
                Optional<ReceiverBias> bias = known.flatMap(offsets -> offsets.bias(system));
                csv.nanoseconds(
                        estimate.get().offset() - bias.map(ReceiverBias::bias).orElse(0.0));
                csv.nanoseconds(Math.hypot(
                        estimate.get().sigma(), bias.map(ReceiverBias::sigma).orElse(0.0)));
                csv.flag(estimate.get().determined());
            } else {
                csv.empty(3);
            }
            csv.nanoseconds(known.flatMap(offsets -> offsets.broadcast(system, epoch.time()))
                    .map(BroadcastValue::offset)
                    .orElse(Double.NaN));
        }
        csv.endRow();
        csv.flush();
    }
}
