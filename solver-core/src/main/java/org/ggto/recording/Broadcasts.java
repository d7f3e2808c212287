package org.ggto.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ggto.gnss.Internal;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.navigation.Navigation;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.OffsetWarnings;

/** The broadcast offsets in a set of files, for which no observations are needed. Immutable. */
public final class Broadcasts {
    private final BroadcastOffsets offsets;
    private final List<String> files;
    private final Inventory inventory;
    private final boolean strict;
    private final TimeSpan span;
    private final List<String> warnings;

    private Broadcasts(List<Path> paths, boolean strict, TimeSpan span) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("at least one path is needed");
        }
        this.strict = strict;
        this.span = span;
        Diagnostics diagnostics = new Diagnostics(strict);
        inventory = Inventory.ofUsable(paths, diagnostics);
        List<InputFile> rinex = inventory.files(FileKind.NAVIGATION);
        List<InputFile> logs = inventory.files(FileKind.MESSAGE_LOG);
        if (rinex.isEmpty()
                && logs.isEmpty()
                && FileKind.WITNESSES.stream().allMatch(kind -> files(kind).isEmpty())) {
            throw new InputException(
                    paths.get(0) + (paths.size() > 1 ? " and the rest" : ""),
                    "no navigation file or message log; only these hold broadcast offsets");
        }
        offsets = Navigation.readOffsets(rinex, logs, diagnostics);
        for (BroadcastOffset offset : offsets.all()) {
            if (strict && offset.status() == OffsetStatus.IMPLAUSIBLE) {
                throw new InputException(
                        offset.transmission().place(), offset.pair() + " is implausible: " + offset.remark());
            }
        }
        files = Stream.concat(rinex.stream(), logs.stream())
                .map(InputFile::name)
                .toList();
        warnings = Stream.concat(diagnostics.warnings().stream(), OffsetWarnings.to(offsets.all()).stream())
                .toList();
    }

    /**
     * Reads navigation files, message logs, and folders or archives of them, in any order. Precise products, CGGTTS
     * files and issues of Circular T among them are kept for {@code TrueOffsets}.
     *
     * @throws InputException if a named file cannot be used, or none is of those kinds
     */
    public static Broadcasts open(List<Path> paths) {
        return new Broadcasts(paths, false, TimeSpan.ALL);
    }

    /** As {@link #open}, but any damage or implausible value is an {@link InputException}. */
    public static Broadcasts openStrictly(List<Path> paths) {
        return new Broadcasts(paths, true, TimeSpan.ALL);
    }

    /** Opens the files so that only a span is graded. Values sent before it still count within it. */
    @Internal
    public static Broadcasts open(List<Path> paths, boolean strict, TimeSpan span) {
        return new Broadcasts(paths, strict, span);
    }

    /** The time to grade. */
    @Internal
    public TimeSpan span() {
        return span;
    }

    /** Every offset that was found. */
    public BroadcastOffsets offsets() {
        return offsets;
    }

    /** The orbits and the ionosphere as well as the offsets. Each call reads the files again. */
    public Navigation navigation() {
        return Navigation.read(files(FileKind.NAVIGATION), files(FileKind.MESSAGE_LOG), strict);
    }

    /** The names of the files read. */
    public List<String> files() {
        return files;
    }

    /** The inputs on disk, which no output may replace. */
    @Internal
    public List<Path> localFiles() {
        return inventory.localFiles();
    }

    /** The files of one kind among those that were opened, such as {@link FileKind#SP3}. */
    @Internal
    public List<InputFile> files(FileKind kind) {
        return inventory.files(kind);
    }

    /** Whether damage in the files is an error. */
    @Internal
    public boolean strict() {
        return strict;
    }

    /** What was skipped, refused or doubted. */
    public List<String> warnings() {
        return warnings;
    }
}
