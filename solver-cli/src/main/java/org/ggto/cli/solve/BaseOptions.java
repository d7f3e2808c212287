package org.ggto.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.base.BaseStation;
import org.ggto.calibration.Calibration;
import org.ggto.cli.option.Quantities;
import org.ggto.cli.option.SolverOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.gnss.Ecef;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a base station. */
final class BaseOptions {
    private static final String GEODETIC = "--base-position-geodetic";

    @Option(
            names = "--base",
            paramLabel = "FILE",
            description =
                    "Correct the ranges by those of a nearby receiver that stood still. Repeat it for several files, or name their folder.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--base-position",
            paramLabel = "X,Y,Z",
            description =
                    "The base's antenna in Earth-centred metres (default: its header's position and antenna height).")
    private @Nullable Ecef position;

    @Option(
            names = GEODETIC,
            paramLabel = "LAT,LON,HEIGHT",
            description = "The same, in degrees and in metres above the ellipsoid.")
    private @Nullable String geodeticPosition;

    @Option(
            names = "--base-calibration",
            paramLabel = "FILE",
            description = "The base's biases, as for --calibration. They calibrate this receiver across the baseline.")
    private List<Path> calibration = new ArrayList<>();

    /** Checks the flags, and opens the files that they name. */
    Optional<BaseStation> open(SolverOptions solver) {
        if (files.isEmpty()) {
            if (position != null || geodeticPosition != null || !calibration.isEmpty()) {
                throw new UsageException("--base-position and --base-calibration describe a base station; add --base");
            }
            return Optional.empty();
        } else if (position != null && geodeticPosition != null) {
            throw new UsageException("give --base-position or " + GEODETIC + ", not both");
        } else if (!calibration.isEmpty() && !solver.calibrationFiles().isEmpty()) {
            throw new UsageException(
                    "give --calibration or --base-calibration, not both: each would set this receiver's biases");
        }
        BaseStation base = placed(BaseStation.open(files, solver.strict()));
        return Optional.of(calibration.isEmpty() ? base : base.calibrated(Calibration.read(calibration)));
    }

    /** The files that the flags name, which no output may replace. */
    List<Path> files() {
        List<Path> named = new ArrayList<>(files);
        named.addAll(calibration);
        return named;
    }

    private BaseStation placed(BaseStation base) {
        Ecef given = position;
        String geodetic = geodeticPosition;
        if (geodetic != null) {
            return Quantities.named(GEODETIC, () -> base.atGeodetic(Quantities.place(GEODETIC, geodetic)));
        }
        return given == null ? base : Quantities.named("--base-position", () -> base.at(given));
    }
}
