package org.ggto.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The files of one archive, read from a stream that may go on after it. */
interface Entries {
    /**
     * Moves to the next file, past folders and links, and returns its name. At the archive's end it returns null, and
     * leaves what follows unread. An archive that stops before its end is an {@link java.io.EOFException}.
     */
    @Nullable
    String next() throws IOException;

    /** The current file's bytes; null if they are encrypted, or packed by a method that is not supported. */
    @Nullable
    InputStream content();

    /** The CRC-32 of the file before the current one, which may follow its bytes; negative if there is none. */
    long checksumOfPrevious();
}
