package org.ggto.result;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.comparison.OffsetStep;
import org.ggto.comparison.PeriodMean;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.SourceGrade;
import org.ggto.comparison.StabilityPoint;
import org.ggto.comparison.Uncertain;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.output.EnumNames;
import org.ggto.output.JsonWriter;

/** One system's part of {@code summary.json}. */
record SystemSummary(JsonWriter json) {

    void write(OffsetComparison comparison, SatelliteBiases biases) {
        json.object(String.valueOf(comparison.system().letter()));
        json.text("name", comparison.system().displayName());
        json.integer("epochs", comparison.series().size());
        Optional<ReceiverBias> bias = comparison.bias();
        json.text("basis", bias.isPresent() ? EnumNames.inFiles(bias.get().basis()) : "uncalibrated");
        if (json.objectIf("calibration", bias)) {
            json.nanoseconds("bias_ns", bias.orElseThrow().bias());
            json.nanoseconds("sigma_ns", bias.orElseThrow().sigma());
            json.text("measured_against", bias.orElseThrow().measuredAgainst());
            json.end();
        }
        Optional<SampleStatistics> estimate = comparison.estimate();
        if (json.objectIf("estimate", estimate)) {
            statistics(
                    estimate.orElseThrow(),
                    comparison.meanEstimate().orElseThrow().sigma());
            stability(comparison.stability());
            steps(comparison.estimateSteps());
            json.end();
        }
        Optional<SampleStatistics> broadcast = comparison.broadcast();
        if (json.objectIf("broadcast", broadcast)) {
            json.text("source", comparison.source().orElseThrow());
            json.integer("epochs", broadcast.orElseThrow().count());
            json.nanoseconds("mean_ns", broadcast.orElseThrow().mean());
            OffsetSeries series = comparison.series();
            json.integer(
                    "extrapolated_epochs",
                    IntStream.range(0, series.size())
                            .filter(series::extrapolated)
                            .count());
            json.end();
        }
        Optional<SourceGrade> grade = comparison.grade();
        if (json.objectIf("difference", grade)) {
            difference(grade.orElseThrow());
            json.end();
        }
        json.array("grades");
        for (SourceGrade each : comparison.grades()) {
            grade(each);
        }
        json.end();
        json.nanoseconds("isc_l1ca_ns", biases.caShift(comparison.system()));
        if (comparison.system() == Constellation.BEIDOU || comparison.reference() == Constellation.BEIDOU) {
            generations(biases);
        }
        json.end();
    }

    private void generations(SatelliteBiases biases) {
        json.object("generations");
        json.text("referred_to", biases.isBds2Only() ? "BDS-2" : "BDS-3");
        json.texts("bds2", biases.bds2());
        json.texts("bds3", biases.bds3());
        json.nanoseconds("bds2_bias_ns", biases.bds2Bias().orElse(Double.NaN));
        json.nanoseconds("bds2_bias_sigma_ns", biases.bds2Bias().isPresent() ? biases.bds2Sigma() : Double.NaN);
        json.end();
    }

    private void statistics(SampleStatistics statistics, double meanSigma) {
        json.integer("epochs", statistics.count());
        json.nanoseconds("mean_ns", statistics.mean());
        json.nanoseconds("mean_sigma_ns", meanSigma);
        json.nanoseconds("median_ns", statistics.median());
        json.nanoseconds("deviation_ns", statistics.deviation());
    }

    private void difference(SourceGrade grade) {
        statistics(grade.difference(), grade.meanSigma());
        json.nanoseconds("rms_ns", grade.difference().rms());
        json.nanoseconds("p95_ns", grade.difference().percentile95());
        json.nanoseconds("max_ns", grade.difference().maximum());
        Uncertain drift = grade.drift().orElse(new Uncertain(Double.NaN, Double.NaN));
        json.nanoseconds("drift_ns_per_day", drift.value() * SECONDS_PER_DAY);
        json.nanoseconds("drift_sigma_ns_per_day", drift.sigma() * SECONDS_PER_DAY);
        json.nanoseconds("limit_ns", grade.limit());
        json.number("within_limit", grade.withinLimit(), 4);
        if (json.objectIf("unfiltered", grade.unfiltered())) {
            SampleStatistics free = grade.unfiltered().orElseThrow();
            json.integer("epochs", free.count());
            json.nanoseconds("deviation_ns", free.deviation());
            json.nanoseconds("rms_ns", free.rms());
            json.nanoseconds("p95_ns", free.percentile95());
            json.number("within_limit", grade.unfilteredWithinLimit().orElseThrow(), 4);
            json.end();
        }
    }

    private void grade(SourceGrade grade) {
        json.object();
        json.text("source", grade.source());
        json.nanoseconds("broadcast_mean_ns", grade.broadcast());
        difference(grade);
        means("hourly", grade.hourly());
        means("daily", grade.daily());
        steps(grade.steps());
        stability(grade.stability());
        json.end();
    }

    private void steps(List<OffsetStep> steps) {
        json.array("steps");
        for (OffsetStep step : steps) {
            json.object();
            json.time("time", step.time());
            json.nanoseconds("size_ns", step.size().value());
            json.nanoseconds("sigma_ns", step.size().sigma());
            json.text("cause", EnumNames.inFiles(step.cause()));
            json.end();
        }
        json.end();
    }

    private void means(String name, List<PeriodMean> means) {
        json.array(name);
        for (PeriodMean mean : means) {
            json.object();
            json.time("start", mean.start());
            json.integer("epochs", mean.epochs());
            json.nanoseconds("mean_ns", mean.difference().value());
            json.nanoseconds("sigma_ns", mean.difference().sigma());
            json.end();
        }
        json.end();
    }

    private void stability(List<StabilityPoint> points) {
        json.array("stability");
        for (StabilityPoint point : points) {
            json.object();
            json.number("tau_s", point.tau(), 3);
            json.scientific("allan_deviation", point.allanDeviation());
            json.scientific("time_deviation_ns", point.timeDeviation().orElse(Double.NaN) * 1e9);
            json.integer("terms", point.terms());
            json.end();
        }
        json.end();
    }
}
