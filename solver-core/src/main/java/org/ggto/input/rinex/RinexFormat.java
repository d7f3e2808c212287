package org.ggto.input.rinex;

import java.util.Locale;
import java.util.Optional;
import org.ggto.input.Decimal;
import org.ggto.input.InputException;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;

/**
 * What the first lines of a RINEX file say that it is.
 *
 * @param version the RINEX version as written
 * @param type the words for the file's type, in upper case
 * @param system the letter of its satellite system, M for mixed; blank if it names none
 * @param compact whether it is Compact RINEX
 */
public record RinexFormat(String version, String type, char system, boolean compact) {
    private static final int TYPE_WIDTH = 20;

    /** Reads up to the version line, past any other text above it. Empty if the lines are no RINEX. */
    public static Optional<RinexFormat> find(LineReader lines) {
        boolean compact = false;
        int others = 0;
        while (others++ <= Limits.LINES_ABOVE_HEADER && lines.next()) {
            HeaderLine line = opens(lines) ? HeaderLine.of(lines.text()) : null;
            if (line != null && line.label() == HeaderLabel.VERSION) {
                return Optional.of(of(line.content(), compact));
            }
            // A line without an end is the last of a file that was cut, and the next file may be plain.
            compact = lines.terminated() && (compact || (line != null && line.label() == HeaderLabel.COMPACT_VERSION));
        }
        return Optional.empty();
    }

    /** Whether the line is a version line. One that is joined to a line that was cut is split off, and comes next. */
    public static boolean opens(LineReader lines) {
        HeaderLine line = HeaderLine.of(lines.text());
        if (line == null || !line.startsFile()) {
            return false;
        }
        String content = line.content();
        int cut = content.length() - HeaderLine.CONTENT_WIDTH;
        // A label may also stand too far right, so the version must be in its columns.
        if (cut <= 0
                || content.substring(0, cut).isBlank()
                || !content.substring(cut).matches("( {3,8}[234]\\b|[13]\\.\\d ).*")) {
            return true;
        }
        lines.splitOff(lines.text().length() - cut);
        return false;
    }

    /** From a line that has the label {@link HeaderLabel#VERSION}. */
    public static RinexFormat ofVersionLine(String line) {
        return of(line.substring(0, HeaderLabel.VERSION.startIn(line)), false);
    }

    private static RinexFormat of(String beforeLabel, boolean compact) {
        // Where files were joined, a byte order mark or an end-of-file character may stand before the version.
        int start = 0;
        while (start < beforeLabel.length() && (beforeLabel.charAt(start) <= ' ' || beforeLabel.charAt(start) > '~')) {
            start++;
        }
        String content = beforeLabel.substring(start).strip().toUpperCase(Locale.ROOT) + " ";
        String version = content.substring(0, content.indexOf(' '));
        String rest = content.substring(version.length()).strip();
        String type = rest.substring(0, Math.min(TYPE_WIDTH, rest.length()));
        int data = rest.indexOf(" DATA");
        if (data >= 0 && data < TYPE_WIDTH) {
            type = rest.substring(0, data + " DATA".length());
        }
        String system = rest.substring(type.length()).strip();
        char letter = system.isEmpty() ? ' ' : system.startsWith("GLO") ? 'R' : system.charAt(0);
        return new RinexFormat(version, type.strip(), system.startsWith("GAL") ? 'E' : letter, compact);
    }

    public boolean isObservation() {
        return type.startsWith("O");
    }

    public boolean isNavigation() {
        return type.startsWith("N") || type.contains("NAV") || type.equals("G") || type.equals("H");
    }

    public boolean isClock() {
        return type.equals("C") || type.startsWith("C ") || type.startsWith("CLOCK");
    }

    /** The version as a number; 0 if it is none. */
    public double number() {
        double number = Decimal.parse(version);
        return Double.isNaN(number) ? 0 : number;
    }

    /** Whether the records have the layout of RINEX 2, and not that of RINEX 3 and 4. */
    boolean isVersion2() {
        return number() < 3;
    }

    /** Such as "RINEX 3.05, Compact RINEX 3". */
    public String name() {
        return "RINEX " + version + compaction();
    }

    private String compaction() {
        return compact ? ", Compact RINEX " + (isVersion2() ? 1 : 3) : "";
    }

    /** Such as "RINEX 3.05 observation file, Compact RINEX 3". */
    public String description() {
        String kind = isObservation() ? "observation" : isNavigation() ? "navigation" : type.toLowerCase(Locale.ROOT);
        return InputException.printable("RINEX " + version + " " + kind + " file" + compaction());
    }
}
