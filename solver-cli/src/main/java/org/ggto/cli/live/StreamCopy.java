package org.ggto.cli.live;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.ggto.output.OutputException;

/** The stream as it came, in a file of the output folder. It is written through at once, so a crash loses nothing. */
final class StreamCopy extends OutputStream {
    final Path file;
    private final OutputStream out;

    /** An earlier run's stream cannot be made again, so it is never replaced. */
    StreamCopy(Path folder) {
        Path free = folder.resolve("stream.ubx");
        for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
            free = folder.resolve("stream-" + number + ".ubx");
        }
        file = free;
        try {
            Files.createDirectories(folder);
            out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new OutputException(file.toString(), e);
        }
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw new OutputException(file.toString(), e);
        }
    }

    /** Leaves no empty file behind. */
    @Override
    public void close() {
        try {
            out.close();
            if (Files.size(file) == 0) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new OutputException(file.toString(), e);
        }
    }
}
