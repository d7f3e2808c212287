package org.ggto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.ggto.extension.CustomFactor;
import org.ggto.extension.Estimate;
import org.ggto.extension.RangeWeigher;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.Residual;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.live.LiveSolver;
import org.ggto.live.Observation;
import org.ggto.live.OrbitSource;
import org.ggto.live.OrbitState;
import org.ggto.live.stream.Replay;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.OrbitEvaluator;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.orekit.OrekitAdapters;
import org.ggto.recording.Broadcasts;
import org.ggto.recording.Recording;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The examples of docs/library.md that push epochs or extend the solver, on the sample. */
class EngineExamplesTest {
    /** As in the sample's truth.csv. */
    private static final Ecef ANTENNA = new Ecef(-3698528.210, 3698528.210, 3637924.267);

    private final List<Path> files = List.of(RealData.inProject("data/sample"));

    @Test
    void oneEpochOfPseudorangesGivesAFix() {
        GpsTime tag = epochs().firstKey();
        Map<Satellite, Double> ranges = rangesOfGps(tag);

        LiveSolver live = new LiveSolver(Solver.builder().build());
        live.add(Broadcasts.open(files).navigation());

        List<Observation> observations = new ArrayList<>();
        ranges.forEach((satellite, metres) -> observations.add(Observation.of(satellite, "C1C", metres)));
        EpochResult result = live.push(tag, observations);

        assertThat(((Fix) result).position().minus(ANTENNA).norm()).isLessThan(5);
    }

    @Test
    void aTableOfStatesTakesThePlaceOfTheEphemerides() {
        GpsTime tag = epochs().firstKey();
        List<Observation> observations = epochs().get(tag);
        Ephemerides ephemerides = Broadcasts.open(files).navigation().ephemerides();
        GpsTime sent = tag.plusSeconds(-0.07);

        Map<Satellite, OrbitState> states = new HashMap<>();
        OrbitSource orbits = (satellite, time) -> Optional.ofNullable(states.get(satellite));
        LiveSolver live = new LiveSolver(Solver.builder().build(), orbits);

        for (Satellite satellite : rangesOfGps(tag).keySet()) {
            SatelliteState state = new SatelliteState();
            new OrbitEvaluator()
                    .evaluate(ephemerides.select(satellite, tag.nanoseconds()), sent.nanoseconds(), 0, state);
            Ecef position = new Ecef(state.x, state.y, state.z);
            Ecef velocity = new Ecef(state.velocityX, state.velocityY, state.velocityZ);
            double clock = state.clock;
            double clockDrift = state.clockDrift;

            states.put(satellite, new OrbitState(sent, position, velocity, clock, clockDrift));
        }
        assertThat(((Fix) live.push(tag, observations))
                        .position()
                        .minus(ANTENNA)
                        .norm())
                .isLessThan(5);
    }

    @Test
    void orekitsFilesGiveOrekitsCoordinates() throws IOException {
        RinexNavigation messages = OrekitOracle.parse(RealData.inProject("data/sample/SIMULATED_2024100_MN.rnx.gz"));
        List<ObservationDataSet> sets =
                OrekitOracle.observations(RealData.inProject("data/sample/SAMPLE_2024100_MO.rnx.gz"));

        LiveSolver live = new LiveSolver(Solver.builder().build());
        live.add(OrekitAdapters.navigation(messages));
        List<TimeStampedPVCoordinates> track = new ArrayList<>();
        OrekitAdapters.epochs(sets).forEach((tag, observations) -> {
            if (live.push(tag, observations) instanceof Fix fix) {
                track.add(OrekitAdapters.coordinates(fix));
            }
        });

        assertThat(track)
                .hasSize(epochs().size())
                .allSatisfy(point -> assertThat(
                                point.getPosition().distance(new Vector3D(ANTENNA.x(), ANTENNA.y(), ANTENNA.z())))
                        .isLessThan(3));
        assertThat(track.get(0).getDate().durationFrom(sets.get(0).getDate())).isCloseTo(0, within(0.002));
    }

    @Test
    void aBarometersBiasIsFound() {
        ToDoubleFunction<GpsTime> readings = tag -> Geodetic.of(ANTENNA).height() + 25;

        List<Double> biases = new ArrayList<>();
        CustomFactor barometer = new CustomFactor() {
            @Override
            public int unknowns() {
                return 1;
            }

            @Override
            public double[] residuals(Estimate now, Optional<Estimate> before) {
                double height = Geodetic.of(now.position()).height();
                double misfit = (readings.applyAsDouble(now.tag()) - height - now.unknown(0)) / 0.3;
                if (before.isEmpty()) {
                    return new double[] {misfit};
                }
                double seconds = now.tag().secondsSince(before.get().tag());
                double wander = now.unknown(0) - before.get().unknown(0);
                return new double[] {misfit, wander / (0.01 * Math.sqrt(seconds))};
            }

            @Override
            public void solved(Estimate estimate) {
                biases.add(estimate.unknown(0));
            }
        };
        Solution solution = Solver.builder().factor(barometer).build().solve(Recording.open(files));

        assertThat(biases)
                .hasSize(solution.fixCount())
                .allSatisfy(bias -> assertThat(bias).isCloseTo(25, within(1.0)));
    }

    @Test
    void aWeigherTakesTheWeightOfLateAndWeakRanges() {
        RangeWeigher weigher = range -> {
            boolean late = range.residual().orElseThrow() > range.sigma().orElseThrow();
            return late && range.cn0().orElse(50) < 40 ? 0.1 : 1;
        };
        Solver solver = Solver.builder().weigher(weigher).build();

        List<Residual> residuals = new ArrayList<>();
        solver.solve(Recording.open(files), residuals::add);
        assertThat(residuals)
                .filteredOn(each -> Math.abs(each.weight() - 0.1) < 1e-6)
                .isNotEmpty()
                .allMatch(each -> each.cn0().orElseThrow() < 40);
    }

    private NavigableMap<GpsTime, List<Observation>> epochs() {
        NavigableMap<GpsTime, List<Observation>> epochs = new TreeMap<>();
        Replay.epochs(Recording.open(files), epochs::put);
        return epochs;
    }

    private Map<Satellite, Double> rangesOfGps(GpsTime tag) {
        Map<Satellite, Double> ranges = new TreeMap<>();
        for (Observation each : epochs().get(tag)) {
            if (each.satellite().system() == Constellation.GPS && each.signal().equals("C1C")) {
                ranges.put(each.satellite(), each.pseudorange());
            }
        }
        return ranges;
    }
}
