package org.ggto.download;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What became of one wanted file.
 *
 * @param file in the cache; empty if it is missing
 * @param fetched whether it came over the network in this run
 * @param provisional whether a later run will look for a better one
 * @param failures of the addresses that were tried in vain, in order; none for a missing file of a day still to come
 */
public record Outcome(
        Wanted wanted, Optional<Path> file, boolean fetched, boolean provisional, List<Failure> failures) {

    record Failure(URI address, String cause, Refusal.Nature nature) {}
}
