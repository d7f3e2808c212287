package org.ggto.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What parts the cells of a table. */
enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    BLANKS(' ');

    static final int LINES_TO_JUDGE_BY = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("[-+]?\\d++(,\\d++)?");
    private static final Pattern OTHER_MARKS = Pattern.compile("[;\t|]");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /**
     * The one that most of the last lines show. A title may show another, and so may free text in a cell; but the header
     * has none of that text's marks, and a row has more separators than such marks.
     */
    static Separator of(List<String> lines) {
        int[] votes = new int[values().length];
        int[] marks = new int[votes.length];
        for (String line : lines.subList(Math.max(0, lines.size() - LINES_TO_JUDGE_BY), lines.size())) {
            String bare = QUOTED.matcher(line).replaceAll("q");
            boolean shown = false;
            for (Separator separator : values()) {
                boolean shows = separator == BLANKS
                        ? !shown && SPACES.matcher(bare.strip()).find()
                        : bare.indexOf(separator.character) >= 0 && !separator.isIncidentalIn(bare);
                votes[separator.ordinal()] += shows ? 1 : 0;
                marks[separator.ordinal()] = shows ? 1 + separator.countIn(bare) : 0;
                shown |= shows;
            }
        }
        Separator best = BLANKS;
        for (Separator separator : values()) {
            int lead = votes[separator.ordinal()] - votes[best.ordinal()];
            if (lead > 0 || (lead == 0 && marks[separator.ordinal()] > marks[best.ordinal()])) {
                best = separator;
            }
        }
        return best;
    }

    private int countIn(String line) {
        return (int) line.chars().filter(next -> next == character).count();
    }

    /** Tabs may only pad a line or its commas, and commas may be decimal marks within the cells of another separator. */
    private boolean isIncidentalIn(String line) {
        if (this == TAB) {
            return line.strip().indexOf('\t') < 0 || line.contains(",\t");
        } else if (this == COMMA) {
            String[] cells = OTHER_MARKS.split(line.strip(), -1);
            if (cells.length > 1 && !line.contains(",\t")) {
                return Arrays.stream(cells)
                        .allMatch(cell -> countIn(cell) < 2
                                || Numerals.parse(cell.strip()).isPresent());
            }
            String[] words = SPACES.split(line.strip(), -1);
            return words.length > 1 && Arrays.stream(words).allMatch(NUMBER_WITH_COMMA.asMatchPredicate());
        }
        return false;
    }

    /** The cells, stripped; empty if the quotes don't pair up. */
    Optional<List<String>> split(String line) {
        String text = this == BLANKS ? SPACES.matcher(line.strip()).replaceAll(" ") : line;
        List<String> cells = new ArrayList<>();
        if (text.indexOf('"') < 0) {
            int from = 0;
            for (int to = text.indexOf(character); to >= 0; to = text.indexOf(character, from)) {
                cells.add(text.substring(from, to));
                from = to + 1;
            }
            cells.add(text.substring(from));
        } else {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(character)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            try (CSVParser parser = CSVParser.parse(text, format)) {
                parser.forEach(record -> record.forEach(cells::add));
            } catch (IOException | UncheckedIOException e) {
                return Optional.empty();
            }
        }
        cells.replaceAll(String::strip);
        return Optional.of(cells);
    }
}
