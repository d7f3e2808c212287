package org.ggto.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples, run one after another as a reader would, from one folder. */
class ManualExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^ {4,}\\./ggto (.*)$");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(#.*)|\\S+");

    /** Capitals stand for a file that the reader has to supply, unless they are a flag's value, as in GE or G=C1C. */
    private static final Pattern READERS_FILE = Pattern.compile("[A-Z][^/]*(/.*)?");

    private static final Set<String> FLAGS_WITH_FILES =
            Set.of("--truth", "--calibration", "--calibrations", "--sky-mask", "--save-calibration", "--sources", "-o");

    @TempDir
    Path root;

    @Test
    void everyExampleRunsAfterThoseBeforeIt() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(RealData.inProject("README.md")));
        try (Stream<Path> docs = Files.list(RealData.inProject("docs"))) {
            pages.addAll(docs.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList());
        }
        Set<String> ran = new TreeSet<>();
        List<String> failures = new ArrayList<>();
        for (Path page : pages) {
            Matcher example = EXAMPLE.matcher(Files.readString(page).replaceAll("\\\\\n *", ""));
            while (example.find()) {
                List<String> words = words(example.group(1));
                if (!needsReadersFiles(words)) {
                    Run run = Run.ggto(located(words).toArray());
                    ran.add(words.get(0));
                    if (run.exit() != 0) {
                        failures.add(page.getFileName() + ": " + example.group(1) + "\n" + run.err());
                    }
                }
            }
        }
        assertThat(failures).isEmpty();
        assertThat(ran).contains("solve", "broadcast", "canyon", "batch", "simulate");
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .filter(word -> word.group(3) == null)
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0))
                .toList();
    }

    private static boolean downloads(List<String> words) {
        return words.get(0).equals("download") || words.contains("--download");
    }

    private static boolean needsReadersFiles(List<String> words) {
        for (int at = 1; at < words.size(); at++) {
            String before = words.get(at - 1);
            boolean file = !before.startsWith("-") || FLAGS_WITH_FILES.contains(before);
            if (file && READERS_FILE.matcher(words.get(at)).matches()) {
                return true;
            }
        }
        return false;
    }

    /** A test cannot change its working folder, so it puts in the paths that a shell in the project's root would. */
    private List<Object> located(List<String> words) throws IOException {
        List<Object> located = new ArrayList<>();
        for (String word : words) {
            if (word.startsWith("data/") || word.startsWith("out/")) {
                Path path = word.startsWith("data/") ? RealData.inProject(word) : root.resolve(word);
                located.addAll(word.contains("*") ? matches(path) : List.of(path));
            } else {
                located.add(word);
            }
        }
        if (downloads(words) && !words.contains("--list")) {
            // No test contacts the built-in addresses.
            located.add("--list");
        }
        boolean writes = !Set.of("inspect", "completion", "download").contains(words.get(0))
                && Collections.disjoint(words, Set.of("--help", "--version"));
        if (writes && !words.contains("-o")) {
            located.addAll(List.of("-o", root.resolve(words.get(0).equals("batch") ? "ggto-batch" : "ggto-out")));
        }
        for (String flag : List.of("-o", "--save-calibration")) {
            if (words.contains(flag)) {
                assertThat(words.get(words.indexOf(flag) + 1))
                        .as("%s in %s", flag, String.join(" ", words))
                        .startsWith("out/");
            }
        }
        return located;
    }

    private static List<Path> matches(Path pattern) throws IOException {
        List<Path> matches = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                pattern.getParent(), pattern.getFileName().toString())) {
            files.forEach(matches::add);
        }
        Collections.sort(matches);
        return matches;
    }
}
