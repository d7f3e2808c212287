package org.ggto.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip or tar archive, and of any that were joined to it with {@code cat}, one after the other; reading
 * gives the current one's bytes. Commons Compress is reached only from here, so a run on plain or gzip files never
 * loads it.
 */
final class Archive extends BlockStream {
    /** Room for the 16-bit codes of {@code compress}, and none for a header that claims more. */
    private static final int CODE_TABLE_KB = 4096;

    /** The name of what follows an archive's end and is no archive itself. */
    private static final String JOINED_DATA = "(data after the archive's end)";

    private final PushbackInputStream bytes;
    private final MeteredStream packed;
    private final String name;
    private final CRC32 checksum = new CRC32();

    private @Nullable Entries entries;
    private @Nullable InputStream content;
    private @Nullable String current;

    /** A file was read to its end, and the archive has moved on already, with this result or this failure. */
    private boolean moved;

    private @Nullable IOException failureToMove;
    private int seen;
    private boolean expectsNoMore;

    Archive(InputStream in, MeteredStream packed, String name) {
        bytes = new PushbackInputStream(new BufferedInputStream(in), Packing.LOOK_AHEAD);
        this.packed = packed;
        this.name = name;
    }

    static InputStream decompress(Packing packing, InputStream in) throws IOException {
        return packing == Packing.COMPRESS
                ? new ZCompressorInputStream(in, CODE_TABLE_KB)
                : new BZip2CompressorInputStream(in, false);
    }

    /** Moves to the next file and returns its name, passing over what macOS adds; null at the end. */
    @Nullable
    String nextFile() throws IOException {
        if (failureToMove != null) {
            throw failureToMove;
        } else if (!moved) {
            advance();
            skipMetadata();
        }
        moved = false;
        checksum.reset();
        return current;
    }

    static InputException tooManyMembers(String name) {
        return new InputException(name, "holds more than " + Limits.MEMBERS + " files, the limit");
    }

    /** Makes a file after the current one an error, for a caller that stands for a single file. */
    void expectNoMore() {
        expectsNoMore = true;
    }

    /** The current file's bytes for a caller that walks the archive: unchecked, and with no move at their end. */
    InputStream currentFile() {
        return content == null ? InputStream.nullInputStream() : content;
    }

    /** The current file's bytes, checked, and with any failure put in plain words. */
    InputStream metered(String member) {
        return new MeteredStream(this, member, packed);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (moved || current == null) {
            return -1;
        } else if (content == null) {
            throw new InputException(
                    name, "is encrypted, or packed by a method that is not supported; unpack it first");
        }
        int count = content.read(into, offset, length);
        if (count >= 0) {
            checksum.update(into, offset, count);
        } else {
            finish();
        }
        return count;
    }

    /** Commons Compress leaves the checksum to its caller, and may learn it only on moving to the next entry. */
    private void finish() throws IOException {
        Entries finished = entries;
        moved = true;
        long stated = -1;
        try {
            try {
                advance();
            } finally {
                stated = finished == null ? -1 : finished.checksumOfPrevious();
            }
            skipMetadata();
        } catch (EOFException cutAfterThisFile) {
            failureToMove = cutAfterThisFile;
            current = null;
        }
        if (stated >= 0 && stated != checksum.getValue()) {
            throw MeteredStream.explain(new ZipException("wrong checksum"), null);
        } else if (expectsNoMore && current != null && entries != null) {
            throw new InputException(name, "holds several files where one is expected");
        }
    }

    private void skipMetadata() throws IOException {
        while (current != null
                && (current.startsWith("._") || current.contains("/._") || current.endsWith(".DS_Store"))) {
            advance();
        }
    }

    /** Reads to the very end, too: tar has no checksum of its contents, and a compressor checks its own only there. */
    private void advance() throws IOException {
        try {
            current = entries == null ? null : entries.next();
            while (current == null && (entries != null || seen == 0) && Packing.skipPadding(bytes)) {
                entries = entries(Packing.of(bytes));
                current = entries == null ? JOINED_DATA : entries.next();
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw MeteredStream.explain(e, packed);
        }
        content = current == null ? null : entries == null ? bytes : entries.content();
        if (current == null) {
            entries = null;
        } else if (++seen > Limits.MEMBERS) {
            throw tooManyMembers(name);
        }
    }

    private @Nullable Entries entries(Packing packing) {
        return switch (packing) {
            case ZIP -> new ZipEntries(bytes);
            case TAR -> new TarEntries(bytes);
            default -> null;
        };
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
