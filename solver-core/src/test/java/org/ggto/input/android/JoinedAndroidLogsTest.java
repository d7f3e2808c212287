package org.ggto.input.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ggto.input.android.MadeUpLog.BIAS;
import static org.ggto.input.android.MadeUpLog.HEADER;
import static org.ggto.input.android.MadeUpLog.open;
import static org.ggto.input.android.MadeUpLog.problem;
import static org.ggto.input.android.MadeUpLog.rows;
import static org.ggto.input.android.MadeUpLog.steady;

import java.util.List;
import org.ggto.input.Diagnostics;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.ObservationSource;
import org.junit.jupiter.api.Test;

/** Phones' logs that were joined into one file. */
class JoinedAndroidLogsTest {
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
        assertThat(problem(name + "A\n" + body + "Fix,GPS,37.\0\0" + name + "B\n" + body))
                .contains("Example B after Example A");
        assertThat(problem(body + body.replace("929999999,", "929999789,"))).contains("other measurements");
    }

    @Test
    void theZerosThatADyingPhoneLeavesLoseNothing() {
        String zeros = "\0".repeat(300_000);

        assertThat(rows(steady(5) + zeros)).isEqualTo(rows(steady(5)));
        assertThat(rows(steady(5) + zeros + steady(9))).isEqualTo(rows(steady(9)));
    }
}
