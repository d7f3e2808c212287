package org.ggto.truth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.input.MemoryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tracks are of twenty seconds, northwards at 11 m/s. */
class FalseRowsTest {
    private static final String GEODETIC = "gps_week,gps_seconds,latitude,longitude,height";
    private static final String POS = "%  GPST latitude(deg) longitude(deg) height(m) Q";

    private static String row(int second) {
        return String.format(Locale.ROOT, "2111,%d,%.7f,8.4000000,31.250", 1000 + second, 55.5 + second * 1e-4);
    }

    private static List<String> lines(String header, IntFunction<String> row) {
        List<String> lines = new ArrayList<>(List.of(header));
        IntStream.range(0, 20).mapToObj(row).forEach(lines::add);
        return lines;
    }

    private static Truth read(String text) {
        return Truth.read(MemoryFile.of(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0,0,0,0,0",
                "0 | 2111,1000,55.5,8.4,0",
                "7 | 2111,1007,0,0,0",
                "7 | 2111,1007,0.0,0.0,31.25",
                "7 | 2111,1007,55.5007,0,31.25",
                "7 | 2111,1007,55.5007,8.4,0.000",
                "19 | 2111,1019,0,8.4,31.25"
            })
    void aRowWithAZeroForACoordinateIsLeftOutAndNamed(int second, String zero) {
        for (String header : List.of(GEODETIC, POS)) {
            Truth truth = read(String.join("\n", lines(header, at -> at == second ? zero : row(at))) + "\n");

            assertThat(truth.epochs()).hasValue(19);
            assertThat(truth.at(GpsTime.ofWeek(2111, 1000 + second))).isEmpty();
            assertThat(truth.warnings()).singleElement().asString().startsWith("made-up:" + (second + 2) + ": a zero");
        }
    }

    @Test
    void theEarthsCentreIsNoPosition() {
        Truth truth = read("gps_week,gps_seconds,x,y,z\n2111,1,0,0,0\n2111,2,6378137,0,0\n");

        assertThat(truth.epochs()).hasValue(1);
        assertThat(truth.warnings()).singleElement().asString().startsWith("made-up:2: a zero");
    }

    @Test
    void aTrackMayCrossTheMeridianOfGreenwichAndTheEllipsoid() {
        Truth truth = read(String.join(
                "\n", lines(GEODETIC, at -> "2111," + at + ",51.5," + (at - 7) / 2000.0 + "," + (at - 12) + ".0")));

        assertThat(truth.epochs()).hasValue(20);
        assertThat(truth.warnings()).isEmpty();
    }

    @Test
    void aJumpThatNoVehicleMakesIsNamed() {
        List<String> lines = lines(GEODETIC, at -> at == 7 ? row(at).replace("31.250", "-9999") : row(at));

        assertThat(read(String.join("\n", lines)).warnings())
                .singleElement()
                .asString()
                .startsWith("made-up:9: the track jumps");
    }

    @Test
    void aLastRowIsLeftOutWhereverItIsCutAndKeptIfOnlyItsLineEndIsMissing() {
        String whole = String.join("\n", lines(GEODETIC, FalseRowsTest::row));
        for (int length = whole.lastIndexOf('\n') + 2; length < whole.length(); length++) {
            Truth truth = read(whole.substring(0, length));

            assertThat(truth.epochs()).hasValue(19);
            assertThat(truth.warnings()).singleElement().asString().contains("made-up:21:", "cut off");
        }
        assertThat(read(whole).epochs()).hasValue(20);
        assertThat(read(whole).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UnixTimeMillis,LatitudeDegrees,LongitudeDegrees,AltitudeMeters,VerticalAccuracyMeters",
                "millisSinceGpsEpoch,latDeg,lngDeg,heightAboveWgs84EllipsoidM,headingDeg"
            })
    void googlesHeadingsMeanTheSameInAnyCase(String header) {
        String rows = "\n1293916337000,37.4,-122.1,-28.5,3\n1293916338000,37.4,-122.1,-28.5,3\n";
        Truth mixed = read(header + rows);
        for (String other : List.of(header.toUpperCase(Locale.ROOT), header.toLowerCase(Locale.ROOT))) {
            Truth truth = read(other + rows);

            assertThat(truth.description()).isEqualToIgnoringCase(mixed.description());
            assertThat(truth.track.times).isEqualTo(mixed.track.times);
            assertThat(truth.track.position(1)).isEqualTo(mixed.track.position(1));
        }
    }
}
