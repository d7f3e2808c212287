package org.ggto.input.rinex;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.input.LineReader;
import org.ggto.observation.Epoch;
import org.jspecify.annotations.Nullable;

/**
 * Compact RINEX 1 and 3 records: the changes to the epoch line, a clock line, then a line of differences a satellite.
 * Each builds on the one before, so a lost line spoils all up to the next epoch that is written in full.
 */
final class CompactDecoder extends Decoder {
    private static final int LONGEST_EPOCH_LINE = 4096;

    private final boolean version1;
    private final int list;
    private final @Nullable Arcs[] arcs = new Arcs[IDENTIFIERS];
    private byte[] text = new byte[LONGEST_EPOCH_LINE];
    private byte[] changed = new byte[LONGEST_EPOCH_LINE];
    private int length;
    private long epoch;

    /** Whether {@link #text} holds the line of an epoch that is yet to be read. */
    private boolean pending;

    private boolean clockLineRead;
    private long pendingLine;

    CompactDecoder(LineReader lines, ObservationHeader header, Map<Constellation, List<String>> wanted) {
        super(lines, header, wanted);
        version1 = header.format.isVersion2();
        list = version1 ? 32 : 41;
    }

    @Override
    boolean next(Epoch into) {
        while (pending || findFullEpochLine()) {
            pending = false;
            if (!readSatellites(into)) {
                cutOff();
            } else if (readNextEpochLine()) {
                return true;
            } else {
                lose();
            }
        }
        return false;
    }

    private boolean findFullEpochLine() {
        // No satellite is then of the epoch before, so every arc starts afresh.
        epoch++;
        return seekEpoch("Compact RINEX cannot be decoded from here to the next epoch written in full");
    }

    @Override
    boolean parseEpochLine() {
        return isFullEpochLine() && applyEpochLine(0);
    }

    @Override
    boolean saysNothing() {
        return isBlankLine() || isEscapeLine();
    }

    private boolean isFullEpochLine() {
        return lines.bytes()[lines.start()] == (version1 ? '&' : '>');
    }

    /** Version 3 reserves lines that start with {@code &} for later use. */
    private boolean isEscapeLine() {
        return !version1 && lines.bytes()[lines.start()] == '&';
    }

    /** Applies the current line to the first {@code kept} characters of the epoch line, if that gives a valid one. */
    private boolean applyEpochLine(int kept) {
        byte[] bytes = lines.bytes();
        int count = Math.min(lines.end() - lines.start(), LONGEST_EPOCH_LINE);
        int newLength = Math.max(kept, count);
        System.arraycopy(text, 0, changed, 0, kept);
        Arrays.fill(changed, kept, newLength, (byte) ' ');
        for (int i = 0; i < count; i++) {
            byte change = bytes[lines.start() + i];
            if (change != ' ') {
                changed[i] = change == '&' ? (byte) ' ' : change;
            }
        }
        if (!epochLine.parse(changed, 0, newLength) || !(epochLine.isEvent() || listsItsCount(newLength))) {
            return false;
        }
        byte[] old = text;
        text = changed;
        changed = old;
        length = newLength;
        pendingLine = lines.number();
        clockLineRead = false;
        return true;
    }

    private boolean listsItsCount(int newLength) {
        requireFewerThanLimit(epochLine.count);
        for (int i = 0; i < epochLine.count; i++) {
            int at = list + IDENTIFIER_WIDTH * i;
            if (at + IDENTIFIER_WIDTH > newLength || identifier(changed, at) < 0) {
                return false;
            }
        }
        return true;
    }

    /** False if the file ends first. */
    private boolean readSatellites(Epoch into) {
        begin(into);
        firstLine = pendingLine;
        epoch++;
        if (!clockLineRead && !nextLine()) {
            return epochLine.count == 0;
        }
        for (int i = 0; i < epochLine.count; i++) {
            if (!nextLine() || (!lines.terminated() && i + 1 < epochLine.count)) {
                return false;
            }
            int identifier = identifier(text, list + IDENTIFIER_WIDTH * i);
            ColumnPlan plan = planOf(identifier);
            if (plan != null && isRepeated(identifier)) {
                lines.damaged("a satellite appears twice in an epoch");
            } else if (plan != null && !readSatellite(into, plan, identifier)) {
                return false;
            }
        }
        if (!lines.terminated()) {
            lines.tolerated("the last line has no line end and may be cut off, so a value at its end is not used");
        }
        return true;
    }

    private boolean readSatellite(Epoch into, ColumnPlan plan, int identifier) {
        Arcs state = arcs[identifier];
        if (state == null || state.plan != plan) {
            state = new Arcs(plan, version1);
            arcs[identifier] = state;
        } else if (state.epoch != epoch - 1) {
            state.restart();
        }
        state.epoch = epoch;
        int openBeforeCut = lines.terminated() ? 0 : state.openCount();
        Arcs.Outcome outcome = state.update(lines.bytes(), lines.start(), lines.end());
        if (!lines.terminated() && (outcome == Arcs.Outcome.MALFORMED || state.openCount() < openBeforeCut)) {
            return false;
        } else if (outcome == Arcs.Outcome.DECODED) {
            if (!lines.terminated()) {
                state.closeLastField(lines.bytes(), lines.start(), lines.end());
            }
            state.addRow(into, Satellite.of(plan.system, identifier % 100));
        } else {
            lines.damaged(
                    outcome == Arcs.Outcome.MALFORMED
                            ? "the differences cannot be read, which in Compact RINEX costs the rest of the satellite's pass"
                            : "a difference has no starting value");
        }
        return true;
    }

    /** An epoch can be trusted only if its lines end where the next one's begin. */
    private boolean readNextEpochLine() {
        int blanks = 0;
        while (nextLine()) {
            if (isBlankLine()) {
                blanks++;
            } else if (!isEscapeLine()) {
                return acceptAfterEpoch(blanks);
            }
        }
        return true;
    }

    private boolean acceptAfterEpoch(int blanks) {
        if (!lines.terminated()) {
            cutOff();
            return true;
        } else if (lines.bytes()[lines.start()] == ' ' && applyEpochLine(length) && !epochLine.isEvent()) {
            pending = true;
            return true;
        }
        lines.pushBack();
        if (isFullEpochLine() || HeaderLine.of(lines.text()) != null) {
            return true;
        }
        // A repeated epoch changes nothing in its line, and an empty clock line follows.
        pending = blanks == 2 && !epochLine.isEvent();
        clockLineRead = true;
        pendingLine = lines.number() - blanks;
        return pending;
    }

    private void lose() {
        String cause = "the lines of this epoch do not add up, so Compact RINEX cannot be decoded from here to the next"
                + " epoch written in full, which may be the rest of the file";
        lines.diagnostics().doubted(lines.name(), firstLine, cause, "");
        skipQuietly();
    }
}
