package org.ggto.navigation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.OrbitLimits;

/** Gathers the ephemerides of one file, and keeps out those with an orbit that their constellation does not fly. */
final class FileEphemerides {
    private static final int SYSTEMS = Constellation.ALL.size();

    private final String file;
    private final List<Ephemeris> possible = new ArrayList<>();
    private final int[] possibleCounts = new int[SYSTEMS];
    private final int[] impossibleCounts = new int[SYSTEMS];
    private final String[] firstObjections = new String[SYSTEMS];
    private final long[] firstLines = new long[SYSTEMS];

    /** Starts with those that came from no line of text. */
    FileEphemerides(String file, List<Ephemeris> decoded) {
        this.file = file;
        for (Ephemeris ephemeris : decoded) {
            add(ephemeris, 0);
        }
    }

    /** {@code line} is zero in a binary log. */
    void add(Ephemeris ephemeris, long line) {
        int system = ephemeris.satellite().system().ordinal();
        String objection = OrbitLimits.objection(ephemeris);
        if (objection == null) {
            possible.add(ephemeris);
            possibleCounts[system]++;
        } else if (impossibleCounts[system]++ == 0) {
            firstLines[system] = line;
            firstObjections[system] = "the ephemeris of " + ephemeris.satellite() + " is not that of a "
                    + ephemeris.satellite().system().displayName() + " orbit: " + objection;
        }
    }

    /** Tells of what is left out, and returns the rest. */
    List<Ephemeris> screened(Diagnostics diagnostics) {
        for (Constellation system : Constellation.ALL) {
            if (impossibleCounts[system.ordinal()] > 0) {
                report(system, diagnostics);
            }
        }
        List<Ephemeris> kept = new ArrayList<>(possible.size());
        for (Ephemeris ephemeris : possible) {
            if (!distrusted(ephemeris.satellite().system())) {
                kept.add(ephemeris);
            }
        }
        return kept;
    }

    /** How many ephemerides of each system are kept. */
    Map<Constellation, Integer> counts() {
        Map<Constellation, Integer> counts = new EnumMap<>(Constellation.class);
        for (Constellation system : Constellation.ALL) {
            if (possibleCounts[system.ordinal()] > 0 && !distrusted(system)) {
                counts.put(system, possibleCounts[system.ordinal()]);
            }
        }
        return Collections.unmodifiableMap(counts);
    }

    /** Where so many are wrong the writer is at fault, and the others, such as geostationary ones, pass by chance. */
    private boolean distrusted(Constellation system) {
        int impossible = impossibleCounts[system.ordinal()];
        return impossible > 1 && 2 * impossible >= possibleCounts[system.ordinal()];
    }

    private void report(Constellation system, Diagnostics diagnostics) {
        int index = system.ordinal();
        long line = firstLines[index];
        String cause = firstObjections[index];
        InputException error = line > 0 ? new InputException(file, line, cause) : new InputException(file, cause);
        // Even the merged files of the analysis centres hold a stray record or two, so those alone are no error.
        if (diagnostics.strict() && distrusted(system)) {
            throw error;
        }
        int count = impossibleCounts[index];
        int all = count + possibleCounts[index];
        String outcome = distrusted(system)
                ? count + " of the file's " + all + " " + system.displayName()
                        + " ephemerides are impossible, so none of them is used; take that system's from another navigation file"
                : count == 1 ? "it is left out" : count + " such ephemerides are left out";
        diagnostics.warn(error.getMessage() + "; " + outcome);
    }
}
