package org.ggto.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Old tars and streamed zips are made here, from the layouts in tar(5) and in PKWARE's APPNOTE. */
class UnpackerTest {
    private static final MemoryFile A = MemoryFile.of("first\n").named("a");
    private static final MemoryFile B = MemoryFile.of("second\n").named("b");

    private final Diagnostics diagnostics = new Diagnostics(false);

    @Test
    void archivesJoinedWithCatGiveTheFilesOfAll() {
        MemoryFile padding = MemoryFile.of(new byte[3000]);
        List<MemoryFile> plain = List.of(
                MemoryFile.tar(A), MemoryFile.tar(A).cutAt(2048), MemoryFile.zip(A), streamed(16, A), oldTar(A));
        List<MemoryFile> packed =
                List.of(MemoryFile.tar(A).gzip(), MemoryFile.tar(A).gzip().then(padding));
        for (List<MemoryFile> firsts : List.of(plain, packed)) {
            for (MemoryFile first : firsts) {
                for (MemoryFile second :
                        List.of(MemoryFile.tar(B), MemoryFile.tar(B).gzip(), MemoryFile.zip(B), streamed(16, B))) {
                    assertThat(contents(first.then(second))).containsExactly("first\n", "second\n");
                }
            }
        }
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aPlainFileJoinedToAPackedOneIsRead() {
        assertThat(contents(MemoryFile.tar(A).then(B))).containsExactly("first\n", "second\n");
        assertThat(contents(A.gzip().then(B))).containsExactly("first\nsecond\n");
        assertThat(contents(A.gzip().then(B.compress()))).containsExactly("first\nsecond\n");
    }

    @Test
    void bzip2MayBeFollowedByMoreOfItOrByAnotherPacking() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
            out.write(A.bytes());
        }
        MemoryFile bzip2 = MemoryFile.of(packed.toByteArray());

        assertThat(contents(bzip2.then(bzip2).then(B.gzip()))).containsExactly("first\nfirst\nsecond\n");
    }

    @Test
    void noByteIsLostWhereverAGzipEndsInTheReadersBuffer() {
        for (int length = Packing.LOOK_AHEAD - 70; length < Packing.LOOK_AHEAD + 10; length++) {
            MemoryFile noise = noise(length);

            assertThat(contents(noise.gzip().then(A.gzip()).then(B))).containsExactly(text(noise) + "first\nsecond\n");
        }
    }

    @Test
    void filesOfOneNameAreToldApart() {
        assertThat(Unpacker.members(MemoryFile.tar(A).then(MemoryFile.tar(B.named("a"))), diagnostics))
                .extracting(InputFile::name)
                .containsExactly("made-up/a", "made-up/a (2)");
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16, 24})
    void aStoredFileEndsAtItsOwnDescriptorThoughItHoldsAZipsSignatures(int descriptor) {
        MemoryFile noise = noise(40_000).named("n");

        assertThat(contents(streamed(descriptor, streamed(descriptor, A, B).named("inner.zip"), noise)))
                .containsExactly("first\n", "second\n", text(noise));
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void aStreamedZipsChecksumIsChecked() {
        MemoryFile zip = streamed(16, A, B);
        zip.bytes()[33] ^= 1;

        assertThatThrownBy(() -> contents(zip)).hasMessageContaining("corrupt");
    }

    @Test
    void anArchiveThatIsCutBetweenTwoFilesSaysSo() {
        MemoryFile zip = MemoryFile.zip(A, B);
        for (MemoryFile cut : List.of(
                MemoryFile.tar(A, B).cutAt(1024),
                MemoryFile.tar(A, B).cutAt(1100),
                zip.cutAt(text(zip).lastIndexOf("PK\003\004")),
                streamed(16, A, B).cutAt(70))) {
            Diagnostics heard = new Diagnostics(false);

            assertThat(Unpacker.members(cut, heard)).hasSize(1);
            assertThat(heard.warnings()).singleElement().asString().contains("cut off");
        }
    }

    @Test
    void anArchiveIsOpenedAsOftenForManyMembersAsForFew() {
        assertThat(openingsToReadAll(500)).isEqualTo(openingsToReadAll(10));
    }

    @Test
    void aDamagedMemberAmongManyCostsOnlyItself() {
        MemoryFile zip = streamed(16, numbered(10));
        zip.bytes()[text(zip).indexOf("member 6")] ^= 1;

        List<InputFile> members = Unpacker.members(zip, diagnostics);

        assertThatThrownBy(() -> content(members.get(6))).hasMessageContaining("corrupt");
        assertThat(content(members.get(7))).isEqualTo("member 7");
        Unpacker.release(members.get(7));
        assertThat(content(members.get(9))).isEqualTo("member 9");
    }

    private int openingsToReadAll(int count) {
        MemoryFile archive = MemoryFile.tar(numbered(count)).gzip();
        AtomicInteger openings = new AtomicInteger();
        InputFile counted = new InputFile() {
            @Override
            public String name() {
                return archive.name();
            }

            @Override
            public InputStream open() {
                openings.incrementAndGet();
                return archive.open();
            }
        };
        assertThat(contents(counted))
                .isEqualTo(
                        IntStream.range(0, count).mapToObj(i -> "member " + i).toList());
        return openings.get();
    }

    private static MemoryFile[] numbered(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> MemoryFile.of("member " + i).named("f" + i))
                .toArray(MemoryFile[]::new);
    }

    private static MemoryFile noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return MemoryFile.of(bytes);
    }

    private static MemoryFile oldTar(MemoryFile member) {
        byte[] tar = MemoryFile.tar(member).bytes();
        Arrays.fill(tar, 156, 512, (byte) 0);
        Arrays.fill(tar, 148, 156, (byte) ' ');
        int sum = IntStream.range(0, 512).map(at -> tar[at] & 0xff).sum();
        System.arraycopy(String.format(Locale.ROOT, "%6o\0", sum).getBytes(ISO_8859_1), 0, tar, 148, 7);
        return MemoryFile.of(tar);
    }

    /** Stored files, each followed by a descriptor of so many bytes, and an empty directory. */
    private static MemoryFile streamed(int descriptor, MemoryFile... members) {
        ByteBuffer zip = ByteBuffer.allocate(100_000).order(ByteOrder.LITTLE_ENDIAN);
        for (MemoryFile member : members) {
            CRC32 checksum = new CRC32();
            checksum.update(member.bytes());
            int size = member.bytes().length;
            zip.putInt(0x04034b50).putShort((short) 10).putShort((short) 8).put(new byte[18]);
            zip.putInt(member.name().length())
                    .put(member.name().getBytes(ISO_8859_1))
                    .put(member.bytes());
            (descriptor == 12 ? zip : zip.putInt(0x08074b50)).putInt((int) checksum.getValue());
            if (descriptor == 24) {
                zip.putLong(size).putLong(size);
            } else {
                zip.putInt(size).putInt(size);
            }
        }
        zip.putInt(0x06054b50).put(new byte[18]);
        return MemoryFile.of(Arrays.copyOf(zip.array(), zip.position()));
    }

    private List<String> contents(InputFile archive) {
        return Unpacker.members(archive, diagnostics).stream()
                .map(UnpackerTest::content)
                .toList();
    }

    private static String content(InputFile file) {
        try (InputStream in = Unpacker.open(file)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(MemoryFile file) {
        return new String(file.bytes(), ISO_8859_1);
    }
}
