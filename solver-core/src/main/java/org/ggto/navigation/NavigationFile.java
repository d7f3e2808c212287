package org.ggto.navigation;

import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;

/**
 * Reads one RINEX 2, 3 or 4 navigation file. A record runs from a line that starts in the first columns to the next
 * such line, so a damaged one never takes its neighbours with it.
 */
final class NavigationFile {

    final RecordDecoder content;

    private final String name;
    private final Diagnostics diagnostics;
    private final RecordFields record = new RecordFields();
    private double version;

    /** The RINEX 4 line that announced the record in hand; empty if none did. */
    private String announcement = "";

    private long announcementLine;
    private boolean previousWasDamaged;
    private boolean archiveCutOff;

    /** With {@code offsetsOnly}, no more of an ephemeris is read than its epoch. */
    NavigationFile(InputFile file, Diagnostics diagnostics, boolean offsetsOnly) {
        this.name = file.name();
        this.diagnostics = diagnostics;
        content = new RecordDecoder(name, record, offsetsOnly);
        try (LineReader lines = LineReader.open(file, diagnostics)) {
            findHeader(lines);
            boolean more = true;
            while (more) {
                more = readSection(lines);
            }
        }
    }

    NavigationSummary summary() {
        return content.summary(name, version);
    }

    private void findHeader(LineReader lines) {
        for (int count = 0; count <= Limits.LINES_ABOVE_HEADER && lines.next(); ) {
            if (NavigationHeader.opens(lines)) {
                return;
            }
            count += lines.text().isBlank() ? 0 : 1;
        }
        throw new InputException(name, "not a RINEX navigation file: it has no RINEX VERSION / TYPE line");
    }

    /** Reads a header and its records; true if another header follows, on the current line. */
    private boolean readSection(LineReader lines) {
        long start = lines.number();
        NavigationHeader header = new NavigationHeader(name, lines.text(), start, diagnostics);
        if (!header.read(lines)) {
            if (version == 0 && !lines.isPushedBack()) {
                throw new InputException(name, start, "the header that starts here has no END OF HEADER");
            }
            diagnostics.damaged(name, start, "the header that starts here has no END OF HEADER");
            return lines.isPushedBack() && lines.next();
        }
        version = version == 0 ? header.version : version;
        boolean more = readRecords(lines, header);
        content.endSection(header);
        return more;
    }

    private boolean readRecords(LineReader lines, NavigationHeader header) {
        while (lines.next()) {
            // A line of numbers ends in a digit. Only the few others are worth turning into text.
            int end = endOfText(lines);
            if (end > lines.start() && !Character.isDigit((char) lines.bytes()[end - 1])) {
                if (NavigationHeader.opens(lines)) {
                    finishRecord(header, true);
                    return true;
                } else if (lines.text().stripTrailing().endsWith("COMMENT")) {
                    continue;
                }
            }
            accept(lines, header);
        }
        archiveCutOff = lines.cutOff();
        finishRecord(header, true);
        return false;
    }

    private static int endOfText(LineReader lines) {
        int end = lines.end();
        while (end > lines.start() && (lines.bytes()[end - 1] & 0xff) <= ' ') {
            end--;
        }
        return end;
    }

    private void accept(LineReader lines, NavigationHeader header) {
        int end = endOfText(lines);
        byte[] bytes = lines.bytes();
        int start = lines.start();
        if (end == start) {
            record.noteBlankLine(lines.number());
        } else if (bytes[start] == '>') {
            finishRecord(header, false);
            announcement = lines.text();
            announcementLine = lines.number();
        } else {
            boolean indented =
                    end - start > 3 && bytes[start] == ' ' && bytes[start + 1] == ' ' && bytes[start + 2] == ' ';
            if (record.count() > 0 && !indented) {
                finishRecord(header, false);
            }
            record.add(bytes, start, end, lines.number());
            if (!lines.terminated()
                    && record.count() == GlonassRecord.ROWS
                    && lines.end() - start < GlonassRecord.STATE_COLUMNS) {
                // Blank fields read as zero, but these may have been cut away.
                record.keepRows(GlonassRecord.ROWS - 1);
            }
        }
    }

    private void finishRecord(NavigationHeader header, boolean endsFile) {
        if (record.count() == 0 && announcement.isEmpty()) {
            return;
        }
        // What follows a damaged record and is no record itself is the rest of that one, and is not counted again.
        boolean remainder =
                previousWasDamaged && announcement.isEmpty() && (header.version >= 4 || record.satelliteNumber() < 0);
        previousWasDamaged = false;
        try {
            if (announcement.isEmpty() && header.version < 4) {
                content.readEphemeris(header, "");
            } else {
                content.readAnnounced(header, announcement, announcementLine);
            }
        } catch (DamagedRecord damage) {
            previousWasDamaged = true;
            if (endsFile && damage.cutShort && !remainder) {
                if (!archiveCutOff) {
                    diagnostics.cutOff(name, damage.line, "the file is cut off in the record that starts here");
                }
            } else if (!remainder) {
                diagnostics.damaged(name, damage.line, damage.reason);
            }
        }
        record.clear();
        announcement = "";
    }
}
