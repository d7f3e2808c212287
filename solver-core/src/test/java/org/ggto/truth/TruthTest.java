package org.ggto.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TruthTest {
    /** On the equator at 90° west, 100 m up: there east is +x, north is +z and up is −y. */
    private static final Ecef PLACE = new Ecef(0, -6_378_237, 0);

    private static final GpsTime NOON = GpsTime.ofWeek(2111, 388_800);
    private static final String HEADER = "gps_week,gps_seconds,x_m,y_m,z_m\n";
    private static final String TABLE = HEADER + "2111,388801,10.5,-6378237,0\n2111,388800,0,-6378237,0\n";
    private static final String POS = """
            % made up for the tests
            %  GPST                  latitude(deg) longitude(deg)  height(m)   Q  ns
            2020/06/25 12:00:00.000    0.000000000  -90.000000000   100.0000   1   9
            2020/06/25 12:00:01.000    0.000010000  -90.000000000   100.0000   1   9
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                TABLE,
                POS,
                HEADER + ",,0,-6378237,0",
                "Track\r\nX_M;y_m;z_m;gps_week;gps_seconds\r\n0,0;-6378237,0;0,0;2111;388800,0\r\n",
                "2020/06/25 12:00:00.000 0.0 -90.0 100.0 1 9\n",
                "%  UTC   latitude(deg) longitude(deg) height(m)\n2020/06/25 11:59:42.000 0.0 270.0 100.0 1\n",
                "%\u00a0UTC\u00a0latitude(deg) longitude(deg) height(m)\n2020/06/25 11:59:42.000 0.0 270.0 100.0 1\n",
                "%  JST   latitude(deg) longitude(deg) height(m)\n2020/06/25 20:59:42,000 0,0 -90,0 100,0 1\n",
                "%  GPST   x-ecef(m) y-ecef(m) z-ecef(m)\n2111 388800.000 0.0 -6378237.0 0.0 1\n",
                "%  GPST ,latitude(deg),longitude(deg),height(m)\n2111,388800.000,0.0,-90.0,100.0,1\n",
                "%  GPST  latitude(d'\") longitude(d'\") height(m)\n2111 388800.0 0 0 0.0 -89 59 60.0 100.0 1\n"
            })
    void everyFormOfOnePositionReadsTheSame(String text) {
        assertThat(read(text).at(NOON).orElseThrow().minus(PLACE).norm()).isLessThan(1e-3);
    }

    @Test
    void aSolutionOfManyInputFilesIsStillKnownByItsHeading() {
        everyFormOfOnePositionReadsTheSame("% inp file  : piece.rnx\n".repeat(300) + POS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2111,388802,55.5,8.4,30 | text:4: the position is not near the Earth",
                "2111,388800,1,-6378237,0 | text:4: an earlier row gives another position",
                ",,0,-6378237,0 | text:4: a row without a time",
                "2111,388802,0,-6378237 | text:4: column 5 is empty"
            })
    void aRowThatCannotBeTrueIsRefusedWithItsLine(String row, String message) {
        assertThatThrownBy(() -> read(TABLE + row)).hasMessageStartingWith(message);
    }

    @Test
    void heightsAboveTheGeoidAndBaselinesAreRefused() {
        assertThatThrownBy(() -> read("% (lat/lon/height=WGS84/geodetic)\n" + POS))
                .hasMessageContaining("geoid");
        assertThatThrownBy(() -> read(POS.replace("latitude(deg)", "e-baseline(m)")))
                .hasMessageContaining("neither latitude");
    }

    @Test
    void eachTruthEpochTakesItsNearestFix() {
        List<EpochResult> epochs =
                List.of(fix(-0.04, 50, 0), fix(0.001, 3, 4), fix(0.04, 50, 0), fix(0.5, 50, 0), fix(1, 10.5, 1));
        PositionErrors errors = read(TABLE).errors(epochs).orElseThrow();
        assertThat(errors.horizontal().count()).isEqualTo(2);
        assertThat(errors.horizontal().mean()).isCloseTo(3, within(1e-6));
        assertThat(errors.at(1).orElseThrow().east()).isCloseTo(3, within(1e-6));
        assertThat(errors.at(0)).isEmpty();
        assertThat(errors.availability()).isEqualTo(1);
        assertThat(read(TABLE).positionsFor(epochs).stream().map(position -> position.isPresent()))
                .containsExactly(false, true, false, false, true);
        // A unit covariance's 95 % circle has a radius of 2.448 m.
        assertThat(errors.ellipse95Coverage()).isEqualTo(0.5);
        assertThat(errors.ellipse95MedianMajor()).isCloseTo(2.448, within(1e-3));
        assertThat(read(TABLE).errors(List.of(fix(0.06, 0, 0)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE, POS})
    void aMutatedFileIsReadOrRefusedInOneLine(String text) {
        Mutants.readOrRefuse(
                text,
                file -> assertThat(Truth.read(file).track.position(0).norm()).isBetween(6e6, 9e6));
    }

    private static Truth read(String text) {
        return Truth.read(MemoryFile.of(text).named("text"));
    }

    static Fix fix(double seconds, double east, double north) {
        return new Fix(
                NOON.plusSeconds(seconds),
                8,
                new Ecef(east, PLACE.y(), north),
                new PositionCovariance(1, 1, 1, 0, 0, 0),
                Optional.empty(),
                0,
                0,
                OptionalDouble.empty(),
                Optional.empty(),
                List.of(),
                false);
    }
}
