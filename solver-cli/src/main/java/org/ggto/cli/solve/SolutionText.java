package org.ggto.cli.solve;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.ggto.Solution;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.cli.report.AidingText;
import org.ggto.cli.terminal.Table;
import org.ggto.cli.terminal.Terminal;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetStep;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.SourceGrade;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.fix.EpochResult;
import org.ggto.fix.NoFix;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.SignalChoice;
import org.ggto.output.EnumNames;
import org.ggto.output.TextWriter;
import org.ggto.truth.PositionErrors;

/** A solution as the terminal shows it. */
final class SolutionText {
    private static final int MOST_STEPS = 6;

    private final PrintWriter out;

    SolutionText(PrintWriter out) {
        this.out = out;
    }

    void print(Solution solution, Optional<PositionErrors> errors) {
        String reference = solution.signals().reference().displayName();
        if (solution.comparisons().isEmpty()) {
            line(reference + " is the time reference and no other system was used, so there is no offset.");
        } else {
            answer(solution);
            out.println();
            line("Offsets from " + reference + " time in ns (system minus " + reference
                    + "), means over the recording:");
            offsets(solution);
            grades(solution);
            notes(solution);
        }
        out.println();
        heading(solution);
        String label = "Aiding:  ";
        for (String text : solution.aiding().map(AidingText::lines).orElse(List.of())) {
            line(label + text);
            label = " ".repeat(label.length());
        }
        if (errors.isPresent()) {
            errors(errors.get());
        }
    }

    void printSaved(Calibration calibration, Solution solution, Path file) {
        out.println();
        line("Calibration saved in " + file + ":");
        Set<Constellation> saved = EnumSet.noneOf(Constellation.class);
        for (ReceiverBias bias : calibration.biases()) {
            saved.add(bias.system());
            line("  " + bias.system().displayName() + " bias " + Terminal.signedNanoseconds(bias.bias()) + " +/- "
                    + size(bias.sigma()) + " ns, " + EnumNames.inFlags(bias.basis()) + ": against "
                    + bias.measuredAgainst());
        }
        for (OffsetComparison comparison : solution.comparisons()) {
            if (!saved.contains(comparison.system())) {
                line("  " + comparison.system().displayName() + " is left out: "
                        + (comparison.estimate().isEmpty()
                                ? "the data do not determine its offset"
                                : "it has no broadcast value and no --reference-ns"));
            } else if (!comparison.estimateSteps().isEmpty()) {
                List<OffsetStep> steps = comparison.estimateSteps();
                line("  " + comparison.system().displayName()
                        + "'s estimate jumped, which widens its uncertainty; to calibrate after the"
                        + " jump, add --from "
                        + steps.get(steps.size() - 1).time().toSecond());
            }
        }
    }

    private void heading(Solution solution) {
        List<EpochResult> epochs = solution.epochs();
        String who = (solution.receiver().marker() + "  " + solution.receiver().type()).strip();
        line((who.isEmpty() ? "" : who + "  ") + epochs.get(0).time().toSecond() + " to "
                + epochs.get(epochs.size() - 1).time().toSecond() + " GPS time");
        StringBuilder failures = new StringBuilder();
        for (Map.Entry<NoFix.Reason, Integer> reason : solution.noFixCounts().entrySet()) {
            failures.append("; " + EnumNames.inFlags(reason.getKey()).replace('-', ' ') + " at " + reason.getValue());
        }
        line("Fixes:   " + solution.fixCount() + " of " + epochs.size() + " epochs ("
                + EnumNames.inFlags(solution.typedSettings().estimation().estimator()) + ")" + failures);
        solution.labels()
                .ifPresent(labels -> line("Labels:  " + labels.matched() + " of " + labels.total() + " matched; "
                        + labels.withoutEpoch() + " have no epoch, and " + labels.withoutRange() + " no usable range"));
        SignalChoice signals = solution.signals();
        line("Signals: " + EnumNames.inFlags(signals.signals()) + " (" + signals.reason() + "); ionosphere: "
                + signals.ionosphere());
        StringJoiner codes = new StringJoiner(", ");
        StringJoiner further = new StringJoiner(", ");
        for (Map.Entry<Constellation, String> system : signals.codes().entrySet()) {
            codes.add(system.getKey().displayName() + " " + system.getValue());
            List<String> others = signals.furtherCodes().getOrDefault(system.getKey(), List.of());
            if (!others.isEmpty()) {
                further.add(system.getKey().displayName() + " " + String.join(" ", others));
            }
        }
        line("         " + codes);
        if (further.length() > 0) {
            line("         and for the position only: " + further);
        }
        for (String fact : solution.satelliteBiases().describe()) {
            line("         " + fact);
        }
    }

    private void errors(PositionErrors errors) {
        SampleStatistics horizontal = errors.horizontal();
        line("Truth:   " + errors.truth().description());
        line("Errors:  horizontal mean " + metres(horizontal.mean()) + ", RMS " + metres(horizontal.rms()) + ", 95 % "
                + metres(horizontal.percentile95()) + ", largest " + metres(horizontal.maximum()) + "; vertical RMS "
                + metres(errors.vertical().rms()));
        line("         at " + horizontal.count() + " epochs (" + percent(errors.availability())
                + (errors.truth().epochs().isPresent() ? " of the truth's" : "")
                + "); the 95 % ellipse holds the truth at " + percent(errors.ellipse95Coverage())
                + ", median half-axis " + metres(errors.ellipse95MedianMajor()));
    }

    /** The first system's offset, which is the GGTO wherever there is one. */
    private void answer(Solution solution) {
        OffsetStrategy strategy = solution.typedSettings().estimation().offsets();
        if (strategy == OffsetStrategy.BROADCAST || strategy == OffsetStrategy.ZERO) {
            line("The offsets were held fixed (--offset " + EnumNames.inFlags(strategy)
                    + "), so there is no estimate to compare.");
            return;
        }
        OffsetComparison first = solution.comparisons().get(0);
        String pair = first.system().displayName() + " time minus "
                + first.reference().displayName() + " time"
                + (first.system() == Constellation.GALILEO ? " (the GGTO)" : "");
        Optional<Uncertain> mean = first.meanEstimate();
        if (mean.isEmpty()) {
            line("The data do not determine " + pair + ": too few satellites of both are seen at once.");
            return;
        }
        Optional<SampleStatistics> broadcast = first.broadcast();
        line(pair + " is estimated at " + Terminal.signedNanoseconds(mean.get().value()) + " +/- "
                + size(mean.get().sigma()) + " ns; "
                + (broadcast.isPresent()
                        ? "the broadcast says "
                                + Terminal.signedNanoseconds(broadcast.get().mean()) + " ns."
                        : "the files have no broadcast value."));
        biases(solution);
    }

    private void biases(Solution solution) {
        StringJoiner uncalibrated = new StringJoiner(", ");
        for (OffsetComparison comparison : solution.comparisons()) {
            String name = comparison.system().displayName();
            if (comparison.bias().isEmpty()) {
                uncalibrated.add(name);
                continue;
            }
            ReceiverBias bias = comparison.bias().get();
            line(name + "'s calibration is " + EnumNames.inFlags(bias.basis()) + ": a receiver bias of "
                    + Terminal.signedNanoseconds(bias.bias()) + " +/- " + size(bias.sigma()) + " ns is removed.");
            comparison
                    .grade()
                    .ifPresent(grade -> line("So the broadcast's error (broadcast minus true) "
                            + (bias.basis() == ReceiverBias.Basis.ABSOLUTE
                                    ? "is "
                                    : "is unknown, but has since changed by ")
                            + Terminal.signedNanoseconds(-grade.difference().mean()) + " +/- " + size(grade.meanSigma())
                            + " ns."));
        }
        if (uncalibrated.length() > 0) {
            line("The estimate and the difference include the receiver's bias (" + uncalibrated + "),");
            line("so the difference is not the broadcast's error until the receiver is calibrated (--calibration).");
        }
    }

    private void offsets(Solution solution) {
        Table table = new Table("System", "Epochs", "Estimated", "+/-", "Broadcast", "Difference", "Source");
        String none = Terminal.ABSENT;
        for (OffsetComparison comparison : solution.comparisons()) {
            String name = comparison.system().displayName();
            if (comparison.grade().isPresent()) {
                SourceGrade grade = comparison.grade().get();
                table.row(
                        name,
                        String.valueOf(grade.difference().count()),
                        Terminal.signedNanoseconds(grade.estimated()),
                        size(grade.meanSigma()),
                        Terminal.signedNanoseconds(grade.broadcast()),
                        Terminal.signedNanoseconds(grade.difference().mean()),
                        grade.source());
            } else {
                Optional<Uncertain> mean = comparison.meanEstimate();
                Optional<SampleStatistics> broadcast = comparison.broadcast();
                table.row(
                        name,
                        String.valueOf(
                                comparison.series().size() - comparison.series().undetermined()),
                        mean.isPresent() ? Terminal.signedNanoseconds(mean.get().value()) : none,
                        mean.isPresent() ? size(mean.get().sigma()) : none,
                        broadcast.isPresent()
                                ? Terminal.signedNanoseconds(broadcast.get().mean())
                                : none,
                        none,
                        comparison.source().orElse("none"));
            }
        }
        table.print(out);
    }

    private void grades(Solution solution) {
        String within = "Within " + TextWriter.brief(solution.typedSettings().limit() * 1e9, 6) + " ns";
        Table table =
                new Table("System", "Source", "Difference", "Drift ns/day", "+/-", "Scatter", "95 %", within, "Steps");
        boolean graded = false;
        boolean tooShort = false;
        for (OffsetComparison comparison : solution.comparisons()) {
            for (SourceGrade grade : comparison.grades()) {
                if (comparison.bias().isEmpty() && !grade.isLongEnoughToShowChange()) {
                    tooShort = true;
                    continue;
                }
                Uncertain drift = grade.drift().orElse(new Uncertain(Double.NaN, Double.NaN));
                Optional<SampleStatistics> free = grade.unfiltered();
                table.row(
                        comparison.system().displayName(),
                        grade.source(),
                        Terminal.signedNanoseconds(grade.difference().mean()),
                        Terminal.signedNanoseconds(drift.value() * SECONDS_PER_DAY),
                        size(drift.sigma() * SECONDS_PER_DAY),
                        free.isPresent() ? size(free.get().deviation()) : Terminal.ABSENT,
                        free.isPresent() ? size(free.get().percentile95()) : Terminal.ABSENT,
                        free.isPresent() ? percent(grade.unfilteredWithinLimit().orElseThrow()) : Terminal.ABSENT,
                        String.valueOf(grade.steps().size()));
                graded = true;
            }
        }
        if (graded) {
            out.println();
            line("Grade of each source, in ns (Scatter, 95 % and Within describe single epochs, with their noise):");
            table.print(out);
        } else if (tooShort) {
            line("The recording is too short to grade the broadcast: without a calibration, that takes an hour.");
        }
    }

    /** The steps, and the epochs that enter no mean. */
    private void notes(Solution solution) {
        List<String> steps = new ArrayList<>();
        for (OffsetComparison comparison : solution.comparisons()) {
            String name = comparison.system().displayName();
            int undetermined = comparison.series().undetermined();
            if (undetermined > 0 && undetermined < comparison.series().size()) {
                line(name + ": " + undetermined
                        + " epochs are left out, as the data do not determine the offset there.");
            }
            boolean graded = comparison.grade().isPresent();
            for (OffsetStep step : graded ? comparison.grade().get().steps() : comparison.estimateSteps()) {
                steps.add(name + (graded ? ": broadcast minus estimated" : "'s offset") + " steps by "
                        + Terminal.signedNanoseconds(
                                (graded ? -1 : 1) * step.size().value()) + " +/- "
                        + size(step.size().sigma()) + " ns at " + step.time().toSecond() + ": the "
                        + EnumNames.inFlags(step.cause()) + " jumped");
            }
        }
        for (String step : steps.subList(0, Math.min(steps.size(), MOST_STEPS))) {
            line(step);
        }
        if (steps.size() > MOST_STEPS) {
            line("summary.json has all " + steps.size() + " steps.");
        }
    }

    private void line(String text) {
        out.println(Terminal.printable(text));
    }

    private static String size(double seconds) {
        return Terminal.number(seconds * 1e9, 2);
    }

    private static String metres(double value) {
        return Terminal.number(value, 2) + " m";
    }

    private static String percent(double share) {
        return Terminal.number(100 * share, 1) + " %";
    }
}
