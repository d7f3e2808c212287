package org.ggto.recording;

import java.util.List;
import java.util.Optional;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.android.AndroidLog;
import org.ggto.input.table.RangeTable;
import org.ggto.input.table.RangeTableReader;

/** Decides when a recording is solved from ranges that bring their own satellites' states, and reads them. */
final class RangeTables {
    private RangeTables() {}

    /**
     * The tables among the inputs, unless there are observations that the user named as directly. A table in a folder
     * of observations is what an earlier run or their publisher made of them, and is passed over in silence.
     */
    static Optional<RangeTable> among(Inventory inventory, Diagnostics diagnostics) {
        List<FoundFile> tables = inventory.holding(FileKind.RANGE_TABLE);
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        List<FoundFile> observations = inventory.holding(FileKind.OBSERVATION);
        List<FoundFile> named = tables.stream().filter(FoundFile::named).toList();
        if (!observations.isEmpty() && (named.isEmpty() || observations.stream().anyMatch(FoundFile::named))) {
            for (FoundFile table : named) {
                diagnostics.warn(
                        table.file().name(),
                        "the table is not used, because observations are given too; leave those out to solve it");
            }
            return Optional.empty();
        }
        List<FoundFile> used = named.isEmpty() ? tables : named;
        used.forEach(inventory::protect);
        return Optional.of(RangeTable.read(used.stream().map(FoundFile::file).toList(), diagnostics));
    }

    /** The ranges of the phones' logs among the inputs, if those are all the observations and have their satellites' states. */
    static Optional<RangeTable> ofLogs(Inventory inventory, Diagnostics diagnostics) {
        List<InputFile> logs = inventory.files(FileKind.OBSERVATION);
        List<InputFile> withStates =
                logs.stream().filter(AndroidLog::hasSatelliteStates).toList();
        if (withStates.isEmpty() || withStates.size() < logs.size()) {
            return Optional.empty();
        }
        RangeTableReader table = new RangeTableReader(diagnostics);
        for (InputFile log : logs) {
            AndroidLog.open(log).pieces().forEach(piece -> piece.copyTo(table, diagnostics));
        }
        return Optional.of(table.finish(logs.get(0), "Android raw measurements"));
    }
}
