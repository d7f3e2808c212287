package org.ggto.recording;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.LineReader;
import org.ggto.input.Unpacker;

/** The first unpacked bytes of a file, by which its format is told. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FileHead(InputFile wholeFile, byte[] bytes) implements InputFile {
    private static final int BYTES = 16_384;

    static FileHead of(InputFile file) throws IOException {
        return new FileHead(file, Unpacker.head(file, BYTES));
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
        return wholeFile.name();
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }
}
