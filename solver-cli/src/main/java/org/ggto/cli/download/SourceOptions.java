package org.ggto.cli.download;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where files come from and where they are kept. */
final class SourceOptions {
    @Option(
            names = "--sources",
            paramLabel = "FILE",
            description = "A CSV file of kind,url that replaces the built-in addresses.")
    @Nullable
    Path sources;

    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "Where downloads are kept (default: GGTO_CACHE, or else the platform's folder for caches).")
    @Nullable
    Path cache;

    @Option(names = "--list", description = "Print the addresses that would be tried, and do nothing else.")
    boolean list;
}
