package org.ggto.base;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.recording.Recording;
import org.ggto.simulation.OffsetCurve;
import org.ggto.simulation.Simulation;
import org.ggto.simulation.SimulationBuilder;

/** A rover and a base with their own noise and biases, under the same wrong ephemerides and unmodelled ionosphere. */
final class TwoSimulatedReceivers {
    static final GpsTime START = GpsTime.parse("2024-04-09T11:40:00");
    static final Geodetic PLACE = new Geodetic(0.8, 0.1, 100);

    /** Seconds. */
    static final double GALILEO_OFFSET = 3e-9;

    static final double ROVER_BIAS = 12e-9;
    static final double BASE_BIAS = -7e-9;

    private TwoSimulatedReceivers() {}

    static SimulationBuilder rover() {
        return world().marker("ROVR")
                .place(PLACE)
                .receiverBias(Constellation.GALILEO, OffsetCurve.constant(ROVER_BIAS));
    }

    /** So far to the north, and so much higher. */
    static SimulationBuilder base(double metres, double rise) {
        return world().marker("BASE")
                .seed(2)
                .navigation(false)
                .place(new Geodetic(PLACE.latitude() + metres / 6.37e6, PLACE.longitude(), PLACE.height() + rise))
                .receiverBias(Constellation.GALILEO, OffsetCurve.constant(BASE_BIAS));
    }

    static Recording recording(SimulationBuilder scenario, Path folder) {
        return Recording.open(scenario.build().write(folder.resolve("rover")).rinex());
    }

    /** At its true position. */
    static BaseStation station(SimulationBuilder scenario, Path folder) {
        Simulation simulation = scenario.build();
        return BaseStation.open(
                        List.copyOf(simulation.write(folder.resolve("base")).observations()))
                .at(simulation.position(simulation.start()));
    }

    static Solution solve(Recording rover, BaseStation base) {
        return Solver.builder().base(base).build().solve(rover);
    }

    static double meanError(Solution solution, Ecef truth) {
        return solution.fixes()
                .mapToDouble(fix -> fix.position().minus(truth).norm())
                .average()
                .orElseThrow();
    }

    private static SimulationBuilder world() {
        return Simulation.builder()
                .start(START)
                .duration(600)
                .interval(10)
                .systems(Set.of(Constellation.GPS, Constellation.GALILEO, Constellation.BEIDOU))
                .offset(Constellation.GALILEO, OffsetCurve.constant(GALILEO_OFFSET))
                .ephemerisError(1.5)
                .ionosphere(1.4)
                .multipath(0.2, 30);
    }
}
