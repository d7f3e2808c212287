package org.ggto.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code -o} flag of every command that writes files. */
public final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Folder for the results (default: ggto-out).")
    private Path folder = Path.of("ggto-out");

    public Path folder() {
        return folder;
    }
}
