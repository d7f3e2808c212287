package org.ggto.cli.live;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.cli.option.UsageException;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.input.ubx.UbxObservations;
import org.ggto.navigation.Navigation;
import org.ggto.recording.FileKind;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Inventory;

/**
 * Tells the stream from the navigation files among the names on the command line.
 *
 * @param stream empty for standard input
 */
record LiveInputs(Optional<Path> stream, List<Path> navigationFiles) {
    /** A pipe, a device or a dash is the stream; failing that, the first u-blox log; failing that, standard input. */
    static LiveInputs of(List<Path> named) {
        List<Path> streams = named.stream()
                .filter(path -> isDash(path) || isPipeOrDevice(path))
                .toList();
        if (streams.size() > 1) {
            throw new UsageException("live reads one stream, but " + streams.get(0) + " and " + streams.get(1)
                    + " are both streams; navigation data must be in files");
        }
        Optional<Path> stream = streams.isEmpty()
                ? named.stream().filter(LiveInputs::isUbxLog).findFirst()
                : Optional.of(streams.get(0));
        List<Path> others = new ArrayList<>(named);
        stream.ifPresent(others::remove);
        return new LiveInputs(stream.filter(path -> !isDash(path)), others);
    }

    String name() {
        return stream.map(Path::toString).orElse("standard input");
    }

    /** Whether the stream is a file, which can be read again. */
    boolean isStored() {
        return stream.isPresent() && Files.isRegularFile(stream.get());
    }

    /** Empty if no file is named beside the stream. */
    Optional<Navigation> navigation(Diagnostics diagnostics) {
        if (navigationFiles.isEmpty()) {
            return Optional.empty();
        }
        Inventory inventory = Inventory.ofUsable(navigationFiles, diagnostics);
        List<InputFile> rinex = inventory.files(FileKind.NAVIGATION);
        List<InputFile> logs = inventory.files(FileKind.MESSAGE_LOG);
        for (FoundFile found : inventory.all()) {
            if (found.observations().isPresent() && found.holds(FileKind.MESSAGE_LOG)) {
                diagnostics.warn(
                        found.file().name() + ": only its navigation messages are used, since the stream is " + name());
            } else if (found.observations().isPresent()) {
                throw new InputException(
                        found.file().name(),
                        "holds observations, but live reads only a u-blox stream; use 'ggto solve', or name the navigation files alone");
            }
        }
        if (rinex.isEmpty() && logs.isEmpty()) {
            throw new InputException(
                    navigationFiles.get(0).toString(), "is neither a u-blox stream nor navigation data");
        }
        return Optional.of(Navigation.read(rinex, logs, diagnostics.strict()));
    }

    /** The stream's bytes, unpacked. Opening a pipe waits for its writer, and this waits for the first two bytes. */
    InputStream open() throws IOException {
        if (isStored()) {
            return Unpacker.open(InputFile.of(stream.orElseThrow()));
        }
        InputStream in = new BufferedInputStream(
                stream.isPresent() ? new FileInputStream(stream.get().toFile()) : System.in);
        in.mark(2);
        boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzip ? new java.util.zip.GZIPInputStream(in) : in;
    }

    private static boolean isDash(Path path) {
        return path.toString().equals("-");
    }

    private static boolean isPipeOrDevice(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    private static boolean isUbxLog(Path path) {
        try {
            return Files.isRegularFile(path) && UbxObservations.hasFrame(InputFile.of(path));
        } catch (InputException unreadable) {
            // It is reported when it is opened as navigation data.
            return false;
        }
    }
}
