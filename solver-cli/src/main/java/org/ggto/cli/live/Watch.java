package org.ggto.cli.live;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.live.stream.UbxSession;
import org.jspecify.annotations.Nullable;

/**
 * Runs a session on a thread of its own, since a read from a pipe or a device cannot be interrupted. That thread holds a
 * lock except while it waits for bytes, so whoever takes the lock finds the session between two rows.
 */
final class Watch {
    /** Seconds without a row before the user is told why. The pause grows while the cause stays the same. */
    private static final long FIRST_PAUSE = 3;

    private final Lock lock = new ReentrantLock(true);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final LiveInputs inputs;
    private final OutputStream copy;
    private Runnable onBytes = () -> {};

    /** Every byte that is read goes to {@code copy} too. */
    Watch(LiveInputs inputs, OutputStream copy) {
        this.inputs = inputs;
        this.copy = copy;
    }

    /** The stream for the session to read. */
    InputStream stream() {
        return new Source();
    }

    /** Makes {@link #run} return. Any thread may call it. */
    void stop() {
        ended.complete(true);
    }

    /** Returns when the stream has ended, nobody reads the rows any more, or it is stopped. The session is then idle. */
    void run(UbxSession session, BooleanSupplier unread, Consumer<Message> listener) {
        onBytes = session.tally()::bytesCame;
        Thread reader = new Thread(() -> read(session, unread, listener), "ggto-live");
        reader.setDaemon(true);
        reader.start();
        long rows = 0;
        String told = "";
        long due = 0;
        for (long idle = 1; !endsWithin(FIRST_PAUSE); idle++) {
            lock.lock();
            try {
                Message awaited = session.tally().awaited();
                if (session.tally().epochs() != rows) {
                    rows = session.tally().epochs();
                    idle = 0;
                } else if (idle >= due || !awaited.text().equals(told)) {
                    listener.accept(Message.of(inputs.name(), ": ", awaited));
                    told = awaited.text();
                    due = 4 * idle;
                }
            } finally {
                lock.unlock();
            }
        }
        lock.lock();
    }

    private boolean endsWithin(long seconds) {
        try {
            return ended.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException running) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            stop();
            return true;
        } catch (ExecutionException failed) {
            throw new CompletionException(failed.getCause());
        }
    }

    private void read(UbxSession session, BooleanSupplier unread, Consumer<Message> listener) {
        lock.lock();
        try {
            boolean more = true;
            while (more && !ended.isDone()) {
                more = session.next() && !unread.getAsBoolean();
            }
            stop();
        } catch (IOException e) {
            InputException failure = InputException.of(inputs.name(), e);
            if (session.tally().epochs() == 0 || inputs.isStored()) {
                ended.completeExceptionally(failure);
            } else {
                // This is how the stream of a receiver that is unplugged ends.
                listener.accept(Message.of("warning: ", failure.withFlags(), "; the stream has ended"));
                stop();
            }
        } catch (RuntimeException | Error e) {
            ended.completeExceptionally(e);
        } finally {
            lock.unlock();
        }
    }

    private final class Source extends InputStream {
        private @Nullable InputStream in;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int count;
            lock.unlock();
            try {
                in = in == null ? inputs.open() : in;
                count = in.read(into, from, length);
            } finally {
                lock.lock();
            }
            if (count <= 0 || ended.isDone()) {
                in.close();
                return -1;
            }
            onBytes.run();
            copy.write(into, from, count);
            return count;
        }
    }
}
