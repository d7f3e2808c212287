package org.ggto.download;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ggto.download.Refusal.Nature;
import org.ggto.input.InputException;
import org.ggto.statistics.Run;

/** The warnings of a download. Files of one kind that share a fate share a sentence. */
public final class Shortfalls {
    /** A sentence but for the days, which go between its two parts. */
    private record Sentence(String before, String after) {}

    private Shortfalls() {}

    public static List<String> of(List<Outcome> outcomes) {
        Map<Sentence, List<Outcome>> groups = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            sentence(outcome)
                    .ifPresent(sentence -> groups.computeIfAbsent(sentence, first -> new ArrayList<>())
                            .add(outcome));
        }
        List<String> warnings = new ArrayList<>();
        groups.forEach((sentence, group) -> warnings.add(InputException.printable(sentence.before
                + labels(group)
                + sentence.after
                + group.get(0).failures().stream()
                        .findFirst()
                        .map(failure -> "; the first address was " + failure.address())
                        .orElse(""))));
        return warnings;
    }

    private static Optional<Sentence> sentence(Outcome outcome) {
        Wanted wanted = outcome.wanted();
        String what = wanted.kind().noun() + (wanted.kind() == Kind.CIRCULAR_T ? " " : " of ");
        String causes = outcome.failures().stream()
                .map(failure -> failure.address().getAuthority() + ": " + failure.cause())
                .distinct()
                .collect(Collectors.joining("; "));
        boolean onlyAbsent = outcome.failures().stream().allMatch(failure -> failure.nature() == Nature.ABSENT);
        if (outcome.file().isEmpty()) {
            String role = wanted.neighbour() ? " (wanted for uploads that stay on the air past midnight)" : "";
            if (outcome.failures().isEmpty()) {
                return Optional.of(new Sentence("no " + what, role + ": its time has not come yet"));
            }
            return Optional.of(new Sentence(
                    "no " + what,
                    role + ": " + causes + (onlyAbsent ? "; another source may have it" : remedy(outcome))));
        } else if (outcome.provisional()) {
            String stale = outcome.fetched() || onlyAbsent ? "" : ", and could not be renewed (" + causes + ")";
            return Optional.of(new Sentence(
                    "the " + what, " is provisional" + stale + "; a later download looks for the final one"));
        }
        return onlyAbsent
                ? Optional.empty()
                : Optional.of(new Sentence("the " + what, " is from a later row of the sources, after " + causes));
    }

    /** A reply that is wrong comes with its own remedy. */
    private static String remedy(Outcome outcome) {
        return outcome.failures().stream().anyMatch(failure -> failure.nature().strikes > 0)
                ? "; another run fetches only what is missing"
                : "";
    }

    /** A run of more than three days is given by its ends. */
    private static String labels(List<Outcome> group) {
        List<Wanted> files = group.stream().map(Outcome::wanted).toList();
        List<String> parts = new ArrayList<>();
        for (Run run : Run.split(
                files.size(),
                at -> !files.get(at).day().equals(files.get(at - 1).day().plusDays(1)))) {
            if (run.size() > 3) {
                parts.add(files.get(run.from()).label() + " to "
                        + files.get(run.to() - 1).label());
            } else {
                files.subList(run.from(), run.to()).forEach(file -> parts.add(file.label()));
            }
        }
        return String.join(", ", parts);
    }
}
