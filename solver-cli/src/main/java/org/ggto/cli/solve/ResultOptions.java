package org.ggto.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.calibration.Calibration;
import org.ggto.cli.option.LaboratoryOption;
import org.ggto.cli.option.Quantities;
import org.ggto.cli.option.TruthOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.option.Values;
import org.ggto.cli.report.Page;
import org.ggto.cli.report.PageFile;
import org.ggto.cli.report.SolveReport;
import org.ggto.export.TrackFormat;
import org.ggto.gnss.Constellation;
import org.ggto.input.InputException;
import org.ggto.output.OutputFolder;
import org.ggto.output.OutputSink;
import org.ggto.recording.FileKind;
import org.ggto.recording.Recording;
import org.ggto.reference.ReferenceFiles;
import org.ggto.reference.TrueOffsets;
import org.ggto.result.ResultFiles;
import org.ggto.truth.PositionErrors;
import org.ggto.truth.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what is made of one recording's solution, for every command that writes solutions. */
public final class ResultOptions {
    /** A solution, its errors if there is a truth, its biases if they are to be saved, and its page if one was written. */
    public record Solved(
            Solution solution,
            Optional<PositionErrors> errors,
            Optional<Calibration> biases,
            Optional<TrueOffsets> truths,
            Optional<Page> page) {}

    @Option(
            names = "--save-calibration",
            paramLabel = "FILE",
            description = "Store this receiver's biases, measured against the broadcast values or --reference-ns.")
    private @Nullable Path saveCalibration;

    @Option(
            names = "--reference-ns",
            paramLabel = "SYSTEM=NS",
            split = ",",
            description = "A true offset to calibrate against, such as E=0.")
    private List<String> references = new ArrayList<>();

    @Mixin
    private TruthOptions truthOptions = new TruthOptions();

    @Option(
            names = "--residuals",
            description = "Write residuals.csv: each measurement's residual, weight and verdict.")
    private boolean residuals;

    @Mixin
    private ExportOption exports = new ExportOption();

    @Mixin
    private LaboratoryOption laboratories = new LaboratoryOption();

    private Optional<Truth> truth = Optional.empty();

    /** Checks the flags and reads the truth. Call it once, first; after it, threads can share this object. */
    public void prepare() {
        trueOffsets();
        exports.formats();
        vouched();
        truth = truthOptions.read();
    }

    /** Every name that {@link #solveInto} may write. */
    static List<String> names(Path folder, Recording recording) {
        List<String> names = new ArrayList<>(ResultFiles.NAMES);
        names.add(PageFile.NAME);
        names.addAll(ReferenceFiles.namesIn(folder, hasEvidence(recording)));
        for (TrackFormat format : TrackFormat.values()) {
            names.add(format.fileName());
        }
        return names;
    }

    /** The files that the flags name, which no output may replace. */
    public List<Path> files() {
        return truthOptions.files();
    }

    /** The laboratories that the user knows to be calibrated, each with its uncertainty in seconds. */
    public Map<String, Double> vouched() {
        return laboratories.vouched();
    }

    public Optional<Path> calibrationTarget() {
        return Optional.ofNullable(saveCalibration);
    }

    /** Solves a recording, and writes its files and any report. */
    public Solved solveInto(Solver solver, Recording recording, OutputSink sink, Optional<SolveReport> report) {
        Solution solution;
        if (residuals) {
            solution = ResultFiles.solveWithResiduals(
                    solver, recording, sink, report.map(SolveReport::listener).orElse(residual -> {}));
        } else {
            solution = report.isPresent() ? solver.solve(recording, report.get().listener()) : solver.solve(recording);
        }
        Optional<PositionErrors> errors =
                truth.isPresent() ? Optional.of(truth.get().score(solution.epochs())) : Optional.empty();
        Optional<Calibration> biases =
                saveCalibration == null ? Optional.empty() : Optional.of(solution.calibrate(trueOffsets()));
        Optional<TrueOffsets> truths = hasEvidence(recording)
                ? Optional.of(TrueOffsets.of(
                        recording, solution, solver.typedSettings().limit(), vouched()))
                : Optional.empty();
        List<Page> written = new ArrayList<>();
        ResultFiles.write(solution, errors, sink, () -> {
            exports.write(solution, sink);
            if (truths.isPresent()) {
                ReferenceFiles.write(truths.get(), sink);
            }
            if (report.isPresent()) {
                written.add(report.get().write(recording, solution, errors, truths, sink));
            }
        });
        return new Solved(
                solution, errors, biases, truths, written.isEmpty() ? Optional.empty() : Optional.of(written.get(0)));
    }

    /** Stages the file of {@code --save-calibration}. */
    public void save(Calibration measured, OutputFolder folder) {
        Path file = Objects.requireNonNull(saveCalibration);
        withEarlierBiases(measured, file).write(folder.createAt(file));
    }

    /** A calibration file gathers the biases of several signal sets. Any other file there is the user's own. */
    private static Calibration withEarlierBiases(Calibration measured, Path file) {
        if (file.toFile().length() == 0) {
            return measured;
        }
        try {
            return Calibration.read(file).updatedWith(measured);
        } catch (InputException e) {
            throw new InputException(
                    file.toString(),
                    "exists and cannot be updated as a calibration, so it is left as it is (" + e.getMessage() + ")");
        }
    }

    private Map<Constellation, Double> trueOffsets() {
        if (!references.isEmpty() && saveCalibration == null) {
            throw new UsageException(
                    "--reference-ns is what a calibration is measured against; add --save-calibration");
        }
        Map<Constellation, Double> offsets = new EnumMap<>(Constellation.class);
        for (String reference : references) {
            if (reference.indexOf('=') != 1) {
                throw new UsageException(
                        "--reference-ns: '" + reference + "' is not SYSTEM=NS, such as E=0 or R=-21.5");
            }
            Constellation system = Quantities.system("--reference-ns", reference.substring(0, 1));
            double seconds = Quantities.named("--reference-ns", () -> Values.number(reference.substring(2))) / 1e9;
            if (Math.abs(seconds) > 1e-3 || offsets.put(system, seconds) != null) {
                throw new UsageException("--reference-ns: give each system one offset, of at most a millisecond");
            }
        }
        return offsets;
    }

    private static boolean hasEvidence(Recording recording) {
        return FileKind.WITNESSES.stream()
                .anyMatch(kind -> !recording.files(kind).isEmpty());
    }
}
