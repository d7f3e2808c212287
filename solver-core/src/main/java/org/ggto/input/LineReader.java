package org.ggto.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.Internal;

/**
 * The lines of a text file, whatever its compression, encoding and line ends. A line can be had as text, or without
 * allocation as a range of bytes.
 */
@Internal
public final class LineReader implements AutoCloseable {
    private static final int FIRST_READ = 8192;
    private static final int CAPACITY = 2 * Limits.LINE_BYTES;
    private static final int LONGEST_LINE_END = 3;
    private static final byte DOS_END_OF_FILE = 0x1a;

    private static final byte[] GZIP = {0x1f, (byte) 0x8b, 8};
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final InputStream in;
    private final String name;
    private final Diagnostics diagnostics;

    /** Holds a line feed just past the bytes read, which stops the search for a line's end without a second test. */
    private final byte[] buffer = new byte[CAPACITY + Long.BYTES];

    private int filled;
    private int position;
    private int start;
    private int end;
    private long number;
    private boolean exhausted;
    private boolean cutOff;
    private boolean terminated;
    private boolean repeat;

    /** The first byte of the rest of a line that was split, while a line feed stands in its place; else zero. */
    private byte covered;

    private LineReader(InputStream in, String name, Diagnostics diagnostics) {
        this.in = in;
        this.name = name;
        this.diagnostics = diagnostics;
        buffer[0] = '\n';
    }

    /** A cut-off archive ends the lines early, after the last whole one, and is reported. */
    public static LineReader open(InputFile file, Diagnostics diagnostics) {
        try {
            InputStream content = Unpacker.open(file);
            try {
                return new LineReader(Encodings.narrow(content), file.name(), diagnostics);
            } catch (IOException | RuntimeException e) {
                content.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }

    /** Moves to the next line; false at the end. */
    public boolean next() {
        if (repeat) {
            repeat = false;
            return true;
        } else if (covered != 0) {
            buffer[position] = covered;
            covered = 0;
            number--;
        }
        int stop = lineEnd(buffer, position);
        while (stop + LONGEST_LINE_END > filled && !exhausted) {
            int searched = stop - position;
            refuseLongLine(searched);
            fill();
            stop = lineEnd(buffer, Math.min(searched, filled));
        }
        refuseLongLine(stop - position);
        start = position;
        end = stop;
        terminated = stop < filled;
        if (terminated) {
            position = buffer[stop] == '\n' ? stop + 1 : afterCarriageReturn(stop);
        } else if (!acceptLastLine()) {
            return false;
        }
        number++;
        if (buffer[start] < ' ') {
            skipMarks();
        }
        return true;
    }

    /**
     * Where a file that stops in the middle of a line is joined to another, one line holds the end of the one and the
     * start of the other. This makes the last {@code length} bytes the next line, under the same number, and leaves
     * those before them as a line without a line end, which is how the first file would read alone.
     */
    public void splitOff(int length) {
        position = end - length;
        covered = buffer[position];
        end = position;
        while (end > start && isPadding(buffer[end - 1])) {
            end--;
        }
        buffer[position] = '\n';
        terminated = false;
    }

    /** Whether the line begins a file, as a pattern tells. Where that begins further on, it is {@linkplain #splitOff split off}. */
    public boolean opens(Pattern firstLine) {
        String line = new String(buffer, start, end - start, StandardCharsets.ISO_8859_1);
        Matcher found = firstLine.matcher(line);
        if (!found.find()) {
            return false;
        } else if (line.substring(0, found.start()).isBlank()) {
            return true;
        }
        splitOff(line.length() - found.start());
        return false;
    }

    /** Whether two letters stand together among the last eight bytes of a line, as they do in no line of numbers. */
    public boolean endsInWord() {
        long letters = end - start < Long.BYTES ? 0 : (long) WORDS.get(buffer, end - Long.BYTES) & (EACH_BYTE << 6);
        return (letters & (letters >>> Byte.SIZE)) != 0;
    }

    /** Makes the next call of {@link #next} stay on the current line. */
    public void pushBack() {
        repeat = true;
    }

    public boolean isPushedBack() {
        return repeat;
    }

    /** The current line, without its line end. */
    public String text() {
        return Encodings.decode(buffer, start, end);
    }

    /** As {@link #text}, with blanks for the no-break spaces that a copy from a web page has. */
    public String plainText() {
        return text().replace('\u00a0', ' ');
    }

    /** The text in a range of a line's columns, counted from 0, without surrounding blanks or padding. */
    public static String columns(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .trim();
    }

    /** The current line's number, from 1. */
    public long number() {
        return number;
    }

    /** The name of the file. */
    public String name() {
        return name;
    }

    /** Where this reader reports, for what concerns another line than the current one. */
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** An exception, for the caller to throw, that names the file and the current line. */
    public InputException error(String cause) {
        return new InputException(name, number, cause);
    }

    /** {@link Diagnostics#damaged} at the current line. */
    public void damaged(String cause) {
        diagnostics.damaged(name, number, cause);
    }

    /** {@link Diagnostics#tolerated} at the current line. */
    public void tolerated(String cause) {
        diagnostics.tolerated(name, number, cause);
    }

    /** {@link Diagnostics#cutOff} at the current line, unless the cut is an archive's, which has been reported. */
    public void reportCut(String cause) {
        if (!cutOff()) {
            diagnostics.cutOff(name, number, cause);
        }
    }

    /** The array that holds the current line, from {@link #start} to {@link #end}, until the next line is read. */
    public byte[] bytes() {
        return buffer;
    }

    public int start() {
        return start;
    }

    /** The index just past the current line. */
    public int end() {
        return end;
    }

    /** False for a last line with no line end, which may be whole or may have been cut. */
    public boolean terminated() {
        return terminated;
    }

    /** Whether the lines ended at the cut of an archive, which has been reported. */
    public boolean cutOff() {
        return cutOff && position == filled;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    /** Eight bytes at a time: subtracting 14 from each sets the top bit of the first that is at most a carriage return. */
    private static int lineEnd(byte[] bytes, int from) {
        int i = from;
        while (true) {
            long word = (long) WORDS.get(bytes, i);
            long controls = (word - ('\r' + 1) * EACH_BYTE) & ~word & (EACH_BYTE << 7);
            if (controls == 0) {
                i += Long.BYTES;
            } else {
                i += Long.numberOfTrailingZeros(controls) / Byte.SIZE;
                if (bytes[i] == '\n' || bytes[i] == '\r') {
                    return i;
                }
                i++;
            }
        }
    }

    /** CR CR LF, which a second conversion to Windows line ends leaves, is one line end. */
    private int afterCarriageReturn(int at) {
        if (at + 1 < filled && buffer[at + 1] == '\n') {
            return at + 2;
        }
        return at + 2 < filled && buffer[at + 1] == '\r' && buffer[at + 2] == '\n' ? at + 3 : at + 1;
    }

    private boolean acceptLastLine() {
        position = filled;
        if (cutOff) {
            end = start;
            diagnostics.cutOff(name, number + 1, "the archive is cut off");
        }
        if (end > start && buffer[end - 1] == 0) {
            diagnostics.tolerated(name, number + 1, "the file ends in zero bytes, as when its recorder lost power");
        }
        while (end > start && isPadding(buffer[end - 1])) {
            end--;
        }
        return end > start;
    }

    private static boolean isPadding(byte value) {
        return value == DOS_END_OF_FILE || value == 0;
    }

    /** A byte-order mark, or the padding of the file before, begins any line where files were joined. */
    private void skipMarks() {
        while (start < end && isPadding(buffer[start])) {
            start++;
        }
        while (end - start >= 3
                && buffer[start] == (byte) 0xef
                && buffer[start + 1] == (byte) 0xbb
                && buffer[start + 2] == (byte) 0xbf) {
            start += 3;
        }
        if (end - start >= GZIP.length && Arrays.equals(buffer, start, start + GZIP.length, GZIP, 0, GZIP.length)) {
            throw error("a gzip file is joined to the text here; give the two as separate files");
        }
    }

    private void refuseLongLine(int length) {
        if (length > Limits.LINE_BYTES) {
            throw new InputException(
                    name, number + 1, "the line is longer than " + Limits.LINE_BYTES + " bytes, the limit");
        }
    }

    private void fill() {
        filled -= position;
        System.arraycopy(buffer, position, buffer, 0, filled);
        position = 0;
        try {
            int room = CAPACITY - filled;
            int count = in.read(buffer, filled, number == 0 ? Math.min(room, FIRST_READ) : room);
            exhausted = count < 0;
            filled += Math.max(count, 0);
        } catch (EOFException e) {
            exhausted = true;
            cutOff = true;
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        shortenZeros();
        buffer[filled] = '\n';
    }

    /** A recorder that dies leaves blocks of zeros, which are no long line. Half a line's worth cannot miss the probes. */
    private void shortenZeros() {
        boolean found = false;
        for (int at = filled - 1; at >= 0; at -= Limits.LINE_BYTES / 2) {
            found |= buffer[at] == 0;
        }
        if (found) {
            int kept = 0;
            int run = 0;
            for (int at = 0; at < filled; at++) {
                run = buffer[at] == 0 ? run + 1 : 0;
                buffer[kept] = buffer[at];
                kept += run > FIRST_READ ? 0 : 1;
            }
            filled = kept;
        }
    }
}
