package org.ggto.grading.network;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.gnss.Constellation;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;

/**
 * The network's estimate of one system's time minus the reference's.
 *
 * @param hours in time order, never empty; hours without data are left out
 * @param biases of receivers and laboratories, by station, then by time
 * @param sources every broadcast source with a value in those hours, the preferred first
 */
public record NetworkSeries(
        Constellation system,
        Constellation reference,
        List<OffsetHour> hours,
        List<StationBias> biases,
        List<GradedSource> sources) {

    /**
     * The series in one line. All its figures are of the same hours: those that {@link #leadingSource()} is graded on.
     *
     * @param supportedHours how many of the hours have more than one witness
     * @param estimate the mean, in seconds; absent under a conventional level
     * @param broadcast the mean, in seconds
     */
    public record Headline(
            int hours,
            int supportedHours,
            int fewestStations,
            int mostStations,
            OptionalDouble estimate,
            OptionalDouble broadcast,
            Level level) {}

    /** The weakest level among the hours. */
    public Level level() {
        return hours.stream().map(OffsetHour::level).reduce(Level.ABSOLUTE, Level::weakerOf);
    }

    /** The most preferred source that covers a quarter as many hours as any other does. A lone daily file has under half a day of Galileo's. */
    public Optional<GradedSource> leadingSource() {
        int most = sources.stream()
                .mapToInt(source -> source.overall().hours())
                .max()
                .orElse(0);
        return sources.stream()
                .filter(source -> 4 * source.overall().hours() >= most)
                .findFirst();
    }

    public Headline headline() {
        Optional<GradedSource> source = leadingSource();

        int[] indices = OffsetHour.ofBestLevel(hours, GradedSource.hoursOf(source, hours));
        Level best = hours.get(indices[0]).level();
        List<OffsetHour> shown = Arrays.stream(indices).mapToObj(hours::get).toList();
        IntSummaryStatistics stations =
                shown.stream().mapToInt(OffsetHour::stations).summaryStatistics();
        return new Headline(
                shown.size(),
                (int) shown.stream()
                        .filter(hour -> hour.stations() + hour.centres() > 1)
                        .count(),
                stations.getMin(),
                stations.getMax(),
                best == Level.CONVENTIONAL
                        ? OptionalDouble.empty()
                        : shown.stream().mapToDouble(OffsetHour::offset).average(),
                source.stream()
                        .flatMapToDouble(graded -> Arrays.stream(indices)
                                .mapToDouble(i -> graded.value(i).orElseThrow()))
                        .average(),
                best);
    }
}
