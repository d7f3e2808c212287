package org.ggto.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
    /** Long enough to cross the reader's buffer several times. */
    private static final List<String> LINES = IntStream.range(0, 9_000)
            .mapToObj(i -> i % 7 == 3 ? "" : "line " + i * 7919L * i + " ".repeat(i % 40) + "é")
            .toList();

    private static final MemoryFile PLAIN = MemoryFile.of(String.join("\n", LINES) + "\n");

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n"})
    void everyLineEndPartsTheSameLinesWithOrWithoutALastOne(String end) {
        assertThat(lines(MemoryFile.of(String.join(end, LINES) + end))).isEqualTo(LINES);
        assertThat(lines(MemoryFile.of(String.join(end, LINES)))).isEqualTo(LINES);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "ISO-8859-1,false"
    })
    void theEncodingIsToldFromTheBytes(String charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + String.join("\r\n", LINES);

        assertThat(lines(MemoryFile.of(text.getBytes(Charset.forName(charset)))))
                .isEqualTo(LINES);
    }

    @Test
    void marksLeftByJoiningFilesAreDropped() {
        assertThat(lines(MemoryFile.of("\ufeffa\n\032\ufeffb\n\032"))).containsExactly("a", "b");
    }

    @Test
    void packingIsToldFromTheBytesAndMayBeNested() throws IOException {
        ByteArrayOutputStream tarred = new ByteArrayOutputStream();
        try (BZip2CompressorOutputStream bzip2 = new BZip2CompressorOutputStream(tarred)) {
            bzip2.write(MemoryFile.tar(PLAIN).bytes());
        }
        for (MemoryFile file : List.of(
                PLAIN.gzip(),
                PLAIN.compress(),
                MemoryFile.zip(PLAIN),
                MemoryFile.zip(MemoryFile.zip(PLAIN.gzip())).gzip(),
                MemoryFile.of(tarred.toByteArray()))) {
            assertThat(lines(file)).isEqualTo(LINES);
        }
    }

    @Test
    void gzipFilesJoinedWithCatAreOneFile() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String line : LINES.subList(0, 2000)) {
            joined.write(MemoryFile.of(line + "\n").gzip().bytes());
        }

        assertThat(lines(MemoryFile.of(joined.toByteArray()))).isEqualTo(LINES.subList(0, 2000));
    }

    @Test
    void anArchiveGivesItsFilesAtAnyDepthWithoutFoldersAndMacMetadata() {
        MemoryFile inner = MemoryFile.zip(
                MemoryFile.of("2").named("b"), MemoryFile.of("3").gzip().named("c.gz"));
        MemoryFile outer = MemoryFile.zip(
                MemoryFile.of("").named("día/"),
                MemoryFile.of("1").named("día/a"),
                MemoryFile.of("x").named("__MACOSX/._a"),
                inner.named("inner.zip"));

        List<InputFile> members = Unpacker.members(outer, new Diagnostics(true));

        assertThat(members)
                .extracting(InputFile::name)
                .containsExactly("made-up/día/a", "made-up/inner.zip/b", "made-up/inner.zip/c.gz");
        assertThat(members).flatExtracting(LineReaderTest::lines).containsExactly("1", "2", "3");
        assertThatThrownBy(() -> lines(inner)).hasMessage("made-up: holds several files where one is expected");
    }

    @Test
    void aCutOffArchiveGivesTheWholeLinesBeforeTheCutAndSaysSo() {
        for (MemoryFile whole : List.of(PLAIN.gzip(), MemoryFile.zip(PLAIN), MemoryFile.zip(PLAIN.gzip()))) {
            MemoryFile cut = whole.cutAt(whole.bytes().length / 2);
            Diagnostics diagnostics = new Diagnostics(false);

            List<String> lines = lines(Unpacker.members(cut, diagnostics).get(0), diagnostics);

            assertThat(lines).hasSizeGreaterThan(LINES.size() / 3).isEqualTo(LINES.subList(0, lines.size()));
            assertThat(diagnostics.warnings())
                    .last()
                    .asString()
                    .contains(":" + (lines.size() + 1) + ": the archive is cut off");
            assertThatThrownBy(() -> lines(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void aWrongChecksumIsAnErrorForNoLineCanBeTrusted() {
        MemoryFile gzip = PLAIN.gzip();
        gzip.bytes()[gzip.bytes().length - 6] ^= 1;
        MemoryFile zip = MemoryFile.zip(PLAIN);
        zip.bytes()[new String(zip.bytes(), StandardCharsets.ISO_8859_1).indexOf("PK\007\010") + 4] ^= 1;

        for (MemoryFile file : List.of(gzip, zip)) {
            assertThatThrownBy(() -> lines(file, new Diagnostics(false))).hasMessageContainingAll("made-up", "corrupt");
        }
    }

    @Test
    void theChecksumOfAGzipAroundATarIsChecked() {
        MemoryFile packed = MemoryFile.tar(PLAIN).gzip();
        packed.bytes()[packed.bytes().length - 6] ^= 1;

        assertThatThrownBy(() -> lines(packed, new Diagnostics(false))).hasMessageContaining("corrupt");
        assertThatThrownBy(() -> Unpacker.members(packed, new Diagnostics(false)))
                .hasMessageContaining("corrupt");
    }

    @Test
    void aCutOffMemberCostsOnlyItself() {
        MemoryFile archive = MemoryFile.tar(PLAIN.gzip().cutAt(30).named("a.gz"), PLAIN.named("b"));
        Diagnostics diagnostics = new Diagnostics(false);

        assertThat(Unpacker.members(archive, diagnostics))
                .extracting(InputFile::name)
                .containsExactly("made-up/b");
        assertThat(diagnostics.warnings())
                .singleElement()
                .asString()
                .startsWith("made-up/a.gz: the archive is cut off; it is left out");
        assertThatThrownBy(() -> Unpacker.members(archive, new Diagnostics(true)))
                .hasMessageStartingWith("made-up/a.gz");
    }

    @Test
    void aLineMayBeAsLongAsTheLimitAndNoLonger() {
        String longest = "x".repeat(Limits.LINE_BYTES);

        assertThat(lines(MemoryFile.of("a\n" + longest + "\r\nb"))).containsExactly("a", longest, "b");
        assertThatThrownBy(() -> lines(MemoryFile.of("a\n" + longest + "x\n")))
                .hasMessage("made-up:2: the line is longer than 65536 bytes, the limit");
    }

    @Test
    void packingMayBeAsDeepAsTheLimitAndNoDeeper() {
        MemoryFile deepest =
                MemoryFile.zip(MemoryFile.of("a").gzip().gzip().gzip()).gzip();

        assertThat(lines(deepest)).containsExactly("a");
        assertThatThrownBy(() -> lines(deepest.gzip())).hasMessageContaining("more than 5 layers");
        assertThatThrownBy(() -> Unpacker.members(MemoryFile.zip(deepest), new Diagnostics(false)))
                .hasMessageContaining("more than 5 layers");
    }

    @Test
    void anArchiveThatExpandsBeyondAnyRealOneIsRefused() {
        MemoryFile huge = MemoryFile.of(("0".repeat(999) + "\n").repeat(18_000));

        assertThatThrownBy(() -> lines(huge.gzip())).hasMessageContaining("expands to more than 200 times");
        assertThatThrownBy(() -> Unpacker.members(MemoryFile.zip(huge), new Diagnostics(false)))
                .hasMessageContaining("expands to more than 200 times");
    }

    @Test
    void anArchiveOfTooManyFilesIsRefused() {
        MemoryFile[] members = new MemoryFile[Limits.MEMBERS + 1];
        Arrays.setAll(members, i -> MemoryFile.of("").named("f" + i));

        assertThatThrownBy(() -> Unpacker.members(MemoryFile.zip(members), new Diagnostics(false)))
                .hasMessageContaining("more than 5000 files");
    }

    @Test
    void aGzipFileJoinedToPlainTextIsNamedAsTheCause() {
        assertThatThrownBy(() -> lines(PLAIN.then(PLAIN.gzip())))
                .hasMessageContainingAll(":9001:", "a gzip file is joined");
    }

    private static List<String> lines(InputFile file) {
        return lines(file, new Diagnostics(true));
    }

    private static List<String> lines(InputFile file, Diagnostics diagnostics) {
        List<String> texts = new ArrayList<>();
        try (LineReader lines = LineReader.open(file, diagnostics)) {
            while (lines.next()) {
                texts.add(lines.text());
            }
        }
        return texts;
    }
}
