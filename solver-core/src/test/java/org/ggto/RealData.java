package org.ggto;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Finds the real recordings, which are read in place, and other programs. Without them a test is skipped, and {@link
 * SkippedTests} says so. Skipping throws, so call these methods outside {@code assertThatThrownBy} and its like, and
 * outside static initializers.
 */
public final class RealData {
    static final String ABSENT = "the real recordings are not in ";

    private RealData() {}

    public static Path path(String relative) {
        Path root =
                Path.of(System.getProperty("ggto.data", "../../shared/data")).normalize();
        Assumptions.assumeTrue(Files.isDirectory(root), ABSENT + root + "; name their folder with -Dggto.data");
        return root.resolve(relative).normalize();
    }

    /** A file of this project, such as the sample or a page of the manual. */
    public static Path inProject(String relative) {
        return Path.of(System.getProperty("ggto.root", "..")).resolve(relative).normalize();
    }

    /** A program on the PATH, such as RTKLIB's {@code rnx2rtkp}. */
    public static String program(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow().toString();
    }
}
