package org.ggto.cli.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ggto.batch.BatchListener;
import org.ggto.batch.BatchResult;
import org.ggto.batch.Outcome;
import org.ggto.batch.receipt.Receipt;
import org.ggto.batch.storage.Storage;
import org.ggto.calibration.Calibration;
import org.ggto.cli.option.ReportOption;
import org.ggto.cli.report.NetworkAnswer;
import org.ggto.cli.report.NetworkReport;
import org.ggto.cli.report.Page;
import org.ggto.cli.report.StationDays;
import org.ggto.output.OutputFolder;
import org.ggto.output.OutputSink;

/** Follows a batch for the command: shows its progress, gathers calibrations to save, and writes its report. */
final class BatchConclusion implements BatchListener {
    private final Storage storage;
    private final String output;
    private final BatchSolver solver;

    private final BatchProgress progress;
    private final ReportOption report;
    private final SavedCalibration saved = new SavedCalibration();
    private final StationDays days;
    private Optional<Page> page = Optional.empty();

    BatchConclusion(Storage storage, String output, BatchSolver solver, BatchProgress progress, ReportOption report) {
        this.storage = storage;
        this.output = output;
        this.solver = solver;

        this.progress = progress;
        this.report = report;
        days = new StationDays(solver.reports());
    }

    /** The result of the batch, once it has concluded. */
    Page page() {
        return page.orElseThrow();
    }

    @Override
    public void surveyed(long files) {
        progress.surveyed(files);
    }

    @Override
    public void unreadable(String message) {
        progress.warn(message + "; the file is left out");
    }

    @Override
    public void planned(long stationDays) {
        progress.planned(stationDays);
    }

    @Override
    public void finished(Outcome outcome, Optional<Receipt> receipt) {
        progress.finished(outcome);
        days.add(outcome, receipt);
        receipt.map(Receipt::receiver).ifPresent(solver.calibrations()::met);
        if (receipt.isPresent() && solver.results().calibrationTarget().isPresent()) {
            String file = storage.resolve(output, outcome.folder() + "/" + BatchSolver.CALIBRATION);
            saved.add(receipt.get(), Calibration.read(storage.input(file)));
        }
    }

    @Override
    public void aligningSignals(int receivers) {
        saved.clear();
        progress.aligningSignals(receivers);
    }

    @Override
    public void concluded(BatchResult result, OutputSink files) {
        Page summary = NetworkAnswer.of(result, days);
        page = Optional.of(summary);
        if (report.wanted()) {
            NetworkReport.write(summary, result, days, solver.sharedSettings(), report.into(files));
        }
        Optional<Calibration> measured = saved.all();
        if (measured.isPresent()) {
            Path target = solver.results().calibrationTarget().orElseThrow().toAbsolutePath();
            try (OutputFolder folder = OutputFolder.open(
                    Objects.requireNonNull(target.getParent()), solver.results().files(), List.of())) {
                solver.results().save(measured.get(), folder);
                folder.commit();
            }
        }
    }
}
