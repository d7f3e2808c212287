package org.ggto.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.Motion;
import org.ggto.estimation.StandardLoss;
import org.ggto.fix.Residual;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.live.LiveSolver;
import org.ggto.live.Observation;
import org.ggto.live.SimulatedSky;
import org.ggto.measurement.Signals;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtensionsTest {
    private static final Ecef ANTENNA = SimulatedSky.PLACE.toEcef();
    private static SimulatedSky sky;

    @BeforeAll
    static void simulate(@TempDir Path folder) {
        sky = SimulatedSky.in(folder);
    }

    @ParameterizedTest
    @EnumSource
    void aHeightKnownToAMillimetreDecidesTheHeight(Estimator estimator) {
        CustomFactor height = (now, before) ->
                new double[] {(501 - Geodetic.of(now.position()).height()) / 0.001};

        Solution solution =
                Solver.builder().estimator(estimator).factor(height).build().solve(sky.recording());

        assertThat(solution.fixes()).hasSize(sky.epochs().size()).allSatisfy(fix -> {
            assertThat(Geodetic.of(fix.position()).height()).isCloseTo(501, within(0.02));
            assertThat(fix.position().relativeTo(ANTENNA).east()).isCloseTo(0, within(1.5));
        });
    }

    /** From three metres away, the distance to a beacon is far from linear over the ranges' own errors. */
    @ParameterizedTest
    @EnumSource
    void aDistanceToANearBeaconIsMet(Estimator estimator) {
        Ecef beacon = new Ecef(ANTENNA.x() + 1, ANTENNA.y() + 2, ANTENNA.z() - 2);
        CustomFactor distance =
                (now, before) -> new double[] {(3 - now.position().minus(beacon).norm()) / 0.002};

        Solution solution =
                Solver.builder().estimator(estimator).factor(distance).build().solve(sky.recording());

        assertThat(solution.fixes()).hasSize(sky.epochs().size()).allSatisfy(fix -> {
            assertThat(fix.position().minus(beacon).norm()).isCloseTo(3, within(0.02));
            assertThat(SimulatedSky.error(fix.position())).isLessThan(3);
        });
    }

    @ParameterizedTest
    @EnumSource
    void eachFactorFindsItsOwnUnknown(Estimator estimator) {
        Altimeter high = new Altimeter(530, new ArrayList<>());
        Altimeter low = new Altimeter(420, new ArrayList<>());

        Solver.builder().estimator(estimator).factor(high).factor(low).build().solve(sky.recording());

        assertThat(high.biases)
                .hasSize(sky.epochs().size())
                .allSatisfy(bias -> assertThat(bias).isCloseTo(30, within(3.0)));
        assertThat(low.biases).allSatisfy(bias -> assertThat(bias).isCloseTo(-80, within(3.0)));
    }

    @Test
    void aResidualOnTheVelocityActsInATrackAndNotInALoneEpoch() {
        CustomFactor drifting =
                (now, before) -> new double[] {(0.05 - now.velocity().x()) / 1e-4};
        Solver.Builder builder = Solver.builder().motion(Motion.DRONE).factor(drifting);

        assertThat(builder.estimator(Estimator.EKF)
                        .build()
                        .solve(sky.recording())
                        .fixes())
                .allSatisfy(fix -> assertThat(fix.velocity().orElseThrow().x()).isCloseTo(0.05, within(0.002)));
        assertThat(builder.estimator(Estimator.LS)
                        .build()
                        .solve(sky.recording())
                        .fixes()
                        .mapToDouble(fix -> fix.velocity().orElseThrow().x())
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aFactorsMistakesAreNamed() {
        assertThatThrownBy(() -> solveWith((now, before) -> new double[] {Double.NaN}))
                .hasMessageContaining("the residual NaN");
        assertThatThrownBy(() -> solveWith((now, before) -> new double[] {now.unknown(0)}))
                .hasMessageContaining("has declared 0");
        assertThatThrownBy(() -> Solver.builder().weigher(range -> 2).build().solve(sky.recording()))
                .hasMessageContaining("the weight 2");
    }

    @ParameterizedTest
    @EnumSource
    void aWeigherSeesEachRangeAndItsWordCounts(Estimator estimator) {
        GpsTime middle = sky.epochs().firstKey().plusSeconds(60);
        Set<GpsTime> tags = new HashSet<>();
        RangeWeigher weigher = range -> {
            tags.add(range.time());
            return range.signal().equals("C7Q") && range.time().compareTo(middle) > 0 ? 0.1 : 1;
        };
        List<Residual> residuals = new ArrayList<>();

        Solver.builder()
                .estimator(estimator)
                .signals(Signals.ALL)
                .loss(StandardLoss.SQUARED)
                .weigher(weigher)
                .build()
                .solve(sky.recording(), residuals::add);

        assertThat(tags).isEqualTo(sky.epochs().keySet());
        residuals.removeIf(each -> each.kind() != Residual.Kind.PSEUDORANGE
                || each.residual().isEmpty()
                || Math.abs(each.time().secondsSince(middle)) < 0.5);
        assertThat(residuals)
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.weight())
                        .isCloseTo(
                                each.signal().equals("C7Q") && each.time().compareTo(middle) > 0 ? 0.1 : 1,
                                within(1e-6)));
    }

    @Test
    void aWeigherSeesALateRangesResidualInMetres() {
        Observation late = sky.epochs().lastEntry().getValue().stream()
                .max(Comparator.comparing(each -> each.cn0().orElseThrow()))
                .orElseThrow();
        List<Double> seen = new ArrayList<>();
        LiveSolver live = new LiveSolver(Solver.builder()
                .smoothing(false)
                .weigher(range -> {
                    if (range.time().equals(sky.epochs().lastKey())
                            && range.satellite().equals(late.satellite())
                            && range.signal().equals(late.signal())) {
                        seen.add(range.residual().orElseThrow());
                    }
                    return 1;
                })
                .build());
        live.add(sky.recording().navigation());

        sky.epochs()
                .forEach((tag, observations) -> live.push(
                        tag,
                        observations.stream()
                                .map(each -> each == late
                                        ? Observation.of(each.satellite(), each.signal(), each.pseudorange() + 20)
                                        : each)
                                .toList()));

        assertThat(seen.get(seen.size() - 1)).isCloseTo(20, within(2.0));
    }

    private static void solveWith(CustomFactor factor) {
        Solver.builder().factor(factor).build().solve(sky.recording());
    }

    private record Altimeter(double reading, List<Double> biases) implements CustomFactor {
        @Override
        public int unknowns() {
            return 1;
        }

        @Override
        public double[] residuals(Estimate now, Optional<Estimate> before) {
            double misfit = (reading - Geodetic.of(now.position()).height() - now.unknown(0)) / 0.2;
            return before.isEmpty()
                    ? new double[] {misfit}
                    : new double[] {misfit, (now.unknown(0) - before.get().unknown(0)) / 0.01};
        }

        @Override
        public void solved(Estimate estimate) {
            biases.add(estimate.unknown(0));
        }
    }
}
