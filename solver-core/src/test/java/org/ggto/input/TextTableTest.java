package org.ggto.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "week,x_m\n2111,3924687.702\n2112,-0.5\n",
                "week;x_m\r\n2111;3924687,702\r\n2112;-0,5",
                "\ufeffsep=;\nWeek;X m;;\n2111;3.924.687,702;;\n;;;\n2112;−0,5;;\n",
                "week\tx_m\n2111\t3\u00a0924\u00a0687,702\n2112\t-5,0E-01\n",
                "week  x_m\n 2111  3924687,702\n\n 2112  -0,5\n",
                "week x_m\n2111 3.924687702D6\n% remark\n2112 -.5\n",
                "\"week\",\"x_m\"\n\"2111\",\"3,924,687.702\"\n2112 , -0.5\n",
                "Survey of 2020; second visit\n# remark, quoted\nweek,x_m\n2111,3924687.702\nweek,x_m\n2112,-0.5\n",
                "The 12\" pillar\nweek,x_m\n2111,3924687.702\n2112,-0.5\n"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) {
        TextTable table = TextTable.read(MemoryFile.of(text));
        TextTable.Row header = table.header("week").orElseThrow();
        int x = header.indexOf("x_m").orElseThrow();

        assertThat(table.rowsBelow(header))
                .flatExtracting(row -> List.of(row.number(0), row.number(x)))
                .containsExactly(2111.0, 3924687.702, 2112.0, -0.5);
    }

    @Test
    void aQuotedCellKeepsItsSeparatorsAndQuotes() {
        TextTable table = TextTable.read(MemoryFile.of("# version 1\n\"a, \"\"b\"\"\",,c\n"));

        assertThat(table.heading())
                .filteredOn(TextTable.Row::isComment)
                .extracting(row -> row.text(0))
                .containsExactly("version 1");
        assertThat(IntStream.range(0, 4).mapToObj(table.rows().get(0)::text)).containsExactly("a, \"b\"", "", "c", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "0x10", "1f", "1.2.3", "12:30"})
    void onlyFiniteDecimalsAreNumbers(String cell) {
        TextTable.Row row = TextTable.read(MemoryFile.of("title\n\n1;" + cell))
                .rowsFromFirstNumber()
                .get(0);

        assertThatThrownBy(() -> row.number(1)).hasMessage("made-up:3: '" + cell + "' in column 2 is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#DIV/0!", "#NAME?", "#WERT!", "#####", "n/a"})
    void aFailedFormulaInTheFirstCellIsNeitherACommentNorATitle(String cell) {
        String text = "#NOTE in capitals\nazimuth,elevation\n" + cell + ",20.5\n90,10\n";

        assertThatThrownBy(() -> TextTable.read(MemoryFile.of(text))
                        .rowsFromFirstNumber()
                        .get(0)
                        .number(0))
                .hasMessage("made-up:3: '" + cell + "' in column 1 is not a number");
    }

    @Test
    void aMarkThatMayPartThousandsIsNotGuessedAt() {
        assertThat(TextTable.read(MemoryFile.of("345,600;0,5")).rows().get(0).number(0))
                .isEqualTo(345.6);
        for (String text : List.of("345,600;0.5", "345.600;0,5", "\"345,600\",\"3,924,687\"")) {
            assertThatThrownBy(() ->
                            TextTable.read(MemoryFile.of(text)).rows().get(0).number(0))
                    .hasMessageContainingAll("made-up:1", "ambiguous");
        }
    }

    @Test
    void anEmptyOrEndlessTableIsRefused() {
        assertThatThrownBy(() -> TextTable.read(MemoryFile.of("# remark\n;;\n")))
                .hasMessage("made-up: the file has no rows");
        assertThatThrownBy(() -> TextTable.read(MemoryFile.of("\n".repeat(Limits.TABLE_ROWS + 1))))
                .hasMessageContaining("the limit");
    }

    @Test
    void noMutationGivesAnythingButFiniteNumbersOrAnInputError() {
        Random random = new Random(1);
        byte[] clean = "# remark\nweek;\"x, m\"\n2111;3.924.687,702\n2112;-5,0E-01\n".getBytes(StandardCharsets.UTF_8);
        int numbers = 0;
        for (int trial = 0; trial < 1000; trial++) {
            try {
                for (TextTable.Row row :
                        TextTable.read(MemoryFile.of(Mutants.of(clean, random))).rowsFromFirstNumber()) {
                    assertThat(row.number(0) + row.number(1)).isFinite();
                    numbers++;
                }
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("made-up:");
            }
        }
        assertThat(numbers).isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {",/simulator; cable 2/1", ",/a|b;c/300", ";/simulator, cable 2, port 1/1", ";/a, b/300"})
    void aMarkInFreeTextIsNoSeparator(String separator, String note, int rows) {
        String text = "version bias sigma note\n".replace(" ", separator)
                + ("1 12.0 0.8 ".replace(" ", separator) + note + "\n").repeat(rows);
        TextTable table = TextTable.read(MemoryFile.of(text));
        assertThat(table.rowsBelow(table.header("version").orElseThrow()).get(0).text(3))
                .isEqualTo(note);
    }
}
