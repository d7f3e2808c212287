package org.ggto.input.rinex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ggto.input.InputException;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.jspecify.annotations.Nullable;

/** The observation types that header lines declare for each system, and their scale factors. */
final class DeclaredTypes {
    /** Stands for every system in RINEX 2, which has one list for all. */
    private static final char COMMON = '*';

    private final Map<Character, List<String>> types = new LinkedHashMap<>();

    /** By system letter and type, or by the letter alone for all of a system's types. */
    private final Map<String, Integer> factors = new HashMap<>();

    private char listedSystem;
    private int announced;
    private long announcedAt;
    private char scaledSystem;
    private int factor;
    private boolean counted;
    private boolean headerEnded;
    private @Nullable InputException miscount;

    void readTypes(HeaderLine line, LineReader lines) {
        List<String> words = line.words();
        int first = line.label() == HeaderLabel.TYPES ? 1 : 0;
        if (words.size() > first && Character.isDigit(words.get(first).charAt(0))) {
            checkCount(lines);
            listedSystem = first == 0 ? COMMON : words.get(0).charAt(0);
            announced = whole(words.get(first), lines);
            announcedAt = lines.number();
            types.put(listedSystem, new ArrayList<>());
            words = words.subList(first + 1, words.size());
        }
        List<String> list = types.get(listedSystem);
        if (list == null) {
            throw lines.error("the list of observation types does not begin with their number");
        }
        list.addAll(words);
        counted = false;
        if (Math.max(announced, list.size()) > Limits.TYPES) {
            throw lines.error("more than " + Limits.TYPES + " observation types, the limit");
        }
    }

    void readScale(HeaderLine line, LineReader lines) {
        List<String> words = line.words();
        int first = line.label() == HeaderLabel.SCALE ? 1 : 0;
        if (words.size() > first && Character.isDigit(words.get(first).charAt(0))) {
            scaledSystem = first == 0 ? COMMON : words.get(0).charAt(0);
            factor = whole(words.get(first), lines);
            words = words.subList(first + 1, words.size());
            if (!words.isEmpty() && Character.isDigit(words.get(0).charAt(0))) {
                words = words.subList(1, words.size());
            }
            if (words.isEmpty()) {
                factors.keySet().removeIf(key -> key.charAt(0) == scaledSystem);
                factors.put(String.valueOf(scaledSystem), factor);
            }
        }
        if (factor < 1 || factors.size() > Limits.HEADER_LINES) {
            throw lines.error("the scale factor cannot be read");
        }
        for (String type : words) {
            factors.put(scaledSystem + type, factor);
        }
    }

    /**
     * Checks the last list's length. One that is longer or shorter than announced may put values under the wrong names:
     * in a header that is left for {@link #miscount} to tell, and among the epochs it is an error.
     */
    void checkCount(LineReader lines) {
        List<String> list = types.get(listedSystem);
        if (list != null && !counted && list.size() != announced) {
            InputException fault = new InputException(
                    lines.name(),
                    announcedAt,
                    announced + " observation types are announced, but " + list.size() + " listed");
            if (headerEnded) {
                throw fault;
            }
            miscount = miscount == null ? fault : miscount;
        }
        counted = true;
    }

    void endHeader() {
        headerEnded = true;
    }

    /** The header's first list that disagrees with its count; null if none does. */
    @Nullable
    InputException miscount() {
        return miscount;
    }

    /** As the file spells them; empty if it declares none. */
    List<String> of(char system) {
        return types.getOrDefault(system, common());
    }

    List<String> common() {
        return types.getOrDefault(COMMON, List.of());
    }

    boolean isEmpty() {
        return types.isEmpty();
    }

    /** What the stored values were multiplied by. */
    int factor(char system, String type) {
        String key = String.valueOf(types.containsKey(system) ? system : COMMON);
        return factors.getOrDefault(key.concat(type), factors.getOrDefault(key, 1));
    }

    private static int whole(String word, LineReader lines) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw lines.error("'" + word + "' is not a whole number");
        }
    }
}
