package org.ggto.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.base.TwoSimulatedReceivers.BASE_BIAS;
import static org.ggto.base.TwoSimulatedReceivers.GALILEO_OFFSET;
import static org.ggto.base.TwoSimulatedReceivers.ROVER_BIAS;
import static org.ggto.base.TwoSimulatedReceivers.base;
import static org.ggto.base.TwoSimulatedReceivers.recording;
import static org.ggto.base.TwoSimulatedReceivers.rover;
import static org.ggto.base.TwoSimulatedReceivers.solve;
import static org.ggto.base.TwoSimulatedReceivers.station;
import static org.ggto.gnss.Constellation.BEIDOU;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GPS;

import java.nio.file.Path;
import java.util.List;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.Estimator;
import org.ggto.recording.Recording;
import org.ggto.simulation.OffsetCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BaseOffsetsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void theDifferenceOfTwoBiasesComesBackAfterAnHour(Estimator estimator) {
        Recording rover = recording(
                rover().duration(3600).interval(30).receiverBias(BEIDOU, OffsetCurve.constant(-20e-9)), folder);
        BaseStation base = station(base(4000, 0).duration(3600).interval(30), folder);

        Solution solution =
                Solver.builder().estimator(estimator).base(base).build().solve(rover);

        BaseResult result = solution.base().orElseThrow();
        ReceiverDifference galileo = result.difference(GALILEO).orElseThrow();
        assertThat(galileo.difference())
                .isCloseTo(ROVER_BIAS - BASE_BIAS, within(Math.min(0.7e-9, 3 * galileo.sigma())));
        assertThat(galileo.sigma()).isLessThan(0.7e-9);
        assertThat(result.difference(BEIDOU).orElseThrow().difference()).isCloseTo(-20e-9, within(0.7e-9));
        assertThat(result.differences())
                .filteredOn(each -> each.system() == GPS)
                .singleElement()
                .satisfies(second -> assertThat(second.difference()).isCloseTo(0, within(0.7e-9)));
        // The offset keeps the ephemerides' errors, and its uncertainty says so.
        Uncertain offset =
                solution.comparison(GALILEO).orElseThrow().meanEstimate().orElseThrow();
        assertThat(offset.value()).isCloseTo(GALILEO_OFFSET + ROVER_BIAS, within(Math.min(5e-9, 3 * offset.sigma())));
        assertThat(offset.sigma()).isGreaterThan(2 * galileo.sigma());
    }

    @Test
    void aStepOfTheTrueOffsetShowsInTheEstimateAndNotInTheDifference() {
        OffsetCurve stepped =
                OffsetCurve.constant(GALILEO_OFFSET).withStep(TwoSimulatedReceivers.START.plusSeconds(1800), 30e-9);
        Recording rover = recording(
                rover().duration(3600).interval(30).ephemerisError(0.2).offset(GALILEO, stepped), folder);

        Solution solution = solve(
                rover,
                station(
                        base(4000, 0)
                                .duration(3600)
                                .interval(30)
                                .ephemerisError(0.2)
                                .offset(GALILEO, stepped),
                        folder));

        double[] offsets = solution.fixes()
                .mapToDouble(fix -> fix.offsets().get(0).offset())
                .toArray();
        assertThat(offsets[110] - offsets[10]).isCloseTo(30e-9, within(1.5e-9));
        assertThat(solution.base()
                        .orElseThrow()
                        .difference(GALILEO)
                        .orElseThrow()
                        .difference())
                .isCloseTo(ROVER_BIAS - BASE_BIAS, within(0.7e-9));
    }

    @Test
    void aCalibrationIsCarriedAcrossTheBaselineWithItsChain() {
        BaseStation base = station(base(4000, 0), folder);

        Solution solution = solve(recording(rover(), folder), calibrated(base, "C1C"));

        double differenceSigma =
                solution.base().orElseThrow().difference(GALILEO).orElseThrow().sigma();
        ReceiverBias bias = solution.calibrate().biases().get(0);
        assertThat(bias)
                .isEqualTo(solution.comparison(GALILEO).orElseThrow().bias().orElseThrow());
        assertThat(bias.bias()).isCloseTo(ROVER_BIAS, within(0.7e-9));
        assertThat(bias.sigma()).isCloseTo(Math.hypot(0.8e-9, differenceSigma), within(1e-15));
        assertThat(bias.basis()).isEqualTo(ReceiverBias.Basis.ABSOLUTE);
        assertThat(bias.measuredAgainst()).contains("the base BASE", "-7.00 +/- 0.80 ns", "a signal generator");
    }

    @Test
    void aCalibrationOfOtherSignalsIsNotCarried() {
        Recording rover = recording(rover(), folder);
        BaseStation onPCode = station(base(4000, 0).signals(GPS, "C1W", "C2W"), folder);

        assertThatThrownBy(() -> solve(rover, calibrated(onPCode, "C1W")))
                .hasMessageContainingAll("GPS C1C", "the base has C1W");
        assertThatThrownBy(() -> solve(rover, calibrated(station(base(4000, 0), folder), "C1W")))
                .hasMessageContaining("other signals");
    }

    private static BaseStation calibrated(BaseStation base, String gps) {
        return base.calibrated(Calibration.of(
                base.receiver(),
                List.of(new ReceiverBias(
                        GALILEO,
                        "C1C",
                        GPS,
                        gps,
                        BASE_BIAS,
                        0.8e-9,
                        ReceiverBias.Basis.ABSOLUTE,
                        "a signal generator"))));
    }
}
