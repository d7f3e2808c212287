package org.ggto.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;

/**
 * The station-days' warnings by kind.
 * Two are of a kind if they begin with the same words, files and numbers aside, and name the same systems.
 */
public final class WarningSummary {
    private static final int WORDS = 10;

    /** Warnings may quote damaged lines, so there is no end to their kinds. Any past this many count as one. */
    private static final int MOST_KINDS = 500;

    /**
     * Warnings that are alike.
     *
     * @param stationDays how many have one
     * @param stationDay the first of those
     * @param example its warning
     */
    public record Kind(long stationDays, String stationDay, String example) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private long stationDays;

    /** Adds one station-day's warnings. The names are those of its files, without their folders. */
    void add(String stationDay, List<String> warnings, List<String> fileNames) {
        stationDays += warnings.isEmpty() ? 0 : 1;
        Set<String> counted = new HashSet<>();
        for (String warning : warnings) {
            String words = opening(warning, fileNames);
            String kind = kinds.size() < MOST_KINDS || kinds.containsKey(words) ? words : "";
            if (counted.add(kind)) {
                kinds.merge(
                        kind,
                        new Kind(1, stationDay, warning),
                        (first, next) -> new Kind(first.stationDays() + 1, first.stationDay(), first.example()));
            }
        }
    }

    /** How many station-days have any warning. */
    public long stationDays() {
        return stationDays;
    }

    /** The commonest first. */
    public List<Kind> kinds() {
        return kinds.values().stream()
                .sorted(Comparator.comparingLong(Kind::stationDays).reversed())
                .toList();
    }

    /** Puts one warning of each kind first, so that one that comes every day does not push the others out of sight. */
    public static List<String> eachKindFirst(Collection<String> warnings) {
        Set<String> kinds = new HashSet<>();
        List<String> firsts = new ArrayList<>();
        List<String> repeats = new ArrayList<>();
        for (String warning : warnings) {
            // No file names need be given: they are ignored anyway, like every word that is not all letters.
            (kinds.add(opening(warning, List.of())) ? firsts : repeats).add(warning);
        }
        firsts.addAll(repeats);
        return List.copyOf(firsts);
    }

    private static String opening(String warning, List<String> fileNames) {
        int colon = warning.indexOf(": ");
        boolean namesFile = colon > 0 && fileNames.stream().anyMatch(warning.substring(0, colon)::contains);
        String text = warning.substring(namesFile ? colon + 2 : 0);
        List<Constellation> systems = Constellation.ALL.stream()
                .filter(system -> text.contains(system.displayName()))
                .toList();
        return systems
                + Stream.of(text.split("[ ,;:()]+"))
                        .filter(word -> word.chars().allMatch(Character::isLetter) && !word.equals("and"))
                        .map(word -> word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                        .limit(WORDS)
                        .collect(Collectors.joining(" "));
    }
}
