package org.ggto.spark;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.ggto.batch.storage.LocalStorage;
import org.ggto.batch.storage.Storage;
import org.ggto.input.FolderWalk;

/** Whatever Hadoop has a file system for: HDFS, object stores, and folders that all machines have mounted. */
final class HadoopStorage implements Storage, Serializable {
    private static final long serialVersionUID = 1;

    private final SerializableConfiguration configuration;

    /** The driver's, so that a relative path means the same to every executor. */
    private final Path workingFolder;

    HadoopStorage(Configuration configuration) {
        this.configuration = new SerializableConfiguration(configuration);
        try {
            workingFolder = FileSystem.get(configuration).getWorkingDirectory();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<Entry> find(String location) throws IOException {
        try {
            String name = location.replaceFirst("(?<=[^/:])/+$", "");
            return Optional.of(entry(name, system(location).getFileStatus(path(location))));
        } catch (FileNotFoundException absent) {
            return Optional.empty();
        }
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        return Stream.of(system(folder).listStatus(path(folder)))
                .map(status -> entry(resolve(folder, status.getPath().getName()), status))
                .toList();
    }

    @Override
    public String resolve(String folder, String name) {
        return folder.endsWith("/") ? folder + name : folder + "/" + name;
    }

    @Override
    public String canonical(String location) throws IOException {
        Path path = system(location).makeQualified(path(location));
        return isLocal(location) ? new LocalStorage().canonical(path.toUri().getPath()) : path.toString();
    }

    @Override
    public InputStream open(String location) throws IOException {
        return system(location).open(path(location));
    }

    @Override
    public void delete(String location) throws IOException {
        FileSystem system = system(location);
        if (!system.delete(path(location), true) && system.exists(path(location))) {
            throw new IOException("cannot remove " + location);
        }
    }

    /** A mounted folder is locked as {@code ggto batch} locks it, so that the two exclude each other. */
    @Override
    public Optional<Closeable> lock(String folder) throws IOException {
        if (isLocal(folder)) {
            return new LocalStorage().lock(path(folder).toUri().getPath());
        }
        return Lease.take(system(folder), path(resolve(folder, LocalStorage.LOCK)));
    }

    @Override
    public java.nio.file.Path newDraft(String workFolder) throws IOException {
        return Files.createTempDirectory("ggto");
    }

    @Override
    public void publish(java.nio.file.Path draft, String target, String workFolder) throws IOException {
        FileSystem system = system(target);
        Path staged = path(resolve(workFolder, UUID.randomUUID().toString()));
        Path place = path(target);
        upload(draft, system, staged);
        system.mkdirs(place.getParent());
        // Hadoop's rename replaces nothing, and removing a folder in place could leave half of it.
        Path earlier = staged.suffix(".earlier");
        if (system.exists(place)) {
            system.rename(place, earlier);
        }
        if (!system.rename(staged, place)) {
            if (system.exists(earlier)) {
                system.rename(earlier, place);
            }
            throw new IOException("cannot move a result to " + target);
        }
        system.delete(earlier, true);
        if (Files.isDirectory(draft)) {
            // If another attempt at this task got there in between, the rename has put this one's folder inside it.
            system.delete(new Path(place, staged.getName()), true);
        }
    }

    private static void upload(java.nio.file.Path local, FileSystem system, Path target) throws IOException {
        if (Files.isDirectory(local)) {
            for (java.nio.file.Path file : FolderWalk.list(local)) {
                upload(file, system, new Path(target, file.getFileName().toString()));
            }
        } else {
            try (OutputStream out = system.create(target)) {
                Files.copy(local, out);
            } catch (FSError e) {
                // Hadoop's local file system reports a full disk as an Error.
                throw new IOException(
                        e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
            }
        }
    }

    private Path path(String location) throws IOException {
        try {
            return new Path(workingFolder, location);
        } catch (IllegalArgumentException e) {
            throw new IOException("Hadoop does not take this as a path", e);
        }
    }

    /** Without the checksum files that Hadoop would strew over a mounted folder. */
    private FileSystem system(String location) throws IOException {
        FileSystem system = path(location).getFileSystem(configuration.value());
        return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
    }

    private boolean isLocal(String location) throws IOException {
        return "file".equals(system(location).getUri().getScheme());
    }

    private static Entry entry(String location, FileStatus status) {
        return new Entry(location, status.isDirectory(), status.getLen(), status.getModificationTime());
    }
}
