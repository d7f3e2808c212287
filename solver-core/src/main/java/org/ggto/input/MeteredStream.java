package org.ggto.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** One layer of a packed file. It counts its bytes, bounds their expansion, and tells a cut from corruption. */
final class MeteredStream extends BlockStream {
    private final InputStream in;
    private final String name;
    private final @Nullable MeteredStream packed;
    private final MeteredStream stored;

    private long count;
    private boolean exhausted;

    /** Meters {@code in}, which unpacks the layer {@code packed}, or without one is the file as stored. */
    MeteredStream(InputStream in, String name, @Nullable MeteredStream packed) {
        this.in = in;
        this.name = name;
        this.packed = packed;
        this.stored = packed == null ? this : packed.stored;
    }

    int depth() {
        return packed == null ? 0 : packed.depth() + 1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read;
        try {
            read = in.read(into, offset, length);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            exhausted = true;
            throw packed == null && e instanceof IOException plain ? plain : explain(e, packed);
        }
        exhausted = read < 0;
        count += Math.max(read, 0);
        if (count > Limits.FREE_EXPANSION_BYTES && count / Limits.EXPANSION > stored.count) {
            throw new InputException(name, "expands to more than " + Limits.EXPANSION + " times its size, the limit");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** A decoder that failed for want of bytes met a cut. Decoders throw unchecked exceptions at bad data, too. */
    static IOException explain(Exception failure, @Nullable MeteredStream input) {
        if (failure instanceof CorruptArchive corrupt) {
            return corrupt;
        } else if (failure instanceof EOFException || (input != null && input.exhausted)) {
            return new EOFException("the archive is cut off");
        }
        return new CorruptArchive(failure);
    }

    private static final class CorruptArchive extends IOException {
        private static final long serialVersionUID = 1;

        CorruptArchive(Exception failure) {
            super(
                    failure instanceof IOException && failure.getMessage() != null
                            ? "the archive is corrupt (" + failure.getMessage() + ")"
                            : "the archive is corrupt",
                    failure);
        }
    }
}
