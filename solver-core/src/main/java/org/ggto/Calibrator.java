package org.ggto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.Convention;
import org.ggto.calibration.Provenance;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.comparison.OffsetStep;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.SourceGrade;
import org.ggto.gnss.Constellation;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.output.TextWriter;

/** Measures a receiver's biases from a solution: the mean estimate less the true or the broadcast offset. */
record Calibrator(Solution solution) {

    Calibration calibrate(Map<Constellation, Double> trueOffsets) {
        for (Constellation system : Constellation.ALL) {
            if (trueOffsets.containsKey(system)
                    && solution.comparison(system)
                            .flatMap(OffsetComparison::estimate)
                            .isEmpty()) {
                throw refusal("a true offset is stated for " + system.displayName() + ", but "
                        + (system == solution.signals().reference()
                                ? "it is the reference system"
                                : "the data do not determine its offset"));
            }
        }
        List<Calibration.Measured> biases = new ArrayList<>();
        for (OffsetComparison comparison : solution.comparisons()) {
            Double stated = trueOffsets.get(comparison.system());
            if (stated != null) {
                SampleStatistics estimate = comparison.estimate().orElseThrow();
                String against = "a stated offset of " + TextWriter.format(stated * 1e9, 3) + " ns";
                biases.add(bias(comparison, estimate.mean() - stated, ReceiverBias.Basis.ABSOLUTE, against));
            } else if (comparison.hasFaultyBroadcast()) {
                throw refusal(Message.of(
                        "the broadcast offset of " + comparison.system().displayName()
                                + " was grossly wrong during the recording; leave that time out with ",
                        Setting.FROM,
                        " and ",
                        Setting.TO,
                        ", or state the true offset with ",
                        Setting.TRUE_OFFSET));
            } else if (isCarried(comparison)) {
                biases.add(solution.storedBias(comparison.system()).orElseThrow());
            } else if (comparison.grade().isPresent()) {
                SourceGrade grade = comparison.grade().get();
                biases.add(bias(
                        comparison,
                        grade.difference().mean(),
                        ReceiverBias.Basis.RELATIVE,
                        "broadcast " + grade.source()));
            }
        }
        if (biases.isEmpty()) {
            throw refusal(
                    solution.comparisons().stream()
                                    .anyMatch(each -> each.estimate().isPresent())
                            ? Message.of(
                                    "there is no usable broadcast offset to measure against; state the true one, as in ",
                                    Setting.TRUE_OFFSET.is("E=0"))
                            : Message.of(
                                    "the data determine no offset; that takes two systems, and ",
                                    Setting.OFFSET.is("seeded"),
                                    " or ",
                                    Setting.OFFSET.is("estimate")));
        }
        return Calibration.of(solution.receiver(), biases, "calibration");
    }

    /** Whether the bias that was removed was measured in this very solution, against a calibrated base. */
    private boolean isCarried(OffsetComparison comparison) {
        return comparison.bias().isPresent()
                && solution.base().filter(base -> base.station().isCalibrated()).isPresent();
    }

    private Calibration.Measured bias(
            OffsetComparison comparison, double excess, ReceiverBias.Basis basis, String against) {
        Map<Constellation, String> codes = solution.signals().codes();
        OffsetSeries series = comparison.series();
        ReceiverBias bias = new ReceiverBias(
                comparison.system(),
                Objects.requireNonNull(codes.get(comparison.system())),
                comparison.reference(),
                Objects.requireNonNull(codes.get(comparison.reference())),
                excess + comparison.bias().map(ReceiverBias::bias).orElse(0.0),
                Math.hypot(comparison.noiseOfMean(), spread(comparison.estimateSteps()) / 2),
                basis,
                against + " from " + series.time(0).toSecond() + " to "
                        + series.time(series.size() - 1).toSecond());
        Optional<String> source =
                basis == ReceiverBias.Basis.RELATIVE ? comparison.grade().map(SourceGrade::source) : Optional.empty();
        return new Calibration.Measured(
                bias,
                new Provenance(
                        Optional.of(series.time(0).toSecond()),
                        source,
                        Convention.of(bias, solution.satelliteBiases())));
    }

    /** From the lowest to the highest level between the steps. A mean across them is the bias at none of those times. */
    private static double spread(List<OffsetStep> steps) {
        double level = 0;
        double lowest = 0;
        double highest = 0;
        for (OffsetStep step : steps) {
            level += step.size().value();
            lowest = Math.min(lowest, level);
            highest = Math.max(highest, level);
        }
        return highest - lowest;
    }

    private InputException refusal(Object cause) {
        return new InputException(solution.observationFiles().get(0), Message.of("cannot calibrate: ", cause));
    }
}
