package org.ggto.batch;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ggto.batch.plan.Catalogue;
import org.ggto.batch.plan.FileSurvey;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.network.Network;
import org.ggto.grading.network.NetworkView;
import org.ggto.grading.witness.DayEvidence;
import org.ggto.grading.witness.SystemChoice;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.navigation.EpochSpan;
import org.ggto.navigation.Navigation;
import org.ggto.reference.TrueOffsets;

/** The precise products and CGGTTS files of an archive. Each day of them is a task, whose offsets join the network. */
final class ReferenceEvidence {
    private final SortedMap<String, SurveyedFile> files = new TreeMap<>();
    private final List<WitnessDay> witnesses = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The days are counted from 1970. */
    record Dated(String file, List<Long> days, List<String> warnings) implements Serializable {}

    record Compared(List<WitnessDay> witnesses, List<String> warnings) implements Serializable {}

    /** Takes a file of either kind, once however often the user's paths reach it. */
    void add(SurveyedFile file) {
        files.put(file.source().name(), file);
    }

    /** Reads the days that the span reaches into. A file that cannot be used costs a warning, and nothing else. */
    void read(Catalogue catalogue, BatchContext context, Workers workers) {
        if (files.isEmpty()) {
            return;
        }
        TimeSpan span = context.solver().span();
        SortedMap<LocalDate, List<SurveyedFile>> days = new TreeMap<>();
        workers.run(files.values().stream().map(ReferenceEvidence::dating).iterator(), context, dated -> {
            warnings.addAll(dated.warnings);
            for (long number : dated.days) {
                LocalDate day = LocalDate.ofEpochDay(number);
                long midnight = GpsTime.ofCalendar(day.atStartOfDay()).nanoseconds();
                if (span.from() < midnight + NANOS_PER_DAY && span.to() > midnight) {
                    days.computeIfAbsent(day, key -> new ArrayList<>())
                            .add(Objects.requireNonNull(files.get(dated.file)));
                }
            }
        });
        Iterator<Task<Compared>> tasks = days.entrySet().stream()
                .map(day -> comparing(day.getKey(), day.getValue(), navigation(day.getKey(), catalogue)))
                .iterator();
        workers.run(tasks, context, compared -> {
            witnesses.addAll(compared.witnesses);
            warnings.addAll(compared.warnings);
        });
    }

    void addTo(Network network) {
        witnesses.forEach(witness -> network.add(witness.contribution()));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The network must have been given this evidence. */
    TrueOffsets in(NetworkView network) {
        return new TrueOffsets(network, witnesses, warnings());
    }

    private static List<SurveyedFile> navigation(LocalDate day, Catalogue catalogue) {
        return catalogue.navigation(day).stream()
                .filter(file -> DayEvidence.isOf(
                        day,
                        new EpochSpan(new GpsTime(file.start()), new GpsTime(file.middle()), new GpsTime(file.end()))))
                .toList();
    }

    private static Task<Dated> dating(SurveyedFile file) {
        String name = file.source().name();
        String entry =
                UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
        return context -> {
            EvidenceCache cache = new EvidenceCache(context, entry, List.of(file));
            return cache.read(Dated.class).orElseGet(() -> {
                Diagnostics diagnostics = new Diagnostics(context.solver().strict());
                List<Long> days = orNothing(diagnostics, () -> days(file, context, diagnostics));
                return kept(new Dated(name, days, diagnostics.warnings()), !days.isEmpty(), cache);
            });
        };
    }

    private static List<Long> days(SurveyedFile file, BatchContext context, Diagnostics diagnostics) {
        List<InputFile> product = context.open(List.of(file), SurveyedFile.Kind.PRODUCT);
        List<InputFile> cggtts = context.open(List.of(file), SurveyedFile.Kind.CGGTTS);
        return DayEvidence.of(product, cggtts, diagnostics, () -> {}).stream()
                .map(evidence -> evidence.day().toEpochDay())
                .toList();
    }

    private static Task<Compared> comparing(LocalDate day, List<SurveyedFile> own, List<SurveyedFile> navigationFiles) {
        return context -> {
            EvidenceCache cache = new EvidenceCache(
                    context,
                    day.toString(),
                    Stream.concat(own.stream(), navigationFiles.stream()).toList());
            return cache.read(Compared.class).orElseGet(() -> {
                Diagnostics diagnostics = new Diagnostics(context.solver().strict());
                List<WitnessDay> found = orNothing(diagnostics, () -> {
                    Navigation navigation = context.navigation(navigationFiles);
                    DayEvidence evidence = new DayEvidence(
                            day,
                            context.open(own, SurveyedFile.Kind.PRODUCT),
                            context.open(own, SurveyedFile.Kind.CGGTTS));
                    return evidence.read(navigation.ephemerides(), navigation.offsets(), SystemChoice.ALL, diagnostics);
                });
                return kept(new Compared(found, diagnostics.warnings()), !found.isEmpty(), cache);
            });
        };
    }

    /** A failure is not kept, since its cause may pass while the files stay the same. */
    private static <T extends Record> T kept(T result, boolean succeeded, EvidenceCache cache) {
        if (succeeded) {
            cache.write(result);
        }
        return result;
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
