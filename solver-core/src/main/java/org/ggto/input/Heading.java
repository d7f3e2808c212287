package org.ggto.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.gnss.Internal;

/**
 * A column's heading, taken apart so that {@code latDeg}, {@code LATDEG}, {@code lat_deg} and {@code Lat (deg)} have the same words.
 *
 * @param column the first cell that it stands over, counted from 0
 * @param text as the file has it
 * @param words in lower case
 */
@Internal
public record Heading(int column, String text, List<String> words) {
    private static final int LONGEST_QUOTATION = 60;
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{Alnum}]+|(?<=\\p{Lower})(?=\\p{Upper})|(?<=\\p{Upper})(?=\\p{Upper}\\p{Lower})");

    /** The words that headings such as {@code LATITUDEDEGREES} are made of, where no change of case parts them. */
    private static final Set<String> VOCABULARY = Set.of(("latitude longitude lat lon lng altitude alt height elevation"
                    + " azimuth zenith angle heading bearing course yaw speed velocity vel rate position pos ecef x y z"
                    + " above sea level mean msl geoid ellipsoid ellipsoidal wgs wgs84 undulation separation"
                    + " time datetime date stamp epoch since of week gps utc unix tow sow leap elapsed realtime"
                    + " second seconds sec secs millis milliseconds micros microseconds nanos nanoseconds ms ns"
                    + " degrees deg radians rad meters metres m mps feet ft per"
                    + " accuracy uncertainty error sigma std vertical horizontal truth ref")
            .split(" ", -1));

    private static final int SHORTEST_COMPOUND = 4;

    public static Heading of(int column, String text) {
        return new Heading(
                column,
                text,
                Arrays.stream(WORD_BREAK.split(text, -1))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .flatMap(word -> parts(word).stream())
                        .toList());
    }

    /** The fewest known words that make up a word, or else the word itself. */
    private static List<String> parts(String word) {
        if (word.length() < SHORTEST_COMPOUND || word.length() > LONGEST_QUOTATION) {
            return List.of(word);
        }
        Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
        for (int from = 0; from < word.length(); from++) {
            List<String> before = upTo.get(from);
            for (int to = from + 1; before != null && to <= word.length(); to++) {
                String part = word.substring(from, to);
                if (VOCABULARY.contains(part)) {
                    List<String> longer =
                            Stream.concat(before.stream(), Stream.of(part)).toList();
                    upTo.merge(to, longer, (one, other) -> one.size() <= other.size() ? one : other);
                }
            }
        }
        return upTo.getOrDefault(word.length(), List.of(word));
    }

    /** Whether it has any of some words, which are parted by blanks. One that ends in * may have any ending. */
    public boolean has(String choices) {
        for (String choice : choices.split(" ", -1)) {
            String stem = choice.replace("*", "");
            if (stem.equals(choice) ? words.contains(choice) : words.stream().anyMatch(word -> word.startsWith(stem))) {
                return true;
            }
        }
        return false;
    }

    /** The degrees in one unit of an angle's column: degrees, unless it says radians. */
    public double degreesPerUnit() {
        return has("rad radian radians") ? Math.toDegrees(1) : 1;
    }

    /** In quotes, for a message. */
    @Override
    public String toString() {
        return "'"
                + InputException.printable(
                        text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text)
                + "'";
    }
}
