package org.ggto.batch.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.zip.CRC32C;
import org.ggto.input.InputException;

/**
 * A file of the archive, or a member of one that packs several.
 *
 * @param name as messages show it; the location, unless it is a member
 */
public record ArchiveFile(String location, String name, long size, long modified) implements Serializable {
    /** The CRC-32C of its bytes. */
    public long checksum(OpenArchives archives) {
        try (InputStream in = archives.open(this).open()) {
            CRC32C checksum = new CRC32C();
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
            }
            return checksum.getValue();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }
}
