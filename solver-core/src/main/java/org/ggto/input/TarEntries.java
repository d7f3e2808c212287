package org.ggto.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** The files of a tar archive. */
final class TarEntries extends TarArchiveInputStream implements Entries {
    /** With the smallest blocks, so that no padding is assumed that another writer has left out. */
    TarEntries(InputStream bytes) {
        super(bytes, Packing.TAR_BLOCK, "UTF-8");
    }

    @Override
    public @Nullable String next() throws IOException {
        for (TarArchiveEntry entry = getNextEntry(); entry != null; entry = getNextEntry()) {
            if (!entry.isDirectory() && !entry.isLink() && !entry.isSymbolicLink() && !entry.isFIFO()) {
                return entry.getName();
            }
        }
        return null;
    }

    @Override
    public @Nullable InputStream content() {
        return canReadEntryData(getCurrentEntry()) ? this : null;
    }

    @Override
    public long checksumOfPrevious() {
        return -1;
    }

    /** Commons Compress takes a missing header for the end, and reads a second block of zeros that may not be there. */
    @Override
    protected byte @Nullable [] readRecord() throws IOException {
        if (isAtEOF()) {
            return null;
        }
        byte[] header = super.readRecord();
        if (header == null) {
            throw new EOFException();
        }
        return header;
    }
}
