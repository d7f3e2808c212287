package org.ggto.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.batch.StationSolver;
import org.ggto.batch.receipt.SignalSet;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.batch.storage.LocalStorage;
import org.ggto.batch.storage.OpenArchives;
import org.ggto.cli.option.LaboratoryOption;
import org.ggto.cli.report.SolveReport;
import org.ggto.cli.solve.ResultOptions;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Setting;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.observation.Receiver;
import org.ggto.output.OutputException;
import org.ggto.output.OutputSink;
import org.ggto.recording.Recording;

/**
 * Does to each station-day what {@code ggto solve} does, with the calibration that fits its receiver.
 *
 * @param resultSettings the values of the options in {@code results}, by name and without any path
 */
record BatchSolver(
        Solver solver,
        CalibrationSet calibrations,
        ResultOptions results,
        Map<String, String> resultSettings,
        boolean strict,
        boolean reports)
        implements StationSolver {
    /** With {@code --save-calibration}, each station-day's own biases. */
    static final String CALIBRATION = "calibration.csv";

    BatchSolver {
        solver = solver.toBuilder().uncalibrated().build();
        resultSettings = new LinkedHashMap<>(resultSettings);
        // It bears on the grades alone, so a change of it outdates no station-day.
        resultSettings.remove(LaboratoryOption.NAME.substring(2));
        if (!results.files().isEmpty()) {
            resultSettings.put(Setting.TRUTH.key(), checksums(results.files()));
        }
        resultSettings.put("strict", String.valueOf(strict));
        resultSettings.put("station-reports", String.valueOf(reports));
    }

    @Override
    public Solution solve(Recording recording, TimeSpan span, Optional<SignalSet> signals, OutputSink files) {
        Solver.Builder builder = solverFor(recording.receiver(), span);
        signals.ifPresent(set -> builder.preferring(set.mode(), set.codes()));
        ResultOptions.Solved solved = results.solveInto(
                builder.build(),
                recording,
                files,
                reports ? Optional.of(new SolveReport(List.of())) : Optional.empty());
        if (solved.biases().isPresent()) {
            try {
                solved.biases().get().write(files.create(CALIBRATION));
            } catch (IOException e) {
                throw new OutputException(CALIBRATION, e);
            }
        }
        return solved.solution();
    }

    @Override
    public Map<String, String> settings(Receiver receiver, TimeSpan span) {
        Map<String, String> settings =
                new LinkedHashMap<>(solverFor(receiver, span).build().settings());
        settings.putAll(resultSettings);
        return settings;
    }

    @Override
    public TimeSpan span() {
        MeasurementSettings measurement = solver.typedSettings().measurement();
        return TimeSpan.of(measurement.from(), measurement.to());
    }

    @Override
    public Map<String, Double> vouched() {
        return results.vouched();
    }

    /** The limit of the grades, in seconds. */
    double limit() {
        return solver.typedSettings().limit();
    }

    /** The settings that hold for all stations. */
    Map<String, String> sharedSettings() {
        Map<String, String> settings = new LinkedHashMap<>(solver.settings());
        settings.put("calibration", calibrations.describe());
        return settings;
    }

    private Solver.Builder solverFor(Receiver receiver, TimeSpan span) {
        Solver.Builder builder = solver.toBuilder().wholeRecording();
        span.first().ifPresent(builder::from);
        span.last().ifPresent(builder::to);
        calibrations.of(receiver).ifPresent(builder::calibration);
        return builder;
    }

    private static String checksums(List<Path> files) {
        return files.stream()
                .map(file -> new ArchiveFile(file.toString(), file.toString(), 0, 0)
                        .checksum(new OpenArchives(new LocalStorage())))
                .map(checksum -> "crc32c:" + Long.toHexString(checksum))
                .collect(Collectors.joining(","));
    }
}
