package org.ggto.grading.witness;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.network.Network;
import org.ggto.input.Diagnostics;
import org.ggto.statistics.Periods;

/** All days of all witnesses: each under a name of its own, and each with the standing that it has or is given. */
public final class Witnesses {
    private final SortedMap<LocalDate, List<WitnessDay>> days = new TreeMap<>();
    private final TimeSpan span;
    private final Diagnostics diagnostics;

    /**
     * @param vouched the laboratories that the user knows to be calibrated, each with its uncertainty in seconds
     * @param span what lies outside is left out, but Circular T's value at its end still closes the last day
     */
    public Witnesses(List<WitnessDay> read, Map<String, Double> vouched, TimeSpan span, Diagnostics diagnostics) {
        this.span = span;
        this.diagnostics = diagnostics;
        Map<String, Set<String>> units = new HashMap<>();
        read.stream()
                .map(WitnessDay::origin)
                .filter(origin -> !origin.unit().isEmpty())
                .forEach(origin -> units.computeIfAbsent(origin.name(), name -> new HashSet<>())
                        .add(origin.unit()));
        LaboratoryStandings standings = new LaboratoryStandings(vouched, diagnostics);
        for (WitnessDay witness : read) {
            List<WitnessDay> earlier = days.computeIfAbsent(witness.day(), day -> new ArrayList<>());
            Origin origin = witness.origin();
            boolean several = !origin.unit().isEmpty()
                    && units.getOrDefault(origin.name(), Set.of()).size() > 1;
            String name = freeName(several ? origin.name() + "-" + origin.unit() : origin.name(), witness, earlier);
            WitnessDay named = witness.from(standings.judged(origin.named(name), origin.name(), witness.pair()));
            earlier.forEach(other -> warnOfConflict(other, named));
            earlier.add(named);
        }
        standings.warnOfUnmatched();
    }

    /** What lies within the span, in time order. */
    public List<WitnessDay> days() {
        return days.values().stream()
                .flatMap(List::stream)
                .flatMap(witness -> witness.within(span).stream())
                .toList();
    }

    public void addTo(Network network) {
        days.values().stream().flatMap(List::stream).forEach(witness -> {
            if (closesProducts(witness)) {
                HourlyMean own = witness.hours().get(0);
                network.add(witness.contribution(
                        List.of(new HourlyMean(own.hour() - 1, own.offset(), own.sigma())), List.of()));
            }
            witness.within(span).ifPresent(part -> network.add(part.contribution()));
        });
    }

    /** Products have a new level each day, so Circular T's midnight also stands for the last hour of the day before. */
    private boolean closesProducts(WitnessDay witness) {
        int hourBefore = Periods.hourOf(witness.time(0)) - 1;
        return witness.origin().kind() == Origin.Kind.CIRCULAR_T
                && days.getOrDefault(witness.day().minusDays(1), List.of()).stream()
                        .filter(other ->
                                other.origin().isCentre() && other.pair().equals(witness.pair()))
                        .flatMap(other -> other.within(span).stream())
                        .anyMatch(other -> Periods.hourOf(other.time(other.size() - 1)) == hourBefore);
    }

    /** A centre's second product of the same hours, or a laboratory's second receiver, gets a number. */
    private static String freeName(String wanted, WitnessDay witness, List<WitnessDay> earlier) {
        Set<String> taken = earlier.stream()
                .filter(witness::overlaps)
                .map(other -> other.origin().name())
                .collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }

    private void warnOfConflict(WitnessDay one, WitnessDay other) {
        one.conflictWith(other)
                .ifPresent(rms -> diagnostics.warn("two precise products disagree on how " + one.pair()
                        + " changed on " + one.day() + ": those of "
                        + one.origin().name() + " and "
                        + other.origin().name() + " differ by " + Math.round(rms * 1e10) / 10.0
                        + " ns RMS. Both are used; a third centre would show which to remove"));
    }
}
