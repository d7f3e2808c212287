package org.ggto.output;

import java.io.IOException;
import java.io.OutputStream;

/** Somewhere to put named files: a local folder, or a file system that only streams can reach. */
@FunctionalInterface
public interface OutputSink {
    /** Starts a file. The caller closes the stream. */
    OutputStream create(String name) throws IOException;

    /** Writes a whole file. */
    default void write(String name, byte[] content) {
        try (OutputStream out = create(name)) {
            out.write(content);
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
    }
}
