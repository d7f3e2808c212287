package org.ggto.aiding;

import java.nio.file.Path;
import org.ggto.input.InputFile;
import org.ggto.input.aiding.AidingTable;

/** The readings of a vehicle's speed, yaw rate or height, for a solver to use beside the satellites. Immutable. */
public final class Aiding {
    final AidingTable table;
    private final Path file;

    private Aiding(Path file) {
        table = AidingTable.read(InputFile.table(file));
        this.file = file;
    }

    /**
     * Reads a table with the columns {@code gps_week}, {@code gps_seconds} and any of {@code speed_mps}, {@code
     * yaw_rate_deg_per_s} and {@code height_m}. A bad one is an {@link org.ggto.input.InputException}.
     */
    public static Aiding read(Path file) {
        return new Aiding(file);
    }

    /** The file that was read. */
    public Path file() {
        return file;
    }
}
