package org.ggto.input.circular;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;

/** Reads the text edition of Circular T, in the layout that it has had since issue 437 of June 2024. */
public final class CircularReader {
    private static final int FIRST_ISSUE_WITH_GALILEO = 437;

    private static final Pattern TITLE =
            Pattern.compile("(?im)^\\h*CIRCULAR\\h+T\\h+(\\d{1,4})(?:\\h+ISSN\\b.*|\\h*)$");
    private static final Pattern OPENING = Pattern.compile("CIRCULAR +T +\\d+( +ISSN| *$)");
    private static final Pattern PUBLISHED = Pattern.compile("(\\d{4} \\p{Alpha}+ \\d{1,2})\\b.*");
    private static final Pattern SECTION = Pattern.compile("\\d ?- ?\\p{Alpha}.*");
    private static final Pattern RELATIONS = Pattern.compile("(?i)\\d ?- ?Relations? of UTC\\b.*");
    private static final Pattern QUANTITY = Pattern.compile("(?i)UTC ?- ?bUTC_GNSS]? ?/ ?ns");
    private static final Pattern SIGMA = Pattern.compile("(?i)sigma_(\\w{3}) ?= ?(\\d{1,4}(?:\\.\\d+)?) ?ns");
    private static final Pattern SYSTEM_NAMES = Pattern.compile("(?i)(?=.*\\bGPS\\b)[A-Z]{3,5}( [A-Z]{3,5}){1,9}");
    private static final Pattern ROW = Pattern.compile("\\d{4}\\b.*|.*\\b\\d{5}( \\S+){0,9} [-+]?\\d+\\.\\d");
    private static final Pattern NOTE_MARKS = Pattern.compile("( ?\\(\\d+\\)){1,9}$");

    /** The decimal is required, so that a number that is cut short is not taken for a smaller one. */
    private static final Pattern VALUE = Pattern.compile("[-+]?\\d{1,6}\\.\\d+");

    private static final Pattern MISSING = Pattern.compile("(?i)-+|\\*+|NaN|N/?A|NC|-?9{4,}\\.9+");

    private static final DateTimeFormatter PUBLICATION_DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("uuuu MMMM d")
            .toFormatter(Locale.ENGLISH);

    private static final Map<String, Constellation> SYSTEMS = Map.of(
            "GPS", Constellation.GPS,
            "GLO", Constellation.GLONASS,
            "GAL", Constellation.GALILEO,
            "BDS", Constellation.BEIDOU);

    private final LineReader lines;

    private final List<CircularDay> days = new ArrayList<>();
    private final Map<Constellation, Double> sigmas = new EnumMap<>(Constellation.class);
    private int issue;
    private LocalDate published = LocalDate.EPOCH;

    /** The current line, with single blanks between its words. */
    private String line = "";

    private CircularReader(LineReader lines) {
        this.lines = lines;
    }

    /** Whether the start of a file has the title of an issue, of whatever layout. A web page about one does not count. */
    public static boolean recognises(String head) {
        return !head.startsWith("<") && TITLE.matcher(head).find();
    }

    /** The rows of section 4, of which there is at least one. A file may hold several issues. */
    public static List<CircularDay> read(InputFile file, Diagnostics diagnostics) {
        try (LineReader lines = LineReader.open(file, diagnostics)) {
            return new CircularReader(lines).readIssues();
        }
    }

    /** Facts about the file, by name, for a person. */
    public static Map<String, String> describe(InputFile file, Diagnostics diagnostics) {
        List<CircularDay> days = read(file, diagnostics);
        CircularDay last = days.get(days.size() - 1);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("issue", days.stream().map(day -> "" + day.issue()).distinct().collect(Collectors.joining(", ")));
        facts.put("span", days.get(0).day() + " to " + last.day() + ", at 0 h UTC of each day");
        new EnumMap<>(last.sigmas())
                .forEach((system, sigma) -> facts.put(
                        system.displayName(),
                        days.stream()
                                        .filter(day -> day.values().containsKey(system))
                                        .count() + " of " + days.size() + " days, with a stated uncertainty of "
                                + Math.round(sigma * 1e10) / 10.0 + " ns"));
        return facts;
    }

    private List<CircularDay> readIssues() {
        while (next()) {
            Matcher title = TITLE.matcher(line);
            Matcher date = PUBLISHED.matcher(line);
            if (title.matches()) {
                issue = Integer.parseInt(title.group(1));
                published = LocalDate.EPOCH;
            } else if (date.matches() && published.equals(LocalDate.EPOCH)) {
                published = publicationDate(date.group(1));
            } else if (RELATIONS.matcher(line).matches()) {
                readSection();
            }
        }
        if (days.isEmpty()) {
            throw refusal(lines.number(), "it ends without a row of section 4; download the whole text edition");
        }
        return days;
    }

    private static LocalDate publicationDate(String text) {
        try {
            return LocalDate.parse(text, PUBLICATION_DATE);
        } catch (DateTimeParseException noDate) {
            return LocalDate.EPOCH;
        }
    }

    private void readSection() {
        long start = lines.number();
        List<String> columns = readTitles(start);
        for (String column : columns) {
            Constellation system = SYSTEMS.get(column);
            if (system == null) {
                lines.tolerated("the column " + column + " is not used");
            } else if (sigmas.getOrDefault(system, 0.0) == 0) {
                throw refusal(start, "section 4 states no uncertainty sigma_" + column + " in ns");
            }
        }
        while (next()) {
            if (SECTION.matcher(line).matches()) {
                lines.pushBack();
                return;
            } else if (TITLE.matcher(line).matches()) {
                lines.pushBack();
                break;
            } else if (ROW.matcher(line).matches()) {
                readRow(columns);
            }
        }
        lines.reportCut("the file ends within section 4");
    }

    /** Reads the uncertainties, and returns the systems' names above the columns. */
    private List<String> readTitles(long start) {
        sigmas.clear();
        boolean known = false;
        while (next() && !SECTION.matcher(line).matches()) {
            for (Matcher sigma = SIGMA.matcher(line); sigma.find(); ) {
                Constellation system = SYSTEMS.get(sigma.group(1).toUpperCase(Locale.ROOT));
                if (system != null) {
                    sigmas.put(system, Double.parseDouble(sigma.group(2)) / 1e9);
                }
            }
            known |= QUANTITY.matcher(line).find();
            if (known && SYSTEM_NAMES.matcher(line).matches()) {
                return Stream.of(line.toUpperCase(Locale.ROOT).split(" ", -1)).toList();
            }
        }
        throw refusal(start, "section 4 has no table of UTC-bUTC_GNSS /ns with the systems' names above its columns");
    }

    private void readRow(List<String> columns) {
        String[] cells = NOTE_MARKS.matcher(line).replaceFirst("").split(" ", -1);
        if (cells.length != 2 + columns.size()) {
            lines.damaged("the row must have a date, an MJD and " + columns.size() + " values");
            return;
        }
        LocalDate day = cells[1].matches("[4-9]\\d{4}")
                ? LocalDate.EPOCH.with(JulianFields.MODIFIED_JULIAN_DAY, Long.parseLong(cells[1]))
                : LocalDate.MIN;
        if (!day.toString().equals(cells[0])) {
            lines.damaged("the row must begin with a date as YYYY-MM-DD and the MJD of that date");
            return;
        }
        Map<Constellation, Double> values = new EnumMap<>(Constellation.class);
        for (int at = 0; at < columns.size(); at++) {
            String cell = cells[2 + at];
            Constellation system = SYSTEMS.get(columns.get(at));
            if (system == null || MISSING.matcher(cell).matches()) {
                continue;
            } else if (!VALUE.matcher(cell).matches()) {
                lines.damaged("the value of " + columns.get(at) + " is not a number with a decimal point");
                return;
            }
            values.put(system, Double.parseDouble(cell) / 1e9);
        }
        if (days.size() >= Limits.TABLE_ROWS) {
            throw lines.error("more than " + Limits.TABLE_ROWS + " rows, the limit");
        }
        days.add(new CircularDay(lines.name(), issue, published, day, values, new EnumMap<>(sigmas)));
    }

    private InputException refusal(long at, String cause) {
        return new InputException(
                lines.name(),
                at,
                issue >= FIRST_ISSUE_WITH_GALILEO
                        ? cause
                        : "Circular T " + issue + " has an older layout, which lists no Galileo or BeiDou and is not"
                                + " read; for days before issue " + FIRST_ISSUE_WITH_GALILEO + " (May 2024), take the"
                                + " level from a calibrated laboratory's CGGTTS files");
    }

    private boolean next() {
        boolean more = lines.next();
        if (more) {
            lines.opens(OPENING);
        }
        line = more ? lines.text().replaceAll("\\h+", " ").strip() : "";
        return more;
    }
}
