package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.comparison.Uncertain;
import org.ggto.grading.BroadcastEvent;
import org.ggto.grading.ErrorStep;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;
import org.ggto.grading.PeriodGrade;
import org.ggto.grading.Statement;
import org.ggto.offset.AirLog;
import org.ggto.offset.AirSpell;
import org.ggto.offset.TimePair;
import org.ggto.reference.Agreement;
import org.ggto.reference.StatementFiles;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.Witness;
import org.ggto.result.BroadcastFiles;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/** The statement of each broadcast offset against the true one, in sentences. */
final class ReferenceAnswer {
    private static final String ADD_LEVEL =
            "Circular T, a calibrated laboratory's CGGTTS files or a calibrated receiver would give it.";
    private static final int MOST_AGREEMENTS = 3;

    private final TrueOffset offset;
    private final Statement statement;
    private final List<OffsetHour> hours;

    /** Whether most days have only the value of 0 h, from Circular T. */
    private final boolean daily;

    private ReferenceAnswer(TrueOffset offset) {
        this.offset = offset;
        statement = offset.statement();
        hours = statement.hours();
        daily = isDaily(offset);
    }

    static boolean isDaily(TrueOffset offset) {
        return offset.statement().hours().size() < 2 * offset.statement().days()
                && offset.witnesses().stream().anyMatch(witness -> witness.kind() == Witness.Kind.CIRCULAR_T);
    }

    /** Adds the events of these offsets, and those of others that have no witness. They come before all else. */
    static void events(Page page, List<TrueOffset> offsets, List<BroadcastEvent> others) {
        List<BroadcastEvent> events = Stream.concat(
                        offsets.stream().flatMap(offset -> offset.statement().events().stream()), others.stream())
                .distinct()
                .toList();
        // Only an offset with a witness can be beyond the limit.
        double limit =
                offsets.isEmpty() ? Double.NaN : offsets.get(0).statement().limit();
        Set<TimePair> daily = offsets.stream()
                .filter(ReferenceAnswer::isDaily)
                .map(offset -> offset.statement().pair())
                .collect(Collectors.toSet());
        String file = offsets.isEmpty() ? BroadcastFiles.AIR + " of ggto broadcast" : StatementFiles.EVENTS;
        for (String sentence : EventWords.of(events, limit, daily, file)) {
            page.text(Page.Style.ALERT, sentence);
        }
    }

    /** Adds a paragraph for each offset, and whom they rest on. */
    static void addTo(Page page, List<TrueOffset> offsets) {
        for (TrueOffset offset : offsets) {
            page.paragraph(new ReferenceAnswer(offset).paragraph());
        }
        notes(offsets).ifPresent(page::note);
        page.table(WitnessTables.levels(offsets));
        page.table(WitnessTables.centres(offsets));
    }

    /** What holds for all of them: the sign, and which of the graded values were not seen on the air. */
    private static Optional<String> notes(List<TrueOffset> offsets) {
        List<String> notes = new ArrayList<>();
        if (offsets.stream().anyMatch(offset -> offset.leadingSource().isPresent())) {
            notes.add(
                    "An error is the broadcast value minus the true offset, and times are GPS time."
                            + " The level is the constant part of the true offset, which is harder to measure than its changes.");
        }
        String systems = offsets.stream()
                .filter(offset -> offset.leadingSource().stream()
                        .flatMap(graded -> graded.byAge().stream())
                        .anyMatch(age -> !age.timed()))
                .map(offset -> offset.system().displayName())
                .collect(Collectors.joining(", "));
        if (!systems.isEmpty()) {
            notes.add("For " + systems + ", values from file headers are graded, each for the time in which its system"
                    + " usually sends it. RINEX 4 navigation files would show each upload.");
        }
        return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", notes));
    }

    private String paragraph() {
        List<String> sentences = new ArrayList<>();
        sentences.add(Words.pair(statement.pair()) + ": "
                + extent()
                + " " + statement.source().map(this::graded).orElseGet(this::ungraded));
        statement.errors().ifPresent(errors -> sentences.add(tails(errors)));
        sentences.addAll(coverage());
        steps().ifPresent(sentences::add);
        List<Agreement> agreements = offset.agreements().stream()
                .filter(each -> !WitnessTables.isOfCentres(each, offset))
                .toList();
        agreements.stream().limit(MOST_AGREEMENTS).map(this::agreement).forEach(sentences::add);
        if (agreements.size() > MOST_AGREEMENTS) {
            sentences.add(StatementFiles.AGREEMENT + " compares the other witnesses.");
        }
        if (statement.source().isPresent() && statement.level().isCalibrated()) {
            sentences.add(knowledge() + " " + remedy());
        }
        return String.join(" ", sentences);
    }

    private String extent() {
        int more = hours.size() - statement.days();
        if (daily) {
            return "at 0 h of " + Words.count(statement.days(), "day")
                    + (more > 0 ? " and in " + Words.count(more, "other hour") : "");
        }
        return "over " + Words.count(hours.size(), "hour")
                + (statement.days() > 2 ? " of " + statement.days() + " days" : "");
    }

    private String graded(GradedSource graded) {
        PeriodGrade grade = graded.overall();
        String broadcast = "the broadcast value (" + Words.source(graded.source()) + ")";
        if (statement.errors().isPresent()) {
            Statement.Errors errors = statement.errors().get();
            double mean = errors.mean().value();
            String least = percent(errors.leastWithin());
            String most = percent(errors.mostWithin());
            return broadcast + " was on average " + Words.spread(Math.abs(mean)) + " ± "
                    + Words.spread(errors.mean().sigma()) + " ns "
                    + (mean < 0 ? "below" : "above") + " the true offset, with an RMS error of "
                    + withLevel(errors.rms()) + ", and " + percent(errors.withinLimit()) + " % of the "
                    + (daily ? "values" : "hours")
                    + " within " + Words.brief(statement.limit() * 1e9) + " ns"
                    + (least.equals(most) ? "." : " (" + least + " to " + most + " %, given the level's uncertainty).");
        }
        String changes = grade.deviation().isEmpty()
                ? "it cannot be told how the error of " + broadcast + " changes. "
                : "the error of " + broadcast + " varied by "
                        + Words.spread(grade.deviation().getAsDouble())
                        + " ns about its own mean"
                        + grade.drift().map(this::drift).orElse("")
                        + "; each hour's change is known to " + Words.spread(noise()) + " ns. ";
        return changes
                + switch (statement.level()) {
                    case RELATIVE ->
                        "Its size is unknown, but it has changed by " + Words.nanoseconds(Statement.meanError(grade))
                                + " since the receiver was calibrated.";
                    case UNCALIBRATED -> "The error's size is unknown, since no witness is calibrated; " + ADD_LEVEL;
                    default -> "The error's size is unknown; " + ADD_LEVEL;
                };
    }

    private String tails(Statement.Errors errors) {
        String hourly = "95 % of the hourly errors were within " + withLevel(errors.hourly95());
        if (statement.days() == 1) {
            return daily ? "That is a single value." : hourly + ".";
        }
        return (daily ? "95 % of the daily errors were within " : hourly + ", and 95 % of the daily means within ")
                + withLevel(errors.daily95()) + ". The worst day was " + errors.worstDay() + ", with "
                + (daily ? "an" : "a mean") + " error of " + Words.nanoseconds(errors.worstDayMean()) + ".";
    }

    private List<String> coverage() {
        List<String> sentences = new ArrayList<>();
        AirLog air = statement.air();
        double withdrawn = air.seconds(AirSpell.Kind.WITHDRAWN);
        double uncovered = air.holes().stream().mapToDouble(AirSpell::seconds).sum();
        air.availability()
                .ifPresent(share -> sentences.add("Availability was "
                        + Words.brief(Math.min(Math.round(1000 * share), withdrawn > 0 ? 999 : 1000) / 10.0) + " %"
                        + (withdrawn > 0 ? ", since the value was withdrawn for " + EventWords.duration(withdrawn) : "")
                        + (uncovered > 0
                                ? ", not counting " + EventWords.duration(uncovered) + " that no file covers"
                                : "")
                        + (statement.events().isEmpty() && statement.errors().isPresent()
                                ? ", and there was no event."
                                : ".")));
        if (statement.extrapolatedHours() > 0) {
            sentences.add("In " + Words.count(statement.extrapolatedHours())
                    + " of the hours the broadcast value is only extrapolated.");
        }
        return sentences;
    }

    private Optional<String> steps() {
        List<ErrorStep> steps = statement.steps();
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        ErrorStep largest = Collections.max(
                steps, Comparator.comparingDouble(step -> Math.abs(step.size().value())));
        return Optional.of("The error made " + (steps.size() == 1 ? "a step" : steps.size() + " steps, the largest")
                + " of " + Words.nanoseconds(largest.size()) + " at " + EventWords.time(largest.time()) + ".");
    }

    private String agreement(Agreement each) {
        String scatter = each.scatter().isEmpty()
                ? ""
                : Words.spread(Math.max(1e-11, each.scatter().getAsDouble())) + " ns";
        String shared = " over " + Words.count(each.hours(), "shared hour");
        return each.mean()
                .map(mean -> Words.witness(each.one()) + " minus " + Words.witness(each.other()) + " was "
                        + Words.nanoseconds(mean) + shared
                        + (scatter.isEmpty() ? "" : ", with a scatter of " + scatter)
                        + (each.calibrated() ? "." : "; that includes the receivers' biases."))
                .orElse(Words.witness(each.one()) + " and " + Words.witness(each.other())
                        + " agree on the changes within a day to " + scatter + shared + ".");
    }

    private String ungraded() {
        double[] offsets = hours.stream().mapToDouble(OffsetHour::offset).toArray();
        String mean = Words.offset(Deviation.mean(offsets, 0, offsets.length));
        String found = switch (statement.level()) {
            case ABSOLUTE, RELATIVE -> "the true offset was on average " + mean + " ns. " + knowledge();
            case UNCALIBRATED -> "the offset was on average " + mean + " ns, which includes a receiver's bias.";
            case CONVENTIONAL ->
                "the true offset varied by " + Words.spread(Deviation.of(offsets))
                        + " ns RMS within a day, and its size is unknown.";
        };
        return found + " No broadcast value covers these hours, so none is graded; add a navigation file that has one.";
    }

    private String knowledge() {
        return "The level is known to " + Words.spread(statement.levelSigma()) + " ns"
                + (statement.level() == Level.RELATIVE ? " against the broadcast value of a calibration" : "")
                + ", and each " + unit() + "'s departure from it to " + Words.spread(noise()) + " ns.";
    }

    private String remedy() {
        if (statement.level() == Level.RELATIVE) {
            return "An absolute calibration would give the error itself.";
        } else if (statement.lesserHours() > 0) {
            return "Circular T or calibrated CGGTTS files of the other " + Words.count(statement.lesserHours(), "hour")
                    + " would give them a level too.";
        } else if (2 * hours.stream().filter(hour -> hour.centres() > 0).count() < hours.size()) {
            return "Precise products (SP3) of these days would "
                    + (daily ? "grade every hour." : "make each hour better known.");
        }
        return "Adding a calibrated laboratory's CGGTTS files would make the level better known.";
    }

    private String unit() {
        return daily ? "day" : "hour";
    }

    private double noise() {
        return Median.of(hours.stream().mapToDouble(OffsetHour::sigma).toArray());
    }

    /** From the slope of true minus broadcast. */
    private String drift(Uncertain slope) {
        Uncertain perDay = new Uncertain(0 - slope.value() * SECONDS_PER_DAY, slope.sigma() * SECONDS_PER_DAY);
        return Math.abs(perDay.value()) < 2 * perDay.sigma()
                ? ""
                : ", and " + (statement.steps().isEmpty() ? "" : "between its steps ") + "drifted by "
                        + Words.nanoseconds(perDay) + " a day";
    }

    private String withLevel(double seconds) {
        return Words.spread(seconds) + " ± " + Words.spread(statement.levelSigma()) + " ns";
    }

    private static String percent(double share) {
        return Words.number(100 * share, 0);
    }
}
