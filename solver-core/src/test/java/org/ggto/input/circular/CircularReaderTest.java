package org.ggto.input.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ggto.gnss.Constellation.BEIDOU;
import static org.ggto.gnss.Constellation.GALILEO;
import static org.ggto.gnss.Constellation.GPS;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ggto.input.Diagnostics;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircularReaderTest {
    private static final String YEAR_END = new MadeCircular(445, "GAL GPS BDS")
            .row("2024-12-31", "-1.5  2.0  -12.5")
            .row("2025-01-01", "  -   4.0    0.5  (1)")
            .toString();

    private final Diagnostics diagnostics = new Diagnostics(false);

    private List<CircularDay> read(String text) {
        return CircularReader.read(MemoryFile.of(text), diagnostics);
    }

    @Test
    void columnsGoByTheirTitlesAndADashIsNoValue() {
        List<CircularDay> days = read(YEAR_END);

        assertThat(days)
                .extracting(CircularDay::day)
                .containsExactly(LocalDate.of(2024, 12, 31), LocalDate.of(2025, 1, 1));
        assertThat(days.get(0).values()).isEqualTo(Map.of(GALILEO, -1.5e-9, GPS, 2e-9, BEIDOU, -12.5e-9));
        assertThat(days.get(1).values()).isEqualTo(Map.of(GPS, 4e-9, BEIDOU, 0.5e-9));
        assertThat(days.get(1).sigmas()).isEqualTo(Map.of(GALILEO, 4e-9, GPS, 3e-9, BEIDOU, 4e-9));
        assertThat(diagnostics.warnings()).isEmpty();
    }

    @Test
    void issuesMayBeJoinedInOneFile() {
        assertThat(read(YEAR_END + new MadeCircular(446, "GPS GAL").row("2025-02-01", "1.0 2.0")))
                .extracting(CircularDay::issue)
                .containsExactly(445, 445, 446);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"60675 | 60657 | MJD", "-1.5 | -1,5 | GAL", "-1.5 | '' | 3 values", "2024-12-31 | DEC31 | date"})
    void aDamagedRowIsNamedAndLeftOut(String sound, String damaged, String cause) {
        assertThat(read(YEAR_END.replace(sound, damaged))).hasSize(1);
        assertThat(diagnostics.warnings()).singleElement().asString().contains(":16:", cause);
    }

    @Test
    void aNumberThatIsCutShortIsNotReadAsASmallerOne() {
        String cut = YEAR_END.replace("0.5  (1)", "10.5");

        assertThat(read(cut.substring(0, cut.indexOf("10.5") + 1))).hasSize(1);
        assertThat(diagnostics.warnings()).anyMatch(warning -> warning.contains("ends within section 4"));
    }

    @Test
    void anOlderLayoutAnotherUnitOrNoUncertaintyIsRefusedWithTheCause() {
        String older = """
                CIRCULAR T 400
                4 - Relations of UTC and TAI, made up.
                2021   0h UTC   MJD   C0'/ns  N0'  C1'/ns  N1'
                       APR  1  59305    1.0   89    20.0   80
                """;

        assertThat(CircularReader.recognises(older)).isTrue();
        assertThatThrownBy(() -> read(older)).hasMessageContainingAll("400", "older layout", "CGGTTS");
        assertThatThrownBy(() -> read(YEAR_END.replace("/ns", "/us"))).hasMessageContaining("no table");
        assertThatThrownBy(() -> read(YEAR_END.replace("sigma_GAL", ""))).hasMessageContaining("sigma_GAL");
    }

    @Test
    void aWebPageIsNoIssue() {
        assertThat(CircularReader.recognises("<html><pre>\nCIRCULAR T 445\n")).isFalse();
        assertThat(CircularReader.recognises("Circular T 445 was not found\n")).isFalse();
    }

    @Test
    void anyDamageIsReadOrRefusedInOneLine() {
        Mutants.readOrRefuse(YEAR_END, file -> CircularReader.describe(file, new Diagnostics(false)));
    }

    @Test
    void anIssueThatIsJoinedToACutRowKeepsItsOwnColumns() {
        List<CircularDay> days = read(YEAR_END.substring(0, YEAR_END.indexOf("2025-01-01") + 3)
                + new MadeCircular(446, "GPS GAL").row("2025-02-01", "1.0 2.0"));

        assertThat(days).extracting(CircularDay::issue).containsExactly(445, 446);
        assertThat(days.get(1).values()).isEqualTo(Map.of(GPS, 1e-9, GALILEO, 2e-9));
        assertThat(diagnostics.warnings()).singleElement().asString().contains("ends within section 4");
    }
}
