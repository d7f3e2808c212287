package org.ggto.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Limits;
import org.ggto.input.MemoryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On rows made up for these tests. */
class TableReadersTest {
    private static final String HEADER =
            "gps_week,gps_seconds,satellite,corrected_range_m,satellite_x_m,satellite_y_m,satellite_z_m";
    private static final String ROW = "2300,10.5,G05,21000000.25,26000000,0,0";
    private static final String LABELS = "gps_week,gps_seconds,satellite,nlos\n";

    private final Diagnostics notes = new Diagnostics(false);

    private RangeTable read(String... lines) {
        return RangeTable.read(List.of(MemoryFile.of(String.join("\n", lines) + "\n")), notes);
    }

    @Test
    void rowsComeInAnyOrderAndUnderAnyHeaderOfAJoinedFile() {
        SatelliteRows rows = read(
                        "# " + HEADER,
                        "2301,0,r7,22000000,0,25000000,0",
                        "satellite_z_m,satellite_y_m,satellite_x_m,corrected_range_m,satellite,gps_seconds,gps_week",
                        "0,0,26000000,21000000.25,G05,604799,2300.0")
                .rows();

        assertThat(rows.size()).isEqualTo(2);
        assertThat(rows.time(0)).isEqualTo(GpsTime.ofWeek(2300, 604_799).nanoseconds());
        assertThat(rows.get(0, Column.X)).isEqualTo(26e6);
        assertThat(rows.satellite(1)).hasToString("R07");
        assertThat(rows.get(1, Column.Y)).isEqualTo(25e6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2300,11,5,21000000,26000000,0,0 | not a satellite",
                "2300,11,G05,21000,26000000,0,0 | corrected_range_m is '21000'",
                "2300,11,G05,21000000,26000,0,0 | 26 km from the Earth's centre",
                "2300,1391040011,G05,21000000,26000000,0,0 | gps_seconds is",
                "2300.5,11,G05,21000000,26000000,0,0 | not a whole number",
                "2300,11,G05,long,26000000,0,0 | 'long' in column 4 is not a number",
                "2300,11,G05,21000000,26000000,0 | 6 cells under 7 columns",
                "2300,11,G05,21000000,5,26000000,0,0 | 8 cells under 7 columns",
                "2300,10.5,G05,21000003,26000000,0,0 | another range at this time in line 2"
            })
    void aBadRowIsRefusedWithItsLineAndCause(String row, String cause) {
        assertThatThrownBy(() -> read(HEADER, ROW, row))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("made-up:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aMissingColumnIsNamed() {
        assertThatThrownBy(() -> read(HEADER.replace("corrected_range_m", "pseudorange_m"), ROW))
                .hasMessageStartingWith("made-up:1: the header lacks corrected_range_m;");
    }

    @Test
    void whatCannotBeUsedIsCounted() {
        RangeTable table = read(
                HEADER + ",doppler_hz",
                ROW + ",100",
                ROW + ",",
                "2300,11,G05,,,,,",
                "2300,12,G05,NaN,26000000,0,0,",
                "2300,12,S23,38000000,42000000,0,0,");

        assertThat(table.rows().size()).isEqualTo(1);
        assertThat(table.types().get(Constellation.GPS)).containsExactly("C1C");
        assertThat(String.join("\n", notes.warnings()))
                .contains(
                        ":2: doppler_hz is not used without the satellite's velocity",
                        ":3: a repeated row",
                        ":4: a row without a corrected range",
                        "(2 times",
                        ":6: a row of SBAS");
    }

    @Test
    void aSecondFrequencyIsNeverTakenForTheFirst() {
        assertThatThrownBy(() -> read(HEADER + ",frequency_hz", ROW + ",1176450000"))
                .hasMessageContaining("name the signal in a column signal");
    }

    @Test
    void anEditedPseudorangeIsNotIgnoredInSilence() {
        String header = HEADER + ",pseudorange_m,satellite_clock_m,group_delay_m,ionosphere_m,troposphere_m";
        read(header, ROW + ",20999910.25,100,1,4,5");
        assertThat(notes.warnings()).isEmpty();

        read(header, ROW + ",20999900.25,100,1,4,5");
        assertThat(notes.warnings()).singleElement().asString().contains("the corrected range is used");
    }

    @Test
    void labelsMayBeTruthValuesAndOutnumberTheRowsOfOtherTables() {
        StringBuilder text = new StringBuilder(LABELS).append("2300,0,E11,True\n");
        for (int second = 1; second <= Limits.TABLE_ROWS; second++) {
            text.append("2300,").append(second).append(",E11,0.25\n");
        }
        SatelliteRows rows = LabelTable.read(MemoryFile.of(text.toString())).rows();

        assertThat(rows.size()).isEqualTo(Limits.TABLE_ROWS + 1);
        assertThat(rows.get(0, Column.NLOS)).isEqualTo(1);
        assertThat(rows.get(Limits.TABLE_ROWS, Column.NLOS)).isEqualTo(0.25);
        assertThatThrownBy(() -> LabelTable.read(MemoryFile.of(text + "2300,400001,E11,0.2")))
                .hasMessageContaining("cut off");
    }

    @Test
    void labelsNeedAProbabilityOrASigma() {
        assertThatThrownBy(() -> LabelTable.read(MemoryFile.of(LABELS + "2300,1,G01,85\n")))
                .hasMessage("made-up:2: nlos is '85', and must be from 0 to 1");
        assertThatThrownBy(() -> LabelTable.read(MemoryFile.of(LABELS.replace("nlos", "los") + "2300,1,G01,1\n")))
                .hasMessageStartingWith("made-up:1: labels need a column nlos");
    }
}
