package org.ggto.base;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ggto.calibration.Calibration;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.observation.Observations;
import org.ggto.observation.Receiver;
import org.ggto.recording.FileKind;
import org.ggto.recording.Inventory;
import org.ggto.recording.Recording;

/**
 * The observations of a receiver that stood still near the rover, at the same time. It is solved with the rover's
 * navigation data. Immutable, and it can serve any number of solutions.
 *
 * <pre>{@code
 * BaseStation base = BaseStation.open(List.of(Path.of("base.rnx"))).at(surveyed);
 * Solution solution = Solver.builder().base(base).build().solve(recording);
 * }</pre>
 */
public final class BaseStation {
    final Observations observations;
    final Diagnostics opening;
    final Optional<Ecef> position;
    final Optional<Calibration> calibration;

    private final Inventory inventory;

    private BaseStation(
            Inventory inventory,
            Observations observations,
            Diagnostics opening,
            Optional<Ecef> position,
            Optional<Calibration> calibration) {
        this.inventory = inventory;
        this.observations = observations;
        this.opening = opening;
        this.position = position;
        this.calibration = calibration;
    }

    /**
     * Opens one receiver's observation files or logs, or folders of them. The position is the header's, moved by its
     * antenna height, until {@link #at} gives another. A file that cannot be used is an {@link InputException}.
     */
    public static BaseStation open(List<Path> paths) {
        return open(paths, false);
    }

    /** As {@link #open(List)}; with {@code strict}, an unreadable file in a folder is an error too. */
    @Internal
    public static BaseStation open(List<Path> paths, boolean strict) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("a base station needs at least one path");
        }
        Diagnostics opening = new Diagnostics(strict);
        Inventory inventory = Inventory.ofUsable(paths, opening);
        return new BaseStation(
                inventory,
                Recording.observationsOf(paths, inventory, opening),
                opening,
                Optional.empty(),
                Optional.empty());
    }

    /** This base with its antenna at a known position. The rover's positions are then in the datum of that one. */
    public BaseStation at(Ecef antenna) {
        if (!(antenna.norm() > 6.3e6 && antenna.norm() < 6.5e6)) {
            throw new IllegalArgumentException(
                    "the position must be near the Earth's surface, as Earth-centred X,Y,Z in metres");
        }
        return new BaseStation(inventory, observations, opening, Optional.of(antenna), calibration);
    }

    /** As {@link #at}, from a latitude, a longitude and a height above the WGS 84 ellipsoid. */
    public BaseStation atGeodetic(Geodetic antenna) {
        if (!(Math.abs(antenna.latitude()) <= Math.PI / 2
                && Math.abs(antenna.longitude()) <= 2 * Math.PI
                && Math.abs(antenna.height()) < 10e3)) {
            throw new IllegalArgumentException(
                    "the latitude must be within 90 degrees of the equator, the longitude within 360 of Greenwich, and the height within 10 km of the ellipsoid");
        }
        return at(antenna.toEcef());
    }

    /** This base with its own biases known. A solution carries them across the baseline, and removes the rover's. */
    public BaseStation calibrated(Calibration biases) {
        return new BaseStation(inventory, observations, opening, position, Optional.of(biases));
    }

    /** The equipment. */
    public Receiver receiver() {
        return observations.receiver();
    }

    /** The names of the observation files. */
    public List<String> observationFiles() {
        return inventory.files(FileKind.OBSERVATION).stream()
                .map(file -> file.name())
                .toList();
    }

    /** Whether a solution with this base is calibrated by it. */
    @Internal
    public boolean isCalibrated() {
        return calibration.isPresent();
    }

    /** The position that was given in place of the header's. */
    @Internal
    public Optional<Ecef> givenPosition() {
        return position;
    }

    /** The base's biases. */
    @Internal
    public Optional<Calibration> calibration() {
        return calibration;
    }

    /** All that was found under the base's paths. */
    @Internal
    public Inventory inventory() {
        return inventory;
    }

    /** An error in the base's files as a whole. */
    InputException refusal(Object... cause) {
        return new InputException(observationFiles().get(0), Message.of(cause));
    }
}
