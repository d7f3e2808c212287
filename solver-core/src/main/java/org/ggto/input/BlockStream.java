package org.ggto.input;

import java.io.IOException;
import java.io.InputStream;

/** A stream that reads blocks, and a single byte as a block of one. */
abstract class BlockStream extends InputStream {
    private final byte[] one = new byte[1];

    @Override
    public final int read() throws IOException {
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;
}
