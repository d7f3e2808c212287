package org.ggto.batch.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ggto.grading.network.NetworkTables;
import org.ggto.input.InputException;
import org.ggto.output.FigureList;
import org.ggto.output.JsonWriter;
import org.ggto.output.OutputException;
import org.ggto.output.ResultKind;
import org.ggto.reference.ReferenceFiles;

/** The layout of a batch's output folder, which is a stored format. */
public record BatchFolder(Storage storage, String location) {
    public static final int FORMAT_VERSION = 1;
    public static final String MARKER = ResultKind.BATCH.marker();
    public static final String INDEX = "index.csv";
    public static final String IGNORED = "ignored.csv";
    public static final String WARNINGS = "warnings.csv";

    public static final String STATIONS = "stations";

    private static final String WORK = ".work";

    public String resolve(String name) {
        return storage.resolve(location, name);
    }

    String work() {
        return resolve(WORK);
    }

    /** Claims the folder for one run and clears what a killed one left. Refuses to replace what no batch wrote. */
    public Closeable claim() throws IOException {
        requireOurs();
        Closeable lock = storage.lock(location)
                .orElseThrow(() -> new OutputException(
                        location, "another batch is writing to this folder; wait for it, or choose another"));
        try {
            storage.delete(work());
            mark(false);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
        return () -> {
            try (lock) {
                storage.delete(work());
            }
        };
    }

    /** States whether the tables describe the station-days beside them, or a run was cut short. */
    private void mark(boolean complete) throws IOException {
        publish(
                resolve(MARKER),
                JsonWriter.objectOf(
                        true,
                        json -> json.integer("format_version", FORMAT_VERSION).flag("complete", complete)));
    }

    public void publish(String target, byte[] content) throws IOException {
        try (Draft draft = new Draft(this)) {
            Files.write(draft.folder().resolve("file"), content);
            draft.publishFile("file", target);
        }
    }

    /** Puts a run's tables and figures in the place of the last run's. Changes nothing if a user's file is in the way. */
    public void publishResults(Draft run) throws IOException {
        String list = resolve(FigureList.name(ResultKind.BATCH));
        List<String> earlier =
                FigureList.read(ResultKind.BATCH, storage.find(list).map(found -> storage.input(list)));
        List<String> figures = run.figures();
        for (String name : figures) {
            if (!earlier.contains(name) && storage.find(resolve(name)).isPresent()) {
                throw FigureList.inTheWay(resolve(name));
            }
        }
        for (String name : earlier) {
            storage.delete(resolve(name));
        }
        if (!figures.isEmpty()) {
            // The list goes first, so that a run that is killed leaves no figure unlisted.
            publish(list, FigureList.write(figures));
        } else if (!earlier.isEmpty()
                && storage.list(resolve(FigureList.FOLDER)).isEmpty()) {
            storage.delete(resolve(FigureList.FOLDER));
        }
        // A reference.csv without the hourly file beside it was not written by a batch, and is not removed.
        boolean hadEvidence = storage.find(resolve(ReferenceFiles.HOURS)).isPresent();
        for (String name : Stream.concat(figures.stream(), results().stream()).toList()) {
            if (Files.exists(run.folder().resolve(name))) {
                run.publishFile(name, resolve(name));
            } else if (hadEvidence || !ReferenceFiles.NAMES.contains(name)) {
                storage.delete(resolve(name));
            }
        }
        mark(true);
    }

    /** The names that a batch writes at the top of its folder. */
    private static List<String> results() {
        List<String> names = new ArrayList<>(List.of(INDEX, IGNORED, WARNINGS, ResultKind.REPORT));
        names.addAll(NetworkTables.NAMES);
        names.addAll(ReferenceFiles.NAMES);
        return names;
    }

    private void requireOurs() throws IOException {
        Optional<Storage.Entry> folder = storage.find(location);
        if (folder.isPresent() && !folder.get().folder()) {
            throw new OutputException(location, "is in the way and is not a folder");
        }
        Set<String> present = new HashSet<>();
        for (Storage.Entry entry : folder.isPresent() ? storage.list(location) : List.<Storage.Entry>of()) {
            present.add(entry.name());
        }
        for (String name : results()) {
            Optional<ResultKind> rival = ResultKind.BATCH.rivalFor(name, present::contains);
            if (rival.isPresent()) {
                throw rival.get().inTheWay(resolve(name));
            }
        }
        if (present.contains(MARKER)) {
            requireKnownVersion();
            return;
        }
        List<String> names = results();
        names.add(STATIONS);
        if (storage.find(resolve(LocalStorage.LOCK)).isEmpty()) {
            names.add(WORK);
        }
        for (String name : names) {
            if (present.contains(name)) {
                throw new OutputException(
                        resolve(name), "was not written by a batch and would be replaced; choose another folder");
            }
        }
    }

    private void requireKnownVersion() throws IOException {
        long version;
        try (InputStream in = storage.open(resolve(MARKER))) {
            version = StrictJson.read(in).get("format_version").integer();
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    resolve(MARKER), "is damaged (" + e.getMessage() + "); restore it, or choose another folder");
        }
        if (version != FORMAT_VERSION) {
            throw new InputException(
                    resolve(MARKER),
                    "the folder has format version " + version + ", and this ggto knows only version " + FORMAT_VERSION
                            + "; use a newer ggto, or another folder");
        }
    }
}
