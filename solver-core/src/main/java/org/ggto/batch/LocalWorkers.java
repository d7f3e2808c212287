package org.ggto.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ggto.input.Futures;

/** Threads of this process. */
public final class LocalWorkers implements Workers {
    /** How far the others may run ahead of one slow task. Finished tasks hold only their small results. */
    private static final int BACKLOG_PER_THREAD = 32;

    private final int threads;

    public LocalWorkers(int threads) {
        this.threads = threads;
    }

    @Override
    public <R> void run(Iterator<Task<R>> tasks, BatchContext context, Consumer<R> results) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<Future<R>> running = new ArrayDeque<>();
        try {
            try {
                while (tasks.hasNext() || !running.isEmpty()) {
                    while (running.size() < threads * BACKLOG_PER_THREAD && tasks.hasNext()) {
                        Task<R> task = tasks.next();
                        running.add(pool.submit(() -> task.run(context)));
                    }
                    results.accept(Futures.await(running.remove()));
                }
            } finally {
                // No thread may still be writing once the caller gives up the folder.
                running.forEach(task -> task.cancel(false));
                pool.shutdown();
                pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the batch was interrupted", e);
        }
    }
}
