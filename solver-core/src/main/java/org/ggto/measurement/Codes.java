package org.ggto.measurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;

/** RINEX pseudorange types as users write them: {@code C1C}, or several joined as in {@code C1C+C2W}. */
@Internal
public final class Codes {
    private Codes() {}

    /** The types in {@code text}, each on a band of its own. Anything else is an {@link IllegalArgumentException}. */
    public static List<String> split(String text) {
        List<String> types = new ArrayList<>();
        String bands = "";
        for (String part : text.split("\\+", -1)) {
            String type = part.strip().toUpperCase(Locale.ROOT);
            if (type.length() != 3
                    || type.charAt(0) != 'C'
                    || !Character.isDigit(type.charAt(1))
                    || !Character.isLetter(type.charAt(2))) {
                throw new IllegalArgumentException(
                        "'" + text + "' is not a RINEX 3 pseudorange type such as C1C, or a pair such as C1C+C2W");
            }
            if (bands.indexOf(type.charAt(1)) >= 0) {
                throw new IllegalArgumentException("'" + text + "' names two signals on one frequency");
            }
            bands += type.charAt(1);
            types.add(type);
        }
        return List.copyOf(types);
    }

    /** Each system's types as {@link #split} reads them, in capitals and without blanks. */
    public static Map<Constellation, String> checked(Map<Constellation, String> codes) {
        Map<Constellation, String> checked = new EnumMap<>(Constellation.class);
        for (Map.Entry<Constellation, String> entry : codes.entrySet()) {
            checked.put(entry.getKey(), String.join("+", split(entry.getValue())));
        }
        return Collections.unmodifiableMap(checked);
    }

    /** Refuses more types for a system than the arrangement has room for. */
    public static void requireFit(Map<Constellation, String> codes, Signals arrangement) {
        int room = arrangement == Signals.SINGLE ? 1 : arrangement == Signals.DUAL ? 2 : Integer.MAX_VALUE;
        for (String named : codes.values()) {
            if (split(named).size() > room) {
                throw new IllegalArgumentException(
                        named + " names more signals than " + (room == 1 ? "one frequency" : "a pair") + " can use");
            }
        }
    }

    /** The arrangement that is asked for, or else the one that the named types imply. */
    public static Signals arrangement(Map<Constellation, String> codes, Signals asked) {
        int most = 0;
        for (String named : codes.values()) {
            most = Math.max(most, split(named).size());
        }
        if (asked != Signals.AUTO || most == 0) {
            return asked;
        }
        return most == 1 ? Signals.SINGLE : most == 2 ? Signals.DUAL : Signals.ALL;
    }

    /** Such as {@code G=C1C+C2W,E=C1X+C7X}. */
    public static String describe(Map<Constellation, String> codes) {
        List<String> parts = new ArrayList<>();
        for (Constellation system : Constellation.ALL) {
            if (codes.containsKey(system)) {
                parts.add(system.letter() + "=" + codes.get(system));
            }
        }
        return String.join(",", parts);
    }
}
