package org.ggto.download;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.ggto.input.FolderWalk;
import org.ggto.output.LocalFiles;
import org.ggto.output.OutputException;

/**
 * The fetched files, as {@code KIND/DAY/NAME} or {@code circular-t/ISSUE/NAME}, and with {@code provisional/} before
 * the name of one that was fetched too early to be final. The host is no part of the path, so mirrors share a file.
 * Any number of runs may use one cache at once, because a file arrives by one atomic rename.
 */
public final class Cache {
    private static final String PROVISIONAL = "provisional";
    private static final int LONGEST_NAME = 120;

    /** A partial file that has not grown for this long was left by a run that was killed. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private final Path root;
    private final Path partial;

    public Cache(Path root) {
        this.root = root;
        partial = root.resolve(".partial");
    }

    /** {@code GGTO_CACHE}, or else where the platform keeps caches. */
    public static Path usualFolder(Map<String, String> environment, String operatingSystem, Path home) {
        Optional<Path> chosen = folder(environment, "GGTO_CACHE");
        if (chosen.isPresent()) {
            return chosen.get();
        } else if (operatingSystem.startsWith("Windows")) {
            return folder(environment, "LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("ggto/cache");
        }
        Path usersHome = folder(environment, "HOME").orElse(home);
        return operatingSystem.startsWith("Mac")
                ? usersHome.resolve("Library/Caches/ggto")
                : folder(environment, "XDG_CACHE_HOME")
                        .filter(Path::isAbsolute)
                        .orElse(usersHome.resolve(".cache"))
                        .resolve("ggto");
    }

    private static Optional<Path> folder(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    public Path root() {
        return root;
    }

    Path place(Wanted wanted, URI address, boolean provisional) {
        Path folder = root.resolve(wanted.kind().word()).resolve(wanted.label());
        return (provisional ? folder.resolve(PROVISIONAL) : folder).resolve(name(address));
    }

    /** The end of the address, in characters that every file system takes. No reply has a say in it. */
    private static String name(URI address) {
        String path = address.getPath();
        String name = path.substring(path.lastIndexOf('/') + 1)
                + (address.getQuery() == null ? "" : "_" + address.getQuery());
        name = name.substring(Math.max(0, name.length() - LONGEST_NAME)).replaceAll("[^\\w.-]|^\\.", "_");
        return name.isEmpty() || name.equalsIgnoreCase(PROVISIONAL) ? "file" : name;
    }

    /** A new, hidden name for a file that is arriving. */
    Path partialFile() {
        try {
            return Files.createDirectories(partial).resolve(UUID.randomUUID().toString());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** An identical file stays as it is, so that a batch does not think it changed. */
    void admit(Path arrived, Path place) {
        try {
            if (Files.isRegularFile(place) && Files.mismatch(arrived, place) < 0) {
                return;
            }
            try (FileChannel channel = FileChannel.open(arrived, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            LocalFiles.publish(Map.of(arrived, place), List.of(), UnaryOperator.identity());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void removeAbandoned() {
        long before = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
        try {
            FolderWalk.list(partial).stream()
                    .filter(file -> file.toFile().lastModified() < before)
                    .forEach(LocalFiles::removeIfPossible);
        } catch (IOException noneYet) {
            // Nothing was ever fetched into this cache.
        }
    }

    OutputException failure(IOException cause) {
        return new OutputException(
                root.toString(),
                "cannot write to the cache: " + OutputException.describe(cause) + "; GGTO_CACHE names another folder");
    }
}
