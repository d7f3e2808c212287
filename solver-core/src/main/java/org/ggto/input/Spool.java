package org.ggto.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A temporary copy of the members of an archive and of the archives in it. An archive can only be read from its start,
 * so without the copy each member would cost as much as all before it. Safe across threads.
 */
final class Spool {
    /** An archive, from before its first file. */
    interface Source {
        Archive open() throws IOException;
    }

    private record Slice(long start, long end) {}

    private @Nullable Copy copy;

    /** A member's bytes; null if it is damaged or there is no room, and it must be read from its archive. */
    synchronized @Nullable InputStream open(Source archive, int index) {
        if (copy == null) {
            copy = new Copy();
        }
        return copy.open(archive, index);
    }

    /** Frees the disk space once the open members are closed. Otherwise the garbage collector does, or the exit. */
    synchronized void release() {
        if (copy != null) {
            copy.leave();
            copy = null;
        }
    }

    private final class Copy {
        private final Map<Source, List<@Nullable Slice>> slices = new HashMap<>();

        /** Not a channel, which an interrupt of any one reader would close for all. */
        private @Nullable RandomAccessFile file;

        private long size;
        private int users = 1;

        @Nullable
        InputStream open(Source archive, int index) {
            List<@Nullable Slice> members = slices.get(archive);
            if (members == null) {
                members = copyOf(archive);
                slices.put(archive, members);
            }
            Slice slice = index < members.size() ? members.get(index) : null;
            return slice == null || file == null ? null : new Reading(file, slice);
        }

        /** A failure ends or skips the copy unreported: reading that member from the archive meets it again. */
        private List<@Nullable Slice> copyOf(Source source) {
            List<@Nullable Slice> members = new ArrayList<>();
            byte[] buffer = new byte[1 << 16];
            try (Archive archive = source.open()) {
                RandomAccessFile out = file == null ? create() : file;
                while (archive.nextFile() != null) {
                    members.add(append(archive, out, buffer));
                }
                return members;
            } catch (IOException | InputException e) {
                return members;
            }
        }

        private @Nullable Slice append(Archive archive, RandomAccessFile out, byte[] buffer) throws IOException {
            long start = size;
            while (true) {
                int count;
                try {
                    count = archive.readNBytes(buffer, 0, buffer.length);
                } catch (IOException | RuntimeException damaged) {
                    return null;
                }
                if (count == 0) {
                    return new Slice(start, size);
                }
                out.seek(size);
                out.write(buffer, 0, count);
                size += count;
            }
        }

        private RandomAccessFile create() throws IOException {
            Path path = Files.createTempFile("ggto-archive", null);
            RandomAccessFile created = new RandomAccessFile(path.toFile(), "rw");
            file = created;
            // An open file outlives its name, except on Windows.
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
            return created;
        }

        void leave() {
            try {
                if (--users == 0 && file != null) {
                    file.close();
                }
            } catch (IOException nothingToLose) {
                file = null;
            }
        }

        private final class Reading extends BlockStream {
            private final RandomAccessFile in;
            private final long end;
            private long at;
            private boolean closed;

            Reading(RandomAccessFile in, Slice slice) {
                this.in = in;
                at = slice.start;
                end = slice.end;
                users++;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (at == end) {
                    return -1;
                }
                int count = (int) Math.min(length, end - at);
                synchronized (Spool.this) {
                    in.seek(at);
                    in.readFully(into, offset, count);
                }
                at += count;
                return count;
            }

            @Override
            public void close() {
                synchronized (Spool.this) {
                    if (!closed) {
                        closed = true;
                        leave();
                    }
                }
            }
        }
    }
}
