package org.ggto.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ggto.input.FolderWalk;

/** How finished results take their place on this machine, for every command. */
public final class LocalFiles {
    private record Move(Path from, Path to) {}

    private LocalFiles() {}

    /**
     * Renames finished files or folders, and removes earlier ones. If any step fails, all is as it was.
     *
     * @param places where each goes, within its own file system. A file there that is not among the earlier ones is
     *     replaced in one step, so that its name is never missing, but cannot be brought back
     * @param aside where an earlier one waits until all are in place
     */
    public static void publish(Map<Path, Path> places, List<Path> earlier, UnaryOperator<Path> aside)
            throws IOException {
        List<Move> moves = new ArrayList<>();
        for (Path old : earlier) {
            moves.add(new Move(old, aside.apply(old)));
        }
        for (Map.Entry<Path, Path> place : places.entrySet()) {
            createFolders(
                    Objects.requireNonNull(place.getValue().toAbsolutePath().getParent()));
            moves.add(new Move(place.getKey(), place.getValue()));
        }
        move(moves);
        for (Move setAside : moves.subList(0, earlier.size())) {
            try {
                removeAll(setAside.to);
            } catch (IOException inUse) {
                // The results are whole, and a hidden leftover harms none.
            }
        }
    }

    /** Removes a file, or a folder with all in it, if it is there. It follows no link. */
    public static void removeAll(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : FolderWalk.list(path)) {
                removeAll(child);
            }
        }
        Files.deleteIfExists(path);
    }

    private static void move(List<Move> moves) throws IOException {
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
