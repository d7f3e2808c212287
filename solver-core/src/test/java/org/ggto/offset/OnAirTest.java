package org.ggto.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GLONASS;
import static org.ggto.gnss.Constellation.GPS;
import static org.ggto.offset.MadeRinex.DAY;
import static org.ggto.offset.MadeRinex.STEP;
import static org.ggto.offset.MadeRinex.correction;
import static org.ggto.offset.MadeRinex.day;
import static org.ggto.offset.MadeRinex.sto;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.input.Diagnostics;
import org.ggto.recording.Broadcasts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which upload was on the air at an instant. */
class OnAirTest {
    private static final TimePair GGTO = new TimePair(TimeBase.GALILEO, TimeBase.GPS);
    private static final double RATE_STEP = Math.pow(2, -51);

    private static GpsTime hour(double hours) {
        return DAY.plusSeconds(3600 * hours);
    }

    /** A header's GGTO, referred to the midnight that begins a day counted from {@link MadeRinex#DAY}. */
    private static String header(int day, int steps) {
        return correction("GAGP", steps * STEP, 0, 172_800 + 86_400 * day, 2300);
    }

    private static String upload(double sent, double referred, int steps) {
        return sto("E07 IFNV", "GAGP", hour(referred), hour(sent), steps * STEP, 0);
    }

    private static OffsetTimeline ggto(BroadcastOffsets offsets) {
        return offsets.preferred(GALILEO, GPS, Optional.empty());
    }

    /** Each spell as its state, and the hours at which it begins and ends. */
    private static List<String> spells(BroadcastOffsets... files) {
        return AirLog.of(BroadcastOffsets.merge(List.of(files)), TimeSpan.ALL).preferred(GGTO).spells().stream()
                .map(spell -> spell.kind() + " " + spell.from().secondsSince(DAY) / 3600 + " "
                        + spell.to().secondsSince(DAY) / 3600)
                .toList();
    }

    private static long steps(Optional<BroadcastValue> value) {
        return Math.round(value.orElseThrow().offset() / STEP);
    }

    @ParameterizedTest
    @CsvSource({
        "january-2026/nav, 2026-01-29T06:00, 1.977",
        "january-2026/nav, 2026-01-29T18:00, -3.674",
        "uploads-2022-001/BRDC00IGS_R_20213650000_01D_MN.rnx.gz tlse-2022-001/rinex3, 2022-01-01T06:00, 1.768",
        "uploads-2022-001/BRDC00IGS_R_20213650000_01D_MN.rnx.gz tlse-2022-001/BRD400DLR_S_20220010000_01D_MN.rnx.gz,"
                + " 2022-01-01T11:00, 1.592"
    })
    void realFilesGiveTheUploadThatWasWorkedOutApart(String files, String time, double nanoseconds) {
        OffsetTimeline ggto = ggto(Broadcasts.open(
                        Stream.of(files.split(" ", -1)).map(RealData::path).toList())
                .offsets());
        GpsTime instant = GpsTime.parse(time);
        assertThat(ggto.onAir(instant).orElseThrow().offset() * 1e9).isCloseTo(nanoseconds, within(0.001));
        assertThat(ggto.at(instant)).isEqualTo(ggto.onAir(instant));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, 1"})
    void aDaysMorningAndEveningComeFromTwoFilesWhicheverMidnightTheirWriterKeeps(int firstFile, int lead) {
        OffsetTimeline ggto = ggto(BroadcastOffsets.merge(List.of(
                day(hour(24 * firstFile), header(firstFile + lead, 50)),
                day(hour(24 * firstFile + 24), header(firstFile + 1 + lead, 70)))));
        assertThat(steps(ggto.onAir(hour(12.49)))).isEqualTo(50);
        assertThat(steps(ggto.onAir(hour(12.5)))).isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource({"0, 18, 2024-02-07", "1, 6, 2024-02-05"})
    void aLoneFileCoversHalfItsDayAndTheOtherFileIsNamed(int lead, int uncovered, String needed) {
        BroadcastOffsets offsets = day(DAY, header(lead, 50));
        assertThat(ggto(offsets).onAir(hour(uncovered))).isEmpty();
        assertThat(ggto(offsets).at(hour(uncovered)).orElseThrow().extrapolated())
                .isTrue();
        assertThat(AirLog.of(offsets, TimeSpan.ALL).warnings())
                .singleElement()
                .asString()
                .contains("the navigation file of " + needed);
    }

    @Test
    void aRecordIsNotOnTheAirBeforeItWasSentAndALateOneLeavesNoHole() {
        assertThat(spells(day(DAY, upload(12.25, 24, 50)), day(hour(24), upload(36.75, 48, 70))))
                .containsExactly("UNCOVERED 0.0 12.25", "SOUND 12.25 48.0");
        assertThat(AirLog.of(day(DAY, upload(12.75, 24, 50)), TimeSpan.ALL).warnings())
                .singleElement()
                .asString()
                .contains("file of 2024-02-05");
        OffsetTimeline mixed = ggto(day(DAY, header(0, 50), header(1, 70), upload(12.75, 24, 70)));
        assertThat(steps(mixed.onAir(hour(12.7)))).isEqualTo(50);
        assertThat(steps(mixed.onAir(hour(12.75)))).isEqualTo(70);
    }

    @Test
    void aMissingFileOrADamagedRecordIsAHoleAndNotTheOldValue() {
        assertThat(spells(day(DAY, upload(12.5, 24, 50)), day(hour(48), upload(60.5, 72, 70))))
                .containsSubsequence("SOUND 12.5 36.5", "UNCOVERED 36.5 60.5");
        String damaged = sto("E07 IFNV", "GAGP", hour(6), hour(6), 4e-15, 0);
        assertThat(spells(day(DAY, upload(0, 0, 50), damaged, upload(9, 9, 50))))
                .containsExactly("SOUND 0.0 6.0", "UNCOVERED 6.0 9.0", "SOUND 9.0 24.0");
    }

    @Test
    void aGrossValueIsOnTheAirButNoFixGetsItOrTheValueBefore() {
        BroadcastOffsets offsets = day(DAY, upload(0, 0, 50), upload(6, 6, 446_677), upload(9, 9, 60));
        assertThat(spells(offsets)).containsExactly("SOUND 0.0 6.0", "FAULTY 6.0 9.0", "SOUND 9.0 24.0");
        assertThat(steps(ggto(offsets).onAir(hour(7)))).isEqualTo(446_677);
        assertThat(ggto(offsets).at(hour(7))).isEmpty();
    }

    /** In January 2016 GPS sent -13.7 microseconds from UTC, with a reference time long past. */
    @Test
    void aGrossValueCountsThoughItsReferenceTimeIsWrongToo() {
        BroadcastOffsets offsets =
                day(DAY, sto("G10 LNAV", "GPUT", GpsTime.ofWeek(2211, 0), hour(5), -14_706 * 32 * STEP, 0));
        OffsetTimeline utc = offsets.sources(TimePair.toUtc(TimeBase.GPS)).get(0);
        assertThat(utc.onAir(hour(6)).orElseThrow().offset()).isCloseTo(-13.696e-6, within(1e-9));
        assertThat(utc.compared(hour(4))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "446677, 0, FAULTY",
        "81, 900001, FAULTY",
        "446677.4, 0, IMPLAUSIBLE",
        "81000, 0, IMPLAUSIBLE",
        "81, 9000000, IMPLAUSIBLE"
    })
    void onlyWholeStepsWithASoundExponentWereTransmitted(double a0, double a1, OffsetStatus status) {
        assertThat(day(DAY, correction("GAGP", a0 * STEP, a1 * RATE_STEP, 172_800, 2300))
                        .all())
                .extracting(BroadcastOffset::status)
                .containsExactly(status);
    }

    /** Hour 255 of week 63 modulo 64 is second 313200 of week 2304 here. */
    @ParameterizedTest
    @CsvSource({"2304, 313200, -1, -1", "2300, 194400, -1, -1", "2304, 313200, 65535, 4095", "2300, 194400, 0, 0"})
    void aWithdrawalEndsTheValueUntilOneIsSentAgain(int week, int second, int a0, int a1) {
        String notice = sto("E07 IFNV", "GAGP", GpsTime.ofWeek(week, second), hour(6), a0 * STEP, a1 * RATE_STEP);
        for (String resumed : List.of(upload(12, 24, 70), upload(12, 0, 50))) {
            BroadcastOffsets offsets = day(DAY, upload(0, 0, 50), notice, resumed);
            assertThat(spells(offsets)).containsExactly("SOUND 0.0 6.0", "WITHDRAWN 6.0 12.0", "SOUND 12.0 24.0");
            assertThat(ggto(offsets).at(hour(9))).isEmpty();
            assertThat(AirLog.of(offsets, TimeSpan.ALL).availability()).hasValue(0.75);
        }
    }

    @Test
    void aHeadersAllOnesAreAWithdrawalAndItsZerosOnlyABlank() {
        BroadcastOffsets first = day(DAY, header(0, 50));
        BroadcastOffsets third = day(hour(48), header(2, 70));
        assertThat(spells(first, day(hour(24), correction("GAGP", -STEP, -RATE_STEP, 918_000, 2303)), third))
                .contains("WITHDRAWN 24.0 36.5");
        assertThat(spells(first, day(hour(24), correction("GAGP", 0, 0, 0, 0)), third))
                .contains("UNCOVERED 12.5 36.5");
    }

    @ParameterizedTest
    @CsvSource({"other, -4", "MergeMNfile.tcl, 0"})
    void aHeaderAloneDatesItsGlutByItsOtherLines(String writer, int glut) {
        BroadcastOffsets offsets = MadeRinex.file(
                        3.04,
                        new Diagnostics(true),
                        writer + " ".repeat(60 - writer.length()) + "PGM / RUN BY / DATE",
                        correction("GPUT", 32 * STEP, 0, 405_504, 2300),
                        correction("GLUT", glut * STEP, 0, 0, 0),
                        correction("GAUT", 32 * STEP, 0, 86_400, 2300),
                        header(0, 50))
                .build();
        OffsetTimeline glonass = offsets.preferred(GLONASS, GPS, Optional.empty());
        assertThat(offsets.periods()).containsExactly(new FilePeriod(DAY, hour(24)));
        assertThat(steps(glonass.onAir(hour(23)))).isEqualTo(glut - 32);
    }
}
