package org.ggto.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HexFormat;
import org.ggto.RealData;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.input.MemoryFile;
import org.ggto.input.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The made files put the antenna on the equator at 90° west, 100 m up, at 11:59:42 UTC on 2020-06-25. */
class TruthFormatsTest {
    private static final Ecef PLACE = new Ecef(0, -6_378_237, 0);
    private static final GpsTime NOON = GpsTime.ofWeek(2111, 388_800);
    private static final String WITH_UNITS = """
            UTCTime Week GPSTime Latitude Longitude H-Ell Heading Q
            (sec) (weeks) (sec) (+/-D M S) (+/-D M S) (m) (deg)
            1593086382.00 2111.0 388800.00 -0 00 00.00 -89 59 60.00 100.0 45.0 1
            """;
    private static final String CALENDAR = "utc,lon,lat,alt\n2020/06/25 11:59:42,-90,0,100\n";

    private static Truth read(String text) {
        return Truth.read(MemoryFile.of(text).named("text"));
    }

    private static String sentence(String body) {
        return "$" + body + "*" + HexFormat.of().toHexDigits((byte) body.chars().reduce(0, (a, b) -> a ^ b)) + "\r\n";
    }

    private static String gga(String clock, int quality) {
        return sentence("GNGGA," + clock + ",0000.0000,N,09000.0000,W," + quality + ",20,0.8,130.0,M,-30.0,M,1.0,0");
    }

    private static String rmc(String clock, String date) {
        return sentence("GNRMC," + clock + ",A,0000.0000,N,09000.0000,W,0.0,0.0," + date + ",,,R");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                WITH_UNITS,
                CALENDAR,
                "phone,millisSinceGpsEpoch,latDeg,lngDeg,heightAboveWgs84EllipsoidM,timeSinceFirstFixSeconds\nx,1277121600000,0,-90,100,5",
                "Provider,LatitudeDegrees,LongitudeDegrees,AltitudeMeters,UnixTimeMillis,elapsedRealtimeNanos\nGT,0,-90,100,1593086382000,",
                "GPS TOW (s), GPS Week, Latitude (deg), Longitude (deg), Ellipsoid Height (m)\n388800, 2111, 0, -90, 100",
                "GPSWeek [weeks];GPSSecondsOfWeek [s];Longitude (GT Lon) [deg];Longitude Cov (GT Lon) [deg];Latitude (GT Lat) [deg];"
                        + "Height above ellipsoid (GT Height) [m];Longitude (lon) [deg];Latitude (lat) [deg];"
                        + "Height above ellipsoid (height) [m]\n2111;388800;-90;0.1;0;100;-91;1;90",
                "gps_week,gps_seconds,x,y,z\n-,s,m,m,m\n2111,388800,0,-6378237,0",
                "gps_week,gps_seconds,lat,lon,height\n-,-,-,-,-\n2111,388800,0,-90,100",
                "week tow lat lon height\n- s deg deg ft\n=========\n2111 388800 0 -90 328.084",
                "timestamp,lat,lon,height\n1593086382.0,0,-90,100",
                "timestamp,lat,lon,height\n1277121600000000000,0,-90,100",
                "# tow lat lon h\n388800 0 -90 100",
                "time,latitude,longitude,altitude\n2020-06-25T19:59:42+08:00,0,-90,100",
                "date,gps_time,lat_rad,lon_rad,height_ft\n2020-06-25,12:00:00.0,0,-1.5707963267949,328.084",
                "utc_time,lat,lon,h_msl,undulation\n11:59:42,0,-90,130,-30",
                "unix_time,lat,lon,h_msl,h_ell,x,y,z\n1593086382,0.0N,90.0W,130,100,1,2,3",
                "week,sow,ECEF X (m),ECEF Y (m),ECEF Z (m),vel_x\n2111,388800,0,-6378237,0,7",
                "latitude,longitude,height\n0,-90,100"
            })
    void everyFormOfOnePositionReadsTheSame(String text) {
        assertThat(read(text).at(NOON).orElseThrow().minus(PLACE).norm()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,lat,lon,h | 2020-06-25 12:00:00,0,-90,100 | could be UTC, GPS time or local time",
                "time,lat,lon,h | 12.5,0,-90,100 | could count from any start",
                "utc,lat,lon,h | 06/05/2020 12:00:00,0,-90,100 | with the year first",
                "tow,lat,lon,alt_msl | 388800,0,-90,100 | above sea level",
                "tow,lat,lon,alt,geoid_sep | 388800,0,-90,100,-30 | could be above the ellipsoid",
                "tow,lat,lon | 388800,0,-90 | no column gives the height",
                "tow,lat_a,lat_b,lon,h | 388800,0,1,-90,100 | the latitude could be",
                "unix_time,utc_ms,lat,lon,h | 1593086382,1593086400000,0,-90,100 | the time could be",
                "2111,388799,0,-90,100 | 2111,388800,0,-90,100 | has no header"
            })
    void anAmbiguousTableIsRefusedWithTheCause(String header, String row, String cause) {
        assertThatThrownBy(() -> read(header + "\n" + row)).hasMessageContaining(cause);
    }

    @Test
    void theDescriptionNamesTheColumnsTheScaleAndWhatIsAssumed() {
        assertThat(read(CALENDAR.replace("alt", "alt,ellipse95_azimuth_deg")).description())
                .isEqualTo(
                        "UTC from 'utc'; position from 'lat' and 'lon'; height from 'alt', assumed to be above the ellipsoid");
    }

    @Test
    void nmeaGivesItsRtkFixedEpochsAboveTheEllipsoid() {
        Truth truth = read(gga("115942.00", 4)
                + rmc("115942.00", "250620")
                + gga("115943.00", 5)
                + gga("115944.00", 4).replace("130.0", "131.0"));
        assertThat(truth.epochs()).hasValue(1);
        assertThat(truth.at(NOON).orElseThrow().minus(PLACE).norm()).isLessThan(1e-3);
        assertThat(truth.at(NOON.plusSeconds(86_400))).isEmpty();
        assertThat(truth.warnings()).containsExactly("text: 1 damaged sentence skipped, the first at line 4");
        assertThat(read(gga("115942.00", 1)).warnings())
                .singleElement()
                .asString()
                .contains("no position is RTK-fixed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nmeaPassesMidnightWithOrWithoutADate(boolean dated) {
        Truth truth = read(gga("235959.00", 4) + (dated ? rmc("235959.00", "250620") : "") + gga("000000.00", 4));
        GpsTime midnight = GpsTime.parse("2020-06-26T00:00:18");
        assertThat(truth.at(midnight)).isPresent();
        assertThat(truth.at(midnight.plusSeconds(-1))).isPresent();
        assertThat(truth.track.times[1] - truth.track.times[0]).isEqualTo(1_000_000_000);
    }

    @Test
    void aMutatedFileIsReadOrRefusedInOneLine() {
        for (String text : new String[] {
            WITH_UNITS, CALENDAR, (gga("115942.00", 4) + rmc("115942.00", "250620")).replaceAll("\\*..", "")
        }) {
            Mutants.readOrRefuse(
                    text,
                    file -> assertThat(Truth.read(file).track.position(0).norm())
                            .isBetween(6e6, 9e6));
        }
    }

    /** The tracks on the right were converted apart from this project. Pixel 5's has other heights. */
    @ParameterizedTest
    @CsvSource({
        "UrbanNav_whampoa_raw.txt.gz, 0.86, whampoa-2021/truth.csv, 0, 0.2",
        "pixel5_ground_truth.csv.gz, 0, pixel5-2021/truth.csv, 65, 5",
        "beijing_elevated_rtk.nmea.gz, 0, beijing-2025/elevated/truth.csv, 0, 0.01"
    })
    void aPublishedFileGivesTheConvertedTrack(
            String file, double forward, String converted, double up, double tolerance) {
        Truth published = Truth.read(RealData.path("truth-formats/" + file)).withLeverArm(forward, 0, 0);
        Track expected = Truth.read(RealData.path(converted)).track;
        for (int at = 0; at < expected.size(); at++) {
            Enu apart =
                    published.at(new GpsTime(expected.times[at])).orElseThrow().relativeTo(expected.position(at));
            assertThat(apart.horizontal()).isLessThan(0.05);
            assertThat(apart.up()).isCloseTo(up, within(tolerance));
        }
        assertThat(published.warnings()).isEmpty();
    }

    @Test
    void googlesLaterLayoutIsInUnixTime() {
        Truth truth = Truth.read(RealData.path("truth-formats/pixel7pro_ground_truth.csv"));
        assertThat(truth.at(GpsTime.parse("2023-09-07T19:00:16"))).isPresent();
        assertThat(truth.at(GpsTime.parse("2023-09-07T19:00:15"))).isEmpty();
    }

    @Test
    void aSolutionWithFloatOrSingleRowsIsDoubted() {
        String fixed = "% GPST latitude(deg) longitude(deg) height(m) Q ns\n2111 388800.0 0.0 -90.0 100.0 1 9\n";

        assertThat(read(fixed).warnings()).isEmpty();
        assertThat(read(fixed + "2111 388801.0 0.0 -90.0 100.0 2 9\n2111 388802.0 0.0 -90.0 100.0 5 9\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("(Q of 2 to 5): 2;");
    }
}
