package org.ggto.grading.witness;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.cggtts.CggttsReader;
import org.ggto.input.cggtts.CggttsSection;
import org.ggto.input.sp3.PreciseDay;
import org.ggto.input.sp3.Sp3Reader;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.navigation.EpochSpan;
import org.ggto.offset.BroadcastOffsets;

/** The precise products and CGGTTS files of one day of GPS time. A day is read on its own, so any number fit in memory. */
public record DayEvidence(LocalDate day, List<InputFile> products, List<InputFile> cggtts) {

    /** Sorts files by day. One that cannot be used costs a warning, unless the diagnostics are strict. */
    public static List<DayEvidence> of(
            List<InputFile> products, List<InputFile> cggtts, Diagnostics diagnostics, Runnable afterEachFile) {
        SortedMap<LocalDate, DayEvidence> days = new TreeMap<>();
        Function<LocalDate, DayEvidence> empty = day -> new DayEvidence(day, new ArrayList<>(), new ArrayList<>());
        for (InputFile file : byName(products)) {
            daysOf(file, () -> Sp3Reader.days(file, diagnostics), diagnostics)
                    .forEach(day -> days.computeIfAbsent(day, empty).products.add(file));
            afterEachFile.run();
        }
        for (InputFile file : byName(cggtts)) {
            daysOf(file, () -> CggttsReader.days(file, diagnostics), diagnostics)
                    .forEach(day -> days.computeIfAbsent(day, empty).cggtts.add(file));
            afterEachFile.run();
        }
        return List.copyOf(days.values());
    }

    /** Whether navigation data belong to a day. Those of under half a day do wherever they touch it. */
    public static boolean isOf(LocalDate day, EpochSpan span) {
        boolean touches = span.first().compareTo(GpsTime.ofDay(day.plusDays(1))) <= 0
                && span.last().compareTo(GpsTime.ofDay(day)) >= 0;
        return span.isMostlyOf(day) || (touches && span.last().secondsSince(span.first()) < SECONDS_PER_DAY / 2.0);
    }

    /** What each centre and each laboratory says of each offset. */
    public List<WitnessDay> read(
            Ephemerides ephemerides, BroadcastOffsets broadcast, SystemChoice choice, Diagnostics diagnostics) {
        List<WitnessDay> found = new ArrayList<>();
        for (InputFile file : products) {
            if (ephemerides.systems().isEmpty()) {
                diagnostics.warn(file.name() + ": its clocks of " + day + " are left out, since no navigation file of"
                        + " that day is among the inputs; add the day's merged file (BRDC)");
                continue;
            }
            for (PreciseDay product : orSkipped(diagnostics, () -> Sp3Reader.read(file, day, diagnostics))) {
                found.addAll(orSkipped(
                        diagnostics,
                        () -> new ProductOffsets(
                                        file.name(),
                                        ProductCheck.checked(file, product, day, ephemerides, choice, diagnostics),
                                        ephemerides,
                                        diagnostics)
                                .offsets(day, choice)));
            }
        }
        List<CggttsSection> sections = new ArrayList<>();
        for (InputFile file : cggtts) {
            sections.addAll(orSkipped(
                    diagnostics,
                    () -> CggttsReader.read(file, track -> track.day().equals(day), diagnostics)));
        }
        found.addAll(LaboratoryOffsets.of(sections, day, choice, diagnostics));
        List<WitnessDay> witnesses = new ArrayList<>();
        for (WitnessDay witness : found) {
            if (witnesses.stream().noneMatch(witness::repeats)) {
                witnesses.add(witness.completed(broadcast));
            }
        }
        if (!broadcast.periods().isEmpty()
                && products.isEmpty()
                && witnesses.stream().anyMatch(witness -> witness.size() > 1)
                && witnesses.stream()
                        .allMatch(witness -> witness.broadcastHours().isEmpty())) {
            diagnostics.warn(
                    cggtts.get(0).name() + ": the CGGTTS files of " + day + " grade nothing, since no broadcast"
                            + " value or precise product of that day is among the inputs");
        }
        return witnesses;
    }

    private static List<InputFile> byName(List<InputFile> files) {
        return files.stream().sorted(Comparator.comparing(InputFile::name)).toList();
    }

    private static List<LocalDate> daysOf(InputFile file, Supplier<List<LocalDate>> reader, Diagnostics diagnostics) {
        return orSkipped(diagnostics, () -> {
            List<LocalDate> days = reader.get();
            if (days.isEmpty()) {
                throw new InputException(file.name(), "it has no usable track, or too few measured clocks");
            }
            return days;
        });
    }

    static <T> List<T> orSkipped(Diagnostics diagnostics, Supplier<List<T>> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            if (diagnostics.strict()) {
                throw e;
            }
            diagnostics.warn(e.getMessage() + "; the file is skipped");
            return List.of();
        }
    }
}
