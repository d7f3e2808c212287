package org.ggto.recording;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;
import org.ggto.input.Unpacker;

/** The first unpacked bytes of a file, by which its format is told. */
final class FileHead implements InputFile {
    private static final int BYTES = 16_384;

    private final InputFile file;
    private final byte[] bytes;

    private FileHead(InputFile file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    static FileHead of(InputFile file) throws IOException {
        byte[] head = new byte[BYTES];
        int length = 0;
        try (InputStream in = Unpacker.open(file)) {
            int count = 0;
            while (count >= 0 && length < head.length) {
                count = in.read(head, length, head.length - length);
                length += Math.max(count, 0);
            }
        } catch (EOFException cut) {
            if (length == 0) {
                throw cut;
            }
        }
        return new FileHead(file, Arrays.copyOf(head, length));
    }

    InputFile wholeFile() {
        return file;
    }

    byte[] bytes() {
        return bytes;
    }

    boolean isWholeFile() {
        return bytes.length < BYTES;
    }

    /** The lines in whatever encoding they have, from the first that is not blank. */
    LineReader lines() {
        LineReader lines = LineReader.open(this, new Diagnostics(false));
        while (lines.next()) {
            if (!lines.text().isBlank()) {
                lines.pushBack();
                break;
            }
        }
        return lines;
    }

    /** The same lines, each ending in a line feed, with no blanks before the first. */
    String text() {
        StringBuilder text = new StringBuilder();
        try (LineReader lines = lines()) {
            while (lines.next()) {
                text.append(lines.plainText()).append('\n');
            }
        }
        return text.toString().stripLeading();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }
}
