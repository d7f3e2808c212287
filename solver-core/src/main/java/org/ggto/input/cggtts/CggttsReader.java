package org.ggto.input.cggtts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;

/** Reads CGGTTS version 2E, as Defraigne and Petit define it in Metrologia 52 (2015) G1. */
public final class CggttsReader {
    private static final Pattern VERSION = Pattern.compile("(?i)\\s*C?GGTTS\\b.*VERSION *= *(\\w*).*");
    private static final Pattern OPENING = Pattern.compile("C?GGTTS\\b.*VERSION");
    private static final String CHECKSUM = "CKSUM = ";

    /** R2CGGTTS 8 sums only so many columns of each line, and adds a constant. Both are fitted to its files. */
    private static final int R2CGGTTS_COLUMNS = 50;

    private static final int R2CGGTTS_CONSTANT = 189;

    private final LineReader lines;

    private final Predicate<CggttsTrack> wanted;
    private final List<CggttsSection> sections = new ArrayList<>();
    private int kept;

    private CggttsReader(LineReader lines, Predicate<CggttsTrack> wanted) {
        this.lines = lines;
        this.wanted = wanted;
    }

    /** Every header of the file, each with those of its tracks that are wanted. */
    public static List<CggttsSection> read(InputFile file, Predicate<CggttsTrack> wanted, Diagnostics diagnostics) {
        try (LineReader lines = LineReader.open(file, diagnostics)) {
            CggttsReader reader = new CggttsReader(lines, wanted);
            boolean more = false;
            for (int count = 0; !more && count <= Limits.LINES_ABOVE_HEADER && lines.next(); count++) {
                more = VERSION.matcher(lines.plainText()).matches();
            }
            if (!more) {
                throw new InputException(file.name(), "not a CGGTTS file: it has no line that gives the version");
            }
            while (more) {
                more = reader.readSection();
            }
            return reader.sections;
        }
    }

    /** Whether a file begins as CGGTTS does, of whatever version. */
    public static boolean recognises(InputFile file) {
        try (LineReader lines = LineReader.open(file, new Diagnostics(false))) {
            while (lines.next()) {
                if (!lines.plainText().isBlank()) {
                    return VERSION.matcher(lines.plainText()).matches();
                }
            }
            return false;
        }
    }

    /** Every header of the file, with no tracks. */
    public static List<CggttsSection> headers(InputFile file) {
        return read(file, track -> false, new Diagnostics(false));
    }

    /** The days of GPS time on which the file has tracks. */
    public static List<LocalDate> days(InputFile file, Diagnostics diagnostics) {
        SortedSet<LocalDate> days = new TreeSet<>();
        read(file, track -> days.add(track.day()), diagnostics);
        return List.copyOf(days);
    }

    /** Facts about the file, by name, for a person. */
    public static Map<String, String> describe(InputFile file, Diagnostics diagnostics) {
        NavigableSet<GpsTime> starts = new TreeSet<>();
        SortedMap<String, Integer> tracks = new TreeMap<>();
        Predicate<CggttsTrack> count = track -> {
            tracks.merge(track.system().displayName() + " " + track.code(), 1, Integer::sum);
            return starts.add(track.start());
        };
        CggttsHeader header = read(file, count, diagnostics).get(0).header();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("laboratory", header.laboratory());
        facts.put("receiver", header.receiver());
        if (!starts.isEmpty()) {
            facts.put("span", starts.first() + " to " + starts.last() + ", " + starts.size() + " start times");
        }
        facts.put(
                "tracks",
                tracks.entrySet().stream()
                        .map(signal -> signal.getKey() + " " + signal.getValue())
                        .collect(Collectors.joining(", ")));
        facts.put(
                "delays",
                header.delays().stream()
                        .map(delay -> delay.label() + " " + Math.round(delay.seconds() * 1e11) / 100.0 + " ns")
                        .collect(Collectors.joining(", ")));
        String unnamed = header.isByR2cggtts() && header.calibrationId().isEmpty()
                ? "that of the same receiver's GPS file, if it names one"
                : "none";
        facts.put("calibration", header.namesCalibration() ? header.calibrationId() : unnamed);
        facts.put("group delays", header.groupDelays() ? "" : "not applied, so the file gives no level");
        return facts;
    }

    /** Reads from a version line on; true if another follows, on the current line. */
    private boolean readSection() {
        Optional<CggttsHeader> header = readHeader();
        if (header.isEmpty()) {
            return false;
        }
        CggttsRows rows = new CggttsRows(lines);
        List<CggttsTrack> tracks = new ArrayList<>();
        sections.add(new CggttsSection(lines.name(), header.get(), tracks));
        while (lines.next()) {
            if (lines.opens(OPENING) && VERSION.matcher(lines.plainText()).matches()) {
                return true;
            } else if (!lines.plainText().isBlank() && !lines.plainText().contains("hhmmss")) {
                rows.read().filter(wanted).ifPresent(track -> keep(track, tracks));
            }
        }
        return false;
    }

    private void keep(CggttsTrack track, List<CggttsTrack> tracks) {
        if (++kept > Limits.TABLE_ROWS) {
            throw lines.error("more than " + Limits.TABLE_ROWS + " tracks, the limit");
        }
        tracks.add(track);
    }

    /** Reads up to the column titles. Empty if the file ends in a header other than its first. */
    private Optional<CggttsHeader> readHeader() {
        long start = lines.number();
        Matcher version = VERSION.matcher(lines.plainText());
        if (!version.matches() || !version.group(1).equalsIgnoreCase("2E")) {
            throw new InputException(
                    lines.name(), start, "only CGGTTS version 2E is read; the older ones have no Galileo");
        } else if (sections.size() >= Limits.MEMBERS) {
            throw new InputException(lines.name(), start, "more than " + Limits.MEMBERS + " headers, the limit");
        }
        Map<String, String> values = new HashMap<>();
        List<String> summed = new ArrayList<>(List.of(lines.plainText()));
        for (int count = 0; count < Limits.LINES_ABOVE_HEADER && lines.next(); count++) {
            String line = lines.plainText();
            int equals = line.indexOf('=');
            if (equals < 0 && line.stripLeading().toUpperCase(Locale.ROOT).startsWith("SAT ")) {
                return Optional.of(CggttsHeader.of(values, isIntact(summed, values, start)));
            }
            String name = line.substring(0, Math.max(0, equals)).strip().toUpperCase(Locale.ROOT);
            if (!name.equals("CKSUM") && !values.containsKey("CKSUM")) {
                summed.add(line);
            }
            values.merge(name, line.substring(equals + 1).strip(), (before, more) -> before + " " + more);
        }
        String cause = "the header that starts here is cut off, or has no line of column titles";
        if (sections.isEmpty()) {
            throw new InputException(lines.name(), start, cause);
        }
        lines.diagnostics().cutOff(lines.name(), start, cause);
        return Optional.empty();
    }

    /** Writers differ on whether the blank after the last equals sign counts. */
    private boolean isIntact(List<String> summed, Map<String, String> values, long start) {
        String written = values.getOrDefault("CKSUM", "");
        int sum = CggttsRows.checksum(String.join("", summed) + CHECKSUM);
        boolean byR2cggtts =
                CggttsHeader.R2CGGTTS.matcher(values.getOrDefault("RCVR", "")).find();
        if (CggttsRows.matches(sum, written)
                || CggttsRows.matches((sum - ' ') & 0xff, written)
                || (byR2cggtts && CggttsRows.matches(r2cggttsChecksum(summed), written))) {
            return true;
        }
        String cause = "the header fails its checksum, so it may have been edited; check its delays and CAL_ID";
        lines.diagnostics().doubted(lines.name(), start, cause, "");
        return false;
    }

    private static int r2cggttsChecksum(List<String> summed) {
        int sum = summed.stream()
                .map(line -> line.substring(0, Math.min(line.length(), R2CGGTTS_COLUMNS)))
                .mapToInt(line -> CggttsRows.checksum(line.stripTrailing()))
                .sum();
        return (sum + R2CGGTTS_CONSTANT) & 0xff;
    }
}
