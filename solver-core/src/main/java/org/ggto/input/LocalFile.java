package org.ggto.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file on this machine, or what came through a pipe. */
final class LocalFile implements InputFile {
    private final Path path;
    private final byte @Nullable [] piped;

    LocalFile(Path path, byte @Nullable [] piped) {
        this.path = path;
        this.piped = piped;
    }

    static LocalFile held(Path path) {
        if (!isPipe(path)) {
            return new LocalFile(path, null);
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(Limits.TABLE_BYTES + 1);
            if (bytes.length > Limits.TABLE_BYTES) {
                throw new InputException(
                        path.toString(), "the table has more than " + (Limits.TABLE_BYTES >> 20) + " MB, the limit");
            }
            return new LocalFile(path, bytes);
        } catch (IOException e) {
            throw InputException.of(path.toString(), e);
        }
    }

    static boolean isPipe(Path path) {
        return !Files.isRegularFile(path) && Files.exists(path) && !Files.isDirectory(path);
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
        if (piped != null) {
            return new ByteArrayInputStream(piped);
        }
        InputFile.requireNoPipe(path);
        return Files.newInputStream(path);
    }
}
