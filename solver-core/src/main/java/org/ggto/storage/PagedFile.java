package org.ggto.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A list in a temporary file, with an even and an odd page of it in reused objects. A page that has changed its size
 * moves to the end of the file. On Unix the file has no name once it is open, so not even a killed run leaves it behind.
 */
public final class PagedFile<T> implements AutoCloseable {
    private final int pageSize;
    private final Format<T> format;
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private final FileChannel file;
    private final List<List<T>> slots = List.of(new ArrayList<>(), new ArrayList<>());
    private final int[] pageInSlot = {-1, -1};
    private final boolean[] changed = new boolean[2];

    /** By page, where it lies in the file; null until it has been written. */
    private final List<@Nullable Extent> extents = new ArrayList<>();

    private long end;

    /** How an item is stored. */
    public interface Format<T> {
        T empty();

        int bytes(T item);

        void write(T item, ByteBuffer to);

        void read(T item, ByteBuffer from);
    }

    private record Extent(long start, int bytes) {}

    public PagedFile(int pageSize, Format<T> format) {
        this.pageSize = pageSize;
        this.format = format;
        for (int item = 0; item < 2 * pageSize; item++) {
            slots.get(item % 2).add(format.empty());
        }
        try {
            file = FileChannel.open(
                    Files.createTempFile("ggto-track", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public T read(int index) {
        return item(index, true, false);
    }

    public T edit(int index) {
        return item(index, true, true);
    }

    /** For a caller that appends, or that replaces all items in order, so that a page's first need not be read. */
    public T overwrite(int index) {
        return item(index, index % pageSize > 0, true);
    }

    private T item(int index, boolean load, boolean change) {
        int page = index / pageSize;
        int slot = page % 2;
        if (pageInSlot[slot] != page) {
            try {
                store(slot);
                pageInSlot[slot] = page;
                if (load) {
                    load(slot);
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }
        changed[slot] |= change;
        return slots.get(slot).get(index % pageSize);
    }

    private void store(int slot) throws IOException {
        if (!changed[slot]) {
            return;
        }
        changed[slot] = false;
        int length = 0;
        for (T item : slots.get(slot)) {
            length += format.bytes(item);
        }
        makeRoom(length);
        for (T item : slots.get(slot)) {
            format.write(item, bytes);
        }
        bytes.rewind();
        while (extents.size() <= pageInSlot[slot]) {
            extents.add(null);
        }
        Extent extent = extents.get(pageInSlot[slot]);
        if (extent == null || extent.bytes != bytes.limit()) {
            extent = new Extent(end, bytes.limit());
            extents.set(pageInSlot[slot], extent);
            end += bytes.limit();
        }
        while (bytes.hasRemaining()) {
            file.write(bytes, extent.start + bytes.position());
        }
    }

    private void load(int slot) throws IOException {
        Extent extent = Objects.requireNonNull(extents.get(pageInSlot[slot]));
        makeRoom(extent.bytes);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, extent.start + bytes.position()) < 0) {
                throw new IOException("it was cut short");
            }
        }
        bytes.rewind();
        for (T item : slots.get(slot)) {
            format.read(item, bytes);
        }
    }

    private void makeRoom(int length) {
        if (bytes.capacity() < length) {
            bytes = ByteBuffer.allocate(2 * length).order(ByteOrder.nativeOrder());
        }
        bytes.clear().limit(length);
    }

    private static InputException failure(IOException cause) {
        return new InputException(
                System.getProperty("java.io.tmpdir", "."),
                Message.of(
                        "the recording does not fit in memory, and the smoother's temporary file in this folder failed ("
                                + cause.getMessage()
                                + "); make room there, name another folder with Java's -Djava.io.tmpdir, or use ",
                        Setting.ESTIMATOR.is("ekf")));
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
