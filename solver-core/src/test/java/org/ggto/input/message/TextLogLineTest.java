package org.ggto.input.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TextLogLineTest {
    @Test
    void aSecondInANotationOfJavasOwnIsDamage() {
        assertThat(withSecond("57960.5")).isNotNull();
        assertThat(withSecond("57960f")).isNull();
        assertThat(withSecond("0x1p3")).isNull();
    }

    private static @Nullable TextLogLine withSecond(String second) {
        return TextLogLine.parse("2353 " + second + " 19 2 8 0123456789abcdef");
    }
}
