package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.ggto.Solution;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetStep;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.SourceGrade;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.fix.NoFix;
import org.ggto.truth.PositionErrors;

/** The top of a solution's report: the figures of {@code summary.json}, and what they do and do not tell. */
final class SolveAnswer {
    /** Means that differ by less than this many seconds look alike at two decimals of a nanosecond. */
    private static final double UNSEEN = 5e-12;

    private SolveAnswer() {}

    static void addTo(Page page, Solution solution, Optional<PositionErrors> errors) {
        PageTable table = new PageTable(
                "Time offset",
                "Estimated (ns)",
                "Broadcast (ns)",
                "Difference (ns)",
                "Uncertainty, 1σ (ns)",
                "Receiver bias",
                "Broadcast source");
        List<String> sentences = new ArrayList<>();
        for (OffsetComparison comparison : solution.comparisons()) {
            sentences.add(describe(
                    comparison, table, solution.typedSettings().estimation().offsets()));
        }
        page.table(table.asAnswer());
        if (sentences.isEmpty()) {
            page.paragraph(solution.signals().reference().displayName()
                    + " is the only system in use. It is the time reference, so there is no offset to estimate.");
        } else {
            page.note(
                    "Means over the recording. The difference is estimated minus broadcast, as in the CSV files; all else on this"
                            + " page has the sign of the broadcast's error, broadcast minus estimated. A receiver sees the true offset"
                            + " plus a bias of its own: where that bias is included, the difference is not the broadcast's error. The"
                            + " uncertainty leaves such a bias out, but allows for errors too slow to show in a short recording, so"
                            + " it can exceed the band in the plots.");
            page.list(sentences);
        }
        page.paragraph(fixes(solution) + (errors.isPresent() ? " " + errors(errors.get()) : ""));
    }

    /** Adds the system's row and returns its sentences. */
    private static String describe(OffsetComparison comparison, PageTable table, OffsetStrategy strategy) {
        Uncertain estimate = comparison.meanEstimate().orElse(new Uncertain(Double.NaN, Double.NaN));
        Optional<SampleStatistics> broadcast = comparison.broadcast();
        double broadcastMean = broadcast.isPresent() ? broadcast.get().mean() : Double.NaN;
        Optional<SourceGrade> grade = comparison.grade();
        Optional<ReceiverBias> bias = comparison.bias();
        table.row(
                comparison.system(),
                Words.pair(comparison.system(), comparison.reference()),
                Words.offset(estimate.value()),
                Words.offset(broadcastMean),
                grade.isPresent() ? Words.offset(grade.get().difference().mean()) : Words.ABSENT,
                Words.spread(grade.isPresent() ? grade.get().meanSigma() : estimate.sigma()),
                bias.isPresent()
                        ? "removed, " + Words.lowerCase(bias.get().basis())
                        : Double.isNaN(estimate.value()) ? Words.ABSENT : "included",
                Words.source(comparison.source().orElse("none")));
        String name = comparison.system().displayName() + ": ";
        if (Double.isNaN(estimate.value())) {
            return name
                    + (strategy == OffsetStrategy.BROADCAST || strategy == OffsetStrategy.ZERO
                            ? "the offset was held fixed (--offset " + Words.lowerCase(strategy)
                                    + "), so there is no estimate."
                            : "the data do not determine this offset at any epoch, so there is no estimate.");
        }
        if (grade.isEmpty()) {
            return name + "there is no usable broadcast value to compare with. "
                    + (bias.isPresent() ? removed(bias.get()) : "The estimate includes the receiver's unknown bias.")
                    + steps("The offset", 1, comparison.estimateSteps());
        }
        boolean sameEpochs = Math.abs(grade.get().estimated() - estimate.value()) < UNSEEN
                && Math.abs(grade.get().broadcast() - broadcastMean) < UNSEEN;
        return name
                + meaning(grade.get(), bias)
                + steps("Broadcast minus estimated", -1, grade.get().steps())
                + (sameEpochs ? "" : overlap(grade.get()));
    }

    private static String meaning(SourceGrade grade, Optional<ReceiverBias> bias) {
        double mean = grade.difference().mean();
        if (bias.isEmpty()) {
            if (!grade.isLongEnoughToShowChange()) {
                return "not calibrated, and the recording is too short to grade the broadcast; that takes an hour.";
            }
            return "not calibrated, so only a change in the difference tells about the broadcast."
                    + (grade.unfiltered().isEmpty()
                            ? ""
                            : " From one epoch alone it scatters by "
                                    + Words.spread(grade.unfiltered().get().deviation())
                                    + " ns (1σ), which includes the noise of the ranges.");
        }
        String error = Words.offset(-mean) + " ± " + Words.spread(grade.meanSigma()) + " ns";
        return (bias.get().basis() == ReceiverBias.Basis.ABSOLUTE
                        ? "calibrated, so the broadcast's error (broadcast minus true) is " + error + ". "
                        : "calibrated against a broadcast value, so the broadcast's error is not known, but it has"
                                + " changed by " + error + " since then if the receiver has not. ")
                + removed(bias.get());
    }

    private static String removed(ReceiverBias bias) {
        return "A receiver bias of " + Words.offset(bias.bias()) + " ± " + Words.spread(bias.sigma()) + " ns is removed"
                + (bias.measuredAgainst().isBlank() ? "." : ", measured against " + bias.measuredAgainst() + ".");
    }

    private static String steps(String quantity, int sign, List<OffsetStep> steps) {
        if (steps.isEmpty()) {
            return "";
        }
        OffsetStep largest = steps.get(0);
        for (OffsetStep step : steps) {
            largest = Math.abs(step.size().value()) > Math.abs(largest.size().value()) ? step : largest;
        }
        return " " + quantity + " steps "
                + (steps.size() == 1 ? "" : steps.size() + " times, most ") + "by "
                + Words.offset(sign * largest.size().value()) + " ns, seen first at " + Words.time(largest.time())
                + ", where the "
                + Words.lowerCase(largest.cause()) + " jumped.";
    }

    private static String overlap(SourceGrade grade) {
        return " The difference is over the " + Words.count(grade.difference().count(), "epoch")
                + " with both values: " + Words.offset(grade.estimated()) + " against "
                + Words.offset(grade.broadcast()) + " ns.";
    }

    private static String fixes(Solution solution) {
        StringJoiner failures = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (Map.Entry<NoFix.Reason, Integer> reason : solution.noFixCounts().entrySet()) {
            failures.add(Words.lowerCase(reason.getKey()) + " at " + Words.count(reason.getValue()));
        }
        return "There is a position at " + Words.count(solution.fixCount()) + " of "
                + Words.count(solution.epochs().size(), "epoch") + failures + ".";
    }

    private static String errors(PositionErrors errors) {
        SampleStatistics horizontal = errors.horizontal();
        return "Against the truth at " + Words.count(horizontal.count(), "epoch") + ", the horizontal error is "
                + Words.number(horizontal.mean(), 2) + " m on average, " + Words.number(horizontal.rms(), 2)
                + " m RMS and " + Words.number(horizontal.percentile95(), 2) + " m at 95\u00a0%; the vertical is "
                + Words.number(errors.vertical().rms(), 2)
                + " m RMS. The reported 95\u00a0% ellipse holds the truth at "
                + Words.number(100 * errors.ellipse95Coverage(), 1) + "\u00a0% of them.";
    }
}
