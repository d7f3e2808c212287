package org.ggto.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.ggto.gnss.Internal;

/** Bytes that can be read more than once: a local file, a member of an archive, or an object in a store. */
@Internal
public interface InputFile {
    /** The name to show in messages. */
    String name();

    /** Opens the bytes as stored, compressed or not. */
    InputStream open() throws IOException;

    /** A local file. Opening refuses a pipe, whose second reading would find nothing, or wait for ever. */
    static InputFile of(Path path) {
        return new LocalFile(path, null);
    }

    /** Opens bytes anew at each call. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Bytes from anywhere, under a name. */
    static InputFile of(String name, Opener opener) {
        return new InputFile() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() throws IOException {
                return opener.open();
            }
        };
    }

    /** A local file that is small enough for memory, so that it may be a pipe too, which is read now. */
    static InputFile table(Path path) {
        return LocalFile.held(path);
    }

    /** Refuses a pipe or a device. */
    static void requireNoPipe(Path path) {
        if (LocalFile.isPipe(path)) {
            throw new InputException(
                    path.toString(), "is a pipe or a device, but must be a file that can be read twice");
        }
    }
}
