package org.ggto.simulation;

import java.nio.file.Path;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * One made-up receiver under made-up constellations. The same choices give the same files on any machine.
 *
 * <pre>{@code
 * SimulatedFiles files = Simulation.builder()
 *         .offset(GALILEO, OffsetCurve.constant(5e-9))
 *         .receiverBias(GALILEO, OffsetCurve.constant(12e-9))
 *         .build()
 *         .write(folder);
 * Recording recording = Recording.open(files.rinex());
 * }</pre>
 */
public final class Simulation {
    /** The most that an offset, an error or a bias may be, so that every range fits its RINEX field. */
    private static final double LARGEST_OFFSET = 1e-3;

    private final Scenario scenario;

    Simulation(Scenario scenario) {
        this.scenario = scenario;
        for (Constellation system : scenario.systems) {
            for (long epoch = 0; epoch < scenario.epochs(); epoch += 1 + scenario.epochs() / 100) {
                GpsTime time = scenario.tag(epoch);
                double sum = Math.abs(offset(system, time))
                        + Math.abs(receiverBias(system, time))
                        + Math.abs(scenario.broadcastError(system).at(time));
                if (!(sum <= LARGEST_OFFSET)) {
                    throw new IllegalArgumentException(system.displayName()
                            + "'s offset, broadcast error and bias must stay within 1 ms together");
                }
            }
        }
    }

    /** Starts from an hour of a static dual-frequency station under an open sky. */
    public static SimulationBuilder builder() {
        return new SimulationBuilder();
    }

    /** The true offset in seconds unless one is chosen: Galileo 3 ns, BeiDou −10, GLONASS −18 and QZSS 1. */
    @Internal
    public static double defaultOffset(Constellation system) {
        return switch (system) {
            case GPS -> 0;
            case GALILEO -> 3e-9;
            case BEIDOU -> -10e-9;
            case GLONASS -> -18e-9;
            case QZSS -> 1e-9;
        };
    }

    /** The time tag of the first epoch. */
    public GpsTime start() {
        return scenario.start;
    }

    /** The number of epochs, those in gaps included. */
    public long epochs() {
        return scenario.epochs();
    }

    /** The true position of the antenna. */
    public Ecef position(GpsTime time) {
        return new Route(scenario).at(time.secondsSince(scenario.start)).position();
    }

    /** The true velocity of the antenna. */
    public Ecef velocity(GpsTime time) {
        return new Route(scenario).at(time.secondsSince(scenario.start)).velocity();
    }

    /** The system's time minus GPS time, in seconds. */
    public double offset(Constellation system, GpsTime time) {
        return scenario.offset(system).at(time);
    }

    /** What the receiver adds to the offset, in seconds. */
    public double receiverBias(Constellation system, GpsTime time) {
        return scenario.bias(system).at(time);
    }

    /** Writes all files into a folder, or on a failure none. Give each station a folder of its own. */
    public SimulatedFiles write(Path folder) {
        return write(folder, () -> {});
    }

    /** As {@link #write(Path)}, with a call after each of the {@link #epochs()}. */
    @Internal
    public SimulatedFiles write(Path folder, Runnable epochDone) {
        return new SimulationWriter(scenario, folder, epochDone).write();
    }
}
