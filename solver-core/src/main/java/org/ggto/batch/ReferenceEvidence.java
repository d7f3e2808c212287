package org.ggto.batch;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ggto.batch.plan.Catalogue;
import org.ggto.batch.plan.FileSurvey;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.network.Network;
import org.ggto.grading.network.NetworkView;
import org.ggto.grading.witness.CircularEvidence;
import org.ggto.grading.witness.CircularOffsets;
import org.ggto.grading.witness.DayEvidence;
import org.ggto.grading.witness.SystemChoice;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.grading.witness.Witnesses;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.circular.CircularDay;
import org.ggto.input.circular.CircularReader;
import org.ggto.navigation.Navigation;
import org.ggto.offset.AirLog;
import org.ggto.reference.TrueOffsets;

/** The witnesses' files of an archive. Each day of them is a task, whose offsets join the network. */
final class ReferenceEvidence {
    static final Set<SurveyedFile.Kind> KINDS =
            Set.of(SurveyedFile.Kind.PRODUCT, SurveyedFile.Kind.CGGTTS, SurveyedFile.Kind.CIRCULAR_T);

    private final SortedMap<String, SurveyedFile> files = new TreeMap<>();
    private final Diagnostics told = new Diagnostics(false);
    private Witnesses witnesses = new Witnesses(List.of(), Map.of(), TimeSpan.ALL, told);
    private AirLog air = AirLog.NONE;

    /** The days are counted from 1970. */
    record Dated(String file, List<Long> days, List<String> warnings) implements Serializable {}

    record Compared(List<WitnessDay> witnesses, List<String> warnings) implements Serializable {}

    /** Takes a file of any of those kinds, once however often the user's paths reach it. */
    void add(SurveyedFile file) {
        files.put(file.source().name(), file);
    }

    /** Reads the days that the span reaches into. A file that cannot be used costs a warning, and nothing else. */
    void read(Catalogue catalogue, BatchContext context, Workers workers) {
        List<WitnessDay> found = new ArrayList<>();
        if (!files.isEmpty()) {
            readDaily(catalogue, context, workers, found);
            readCircular(catalogue, context, workers, found);
        }
        witnesses = new Witnesses(
                found, context.solver().vouched(), wholeDays(context.solver().span()), told);
        SortedSet<LocalDate> days = new TreeSet<>();
        witnesses.days().forEach(witness -> days.add(witness.day()));
        air = AirSurvey.of(days, catalogue, context, workers);
    }

    private static TimeSpan wholeDays(TimeSpan span) {
        return TimeSpan.of(
                span.first().map(time -> new GpsTime(time.nanoseconds() / NANOS_PER_DAY * NANOS_PER_DAY)),
                span.last().map(time -> new GpsTime(((time.nanoseconds() - 1) / NANOS_PER_DAY + 1) * NANOS_PER_DAY)));
    }

    private void readDaily(Catalogue catalogue, BatchContext context, Workers workers, List<WitnessDay> found) {
        TimeSpan span = context.solver().span();
        SortedMap<LocalDate, List<SurveyedFile>> days = new TreeMap<>();
        Iterator<Task<Dated>> datings = files.values().stream()
                .filter(file -> file.kind() != SurveyedFile.Kind.CIRCULAR_T)
                .map(ReferenceEvidence::dating)
                .iterator();
        workers.run(datings, context, dated -> {
            dated.warnings.forEach(told::warn);
            for (long number : dated.days) {
                LocalDate day = LocalDate.ofEpochDay(number);
                if (span.overlaps(day)) {
                    days.computeIfAbsent(day, key -> new ArrayList<>())
                            .add(Objects.requireNonNull(files.get(dated.file)));
                }
            }
        });
        Iterator<Task<Compared>> tasks = days.entrySet().stream()
                .map(day -> comparing(day.getKey(), day.getValue(), catalogue))
                .iterator();
        workers.run(tasks, context, compared -> {
            found.addAll(compared.witnesses);
            compared.warnings.forEach(told::warn);
        });
    }

    /** The issues are small, and are read here. Each midnight is a task, since it needs three days' navigation files. */
    private void readCircular(Catalogue catalogue, BatchContext context, Workers workers, List<WitnessDay> found) {
        TimeSpan span = context.solver().span();
        Predicate<LocalDate> graded =
                day -> span.overlaps(day) && !catalogue.navigationToGrade(day).isEmpty();
        Diagnostics diagnostics = new Diagnostics(context.solver().strict());
        List<CircularDay> listed = context.open(List.copyOf(files.values()), SurveyedFile.Kind.CIRCULAR_T).stream()
                .flatMap(file -> orNothing(diagnostics, () -> CircularReader.read(file, diagnostics)).stream())
                .toList();
        diagnostics.warnings().forEach(told::warn);
        CircularEvidence circular =
                new CircularEvidence(listed, day -> graded.test(day) || graded.test(day.minusDays(1)), told);
        workers.run(
                circular.days().stream()
                        .map(rows -> atMidnight(rows, catalogue))
                        .iterator(),
                context,
                offsets -> found.addAll(circular.note(offsets, span)));
        circular.warnOfLacks(catalogue.days().stream().filter(graded).toList());
    }

    private static Task<CircularOffsets> atMidnight(List<CircularDay> rows, Catalogue catalogue) {
        LocalDate day = rows.get(0).day();
        List<SurveyedFile> navigationFiles = AirSurvey.about(day)
                .flatMap(each -> catalogue.navigationToGrade(each).stream())
                .distinct()
                .toList();
        return context -> {
            try {
                return new EvidenceCache(context, day + "-circular", navigationFiles, rows)
                        .get(
                                CircularOffsets.class,
                                () -> CircularOffsets.of(rows, context.offsets(navigationFiles), SystemChoice.ALL),
                                found -> true);
            } catch (InputException e) {
                return new CircularOffsets(day.toEpochDay(), List.of(), List.of("offset: " + e.withFlags()));
            }
        };
    }

    void addTo(Network network) {
        witnesses.addTo(network);
    }

    List<String> warnings() {
        return told.warnings();
    }

    /** The network must have been given this evidence. */
    TrueOffsets in(NetworkView network) {
        return new TrueOffsets(network, witnesses.days(), air, warnings());
    }

    private static Task<Dated> dating(SurveyedFile file) {
        String name = file.source().name();
        String entry =
                UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
        return context -> new EvidenceCache(context, entry, List.of(file))
                .get(Dated.class, () -> date(file, context), dated -> !dated.days.isEmpty());
    }

    private static Dated date(SurveyedFile file, BatchContext context) {
        Diagnostics diagnostics = new Diagnostics(context.solver().strict());
        List<DayEvidence> days = orNothing(
                diagnostics,
                () -> DayEvidence.of(
                        context.open(List.of(file), SurveyedFile.Kind.PRODUCT),
                        context.open(List.of(file), SurveyedFile.Kind.CGGTTS),
                        diagnostics,
                        () -> {}));
        List<Long> numbers = days.stream().map(each -> each.day().toEpochDay()).toList();
        return new Dated(file.source().name(), numbers, diagnostics.warnings());
    }

    private static Task<Compared> comparing(LocalDate day, List<SurveyedFile> own, Catalogue catalogue) {
        List<SurveyedFile> navigationFiles = catalogue.navigationToGrade(day);
        List<List<SurveyedFile>> neighbours =
                List.of(catalogue.navigationToGrade(day.minusDays(1)), catalogue.navigationToGrade(day.plusDays(1)));
        List<SurveyedFile> inputs = Stream.of(own, navigationFiles, neighbours.get(0), neighbours.get(1))
                .flatMap(List::stream)
                .toList();
        return context -> {
            Supplier<Compared> comparison = () -> {
                Diagnostics diagnostics = new Diagnostics(context.solver().strict());
                List<WitnessDay> found = orNothing(diagnostics, () -> {
                    Navigation navigation = context.withOffsetsOf(context.navigation(navigationFiles), neighbours);
                    DayEvidence evidence = new DayEvidence(
                            day,
                            context.open(own, SurveyedFile.Kind.PRODUCT),
                            context.open(own, SurveyedFile.Kind.CGGTTS));
                    return evidence.read(navigation.ephemerides(), navigation.offsets(), SystemChoice.ALL, diagnostics);
                });
                return new Compared(found, diagnostics.warnings());
            };
            return new EvidenceCache(context, day.toString(), inputs)
                    .get(Compared.class, comparison, compared -> !compared.witnesses.isEmpty());
        };
    }

    private static <T> List<T> orNothing(Diagnostics diagnostics, Supplier<List<T>> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            String cause = e instanceof InputException refusal ? refusal.withFlags() : FileSurvey.internalError(e);
            diagnostics.warn(cause + "; the true offset is estimated without it");
            return List.of();
        }
    }
}
