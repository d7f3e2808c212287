package org.ggto.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ggto.Solution;
import org.ggto.Version;
import org.ggto.aiding.AidingResult;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.Uncertain;
import org.ggto.fix.EpochResult;
import org.ggto.fix.LabelCounts;
import org.ggto.fix.NoFix;
import org.ggto.fix.ReceiverNoise;
import org.ggto.fix.SatelliteBiases;
import org.ggto.fix.SignalNoise;
import org.ggto.input.Message;
import org.ggto.measurement.SignalChoice;
import org.ggto.observation.Receiver;
import org.ggto.output.EnumNames;
import org.ggto.output.JsonWriter;
import org.ggto.truth.PositionErrors;

/** {@code summary.json}. Within a format version keys are only ever added. */
record SummaryFile(Solution solution, JsonWriter json) {
    static final String NAME = "summary.json";

    private static final int FORMAT_VERSION = 1;

    static byte[] bytesOf(Solution solution, Optional<PositionErrors> errors) {
        return JsonWriter.objectOf(true, json -> new SummaryFile(solution, json).write(errors));
    }

    private void write(Optional<PositionErrors> errors) {
        json.integer("format_version", FORMAT_VERSION);
        json.text("program", "ggto " + Version.current());
        inputs();
        signals();
        epochs();
        json.object("systems");
        for (OffsetComparison comparison : solution.comparisons()) {
            new SystemSummary(json).write(comparison, solution.satelliteBiases());
        }
        json.end();
        if (json.objectIf("truth", errors)) {
            errors(errors.orElseThrow());
            json.end();
        }
        if (json.objectIf("labels", solution.labels())) {
            LabelCounts labels = solution.labels().orElseThrow();
            json.text("file", labels.file());
            json.integer("matched", labels.matched());
            json.integer("without_epoch", labels.withoutEpoch());
            json.integer("without_range", labels.withoutRange());
            json.end();
        }
        noise();
        if (solution.aiding().isPresent()) {
            aiding(solution.aiding().get());
        }
        json.texts("warnings", Message.withFlags(solution.messages()));
        BaseSummary.write(solution.base(), json);
    }

    private void inputs() {
        json.object("inputs");
        json.texts("observations", solution.observationFiles());
        json.texts("navigation", solution.navigationFiles());
        json.end();
        Receiver receiver = solution.receiver();
        json.object("receiver");
        json.text("marker", receiver.marker());
        json.text("type", receiver.type());
        json.text("serial", receiver.serial());
        json.text("firmware", receiver.firmware());
        json.text("antenna", receiver.antenna());
        json.end();
        json.members("settings", solution.settings());
    }

    private void signals() {
        SignalChoice signals = solution.signals();
        json.object("signals");
        json.text("frequencies", EnumNames.inFiles(signals.signals()));
        json.text("reason", signals.reason());
        json.text("ionosphere", signals.ionosphere());
        json.members("codes", new TreeMap<>(signals.codes()));
        json.members("further_codes", signals.furtherCodes());
        SatelliteBiases biases = solution.satelliteBiases();
        json.object("isc_l1ca");
        json.text(
                "status",
                biases.caSatellites() == 0 ? "not_needed" : biases.caCorrected() == 0 ? "not_applied" : "applied");
        json.integer("satellites", biases.caSatellites());
        json.integer("corrected", biases.caCorrected());
        json.end();
        json.end();
        json.system("reference", signals.reference());
    }

    private void noise() {
        ReceiverNoise noise = solution.noise();
        json.object("noise");
        json.number("doppler_persistence", noise.dopplerPersistence(), 2);
        json.number("phase_persistence", noise.phasePersistence(), 2);
        json.number("weak_signal_delay_m", noise.weakSignalDelay().orElse(Double.NaN), 3);
        json.array("signals");
        for (SignalNoise each : noise.signals()) {
            json.object();
            json.system("system", each.system());
            json.text("signal", each.signal());
            json.text("measurement", EnumNames.inFiles(each.kind()));
            json.number("cn0_dbhz", each.cn0().orElse(Double.NaN), 1);
            json.integer("count", each.measurements());
            json.number("sigma", each.sigma(), 4);
            json.text("unit", ResidualsFile.unitOf(each.kind()));
            json.number("factor", each.factor(), 3);
            json.end();
        }
        json.end();
        json.end();
    }

    private void aiding(AidingResult aiding) {
        json.object("aiding");
        json.text("file", aiding.file());
        json.texts("columns", aiding.columns());
        json.integer("aided_fixes", aiding.aidedFixes());
        json.integer("dead_reckoned_fixes", aiding.deadReckonedFixes());
        Uncertain none = new Uncertain(Double.NaN, Double.NaN);
        Uncertain scale = aiding.speedScale().orElse(none);
        Uncertain bias = aiding.yawRateBias().orElse(none);
        json.number("speed_scale", scale.value(), 5);
        json.number("sigma_speed_scale", scale.sigma(), 5);
        json.number("yaw_rate_bias_deg_per_s", Math.toDegrees(bias.value()), 4);
        json.number("sigma_yaw_rate_bias_deg_per_s", Math.toDegrees(bias.sigma()), 4);
        json.end();
    }

    private void epochs() {
        List<EpochResult> epochs = solution.epochs();
        json.object("epochs");
        json.time("first", epochs.get(0).time());
        json.time("last", epochs.get(epochs.size() - 1).time());
        json.integer("total", epochs.size());
        json.integer("fixes", solution.fixCount());
        json.object("no_fix");
        for (Map.Entry<NoFix.Reason, Integer> reason : solution.noFixCounts().entrySet()) {
            json.integer(EnumNames.inFiles(reason.getKey()), reason.getValue());
        }
        json.end();
        json.end();
    }

    private void errors(PositionErrors errors) {
        SampleStatistics horizontal = errors.horizontal();
        json.text("file", errors.truth().name());
        json.text("read_as", errors.truth().description());
        json.texts("warnings", errors.warnings());
        json.integer("epochs", horizontal.count());
        json.number("availability", errors.availability(), 4);
        json.number("horizontal_mean_m", horizontal.mean(), 3);
        json.number("horizontal_median_m", horizontal.median(), 3);
        json.number("horizontal_rms_m", horizontal.rms(), 3);
        json.number("horizontal_p95_m", horizontal.percentile95(), 3);
        json.number("horizontal_max_m", horizontal.maximum(), 3);
        json.number("vertical_mean_m", errors.vertical().mean(), 3);
        json.number("vertical_rms_m", errors.vertical().rms(), 3);
        json.number("ellipse95_coverage", errors.ellipse95Coverage(), 4);
        json.number("ellipse95_median_major_m", errors.ellipse95MedianMajor(), 3);
    }
}
