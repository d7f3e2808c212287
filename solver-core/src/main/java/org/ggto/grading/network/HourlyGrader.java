package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ggto.comparison.SampleStatistics;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.AgeGrade;
import org.ggto.grading.ErrorStep;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;
import org.ggto.grading.PeriodGrade;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Line;
import org.ggto.statistics.Missing;
import org.ggto.statistics.Percentile;
import org.jspecify.annotations.Nullable;

/** Grades one broadcast source against the hours of the network's series. */
record HourlyGrader(double limit) {
    /** Where each grade by age begins, and the last ends. No value is used beyond two weeks. */
    private static final int[] AGE_HOURS = {0, 3, 6, 12, 18, 24, 36, 48, 96, 336};

    private static final int FEWEST_FOR_A_SLOPE = 3;

    /** Seconds. Over less, ages or times differ too little for a slope to mean anything. */
    private static final double LEAST_SPREAD = 2000;

    /**
     * One hour that has a broadcast value.
     *
     * @param difference estimated minus broadcast
     * @param stretch counts the steps of the difference up to this hour
     * @param change of the difference since the first hour of the same upload; NaN like the age where that is unknown
     */
    private record Compared(
            OffsetHour hour,
            double difference,
            boolean extrapolated,
            int stretch,
            double age,
            boolean timed,
            double change) {
        LocalDate day() {
            return hour.start().day();
        }
    }

    private record UploadInPart(BroadcastHours.Upload upload, int part) {}

    /** Takes a value and an upload for each of the hours, NaN and null where unknown. Some value must be known. */
    static GradedSource grade(
            String source,
            double[] values,
            BroadcastHours.@Nullable Upload[] uploads,
            BitSet extrapolated,
            List<OffsetHour> hours,
            double limit) {
        List<Compared> compared = new ArrayList<>();
        long[] seen = new long[values.length];
        Map<UploadInPart, Double> firstDifferences = new HashMap<>();
        List<ErrorStep> steps = ErrorSteps.find(hours, values, uploads);
        int stretch = 0;
        for (int i = 0; i < values.length; i++) {
            OffsetHour hour = hours.get(i);
            // An hour with a step inside it belongs to neither side.
            int before = countUpTo(steps, stretch / 2, hour.start().plusSeconds(1));
            stretch = before + countUpTo(steps, before, hour.start().plusSeconds(SECONDS_PER_HOUR - 1));
            double difference = hour.offset() - values[i];
            BroadcastHours.Upload upload = uploads[i];
            if (upload != null) {
                seen[i] = upload.firstSeen();
                double first =
                        firstDifferences.computeIfAbsent(new UploadInPart(upload, hour.part()), key -> difference);
                double age = hour.start().secondsSince(new GpsTime(upload.firstSeen())) + SECONDS_PER_HOUR / 2.0;
                compared.add(new Compared(
                        hour, difference, extrapolated.get(i), stretch, age, upload.timed(), difference - first));
            } else if (!Double.isNaN(difference)) {
                compared.add(
                        new Compared(hour, difference, extrapolated.get(i), stretch, Double.NaN, false, Double.NaN));
            }
        }
        Level best =
                Collections.min(compared.stream().map(each -> each.hour.level()).toList());
        List<Compared> bestKnown =
                compared.stream().filter(each -> each.hour.level() == best).toList();
        HourlyGrader grader = new HourlyGrader(limit);
        return new GradedSource(
                source,
                values,
                seen,
                extrapolated,
                steps,
                new GradedSource.Calendar(
                        grader.grade("all", bestKnown.get(0).day(), bestKnown),
                        grader.grades(compared, day -> day, LocalDate::toString),
                        grader.grades(
                                compared,
                                day -> day.withDayOfMonth(1),
                                day -> YearMonth.from(day).toString())),
                byAge(compared));
    }

    private static int countUpTo(List<ErrorStep> steps, int known, GpsTime time) {
        int count = known;
        while (count < steps.size() && steps.get(count).time().compareTo(time) < 0) {
            count++;
        }
        return count;
    }

    private List<PeriodGrade> grades(
            List<Compared> compared, UnaryOperator<LocalDate> firstDay, Function<LocalDate, String> name) {
        return compared.stream()
                .collect(Collectors.groupingBy(each -> firstDay.apply(each.day()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(period -> grade(name.apply(period.getKey()), period.getKey(), period.getValue()))
                .toList();
    }

    private PeriodGrade grade(String name, LocalDate day, List<Compared> all) {
        List<Compared> levelled = all.stream()
                .filter(each -> each.hour.level() != Level.CONVENTIONAL)
                .toList();
        List<Compared> hours = levelled.isEmpty() ? all : levelled;
        Level level = hours.stream().map(each -> each.hour.level()).reduce(Level.ABSOLUTE, Level::weakerOf);
        double noise = rms(hours, each -> each.hour.sigmaWithinDay());
        GpsTime start = GpsTime.ofDay(day);
        // Without a calibration each part has an arbitrary level, which must not pass for a change.
        Function<Compared, Integer> part = each -> level.isCalibrated() ? 0 : each.hour.part();
        double deviation = Deviation.of(
                levelled.isEmpty() ? centred(hours, Compared::difference, part) : column(hours, Compared::difference));
        // Nor must a step pass for a drift.
        Function<Compared, List<Integer>> stretch = each -> List.of(part.apply(each), each.stretch);
        double[] changes = centred(hours, Compared::difference, stretch);
        double[] times = centred(hours, each -> each.hour.start().secondsSince(start), stretch);
        List<Compared> aged =
                hours.stream().filter(each -> !Double.isNaN(each.age)).toList();
        return new PeriodGrade(
                name,
                start,
                hours.size(),
                levelled.isEmpty() ? Optional.empty() : Optional.of(size(hours, noise)),
                Missing.unless(hours.size() > 1, deviation),
                slope(hours, times, changes, noise),
                slope(
                        aged,
                        column(aged, Compared::age),
                        column(aged, each -> Math.abs(level.isCalibrated() ? each.difference : each.change)),
                        noise),
                level,
                (int) hours.stream().filter(Compared::extrapolated).count());
    }

    private PeriodGrade.Size size(List<Compared> hours, double noise) {
        double[] differences = column(hours, Compared::difference);
        SampleStatistics statistics = SampleStatistics.of(differences);
        double levelSigma = hours.stream()
                .mapToDouble(each -> each.hour.levelSigma().orElse(0))
                .max()
                .orElse(0);
        // Neighbouring stations share errors, of orbits and ionosphere, that only the scatter over time reveals.
        double scatter = Math.max(noise, Deviation.of(centred(hours, Compared::difference, Compared::stretch)));
        double sigma = Math.hypot(
                Math.hypot(scatter / Math.sqrt(Weighting.independentHours(hours.size())), levelSigma),
                dailyError(hours, at -> 1.0 / hours.size()));
        return new PeriodGrade.Size(
                new Uncertain(statistics.mean(), sigma),
                statistics.rms(),
                statistics.percentile95(),
                Percentile.shareWithin(differences, limit));
    }

    private static Optional<Uncertain> slope(List<Compared> hours, double[] x, double[] y, double noise) {
        if (x.length < FEWEST_FOR_A_SLOPE || Deviation.of(x) < LEAST_SPREAD) {
            return Optional.empty();
        }
        Line line = Line.through(x, y);
        double noiseOfSlope =
                Math.max(noise, line.scatter()) / line.spreadX() / Math.sqrt(Weighting.independentHours(x.length));
        double squares = x.length * line.spreadX() * line.spreadX();
        return Optional.of(new Uncertain(
                line.slope(), Math.hypot(noiseOfSlope, dailyError(hours, at -> (x[at] - line.meanX()) / squares))));
    }

    /** What a weighted sum of hours takes from the errors of the days' levels, each of which is common to its day. */
    private static double dailyError(List<Compared> hours, IntToDoubleFunction weight) {
        Map<LocalDate, Double> days = new HashMap<>();
        for (int at = 0; at < hours.size(); at++) {
            Compared each = hours.get(at);
            days.merge(each.day(), weight.applyAsDouble(at) * each.hour.dailySigma(), Double::sum);
        }
        return Math.sqrt(days.values().stream().mapToDouble(sum -> sum * sum).sum());
    }

    private static List<AgeGrade> byAge(List<Compared> compared) {
        List<AgeGrade> grades = new ArrayList<>();
        for (int bin = 1; bin < AGE_HOURS.length; bin++) {
            double from = AGE_HOURS[bin - 1] * (double) SECONDS_PER_HOUR;
            double to = AGE_HOURS[bin] * (double) SECONDS_PER_HOUR;
            List<Compared> hours = compared.stream()
                    .filter(each -> each.age >= from && each.age < to)
                    .toList();
            if (!hours.isEmpty()) {
                List<Compared> calibrated = hours.stream()
                        .filter(each -> each.hour.level().isCalibrated())
                        .toList();
                grades.add(new AgeGrade(
                        from,
                        to,
                        hours.size(),
                        hours.stream().allMatch(Compared::timed),
                        Missing.ifNaN(rms(calibrated, Compared::difference)),
                        rms(hours, Compared::change)));
            }
        }
        return grades;
    }

    /** A column less the mean of each group. */
    private static <G> double[] centred(
            List<Compared> hours, ToDoubleFunction<Compared> value, Function<Compared, G> group) {
        Map<G, Double> means = hours.stream().collect(Collectors.groupingBy(group, Collectors.averagingDouble(value)));
        return column(hours, each -> value.applyAsDouble(each) - means.getOrDefault(group.apply(each), 0.0));
    }

    private static double[] column(List<Compared> hours, ToDoubleFunction<Compared> value) {
        return hours.stream().mapToDouble(value).toArray();
    }

    /** NaN for no hours. */
    private static double rms(List<Compared> hours, ToDoubleFunction<Compared> value) {
        return hours.isEmpty()
                ? Double.NaN
                : SampleStatistics.of(column(hours, value)).rms();
    }
}
