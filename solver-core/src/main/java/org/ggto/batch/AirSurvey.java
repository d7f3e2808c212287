package org.ggto.batch;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.InputException;
import org.ggto.offset.AirLog;
import org.ggto.offset.AirSpell;
import org.ggto.offset.BroadcastOffsets;

/** Finds what was on the air on certain days, with a task for each day. */
final class AirSurvey {
    record Day(List<AirSpell> spells) implements Serializable {}

    private AirSurvey() {}

    static AirLog of(
            SortedSet<LocalDate> days,
            Function<LocalDate, List<SurveyedFile>> navigation,
            BatchContext context,
            Workers workers) {
        List<AirSpell> spells = new ArrayList<>();
        workers.run(
                days.stream()
                        .map(day -> task(day, about(day).map(navigation).toList()))
                        .iterator(),
                context,
                day -> spells.addAll(day.spells));
        Set<LocalDate> filed = days.stream()
                .flatMap(AirSurvey::about)
                .distinct()
                .filter(day -> !navigation.apply(day).isEmpty())
                .collect(Collectors.toSet());
        return AirLog.join(spells, filed);
    }

    /** The days whose files may hold an upload that was on the air on this one. */
    static Stream<LocalDate> about(LocalDate day) {
        return Stream.of(day.minusDays(1), day, day.plusDays(1));
    }

    private static Task<Day> task(LocalDate day, List<List<SurveyedFile>> sets) {
        TimeSpan span = new TimeSpan(
                GpsTime.ofCalendar(day.atStartOfDay()).nanoseconds(),
                GpsTime.ofCalendar(day.plusDays(1).atStartOfDay()).nanoseconds());
        return context -> {
            EvidenceCache cache = new EvidenceCache(
                    context, day + "-air", sets.stream().flatMap(List::stream).toList());
            return cache.read(Day.class).orElseGet(() -> {
                try {
                    BroadcastOffsets offsets = BroadcastOffsets.merge(
                            sets.stream().map(context::offsets).toList());
                    Day found = new Day(AirLog.of(offsets, span).spells());
                    cache.write(found);
                    return found;
                } catch (InputException toldWithTheWitnesses) {
                    return new Day(List.of());
                }
            });
        };
    }
}
