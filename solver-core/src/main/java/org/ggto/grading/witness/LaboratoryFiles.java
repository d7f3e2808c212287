package org.ggto.grading.witness;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.cggtts.CggttsSection;
import org.ggto.input.cggtts.CggttsTrack;

/** Sorts one receiver's files of one system and day, so that no two that differ are taken for one. */
final class LaboratoryFiles {
    private static final Comparator<CggttsSection> NEWEST_FIRST = Comparator.comparing(
                    (CggttsSection section) -> section.header().revised().orElse(LocalDate.MIN))
            .thenComparing(section -> section.header().namesCalibration())
            .thenComparing(section -> starts(section).size())
            .thenComparing(CggttsSection::file)
            .reversed();

    private LaboratoryFiles() {}

    /**
     * The system's sections for each set of signals. Parts of a day are joined, but of two versions only one is kept.
     */
    static List<List<CggttsSection>> bySignals(
            List<CggttsSection> receiver, Constellation system, LocalDate day, Diagnostics diagnostics) {
        Map<String, List<CggttsSection>> sets = new LinkedHashMap<>();
        receiver.stream()
                .filter(section -> section.has(system))
                .map(section -> only(system, section))
                .sorted(NEWEST_FIRST)
                .forEach(section -> {
                    List<CggttsSection> kept = sets.computeIfAbsent(
                            section.header()
                                    .combination(system)
                                    .map(Object::toString)
                                    .orElse(""),
                            key -> new ArrayList<>());
                    kept.stream()
                            .filter(other -> areVersions(section, other))
                            .findFirst()
                            .ifPresentOrElse(
                                    used -> warnOfVersions(used, section, day, diagnostics), () -> kept.add(section));
                });
        return List.copyOf(sets.values());
    }

    private static CggttsSection only(Constellation system, CggttsSection section) {
        return new CggttsSection(
                section.file(),
                section.header(),
                section.tracks().stream()
                        .filter(track -> track.system() == system)
                        .toList());
    }

    /** Some receivers write a file for each signal, and those complete each other. */
    private static boolean areVersions(CggttsSection one, CggttsSection other) {
        Set<String> slots = other.tracks().stream().map(LaboratoryFiles::slot).collect(Collectors.toSet());
        return one.tracks().stream().map(LaboratoryFiles::slot).anyMatch(slots::contains);
    }

    private static String slot(CggttsTrack track) {
        return track.code() + " " + track.start().nanoseconds();
    }

    private static Set<GpsTime> starts(CggttsSection section) {
        return section.tracks().stream().map(CggttsTrack::start).collect(Collectors.toSet());
    }

    private static void warnOfVersions(
            CggttsSection used, CggttsSection other, LocalDate day, Diagnostics diagnostics) {
        // A copy loses nothing, nor does the one track about midnight that the next day's file repeats.
        boolean copy = used.header().equals(other.header())
                && Set.copyOf(used.tracks()).containsAll(other.tracks())
                && (other.tracks().size() == used.tracks().size()
                        || starts(other).size() == 1);
        if (!copy) {
            String why = "its name sorts last";
            if (!used.header().revised().equals(other.header().revised())) {
                why = "its REV DATE is later";
            } else if (used.header().namesCalibration() != other.header().namesCalibration()) {
                why = "it names a calibration";
            } else if (starts(used).size() > starts(other).size()) {
                why = "it covers more of the day";
            }
            diagnostics.warn(other.file() + " and " + used.file() + " are two versions of one receiver's tracks of "
                    + day + ", and differ; " + used.file() + " is used, since " + why
                    + ". Remove the one that is wrong");
        }
    }
}
