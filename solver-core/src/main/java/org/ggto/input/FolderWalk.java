package org.ggto.input;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.ggto.gnss.Internal;

/**
 * The order in which inputs are found: depth first and by name, past hidden entries, which are checksums, partial
 * downloads and the like. The caller lists each folder when its turn comes, on whatever file system it is.
 *
 * @param <T> a file or a folder
 */
@Internal
public final class FolderWalk<T> {
    /** An entry, with the real paths of the folders above it; one that the user named has none. */
    public record Step<T>(T entry, List<String> above) {}

    private final Function<T, String> name;
    private final Deque<Step<T>> pending = new ArrayDeque<>();

    /** {@code name} gives an entry's name within its folder. */
    public FolderWalk(List<T> named, Function<T, String> name) {
        this.name = name;
        named.forEach(entry -> pending.add(new Step<>(entry, List.of())));
    }

    /** All that is in a folder of this machine, by name. */
    public static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        Collections.sort(entries);
        return entries;
    }

    public boolean hasNext() {
        return !pending.isEmpty();
    }

    public Step<T> next() {
        return pending.pop();
    }

    /** Makes a folder's entries come next, unless a link has led back into it. Returns whether any does. */
    public boolean enter(Step<T> folder, String realPath, List<T> entries) {
        int before = pending.size();
        if (!folder.above.contains(realPath)) {
            List<String> above = new ArrayList<>(folder.above);
            above.add(realPath);
            List<T> lastFirst = new ArrayList<>(entries);
            lastFirst.removeIf(entry -> name.apply(entry).startsWith("."));
            lastFirst.sort(Comparator.comparing(name).reversed());
            lastFirst.forEach(entry -> pending.push(new Step<>(entry, above)));
        }
        return pending.size() > before;
    }
}
