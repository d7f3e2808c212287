package org.ggto.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.FolderWalk;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;

/**
 * The files behind some paths, each classified by content. Folders are searched to any depth, in order of name and
 * without hidden entries, and archives give their members. A file reached twice is listed once.
 */
@Internal
public final class Inventory {
    private final Diagnostics diagnostics;
    private final List<FoundFile> files = new ArrayList<>();
    private final List<Path> localFiles = new ArrayList<>();
    private final IdentityHashMap<FoundFile, Path> tables = new IdentityHashMap<>();
    private final Set<Path> visited = new HashSet<>();

    /** The same text for a file however its path was spelt. */
    private final IdentityHashMap<InputFile, String> identities = new IdentityHashMap<>();

    private Inventory(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Lists every file, usable or not. A bad one is an entry with a problem, not an exception. */
    public static Inventory of(List<Path> paths, Diagnostics diagnostics) {
        Inventory inventory = new Inventory(diagnostics);
        // Files first, so that one that is named counts as such though a folder holds it too.
        List<Path> named = new ArrayList<>(paths);
        named.sort(Comparator.comparing(path -> Files.isDirectory(path)));
        FolderWalk<Path> walk = new FolderWalk<>(named, path -> String.valueOf(path.getFileName()));
        while (walk.hasNext()) {
            inventory.addNext(walk);
        }
        return inventory;
    }

    /**
     * As {@link #of}, but a named file that cannot be used is an {@link InputException}. In a folder or an archive a
     * foreign file is passed over, and an unreadable one costs a warning, as a clock or bias product does anywhere.
     */
    public static Inventory ofUsable(List<Path> paths, Diagnostics diagnostics) {
        Inventory inventory = of(paths, diagnostics);
        for (FoundFile found : inventory.files) {
            // An archive that cannot be opened may hold a part of the recording.
            boolean foreign =
                    found.kind() == FileKind.FOREIGN && !found.description().equals(ForeignFormats.OTHER_ARCHIVE);
            if (found.kind().isUsable()
                    || found.kind() == FileKind.RANGE_TABLE
                    || ((foreign || found.kind().isTable()) && !found.named())) {
                continue;
            }
            InputException problem = found.problem().orElseThrow();
            if ((found.named() && found.kind() != FileKind.UNUSED_PRODUCT)
                    || (diagnostics.strict() && found.kind() == FileKind.UNREADABLE)) {
                throw problem;
            }
            diagnostics.warn(problem.getMessage() + "; the file is skipped");
        }
        return inventory;
    }

    /** One stored file, or the members of an archive, classified. For files that are not local, too. */
    public static List<FoundFile> expand(InputFile file, boolean named, Diagnostics diagnostics) {
        List<InputFile> members;
        try {
            members = Unpacker.members(file, diagnostics);
        } catch (InputException e) {
            return List.of(FoundFile.unreadable(file, named, e));
        }
        if (members.isEmpty()) {
            return List.of(FoundFile.unreadable(file, named, new InputException(file.name(), "the archive is empty")));
        }
        List<FoundFile> found = new ArrayList<>();
        boolean usable = false;
        for (InputFile member : members) {
            found.add(FoundFile.classify(member, named && members.size() == 1));
            usable |= found.get(found.size() - 1).kind() != FileKind.FOREIGN;
        }
        if (named && !usable && members.size() > 1) {
            String cause = "the archive holds no file in a format that ggto reads";
            return List.of(FoundFile.unreadable(file, true, new InputException(file.name(), cause)));
        }
        return found;
    }

    public List<FoundFile> all() {
        return Collections.unmodifiableList(files);
    }

    List<FoundFile> holding(FileKind kind) {
        List<FoundFile> found = new ArrayList<>(files);
        found.removeIf(file -> !file.holds(kind));
        return found;
    }

    public List<InputFile> files(FileKind kind) {
        List<InputFile> chosen = new ArrayList<>();
        for (FoundFile found : holding(kind)) {
            chosen.add(found.file());
        }
        return chosen;
    }

    /**
     * Lets a rover's inputs and its base's lie in one folder. The base's observations are dropped unless they were named
     * here too and no others were, and its navigation data are taken if there are none here.
     */
    void shareWith(Inventory base) {
        Set<String> ofBase = new HashSet<>();
        for (InputFile file : base.files(FileKind.OBSERVATION)) {
            ofBase.add(base.identities.get(file));
        }
        boolean hasRover =
                files(FileKind.OBSERVATION).stream().anyMatch(file -> !ofBase.contains(identities.get(file)));
        files.removeIf(found -> (hasRover || !found.named()) && ofBase.contains(identities.get(found.file())));
        if (files(FileKind.NAVIGATION).isEmpty() && files(FileKind.MESSAGE_LOG).isEmpty()) {
            for (FoundFile found : base.files) {
                if (found.holds(FileKind.NAVIGATION) || found.holds(FileKind.MESSAGE_LOG)) {
                    files.add(found.withoutObservations());
                }
            }
        }
        localFiles.addAll(base.localFiles);
    }

    /** The files on disk that hold something usable, which no output may replace. */
    public List<Path> localFiles() {
        return Collections.unmodifiableList(localFiles);
    }

    /** Counts a table among the {@link #localFiles}. One that is not solved may be an earlier result, to be replaced. */
    void protect(FoundFile table) {
        localFiles.add(Objects.requireNonNull(tables.get(table)));
    }

    private void addNext(FolderWalk<Path> walk) {
        FolderWalk.Step<Path> step = walk.next();
        Path path = step.entry();
        boolean named = step.above().isEmpty();
        InputFile file = InputFile.of(path);
        try {
            if (Files.isDirectory(path)) {
                Path real = path.toRealPath();
                if (visited.add(real) && !walk.enter(step, real.toString(), FolderWalk.list(path)) && named) {
                    throw new InputException(path.toString(), "the folder is empty");
                }
            } else if (Files.exists(path) && !Files.isRegularFile(path)) {
                if (named) {
                    InputFile.requireNoPipe(path);
                }
            } else if (visited.add(path.toRealPath())) {
                addFile(path, expand(file, named, diagnostics));
            }
        } catch (IOException e) {
            files.add(FoundFile.unreadable(file, named, InputException.of(file.name(), e)));
        } catch (InputException e) {
            files.add(FoundFile.unreadable(file, named, e));
        }
    }

    private void addFile(Path path, List<FoundFile> contents) throws IOException {
        files.addAll(contents);
        boolean usable = false;
        for (int member = 0; member < contents.size(); member++) {
            FoundFile found = contents.get(member);
            identities.put(found.file(), path.toRealPath() + "#" + member);
            usable |= found.kind().isUsable();
            if (found.kind() == FileKind.RANGE_TABLE) {
                tables.put(found, path);
            }
        }
        if (usable) {
            localFiles.add(path);
        }
    }
}
