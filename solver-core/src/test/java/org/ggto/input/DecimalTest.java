package org.ggto.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
    @Test
    void numbersOfAnyLengthReadAsTheJdkReadsThem() {
        Random random = new Random(5);
        for (int i = 0; i < 50_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(1, 25), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), random.nextBoolean() ? "." : "");
            text.insert(0, random.nextBoolean() ? "-" : "");
            text.append(random.nextBoolean() ? "E" + random.nextInt(-40, 40) : "");

            assertThat(Decimal.parse(" " + text.toString().replace('E', 'D')))
                    .as("%s", text)
                    .isEqualTo(Double.valueOf(text.toString()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "-.e5",
                "1e",
                "1e+",
                "1.2.3",
                "1,5",
                "1 2",
                "--1",
                "1x5",
                "NaN",
                "Infinity",
                "0x1p3",
                "1d",
                "1f",
                "1e309",
                "1e99999999999",
                "１"
            })
    void anythingElseIsNoNumber(String text) {
        assertThat(Decimal.parse(text)).isNaN();
    }

    @Test
    void nanosecondsSince1980KeepAllTheirDigits() {
        Decimal number = new Decimal(true);
        byte[] cell = "-1303768982438730123,7".getBytes(StandardCharsets.US_ASCII);

        assertThat(number.read(cell, 0, cell.length)).isTrue();
        assertThat(number.whole()).isEqualTo(-1303768982438730123L);
    }
}
