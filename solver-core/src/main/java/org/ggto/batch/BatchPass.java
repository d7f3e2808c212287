package org.ggto.batch;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ggto.batch.receipt.Provenance;
import org.ggto.batch.receipt.Receipt;
import org.ggto.batch.receipt.ReceiptFile;
import org.ggto.batch.receipt.RunRecord;
import org.ggto.batch.receipt.SignalSet;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.Draft;
import org.ggto.grading.BroadcastEvent;
import org.ggto.grading.network.Network;
import org.ggto.grading.network.NetworkView;
import org.ggto.offset.AirLog;
import org.ggto.offset.OffsetWarnings;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.output.CsvWriter;
import org.ggto.reference.TrueOffsets;

/** One pass over all station-days, and the tables that their outcomes add up to. */
final class BatchPass implements Closeable {
    private final IndexFile index;
    private final CsvWriter warningRows;
    private final Network network;
    private final WarningSummary warnings = new WarningSummary();
    private final DayAlignment alignment = new DayAlignment();
    private final SignalVote vote = new SignalVote();
    private final long[] counts = new long[Status.values().length];
    private final EarlierDays earlier;
    private final BitSet solved;
    private final SortedSet<LocalDate> faultyDays = new TreeSet<>();
    private int row;

    /** In {@code solved} it marks the rows of the index that were solved in this run. */
    BatchPass(BatchFolder output, Draft scratch, Draft tables, BitSet solved) throws IOException {
        this.solved = solved;
        earlier = new EarlierDays(output);
        network = new Network(scratch.folder());
        index = new IndexFile(tables);
        warningRows = CsvWriter.create(tables, BatchFolder.WARNINGS, "station", "date", "warning");
    }

    /** Fresh results too are taken from their receipts, so that a resumed run has the very same numbers. */
    Optional<Receipt> add(Outcome outcome) {
        boolean ok = outcome.status() == Status.OK;
        Optional<Receipt> receipt = ok ? Optional.of(ReceiptFile.read(outcome.receipt())) : Optional.empty();
        index.add(outcome, receipt, receipt.map(known -> add(outcome, known)).orElse(List.of()));
        counts[outcome.status().ordinal()]++;
        solved.set(row, ok && (solved.get(row) || !outcome.reused()));
        row++;
        return receipt;
    }

    /** Returns the offsets as the network has taken them. */
    private List<Receipt.Offset> add(Outcome outcome, Receipt receipt) {
        RunRecord run = receipt.run().orElseThrow();
        List<String> said = new ArrayList<>(run.warnings());
        List<Receipt.Offset> aligned = alignment.aligned(receipt, said);
        aligned.forEach(offset -> network.add(offset.contribution()));
        vote.add(receipt);
        earlier.exclude(outcome, receipt);
        for (String warning : said) {
            if (warning.contains(OffsetWarnings.OF_FAULT)) {
                faultyDays.add(LocalDate.parse(outcome.date()));
            }
            warningRows
                    .text(outcome.station())
                    .text(outcome.date())
                    .text(warning)
                    .endRow();
        }
        warnings.add(
                outcome.label(),
                said,
                Stream.concat(run.provenance().observations().stream(), run.provenance().navigation().stream())
                        .map(Provenance.Input::name)
                        .toList());
        return aligned;
    }

    /** See {@link SignalVote#unmet}. */
    Map<String, SignalSet> unmetChoices() {
        return vote.unmet(earlier);
    }

    BatchResult result(
            ReferenceEvidence references,
            Function<SortedSet<LocalDate>, AirLog> survey,
            long unreadable,
            double limit) {
        references.addTo(network);
        references
                .warnings()
                .forEach(warning -> warningRows.empty(2).text(warning).endRow());
        NetworkView view = network.estimate(limit);
        long ok = counts[Status.OK.ordinal()];
        TrueOffsets truths = references.in(view);
        List<BroadcastEvent> faults = faultyDays.isEmpty() ? List.of() : faults(survey.apply(faultyDays), view, truths);
        return new BatchResult(
                ok,
                counts[Status.FAILED.ordinal()],
                counts[Status.SKIPPED.ordinal()],
                ok - solved.cardinality(),
                unreadable,
                warnings,
                view,
                truths,
                faults);
    }

    private static List<BroadcastEvent> faults(AirLog air, NetworkView view, TrueOffsets truths) {
        return view.series().stream()
                .map(series ->
                        air.preferred(new TimePair(TimeBase.of(series.system()), TimeBase.of(series.reference()))))
                .flatMap(log -> BroadcastEvent.faultsIn(log).stream())
                .filter(fault -> truths.all().stream()
                        .flatMap(offset -> offset.statement().events().stream())
                        .noneMatch(told -> told.kind() == fault.kind()
                                && told.pair().equals(fault.pair())
                                && told.from().compareTo(fault.from()) <= 0
                                && told.to().compareTo(fault.to()) >= 0))
                .toList();
    }

    @Override
    public void close() throws IOException {
        try (network;
                index) {
            warningRows.close();
        }
    }
}
