package org.ggto.grading;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.offset.AirLog;
import org.ggto.offset.TimePair;
import org.ggto.statistics.Percentile;

/**
 * What can be stated of one broadcast offset over all the time that was graded. Seconds. An error is broadcast minus
 * true, the opposite of a {@link PeriodGrade}'s difference.
 *
 * @param source the one that is graded; absent if none has a value in the witnesses' hours
 * @param air what that source had on the air, in the hours without a witness too
 * @param hours those of the graded hours that have the best level, of which all figures are given
 * @param lesserHours how many more were graded, with a weaker level
 * @param errors absent unless the level is absolute
 * @param events in time order
 */
@Internal
public record Statement(
        TimePair pair,
        Optional<GradedSource> source,
        AirLog air,
        List<OffsetHour> hours,
        int lesserHours,
        double limit,
        Optional<Errors> errors,
        List<BroadcastEvent> events) {

    /**
     * The size of the error.
     *
     * @param hourly95 the magnitude that 95 % of the hourly errors do not exceed
     * @param daily95 the same of the daily means
     * @param worstDay the day of the largest mean error
     * @param withinLimit the share of the hours
     * @param leastWithin the least such share that the level's uncertainty allows
     * @param mostWithin the greatest
     */
    public record Errors(
            Uncertain mean,
            double rms,
            double hourly95,
            double daily95,
            String worstDay,
            Uncertain worstDayMean,
            double withinLimit,
            double leastWithin,
            double mostWithin) {}

    /** Takes all hours of the estimate, and the log of every source. */
    public static Statement of(
            TimePair pair, List<OffsetHour> all, Optional<GradedSource> source, AirLog logs, double limit) {
        int[] graded = GradedSource.hoursOf(source, all);
        int[] best = OffsetHour.ofBestLevel(all, graded);
        List<OffsetHour> hours = Arrays.stream(best).mapToObj(all::get).toList();
        AirLog preferred = logs.preferred(pair);
        AirLog air = source.map(known -> logs.of(pair, known.source())).orElse(preferred);
        // A source that was withdrawn for long is not the one graded, and that must not hide its withdrawal.
        List<BroadcastEvent> evident = new ArrayList<>(BroadcastEvent.in(air));
        if (!preferred.equals(air)) {
            evident.addAll(BroadcastEvent.in(preferred));
        }
        return new Statement(
                pair,
                source,
                air,
                hours,
                graded.length - best.length,
                limit,
                source.filter(known -> hours.get(0).level() == Level.ABSOLUTE).map(known -> {
                    double[] errors = Arrays.stream(best)
                            .mapToDouble(at ->
                                    known.value(at).orElseThrow() - all.get(at).offset())
                            .toArray();
                    return errors(known, errors, levelSigma(hours), limit);
                }),
                source.map(known -> new EventFinder(pair, known, all, limit).events(evident))
                        .orElse(evident));
    }

    private static Errors errors(GradedSource source, double[] hourly, double levelSigma, double limit) {
        PeriodGrade.Size size = source.overall().size().orElseThrow();
        // Only days with an absolute level throughout have a mean error. Without any, the whole span is used.
        List<PeriodGrade> absolute = source.daily().stream()
                .filter(day -> day.level() == Level.ABSOLUTE)
                .toList();
        List<PeriodGrade> days = absolute.isEmpty() ? List.of(source.overall()) : absolute;
        PeriodGrade worst = Collections.max(
                days, Comparator.comparingDouble(day -> Math.abs(meanError(day).value())));
        double[] shares = IntStream.rangeClosed(-10, 10)
                .mapToDouble(tenths -> Percentile.shareWithin(shifted(hourly, tenths * levelSigma / 10), limit))
                .sorted()
                .toArray();
        return new Errors(
                meanError(source.overall()),
                size.rms(),
                size.percentile95(),
                Percentile.ofMagnitudes(
                        days.stream().mapToDouble(day -> meanError(day).value()).toArray(), 95),
                worst.start().day().toString(),
                meanError(worst),
                size.withinLimit(),
                shares[0],
                shares[shares.length - 1]);
    }

    private static double[] shifted(double[] errors, double shift) {
        return Arrays.stream(errors).map(error -> error + shift).toArray();
    }

    /** Broadcast minus true, of a grade that has a size. */
    public static Uncertain meanError(PeriodGrade grade) {
        Uncertain difference = grade.size().orElseThrow().mean();
        return new Uncertain(0 - difference.value(), difference.sigma());
    }

    public Level level() {
        return hours.get(0).level();
    }

    /** The level's uncertainty; zero where no calibration fixes it. */
    public double levelSigma() {
        return levelSigma(hours);
    }

    private static double levelSigma(List<OffsetHour> hours) {
        return hours.stream()
                .mapToDouble(hour -> hour.levelSigma().orElse(0))
                .max()
                .orElseThrow();
    }

    /** The start of the first graded hour. */
    public GpsTime from() {
        return hours.get(0).start();
    }

    /** The end of the last. */
    public GpsTime to() {
        return hours.get(hours.size() - 1).start().plusSeconds(SECONDS_PER_HOUR);
    }

    public int extrapolatedHours() {
        return source.map(graded -> graded.overall().extrapolatedHours()).orElse(0);
    }

    /** How many days have a graded hour. */
    public int days() {
        return (int) hours.stream().map(hour -> hour.start().day()).distinct().count();
    }

    public List<ErrorStep> steps() {
        return source.map(GradedSource::steps).orElse(List.of());
    }
}
