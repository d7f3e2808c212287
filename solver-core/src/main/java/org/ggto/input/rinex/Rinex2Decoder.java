package org.ggto.input.rinex;

import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.ggto.observation.Epoch;

/** RINEX 2 records: an epoch line that lists the satellites, then each one's values, five to a line. */
final class Rinex2Decoder extends Decoder {
    private static final int LIST = 32;
    private static final int LISTED_PER_LINE = 12;

    private final int[] identifiers = new int[Limits.SATELLITES + LISTED_PER_LINE];
    private final RecordLines records = new RecordLines();
    private int satellites;
    private long firstRecord;

    Rinex2Decoder(LineReader lines, ObservationHeader header, Map<Constellation, List<String>> wanted) {
        super(lines, header, wanted);
    }

    @Override
    boolean next(Epoch into) {
        while (seekEpoch(NO_EPOCH_LINE)) {
            if (readEpoch(into)) {
                return true;
            }
        }
        return false;
    }

    @Override
    boolean parseEpochLine() {
        return lines.bytes()[lines.start()] == ' ' && epochLine.parse(lines.bytes(), lines.start(), lines.end());
    }

    private boolean readEpoch(Epoch into) {
        begin(into);
        int announced = epochLine.count;
        readList(announced);
        int linesEach = RecordLines.linesFor(header.declared.common());
        int expected = satellites * linesEach;
        if (!readRecords(expected, linesEach, announced)) {
            cutOff();
            return false;
        }
        if (records.size() == expected || records.trimTo(satellites, header.declared.common())) {
            addRows(into, linesEach);
            if (satellites != announced) {
                wrongCount();
            }
            return true;
        }
        lines.diagnostics().damaged(lines.name(), firstLine, "the epoch's lines do not match its list of satellites");
        skipQuietly();
        return false;
    }

    /** Takes the satellites that are listed, whatever the count says. */
    private void readList(int announced) {
        satellites = 0;
        while (readListLine() == LISTED_PER_LINE && nextLine()) {
            boolean more = true;
            while (more && satellites < announced && isBlankLine()) {
                more = nextLine();
            }
            if (!more) {
                return;
            } else if (!continuesList()) {
                lines.pushBack();
                return;
            }
        }
    }

    private int readListLine() {
        byte[] bytes = lines.bytes();
        int listed = 0;
        int at = lines.start() + LIST;
        while (listed < LISTED_PER_LINE
                && at + IDENTIFIER_WIDTH <= lines.end()
                && !Fields.isBlank(bytes, at, at + IDENTIFIER_WIDTH)) {
            identifiers[satellites++] = identifier(bytes, at);
            at += IDENTIFIER_WIDTH;
            listed++;
        }
        requireFewerThanLimit(satellites);
        return listed;
    }

    /** A data line with its first two fields blank differs by the decimal point of the third. */
    private boolean continuesList() {
        int list = lines.start() + LIST;
        byte[] bytes = lines.bytes();
        return list + IDENTIFIER_WIDTH <= lines.end()
                && Fields.isBlank(bytes, lines.start(), list)
                && bytes[list + 2] != ' '
                && (list + Fields.POINT >= lines.end() || bytes[list + Fields.POINT] != '.');
    }

    /** Collects the lines up to the next epoch. False if the file is cut before the last of them. */
    private boolean readRecords(int expected, int linesEach, int announced) {
        records.clear();
        firstRecord = lines.number() + (lines.isPushedBack() ? 0 : 1);
        while (nextLine()) {
            boolean complete = records.size() >= expected;
            if (parseEpochLine()
                    || (complete && !RecordLines.looksLikeData(lines.bytes(), lines.start(), lines.end()))) {
                lines.pushBack();
                return true;
            } else if (!lines.terminated() && endsInsideValue(0)) {
                return false;
            } else if (records.size() <= 2 * expected) {
                records.add(lines.bytes(), lines.start(), lines.end());
            }
        }
        int missing = expected - records.size();
        if (missing > 0 && missing < linesEach && satellites == announced && !lines.cutOff()) {
            lines.tolerated("the file ends within the last satellite's lines; the rest is taken as blank");
            records.padTo(expected);
        }
        return records.size() >= expected && (satellites >= announced || expected > 0);
    }

    private void addRows(Epoch into, int linesEach) {
        int size = linesEach * RecordLines.WIDTH;
        for (int i = 0; i < satellites; i++) {
            int identifier = identifiers[i];
            if (identifier < 0 || isRepeated(identifier)) {
                lines.diagnostics()
                        .damaged(lines.name(), firstLine, "a satellite in the epoch's list is unreadable or repeated");
                continue;
            }
            ColumnPlan plan = planOf(identifier);
            if (plan != null && !addRow(into, plan, identifier, records.bytes(), i * size, (i + 1) * size)) {
                lines.diagnostics().damaged(lines.name(), firstRecord + (long) i * linesEach, NOT_A_NUMBER);
            }
        }
    }
}
