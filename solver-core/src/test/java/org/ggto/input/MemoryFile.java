package org.ggto.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** A file that a test makes in memory, and can pack. */
public record MemoryFile(String name, byte[] bytes) implements InputFile {
    public static MemoryFile of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static MemoryFile of(byte[] bytes) {
        return new MemoryFile("made-up", bytes);
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    public MemoryFile named(String other) {
        return new MemoryFile(other, bytes);
    }

    public MemoryFile cutAt(int length) {
        return new MemoryFile(name, Arrays.copyOf(bytes, length));
    }

    public MemoryFile gzip() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new MemoryFile(name, packed.toByteArray());
    }

    /** Nine-bit codes of single bytes, with the table cleared before they would widen: valid, if no smaller. */
    public MemoryFile compress() {
        int clear = 256;
        int codesPerBlock = 248;
        BitSet bits = new BitSet();
        int codes = 0;
        for (int i = 0; i < bytes.length; codes++) {
            int code = codes % codesPerBlock == codesPerBlock - 1 ? clear : bytes[i++] & 0xff;
            for (int bit = 0; bit < 9; bit++) {
                bits.set(24 + 9 * codes + bit, (code >> bit & 1) == 1);
            }
        }
        byte[] packed = Arrays.copyOf(bits.toByteArray(), 3 + (9 * codes + 7) / 8);
        System.arraycopy(new byte[] {0x1f, (byte) 0x9d, (byte) 0x90}, 0, packed, 0, 3);
        return new MemoryFile(name, packed);
    }

    public static MemoryFile zip(MemoryFile... members) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (MemoryFile member : members) {
                out.putNextEntry(new ZipEntry(member.name));
                out.write(member.bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of(packed.toByteArray());
    }

    /** In blocks of 10,240 bytes, as GNU tar writes it. */
    public static MemoryFile tar(MemoryFile... members) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed, 10_240)) {
            for (MemoryFile member : members) {
                TarArchiveEntry entry = new TarArchiveEntry(member.name);
                entry.setSize(member.bytes.length);
                out.putArchiveEntry(entry);
                out.write(member.bytes);
                out.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of(packed.toByteArray());
    }

    /** With another file after it, as {@code cat} joins them. */
    public MemoryFile then(MemoryFile next) {
        byte[] both = Arrays.copyOf(bytes, bytes.length + next.bytes.length);
        System.arraycopy(next.bytes, 0, both, bytes.length, next.bytes.length);
        return new MemoryFile(name, both);
    }

    public Path writeInto(Path folder) {
        try {
            Path path = folder.resolve(name);
            Files.createDirectories(path.getParent());
            return Files.write(path, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
