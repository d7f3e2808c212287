package org.ggto.reference;

import static org.ggto.gnss.TimeUnits.HOURS_PER_DAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.Internal;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.witness.Origin;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Missing;

/**
 * How well two witnesses of one offset agree in the hours that both have. Seconds.
 *
 * @param mean of the first minus the second, with the uncertainty that their calibrations and noise leave it; absent
 *     if either is a precise product, which has no level
 * @param calibrated whether both are, so that the mean should be zero
 * @param scatter the standard deviation of the hourly differences about that mean, or with a product about each day's;
 *     absent for a single hour
 */
@Internal
public record Agreement(
        String one, String other, int hours, Optional<Uncertain> mean, boolean calibrated, OptionalDouble scatter) {

    private record Hour(Origin origin, HourlyMean mean) {}

    /** For every two witnesses that overlap enough to be compared, the longest overlap first. */
    static List<Agreement> among(List<WitnessDay> days) {
        Map<String, Map<Integer, Hour>> witnesses = new TreeMap<>();
        for (WitnessDay day : days) {
            Map<Integer, Hour> hours = witnesses.computeIfAbsent(
                    day.origin().kind().ordinal() + day.origin().name(), key -> new TreeMap<>());
            day.hours().forEach(mean -> hours.put(mean.hour(), new Hour(day.origin(), mean)));
        }
        List<Map<Integer, Hour>> all = List.copyOf(witnesses.values());
        List<Agreement> agreements = new ArrayList<>();
        for (int one = 0; one < all.size(); one++) {
            for (int other = one + 1; other < all.size(); other++) {
                between(all.get(one).values(), all.get(other)).ifPresent(agreements::add);
            }
        }
        agreements.sort(Comparator.comparingInt(Agreement::hours).reversed());
        return agreements;
    }

    private static Optional<Agreement> between(Collection<Hour> ones, Map<Integer, Hour> others) {
        Map<Integer, List<Double>> levels = new HashMap<>();
        Origin first = null;
        Origin second = null;
        boolean calibrated = true;
        double variance = 0;
        int count = 0;
        for (Hour one : ones) {
            Hour other = others.get(one.mean.hour());
            if (other != null) {
                first = one.origin;
                second = other.origin;
                calibrated &= first.isCalibrated() && second.isCalibrated();
                int level = first.isCentre() || second.isCentre() ? one.mean.hour() / HOURS_PER_DAY : 0;
                levels.computeIfAbsent(level, key -> new ArrayList<>()).add(one.mean.offset() - other.mean.offset());
                variance += Math.pow(one.mean.sigma(), 2) + Math.pow(other.mean.sigma(), 2);
                count++;
            }
        }
        if (first == null || second == null) {
            return Optional.empty();
        }
        double squares = 0;
        double mean = 0;
        for (List<Double> differences : levels.values()) {
            double[] values = differences.stream().mapToDouble(each -> each).toArray();
            mean = Deviation.mean(values, 0, values.length);
            squares += values.length * Math.pow(Deviation.of(values), 2);
        }
        int freedom = count - levels.size();
        boolean levelled = !first.isCentre() && !second.isCentre();
        double sigma = Math.hypot(Math.sqrt(variance) / count, Math.hypot(first.levelSigma(), second.levelSigma()));
        return !levelled && freedom == 0
                ? Optional.empty()
                : Optional.of(new Agreement(
                        first.name(),
                        second.name(),
                        count,
                        levelled ? Optional.of(new Uncertain(mean, sigma)) : Optional.empty(),
                        calibrated,
                        Missing.unless(freedom > 0, Math.sqrt(squares / freedom))));
    }
}
