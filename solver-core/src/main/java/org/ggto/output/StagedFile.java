package org.ggto.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A file under a temporary name, whose failures are reported under the name that the user knows. It is locked until
 * it is finished. A lock ends with its process, so a later run can tell what a killed one left.
 */
final class StagedFile extends OutputStream {
    private static final String ENDING = ".part";

    /** A run's mark is the nanoseconds of a clock, in hexadecimal. */
    private static final int SHORTEST_MARK = 8;

    /** On POSIX, closing any channel to a file drops the process's lock on it, so these must not be tried. */
    private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

    final Path target;
    final Path temporary;
    private final OutputStream out;

    StagedFile(Path target, String mark) {
        this.target = target;
        temporary = target.resolveSibling("." + target.getFileName() + "." + mark + ENDING);
        OURS.add(temporary.getFileName().toString());
        try {
            FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            out = new BufferedOutputStream(Channels.newOutputStream(channel), 512);
            lock(channel);
        } catch (IOException e) {
            OURS.remove(temporary.getFileName().toString());
            throw failure(e);
        }
    }

    /** Removes what killed runs left in a folder of the results whose names begin so. */
    static void removeAbandoned(Path folder, String namesBeginning) {
        String[] names = folder.toAbsolutePath().toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith("." + namesBeginning) && isTemporary(name) && !OURS.contains(name)) {
                Path file = folder.resolve(name);
                try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                    if (lock(channel)) {
                        Files.delete(file);
                    }
                } catch (IOException notOurs) {
                    // Another user's leftover harms no result.
                }
            }
        }
    }

    private static boolean isTemporary(String name) {
        if (!name.endsWith(ENDING)) {
            return false;
        }
        int end = name.length() - ENDING.length();
        int start = end;
        while (start > 0 && Character.digit(name.charAt(start - 1), 16) >= 0) {
            start--;
        }
        return end - start >= SHORTEST_MARK && start > 1 && name.charAt(start - 1) == '.';
    }

    /** Some network file systems have no locks. Writing works there all the same, and nothing is removed. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | IllegalStateException unsupportedOrHeld) {
            return false;
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes what is buffered. The file stays open, and locked, until {@link #finish}. */
    @Override
    public void close() {
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void finish() {
        try {
            out.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Forgets the temporary name, and removes the file if it is still there. */
    void discard() {
        try {
            out.close();
        } catch (IOException unwanted) {
            // What could not be flushed is about to be deleted.
        }
        LocalFiles.removeIfPossible(temporary);
        OURS.remove(temporary.getFileName().toString());
    }

    private OutputException failure(IOException cause) {
        return new OutputException(target.toString(), cause);
    }
}
