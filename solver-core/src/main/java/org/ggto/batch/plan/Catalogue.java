package org.ggto.batch.plan;

import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ggto.grading.witness.DayEvidence;

/** What the survey found, filed by day in temporary files, so that only one day of it is ever in memory. */
public final class Catalogue {
    /** An ephemeris serves this long before and after its epoch. */
    static final long EPHEMERIS_REACH = 2 * NANOS_PER_HOUR;

    private static final String BAD = "bad";

    private final Path folder;
    private final NavigableSet<LocalDate> days = new TreeSet<>();

    public Catalogue(Path folder) {
        this.folder = folder;
    }

    public void add(SurveyedFile found) throws IOException {
        if (found.kind() == SurveyedFile.Kind.OBSERVATIONS) {
            LocalDate day = SurveyedFile.dayOf(found.start() + SurveyedFile.MIDNIGHT_SLACK);
            days.add(day);
            append(day + ".observations", found);
        } else if (found.kind() == SurveyedFile.Kind.BAD_OBSERVATIONS) {
            Optional<LocalDate> day = FileNames.day(found.source().name());
            day.ifPresent(days::add);
            append(day.map(known -> known + ".observations").orElse(BAD), found);
        } else {
            LocalDate last = SurveyedFile.dayOf(found.end() + EPHEMERIS_REACH);
            for (LocalDate day = SurveyedFile.dayOf(found.start() - EPHEMERIS_REACH);
                    !day.isAfter(last);
                    day = day.plusDays(1)) {
                append(day + ".navigation", found);
            }
        }
    }

    /** The days that have observation files, good or bad. */
    public NavigableSet<LocalDate> days() {
        return days;
    }

    List<SurveyedFile> observations(LocalDate day) {
        return read(day + ".observations");
    }

    /** The bad observation files whose names tell no day. */
    List<SurveyedFile> undated() {
        return read(BAD);
    }

    /** Navigation files and message logs that reach into a day. */
    public List<SurveyedFile> navigation(LocalDate day) {
        return read(day + ".navigation");
    }

    /** Those of them against which the day's witnesses are held. */
    public List<SurveyedFile> navigationToGrade(LocalDate day) {
        return navigation(day).stream()
                .filter(file -> DayEvidence.isOf(day, file.records()))
                .toList();
    }

    private void append(String name, SurveyedFile found) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                Files.newOutputStream(folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
            found.write(out);
        }
    }

    /** Sorted by name, and each once even if the user's paths overlap. */
    private List<SurveyedFile> read(String name) {
        Path file = folder.resolve(name);
        Map<String, SurveyedFile> surveyed = new TreeMap<>();
        try {
            byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            while (in.available() > 0) {
                SurveyedFile found = SurveyedFile.read(in);
                surveyed.put(found.source().name(), found);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(surveyed.values());
    }
}
