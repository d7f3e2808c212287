package org.ggto.batch.storage;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ggto.input.InputFile;

/** Where an archive and its results lie. Locations are text, spelt as the user gave them. Safe across threads. */
public interface Storage {
    /**
     * A file or a folder.
     *
     * @param modified milliseconds since 1970
     */
    record Entry(String location, boolean folder, long size, long modified) {
        public String name() {
            return lastPart(location);
        }
    }

    Optional<Entry> find(String location) throws IOException;

    /** The files and folders in a folder, in any order. A link that leads nowhere counts as a file. */
    List<Entry> list(String folder) throws IOException;

    /** The location of a name in a folder. */
    String resolve(String folder, String name);

    /** One spelling for all the ways to name an existing location, with {@code /} between its parts. */
    String canonical(String location) throws IOException;

    InputStream open(String location) throws IOException;

    /** Removes a file, or a folder with all in it, if it is there. */
    void delete(String location) throws IOException;

    /** Claims a folder, creating it if need be, until the result is closed or the process dies; empty if it is taken. */
    Optional<Closeable> lock(String folder) throws IOException;

    /** A new, empty folder on this machine, from which {@link #publish} is cheap. The caller removes it. */
    Path newDraft(String workFolder) throws IOException;

    /**
     * Puts a file or folder of a draft in the place of whatever is at the target, so that no part of it shows there
     * before the whole. What a crash leaves behind lies in the work folder.
     */
    void publish(Path draft, String target, String workFolder) throws IOException;

    /** A location as the readers take it. */
    default InputFile input(String location) {
        return InputFile.of(location, () -> open(location));
    }

    /** The name of a file or folder, without the folders above it. */
    static String lastPart(String location) {
        return location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf(File.separatorChar)) + 1);
    }
}
