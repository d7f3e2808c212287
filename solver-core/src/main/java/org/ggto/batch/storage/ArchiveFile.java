package org.ggto.batch.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.io.IOUtils;
import org.ggto.input.InputException;

/**
 * A file of the archive, or a member of one that packs several.
 *
 * @param name as messages show it; the location, unless it is a member
 */
public record ArchiveFile(String location, String name, long size, long modified) implements Serializable {
    /** The CRC-32C of its bytes. */
    public long checksum(OpenArchives archives) {
        try (CheckedInputStream in = new CheckedInputStream(archives.open(this).open(), new CRC32C())) {
            // The eight kilobytes at a time that transferTo reads would double the cost.
            IOUtils.copyLarge(in, OutputStream.nullOutputStream(), new byte[1 << 17]);
            return in.getChecksum().getValue();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }
}
