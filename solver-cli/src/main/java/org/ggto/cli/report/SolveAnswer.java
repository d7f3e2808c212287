package org.ggto.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ggto.Solution;
import org.ggto.aiding.AidingResult;
import org.ggto.base.BaseResult;
import org.ggto.base.ReceiverDifference;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.cli.terminal.Terminal;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetStep;
import org.ggto.comparison.SampleStatistics;
import org.ggto.fix.EpochResult;
import org.ggto.fix.NoFix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.BroadcastEvent;
import org.ggto.input.Message;
import org.ggto.offset.AirLog;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.output.EnumNames;
import org.ggto.recording.Recording;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.TrueOffsets;
import org.ggto.truth.PositionErrors;

/** The summary of a solution: the figures of {@code summary.json}, with the gravest finding first. */
public final class SolveAnswer {
    private SolveAnswer() {}

    public static Page of(
            Recording recording, Solution solution, Optional<PositionErrors> errors, Optional<TrueOffsets> truths) {
        Page page = Provenance.page(solution, "time offsets and position");
        List<TrueOffset> witnessed = truths.isPresent() ? truths.get().all() : List.of();
        List<BroadcastEvent> faults = faults(recording.navigation().offsets(), solution, witnessed);
        if (!witnessed.isEmpty() || !faults.isEmpty()) {
            ReferenceAnswer.events(page, witnessed, faults);
        }
        OffsetAnswer.lead(page, solution);
        if (errors.isPresent() && errors.get().truth().epochs().isPresent()) {
            page.text(Page.Style.LEAD, largestError(solution, errors.get()));
        }
        OffsetAnswer.tables(page, solution);
        page.facts(facts(solution, errors));
        if (solution.base().isPresent()) {
            page.table(differences(solution.base().get(), solution));
        }
        List<String> warnings = new ArrayList<>(Message.withFlags(solution.messages()));
        if (errors.isPresent()) {
            warnings.addAll(errors.get().warnings());
        }
        if (truths.isPresent()) {
            ReferenceAnswer.addTo(page, witnessed);
            warnings.addAll(truths.get().warnings());
        }
        page.warnings(warnings);
        return page;
    }

    /** What a calibration file was given, and what it lacks. */
    public static Page saved(Calibration calibration, Solution solution, Path file) {
        List<String> lines = new ArrayList<>();
        Set<Constellation> saved = EnumSet.noneOf(Constellation.class);
        for (ReceiverBias bias : calibration.biases()) {
            saved.add(bias.system());
            lines.add(bias.system().displayName() + " bias " + Words.uncertain(bias.bias(), bias.sigma()) + " ns, "
                    + EnumNames.inFlags(bias.basis()) + ": against " + bias.measuredAgainst());
        }
        for (OffsetComparison comparison : solution.comparisons()) {
            if (!saved.contains(comparison.system())) {
                lines.add(comparison.system().displayName() + " is left out: "
                        + (comparison.estimate().isEmpty()
                                ? "the data do not determine its offset"
                                : "it has no broadcast value and no --reference-ns"));
            } else if (!comparison.estimateSteps().isEmpty()) {
                List<OffsetStep> steps = comparison.estimateSteps();
                lines.add(comparison.system().displayName()
                        + "'s estimate jumped, which widens its uncertainty; to calibrate after the"
                        + " jump, add --from "
                        + steps.get(steps.size() - 1).time().toSecond());
            }
        }
        Page page = new Page("Calibration", "");
        page.subsection("Calibration saved in " + file + ":");
        page.list(lines);
        return page;
    }

    /** The gross faults that were on the air during the recording. A witness's statement has those of its own offset. */
    private static List<BroadcastEvent> faults(
            BroadcastOffsets offsets, Solution solution, List<TrueOffset> witnessed) {
        boolean any = false;
        for (BroadcastOffset offset : offsets.all()) {
            any |= offset.status() == OffsetStatus.FAULTY;
        }
        if (!any) {
            return List.of();
        }
        List<EpochResult> epochs = solution.epochs();
        GpsTime first = epochs.get(0).time();
        GpsTime last = epochs.get(epochs.size() - 1).time();
        AirLog air = AirLog.of(offsets, TimeSpan.ALL);
        List<BroadcastEvent> faults = new ArrayList<>();
        for (OffsetComparison comparison : solution.comparisons()) {
            TimePair pair = new TimePair(TimeBase.of(comparison.system()), TimeBase.of(comparison.reference()));
            if (witnessed.stream().noneMatch(offset -> offset.statement().pair().equals(pair))) {
                Stream.of(comparison.source().orElse("").split(",", -1))
                        .flatMap(source -> BroadcastEvent.faultsIn(air.of(pair, source)).stream())
                        .filter(event ->
                                event.from().compareTo(last) <= 0 && event.to().compareTo(first) > 0)
                        .forEach(faults::add);
            }
        }
        return faults;
    }

    private static String largestError(Solution solution, PositionErrors errors) {
        int worst = 0;
        double largest = -1;
        for (int at = 0; at < solution.epochs().size(); at++) {
            Optional<Enu> error = errors.at(at);
            if (error.isPresent() && error.get().horizontal() > largest) {
                largest = error.get().horizontal();
                worst = at;
            }
        }
        Geodetic place = Geodetic.of(
                errors.truth().positionsFor(solution.epochs()).get(worst).orElseThrow());
        return "The largest horizontal error, " + metres(largest) + ", was at "
                + Words.time(solution.epochs().get(worst).time()) + " GPS time, when the antenna was at "
                + Words.place(place.latitude(), place.longitude(), 6)
                + ". The stated 95 % ellipse holds the truth at " + Words.percent(errors.ellipse95Coverage())
                + " % of the epochs.";
    }

    private static Map<String, String> facts(Solution solution, Optional<PositionErrors> errors) {
        Map<String, String> facts = new LinkedHashMap<>();
        List<EpochResult> epochs = solution.epochs();
        facts.put(
                "Data",
                (solution.receiver().marker() + "  " + solution.receiver().type() + "  "
                                + epochs.get(0).time().toSecond() + " to "
                                + epochs.get(epochs.size() - 1).time().toSecond() + " GPS time")
                        .strip()
                        .replace('\n', ' '));
        StringBuilder failures = new StringBuilder();
        for (Map.Entry<NoFix.Reason, Integer> reason : solution.noFixCounts().entrySet()) {
            failures.append("; " + Words.lowerCase(reason.getKey()) + " at " + reason.getValue());
        }
        facts.put(
                "Fixes",
                solution.fixCount() + " of " + epochs.size() + " epochs ("
                        + EnumNames.inFlags(
                                solution.typedSettings().estimation().estimator()) + ")" + failures);
        if (solution.labels().isPresent()) {
            var labels = solution.labels().get();
            facts.put(
                    "Labels",
                    labels.matched() + " of " + labels.total() + " matched; " + labels.withoutEpoch()
                            + " have no epoch, and " + labels.withoutRange() + " no usable range");
        }
        facts.put("Signals", Provenance.signals(solution));
        if (solution.aiding().isPresent()) {
            facts.put("Aiding", aiding(solution.aiding().get()));
        }
        if (errors.isPresent()) {
            facts.put("Truth", errors.get().truth().description());
            facts.put("Errors", errors(errors.get()));
        }
        if (solution.base().isPresent()) {
            facts.put("Base", base(solution.base().get(), solution));
        }
        return facts;
    }

    private static String errors(PositionErrors errors) {
        SampleStatistics horizontal = errors.horizontal();
        return "horizontal mean " + metres(horizontal.mean()) + ", RMS " + metres(horizontal.rms()) + ", 95 % "
                + metres(horizontal.percentile95()) + ", largest " + metres(horizontal.maximum()) + "; vertical RMS "
                + metres(errors.vertical().rms()) + "\nat " + horizontal.count() + " epochs ("
                + Words.percent(errors.availability()) + " %"
                + (errors.truth().epochs().isPresent() ? " of the truth's" : "")
                + "); the 95 % ellipse holds the truth at " + Words.percent(errors.ellipse95Coverage())
                + " %, median half-axis " + metres(errors.ellipse95MedianMajor());
    }

    private static String aiding(AidingResult aiding) {
        if (aiding.columns().isEmpty()) {
            return "not used; a warning says why";
        }
        StringJoiner lines = new StringJoiner("\n");
        lines.add(String.join(", ", aiding.columns()) + " at " + aiding.aidedFixes() + " fixes"
                + (aiding.deadReckonedFixes() == 0
                        ? ""
                        : ", " + aiding.deadReckonedFixes() + " of them by dead reckoning, with no satellite"));
        aiding.speedScale()
                .ifPresent(scale -> lines.add("the speed reads " + Words.number(scale.value(), 4) + " ± "
                        + Words.number(scale.sigma(), 4) + " times the true one"));
        aiding.yawRateBias()
                .ifPresent(bias -> lines.add("the yaw rate's bias is " + Words.signed(Math.toDegrees(bias.value()), 3)
                        + " ± " + Words.number(Math.toDegrees(bias.sigma()), 3) + " deg/s"));
        return lines.toString();
    }

    /** The coordinates are written as the flag takes them. */
    private static String base(BaseResult base, Solution solution) {
        Ecef at = base.position();
        double far = base.baseline();
        return base.station().receiver().label() + ", up to "
                + (far < 1e3 ? Words.number(far, 0) + " m" : Words.number(far / 1e3, 1) + " km")
                + " away; it corrects " + base.correctedFixes() + " of " + solution.fixCount() + " fixes\nat "
                + Terminal.number(at.x(), 3) + "," + Terminal.number(at.y(), 3) + "," + Terminal.number(at.z(), 3)
                + (base.isPositionFromHeader() ? " by its header and antenna height, " : " as given, ")
                + Words.number(at.minus(base.ownPosition()).norm(), 1) + " m from its own solution";
    }

    private static PageTable differences(BaseResult base, Solution solution) {
        Constellation reference = solution.signals().reference();
        PageTable table = new PageTable("System", "Signal", "Base's", "Difference", "±", "Scatter of minutes")
                .caption("This receiver's bias minus the base's in ns, against " + reference.displayName() + " "
                        + solution.signals().codes().get(reference));
        for (ReceiverDifference each : base.differences()) {
            table.row(
                    each.system().displayName(),
                    each.signals(),
                    each.baseSignals(),
                    Words.offset(each.difference()),
                    Words.spread(each.sigma()),
                    Words.spread(each.scatter()));
        }
        return table;
    }

    private static String metres(double value) {
        return Words.number(value, 2) + " m";
    }
}
