package org.ggto.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ggto.Solution;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Residual;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.output.OutputSink;
import org.ggto.recording.Recording;
import org.ggto.reference.TrueOffsets;
import org.ggto.statistics.Median;
import org.ggto.truth.PositionErrors;

/** The report of one solution. It listens to the residuals while the solver runs, and is written afterwards. */
public final class SolveReport {
    /** Epochs that take 6 MB as records. */
    private static final int MOST_HELD = 10_000;

    private final List<String> command;
    private final SignalPlots signals = new SignalPlots();

    /** The command is the words after {@code ggto}; empty to leave the command line out. */
    public SolveReport(List<String> command) {
        this.command = command;
    }

    /** What the solver is to give its residuals to. */
    public Consumer<Residual> listener() {
        return signals;
    }

    /** Writes {@value PageFile#NAME}, and returns the page. */
    public Page write(
            Recording recording,
            Solution solution,
            Optional<PositionErrors> errors,
            Optional<TrueOffsets> truths,
            OutputSink sink) {
        // A solution makes each epoch anew when asked, and the plots ask for it several times.
        List<EpochResult> epochs =
                solution.epochs().size() <= MOST_HELD ? List.copyOf(solution.epochs()) : solution.epochs();

        TrackPlots track = new TrackPlots(epochs, errors);
        double longestStep = longestStep(epochs);
        PositionPlots position = new PositionPlots(solution, errors, track, longestStep);
        // By now the thread that writes the summary has graded the broadcast.
        Page page = SolveAnswer.of(recording, solution, errors, truths);
        if (track.moving) {
            page.leadingPlots(
                    errors.isPresent()
                            ? List.of(track.track(), track.distribution(), position.driveErrors())
                            : List.of(track.track(), track.distribution()));
        }
        if (truths.isPresent()) {
            ReferenceSection.addTo(page, truths.get().all());
        }
        OffsetPlots.addTo(page, solution.comparisons(), recording.navigation().offsets(), longestStep);
        page.section("Position");
        if (!track.moving) {
            page.plots(track.track(), track.distribution(), position.errorsOverTime());
        }
        page.plots(position.satellites(), position.dilution());

        MeasurementSettings measurement = solution.typedSettings().measurement();
        signals.addTo(page, Math.toDegrees(measurement.elevationMask()), measurement.skyMask());
        new NoisePlots(solution.noise()).addTo(page);
        Map<String, String> inputs = Provenance.inputs(solution);
        inputs.put("Truth", errors.isPresent() ? errors.get().truth().name() : "");
        Provenance.addTo(page, inputs, solution.settings(), command);
        page.write(sink);
        return page;
    }

    /** A line breaks where more than one epoch is missing, judging by the usual interval. */
    private static double longestStep(List<EpochResult> epochs) {
        double[] steps = new double[Math.min(epochs.size() - 1, 31)];
        for (int at = 0; at < steps.length; at++) {
            int index = (int) ((long) at * (epochs.size() - 1) / steps.length);
            steps[at] =
                    epochs.get(index + 1).time().secondsSince(epochs.get(index).time());
        }

        return steps.length == 0 ? Double.POSITIVE_INFINITY : 2.5 * Median.of(steps);
    }
}
