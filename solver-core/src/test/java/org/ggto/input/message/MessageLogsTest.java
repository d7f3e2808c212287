package org.ggto.input.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.ggto.RealData;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.MessageCount;
import org.ggto.offset.SaneOffsets;
import org.ggto.recording.FileKind;
import org.ggto.recording.FoundFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageLogsTest {
    private static final GpsTime NOW = GpsTime.ofWeek(2367, 1014);
    private static final String GGTO = MadeMessages.inavGgto(52, -9, 0, 63);
    private static final int ROUNDS = Mutants.count(1500);

    /** The real log's RXM-SFRBX frames that pass a test of their system, and of the others those of one type. */
    private static byte[] realFrames(IntPredicate system, int otherType) throws IOException {
        Path path = RealData.path("ublox-2025-115/16dBatt_no_interference_coldstart.ubx.gz");
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(path))) {
            ByteBuffer all = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; at + 1000 < all.limit(); at += all.getChar(at) == 0x62B5 ? 8 + all.getChar(at + 4) : 1) {
                int type = Character.reverseBytes(all.getChar(at + 2));
                if (all.getChar(at) == 0x62B5 && (type == 0x0213 ? system.test(all.get(at + 6)) : type == otherType)) {
                    kept.write(all.array(), at, 8 + all.getChar(at + 4));
                }
            }
        }
        return kept.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0x0107, 0x0120, 0x0215, -1})
    void anyOfTheReceiversClocksOrElseTheMessagesThemselvesDateARealLog(int clockFrame) throws IOException {
        BroadcastOffsets offsets = MadeMessages.read(new Diagnostics(true), realFrames(system -> true, clockFrame));
        BroadcastOffset ggto = offsets.all().get(0);
        assertThat(ggto.firstSent().secondsSince(GpsTime.ofWeek(2363, 455_921))).isCloseTo(0, within(10.0));
        assertThat(ggto.polynomial().at(GpsTime.ofWeek(2363, 456_000))).isCloseTo(-5.601e-9, within(1e-12));
    }

    @Test
    void aReceiverWhoseDateTheSatellitesContradictIsReported() {
        String timeWord =
                MadeMessages.fields(6, 0, 2, 2) + "0".repeat(88) + MadeMessages.fields(12, 2367 - 1024, 20, 1013);
        String page = MadeMessages.inav(timeWord);
        byte[] message = MadeMessages.subframe(2, 11, 1, page.substring(0, 120) + "0".repeat(8) + page.substring(120));
        Diagnostics right = new Diagnostics(false);
        Diagnostics wrong = new Diagnostics(false);
        MadeMessages.read(right, MadeMessages.joined(MadeMessages.timeFrame(NOW), message));
        MadeMessages.read(
                wrong, MadeMessages.joined(MadeMessages.timeFrame(GpsTime.ofWeek(2367 - 1024, 1014)), message));

        assertThat(right.warnings()).isEmpty();
        assertThat(wrong.warnings())
                .singleElement()
                .asString()
                .contains("says 2005-10-02", "satellites say 2025-05-18");
    }

    @Test
    void aLogOfLnavAloneIsDatedWithAWarningAboutTheEra() throws IOException {
        Diagnostics diagnostics = new Diagnostics(false);
        BroadcastOffsets offsets = MadeMessages.read(diagnostics, realFrames(system -> system == 0, -1));
        assertThat(offsets.periods().get(0).to().secondsSince(GpsTime.ofWeek(2363, 456_430)))
                .isCloseTo(0, within(60.0));
        assertThat(diagnostics.warnings()).singleElement().asString().contains("2019 to 2038");
    }

    @Test
    void glonassStringsWithoutAClockAreLeftOutWithAdvice() {
        Diagnostics diagnostics = new Diagnostics(false);
        assertThat(MadeMessages.read(diagnostics, MadeMessages.subframe(6, 9, 0, MadeMessages.glonass(5, "")))
                        .all())
                .isEmpty();
        assertThat(diagnostics.warnings()).anyMatch(text -> text.contains("NAV-TIMEGPS"));
    }

    @Test
    void aFrameWithABadChecksumCostsThatFrameAlone() {
        byte[] sound = MadeMessages.subframe(6, 9, 0, MadeMessages.glonass(1, ""));
        byte[] damaged = sound.clone();
        damaged[16] ^= 4;
        byte[] nmea = "$GNTXT,01,01,02,made*00\r\n".getBytes(StandardCharsets.US_ASCII);
        byte[] log = MadeMessages.joined(nmea, MadeMessages.timeFrame(NOW), damaged, nmea, sound);
        assertThat(FoundFile.classify(MemoryFile.of(log), true).description()).isEqualTo("u-blox UBX log");
        assertThat(MadeMessages.read(new Diagnostics(false), log).messageCounts())
                .containsExactly(
                        new MessageCount("made.log", "GLONASS string", 1, 0),
                        new MessageCount("made.log", "UBX frame", 2, 1));
        assertThatThrownBy(() -> MadeMessages.read(new Diagnostics(true), log))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("byte " + (nmea.length + 24));
    }

    @Test
    void aTextLogMayHaveAHeadingCommasAndWideCharacters() {
        String text = "week,second,prn,code,bytes,hex\r\n"
                + MadeMessages.line(NOW, 11, GGTO).replace('\t', ',');
        assertThat(MadeMessages.read(new Diagnostics(true), text.getBytes(StandardCharsets.UTF_16))
                        .all())
                .hasSize(1);
    }

    @Test
    void aHeaderWithTheColumnsInAnotherOrderIsRefused() {
        assertThatThrownBy(
                        () -> MadeMessages.read("week,second,code,prn,bytes,hex\n", MadeMessages.line(NOW, 11, GGTO)))
                .hasMessageContaining("made.log:1: the header names the columns in another order");
    }

    @Test
    void aBrokenLineIsNamedAndTheRestIsRead() {
        String line = MadeMessages.line(NOW, 11, GGTO);
        Diagnostics diagnostics = new Diagnostics(false);
        byte[] log = (line + line.substring(0, 40) + "\n" + line).getBytes(StandardCharsets.US_ASCII);
        assertThat(MadeMessages.read(diagnostics, log)
                        .all()
                        .get(0)
                        .transmission()
                        .count())
                .isEqualTo(2);
        assertThat(diagnostics.warnings()).singleElement().asString().startsWith("made.log:2:");
    }

    @Test
    void aBrokenFirstMessageIsNotMistakenForAHeading() {
        String line = MadeMessages.line(NOW, 11, GGTO);
        String unnumbered = line.replaceFirst("2367", "n/a");
        for (String broken : List.of(unnumbered, unnumbered.replaceAll("\\p{XDigit}{22,}", "?"), "x\u0002\u0007\n")) {
            byte[] log = (broken + line).getBytes(StandardCharsets.US_ASCII);
            assertThatThrownBy(() -> MadeMessages.read(new Diagnostics(true), log))
                    .hasMessageStartingWith("made.log:1:");
        }
    }

    @Test
    void otherFilesAreNoLogs() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertThat(FoundFile.classify(MemoryFile.of(noise), true).holds(FileKind.MESSAGE_LOG))
                .isFalse();
        assertThat(FoundFile.classify(MemoryFile.of(new byte[0]), true).holds(FileKind.MESSAGE_LOG))
                .isFalse();
        assertThat(FoundFile.classify(
                                MemoryFile.of("2111,345600,1,2,8,3582105.291\n".getBytes(StandardCharsets.US_ASCII)),
                                true)
                        .holds(FileKind.MESSAGE_LOG))
                .isFalse();
    }

    @Test
    void noMutationOfALogGivesAStackTraceOrAnImplausibleValue() {
        String text = DecoderTest.cases()
                .map(made -> MadeMessages.line(NOW, made.prn(), made.bits()))
                .collect(Collectors.joining());
        List<byte[]> frames = new ArrayList<>(List.of(MadeMessages.timeFrame(NOW)));
        DecoderTest.ubxCases()
                .forEach(made ->
                        frames.add(MadeMessages.subframe(made.system(), made.number(), made.signal(), made.bits())));
        Random random = new Random(4);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] log = switch (round % 3) {
                case 0 -> Mutants.of(text.getBytes(StandardCharsets.US_ASCII), random);
                case 1 -> Mutants.of(MadeMessages.joined(frames.toArray(byte[][]::new)), random);
                default -> soundFramesOfNonsense(frames, random);
            };
            try {
                SaneOffsets.assertSane(MadeMessages.read(new Diagnostics(false), log));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("made.log");
            }
        }
    }

    /** Damage that checksums and CRCs let through, so that the decoders themselves meet it. */
    private static byte[] soundFramesOfNonsense(List<byte[]> frames, Random random) {
        List<byte[]> parts = new ArrayList<>(frames.subList(0, 1));
        int[][] types = {{1, 0x07}, {1, 0x20}, {2, 0x13}, {2, 0x15}};
        for (int i = 0; i < 8; i++) {
            byte[] frame = frames.get(random.nextInt(frames.size()));
            int[] type = types[random.nextInt(types.length)];
            parts.add(MadeMessages.frame(
                    type[0], type[1], Mutants.of(Arrays.copyOfRange(frame, 6, frame.length - 2), random)));
            String noise = MadeMessages.fields(64, random.nextLong(), 7, random.nextInt());
            parts.add(MadeMessages.subframe(0, 7, 4, MadeMessages.cnav(33 + 2 * (i % 2), noise)));
            parts.add(MadeMessages.subframe(6, 9, 0, MadeMessages.glonass(5, noise)));
            parts.add(MadeMessages.subframe(3, 20, 0, MadeMessages.d1(9 + i % 2, noise + noise)));
        }
        return MadeMessages.joined(parts.toArray(byte[][]::new));
    }
}
