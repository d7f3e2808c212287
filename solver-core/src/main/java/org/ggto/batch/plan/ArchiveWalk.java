package org.ggto.batch.plan;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.Storage;
import org.ggto.input.FolderWalk;
import org.ggto.input.InputException;

/** Goes through the user's paths and past the results of this and any other batch. */
public final class ArchiveWalk {
    private final Storage storage;
    private final List<Storage.Entry> named = new ArrayList<>();
    private final FolderWalk<Storage.Entry> walk;

    /** Refuses a path that is not there, before anything is written. */
    public ArchiveWalk(Storage storage, List<String> paths) {
        this.storage = storage;
        for (String path : paths) {
            try {
                named.add(storage.find(path).orElseThrow(() -> new NoSuchFileException(path)));
            } catch (IOException e) {
                throw InputException.of(path, e);
            }
        }
        walk = new FolderWalk<>(named, Storage.Entry::name);
    }

    /** Refuses inputs that the results would be written over, or mixed with. */
    public void requireApartFrom(BatchFolder output) throws IOException {
        if (storage.find(output.location()).isEmpty()) {
            return;
        }
        String folder = storage.canonical(output.location());
        for (Storage.Entry entry : named) {
            String input = storage.canonical(entry.location());
            if (input.equals(folder) || (input + "/").startsWith(folder + "/" + BatchFolder.STATIONS + "/")) {
                throw new InputException(
                        entry.location(),
                        "is where the results go; give -o a folder of its own, which may be inside this one");
            }
        }
    }

    /**
     * A file to survey, or a folder that could not be listed.
     *
     * @param failure why not; empty for a file
     */
    public record Visit(ArchiveFile file, String failure) implements Serializable {
        /** What is there. Any process can find that out. */
        public List<SurveyedFile> survey(Storage storage, boolean strict) {
            return failure.isEmpty()
                    ? FileSurvey.of(file, storage, strict)
                    : List.of(SurveyedFile.undated(file, SurveyedFile.Kind.UNREADABLE, failure));
        }
    }

    /** A folder is listed only when its turn comes. */
    public Stream<Visit> visits() {
        return Stream.iterate(walk, FolderWalk::hasNext, same -> same).flatMap(rest -> visit(rest.next()).stream());
    }

    private List<Visit> visit(FolderWalk.Step<Storage.Entry> step) {
        Storage.Entry entry = step.entry();
        ArchiveFile source = new ArchiveFile(entry.location(), entry.location(), entry.size(), entry.modified());
        if (!entry.folder()) {
            return List.of(new Visit(source, ""));
        }
        try {
            List<Storage.Entry> children = storage.list(entry.location());
            if (children.stream().noneMatch(child -> child.name().equals(BatchFolder.MARKER))) {
                walk.enter(step, storage.canonical(entry.location()), children);
            }
            return List.of();
        } catch (IOException e) {
            return List.of(
                    new Visit(source, InputException.of(entry.location(), e).withFlags()));
        }
    }
}
