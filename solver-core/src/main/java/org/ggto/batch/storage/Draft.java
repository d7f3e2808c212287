package org.ggto.batch.storage;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ggto.input.FolderWalk;
import org.ggto.output.FigureList;
import org.ggto.output.LocalFiles;
import org.ggto.output.OutputSink;

/** Files on their way into a batch's folder. Closing removes whatever was not published. */
public final class Draft implements OutputSink, Closeable {
    private final BatchFolder batch;
    private final Path folder;

    public Draft(BatchFolder batch) throws IOException {
        this.batch = batch;
        folder = batch.storage().newDraft(batch.work());
    }

    public Path folder() {
        return folder;
    }

    @Override
    public OutputStream create(String name) throws IOException {
        Files.createDirectories(Objects.requireNonNull(folder.resolve(name).getParent()));
        return new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)));
    }

    /** The names of the figures among the files, in order. */
    List<String> figures() throws IOException {
        Path figures = folder.resolve(FigureList.FOLDER);
        List<Path> files = Files.isDirectory(figures) ? FolderWalk.list(figures) : List.of();
        return files.stream()
                .map(file -> FigureList.FOLDER + file.getFileName())
                .toList();
    }

    /** The size of each file, by name. */
    public SortedMap<String, Long> sizes() throws IOException {
        SortedMap<String, Long> sizes = new TreeMap<>();
        for (Path file : FolderWalk.list(folder)) {
            sizes.put(file.getFileName().toString(), Files.size(file));
        }
        return sizes;
    }

    void publishFile(String name, String target) throws IOException {
        batch.storage().publish(folder.resolve(name), target, batch.work());
    }

    public void publishFolder(String target) throws IOException {
        batch.storage().publish(folder, target, batch.work());
    }

    @Override
    public void close() throws IOException {
        LocalFiles.removeAll(folder);
    }
}
