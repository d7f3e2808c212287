package org.ggto.input;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** The content of a compressed file, and of whatever was joined to it with {@code cat}, which the JDK would drop. */
final class Decompressed extends BlockStream {
    private static final int GZIP_TRAILER = 8;

    private PushbackInputStream bytes;
    private boolean buffered;
    private InputStream part;

    /** Whether more may follow the part at hand. A file of {@code compress} has no end mark, and plain bytes none. */
    private boolean partEnds;

    Decompressed(PushbackInputStream bytes) throws IOException {
        this.bytes = bytes;
        part = nextPart();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = part.read(into, offset, length);
        while (count < 0 && partEnds) {
            if (part instanceof Gzip finished) {
                finished.giveBack(bytes);
            }
            part.close();
            part = InputStream.nullInputStream();
            partEnds = false;
            if (Packing.skipPadding(bytes)) {
                part = nextPart();
                count = part.read(into, offset, length);
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        part.close();
        bytes.close();
    }

    private InputStream nextPart() throws IOException {
        Packing packing = Packing.of(bytes);
        partEnds = packing == Packing.GZIP || packing == Packing.BZIP2;
        if (!buffered && (packing == Packing.BZIP2 || packing == Packing.COMPRESS)) {
            // These decoders take a byte at a time.
            bytes = new PushbackInputStream(new BufferedInputStream(bytes), Packing.LOOK_AHEAD);
            buffered = true;
        }
        return switch (packing) {
            case GZIP -> new Gzip(bytes);
            case COMPRESS, BZIP2 -> Archive.decompress(packing, new Borrowed(bytes));
            default -> bytes;
        };
    }

    private static final class Gzip extends GZIPInputStream {
        Gzip(InputStream bytes) throws IOException {
            super(new Borrowed(bytes), Packing.LOOK_AHEAD);
        }

        /** Returns what was read beyond the trailer. */
        void giveBack(PushbackInputStream bytes) throws IOException {
            int beyond = Math.max(0, inf.getRemaining() - GZIP_TRAILER);
            bytes.unread(buf, len - beyond, beyond);
        }
    }

    /** Stays open, and claims no bytes, so that a decoder does not try those that follow its own. */
    private static final class Borrowed extends FilterInputStream {
        Borrowed(InputStream bytes) {
            super(bytes);
        }

        @Override
        public int available() {
            return 0;
        }

        @Override
        public void close() {}
    }
}
