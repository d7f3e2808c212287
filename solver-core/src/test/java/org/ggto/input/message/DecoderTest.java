package org.ggto.input.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.input.message.MadeMessages.cnav;
import static org.ggto.input.message.MadeMessages.d1;
import static org.ggto.input.message.MadeMessages.fields;
import static org.ggto.input.message.MadeMessages.filler;
import static org.ggto.input.message.MadeMessages.glonass;
import static org.ggto.input.message.MadeMessages.inavGgto;
import static org.ggto.input.message.MadeMessages.line;
import static org.ggto.input.message.MadeMessages.read;
import static org.ggto.input.message.MadeMessages.withCrc;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.BroadcastGrades;
import org.ggto.input.Diagnostics;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.OffsetTimeline;
import org.ggto.offset.OffsetWarnings;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.offset.Transmission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Messages made from the interface documents, with values worked out from their scale factors. */
class DecoderTest {
    private static final GpsTime NOW = GpsTime.ofWeek(2367, 1014);
    private static final int BEIDOU_WEEK = 2367 - 1356;

    /** 100, -200 and 30 steps of A0, A1 and A2. */
    private static final String POLYNOMIAL = fields(16, 100, 13, -200, 7, 30);

    /** What a message should give at {@link #NOW}, and where u-blox puts it; a negative signal if nowhere. */
    record Case(String name, int system, int number, int signal, String bits, TimePair pair, double seconds) {
        @Override
        public String toString() {
            return name;
        }

        int prn() {
            return system == 5 ? number + 192 : number;
        }
    }

    private static double polynomial(double elapsed) {
        return 100 / Math.pow(2, 35) - 200 * elapsed / Math.pow(2, 51) + 30 * elapsed * elapsed / Math.pow(2, 68);
    }

    private static TimePair pair(TimeBase system, TimeBase reference) {
        return new TimePair(system, reference);
    }

    private static String type35(int id) {
        return cnav(35, fields(16, 5400, 13, 2367, 3, id) + POLYNOMIAL);
    }

    private static String bgto(int id) {
        return fields(3, id, 13, BEIDOU_WEEK, 16, 25) + POLYNOMIAL;
    }

    private static String string5(int tauGpsSign, int tauGps) {
        return glonass(5, filler(11) + fields(1, 1, 31, 9, 1, 0, 5, 8, 1, tauGpsSign, 21, tauGps));
    }

    private static String page18(int subframe, int dataId) {
        return MadeMessages.lnav(fields(8, 0x8B)
                + filler(35)
                + fields(3, subframe, 2, 0, 2, dataId, 6, 56)
                + filler(64)
                + fields(24, -7, 32, 3, 8, 36, 8, 2367 % 256));
    }

    static Stream<Case> cases() {
        return Stream.concat(galileoGpsAndGlonassCases(), beidouCases());
    }

    private static Stream<Case> galileoGpsAndGlonassCases() {
        TimePair galileo = pair(TimeBase.GALILEO, TimeBase.GPS);
        TimePair glonass = pair(TimeBase.GLONASS, TimeBase.GPS);
        double ggto = -52 / Math.pow(2, 35) + 9 * (1014 - 7200) / Math.pow(2, 51);
        double ahead = polynomial(1014 - 86_400);
        double lnavUtc = 3 / Math.pow(2, 30) - 7 * (1014 - 36 * 4096) / Math.pow(2, 50);
        String fnav = withCrc(
                        fields(6, 4)
                                + filler(42)
                                + fields(32, 0, 24, 0, 8, 18, 8, 0, 8, 63)
                                + filler(19)
                                + fields(8, 2, 16, -52, 12, 9, 6, 63),
                        214)
                + "0".repeat(18);
        return Stream.of(
                new Case("I/NAV word 10", 2, 11, 1, inavGgto(-52, 9, 2, 63), galileo, ggto),
                new Case("F/NAV page 4", 2, 11, 3, fnav, galileo, ggto),
                new Case("GPS type 35 for Galileo", 0, 7, 4, type35(1), galileo, -ahead),
                new Case("GPS type 35 for GLONASS", 0, 7, 0, type35(2), glonass, -ahead),
                new Case("QZSS type 35 for GPS", 5, 2, 4, type35(3), pair(TimeBase.QZSS, TimeBase.GPS), ahead),
                new Case("QZSS type 35 for Galileo", 5, 2, 8, type35(1), pair(TimeBase.QZSS, TimeBase.GALILEO), ahead),
                new Case(
                        "GPS type 33",
                        0,
                        7,
                        6,
                        cnav(33, POLYNOMIAL + fields(8, 18, 16, 5400, 13, 2367)),
                        TimePair.toUtc(TimeBase.GPS),
                        ahead),
                new Case("GPS page 18", 0, 7, 0, page18(4, 1), TimePair.toUtc(TimeBase.GPS), lnavUtc),
                new Case("QZSS page 18", 5, 3, 0, page18(5, 3), TimePair.toUtc(TimeBase.QZSS), lnavUtc),
                new Case("positive TauGPS", 6, 9, 0, string5(0, 24), glonass, -24 / Math.pow(2, 30)),
                new Case("negative TauGPS", 6, 9, 2, string5(1, 5), glonass, 5 / Math.pow(2, 30)),
                new Case(
                        "negative TauC",
                        6,
                        9,
                        0,
                        string5(0, 24),
                        TimePair.toUtc(TimeBase.GLONASS),
                        9 / Math.pow(2, 31)));
    }

    private static Stream<Case> beidouCases() {
        TimePair beidou = pair(TimeBase.BEIDOU, TimeBase.GPS);
        TimePair beidouGalileo = pair(TimeBase.BEIDOU, TimeBase.GALILEO);
        TimePair beidouGlonass = pair(TimeBase.BEIDOU, TimeBase.GLONASS);
        TimePair beidouUtc = TimePair.toUtc(TimeBase.BEIDOU);
        String utc = POLYNOMIAL + fields(8, 4, 16, 25, 13, BEIDOU_WEEK);
        String page9 = d1(9, filler(30) + fields(14, -220, 16, 0, 14, 35, 16, 1, 14, 71, 16, 0));
        return Stream.of(
                new Case("D1 for GPS", 3, 20, 0, page9, beidou, -22e-9),
                new Case("D1 for Galileo", 3, 20, 2, page9, beidouGalileo, 3.5e-9 + 1000 * 0.1e-9),
                new Case("D1 for GLONASS", 3, 20, 4, page9, beidouGlonass, 7.1e-9),
                new Case(
                        "D1 UTC",
                        3,
                        20,
                        0,
                        d1(10, filler(24) + fields(32, -2, 24, 11)),
                        beidouUtc,
                        -2 / Math.pow(2, 30) + 11_000 / Math.pow(2, 50)),
                new Case(
                        "B-CNAV1 BGTO",
                        3,
                        30,
                        6,
                        withCrc(fields(6, 3) + filler(2 + 3 + 4 + 5 + 138) + bgto(1), 240),
                        beidou,
                        polynomial(600)),
                new Case(
                        "B-CNAV1 UTC",
                        3,
                        30,
                        6,
                        withCrc(fields(6, 1) + filler(9 + 5 + 22 + 74) + utc, 240),
                        beidouUtc,
                        polynomial(600)),
                new Case(
                        "B-CNAV2 BGTO",
                        3,
                        30,
                        8,
                        withCrc(fields(6, 30, 6, 33) + filler(18 + 12 + 69) + bgto(2), 264),
                        beidouGalileo,
                        polynomial(600)),
                new Case(
                        "B-CNAV2 UTC",
                        3,
                        30,
                        8,
                        withCrc(fields(6, 30, 6, 34) + filler(30 + 22 + 69 + 10) + utc, 264),
                        beidouUtc,
                        polynomial(600)),
                new Case(
                        "B-CNAV3 BGTO",
                        3,
                        30,
                        -1,
                        withCrc(fields(6, 40) + filler(20) + bgto(3), 462),
                        beidouGlonass,
                        polynomial(600)),
                new Case(
                        "B-CNAV3 UTC",
                        3,
                        30,
                        -1,
                        withCrc(fields(6, 30) + filler(20 + 17 + 69 + 12 + 74) + utc, 462),
                        beidouUtc,
                        polynomial(600)));
    }

    static Stream<Case> ubxCases() {
        return cases().filter(made -> made.signal >= 0);
    }

    private static double valueAt(BroadcastOffsets offsets, TimePair pair, GpsTime time) {
        return offsets.directSources(pair).get(0).at(time).orElseThrow().offset();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aTextLogGivesTheOffsetThatWasLaidOut(Case made) {
        assertThat(valueAt(read(line(NOW, made.prn(), made.bits)), made.pair, NOW))
                .isCloseTo(made.seconds, within(1e-16));
    }

    @ParameterizedTest
    @MethodSource("ubxCases")
    void aUbxLogGivesTheOffsetThatWasLaidOut(Case made) {
        String bits = made.signal == 1 ? made.bits.substring(0, 120) + filler(8) + made.bits.substring(120) : made.bits;
        byte[] log = MadeMessages.joined(
                MadeMessages.subframe(made.system, made.number, made.signal, bits), MadeMessages.timeFrame(NOW));
        assertThat(valueAt(read(new Diagnostics(true), log), made.pair, NOW)).isCloseTo(made.seconds, within(1e-16));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anyFlippedBitIsRejectedAndCountedOrLiesOutsideTheData(Case made) {
        int rejected = 0;
        for (int index = 0; index < made.bits.length(); index++) {
            BroadcastOffsets offsets = read(line(NOW, made.prn(), MadeMessages.flipped(made.bits, index)));
            if (offsets.messageCounts().get(0).rejected() == 1) {
                assertThat(offsets.all()).isEmpty();
                rejected++;
            } else {
                assertThat(valueAt(offsets, made.pair, NOW))
                        .as("bit %d", index + 1)
                        .isCloseTo(made.seconds, within(1e-16));
            }
        }
        // Tails, padding and D1's four reserved bits are all that no check covers.
        assertThat(rejected).isGreaterThanOrEqualTo(made.bits.length() - 24);
    }

    @ParameterizedTest
    @CsvSource({"2367, 0, 2368", "2368, 63, 2367", "2353, 50, 2354"})
    void aTruncatedWeekIsTheNearestOne(int week, int sent, int meant) {
        BroadcastOffsets offsets = read(line(GpsTime.ofWeek(week, 300_000), 11, inavGgto(52, -9, 0, sent)));
        assertThat(offsets.all().get(0).polynomial().epoch()).isEqualTo(GpsTime.ofWeek(meant, 0));
    }

    @Test
    void aMessageOfThirteenMicrosecondsIsGradedAndNeverUsed() {
        String bits = MadeMessages.lnav(fields(8, 0x8B)
                + filler(35)
                + fields(3, 4, 2, 0, 2, 1, 6, 56)
                + filler(64)
                + fields(24, 0, 32, -14_706, 8, 0, 8, 0));
        OffsetTimeline utc =
                read(line(NOW, 7, bits)).sources(TimePair.toUtc(TimeBase.GPS)).get(0);
        assertThat(utc.onAir(NOW).orElseThrow().offset()).isEqualTo(-14_706 / Math.pow(2, 30));
        assertThat(utc.at(NOW)).isEmpty();
    }

    @Test
    void noValueIsNeverAnOffsetOfZero() {
        Map<String, OffsetStatus> expected = Map.of(
                inavGgto(-1, -1, 255, 63), OffsetStatus.NOT_AVAILABLE,
                inavGgto(0, 0, 0, 0), OffsetStatus.NOT_AVAILABLE,
                inavGgto(52, -9, 200, 63), OffsetStatus.IMPLAUSIBLE,
                inavGgto(52, -9, 0, 60), OffsetStatus.EXPIRED,
                type35(0), OffsetStatus.NOT_AVAILABLE,
                type35(3), OffsetStatus.RESERVED,
                d1(9, filler(30) + "0".repeat(90)), OffsetStatus.NOT_AVAILABLE,
                withCrc(fields(6, 40) + filler(20) + bgto(5), 462), OffsetStatus.RESERVED);
        expected.forEach((bits, status) -> {
            BroadcastOffsets offsets = read(line(NOW, 11, bits));
            assertThat(offsets.all()).extracting(BroadcastOffset::status).containsOnly(status);
            assertThat(offsets.pairs()).isEmpty();
            assertThat(OffsetWarnings.to(offsets.all())).isNotEmpty().allMatch(text -> text.contains(status.words()));
        });
    }

    @ParameterizedTest
    @CsvSource({"0, RELAYED, RELAYED", "1, ON_BOARD, RELAYED", "2, RELAYED, ON_BOARD", "3, ON_BOARD, ON_BOARD"})
    void stringThreeSaysWhetherEachTauWasComputedOnBoard(
            int flag, Transmission.Computation tauGps, Transmission.Computation tauC) {
        BroadcastOffsets offsets = read(
                line(NOW, 9, glonass(3, filler(13) + fields(2, flag))),
                line(NOW, 10, glonass(3, filler(13) + fields(2, 3 - flag))),
                line(NOW.plusSeconds(4), 9, string5(0, 24)));
        assertThat(offsets.all())
                .extracting(offset -> offset.transmission().computation())
                .containsExactly(tauGps, tauC);
    }

    @Test
    void notAvailableWithdrawsTheGgtoUntilANewOneComes() {
        BroadcastOffsets offsets = read(
                line(NOW, 11, inavGgto(52, 0, 0, 63)),
                line(NOW.plusSeconds(3600), 11, inavGgto(-1, -1, 255, 63)),
                line(NOW.plusSeconds(7200), 11, inavGgto(60, 0, 0, 63)));
        OffsetTimeline ggto = offsets.preferred(Constellation.GALILEO, Constellation.GPS, Optional.empty());
        assertThat(ggto.at(NOW.plusSeconds(3000)).orElseThrow().offset()).isEqualTo(52 / Math.pow(2, 35));
        assertThat(ggto.at(NOW.plusSeconds(5000))).isEmpty();
        assertThat(ggto.at(NOW.plusSeconds(8000)).orElseThrow().offset()).isEqualTo(60 / Math.pow(2, 35));
    }

    @Test
    void aSatelliteThatLagsAnUploadDoesNotBringTheOldValueBack() {
        String fresh = inavGgto(60, 0, 24, 63);
        String old = inavGgto(52, 0, 0, 63);
        BroadcastOffsets offsets =
                read(line(NOW, 11, fresh), line(NOW.plusSeconds(2), 12, old), line(NOW.plusSeconds(30), 11, fresh));
        assertThat(valueAt(offsets, pair(TimeBase.GALILEO, TimeBase.GPS), NOW.plusSeconds(10)))
                .isEqualTo(60 / Math.pow(2, 35));
        assertThat(BroadcastGrades.of(offsets).uploads().get(0).jumps()).isEmpty();
    }

    @Test
    void galileosOwnValueIsPreferredToThatOfGpsUnlessGpsIsNamed() {
        BroadcastOffsets offsets = read(line(NOW, 7, type35(1)), line(NOW, 11, inavGgto(52, 0, 0, 63)));
        assertThat(offsets.sources(Constellation.GALILEO, Constellation.GPS))
                .extracting(OffsetTimeline::source)
                .containsExactly("galileo", "gps");
        assertThat(offsets.preferred(Constellation.GALILEO, Constellation.GPS, Optional.of("GPS"))
                        .at(NOW)
                        .orElseThrow()
                        .offset())
                .isCloseTo(-polynomial(1014 - 86_400), within(1e-16));
    }
}
