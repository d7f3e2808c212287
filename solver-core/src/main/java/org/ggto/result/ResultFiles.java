package org.ggto.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.Residual;
import org.ggto.gnss.Internal;
import org.ggto.input.Futures;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputException;
import org.ggto.output.OutputFolder;
import org.ggto.output.OutputSink;
import org.ggto.recording.Recording;
import org.ggto.truth.PositionErrors;

/** Writes the files of {@code ggto solve}. The same solution always gives the same bytes. */
public final class ResultFiles {
    /** Every name that is written here. */
    @Internal
    public static final List<String> NAMES =
            List.of(PosFile.NAME, FixesFile.NAME, OffsetsFile.NAME, SummaryFile.NAME, ResidualsFile.NAME);

    private ResultFiles() {}

    /**
     * Writes {@code solution.pos}, {@code fixes.csv}, {@code offsets.csv} and {@code summary.json} into a folder: all
     * of them, or with an exception none.
     */
    public static void write(Solution solution, Path folder) throws IOException {
        publish(solution, folder, NAMES, files -> write(solution, Optional.empty(), files, () -> {}));
    }

    /**
     * Writes {@code measurements.csv} into a folder, which {@link Recording#open} takes back.
     *
     * @param solution of this recording
     * @param errors the solution's, from {@link org.ggto.truth.Truth#score}, if each range is to have its error
     */
    public static void writeMeasurements(
            Recording recording, Solution solution, Optional<PositionErrors> errors, Path folder) throws IOException {
        publish(
                solution,
                folder,
                List.of(MeasurementsFile.NAME),
                files -> MeasurementsFile.write(recording, solution, errors, files));
    }

    /**
     * Writes those four files to any sink, with the errors against a truth if there are any.
     *
     * @param meanwhile further work for the caller's thread, while another fills the files. Only the first touches the sink.
     */
    @Internal
    public static void write(Solution solution, Optional<PositionErrors> errors, OutputSink sink, Runnable meanwhile) {
        FutureTask<byte[]> summary = new FutureTask<>(() -> SummaryFile.bytesOf(solution, errors));
        try (PosFile pos = new PosFile(solution, sink);
                FixesFile fixes = new FixesFile(solution.base(), errors, sink);
                CsvWriter offsets = OffsetsFile.create(sink)) {
            FutureTask<?> rows = new FutureTask<>(() -> writeRows(solution, pos, fixes, offsets), true);
            Thread worker = new Thread(
                    () -> {
                        summary.run();
                        rows.run();
                    },
                    "ggto-results");
            worker.setDaemon(true);
            worker.start();
            try {
                meanwhile.run();
            } finally {
                // The thread that is free first writes the rows.
                rows.run();
                Futures.await(rows);
            }
        }
        sink.write(SummaryFile.NAME, Futures.await(summary));
    }

    private static void writeRows(Solution solution, PosFile pos, FixesFile fixes, CsvWriter offsets) {
        for (EpochResult epoch : solution.epochs()) {
            fixes.add(epoch);
            if (epoch instanceof Fix fix) {
                pos.add(fix);
            }
        }
        OffsetsFile.write(solution.comparisons(), offsets);
    }

    /** Solves, and meanwhile streams {@code residuals.csv} to a sink, and each residual to a listener. */
    @Internal
    public static Solution solveWithResiduals(
            Solver solver, Recording recording, OutputSink sink, Consumer<Residual> listener) {
        try (ResidualsFile residuals = new ResidualsFile(sink)) {
            return solver.solve(recording, residuals.andThen(listener));
        }
    }

    private static void publish(Solution solution, Path folder, List<String> names, Consumer<OutputSink> content)
            throws IOException {
        try (OutputFolder files = OutputFolder.open(folder, solution.localFiles(), names)) {
            content.accept(files);
            files.commit();
        } catch (OutputException | CancellationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
