package org.ggto.input.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.input.android.MadeUpLog.BIAS;
import static org.ggto.input.android.MadeUpLog.C;
import static org.ggto.input.android.MadeUpLog.HEADER;
import static org.ggto.input.android.MadeUpLog.RANGE;
import static org.ggto.input.android.MadeUpLog.SECOND;
import static org.ggto.input.android.MadeUpLog.open;
import static org.ggto.input.android.MadeUpLog.problem;
import static org.ggto.input.android.MadeUpLog.rows;
import static org.ggto.input.android.MadeUpLog.steady;
import static org.ggto.input.android.MadeUpLog.value;

import java.util.List;
import org.ggto.input.android.MadeUpLog.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a phone's times, states and phases come to. */
class AndroidMeasurementsTest {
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
}
