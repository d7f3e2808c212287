package org.ggto.batch;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.batch.plan.Catalogue;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.InputException;
import org.ggto.offset.AirLog;
import org.ggto.offset.AirSpell;
import org.ggto.offset.BroadcastOffsets;

/** Finds what was on the air on certain days, with a task for each day. */
final class AirSurvey {
    record Day(List<AirSpell> spells) implements Serializable {}

    private AirSurvey() {}

    static AirLog of(SortedSet<LocalDate> days, Catalogue catalogue, BatchContext context, Workers workers) {
        List<AirSpell> spells = new ArrayList<>();
        workers.run(
                days.stream()
                        .map(day -> task(
                                day,
                                about(day).map(catalogue::navigationToGrade).toList()))
                        .iterator(),
                context,
                day -> spells.addAll(day.spells));
        Set<LocalDate> filed = days.stream()
                .flatMap(AirSurvey::about)
                .distinct()
                .filter(day -> !catalogue.navigationToGrade(day).isEmpty())
                .collect(Collectors.toSet());
        return AirLog.join(spells, filed);
    }

    /** The days whose files may hold an upload that was on the air on this one. */
    static Stream<LocalDate> about(LocalDate day) {
        return Stream.of(day.minusDays(1), day, day.plusDays(1));
    }

    private static Task<Day> task(LocalDate day, List<List<SurveyedFile>> sets) {
        List<SurveyedFile> files = sets.stream().flatMap(List::stream).toList();
        return context -> {
            try {
                return new EvidenceCache(context, day + "-air", files)
                        .get(Day.class, () -> survey(day, sets, context), found -> true);
            } catch (InputException toldWithTheWitnesses) {
                return new Day(List.of());
            }
        };
    }

    private static Day survey(LocalDate day, List<List<SurveyedFile>> sets, BatchContext context) {
        BroadcastOffsets offsets =
                BroadcastOffsets.merge(sets.stream().map(context::offsets).toList());
        return new Day(AirLog.of(offsets, TimeSpan.ofDays(day, day)).spells());
    }
}
