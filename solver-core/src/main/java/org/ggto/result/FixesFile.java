package org.ggto.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.base.BaseResult;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;
import org.ggto.truth.PositionErrors;

/** {@code fixes.csv}: a row for every epoch, with a fix or with the reason for none. */
final class FixesFile implements AutoCloseable {
    static final String NAME = "fixes.csv";

    private final CsvWriter csv;
    private final FixCells cells;
    private final Optional<PositionErrors> errors;
    private final Optional<BaseResult> base;
    private int index;

    FixesFile(Optional<BaseResult> base, Optional<PositionErrors> errors, OutputSink sink) {
        this.base = base;
        this.errors = errors;
        List<String> header = new ArrayList<>(FixCells.COLUMNS);
        header.addAll(List.of("error_east_m", "error_north_m", "error_up_m"));
        if (base.isPresent()) {
            header.addAll(List.of("corrected", "corrected_satellites", "correction_age_s"));
        }
        csv = CsvWriter.create(sink, NAME, header.toArray(new String[0]));
        cells = new FixCells(csv);
    }

    /** Takes every epoch of the solution in turn. */
    void add(EpochResult epoch) {
        cells.write(epoch);
        cells.vector(errors.isPresent() && epoch instanceof Fix ? errors.get().at(index) : Optional.empty());
        if (base.isPresent()) {
            Optional<BaseResult.Correction> correction =
                    epoch instanceof Fix fix ? base.get().correction(fix) : Optional.empty();
            if (correction.isPresent()) {
                csv.integer(1)
                        .integer(correction.get().satellites())
                        .number(correction.get().age(), 2);
            } else {
                csv.integer(0).empty(2);
            }
        }
        csv.endRow();
        index++;
    }

    @Override
    public void close() {
        csv.close();
    }
}
