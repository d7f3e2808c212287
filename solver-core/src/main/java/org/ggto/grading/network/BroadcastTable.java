package org.ggto.grading.network;

import static org.ggto.gnss.TimeUnits.HOURS_PER_DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ggto.grading.GradedSource;
import org.ggto.grading.OffsetHour;
import org.jspecify.annotations.Nullable;

/** The hourly values of every broadcast source of one offset, kept once however many stations report them. */
final class BroadcastTable {

    private final Map<String, Map<Integer, Day>> sources = new HashMap<>();
    private final List<String> preference = new ArrayList<>();

    /** A source's values in the hours of one day, NaN where it has none. */
    private static final class Day {
        final double[] values = new double[HOURS_PER_DAY];
        final boolean[] extrapolated = new boolean[HOURS_PER_DAY];
        final BroadcastHours.@Nullable Upload[] uploads = new BroadcastHours.Upload[HOURS_PER_DAY];

        Day() {
            Arrays.fill(values, Double.NaN);
        }
    }

    void add(List<BroadcastHours> preferredFirst) {
        // A source met for the first time goes before the first known one that this day ranks lower.
        int place = preference.size();
        for (int i = preferredFirst.size() - 1; i >= 0; i--) {
            BroadcastHours source = preferredFirst.get(i);
            if (!preference.contains(source.source())) {
                preference.add(place, source.source());
            }
            place = preference.indexOf(source.source());
            Map<Integer, Day> days = sources.computeIfAbsent(source.source(), key -> new HashMap<>());
            source.offsets().forEach((hour, offset) -> {
                Day day = days.computeIfAbsent(hour / HOURS_PER_DAY, key -> new Day());
                int slot = hour % HOURS_PER_DAY;
                boolean extrapolated = source.extrapolated().contains(hour);
                if (!extrapolated || day.extrapolated[slot] || Double.isNaN(day.values[slot])) {
                    day.values[slot] = offset;
                    day.extrapolated[slot] = extrapolated;
                }
                BroadcastHours.Upload upload = source.uploads().get(hour);
                if (upload != null) {
                    day.uploads[slot] = upload;
                }
            });
        }
    }

    List<GradedSource> grade(int[] hours, List<OffsetHour> series, double limit) {
        Day none = new Day();
        List<GradedSource> graded = new ArrayList<>();
        for (String source : preference) {
            Map<Integer, Day> days = sources.getOrDefault(source, Map.of());
            double[] values = new double[hours.length];
            BroadcastHours.@Nullable Upload[] uploads = new BroadcastHours.Upload[hours.length];
            BitSet extrapolated = new BitSet();
            for (int i = 0; i < hours.length; i++) {
                Day day = days.getOrDefault(hours[i] / HOURS_PER_DAY, none);
                values[i] = day.values[hours[i] % HOURS_PER_DAY];
                extrapolated.set(i, day.extrapolated[hours[i] % HOURS_PER_DAY]);
                uploads[i] = day.uploads[hours[i] % HOURS_PER_DAY];
            }
            if (!Arrays.stream(values).allMatch(Double::isNaN)) {
                graded.add(HourlyGrader.grade(source, values, uploads, extrapolated, series, limit));
            }
        }
        return List.copyOf(graded);
    }
}
