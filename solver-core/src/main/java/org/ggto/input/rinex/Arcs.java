package org.ggto.input.rinex;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.ggto.gnss.Satellite;
import org.ggto.observation.Epoch;

/**
 * One satellite's state in Compact RINEX: for each wanted field, the value and its differences from epoch to epoch.
 * The format is in Hatanaka (2008), "A Compression Format and Tools for GNSS Observation Data".
 */
final class Arcs {
    private static final int MAX_ORDER = 5;
    private static final int STRIDE = MAX_ORDER + 1;
    private static final int MAX_DIGITS = 17;
    private static final long MAX_VALUE = 100_000_000_000_000L;
    private static final byte CLOSED = -1;

    /** The order of the differences that RNX2CRX writes. */
    private static final int USUAL_ORDER = 3;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    /** What came of a line. */
    enum Outcome {
        DECODED,
        /** A difference whose starting value is lost; that field is absent. */
        ORPHANED,
        MALFORMED
    }

    final ColumnPlan plan;
    private final boolean blankClearsFlags;

    /** By field, as the other arrays are; zero for one that is not wanted. */
    private final double[] divisors;

    private final double[] values;
    private final long[] differences;
    private final byte[] orders;
    private final byte[] reached;
    private final byte[] lossOfLock;
    private boolean orphaned;

    /** The epoch that the state is of. */
    long epoch;

    Arcs(ColumnPlan plan, boolean blankClearsFlags) {
        this.plan = plan;
        this.blankClearsFlags = blankClearsFlags;
        divisors = new double[plan.width];
        for (int i = 0; i < plan.fields.length; i++) {
            divisors[plan.fields[i]] = plan.divisors[i];
        }
        values = new double[plan.width];
        differences = new long[plan.width * STRIDE];
        orders = new byte[plan.width];
        reached = new byte[plan.width];
        lossOfLock = new byte[plan.width];
        restart();
    }

    void restart() {
        Arrays.fill(orders, CLOSED);
        Arrays.fill(values, Double.NaN);
        Arrays.fill(lossOfLock, (byte) 0);
    }

    /** Applies a line: the fields parted by single blanks, then the changes to the flags. */
    Outcome update(byte[] bytes, int start, int end) {
        orphaned = false;
        int at = start;
        for (int field = 0; field < orders.length; field++, at++) {
            if (at >= end || bytes[at] == ' ') {
                orders[field] = CLOSED;
                values[field] = Double.NaN;
                continue;
            }
            int stop = readShort(field, bytes, at);
            at = stop >= 0 ? stop : divisors[field] == 0 ? skip(bytes, at) : read(field, bytes, at);
            if (at < 0 || (at < end && bytes[at] != ' ')) {
                restart();
                return Outcome.MALFORMED;
            }
        }
        if (at < end && !updateFlags(bytes, at, end)) {
            restart();
            return Outcome.MALFORMED;
        }
        return orphaned ? Outcome.ORPHANED : Outcome.DECODED;
    }

    void addRow(Epoch into, Satellite satellite) {
        for (int field = 0; blankClearsFlags && field < orders.length; field++) {
            lossOfLock[field] = orders[field] == CLOSED ? 0 : lossOfLock[field];
        }
        into.add(satellite.index(), values, lossOfLock, 0, plan.sources);
    }

    /** Gives up the field that a line ends with, for a line that may have been cut. */
    void closeLastField(byte[] bytes, int start, int end) {
        int field = 0;
        for (int at = start; at < end; at++) {
            field += bytes[at] == ' ' ? 1 : 0;
        }
        if (field < orders.length) {
            orders[field] = CLOSED;
            values[field] = Double.NaN;
        }
    }

    /** How many of the wanted fields have a value. */
    int openCount() {
        int count = 0;
        for (byte order : orders) {
            count += order == CLOSED ? 0 : 1;
        }
        return count;
    }

    /**
     * Takes the commonest field, a short difference of the usual order, and returns where it ends; -1 for any other,
     * which is left untouched. Eight bytes are looked at together, because a loop over digits of varying number spends
     * most of its time in mispredicted branches.
     */
    private int readShort(int field, byte[] bytes, int from) {
        long word = (long) WORDS.get(bytes, from);
        long minus = (((word & 0xff) ^ '-') - 1) >>> 63;
        // A minus sign becomes a leading zero, and each digit its value.
        long digits = (word + minus * ('0' - '-')) ^ ('0' * EACH_BYTE);
        long others = ((digits + (0x7f - 9) * EACH_BYTE) | digits) & (EACH_BYTE << 7);
        // The index of the first byte that is no digit: the product shifts that byte of the constant to the top.
        int length = (int) ((((others & -others) >>> 7) * 0x0001020304050607L) >>> 56);
        double divisor = divisors[field];
        if (length <= minus || bytes[from + length] > ' ') {
            return -1;
        } else if (divisor == 0) {
            return from + length;
        } else if (reached[field] != USUAL_ORDER || orders[field] != USUAL_ORDER) {
            return -1;
        }
        digits = Fields.eightDigits(digits << (Long.SIZE - Byte.SIZE * length));
        long[] state = differences;
        int base = field * STRIDE;
        long second = state[base + 2] + ((digits ^ -minus) + minus);
        long first = state[base + 1] + second;
        long value = state[base] + first;
        if (value >= MAX_VALUE || value <= -MAX_VALUE) {
            return -1;
        }
        state[base + 2] = second;
        state[base + 1] = first;
        state[base] = value;
        values[field] = value == 0 ? Double.NaN : value / divisor;
        return from + length;
    }

    /** Scans need no bound: the line's end is followed by a control character. */
    private static int skip(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] >= '&' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }

    /** Reads {@code 3&value}, which starts an arc of that order, or a difference. Returns where it ends, or -1. */
    private int read(int field, byte[] bytes, int from) {
        boolean starts = bytes[from + 1] == '&';
        int at = starts ? from + 2 : from;
        boolean negative = bytes[at] == '-';
        int first = negative ? at + 1 : at;
        long number = 0;
        for (at = first; bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            number = 10 * number + (bytes[at] - '0');
        }
        if (at == first || at - first > MAX_DIGITS) {
            return -1;
        }
        number = negative ? -number : number;
        boolean sound = starts ? start(field, bytes[from] - '0', number) : advance(field, number);
        long value = orders[field] == CLOSED ? 0 : differences[field * STRIDE];
        values[field] = value == 0 ? Double.NaN : value / divisors[field];
        return sound ? at : -1;
    }

    private boolean start(int field, int order, long value) {
        orders[field] = (byte) order;
        reached[field] = 0;
        differences[field * STRIDE] = value;
        return order >= 0 && order <= MAX_ORDER && Math.abs(value) < MAX_VALUE;
    }

    private boolean advance(int field, long difference) {
        if (orders[field] == CLOSED) {
            orphaned = true;
            return true;
        } else if (reached[field] < orders[field]) {
            reached[field]++;
        }
        int base = field * STRIDE;
        long sum = difference;
        differences[base + reached[field]] = sum;
        for (int k = base + reached[field] - 1; k >= base; k--) {
            sum += differences[k];
            differences[k] = sum;
        }
        return sum < MAX_VALUE && sum > -MAX_VALUE;
    }

    /** Two characters a field; a blank keeps the one before, and {@code &} stands for a blank. */
    private boolean updateFlags(byte[] bytes, int from, int end) {
        int last = Math.min(end, from + 2 * orders.length);
        for (int at = from; at < last; at++) {
            byte flag = bytes[at];
            if (flag != ' ') {
                if (flag != '&' && !Fields.isDigit(flag)) {
                    return false;
                } else if ((at - from) % 2 == 0) {
                    lossOfLock[(at - from) / 2] = (byte) Fields.lossOfLock(flag);
                }
            }
        }
        return Fields.isBlank(bytes, last, end);
    }
}
