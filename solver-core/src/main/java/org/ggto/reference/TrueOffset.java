package org.ggto.reference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;
import org.ggto.grading.GradedSource;
import org.ggto.grading.Level;
import org.ggto.grading.OffsetHour;
import org.ggto.grading.Statement;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.offset.AirLog;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.statistics.Missing;
import org.ggto.statistics.Periods;

/** One system's time minus the reference's, estimated from all the evidence, with the grades of the broadcast. */
public final class TrueOffset {
    private final NetworkSeries series;
    private final List<WitnessDay> days;
    private final Statement statement;
    private final int[] hourNumbers;

    /** The days are those that the series was fitted to, in time order. */
    TrueOffset(NetworkSeries series, List<WitnessDay> days, AirLog air, double limit) {
        TimePair pair = new TimePair(TimeBase.of(series.system()), TimeBase.of(series.reference()));
        statement = Statement.of(pair, series.hours(), series.leadingSource(), air, limit);
        this.series = series;
        this.days = days;
        hourNumbers = series.hours().stream()
                .mapToInt(hour -> Periods.hourOf(hour.start()))
                .toArray();
    }

    /** The system. */
    public Constellation system() {
        return series.system();
    }

    /** The system whose time is subtracted. */
    public Constellation reference() {
        return series.reference();
    }

    /** The combined estimate, in time order. It is never empty, and hours without evidence are left out. */
    public List<OffsetHour> hours() {
        return series.hours();
    }

    /** Every broadcast source that has a value in those hours, the preferred first. */
    public List<GradedSource> sources() {
        return series.sources();
    }

    /** The source to quote: the most preferred one that covers at least a quarter as many hours as any other. */
    public Optional<GradedSource> leadingSource() {
        return series.leadingSource();
    }

    /** The centres, then the laboratories, then Circular T. */
    public List<Witness> witnesses() {
        return days.stream()
                .collect(Collectors.groupingBy(day -> kind(day) + day.origin().name()))
                .values()
                .stream()
                .map(this::summary)
                .sorted(Comparator.comparing(Witness::kind).thenComparing(Witness::name))
                .toList();
    }

    /** The figures and events of the leading source. */
    @Internal
    public Statement statement() {
        return statement;
    }

    /** How well every two witnesses agree, the longest overlap first. */
    @Internal
    public List<Agreement> agreements() {
        return Agreement.among(days);
    }

    /** Every witness's values, a day at a time. */
    public Stream<WitnessValue> values() {
        return days.stream().flatMap(this::values);
    }

    List<WitnessDay> days() {
        return days;
    }

    Stream<WitnessValue> values(WitnessDay day) {
        boolean centre = day.origin().isCentre();
        double bias = centre ? bias(day) : 0;
        Level own = day.origin().isCalibrated() ? Level.ABSOLUTE : Level.UNCALIBRATED;
        double ownSigma = day.origin().levelSigma();
        return IntStream.range(0, day.size()).mapToObj(at -> {
            OffsetHour hour = hour(Periods.hourOf(day.time(at)));
            return new WitnessValue(
                    day.time(at),
                    system(),
                    reference(),
                    kind(day),
                    day.origin().name(),
                    day.offset(at) - bias,
                    centre
                            ? Math.hypot(
                                    Math.max(day.sigma(at), hour.sigma()),
                                    hour.levelSigma().orElse(0))
                            : Math.hypot(day.sigma(at), ownSigma),
                    centre ? hour.level() : own,
                    day.broadcast(at));
        });
    }

    private Witness summary(List<WitnessDay> own) {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        DoubleSummaryStatistics offsets = new DoubleSummaryStatistics();
        SortedSet<Level> levels = new TreeSet<>();
        BitSet hours = new BitSet();
        for (WitnessDay day : own) {
            double bias = bias(day);
            for (HourlyMean mean : day.hours()) {
                OffsetHour hour = hour(mean.hour());
                hours.set(mean.hour());
                if (hour.stations() + hour.centres() > 1) {
                    squares.accept(Math.pow(mean.offset() - bias - hour.offset(), 2));
                }
            }
            values(day).forEach(value -> {
                offsets.accept(value.offset());
                levels.add(value.level());
            });
        }
        WitnessDay first = own.get(0);
        return new Witness(
                kind(first),
                first.origin().name(),
                first.origin().signals(),
                Periods.startOfHour(hours.nextSetBit(0)),
                hours.cardinality(),
                levels.last(),
                Missing.unless(levels.last() != Level.CONVENTIONAL, offsets.getAverage()),
                Missing.unless(squares.getCount() > 0, Math.sqrt(squares.getAverage())));
    }

    private double bias(WitnessDay day) {
        return day.hours().stream()
                .mapToDouble(mean -> mean.offset() - hour(mean.hour()).offset())
                .average()
                .orElseThrow();
    }

    private OffsetHour hour(int number) {
        return series.hours().get(Arrays.binarySearch(hourNumbers, number));
    }

    private static Witness.Kind kind(WitnessDay day) {
        return Witness.Kind.valueOf(day.origin().kind().name());
    }
}
