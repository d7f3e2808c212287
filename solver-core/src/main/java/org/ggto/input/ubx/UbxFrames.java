package org.ggto.input.ubx;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The frames of a u-blox UBX stream, past whatever NMEA, RTCM or noise lies between them. */
public final class UbxFrames {
    /** RXM-RAWX with 255 signals, the longest that a receiver sends. */
    private static final int LONGEST_PAYLOAD = 16 + 32 * 255;

    private static final int HEADER = 6;
    private static final int CHECKSUM = 2;

    /** What {@link #next} came upon. */
    public enum Found {
        FRAME,
        DAMAGED_FRAME,
        END,
        CUT
    }

    private final InputStream in;
    private final byte[] buffer = new byte[8 * LONGEST_PAYLOAD];
    private final ByteBuffer fields = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private int start;
    private int end;
    private int consumed;
    private long discarded;
    private boolean exhausted;
    private boolean cut;

    /** Set from a damaged frame to the next sound one: sync bytes in between are chance, not further frames. */
    private boolean searching;

    public UbxFrames(InputStream in) {
        this.in = in;
    }

    /** Whether the stream holds a whole frame with a sound checksum. */
    public static boolean anyIn(InputStream in) throws IOException {
        UbxFrames frames = new UbxFrames(in);
        Found found = frames.next();
        return (found == Found.DAMAGED_FRAME ? frames.next() : found) == Found.FRAME;
    }

    public Found next() throws IOException {
        start += consumed;
        consumed = 1;
        for (; available(HEADER); start++) {
            if (!isSync(start)) {
                continue;
            }
            int size = HEADER + length() + CHECKSUM;
            boolean possible = length() <= LONGEST_PAYLOAD && !isOvertaken(size);
            if (possible && end - start < size) {
                cut = true;
            } else if (possible && passesChecksum(start, size)) {
                consumed = size;
                searching = false;
                return Found.FRAME;
            } else if (!searching) {
                searching = true;
                return Found.DAMAGED_FRAME;
            }
        }
        return cut ? Found.CUT : Found.END;
    }

    /** Moves to the next frame that is sound and not empty, as a program's request for a message is; false at the end. */
    public boolean nextSound() throws IOException {
        Found found = next();
        while (found == Found.DAMAGED_FRAME || (found == Found.FRAME && length() == 0)) {
            found = next();
        }
        return found == Found.FRAME;
    }

    /** The class in the high byte and the ID in the low. */
    public int type() {
        return (unsigned(-4) << 8) | unsigned(-3);
    }

    public int length() {
        return unsigned16(-2);
    }

    /** Where the frame starts in the unpacked file. */
    public long position() {
        return discarded + start;
    }

    /** A byte of the payload. */
    public int unsigned(int offset) {
        return buffer[start + HEADER + offset] & 0xFF;
    }

    public int unsigned16(int offset) {
        return fields.getChar(start + HEADER + offset);
    }

    public int word(int offset) {
        return fields.getInt(start + HEADER + offset);
    }

    public double real(int offset) {
        return fields.getDouble(start + HEADER + offset);
    }

    /**
     * Reads the rest of a frame, unless a sound frame turns up inside it first. Then its length is wrong or its end was
     * lost, and waiting for so many bytes would hold up a live stream for several epochs.
     */
    private boolean isOvertaken(int size) throws IOException {
        while (end - start < size) {
            for (int at = start + 2; at + HEADER <= end; at++) {
                int inner = isSync(at) ? HEADER + fields.getChar(at + HEADER - 2) + CHECKSUM : 0;
                if (inner > 0 && at + inner <= end && passesChecksum(at, inner)) {
                    return true;
                }
            }
            if (!available(end - start + 1)) {
                break;
            }
        }
        return false;
    }

    private boolean isSync(int at) {
        return buffer[at] == (byte) 0xB5 && buffer[at + 1] == 0x62;
    }

    private boolean passesChecksum(int at, int size) {
        int sum = 0;
        int sumOfSums = 0;
        for (int i = at + 2; i < at + size - CHECKSUM; i++) {
            sum += buffer[i];
            sumOfSums += sum;
        }
        return buffer[at + size - 2] == (byte) sum && buffer[at + size - 1] == (byte) sumOfSums;
    }

    private boolean available(int count) throws IOException {
        if (end - start < count && !exhausted) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            discarded += start;
            end -= start;
            start = 0;
            fill(count);
        }
        return end - start >= count;
    }

    private void fill(int count) throws IOException {
        try {
            while (end < count && !exhausted) {
                int read = in.read(buffer, end, buffer.length - end);
                exhausted = read < 0;
                end += Math.max(read, 0);
            }
        } catch (EOFException archiveIsCut) {
            exhausted = true;
            cut = true;
        }
    }
}
