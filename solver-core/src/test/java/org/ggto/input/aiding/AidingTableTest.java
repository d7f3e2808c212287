package org.ggto.input.aiding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ggto.gnss.GpsTime;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AidingTableTest {
    @TempDir
    Path folder;

    private AidingTable read(String text) throws IOException {
        return AidingTable.read(InputFile.of(Files.writeString(folder.resolve("car.csv"), text)));
    }

    @Test
    void eachSensorKeepsItsOwnTimesInAnyOrder() throws IOException {
        AidingTable table = read("""
                Yaw rate (deg per s);GPS week;GPS seconds;speed_mps;speed_sigma_mps;gear
                90;2300;10,5;;;2
                NaN;2300;11;-1,5;0,2;R
                ;2300;10;3;;1
                ;2300;10;3;;1
                """);
        Readings speeds = table.readings().get(Quantity.SPEED);
        assertThat(speeds.size()).isEqualTo(2);
        assertThat(speeds.time(0)).isEqualTo(GpsTime.ofWeek(2300, 10));
        assertThat(speeds.sigma(0)).isNaN();
        assertThat(speeds.value(1)).isEqualTo(-1.5);
        assertThat(speeds.sigma(1)).isEqualTo(0.2);
        assertThat(table.readings().get(Quantity.YAW_RATE).value(0)).isCloseTo(Math.PI / 2, within(1e-12));
        assertThat(table.unused()).containsExactly("'gear'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2300,11,fast,0.1  | 'fast' in column 3 is not a number
            2300.5,11,3,0.1   | week is not a whole number
            2300,1.7e9,3,0.1  | not those of a GPS week
            2300,11,-9999,0.1 | out of range
            2300,11,3,0       | must be above 0
            2300,11,3,0.1,7   | 5 cells under 4 columns
            2300,10,4,0.1     | line 2 gives another speed
            """)
    void aBadRowIsNamedWithItsCause(String row, String cause) {
        assertThatThrownBy(() -> read("gps_week,gps_seconds,speed_mps,sigma_speed_mps\n2300,10,3,0.1\n" + row + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("car.csv:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aColumnInAnotherUnitIsNotTakenForOurs() {
        assertThatThrownBy(() -> read("gps_week,gps_seconds,speed_kmh\n2300,10,30\n"))
                .hasMessageContaining("speed_mps");
    }

    @Test
    void aTrackWithHeightsIsNoAidingTable() {
        assertThat(AidingTable.recognises("gps_week,gps_seconds,height_m\n")).isTrue();
        assertThat(AidingTable.recognises("gps_week,gps_seconds,latitude_deg,longitude_deg,height_m\n"))
                .isFalse();
    }
}
