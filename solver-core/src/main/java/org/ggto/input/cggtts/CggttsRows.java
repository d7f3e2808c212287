package org.ggto.input.cggtts;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.LineReader;

/** Reads the rows under one line of column titles. Real files differ in their widths, so blanks part the cells. */
final class CggttsRows {
    private static final List<String> NEEDED = List.of("SAT", "MJD", "STTIME", "TRKL", "ELV", "REFSYS", "FRC", "CK");
    private static final Pattern CELL = Pattern.compile("\\S+");
    private static final LocalDate MJD_ORIGIN = LocalDate.of(1858, 11, 17);

    /** The modified Julian dates of 1981 and of 2132. */
    private static final int FIRST_MJD = 44_605;

    private static final int LAST_MJD = 99_998;

    /** In the format's unit of 0.1 ns. A field of nines holds no value. */
    private static final long SECOND = 10_000_000_000L;

    private static final int NO_IONOSPHERE = 9999;

    private final List<String> titles;
    private final LineReader lines;

    /** The reader stands on the titles. */
    CggttsRows(LineReader lines) {
        this.lines = lines;

        titles = CELL.matcher(lines.plainText().toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        for (String title : NEEDED) {
            if (!titles.contains(title)) {
                throw lines.error("the column " + title + " is missing");
            }
        }
    }

    /** The sum of the characters modulo 256. */
    static int checksum(CharSequence text) {
        return text.chars().sum() & 0xff;
    }

    static boolean matches(int checksum, String written) {
        return written.length() <= 2
                && written.chars().allMatch(HexFormat::isHexDigit)
                && !written.isEmpty()
                && HexFormat.fromHexDigits(written) == checksum;
    }

    /** The track on the reader's line; empty, and reported, if it has none. */
    Optional<CggttsTrack> read() {
        String line = lines.plainText();
        // A satellite may be written as "G 8".
        String joined = line.length() > 2 && line.charAt(1) == ' ' ? line.charAt(0) + "0" + line.substring(2) : line;
        List<MatchResult> cells = CELL.matcher(joined).results().toList();
        int last = titles.indexOf("CK");
        String written = cells.size() <= last ? "" : cells.get(last).group();
        if (written.isEmpty()
                || !matches(checksum(line.substring(0, cells.get(last).start())), written)) {
            if (!lines.terminated() && written.length() < 2) {
                lines.reportCut("the file is cut off in this row");
            } else {
                lines.damaged("the row fails its checksum");
            }
            return Optional.empty();
        }
        try {
            return track(cells);
        } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException e) {
            lines.damaged("the row's satellite, time or clock cannot be read");
            return Optional.empty();
        }
    }

    private Optional<CggttsTrack> track(List<MatchResult> cells) {
        String satellite = cell(cells, "SAT");
        Optional<Constellation> system = Constellation.ofLetter(satellite.charAt(0));
        String refsys = cell(cells, "REFSYS");
        if (system.isEmpty() || refsys.contains("*") || refsys.endsWith("9999999999")) {
            String cause = system.isEmpty() ? "is of a system that is not graded" : "has no REFSYS";
            lines.tolerated("a row that " + cause + " is left out");
            return Optional.empty();
        }
        int mjd = Integer.parseInt(cell(cells, "MJD"));
        int clockTime = Integer.parseInt(cell(cells, "STTIME"));
        if (mjd < FIRST_MJD || mjd > LAST_MJD) {
            throw new DateTimeException("no such date");
        }
        LocalDateTime utc = MJD_ORIGIN.plusDays(mjd).atTime(clockTime / 10_000, clockTime / 100 % 100, clockTime % 100);
        String model = titles.contains("MDIO") ? cell(cells, "MDIO") : "*";
        int ionosphere = model.contains("*") ? NO_IONOSPHERE : Integer.parseInt(model);
        // Some receivers give a negative value as what it lacks of a second.
        long clock = Math.floorMod(Long.parseLong(refsys) % SECOND + SECOND / 2, SECOND) - SECOND / 2;
        return Optional.of(new CggttsTrack(
                system.get(),
                Integer.parseInt(satellite.substring(1)),
                LeapSeconds.fromUtc(utc),
                Integer.parseInt(cell(cells, "TRKL")),
                Math.toRadians(Integer.parseInt(cell(cells, "ELV")) / 10.0),
                (double) clock / SECOND,
                ionosphere == NO_IONOSPHERE ? Double.NaN : (double) ionosphere / SECOND,
                cell(cells, "FRC").toUpperCase(Locale.ROOT)));
    }

    private String cell(List<MatchResult> cells, String title) {
        return cells.get(titles.indexOf(title)).group();
    }
}
