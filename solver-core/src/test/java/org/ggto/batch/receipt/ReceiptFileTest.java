package org.ggto.batch.receipt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.network.Contribution;
import org.ggto.grading.network.Network;
import org.ggto.statistics.Periods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReceiptFileTest {
    /** Written for this test, as version 1 lays it down. */
    private static final String VERSION_ONE = """
            {"format_version":1,"fingerprint":"00ff","later_days":0,"files":{"summary.json":4321},"station":"ROOF",\
            "receiver":{"marker":"ROOF","type":"MAKE","serial":"7","firmware":"1.0","antenna":"DOME"},\
            "signals":"single","reference":"G","epochs":240,"fixes":239,"warnings":1,"systems":[\
            {"system":"E","signals":"C1C/C1C","estimated_ns":3.250,"difference_ns":null,\
            "calibration":{"bias_ns":12.0000,"sigma_ns":0.2000,"absolute":true,"measured":"2024-04-08T00:00:00"},\
            "hours":[{"hour":387960,"ns":15.1000,"sigma":0.3000},{"hour":387961,"ns":15.4000,"sigma":0.2500}],\
            "broadcast_ns":{"galileo":[null,2.5000]}}]}
            """;

    @Test
    void aReceiptOfVersionOneIsReadAndWrittenAsEver() throws IOException {
        Receipt receipt = ReceiptFile.read(VERSION_ONE);
        Contribution galileo = receipt.offsets().get(0).contribution();
        assertThat(Periods.startOfHour(galileo.hours().get(0).hour())).isEqualTo(GpsTime.parse("2024-04-09"));
        assertThat(galileo.hours().get(1).offset()).isCloseTo(15.4e-9, within(1e-15));
        assertThat(galileo.broadcast().get(0).offsets()).containsOnlyKeys(387_961);
        assertThat(galileo.calibration().orElseThrow().absolute()).isTrue();
        assertThat(receipt.offsets().get(0).difference()).isEmpty();
        String laterKeys = ",\"neighbours\":false|,\"extrapolated_hours\":\\{[^}]*}";
        assertThat(ReceiptFile.write(receipt, receipt.run()).replaceAll(laterKeys, ""))
                .isEqualTo(VERSION_ONE);
    }

    @Test
    void aMutatedReceiptIsRefusedOrGivesTheNetworkFiniteNumbers(@TempDir Path scratch) throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of("", "-", "0", "9", "e999", "null", "[", "]", "{", "}", ",", "\"", "NaN", "\0");
        int accepted = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int at = random.nextInt(VERSION_ONE.length() - 4);
            String text = VERSION_ONE.substring(0, at)
                    + pieces.get(random.nextInt(pieces.size()))
                    + VERSION_ONE.substring(at + random.nextInt(4));
            Receipt receipt;
            try {
                receipt = ReceiptFile.read(text);
            } catch (IllegalArgumentException refused) {
                continue;
            }
            accepted++;
            try (Network network = new Network(scratch)) {
                receipt.offsets().forEach(offset -> network.add(offset.contribution()));
                assertThat(network.estimate(5e-9).series().stream().flatMap(series -> series.hours().stream()))
                        .as(text)
                        .allMatch(hour -> Double.isFinite(hour.offset()) && Double.isFinite(hour.sigma()));
            }
        }
        assertThat(accepted).isBetween(100, 2000);
    }
}
