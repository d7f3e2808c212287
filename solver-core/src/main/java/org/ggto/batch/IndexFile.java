package org.ggto.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.batch.receipt.Receipt;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.gnss.Constellation;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;

/** {@code index.csv}: a row for each station-day. */
final class IndexFile implements AutoCloseable {
    private static final List<Constellation> SYSTEMS = Constellation.ALL.subList(1, Constellation.ALL.size());
    private static final List<String> FIGURES =
            List.of("receiver", "signals", "reference", "epochs", "fixes", "warnings");

    private final CsvWriter csv;

    IndexFile(OutputSink sink) {
        List<String> header = new ArrayList<>(List.of("station", "date", "status", "reason", "folder"));
        header.addAll(FIGURES);
        for (Constellation system : SYSTEMS) {
            header.add(system.letter() + "_estimated_ns");
            header.add(system.letter() + "_difference_ns");
        }
        header.addAll(List.of("files", "C_bds2_bias_ns"));
        csv = CsvWriter.create(sink, BatchFolder.INDEX, header.toArray(String[]::new));
    }

    void add(Outcome outcome, Optional<Receipt> receipt, List<Receipt.Offset> offsets) {
        csv.text(outcome.station())
                .text(outcome.date())
                .text(outcome.status().label())
                .text(outcome.reason())
                .text(outcome.folder());
        receipt.ifPresentOrElse(known -> figures(known, offsets), () -> csv.empty(FIGURES.size() + 2 * SYSTEMS.size()));
        csv.text(String.join("|", outcome.files()));
        csv.nanoseconds(offsets.stream()
                        .flatMapToDouble(offset -> offset.bds2Bias().stream())
                        .findFirst()
                        .orElse(Double.NaN))
                .endRow();
    }

    private void figures(Receipt receipt, List<Receipt.Offset> offsets) {
        csv.text(receipt.receiver().type())
                .text(receipt.signals())
                .letter(receipt.reference().letter());
        csv.integer(receipt.epochs()).integer(receipt.fixes()).integer(receipt.warnings());
        for (Constellation system : SYSTEMS) {
            offsets.stream()
                    .filter(offset -> offset.contribution().system() == system)
                    .findFirst()
                    .ifPresentOrElse(
                            offset -> csv.nanoseconds(offset.estimate()).nanoseconds(offset.difference()),
                            () -> csv.empty(2));
        }
    }

    @Override
    public void close() {
        csv.close();
    }
}
