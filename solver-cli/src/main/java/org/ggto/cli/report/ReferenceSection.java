package org.ggto.cli.report;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.AgeGrade;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;
import org.ggto.grading.PeriodGrade;
import org.ggto.output.EnumNames;
import org.ggto.reference.ReferenceFiles;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.Witness;

/** The part of a page that sets the broadcast beside the true offset. */
final class ReferenceSection {
    private final TrueOffset offset;
    private final List<OffsetHour> hours;
    private final Optional<GradedSource> leading;
    private final String pair;

    /** The hours to draw. Evidence of days far from any broadcast value would squeeze the rest out of sight. */
    private final int from;

    private final int to;

    private ReferenceSection(TrueOffset offset) {
        this.offset = offset;
        hours = offset.hours();
        leading = offset.leadingSource();
        pair = Words.pair(offset.system(), offset.reference());
        IntSummaryStatistics graded = IntStream.range(0, hours.size())
                .filter(at -> leading.isEmpty() || leading.get().value(at).isPresent())
                .summaryStatistics();
        from = before(hours.get(graded.getMin()).start().plusSeconds(-SECONDS_PER_DAY));
        to = before(hours.get(graded.getMax()).start().plusSeconds(SECONDS_PER_DAY + 1));
    }

    private int before(GpsTime time) {
        return (int)
                hours.stream().filter(hour -> hour.start().compareTo(time) < 0).count();
    }

    /** Adds a section for each offset. */
    static void addTo(Page page, List<TrueOffset> offsets) {
        for (TrueOffset offset : offsets) {
            ReferenceSection section = new ReferenceSection(offset);

            page.section(section.pair + " against the true offset");
            page.plots(section.offsets(), section.differences());
            page.note(offset.hours().stream()
                            .map(OffsetHour::level)
                            .distinct()
                            .sorted()
                            .map(Level::meaning)
                            .collect(Collectors.joining(" "))
                    + (offset.statement().errors().isPresent()
                            ? " The mean, RMS and percentile of the errors share its uncertainty."
                            : ""));
            page.table(section.grades("Month", offset.sources(), GradedSource::monthly)
                    .caption("Broadcast minus true, by month"));
            section.leading.ifPresent(source -> {
                if (source.daily().size() > 1) {
                    page.table(section.grades("Day", List.of(source), GradedSource::daily)
                            .caption("By day"));
                }
                // With one value a day, all are of one age.
                if (!ReferenceAnswer.isDaily(offset)) {
                    page.table(section.ages(source).caption("How the error grows as a broadcast value ages"));
                }
            });
            page.table(section.witnesses().caption("The witnesses: what the true offset was measured with"));
        }
    }

    private PageTable grades(
            String heading, List<GradedSource> sources, Function<GradedSource, List<PeriodGrade>> periods) {
        return GradeRows.of(heading, sources, periods, offset.statement().limit(), Level::label, ReferenceFiles.GRADES);
    }

    private Plot offsets() {
        Map<Integer, Double> shifts = leading.map(source -> partMeans(source, level -> level == Level.CONVENTIONAL))
                .orElse(Map.of());
        Points truth = series(
                at -> hours.get(at).offset() + shifts.getOrDefault(hours.get(at).part(), 0.0), true);
        List<Level> levels =
                hours.subList(from, to).stream().map(OffsetHour::level).toList();
        Level level = levels.contains(Level.UNCALIBRATED) ? Level.UNCALIBRATED : Collections.max(levels);
        String name = switch (level) {
            case ABSOLUTE -> "True offset";
            case RELATIVE -> "True offset plus a calibration's error";
            case UNCALIBRATED -> "True offset plus a receiver's bias";
            case CONVENTIONAL -> "True offset plus an unknown constant";
        };
        Axis axis = Axis.nanoseconds("Offset");
        Plot plot = Plot.overTime(
                        pair + (level == Level.ABSOLUTE ? ": true and broadcast" : ": measured and broadcast"),
                        level == Level.UNCALIBRATED ? axis.withoutFarValues() : axis)
                .add(name + ", with 95 % band", forCount(Pen.of(offset.system()), truth), truth);
        leading.ifPresent(source -> plot.add(
                        "Broadcast, " + Words.source(source.source()),
                        Pen.other(0),
                        series(at -> source.value(at).orElse(Double.NaN), false))
                .add("Start of a new value", Pen.of(Pen.GREY).with(Pen.Mark.DOTS, 2.2), uploads(source)));
        return plot.caption((ReferenceAnswer.isDaily(offset) ? "Values at 0 h." : "Hourly means.")
                + " The band leaves out the uncertainty of the level."
                + (!levels.contains(Level.CONVENTIONAL)
                        ? ""
                        : " On days whose level is unknown only the changes count, and the line is moved to "
                                + (shifts.isEmpty() ? "a mean of zero." : "the broadcast's mean.")));
    }

    private Plot differences() {
        boolean known = offset.statement().errors().isPresent();
        Plot plot = Plot.overTime(
                pair + (known ? ": the broadcast's error" : ": changes of broadcast minus measured"),
                Axis.nanoseconds(known ? "Broadcast − true" : "Difference from its mean")
                        .spanning(0, 0));
        boolean centred = false;
        for (int index = 0; index < offset.sources().size(); index++) {
            GradedSource source = offset.sources().get(index);
            Map<Integer, Double> shifts = partMeans(source, level -> level != Level.ABSOLUTE);
            centred |= !shifts.isEmpty();
            boolean leads = leading.equals(Optional.of(source));
            Points points = series(
                    at -> error(source, at) - shifts.getOrDefault(hours.get(at).part(), 0.0), leads);
            Pen pen = leads ? forCount(Pen.of(offset.system()), points) : Pen.other(index + 1);
            String label = "Broadcast " + Words.source(source.source()) + (known ? " − true" : " − measured");
            plot.add(label + (leads ? ", with 95 % band" : ""), pen, points);
        }
        return plot.caption(
                        centred
                                ? "Where the level is not absolute, the mean is removed, and only changes count."
                                : "Above zero, the broadcast was too high. The band leaves out the uncertainty of the level.")
                .whyEmpty("No broadcast value covers these hours.");
    }

    /** By part, the mean of broadcast minus true over the hours of certain levels. */
    private Map<Integer, Double> partMeans(GradedSource source, Predicate<Level> levels) {
        return IntStream.range(from, to)
                .filter(at ->
                        levels.test(hours.get(at).level()) && source.value(at).isPresent())
                .boxed()
                .collect(Collectors.groupingBy(
                        at -> hours.get(at).part(), Collectors.averagingDouble(at -> error(source, at))));
    }

    private double error(GradedSource source, int at) {
        return source.value(at).orElse(Double.NaN) - hours.get(at).offset();
    }

    private Points series(IntToDoubleFunction value, boolean band) {
        // Circular T's values are a day apart.
        double step = ReferenceAnswer.isDaily(offset) ? SECONDS_PER_DAY : SECONDS_PER_HOUR;
        return points(hours.subList(from, to), step, at -> 1e9 * value.applyAsDouble(from + at), band);
    }

    /** A value at the middle of each hour. With a band it is the estimate in ns, whose line breaks where a new level begins. */
    static Points points(List<OffsetHour> hours, double step, IntToDoubleFunction value, boolean band) {
        Points points = new Points(1.5 * step);
        for (int at = 0; at < hours.size(); at++) {
            OffsetHour hour = hours.get(at);
            double start = Axis.seconds(hour.start());
            if (band && at > 0 && hour.part() != hours.get(at - 1).part()) {
                points.add(start, Double.NaN);
            }
            double margin = band ? Words.SIGMAS_IN_95 * 1e9 * hour.sigma() : Double.NaN;
            points.add(start + SECONDS_PER_HOUR / 2, value.applyAsDouble(at), margin, Double.NaN);
        }
        return points;
    }

    private Points uploads(GradedSource source) {
        Points points = new Points();
        GpsTime latest = new GpsTime(0);
        double start = Axis.seconds(hours.get(from).start());
        for (int at = from; at < to; at++) {
            GpsTime seen = source.upload(at).orElse(latest);
            if (seen.compareTo(latest) > 0) {
                points.add(
                        Math.max(Axis.seconds(seen), start),
                        1e9 * source.value(at).orElseThrow());
                latest = seen;
            }
        }
        return points;
    }

    private PageTable ages(GradedSource source) {
        PageTable table = new PageTable(
                "Age of the upload (h)",
                "Hours",
                "RMS error (ns)",
                "Change since its first hour, RMS (ns)",
                "Age counted from");
        for (AgeGrade age : source.byAge()) {
            table.row(
                    Words.brief(age.fromAge() / SECONDS_PER_HOUR) + " to "
                            + Words.brief(age.toAge() / SECONDS_PER_HOUR),
                    Words.count(age.hours()),
                    Words.spread(
                            offset.statement().errors().isPresent() ? age.rms().orElse(Double.NaN) : Double.NaN),
                    Words.spread(age.rmsChange()),
                    age.timed() ? "the first transmission seen" : "the usual time, assumed");
        }
        return table;
    }

    private PageTable witnesses() {
        PageTable table = new PageTable(
                "Witness",
                "Kind",
                "Signals",
                "From (GPS time)",
                "Hours",
                "Mean (ns)",
                "About the estimate, RMS (ns)",
                "Level");
        for (Witness witness : offset.witnesses()) {
            table.row(
                    Words.witness(witness.name()),
                    EnumNames.inFlags(witness.kind()),
                    witness.signals(),
                    Words.time(witness.from()),
                    Words.count(witness.hours()),
                    Words.offset(witness.mean()),
                    Words.spread(witness.departure()),
                    witness.level().label());
        }
        return table;
    }

    /** Few values get a dot each, so that a short series can be seen. */
    static Pen forCount(Pen pen, Points points) {
        return points.size() > 100 ? pen : pen.with(Pen.Mark.KNOTS, 1.3);
    }
}
