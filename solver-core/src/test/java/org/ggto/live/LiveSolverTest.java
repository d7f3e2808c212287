package org.ggto.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.gnss.Constellation.BEIDOU;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GPS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ggto.Solver;
import org.ggto.estimation.Estimator;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.NoFix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.Signals;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.OrbitEvaluator;
import org.ggto.model.orbit.SatelliteState;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveSolverTest {
    private static final double GALILEO_SEEN = SimulatedSky.GALILEO + SimulatedSky.GALILEO_BIAS;
    private static SimulatedSky sky;

    @BeforeAll
    static void simulate(@TempDir Path folder) {
        sky = SimulatedSky.in(folder);
    }

    @ParameterizedTest
    @EnumSource
    void pushedEpochsFindThePlaceAndTheOffsets(Signals signals) {
        List<EpochResult> results = push(started(Solver.builder().signals(signals)), (second, each) -> true);

        assertThat(results)
                .allSatisfy(result -> assertThat(SimulatedSky.error(((Fix) result).position()))
                        .isLessThan(4));
        assertThat(offset(last(results), GALILEO).offset()).isCloseTo(GALILEO_SEEN, within(2e-9));
        assertThat(offset(last(results), BEIDOU).offset()).isCloseTo(SimulatedSky.BEIDOU, within(3e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"LS", "EKF"})
    void pushingGivesTheFixesOfTheFile(Estimator estimator) {
        Solver.Builder builder = Solver.builder().estimator(estimator).signals(Signals.ALL);
        List<Fix> ofFile = builder.build().solve(sky.recording()).fixes().toList();

        List<EpochResult> pushed = push(started(builder), (second, each) -> true);

        for (int at = 0; at < ofFile.size(); at++) {
            assertThat(((Fix) pushed.get(at))
                            .position()
                            .minus(ofFile.get(at).position())
                            .norm())
                    .isLessThan(0.01);
        }
    }

    @Test
    void aLateSystemIsTakenUpWithoutLosingWhatWasLearned() {
        LiveSolver live = started(Solver.builder());

        List<EpochResult> results =
                push(live, (second, each) -> second >= 60 || each.satellite().system() != BEIDOU);

        assertThat(((Fix) results.get(59)).offsets())
                .extracting(OffsetEstimate::system)
                .containsExactly(GALILEO);
        assertThat(offset(last(results), BEIDOU).offset()).isCloseTo(SimulatedSky.BEIDOU, within(3e-9));
        assertThat(live.takeMessages())
                .anyMatch(text -> text.contains("taking up BeiDou C2I"))
                .noneMatch(text -> text.contains("anew"));
    }

    @Test
    void lateGpsBecomesTheReference() {
        LiveSolver live = started(Solver.builder());

        List<EpochResult> results =
                push(live, (second, each) -> second >= 60 || each.satellite().system() != GPS);

        assertThat(results).allMatch(Fix.class::isInstance);
        assertThat(offset((Fix) results.get(59), BEIDOU).offset())
                .isCloseTo(SimulatedSky.BEIDOU - GALILEO_SEEN, within(3e-9));
        assertThat(offset(last(results), GALILEO).offset()).isCloseTo(GALILEO_SEEN, within(2e-9));
        assertThat(live.reference()).contains(GPS);
        assertThat(live.takeMessages()).anyMatch(text -> text.contains("now refer to GPS, not to Galileo"));
    }

    @Test
    void epochsBeforeTheEphemeridesSayWhatIsAwaited() {
        LiveSolver live = new LiveSolver(Solver.builder().build());
        var first = sky.epochs().firstEntry();
        var last = sky.epochs().lastEntry();

        assertThat(((NoFix) live.push(first.getKey(), first.getValue())).reason())
                .isEqualTo(NoFix.Reason.NO_EPHEMERIS);
        assertThat(live.takeMessages()).singleElement().asString().startsWith("waiting for ephemerides");
        live.add(sky.recording().navigation());
        assertThat(live.push(last.getKey(), last.getValue())).isInstanceOf(Fix.class);
        assertThatThrownBy(() -> live.push(first.getKey(), first.getValue())).hasMessageContaining("is not later");
    }

    @Test
    void aNamedSignalThatNeverComesIsToldAndOneWithoutAModelIsRefused() {
        LiveSolver live = started(Solver.builder().codes(Map.of(GALILEO, "C5Q")));

        push(live, (second, each) -> true);

        assertThat(live.takeMessages())
                .anyMatch(text -> text.startsWith("waiting for Galileo C5Q") && text.endsWith("C1C, C7Q"));
        assertThatThrownBy(() -> started(Solver.builder().codes(Map.of(GPS, "C9X"))))
                .hasMessageContaining("no signal C9X");
    }

    @Test
    void aDopplerOfTheWrongSignIsNamedAndReversed() {
        LiveSolver live = started(Solver.builder());
        List<EpochResult> results = new ArrayList<>();

        sky.epochs()
                .forEach((tag, observations) -> results.add(live.push(
                        tag,
                        observations.stream()
                                .map(each -> each.withDoppler(-each.doppler().orElseThrow()))
                                .toList())));

        assertThat(last(results).velocity().orElseThrow().norm()).isLessThan(0.1);
        assertThat(live.takeMessages()).anyMatch(text -> text.contains("GPS Doppler has the wrong sign"));
    }

    /** The states are of a tenth of a second before each tag, whatever instant is asked for, as a table's would be. */
    @Test
    void oneStateForEachEpochAndSatelliteIsEnough() {
        Ephemerides ephemerides = sky.recording().navigation().ephemerides();
        OrbitSource table = (satellite, time) -> Optional.ofNullable(ephemerides.select(satellite, time.nanoseconds()))
                .map(ephemeris -> {
                    GpsTime listed = time.toSecond().plusSeconds(-0.1);
                    SatelliteState state = new SatelliteState();
                    new OrbitEvaluator().evaluate(ephemeris, listed.nanoseconds(), 0, state);
                    return new OrbitState(
                            listed,
                            new Ecef(state.x, state.y, state.z),
                            new Ecef(state.velocityX, state.velocityY, state.velocityZ),
                            state.clock,
                            state.clockDrift);
                });
        Solver.Builder builder = Solver.builder().systems(Set.of(GPS));
        LiveSolver own = new LiveSolver(builder.build(), table);
        own.add(sky.recording().navigation());

        Fix fix = last(push(own, (second, each) -> true));

        assertThat(fix.position()
                        .minus(last(push(started(builder), (second, each) -> true))
                                .position())
                        .norm())
                .isLessThan(0.1);
    }

    @Test
    void valuesInTheWrongUnitAreRefused() {
        Ecef kilometres = new Ecef(15_000, 15_000, 15_000);
        assertThatThrownBy(() -> new OrbitState(new GpsTime(0), kilometres, new Ecef(1, 2, 3), 0, 0))
                .hasMessageContaining("no navigation satellite");
        assertThatThrownBy(() -> Observation.of(Satellite.of(GPS, 1), "L1", 2e7))
                .hasMessageContaining("such as C1C");
        assertThatThrownBy(
                        () -> Observation.of(Satellite.of(GPS, 1), "C1C", 2e7).withDoppler(Double.NaN))
                .hasMessageContaining("not a number");
    }

    @Test
    void aDayOfEphemeridesLeavesOnlyThoseThatServe(@TempDir Path folder) {
        var files = org.ggto.simulation.Simulation.builder()
                .duration(86_400)
                .interval(3600)
                .systems(GPS)
                .build()
                .write(folder);
        List<Ephemeris> day = org.ggto.recording.Broadcasts.open(files.rinex())
                .navigation()
                .ephemerides()
                .all();

        Ephemerides kept = new Ephemerides(List.of());
        for (Ephemeris each : day) {
            kept = kept.with(each);
        }

        long satellites = day.stream().map(Ephemeris::satellite).distinct().count();
        assertThat((long) day.size()).isGreaterThan(10 * satellites);
        assertThat((long) kept.all().size()).isBetween(satellites, 3 * satellites);
    }

    private static LiveSolver started(Solver.Builder settings) {
        LiveSolver live = new LiveSolver(settings.build());
        live.add(sky.recording().navigation());
        return live;
    }

    private static List<EpochResult> push(LiveSolver live, BiPredicate<Integer, Observation> tracked) {
        List<EpochResult> results = new ArrayList<>();
        sky.epochs()
                .forEach((tag, observations) -> results.add(live.push(
                        tag,
                        observations.stream()
                                .filter(each -> tracked.test(results.size(), each))
                                .toList())));
        return results;
    }

    private static Fix last(List<EpochResult> results) {
        return (Fix) results.get(results.size() - 1);
    }

    private static OffsetEstimate offset(Fix fix, Constellation system) {
        return fix.offsets().stream()
                .filter(each -> each.system() == system && each.determined())
                .findFirst()
                .orElseThrow();
    }
}
