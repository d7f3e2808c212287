package org.ggto.input.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.ObservationSource;
import org.ggto.recording.FoundFile;
import org.ggto.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs typed out here. The phone's clock starts at the beginning of week 2300, and signals travel for 70 ms. */
class AndroidLogTest {
    private static final String HEADER = "# Version: v3.0 Platform: 14 Manufacturer: Acme Model: One\n"
            + "# Raw,TimeNanos,FullBiasNanos,BiasNanos,HardwareClockDiscontinuityCount, Svid,TimeOffsetNanos,State,"
            + "ReceivedSvTimeNanos,ReceivedSvTimeUncertaintyNanos,Cn0DbHz,PseudorangeRateMetersPerSecond,"
            + "AccumulatedDeltaRangeState,AccumulatedDeltaRangeMeters,CarrierFrequencyHz,ConstellationType,CodeType\n";
    private static final long SECOND = 1_000_000_000L;
    private static final long BIAS = -2300L * 604_800 * SECOND;
    private static final long TRAVEL = 70_000_001;
    private static final double C = 299_792_458;
    private static final double RANGE = TRAVEL * C / 1e9;

    /** A GPS L1 measurement with its time of week known and a valid phase, to be changed by a test. */
    private static final class Line {
        long time;
        String bias = Long.toString(BIAS);
        int discontinuities;
        int svid = 5;
        double offset;
        int state = 16_399;
        long svTime;
        int phaseState = 25;
        double phase;
        String frequency = "1575420030";
        int system = 1;
        String code = "";

        Line(int second) {
            time = second * SECOND;
            svTime = time - TRAVEL;
            phase = 1000 + 500.0 * second;
        }

        @Override
        public String toString() {
            return "Raw," + time + "," + bias + ",0.0," + discontinuities + "," + svid + "," + offset + "," + state
                    + ","
                    + svTime + ",20,40.5,500.0," + phaseState + "," + phase + "," + frequency + "," + system + ","
                    + code
                    + "\n";
        }
    }

    /** At 20 ms into the week, GLONASS's day is at 03:00 less 18 leap seconds, and BeiDou's week has 14 s to go. */
    @ParameterizedTest
    @CsvSource({
        "1, 5, 16385, 604799949999999, 1.17645005E9, '', G05 5Q, 1176.45e6",
        "6, 5, 19456, 604799949999999, 1575420030, B, E05 1B, 1575.42e6",
        "4, 194, 15, 604799949999999, '', '', J02 1C, 1575.42e6",
        "4, 203, 15, 604799949999999, '', C, J04 1E, 1575.42e6",
        "4, 204, 15, 604799949999999, '', '', J05 1E, 1575.42e6",
        "4, 205, 15, 604799949999999, '', E, J08 1E, 1575.42e6",
        "4, 206, 15, 604799949999999, 1176450050, Q, J09 5Q, 1176.45e6",
        "4, 184, 15, 604799949999999, '', '', J02 1Z, 1575.42e6",
        "6, 5, 2048, 49999999, '', C, E05 1C, 1575.42e6",
        "6, 5, 18432, 49999999, '', C, E05 1C, 1575.42e6",
        "6, 5, 65537, 49999999, 1176450050, Q, E05 5Q, 1176.45e6",
        "6, 5, 5120, 1949999999, '', B, E05 1B, 1575.42e6",
        "1, 5, 7, 5949999999, '', C, G05 1C, 1575.42e6",
        "5, 30, 7, 3949999999, '', I, C30 2I, 1561.098e6",
        "5, 3, 769, 349999999, '', I, C03 2I, 1561.098e6",
        "3, 9, 67, 1949999999, 1600875010, C, R09 1C, 1600.875e6",
        "5, 30, 16385, 604785949999999, 1561097980, I, C30 2I, 1561.098e6",
        "5, 30, 16385, 604785949999999, 1176450050, Q, C30 5P, 1176.45e6",
        "3, 9, 32867, 10781949999999, 1600875010, C, R09 1C, 1600.875e6"
    })
    void eachSystemsTimeGivesTheRangeAcrossTheEndOfTheWeek(
            int system, int svid, int state, long svTime, String logged, String code, String signal, double hertz) {
        String type = signal.substring(4);
        Line line = new Line(0);
        line.time = 20_000_000;
        line.system = system;
        line.svid = svid;
        line.state = state;
        line.svTime = svTime;
        line.frequency = logged;
        line.code = code;

        String row = rows(HEADER + line).get(0);

        assertThat(row).startsWith("2024-02-04T00:00:00.02 " + signal.substring(0, 3));
        assertThat(value(row, "C" + type)).isCloseTo(RANGE, within(1e-6));
        assertThat(value(row, "L" + type)).isCloseTo(1000 * hertz / C, within(1e-6));
        assertThat(value(row, "D" + type)).isCloseTo(-500 * hertz / C, within(1e-6));
        assertThat(value(row, "S" + type)).isEqualTo(40.5);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 6, 3, time is ambiguous",
        "1, 6, 16415, time is ambiguous",
        "6, 6, 1024, time is ambiguous",
        "3, 6, 35, time is ambiguous",
        "1, 6, 16384, no firm lock",
        "3, 97, 227, no slot",
        "4, 207, 15, has their Svid",
        "5, 6, 16385, does not fit the phone's clock"
    })
    void aDoubtfulRangeIsLeftOutAndCounted(int system, int svid, int state, String cause) {
        Line line = new Line(1);
        line.system = system;
        line.svid = svid;
        line.state = state;
        line.frequency = "";
        line.svTime += system == 3 ? 10_782 * SECOND : 0;
        String log = HEADER + new Line(1) + line;

        assertThat(rows(log)).hasSize(1);
        assertThat(open(log).notes()).singleElement().asString().contains(cause, ": 1 of ");
    }

    private static Line l5(int svid, int state, long shift) {
        Line line = new Line(1);
        line.svid = svid;
        line.state = state;
        line.svTime += shift - 100;
        line.frequency = "1176450050";
        return line;
    }

    @ParameterizedTest
    @CsvSource({"16409, 0", "16409, 3000000", "1, -929000000", "65537, -920000000"})
    void anAmbiguousMillisecondIsTakenFromTheSatellitesOtherSignal(int state, long shift) {
        String row = rows(HEADER + l5(5, state, shift) + new Line(1)).get(0);

        assertThat(value(row, "C5Q")).isCloseTo(RANGE + 100 * C / 1e9, within(1e-6));
    }

    @Test
    void aDoubtedMillisecondWithNoOtherSignalCountsOnlyWhileThatPhonesDoubtsProveIdle() {
        Line second = new Line(1);
        second.svid = 6;
        String twins = HEADER + new Line(1) + second + l5(5, 16_409, 0);

        assertThat(rows(twins + l5(6, 16_409, 0) + l5(7, 16_409, 0))).hasSize(3);
        assertThat(rows(twins + l5(6, 16_409, 1_000_000) + l5(7, 16_409, 0))).hasSize(2);
        assertThat(open(twins + l5(6, 16_409, 400_000)).notes())
                .singleElement()
                .asString()
                .contains("other signal");
    }

    @Test
    void aClockThatTheWholeTimesContradictCompletesNoOtherTime() {
        Line wrong = new Line(1);
        wrong.svTime -= SECOND;
        Line galileo = new Line(1);
        galileo.system = 6;
        galileo.state = 2048;

        assertThat(problem(HEADER + wrong + galileo)).contains("gives no range", "ambiguous");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# Version: v3.10 (1-google), Manufacturer: Acme, Model: One, GNSS HW Year: 2020, Platform: 13, API Level: 33",
                "# Version: v3.9 (1-google), Manufacturer: Acme, Model: One, Platform: 11, API Level: 30",
                "# Version: v3.1 Platform: 15 Manufacturer: Acme Model: One GNSS Hardware Model Name: chip;1"
            })
    void eachAppsFirstLineNamesThePhoneAlike(String first) {
        String log = first + HEADER.substring(HEADER.indexOf('\n')) + new Line(1);

        assertThat(open(log).receiver().type()).isEqualTo("Acme One");
        assertThat(open(log).isFromPhone()).isTrue();
    }

    @Test
    void aMeasurementWhoseFirstWordIsDamagedIsReportedInALogOfFewColumnsToo() {
        String log = HEADER + new Line(1) + new Line(2).toString().replace("Raw", "Raw.");

        assertThatThrownBy(() -> rows(log)).hasMessageContaining("does not begin with Raw");
    }

    @Test
    void rangesStayOnTheHardwareClockUntilItBreaks() {
        Line steered = new Line(2);
        steered.bias = Long.toString(BIAS + 500);
        Line woken = new Line(3);
        woken.discontinuities = 1;
        woken.bias = Long.toString(BIAS - 2000);
        Line unknown = new Line(0);
        unknown.bias = "";

        List<String> rows = rows(HEADER + unknown + new Line(1) + steered + woken);

        assertThat(rows).hasSize(3);
        assertThat(value(rows.get(1), "C1C")).isCloseTo(RANGE, within(1e-6));
        assertThat(rows.get(2)).startsWith("2024-02-04T00:00:03.000002! G05");
        assertThat(value(rows.get(2), "C1C")).isCloseTo(RANGE + 2e-6 * C, within(1e-6));
    }

    @Test
    void aSignalMeasuredAfterTheEpochIsCarriedBackToIt() {
        Line late = new Line(1);
        late.offset = 2e6;
        late.svTime += 2_000_000;

        assertThat(value(rows(HEADER + late).get(0), "C1C")).isCloseTo(RANGE - 500 * 0.002, within(1e-6));
    }

    @Test
    void thePhasesStateMarksIt() {
        StringBuilder log = new StringBuilder(HEADER);
        int second = 1;
        for (int state : new int[] {25, 1, 29, 27, 17, 20, 25}) {
            Line line = new Line(second++);
            line.phaseState = state;
            log.append(line);
        }

        assertThat(rows(log.toString()))
                .map(row -> row.replaceAll(".*L1C=[\\d.]+(\\S*).*", "phase$1").replaceAll(".*G05.*", "none"))
                .containsExactly("phase", "phase", "phase/1", "phase/1", "phase/2", "none", "phase/1");
    }

    @Test
    void aPhaseThatRunsAgainstTheRangeRateIsReversed() {
        String reversed = steady(12).replace(",25,", ",25,-");

        assertThat(rows(reversed)).isEqualTo(rows(steady(12)));
        assertThat(open(reversed).notes()).singleElement().asString().contains("sign is reversed");
    }

    @Test
    void howTheTableIsSavedChangesNothing() {
        Map<String, UnaryOperator<String>> forms = Map.of(
                "Google's CSV", text -> text.replaceFirst("(?s).*# Raw", "MessageType"),
                "semicolons and decimal commas", text -> text.replace(',', ';').replace('.', ','),
                "tabs and CRLF", text -> text.replace(',', '\t').replace("\n", "\r\n"),
                "quotes", text -> text.replaceAll("[^,\n]+", "\"$0\""),
                "a column that the header lacks", text -> text.replaceAll("(?m)^Raw.*", "$0,7"),
                "other sensors", text -> text.replace("\nRaw", "\nFix,GPS,37.4,-122.1\n\nRaw"));

        forms.forEach(
                (name, form) -> assertThat(rows(form.apply(steady(3)))).as(name).isEqualTo(rows(steady(3))));
        assertThat(open(steady(1)).receiver().type()).isEqualTo("Acme One");
    }

    @ParameterizedTest
    @CsvSource({"',40.5,', ',4x.5,'", "',40.5,', ','", "'Raw,2000000000', 'Raw,2700000000'", "1929999999, 1.93E+09"})
    void aDamagedLineCostsItselfAlone(String sound, String damaged) {
        List<String> lines = new ArrayList<>(steady(3).lines().toList());
        lines.set(6, lines.get(6).replace(sound, damaged));
        ObservationSource log = open(String.join("\n", lines) + "\n");

        Decoded decoded = Decoded.of(log, log.types(), new Diagnostics(false));

        assertThat(decoded.rows()).hasSize(8).isSubsetOf(rows(steady(3)));
        assertThat(decoded.warnings()).singleElement().asString().startsWith("made-up:7: ");
        assertThatThrownBy(() -> Decoded.of(log, log.types(), new Diagnostics(true)))
                .hasMessageStartingWith("made-up:7: ");
    }

    @Test
    void aLogThatGivesNothingIsRefusedWithTheCause() {
        assertThat(problem(HEADER)).contains("turn on Measurements");
        assertThat(problem(steady(2).replace("FullBiasNanos", "Other"))).contains(":2:", "no column FullBiasNanos");
        assertThat(problem(steady(2).replace("16399", "3"))).contains("time is ambiguous", "6 of 6 for GPS");
        assertThat(problem(HEADER + new Line(1).toString().repeat(2000))).contains("the limit");
    }

    @Test
    void missingEphemeridesAreNotBlamedOnTheRangesLeftOut(@TempDir Path folder) {
        Line unlocked = new Line(2);
        unlocked.state = 0;
        Path log = MemoryFile.of(steady(1) + unlocked).writeInto(folder);

        assertThatThrownBy(() -> Recording.open(List.of(log)))
                .hasMessageContaining("among the inputs; for 2024-02-04, add the navigation file");
    }

    @Test
    void noMutationGivesAnythingButOrderedEpochsOrAnInputError() {
        int read = 0;
        for (int seed = 0; seed < Mutants.count(300); seed++) {
            FoundFile found = FoundFile.classify(MemoryFile.of(Mutants.of(steady(8), new Random(seed))), true);
            if (found.observations().isPresent()) {
                ObservationSource log = found.observations().get();
                List<GpsTime> times =
                        Decoded.of(log, log.types(), new Diagnostics(false)).times();
                assertThat(times).isSorted().doesNotHaveDuplicates().startsWith(log.start());
                read++;
            } else {
                assertThat(found.problem().orElseThrow())
                        .hasMessageStartingWith("made-up")
                        .hasMessageNotContaining("\n");
            }
        }
        assertThat(read).isGreaterThan(Mutants.count(300) / 2);
    }

    @Test
    void readingAllocatesNothingAnEpoch() {
        assertThat(Decoded.allocatedWhileReading(open(steady(400)))).isLessThan(300 * 8);
    }

    @Test
    void piecesInOneFileAreReadInTimeOrderAndOnce() {
        List<String> lines = steady(30)
                .substring(HEADER.length())
                .lines()
                .map(line -> line + "\n")
                .toList();
        String later = String.join("", lines.subList(30, 90));

        assertThat(rows(HEADER + later + HEADER + String.join("", lines.subList(0, 30))))
                .isEqualTo(rows(steady(30)));
        assertThat(rows(HEADER + later + String.join("", lines.subList(0, 60)))).isEqualTo(rows(steady(30)));
    }

    @Test
    void overlappingPiecesJoinThoughThePhoneHasSteeredItsClockBetweenThem() {
        String steered = steady(30).replace(Long.toString(BIAS), Long.toString(BIAS + 1800));

        ObservationSource log = open(steady(20) + steered);

        assertThat(Decoded.of(log, log.types(), new Diagnostics(true)).times()).hasSize(30);
    }

    @Test
    void twoPhonesInOneFileAreRefusedByTheirNamesOrTheirRanges() {
        String name = "# Version: v3 Platform: 14 Manufacturer: Example Model: ";
        String body = steady(20).substring(steady(20).indexOf("# Raw"));

        assertThat(problem(name + "A\n" + body + name + "B\n" + body)).contains("Example B after Example A", "batch");
        assertThat(problem(body + body.replace("929999999,", "929999789,"))).contains("other measurements");
    }

    @Test
    void theZerosThatADyingPhoneLeavesLoseNothing() {
        String zeros = "\0".repeat(300_000);

        assertThat(rows(steady(5) + zeros)).isEqualTo(rows(steady(5)));
        assertThat(rows(steady(5) + zeros + steady(9))).isEqualTo(rows(steady(9)));
    }

    /** Three satellites at each second from 1. */
    private static String steady(int epochs) {
        StringBuilder log = new StringBuilder(HEADER);
        for (int i = 0; i < 3 * epochs; i++) {
            Line line = new Line(1 + i / 3);
            line.svid = 1 + i % 3;
            log.append(line);
        }
        return log.toString();
    }

    private static ObservationSource open(String text) {
        return FoundFile.classify(MemoryFile.of(text), true).observations().orElseThrow();
    }

    private static String problem(String text) {
        return FoundFile.classify(MemoryFile.of(text), true)
                .problem()
                .map(InputException::getMessage)
                .orElseThrow();
    }

    private static List<String> rows(String text) {
        ObservationSource log = open(text);
        return Decoded.of(log, log.types(), new Diagnostics(true)).rows();
    }

    private static double value(String row, String type) {
        return Double.parseDouble(row.replaceAll(".* " + type + "=([-\\d.]+).*", "$1"));
    }
}
