package org.ggto.download;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import org.ggto.download.Refusal.Nature;

/**
 * Receives one reply into a file. The JDK's own subscribers have no limit on size and show no stall, and they do not
 * tell a full disk from a broken connection.
 */
final class Body implements Flow.Subscriber<List<ByteBuffer>> {
    private final WritableByteChannel file;
    private final long limit;
    private final AtomicLong received = new AtomicLong();
    private final CompletableFuture<Flow.Subscription> subscribed = new CompletableFuture<>();

    /** Ends with the reply. It fails with a {@link Refusal}, or an {@link UncheckedIOException} for the disk's fault. */
    final CompletableFuture<Boolean> whole = new CompletableFuture<>();

    Body(WritableByteChannel file, long limit) {
        this.file = file;
        this.limit = limit;
    }

    long received() {
        return received.get();
    }

    Refusal tooLarge() {
        return new Refusal(Nature.WRONG, "the file is larger than the limit of " + (limit >> 20) + " MB");
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        subscribed.complete(subscription);
        subscription.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        try {
            for (ByteBuffer buffer : buffers) {
                if (received.addAndGet(buffer.remaining()) > limit) {
                    whole.completeExceptionally(tooLarge());
                    return;
                }
                while (buffer.hasRemaining()) {
                    file.write(buffer);
                }
            }
            subscribed.join().request(1);
        } catch (IOException e) {
            whole.completeExceptionally(new UncheckedIOException(e));
        }
    }

    @Override
    public void onError(Throwable failure) {
        whole.completeExceptionally(new Refusal(Nature.PASSING, "the reply was cut off"));
    }

    @Override
    public void onComplete() {
        whole.complete(true);
    }

    /** Drops the connection, unless the reply has ended. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void abandon() {
        if (!whole.isDone() || whole.isCompletedExceptionally()) {
            subscribed.thenAccept(Flow.Subscription::cancel);
        }
    }
}
