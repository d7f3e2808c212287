package org.ggto.input.rinex;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.ggto.observation.Epoch;
import org.jspecify.annotations.Nullable;

/** Turns the records below one header into epochs, in the file's order. Here is what the three layouts share. */
abstract class Decoder {
    /** Satellite identifiers are below this: 100 times the letter's place in {@link #LETTERS}, plus the number. */
    static final int IDENTIFIERS = 800;

    static final int IDENTIFIER_WIDTH = 3;
    static final String NO_EPOCH_LINE = "an epoch line is expected";
    static final String NOT_A_NUMBER =
            "an observation is not a number in its columns, so it and those after it on the line are left out";

    /** With SBAS, NavIC and Transit, which are passed over. */
    private static final String LETTERS = "GRECJSIT";

    final LineReader lines;

    final ObservationHeader header;
    final EpochLine epochLine;

    /** The number of the first line of the epoch last returned. */
    long firstLine;

    /** Epochs before this time may be passed over undecoded. */
    long from = Long.MIN_VALUE;

    private final Map<Constellation, List<String>> wanted;
    private final @Nullable ColumnPlan[] plans = new ColumnPlan[LETTERS.length()];
    private final byte[] letterPlaces = new byte[256];
    private final long[] lastSeen = new long[IDENTIFIERS];
    private long epochs = 1;
    private boolean planned;
    private boolean newPlan;
    private boolean skipping;

    Decoder(LineReader lines, ObservationHeader header, Map<Constellation, List<String>> wanted) {
        this.lines = lines;
        this.header = header;
        this.wanted = wanted;

        this.epochLine = new EpochLine(header.timeSystem, header.format.isVersion2());
        Arrays.fill(letterPlaces, (byte) -1);
        for (int place = 0; place < LETTERS.length(); place++) {
            letterPlaces[LETTERS.charAt(place)] = (byte) place;
        }
        letterPlaces[' '] = letterPlaces[header.unlettered()];
    }

    /** False at the end of the file, and before the header of another file that is joined to this one. */
    abstract boolean next(Epoch into);

    /** Whether the current line begins an epoch or an event. If so, {@link #epochLine} holds it. */
    abstract boolean parseEpochLine();

    /** Whether the current line, met between epochs, is to be ignored. */
    boolean saysNothing() {
        return isBlankLine();
    }

    /**
     * Moves to the next line of this file; false at its end, be that the header of another, which stays unread. Waiting
     * for a line to prove damaged would not do, since clock lines and those of unwanted systems are never decoded.
     */
    final boolean nextLine() {
        boolean more = lines.next();
        if (more && lines.endsInWord() && RinexFormat.opens(lines)) {
            lines.pushBack();
            return false;
        }
        return more;
    }

    /** Moves past events and stray lines to the first line of an epoch; false where {@link #next} is. */
    final boolean seekEpoch(String causeOfStrayLine) {
        int eventLines = 0;
        while (nextLine()) {
            if (parseEpochLine()) {
                if (!epochLine.isEvent()) {
                    return true;
                }
                // A cycle-slip event counts satellites, not lines, so all up to the next epoch is taken as its own.
                eventLines = epochLine.flag == EpochLine.CYCLE_SLIPS ? Integer.MAX_VALUE : epochLine.count;
                skipping = eventLines > 0;
            } else if (!saysNothing() && !passOver(causeOfStrayLine)) {
                return false;
            } else if (eventLines > 0 && --eventLines == 0) {
                skipping = false;
            }
        }
        return false;
    }

    /** Starts the epoch of the line just parsed. */
    final void begin(Epoch into) {
        requireFewerThanLimit(epochLine.count);
        if (!planned) {
            plan();
        }
        into.begin(epochLine.time, epochLine.flag == EpochLine.POWER_FAILURE);
        firstLine = lines.number();
        epochs++;
        skipping = false;
    }

    final void requireFewerThanLimit(int satellites) {
        if (satellites > Limits.SATELLITES) {
            throw lines.error("more than " + Limits.SATELLITES + " satellites in an epoch, the limit");
        }
    }

    /** Reads {@code G02}, {@code G 2} or {@code  2}; -1 for anything else. */
    final int identifier(byte[] bytes, int at) {
        int place = letterPlaces[bytes[at] & 0xff];
        int tens = bytes[at + 1] == ' ' ? 0 : bytes[at + 1] - '0';
        int units = bytes[at + 2] - '0';
        return (place | tens | (9 - tens) | units | (9 - units)) < 0 ? -1 : 100 * place + 10 * tens + units;
    }

    /** Whether the satellite was in this epoch already. */
    final boolean isRepeated(int identifier) {
        boolean repeated = lastSeen[identifier] == epochs;
        lastSeen[identifier] = epochs;
        return repeated;
    }

    /** Null for a satellite to pass over. */
    final @Nullable ColumnPlan planOf(int identifier) {
        ColumnPlan plan = plans[identifier / 100];
        int number = identifier % 100;
        if (plan != null && (number < 1 || number > Satellite.MAX_NUMBER)) {
            lines.tolerated("a satellite whose number is out of range is left out");
            return null;
        } else if (plan != null && plan.width == 0) {
            lines.damaged("the header declares no observation types for this satellite's system");
            return null;
        }
        return plan;
    }

    /**
     * Adds a satellite from its fields, which lie side by side from {@code at}. False if any is out of its columns,
     * or a wanted one is no number; the satellite then keeps only what stands safely before that one.
     */
    final boolean addRow(Epoch into, ColumnPlan plan, int identifier, byte[] bytes, int at, int end) {
        int row = into.add(Satellite.of(plan.system, identifier % 100));
        int sound = Fields.countInColumns(bytes, at, end, plan.width);
        for (int i = 0; i < plan.fields.length; i++) {
            int field = at + Fields.WIDTH * plan.fields[i];
            long value = Fields.thousandths(bytes, field, end);
            int flag = field + Fields.VALUE_WIDTH;
            if (value == Fields.MALFORMED) {
                sound = Math.min(sound, plan.fields[i]);
            } else if (value != 0 || flag < end) {
                into.set(
                        row,
                        plan.columns[i],
                        value == 0 ? Double.NaN : value / plan.divisors[i],
                        flag < end ? Fields.lossOfLock(bytes[flag]) : 0);
            }
        }
        if (sound < plan.width) {
            keepFirstFields(into, plan, Fields.countTrusted(bytes, at, sound));
            return false;
        }
        // With a doubtful list of types, a value beyond the last of them shows that the list is short.
        return header.declared.miscount() == null || Fields.isBlank(bytes, at + Fields.WIDTH * plan.width, end);
    }

    private static void keepFirstFields(Epoch into, ColumnPlan plan, int count) {
        for (int i = 0; i < plan.fields.length; i++) {
            if (plan.fields[i] >= count) {
                into.set(into.size() - 1, plan.columns[i], Double.NaN, 0);
            }
        }
        if (count == 0) {
            into.removeLast();
        }
    }

    /** Whether types may have been declared since this was last asked. */
    final boolean takeNewPlan() {
        boolean isNew = newPlan;
        newPlan = false;
        return isNew;
    }

    /** Whether the current line, which has no line end, stops in the middle of a value. */
    final boolean endsInsideValue(int fieldsAt) {
        int partial = (lines.end() - lines.start() - fieldsAt) % Fields.WIDTH;
        return partial < Fields.VALUE_WIDTH && !Fields.isBlank(lines.bytes(), lines.end() - partial, lines.end());
    }

    final boolean isBlankLine() {
        return Fields.isBlank(lines.bytes(), lines.start(), lines.end());
    }

    /** From here to the next epoch, lines follow from damage that was reported. */
    final void skipQuietly() {
        skipping = true;
    }

    /**
     * Deals with a line between epochs. Header lines take effect, announced by an event or not, and a run of other
     * lines is one damaged record. Returns false, and leaves the line unread, if another file begins.
     */
    private boolean passOver(String cause) {
        HeaderLine line = HeaderLine.of(lines.text());
        if (line != null && line.startsFile()) {
            lines.pushBack();
            return false;
        } else if (line != null) {
            header.apply(line, lines);
            planned &= line.label() == HeaderLabel.COMMENT;
        } else if (!lines.terminated() && !skipping) {
            cutOff();
        } else if (!skipping) {
            lines.damaged(cause);
            skipping = true;
        }
        return true;
    }

    final void cutOff() {
        lines.reportCut("the file is cut off in the middle of an epoch");
    }

    /** The records themselves show how many there are, so nothing is lost; but one of them may be missing. */
    final void wrongCount() {
        lines.diagnostics()
                .doubted(
                        lines.name(),
                        firstLine,
                        "the epoch's satellite count is wrong",
                        "; the records found are used");
    }

    private void plan() {
        header.requireTypes(lines);
        for (Map.Entry<Constellation, List<String>> entry : wanted.entrySet()) {
            plans[letterPlaces[entry.getKey().letter()]] = new ColumnPlan(entry.getKey(), entry.getValue(), header);
        }
        planned = true;
        newPlan = true;
    }
}
