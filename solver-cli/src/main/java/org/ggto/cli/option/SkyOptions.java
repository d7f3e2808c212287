package org.ggto.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ggto.sky.SkyMask;
import org.ggto.sky.Skyline;
import org.ggto.sky.Street;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a sky mask. */
public final class SkyOptions {
    @Option(
            names = "--canyon",
            paramLabel = "WIDTH,HEIGHT,AZIMUTH",
            description = "A street with the antenna in its middle: metres from wall to wall, metres of wall above"
                    + " the antenna, and its direction in degrees from north.")
    private @Nullable String street;

    @Option(
            names = "--sky-mask",
            paramLabel = "FILE",
            description = "A skyline: rows of azimuth and elevation in degrees.")
    private @Nullable Path file;

    /** Read once, since the file may be a pipe. */
    private @Nullable Skyline skyline;

    /** The mask, whose {@code toString} describes it. */
    public Optional<SkyMask> mask() {
        if (street != null && file != null) {
            throw new UsageException("give --canyon or --sky-mask, not both");
        }
        if (street != null) {
            double[] parts = Quantities.numbers("--canyon", street, "WIDTH,HEIGHT,AZIMUTH");
            return Optional.of(
                    Quantities.named("--canyon", () -> new Street(parts[0], parts[1], Math.toRadians(parts[2]))));
        }
        if (file != null && skyline == null) {
            skyline = Skyline.read(file);
        }
        return Optional.ofNullable(skyline);
    }

    /** The files that {@link #mask} reads. */
    List<Path> inputs() {
        return file == null ? List.of() : List.of(file);
    }
}
