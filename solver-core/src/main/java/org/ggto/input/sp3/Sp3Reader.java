package org.ggto.input.sp3;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;

/** Reads an SP3 file, a day at a time. Predicted and missing values are left out. */
public final class Sp3Reader {
    /** A day of less is the closing epoch of the day before. */
    private static final long SHORTEST_DAY = NANOS_PER_HOUR / 4;

    private Sp3Reader() {}

    /** The days of GPS time on which the file has measured values. */
    public static List<LocalDate> days(InputFile file, Diagnostics diagnostics) {
        return Sp3Scan.all(file, -1, diagnostics).stream()
                .flatMap(Sp3Reader::days)
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<LocalDate> days(Sp3Scan scan) {
        return scan.days.values().stream()
                .filter(span -> span[1] - span[0] >= SHORTEST_DAY)
                .map(span -> new GpsTime(span[0]).day());
    }

    /** Facts about the file, by name, for a person. Where its products differ in one, each value is given. */
    public static Map<String, String> describe(InputFile file, Diagnostics diagnostics) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (Sp3Scan scan : Sp3Scan.all(file, -1, diagnostics)) {
            describe(scan)
                    .forEach((name, value) -> facts.merge(
                            name,
                            value,
                            (known, next) ->
                                    known.contains(next) ? known : known.isEmpty() ? next : known + "; " + next));
        }
        return facts;
    }

    private static Map<String, String> describe(Sp3Scan scan) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("analysis centre", scan.header.agency());
        if (!scan.days.isEmpty()) {
            facts.put(
                    "span",
                    new GpsTime(scan.days.firstEntry().getValue()[0]) + " to "
                            + new GpsTime(scan.days.lastEntry().getValue()[1]));
        }
        facts.put("time system", scan.header.timeSystem());
        facts.put("interval", Math.round(scan.header.interval()) + " s");
        facts.put(
                "satellites",
                scan.satellites.stream()
                        .collect(Collectors.groupingBy(Satellite::system, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(system -> system.getKey().displayName() + " " + system.getValue())
                        .collect(Collectors.joining(", ")));
        Set<Constellation> clockless = systems(scan.satellites);
        clockless.removeAll(scan.withClocks);
        facts.put(
                "without clocks",
                clockless.stream().map(Constellation::displayName).collect(Collectors.joining(", ")));
        return facts;
    }

    private static Set<Constellation> systems(Set<Satellite> satellites) {
        return satellites.stream().map(Satellite::system).collect(Collectors.toCollection(TreeSet::new));
    }

    /** One day of each product in the file that has it, at epochs five minutes or more apart. Each has its own time scale. */
    public static List<PreciseDay> read(InputFile file, LocalDate day, Diagnostics diagnostics) {
        List<Sp3Scan> scans = Sp3Scan.all(file, GpsTime.ofDay(day).nanoseconds() / NANOS_PER_DAY, diagnostics);
        return scans.stream()
                .filter(scan -> scans.size() == 1 || days(scan).anyMatch(day::equals))
                .map(Sp3Reader::day)
                .toList();
    }

    private static PreciseDay day(Sp3Scan scan) {
        long[] times =
                scan.records.keySet().stream().mapToLong(GpsTime::nanoseconds).toArray();
        SortedMap<Satellite, PreciseDay.Series> satellites = new TreeMap<>();
        int epoch = 0;
        for (List<Sp3Scan.Sample> samples : scan.records.values()) {
            for (Sp3Scan.Sample sample : samples) {
                satellites
                        .computeIfAbsent(sample.satellite(), satellite -> new PreciseDay.Series(times.length))
                        .set(epoch, sample);
            }
            epoch++;
        }
        return new PreciseDay(
                scan.header.agency(), scan.header.timeSystem(), times, satellites, systems(scan.satellites));
    }
}
