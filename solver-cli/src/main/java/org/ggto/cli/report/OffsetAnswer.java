package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetStep;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.SourceGrade;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.gnss.Constellation;
import org.ggto.output.EnumNames;
import org.ggto.output.TextWriter;

/** A solution's offsets: what the numbers are, and what they do and do not tell about the broadcast. */
final class OffsetAnswer {
    private static final int MOST_STEPS = 10;

    private OffsetAnswer() {}

    /** Of the first system that has an estimate, which is Galileo wherever it has one. */
    static void lead(Page page, Solution solution) {
        OffsetStrategy strategy = solution.typedSettings().estimation().offsets();
        if (solution.comparisons().isEmpty()) {
            page.text(
                    Page.Style.LEAD,
                    solution.signals().reference().displayName()
                            + " is the time reference and no other system was used, so there is no offset.");
            return;
        } else if (strategy == OffsetStrategy.BROADCAST || strategy == OffsetStrategy.ZERO) {
            page.text(
                    Page.Style.LEAD,
                    "The offsets were held fixed (--offset " + EnumNames.inFlags(strategy)
                            + "), so there is no estimate to compare.");
            return;
        }
        boolean led = false;
        for (OffsetComparison comparison : solution.comparisons()) {
            Optional<Uncertain> mean = comparison.meanEstimate();
            if (mean.isEmpty()) {
                page.text(
                        led ? Page.Style.PLAIN : Page.Style.LEAD,
                        "The data do not determine " + name(comparison) + ": " + whyUndetermined(comparison, solution));
            } else if (comparison.bias().isPresent()) {
                if (!led) {
                    page.text(
                            Page.Style.LEAD,
                            name(comparison) + " is estimated at " + Words.nanoseconds(mean.get())
                                    + (comparison.bias().get().basis() == ReceiverBias.Basis.ABSOLUTE
                                            ? ". "
                                            : ", plus the unknown error of the broadcast value that calibrated the receiver. ")
                                    + broadcast(comparison));
                }
                calibrated(page, comparison, comparison.bias().get());
            } else if (!led) {
                uncalibrated(page, comparison, mean.get(), solution.signals().codes());
            }
            led |= mean.isPresent();
        }
    }

    private static String name(OffsetComparison comparison) {
        return comparison.system().displayName() + " time minus "
                + comparison.reference().displayName() + " time";
    }

    private static String broadcast(OffsetComparison comparison) {
        Optional<SampleStatistics> broadcast = comparison.broadcast();
        return broadcast.isPresent()
                ? "The broadcast says " + Words.offset(broadcast.get().mean()) + " ns on average."
                : "The files have no usable broadcast value.";
    }

    private static void uncalibrated(
            Page page, OffsetComparison comparison, Uncertain mean, Map<Constellation, String> codes) {
        Constellation system = comparison.system();
        Constellation reference = comparison.reference();
        page.text(
                Page.Style.LEAD,
                "This receiver sees " + name(comparison) + " as " + Words.nanoseconds(mean)
                        + ", with its own delays in it.");
        page.paragraph("That holds for " + system.displayName() + " " + codes.get(system) + " against "
                + reference.displayName() + " " + codes.get(reference) + ". It is not "
                + (system == Constellation.GALILEO && reference == Constellation.GPS ? "the GGTO" : "the true offset")
                + ". The delays, called the receiver's bias, can be tens of ns or more and differ from signal to signal;"
                + " the uncertainty leaves them out.");
        Optional<SourceGrade> grade = comparison.grade();
        page.paragraph(broadcast(comparison)
                + (grade.isEmpty()
                        ? ""
                        : " The difference is not the broadcast's error until the receiver is calibrated (--calibration). "
                                + change(grade.get())));
    }

    /** A constant bias leaves changes alone. */
    private static String change(SourceGrade grade) {
        if (!grade.isLongEnoughToShowChange()) {
            return "The recording is too short to grade the broadcast: without a calibration, that takes an hour.";
        }
        String steps =
                grade.steps().isEmpty() ? "no step" : Words.count(grade.steps().size(), "step");
        String start = "Without that, only a change in it can be graded: it makes " + steps;
        if (grade.drift().isEmpty()) {
            return start + ".";
        }
        double drift = Math.abs(grade.drift().get().value()) * SECONDS_PER_DAY;
        double sigma = grade.drift().get().sigma() * SECONDS_PER_DAY;
        return start
                + (drift < 2 * sigma
                        ? ", and any drift is under " + Words.spread(drift + 2 * sigma) + " ns a day."
                        : ", and drifts by " + Words.spread(drift) + " ± " + Words.spread(sigma)
                                + " ns a day, which the receiver could cause too.");
    }

    private static void calibrated(Page page, OffsetComparison comparison, ReceiverBias bias) {
        page.paragraph(comparison.system().displayName() + "'s calibration is " + EnumNames.inFlags(bias.basis())
                + ": a receiver bias of " + Words.uncertain(bias.bias(), bias.sigma()) + " ns is removed."
                + (bias.measuredAgainst().isBlank() ? "" : " It was measured against " + bias.measuredAgainst() + "."));
        if (comparison.grade().isPresent()) {
            SourceGrade grade = comparison.grade().get();
            String error = Words.uncertain(-grade.difference().mean(), grade.meanSigma()) + " ns";
            page.paragraph("So the broadcast's error (broadcast minus true) is "
                    + (bias.basis() == ReceiverBias.Basis.ABSOLUTE
                            ? error + "."
                            : "unknown, but has since changed by " + error + ", if the receiver has not."));
        }
    }

    private static String whyUndetermined(OffsetComparison comparison, Solution solution) {
        int most = 0;
        int together = 0;
        boolean spare = false;
        for (EpochResult epoch : solution.epochs()) {
            if (epoch instanceof Fix fix) {
                int own = 0;
                int ofReference = fix.satellites();
                int unknowns = 4;
                for (OffsetEstimate offset : fix.offsets()) {
                    own += offset.system() == comparison.system() ? offset.satellites() : 0;
                    ofReference -= offset.satellites();
                    unknowns += Math.min(1, offset.satellites());
                }
                most = Math.max(most, own);
                together += own > 0 && ofReference > 0 ? 1 : 0;
                spare |= own > 0 && ofReference > 0 && fix.satellites() >= unknowns;
            }
        }
        String system = comparison.system().displayName();
        if (most == 0) {
            return "no fix has a value of it from " + system + "'s satellites, which are missing, masked, or too weak"
                    + " or too few. --residuals shows each range.";
        } else if (together == 0) {
            return "no fix uses satellites of both at once.";
        } else if (!spare) {
            return "too few satellites are seen at once. The position and the clock take four, and each offset one more.";
        }
        return "the ranges are too noisy, or the sky too narrow, to tell it from an error of position. " + system
                + " has at most " + Words.count(most, "satellite") + " in a fix. Record for longer under open sky.";
    }

    static void tables(Page page, Solution solution) {
        String reference = solution.signals().reference().displayName();
        PageTable means = new PageTable(
                        "System", "Epochs", "Estimated", "±", "Broadcast", "Difference", "Source", "Receiver's bias")
                .caption("Offsets from " + reference + " time in ns (system minus " + reference
                        + "), means over the recording")
                .asAnswer();
        PageTable grades = new PageTable(
                        "System",
                        "Source",
                        "Difference",
                        "Drift ns/day",
                        "±",
                        "Scatter",
                        "95 %",
                        "Within " + TextWriter.brief(solution.typedSettings().limit() * 1e9, 6) + " ns",
                        "Steps",
                        "RMS")
                .caption("Grade of each source: estimated minus broadcast, in ns");
        List<String> steps = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        boolean compared = false;
        boolean biased = false;
        for (OffsetComparison comparison : solution.comparisons()) {
            mean(means, comparison);
            grades(grades, comparison);
            steps(steps, comparison);
            compared |= comparison.grade().isPresent();
            biased |= comparison.grade().isPresent() && comparison.bias().isEmpty();
            int undetermined = comparison.series().undetermined();
            if (undetermined > 0 && undetermined < comparison.series().size()) {
                gaps.add(comparison.system().displayName() + ": " + undetermined
                        + " epochs are left out, as the data do not determine the offset there.");
            }
        }
        page.table(means);
        if (compared) {
            page.note(
                    "The difference is estimated minus broadcast, as in the CSV files, over the epochs that have both."
                            + " The broadcast's error, the steps and the plotted differences have the opposite sign. ± is 1σ.");
        }
        for (String gap : gaps) {
            page.note(gap);
        }
        page.table(grades);
        if (grades.size() > 0) {
            page.note("The scatter" + (biased ? " is that" : ", percentile, share and RMS are those")
                    + " of single epochs, with their noise."
                    + (biased
                            ? " Where the receiver's bias is included, only Drift, Scatter and Steps tell about the broadcast."
                            : ""));
        }
        page.list(steps.subList(0, Math.min(steps.size(), MOST_STEPS)));
        if (steps.size() > MOST_STEPS) {
            page.note("summary.json has all " + steps.size() + " steps.");
        }
    }

    private static void mean(PageTable table, OffsetComparison comparison) {
        Uncertain estimate = comparison.meanEstimate().orElse(new Uncertain(Double.NaN, Double.NaN));
        Optional<SampleStatistics> all = comparison.broadcast();
        double broadcast = all.isPresent() ? all.get().mean() : Double.NaN;
        double difference = Double.NaN;
        int epochs = comparison.series().size() - comparison.series().undetermined();
        String source = comparison.source().orElse("none");
        if (comparison.grade().isPresent()) {
            SourceGrade grade = comparison.grade().get();
            estimate = new Uncertain(grade.estimated(), grade.meanSigma());
            broadcast = grade.broadcast();
            difference = grade.difference().mean();
            epochs = grade.difference().count();
            source = grade.source();
        }
        table.row(
                comparison.system(),
                comparison.system().displayName(),
                String.valueOf(epochs),
                Words.offset(estimate.value()),
                Words.spread(estimate.sigma()),
                Words.offset(broadcast),
                Words.offset(difference),
                source,
                comparison.bias().isPresent()
                        ? "removed, " + Words.lowerCase(comparison.bias().get().basis())
                        : epochs == 0 ? Words.ABSENT : "included");
    }

    private static void grades(PageTable table, OffsetComparison comparison) {
        for (SourceGrade grade : comparison.grades()) {
            if (comparison.bias().isPresent() || grade.isLongEnoughToShowChange()) {
                Uncertain drift = grade.drift().orElse(new Uncertain(Double.NaN, Double.NaN));
                Optional<SampleStatistics> free = grade.unfiltered();
                // With a bias in them, these figures would pass for a verdict on the broadcast.
                boolean sized = free.isPresent() && comparison.bias().isPresent();
                table.row(
                        comparison.system().displayName(),
                        grade.source(),
                        Words.offset(grade.difference().mean()),
                        Words.offset(drift.value() * SECONDS_PER_DAY),
                        Words.spread(drift.sigma() * SECONDS_PER_DAY),
                        free.isPresent() ? Words.spread(free.get().deviation()) : Words.ABSENT,
                        sized ? Words.spread(free.get().percentile95()) : Words.ABSENT,
                        sized ? Words.percent(grade.unfilteredWithinLimit().orElseThrow()) + " %" : Words.ABSENT,
                        String.valueOf(grade.steps().size()),
                        sized ? Words.spread(free.get().rms()) : Words.ABSENT);
            }
        }
    }

    private static void steps(List<String> sentences, OffsetComparison comparison) {
        boolean graded = comparison.grade().isPresent();
        for (OffsetStep step : graded ? comparison.grade().get().steps() : comparison.estimateSteps()) {
            sentences.add(comparison.system().displayName() + (graded ? ": broadcast minus estimated" : "'s offset")
                    + " steps by "
                    + Words.uncertain(
                            (graded ? -1 : 1) * step.size().value(), step.size().sigma())
                    + " ns at " + step.time().toSecond() + ": the " + Words.lowerCase(step.cause()) + " jumped");
        }
    }
}
