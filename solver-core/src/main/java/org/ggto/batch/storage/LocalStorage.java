package org.ggto.batch.storage;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.ggto.input.FolderWalk;
import org.ggto.input.InputFile;
import org.ggto.output.LocalFiles;

/** The file system of this machine. */
public final class LocalStorage implements Storage {
    /** The file that a running batch holds in its folder. */
    public static final String LOCK = ".lock";

    /** On POSIX, closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

    @Override
    public Optional<Entry> find(String location) throws IOException {
        Path path = path(location);
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw new IOException("it is a pipe or a device, not a file");
        }
        return Files.notExists(path) ? Optional.empty() : Optional.of(entry(path));
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Path child : FolderWalk.list(path(folder))) {
            if (!Files.exists(child)) {
                entries.add(new Entry(child.toString(), false, 0, 0));
            } else if (Files.isRegularFile(child) || Files.isDirectory(child)) {
                entries.add(entry(child));
            }
        }
        return entries;
    }

    @Override
    public String resolve(String folder, String name) {
        return Path.of(folder).resolve(name).toString();
    }

    @Override
    public String canonical(String location) throws IOException {
        return path(location).toRealPath().toString().replace(File.separatorChar, '/');
    }

    @Override
    public InputStream open(String location) throws IOException {
        return InputFile.of(path(location)).open();
    }

    @Override
    public void delete(String location) throws IOException {
        LocalFiles.removeAll(Path.of(location));
    }

    @Override
    public Optional<Closeable> lock(String folder) throws IOException {
        Path file = LocalFiles.createFolders(Path.of(folder)).toRealPath().resolve(LOCK);
        if (!LOCKED.add(file)) {
            return Optional.empty();
        }
        boolean held = false;
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                held = channel.tryLock() != null;
            } finally {
                if (!held) {
                    channel.close();
                }
            }
            Closeable release = () -> {
                channel.close();
                LOCKED.remove(file);
            };
            return held ? Optional.of(release) : Optional.empty();
        } finally {
            if (!held) {
                LOCKED.remove(file);
            }
        }
    }

    /** Not a temporary directory of the JDK's: only its owner could read the results. */
    @Override
    public Path newDraft(String workFolder) throws IOException {
        Path work = LocalFiles.createFolders(Path.of(workFolder));
        return Files.createDirectory(work.resolve(UUID.randomUUID().toString()));
    }

    @Override
    public void publish(Path draft, String target, String workFolder) throws IOException {
        Path place = Path.of(target);
        boolean replacesFolder = Files.isDirectory(draft) && Files.exists(place, LinkOption.NOFOLLOW_LINKS);
        LocalFiles.publish(
                Map.of(draft, place),
                replacesFolder ? List.of(place) : List.of(),
                old -> Path.of(workFolder, UUID.randomUUID().toString()));
    }

    private static Path path(String location) throws IOException {
        try {
            return Path.of(location);
        } catch (InvalidPathException e) {
            throw new IOException(
                    "its name cannot be spelt in this locale; use a UTF-8 one, as with LC_ALL=C.UTF-8", e);
        }
    }

    private static Entry entry(Path path) throws IOException {
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
        return new Entry(
                path.toString(),
                found.isDirectory(),
                found.size(),
                found.lastModifiedTime().toMillis());
    }
}
