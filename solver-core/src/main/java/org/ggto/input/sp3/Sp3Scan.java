package org.ggto.input.sp3;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_DAY;
import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Decimal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * One pass over an SP3 product, which keeps the sound records of one day. Orekit's parser would give up a whole file for
 * one damaged line or an early end, and hold all its days in memory.
 */
final class Sp3Scan {
    /** A measured position, and clock in seconds. */
    record Sample(Satellite satellite, Ecef position, double clock) {}

    /** Seconds. A missing clock is written as 999999.999999 microseconds. */
    private static final double LARGEST_CLOCK = 0.9;

    /** The offsets do not change faster, and a denser product would only cost memory. */
    private static final long SAMPLING = 300_000_000_000L;

    /** An epoch further than this from the header's start is a damaged one. */
    private static final long LONGEST_SPAN = 370 * NANOS_PER_DAY;

    /** The columns of a position record, from 0: four numbers of 14 characters, and flags after them. */
    private static final int NUMBERS_AT = 4;

    private static final int NUMBER_WIDTH = 14;
    private static final int NUMBERS_END = NUMBERS_AT + 4 * NUMBER_WIDTH;
    private static final int CLOCK_AT = NUMBERS_END - NUMBER_WIDTH;
    private static final int CLOCK_PREDICTED_AT = 75;
    private static final int MANOEUVRE_AT = 78;
    private static final int ORBIT_PREDICTED_AT = 79;

    final Sp3Header header;

    /** The records of the wanted day, by epoch. */
    final SortedMap<GpsTime, List<Sample>> records = new TreeMap<>();

    /** Those that have a record, on any day. */
    final SortedSet<Satellite> satellites = new TreeSet<>();

    /** The first and last epoch with a measured position in each day, by days since the origin of GPS time. */
    final NavigableMap<Long, long[]> days = new TreeMap<>();

    final Set<Constellation> withClocks = EnumSet.noneOf(Constellation.class);

    long predicted;

    private final LineReader lines;

    private final long wantedDay;
    private final long start;
    private final BitSet inEpoch = new BitSet();
    private final Set<Long> sampled = new HashSet<>();
    private @Nullable GpsTime epoch;
    private boolean kept;
    private int epochs;

    private Sp3Scan(LineReader lines, long wantedDay, boolean joined) {
        this.lines = lines;
        this.wantedDay = wantedDay;
        header = Sp3Header.read(lines);
        start = header.instant(header.start()).nanoseconds();
        // A month in one file is read once for each day, so the products of other days are passed over.
        double daysOn = wantedDay - (double) start / NANOS_PER_DAY;
        if (!joined
                || wantedDay < 0
                || (daysOn > -1 && daysOn <= header.epochs() * header.interval() / SECONDS_PER_DAY)) {
            readRecords();
            dropUnflaggedPrediction(lines.name());
        }
    }

    /**
     * Each product in a file, of which there is at least one. One that cannot be used costs a warning if another can.
     * The day counts from the origin of GPS time; a negative one keeps no records.
     */
    static List<Sp3Scan> all(InputFile file, long wantedDay, Diagnostics diagnostics) {
        List<Sp3Scan> products = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        try (LineReader lines = LineReader.open(file, diagnostics)) {
            do {
                try {
                    products.add(new Sp3Scan(lines, wantedDay, lines.number() > 0));
                } catch (InputException refusal) {
                    refusals.add(refusal);
                }
                boolean more = true;
                while (more) {
                    more = Sp3Header.nextLine(lines);
                }
            } while (lines.isPushedBack() && products.size() + refusals.size() < Limits.MEMBERS);
            if (lines.isPushedBack()) {
                throw lines.error("more than " + Limits.MEMBERS + " products, the limit");
            }
        }
        if (!refusals.isEmpty() && (products.isEmpty() || diagnostics.strict())) {
            throw refusals.get(0);
        }
        refusals.forEach(refusal -> diagnostics.warn(refusal.getMessage() + "; the file's other products are used"));
        return products;
    }

    private void readRecords() {
        while (Sp3Header.nextLine(lines)) {
            String line = lines.plainText();
            if (line.strip().equalsIgnoreCase("EOF")) {
                refuseMore();
                return;
            } else if (!lines.terminated() && !(line.startsWith("P") && hasNumbers(line, NUMBERS_END))) {
                break;
            } else if (line.startsWith("*")) {
                beginEpoch(line);
            } else if (line.startsWith("P")) {
                position(line);
            } else if (!line.isBlank() && !isOtherRecord(line)) {
                // It may have been an epoch's line; if so, the first satellite that repeats will show it.
                lines.damaged("the line is no SP3 record");
            }
        }

        lines.reportCut("the file is cut off: it ends without EOF, in epoch " + epochs + " of " + header.epochs());
    }

    private static boolean isOtherRecord(String line) {
        return line.startsWith("V") || line.startsWith("EP") || line.startsWith("EV") || line.startsWith("/*");
    }

    private void refuseMore() {
        while (Sp3Header.nextLine(lines)) {
            if (!lines.plainText().isBlank()) {
                lines.damaged("what follows EOF is no SP3 product, and is not read");
                return;
            }
        }
    }

    private void beginEpoch(String line) {
        epochs++;
        inEpoch.clear();
        epoch = header.epoch(line)
                .filter(time -> Math.abs(time.nanoseconds() - start) < LONGEST_SPAN)
                .orElse(null);
        if (epoch == null) {
            lines.damaged("the epoch's time cannot be read");
        } else {
            kept = epoch.nanoseconds() / NANOS_PER_DAY == wantedDay && sampled.add(epoch.nanoseconds() / SAMPLING);
        }
    }

    private void position(String line) {
        GpsTime time = epoch;
        if (time == null) {
            return;
        }
        boolean hasClock = !LineReader.columns(line, CLOCK_AT, NUMBERS_END).isEmpty();
        int number = line.length() < NUMBERS_AT ? -1 : number(line);
        if (number < 0 || !hasNumbers(line, hasClock ? NUMBERS_END : CLOCK_AT)) {
            lines.damaged("the record is not a satellite with three coordinates and a clock");
            return;
        }
        Optional<Constellation> system = Constellation.ofLetter(line.charAt(1) == ' ' ? 'G' : line.charAt(1));
        if (system.isEmpty() || number < 1 || number > Satellite.MAX_NUMBER) {
            return;
        }
        Satellite satellite = Satellite.of(system.get(), number);
        if (inEpoch.get(satellite.index())) {
            lines.damaged(satellite + " comes twice in one epoch, so an epoch's line is missing");
            epoch = null;
            return;
        }
        inEpoch.set(satellite.index());
        satellites.add(satellite);
        if (flag(line, CLOCK_PREDICTED_AT) == 'P' || flag(line, ORBIT_PREDICTED_AT) == 'P') {
            predicted++;
        } else if (flag(line, MANOEUVRE_AT) != 'M') {
            accept(time, satellite, line, hasClock ? field(line, 3) / 1e6 : 0);
        }
    }

    private void accept(GpsTime time, Satellite satellite, String line, double clock) {
        long at = time.nanoseconds();
        long[] span = days.computeIfAbsent(at / NANOS_PER_DAY, day -> new long[] {at, at});
        span[0] = Math.min(span[0], at);
        span[1] = Math.max(span[1], at);
        // Some writers put a zero for a clock that they did not estimate.
        if (clock == 0 || Math.abs(clock) >= LARGEST_CLOCK) {
            return;
        }
        withClocks.add(satellite.system());
        if (kept) {
            Ecef position = new Ecef(1000 * field(line, 0), 1000 * field(line, 1), 1000 * field(line, 2));
            if (position.norm() > 0) {
                records.computeIfAbsent(time, key -> new ArrayList<>()).add(new Sample(satellite, position, clock));
            }
        }
    }

    private static double field(String line, int index) {
        int from = NUMBERS_AT + index * NUMBER_WIDTH;
        return Decimal.parse(line.substring(from, from + NUMBER_WIDTH));
    }

    /** An ultra-rapid product spans two days, of which the second is predicted. Not every centre flags it. */
    private void dropUnflaggedPrediction(String name) {
        double declared = header.epochs() * header.interval();
        boolean twoDays = Math.abs(declared - 2 * SECONDS_PER_DAY) <= SECONDS_PER_HOUR;
        if (header.orbitType().equals("BCT") || (header.orbitType().equals("EXT") && predicted == 0 && !twoDays)) {
            throw new InputException(
                    name, "its orbits are " + header.orbitType() + ", broadcast or predicted, and so no reference");
        }
        long end = start + NANOS_PER_DAY;
        if (twoDays && predicted == 0 && days.values().stream().anyMatch(span -> span[1] >= end)) {
            lines.diagnostics()
                    .warn(name + ": it spans two days, as an ultra-rapid product does, so its second half is taken"
                            + " to be predicted and is left out");
            records.tailMap(new GpsTime(end)).clear();
            days.values().removeIf(span -> span[0] >= end);
            days.values().forEach(span -> span[1] = Math.min(span[1], end));
        } else if (predicted > 0) {
            lines.diagnostics().warn(name + ": " + predicted + " records are predicted, and are left out");
        }
    }

    private static int number(String line) {
        int tens = line.charAt(2) == ' ' ? 0 : line.charAt(2) - '0';
        int units = line.charAt(3) - '0';
        return tens < 0 || tens > 9 || units < 0 || units > 9 ? -1 : 10 * tens + units;
    }

    /** Whether each field up to a column is a number that ends at the field's end, so that none has slipped. */
    private static boolean hasNumbers(String line, int to) {
        if (line.length() < to) {
            return false;
        }
        for (int from = NUMBERS_AT; from < to; from += NUMBER_WIDTH) {
            int end = from + NUMBER_WIDTH;
            int at = from;
            while (at < end - 1 && line.charAt(at) == ' ') {
                at++;
            }
            at = afterDigits(line, line.charAt(at) == '-' || line.charAt(at) == '+' ? at + 1 : at, end);
            if (at >= end - 1 || line.charAt(at) != '.' || afterDigits(line, at + 1, end) < end) {
                return false;
            }
        }
        return true;
    }

    private static int afterDigits(String line, int from, int end) {
        int at = from;
        while (at < end && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static char flag(String line, int column) {
        return column < line.length() ? line.charAt(column) : ' ';
    }
}
