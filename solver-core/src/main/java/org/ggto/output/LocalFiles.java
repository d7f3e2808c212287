package org.ggto.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** How finished results take their place on this machine, for every command. */
public final class LocalFiles {
    /** The renaming of a file or a folder within one file system. */
    public record Move(Path from, Path to) {}

    private LocalFiles() {}

    /** Makes the moves in order, each in one step. If one fails, those before it are undone. */
    public static void publish(List<Move> moves) throws IOException {
        int done = 0;
        try {
            for (; done < moves.size(); done++) {
                Files.move(moves.get(done).from, moves.get(done).to, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            while (--done >= 0) {
                try {
                    Files.move(moves.get(done).to, moves.get(done).from, StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException undoing) {
                    e.addSuppressed(undoing);
                }
            }
            throw e;
        }
    }

    /** Unlike Java 17's own method, this accepts a folder that is there as a link to one. */
    public static Path createFolders(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    public static void removeIfPossible(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException inUse) {
            // A leftover file, or a folder that another run now uses, harms no result.
        }
    }
}
