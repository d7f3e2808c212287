package org.ggto.cli.solve;

import java.nio.file.Path;
import java.util.List;
import org.ggto.Solver;
import org.ggto.aiding.Aiding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for a vehicle's own sensors. They belong to one recording, so only {@code solve} has it. */
final class AidingOption {
    @Option(
            names = "--aiding",
            paramLabel = "FILE",
            description = "A table of gps_week, gps_seconds and any of speed_mps, yaw_rate_deg_per_s and height_m,"
                    + " to use beside the satellites.")
    private @Nullable Path file;

    Solver addTo(Solver solver) {
        return file == null
                ? solver
                : solver.toBuilder().aiding(Aiding.read(file)).build();
    }

    List<Path> files() {
        return file == null ? List.of() : List.of(file);
    }
}
