package org.ggto.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ggto.batch.plan.ArchiveWalk;
import org.ggto.batch.plan.Catalogue;
import org.ggto.batch.plan.Planner;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.batch.receipt.SignalSet;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.Draft;
import org.ggto.grading.network.NetworkTables;
import org.ggto.input.InputException;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;
import org.ggto.output.OutputException;
import org.ggto.reference.ReferenceFiles;

/** One run over an archive. */
public final class Batch {
    private final BatchContext context;
    private final Workers workers;
    private final BatchListener listener;
    private final ReferenceEvidence references = new ReferenceEvidence();
    private long files;
    private long unreadable;

    private Batch(BatchContext context, Workers workers, BatchListener listener) {
        this.context = context;
        this.workers = workers;
        this.listener = listener;
    }

    /**
     * Brings the context's output folder up to date with these files and folders.
     *
     * @param limit what the network's grades count as an acceptable difference, in seconds
     */
    public static BatchResult run(
            List<String> paths, BatchContext context, Workers workers, double limit, BatchListener listener) {
        BatchFolder output = context.output();
        ArchiveWalk walk = new ArchiveWalk(context.storage(), paths);
        try {
            walk.requireApartFrom(output);
            Closeable claim = output.claim();
            try (claim;
                    Draft scratch = new Draft(output);
                    Draft tables = new Draft(output)) {
                Batch batch = new Batch(context, workers, listener);
                Catalogue catalogue = batch.survey(walk, scratch, tables);
                batch.count(catalogue, paths);
                batch.references.read(catalogue, context, workers);
                BatchResult result = batch.solve(catalogue, scratch, tables, limit);
                NetworkTables.write(result.network(), tables);
                ReferenceFiles.write(result.truths(), tables);
                listener.concluded(result, tables);
                output.publishResults(tables);
                return result;
            }
        } catch (IOException e) {
            throw new OutputException(output.location(), e);
        } catch (UncheckedIOException e) {
            throw new OutputException(output.location(), Objects.requireNonNull(e.getCause()));
        } finally {
            context.archives().release();
        }
    }

    private Catalogue survey(ArchiveWalk walk, Draft scratch, Draft tables) {
        Catalogue catalogue = new Catalogue(scratch.folder());
        try (CsvWriter ignored = CsvWriter.create(tables, BatchFolder.IGNORED, "file", "status", "reason")) {
            workers.run(walk.visits().map(Batch::survey).iterator(), context, surveyed -> {
                surveyed.forEach(found -> file(found, catalogue, ignored));
                listener.surveyed(++files);
            });
        }
        return catalogue;
    }

    private static Task<List<SurveyedFile>> survey(ArchiveWalk.Visit visit) {
        return context -> visit.survey(context.storage(), context.solver().strict());
    }

    private void file(SurveyedFile found, Catalogue catalogue, CsvWriter ignored) {
        if (found.kind() == SurveyedFile.Kind.UNREADABLE) {
            unreadable++;
            listener.unreadable(found.remark());
        }
        if (found.kind() == SurveyedFile.Kind.UNREADABLE || found.kind() == SurveyedFile.Kind.FOREIGN) {
            String name = found.source().name();
            String reason = found.remark().startsWith(name + ": ")
                    ? found.remark().substring(name.length() + 2)
                    : found.remark();
            ignored.text(name)
                    .text(EnumNames.inFiles(found.kind()))
                    .text(reason)
                    .endRow();
            return;
        }
        if (ReferenceEvidence.KINDS.contains(found.kind())) {
            references.add(found);
            return;
        }
        try {
            catalogue.add(found);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void count(Catalogue catalogue, List<String> paths) {
        long total = new Planner(catalogue, context.solver().span()).rows().count();
        if (total == 0) {
            throw new InputException(
                    paths.get(0) + (paths.size() > 1 ? " and the other paths" : ""),
                    "no observation file among " + files + " files");
        }
        listener.planned(total);
    }

    /** Each station-day first chooses its own signals. Only if a receiver's days disagree is there a second pass. */
    private BatchResult solve(Catalogue catalogue, Draft scratch, Draft tables, double limit) throws IOException {
        BitSet solved = new BitSet();
        Map<String, SignalSet> choices = Map.of();
        while (true) {
            try (BatchPass pass = new BatchPass(context.output(), scratch, tables, solved)) {
                workers.run(
                        tasks(catalogue, choices), context, outcome -> listener.finished(outcome, pass.add(outcome)));
                choices = choices.isEmpty() ? pass.unmetChoices() : Map.of();
                if (choices.isEmpty()) {
                    return pass.result(
                            references, days -> AirSurvey.of(days, catalogue, context, workers), unreadable, limit);
                }
            }
            listener.aligningSignals(choices.size());
        }
    }

    private Iterator<Task<Outcome>> tasks(Catalogue catalogue, Map<String, SignalSet> choices) {
        return new Planner(catalogue, context.solver().span())
                .rows()
                .map(row -> StationDayTask.of(row, choices))
                .iterator();
    }
}
