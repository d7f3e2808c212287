package org.ggto.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ggto.Solution;
import org.ggto.output.OutputException;
import org.ggto.output.OutputSink;
import org.ggto.truth.PositionErrors;

/** Grades the sources and lays out the summary on a thread of its own, while the other files are being written. */
final class SummaryWorker implements Callable<byte[]> {
    private final Solution solution;
    private final Optional<PositionErrors> errors;
    private final FutureTask<byte[]> task = new FutureTask<>(this);

    SummaryWorker(Solution solution, Optional<PositionErrors> errors) {
        this.solution = solution;
        this.errors = errors;
    }

    void start() {
        Thread thread = new Thread(task, "ggto-summary");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public byte[] call() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SummaryFile.write(solution, errors, bytes);
        return bytes.toByteArray();
    }

    /** Waits for the summary. Only the caller's thread touches the sink. */
    void writeTo(OutputSink sink) {
        try (OutputStream out = sink.create(SummaryFile.NAME)) {
            out.write(task.get());
        } catch (IOException e) {
            throw new OutputException(SummaryFile.NAME, e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutputException(SummaryFile.NAME, "interrupted");
        }
    }
}
