package org.ggto.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Internal;

/** Opens a file's content, whatever it is packed with: gzip, compress, bzip2, zip or tar, one inside another too. */
@Internal
public final class Unpacker {
    /** So many of an archive's first members are read straight from it, so that a small archive needs no copy. */
    private static final int UNCOPIED_MEMBERS = 4;

    private static final String CUT_OFF = "the archive is cut off";

    private Unpacker() {}

    /**
     * The content of one file; an archive of several is refused. Reading throws {@link EOFException} at a cut, once
     * the bytes before it are delivered.
     */
    public static InputStream open(InputFile file) throws IOException {
        Layer layer = decompressed(file);
        try {
            while (layer.packing.holdsFiles()) {
                Archive archive = layer.archive();
                archive.nextFile();
                archive.expectNoMore();
                layer = layer.inner(archive).decompressed();
            }
            return layer.bytes;
        } catch (IOException | RuntimeException e) {
            layer.bytes.close();
            throw e;
        }
    }

    /** The first bytes of a file's content, as far as it goes. A cut is left for its reader to report, if any come before it. */
    public static byte[] head(InputFile file, int most) throws IOException {
        byte[] head = new byte[most];
        int length = 0;
        try (InputStream in = open(file)) {
            for (int count = 0; count >= 0 && length < most; length += Math.max(count, 0)) {
                count = in.read(head, length, most - length);
            }
        } catch (EOFException cut) {
            if (length == 0) {
                throw cut;
            }
        }
        return Arrays.copyOf(head, length);
    }

    /**
     * The files in an archive, at any depth, named {@code archive/member}; or the file itself if it is no archive. An
     * archive that is cut off gives those that begin before the cut. A name that comes again gets a number.
     */
    public static List<InputFile> members(InputFile file, Diagnostics diagnostics) {
        List<InputFile> found = new ArrayList<>();
        try {
            Layer layer = decompressed(file);
            try {
                collect(file, layer, new Spool(), found, diagnostics);
            } finally {
                layer.bytes.close();
            }
        } catch (EOFException e) {
            if (found.isEmpty()) {
                throw new InputException(file.name(), CUT_OFF);
            }
            cutOff(file, true, diagnostics);
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
        return found;
    }

    /** Frees the temporary copy of the archive that a file is a member of, if there is one. The file stays usable. */
    public static void release(InputFile file) {
        if (file instanceof Member member) {
            member.spool.release();
        }
    }

    private static void cutOff(InputFile file, boolean partlyUsed, Diagnostics diagnostics) {

        String outcome = partlyUsed ? "what comes before the cut is used" : "it is left out, so fetch it again";
        diagnostics.faulty(file.name(), CUT_OFF, "; " + outcome);
    }

    private static void collect(
            InputFile file, Layer layer, Spool spool, List<InputFile> found, Diagnostics diagnostics)
            throws IOException {
        if (!layer.packing.holdsFiles()) {
            found.add(file);
            if (found.size() > Limits.MEMBERS) {
                throw Archive.tooManyMembers(file.name());
            }
            return;
        }
        Archive archive = layer.archive();
        Spool.Source source = () -> decompressed(file).archive();
        Map<String, Integer> names = new HashMap<>();
        int index = 0;
        for (String name = archive.nextFile(); name != null; name = archive.nextFile()) {
            int namesakes = names.merge(name, 1, Integer::sum);
            Member member = new Member(
                    source, spool, index++, file.name() + "/" + name + (namesakes > 1 ? " (" + namesakes + ")" : ""));
            Layer content = layer.inner(archive.currentFile());
            int foundBefore = found.size();
            boolean cut = false;
            try {
                collect(member, content.decompressed(), spool, found, diagnostics);
            } catch (EOFException e) {
                cut = true;
            }
            // Drained here and not by the archive, so that what is passed over counts towards the expansion limit.
            // This throws again if the cut is the outer archive's.
            content.meter.transferTo(OutputStream.nullOutputStream());
            if (cut) {
                cutOff(member, found.size() > foundBefore, diagnostics);
            }
        }
    }

    private static Layer decompressed(InputFile file) throws IOException {
        InputStream stored = file.open();
        try {
            return new Layer(new MeteredStream(stored, file.name(), null), file.name()).decompressed();
        } catch (IOException | RuntimeException e) {
            stored.close();
            throw e;
        }
    }

    private record Member(Spool.Source archive, Spool spool, int index, String name) implements InputFile {
        @Override
        public InputStream open() throws IOException {
            InputStream copy = index < UNCOPIED_MEMBERS ? null : spool.open(archive, index);
            if (copy != null) {
                return copy;
            }
            Archive files = archive.open();
            try {
                for (int i = 0; i <= index; i++) {
                    files.nextFile();
                }
                return files.metered(name);
            } catch (IOException | RuntimeException e) {
                files.close();
                throw e;
            }
        }
    }

    private static final class Layer {
        private final MeteredStream meter;
        private final String name;
        private final PushbackInputStream bytes;
        private final Packing packing;

        Layer(MeteredStream meter, String name) throws IOException {
            if (meter.depth() > Limits.NESTING) {
                throw new InputException(name, "is packed more than " + Limits.NESTING + " layers deep, the limit");
            }
            this.meter = meter;
            this.name = name;
            this.bytes = new PushbackInputStream(meter, Packing.LOOK_AHEAD);
            this.packing = Packing.of(bytes);
        }

        Layer inner(InputStream content) throws IOException {
            return new Layer(new MeteredStream(content, name, meter), name);
        }

        Archive archive() {
            return new Archive(bytes, meter, name);
        }

        /** The first layer, from this one inwards, that is content or an archive of files. */
        Layer decompressed() throws IOException {
            if (packing == Packing.NONE || packing.holdsFiles()) {
                return this;
            }
            InputStream content;
            try {
                content = new Decompressed(bytes);
            } catch (InputException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                throw MeteredStream.explain(e, null);
            }
            return inner(content).decompressed();
        }
    }
}
