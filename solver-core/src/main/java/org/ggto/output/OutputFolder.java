package org.ggto.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;

/**
 * A run's files, written under temporary names and moved into place together by {@link #commit}. Closing without a
 * commit, or an interrupt, leaves the folder as it was. Safe across threads.
 *
 * <pre>{@code
 * try (OutputFolder folder = OutputFolder.open(path, inputs, List.of("a.csv", "b.csv"))) {
 *     try (CsvWriter csv = CsvWriter.create(folder, "a.csv", "x", "y")) { ... }
 *     folder.commit(); // a.csv appears, and an earlier run's b.csv goes
 * }
 * }</pre>
 */
public final class OutputFolder implements OutputSink, AutoCloseable {
    private final Path folder;
    private final List<Path> inputs;
    private final List<String> results;
    private final Optional<ResultKind> kind;
    private final String mark = Long.toHexString(System.nanoTime());
    private final Map<Path, StagedFile> staged = new LinkedHashMap<>();
    private final Deque<Path> createdFolders = new ArrayDeque<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private final List<String> figures = new ArrayList<>();
    private boolean finished;

    private OutputFolder(Path folder, Collection<Path> inputs, Collection<String> results) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
        this.results = List.copyOf(results);
        kind = ResultKind.writing(results);
    }

    /**
     * Prepares a folder, and creates it if need be.
     *
     * @param inputs the files that the run reads, none of which is ever replaced or removed
     * @param results every name that a run of this kind may write; a commit removes those that this run did not
     */
    public static OutputFolder open(Path folder, Collection<Path> inputs, Collection<String> results) {
        OutputFolder opened = new OutputFolder(folder, inputs, results);
        opened.requireOutsideBatches();
        opened.createFolder(folder);
        if (!results.isEmpty()) {
            StagedFile.removeAbandoned(folder, "");
        }
        try {
            Runtime.getRuntime().addShutdownHook(opened.onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // A live run writes its results after Ctrl-C, and holds the shutdown up until they are in place.
        }
        return opened;
    }

    /** Starts a file in the folder. The name may lead through subfolders, but not out of the folder. */
    @Override
    public OutputStream create(String name) {
        Path target = folder.resolve(nameFor(name));
        if (!target.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new OutputException(name, "is outside the output folder");
        }
        if (name.startsWith(FigureList.FOLDER)) {
            addFigure(name, target);
        }
        return createAt(target);
    }

    /** Starts a file that the user named, anywhere. It is committed with the others. */
    public synchronized OutputStream createAt(Path target) {
        if (finished) {
            throw new OutputException(target.toString(), "the run has ended");
        }
        requireReplaceable(target);
        Path key = target.toAbsolutePath().normalize();
        if (staged.containsKey(key)) {
            throw new OutputException(target.toString(), "two results of this run have this name");
        }
        createFolder(Objects.requireNonNull(key.getParent()));
        if (!key.getParent().equals(folder.toAbsolutePath().normalize()) || results.isEmpty()) {
            StagedFile.removeAbandoned(key.getParent(), key.getFileName() + ".");
        }
        StagedFile file = new StagedFile(target, mark);
        staged.put(key, file);
        return file;
    }

    /** Refuses an input, another command's result, or what is no plain file. Call it early to fail before long work. */
    public void requireReplaceable(Path target) {
        if (isInput(target)) {
            throw new InputException(
                    target.toString(), "is an input of this run and would be overwritten; write somewhere else");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new OutputException(target.toString(), "is in the way and is not a plain file");
        }
        Optional<ResultKind> rival = rivalFor(target);
        if (rival.isPresent()) {
            throw rival.get().inTheWay(target.toString());
        }
    }

    /** Moves every file into place and removes stale results. If any move fails, all are undone. */
    public synchronized void commit() {
        if (finished) {
            throw new OutputException(folder.toString(), "the run has ended");
        }
        List<String> stale = new ArrayList<>(results);
        stale.addAll(listFigures());
        List<Path> replaced = new ArrayList<>();
        Map<Path, Path> places = new LinkedHashMap<>();
        for (StagedFile file : staged.values()) {
            file.finish();
            replaced.add(file.target);
            places.put(file.temporary, file.target);
        }
        for (String name : stale) {
            Path earlier = folder.resolve(nameFor(name));
            if (!staged.containsKey(earlier.toAbsolutePath().normalize())
                    && !isInput(earlier)
                    && rivalFor(earlier).isEmpty()) {
                replaced.add(earlier);
            }
        }
        replaced.removeIf(path -> !Files.isRegularFile(path));
        try {
            LocalFiles.publish(
                    places, replaced, old -> old.resolveSibling("." + old.getFileName() + "." + mark + ".old"));
        } catch (IOException e) {
            throw new OutputException(folder.toString(), e);
        }
        if (figures.isEmpty() && stale.size() > results.size()) {
            LocalFiles.removeIfPossible(folder.resolve(FigureList.FOLDER));
        }
        finished = true;
        staged.values().forEach(StagedFile::discard);
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook runs anyway, and finds nothing left to do.
        }
    }

    private synchronized void addFigure(String name, Path target) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !earlierFigures().contains(name)) {
            throw FigureList.inTheWay(target.toString());
        }
        figures.add(name);
    }

    /** Stages the list of this run's figures, and returns the names of the last run's. */
    private List<String> listFigures() {
        List<String> earlier = earlierFigures();

        if (kind.isPresent() && !figures.isEmpty()) {
            Path list = folder.resolve(FigureList.name(kind.get()));
            try (OutputStream out = createAt(list)) {
                out.write(FigureList.write(figures));
            } catch (IOException e) {
                throw new OutputException(list.toString(), e);
            }
        }
        return earlier;
    }

    private List<String> earlierFigures() {
        Optional<Path> list =
                kind.map(own -> folder.resolve(FigureList.name(own))).filter(Files::isRegularFile);
        return list.isEmpty() ? List.of() : FigureList.read(kind.orElseThrow(), list.map(InputFile::of));
    }

    private synchronized void discard() {
        if (!finished) {
            finished = true;
            staged.values().forEach(StagedFile::discard);
            createdFolders.forEach(LocalFiles::removeIfPossible);
        }
    }

    private void createFolder(Path path) {
        Deque<Path> missing = new ArrayDeque<>();
        for (Path at = path.toAbsolutePath();
                at != null && !Files.exists(at, LinkOption.NOFOLLOW_LINKS);
                at = at.getParent()) {
            missing.push(at);
        }
        try {
            LocalFiles.createFolders(path);
        } catch (IOException e) {
            throw new OutputException(path.toString(), e);
        }
        missing.forEach(createdFolders::push);
    }

    /** A batch replaces and removes files in its folder, and vouches for those of its station-days. */
    private void requireOutsideBatches() {
        if (kind.isEmpty()) {
            return;
        }
        Path real = folder.toAbsolutePath().normalize();
        for (Path at = real; at != null; at = at.getParent()) {
            if (Files.exists(at.resolve(ResultKind.BATCH.marker()))
                    && (at.equals(real) || real.startsWith(at.resolve("stations")))) {
                throw new OutputException(
                        folder.toString(),
                        "holds the results of 'ggto batch', which would be replaced; give each command a folder of its own");
            }
        }
    }

    /** Scripts run several commands into one folder, so a later command's report goes beside the first one's. */
    private String nameFor(String name) {

        if (kind.isPresent() && name.equals(ResultKind.REPORT)) {
            String own = kind.get().ownReport();
            return Files.exists(folder.resolve(own))
                            || rivalFor(folder.resolve(name)).isPresent()
                    ? own
                    : name;
        }
        return name;
    }

    private Optional<ResultKind> rivalFor(Path target) {

        String name = String.valueOf(target.getFileName());
        return kind.isPresent() && target.equals(folder.resolve(name)) && Files.exists(target)
                ? kind.get().rivalFor(name, other -> Files.exists(folder.resolve(other)))
                : Optional.empty();
    }

    private boolean isInput(Path target) {
        try {
            if (Files.exists(target)) {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(input, target)) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw new OutputException(target.toString(), e);
        }
    }
}
