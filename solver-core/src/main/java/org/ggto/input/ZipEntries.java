package org.ggto.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip archive. A zip that was written to a pipe has each file's size after its bytes. Where those are
 * not compressed, Commons Compress would hold the file in memory and end it at the first bytes that look like a zip's
 * own, so such a file is read here, and the library starts anew behind it.
 */
final class ZipEntries implements Entries {
    private static final int END_OF_DIRECTORY = 0x504b0506;
    private static final int BYTES_BEFORE_COMMENT_LENGTH = 16;

    private final PushbackInputStream bytes;
    private @Nullable Library library;
    private @Nullable ZipArchiveEntry entry;
    private @Nullable InputStream content;
    private @Nullable ZipArchiveEntry previous;

    ZipEntries(PushbackInputStream bytes) {
        this.bytes = bytes;
    }

    @Override
    public @Nullable String next() throws IOException {
        previous = entry;
        do {
            if (content instanceof SizeFollows unread) {
                unread.transferTo(OutputStream.nullOutputStream());
            }
            entry = nextEntry();
        } while (entry != null && entry.isDirectory());
        return entry == null ? null : entry.getName();
    }

    @Override
    public @Nullable InputStream content() {
        return content;
    }

    @Override
    public long checksumOfPrevious() {
        return previous == null ? -1 : previous.getCrc();
    }

    private @Nullable ZipArchiveEntry nextEntry() throws IOException {
        Library reader = library;
        if (reader == null) {
            String signature = Packing.peek(bytes, 4);
            if (signature.equals("PK\001\002") || signature.equals("PK\005\006")) {
                skipDirectory();
                return null;
            }
            reader = new Library(bytes);
        }
        ZipArchiveEntry next = reader.getNextEntry();
        if (next == null && reader.source.ended) {
            throw new EOFException();
        } else if (next == null
                || (next.getMethod() == ZipEntry.STORED
                        && next.getGeneralPurposeBit().usesDataDescriptor()
                        && !next.getGeneralPurposeBit().usesEncryption())) {
            reader.close();
            library = null;
            content = next == null ? null : new SizeFollows(bytes, next);
        } else {
            library = reader;
            content = reader.canReadEntryData(next) ? reader : null;
        }
        return next;
    }

    private void skipDirectory() throws IOException {
        int lastFour = 0;
        while (lastFour != END_OF_DIRECTORY) {
            lastFour = lastFour << 8 | nextByte();
        }
        bytes.skipNBytes(BYTES_BEFORE_COMMENT_LENGTH);
        bytes.skipNBytes(nextByte() | nextByte() << 8);
    }

    private int nextByte() throws IOException {
        int next = bytes.read();
        if (next < 0) {
            throw new EOFException();
        }
        return next;
    }

    private static final class Library extends ZipArchiveInputStream {
        private final Shared source;

        Library(PushbackInputStream bytes) {
            super(bytes, "UTF-8", true, false);
            source = new Shared(bytes);
            in = source;
        }
    }

    /**
     * Takes the place of the library's own buffer, so that what it reads ahead is not lost. It also notes the end of the
     * bytes, which the library takes for the archive's end if it comes between two files.
     */
    private static final class Shared extends PushbackInputStream {
        private final PushbackInputStream bytes;
        private boolean ended;

        Shared(PushbackInputStream bytes) {
            super(bytes);
            this.bytes = bytes;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = bytes.read(into, offset, length);
            ended |= count < 0;
            return count;
        }

        @Override
        public void unread(byte[] from, int offset, int length) throws IOException {
            bytes.unread(from, offset, length);
        }

        @Override
        public void close() {}
    }

    /** A stored file, which ends at the descriptor that states the very number of bytes before it (APPNOTE 4.3.9). */
    private static final class SizeFollows extends BlockStream {
        private static final int SIGNATURE = 0x08074b50;
        private static final short NEXT_RECORD = 0x4b50;
        private static final int LONGEST_DESCRIPTOR = 24;

        private final PushbackInputStream bytes;
        private final ZipArchiveEntry entry;
        private final ByteBuffer window = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);

        private long size;
        private boolean ended;

        SizeFollows(PushbackInputStream bytes, ZipArchiveEntry entry) {
            this.bytes = bytes;
            this.entry = entry;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (ended || length == 0) {
                return ended ? -1 : 0;
            }
            int wanted = Math.min(length, window.capacity() - LONGEST_DESCRIPTOR) + LONGEST_DESCRIPTOR - 1;
            int filled = bytes.readNBytes(window.array(), 0, wanted);
            if (filled < LONGEST_DESCRIPTOR) {
                throw new EOFException();
            }
            int count = 0;
            int descriptor = 0;
            while (count + LONGEST_DESCRIPTOR <= filled && (descriptor = descriptorAt(count)) == 0) {
                count++;
            }
            ended = descriptor > 0;
            if (ended) {
                int signed = window.getInt(count) == SIGNATURE ? Integer.BYTES : 0;
                entry.setCrc(Integer.toUnsignedLong(window.getInt(count + signed)));
            }
            size += count;
            window.get(0, into, offset, count);
            bytes.unread(window.array(), count + descriptor, filled - count - descriptor);
            return count == 0 ? -1 : count;
        }

        /** The descriptor's length, with sizes of 8 or 4 bytes and with or without its signature; 0 if none is here. */
        private int descriptorAt(int at) {
            long before = size + at;
            if (window.getInt(at) != SIGNATURE) {
                return statesTwice(at + 4, before) && window.getShort(at + 12) == NEXT_RECORD && before > 0 ? 12 : 0;
            } else if (window.getLong(at + 8) == before && window.getLong(at + 16) == before) {
                return LONGEST_DESCRIPTOR;
            }
            return statesTwice(at + 8, before) ? 16 : 0;
        }

        private boolean statesTwice(int at, long value) {
            return window.getInt(at) == (int) value && window.getInt(at + Integer.BYTES) == (int) value;
        }
    }
}
