package org.ggto.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.Version;
import org.ggto.batch.plan.FileSurvey;
import org.ggto.batch.plan.Planner;
import org.ggto.batch.plan.StationDay;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.batch.receipt.DaySignals;
import org.ggto.batch.receipt.Provenance;
import org.ggto.batch.receipt.Receipt;
import org.ggto.batch.receipt.ReceiptFile;
import org.ggto.batch.receipt.RunRecord;
import org.ggto.batch.receipt.SignalSet;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.batch.storage.Draft;
import org.ggto.batch.storage.Storage;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.output.OutputException;
import org.ggto.recording.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Solves one station-day, unless the folder already has its results from the same inputs and settings.
 *
 * <p>The results appear by one rename, and then their receipt. The old receipt goes first, so that at no moment does
 * one vouch for files that it does not describe.
 *
 * @param choice the signals of its receiver, once the {@link SignalVote} has been held; null before
 */
record StationDayTask(StationDay day, @Nullable SignalSet choice) implements Task<Outcome> {
    /** A fix's time is corrected for the receiver clock, so it may lie this far past its epoch's. */
    private static final long CLOCK_ALLOWANCE = 25_000_000;

    /** Takes the signals of the receivers whose days have to be aligned. */
    static Task<Outcome> of(Planner.Row row, Map<String, SignalSet> choices) {
        if (row instanceof StationDay day) {
            SurveyedFile file = day.station().files().get(0);
            return new StationDayTask(
                    day, choices.get(SignalVote.receiver(day.station().site(), file.type(), file.serial())));
        }
        Outcome decided = Outcome.of((Planner.Unsolved) row);
        return context -> decided;
    }

    @Override
    public Outcome run(BatchContext context) {
        try {
            return update(context);
        } catch (InputException e) {
            return Outcome.failed(day, e.withFlags());
        } catch (IOException e) {
            throw new OutputException(context.output().resolve(day.folder()), e);
        } catch (UncheckedIOException e) {
            throw new OutputException(context.output().resolve(day.folder()), Objects.requireNonNull(e.getCause()));
        } catch (OutputException e) {
            // A full disk is no fault of this station-day, and would fail all the others too.
            throw e;
        } catch (OutOfMemoryError e) {
            Message remedy = Message.of(
                    "out of memory; lower ",
                    Setting.JOBS,
                    ", allow a larger heap, or use ",
                    Setting.ESTIMATOR.is("ekf"));
            return Outcome.failed(day, remedy.withFlags());
        } catch (RuntimeException e) {
            return Outcome.failed(day, FileSurvey.internalError(e));
        }
    }

    private Outcome update(BatchContext context) throws IOException {
        if (context.storage().find(receiptLocation(context)).isEmpty()) {
            return solve(context, "");
        }
        Receipt receipt =
                ReceiptFile.read(context.storage(), receiptLocation(context)).orElse(null);
        if (receipt == null) {
            return solve(context, "its receipt is damaged");
        } else if (receipt.run().isEmpty()) {
            return solve(context, "ggto 0.1.0 solved it, and this is " + Version.current());
        }
        RunRecord run = receipt.run().get();
        Provenance now = provenance(context, receipt, run);
        Optional<String> change = now.changeSince(run.provenance());
        if (change.isPresent()) {
            return solve(context, change.get());
        } else if (!hasResults(context, receipt)) {
            return solve(context, "a file of its results is missing or changed");
        } else if (choice != null
                && !run.signals().neededFor(choice).equals(run.signals().imposed())) {
            String text = publish(context, Optional.of(run.signals()));
            return Outcome.ok(day, text, false, "its signals differed from those of its receiver's other days");
        }
        // Copying an archive changes its files' times. The receipt takes the new ones, to spare later checksums.
        String text = ReceiptFile.write(receipt, Optional.of(run.with(now)));
        if (!now.equals(run.provenance())) {
            context.output().publish(receiptLocation(context), text.getBytes(StandardCharsets.UTF_8));
        }
        return Outcome.ok(day, text, true, "");
    }

    /** What the station-day would be solved from now. */
    private Provenance provenance(BatchContext context, Receipt receipt, RunRecord run) {
        Provenance earlier = run.provenance();
        // Results that were cut short say nothing of where the recording ends.
        TimeSpan span =
                span(context, run.cutShort() ? Long.MAX_VALUE : Math.max(day.presumedEnd(), lastEpoch(run.end())));
        return new Provenance(
                Version.current(),
                day.station().site(),
                context.solver().settings(receipt.receiver(), span),
                observations(context, earlier.observations()),
                Provenance.inputs(
                        day.navigationFiles(receipt.laterDays(), receipt.neighbours()),
                        earlier.navigation(),
                        context::sharedChecksum));
    }

    private boolean hasResults(BatchContext context, Receipt receipt) {
        Map<String, Long> present = new HashMap<>();
        try {
            for (Storage.Entry file : context.storage().list(context.output().resolve(day.folder()))) {
                present.put(file.name(), file.size());
            }
        } catch (IOException missing) {
            return false;
        }
        return present.entrySet().containsAll(receipt.files().entrySet());
    }

    private Outcome solve(BatchContext context, String staleBecause) throws IOException {
        return Outcome.ok(day, publish(context, Optional.empty()), false, staleBecause);
    }

    /**
     * Solves, and returns the text of the receipt. Only a recording that runs past midnight without saying so in its
     * header is solved twice.
     *
     * @param known how it chooses its signals, if it is now to take its receiver's
     */
    private String publish(BatchContext context, Optional<DaySignals> known) throws IOException {
        Optional<SignalSet> imposed = known.flatMap(signals -> signals.neededFor(Objects.requireNonNull(choice)));
        // Checksums come first, so that a file that changes meanwhile is found changed by the next run.
        List<Provenance.Input> observations = observations(context, List.of());
        int laterDays = day.laterDays(day.statedEnd());
        TimeSpan span = span(context, day.presumedEnd());
        while (true) {
            boolean neighbours = context.needsNeighbours(day, laterDays);
            int assumedDays = laterDays;
            List<ArchiveFile> navigationFiles = day.navigationFiles(laterDays, neighbours);
            List<Provenance.Input> navigation = Provenance.inputs(navigationFiles, List.of(), context::sharedChecksum);
            Recording recording = context.recording(day, laterDays, neighbours);
            try (Draft draft = new Draft(context.output())) {
                Solution solution = context.solver().solve(recording, span, imposed, draft);
                GpsTime end =
                        solution.epochs().get(solution.epochs().size() - 1).time();
                laterDays = Math.max(laterDays, day.laterDays(end.nanoseconds()));
                if (span.last().isEmpty()
                        && span(context, lastEpoch(end)).last().isPresent()) {
                    span = span(context, Long.MAX_VALUE);
                } else if (day.navigationFiles(laterDays, neighbours).equals(navigationFiles)
                        && day.navigationSets(laterDays).equals(day.navigationSets(assumedDays))) {
                    RunRecord run = new RunRecord(
                            new Provenance(
                                    Version.current(),
                                    day.station().site(),
                                    context.solver().settings(solution.receiver(), span),
                                    observations,
                                    navigation),
                            known.map(signals -> new DaySignals(signals.own(), signals.tracked(), imposed))
                                    .orElseGet(() -> DaySignals.of(solution)),
                            end,
                            span.last().isPresent(),
                            RunRecord.secondsOf(solution),
                            Message.withFlags(solution.messages()));
                    BroadcastOffsets offsets = recording.navigation().offsets();
                    return publish(
                            context, draft, Receipt.of(solution, offsets, run, laterDays, neighbours, draft.sizes()));
                }
            }
        }
    }

    private String publish(BatchContext context, Draft draft, Receipt receipt) throws IOException {
        String text = ReceiptFile.write(receipt, receipt.run());
        // An impossible figure fails this station-day here, and not the whole run when the index reads it.
        ReceiptFile.read(text);
        context.storage().delete(receiptLocation(context));
        draft.publishFolder(context.output().resolve(day.folder()));
        context.output().publish(receiptLocation(context), text.getBytes(StandardCharsets.UTF_8));
        return text;
    }

    private List<Provenance.Input> observations(BatchContext context, List<Provenance.Input> known) {
        return Provenance.inputs(day.observationFiles(), known, file -> file.checksum(context.archives()));
    }

    private TimeSpan span(BatchContext context, long end) {
        return context.solver().span().cutting(day.start(), end);
    }

    private static long lastEpoch(GpsTime lastFix) {
        return lastFix.nanoseconds() - CLOCK_ALLOWANCE;
    }

    private String receiptLocation(BatchContext context) {
        return context.output().resolve(day.folder() + ".json");
    }
}
