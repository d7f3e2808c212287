package org.ggto.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ggto.fix.Dop;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.NoFix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class TrackFormatTest {
    private static final String HOSTILE = "</script><b> & \"Ålesund\" ]]>";
    private static final GpsTime NOON = GpsTime.parse("2020-06-25T12:00:00");

    /** Positions come from Orekit's ellipsoid, which the writers do not use. */
    private static Fix fix(GpsTime time, double latitude, double longitude, int satellites, Optional<Ecef> velocity) {
        return new Fix(
                time,
                satellites,
                new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 123.456).toEcef(),
                new PositionCovariance(4, 1, 9, 0, 0, 0),
                velocity,
                0,
                0,
                OptionalDouble.empty(),
                satellites == 0 ? Optional.empty() : Optional.of(new Dop(2, 1.8, 0.9, 1.5)),
                List.of(),
                false);
    }

    private static Fix fix(GpsTime time, double latitude, double longitude) {
        return fix(time, latitude, longitude, 12, Optional.empty());
    }

    private static String write(TrackFormat format, String name, EpochResult... epochs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(name, List.of(epochs), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<String> nmea(EpochResult... epochs) {
        List<String> bodies = new ArrayList<>();
        for (String line : write(TrackFormat.NMEA, "", epochs).split("\r\n")) {
            assertThat(line).matches("\\$[^*]{1,76}\\*[0-9A-F]{2}");
            String body = line.substring(1, line.length() - 3);
            assertThat(Integer.parseInt(line.substring(line.length() - 2), 16))
                    .isEqualTo(body.chars().reduce(0, (a, b) -> a ^ b));
            bodies.add(body);
        }
        return bodies;
    }

    private static Document kml(String name, EpochResult... epochs) throws Exception {
        byte[] bytes = write(TrackFormat.KML, name, epochs).getBytes(StandardCharsets.UTF_8);
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    }

    private static JsonNode geoJson(EpochResult... epochs) throws IOException {
        return new ObjectMapper().readTree(write(TrackFormat.GEOJSON, HOSTILE, epochs));
    }

    private static String first(Document document, String tag) {
        return document.getElementsByTagName(tag).item(0).getTextContent();
    }

    @Test
    void nmeaHasUtcDegreesAndMinutesKnotsAndOneSigmaErrors() {
        // At 90° west, east is along x. 1852 m an hour is a knot.
        Ecef tenKnotsWest = new Ecef(-18_520 / 3600.0, 0, 0);
        assertThat(nmea(fix(NOON, -33.5125, -90, 12, Optional.of(tenKnotsWest))))
                .containsExactly(
                        "GNGGA,115942.00,3330.750000,S,09000.000000,W,1,12,0.9,123.456,M,0,M,,",
                        "GNRMC,115942.00,A,3330.750000,S,09000.000000,W,10.00,270.0,250620,,,A",
                        "GNGST,115942.00,,2.00,1.00,90.0,1.00,2.00,3.00");
    }

    @Test
    void roundingCarriesIntoTheNextMinuteAndDegree() {
        Fix almost = fix(GpsTime.parse("2021-01-01T00:00:17.9996"), 54.999_999_999_9, 7);
        assertThat(nmea(almost).get(1)).isEqualTo("GNRMC,000000.00,A,5500.000000,N,00700.000000,E,,,010121,,,A");
    }

    @Test
    void aLeapSecondIsSecondSixtyOfTheOldYear() throws Exception {
        GpsTime leap = GpsTime.parse("2017-01-01T00:00:17");
        EpochResult[] epochs = {fix(leap.plusSeconds(-1), 1, 1), fix(leap, 1, 1), fix(leap.plusSeconds(1), 1, 1)};
        assertThat(geoJson(epochs).findValuesAsText("time"))
                .containsExactly("2016-12-31T23:59:59.000Z", "2016-12-31T23:59:60.000Z", "2017-01-01T00:00:00.000Z");
        assertThat(nmea(epochs).get(4)).startsWith("GNRMC,235960.00").contains(",311216,");
        assertThat(kml("", epochs).getElementsByTagName("when").getLength()).isEqualTo(2);
    }

    @Test
    void nmeaMarksABridgedOutageAsEstimatedAndAMissingFixAsInvalid() {
        List<String> sentences = nmea(
                fix(NOON, 1, 1, 0, Optional.empty()), new NoFix(NOON.plusSeconds(1), 3, NoFix.Reason.WEAK_GEOMETRY));
        assertThat(sentences.get(1)).contains(",V,").endsWith(",E");
        assertThat(sentences.get(0)).contains(",E,6,00,,123.456,");
        assertThat(sentences.subList(3, 5))
                .containsExactly("GNGGA,115943.00,,,,,0,00,,,,,,,", "GNRMC,115943.00,V,,,,,,,250620,,,N");
    }

    @Test
    void kmlKeepsANameAsTypedAndGivesNoAltitudeThatWouldBeReadAsSeaLevel() throws Exception {
        Document document = kml(HOSTILE + "\0", fix(NOON, 55.5, 8.25));
        assertThat(first(document, "name")).isEqualTo(HOSTILE + "\uFFFD");
        assertThat(first(document, "when")).isEqualTo("2020-06-25T11:59:42.000Z");
        assertThat(first(document, "coordinates")).isEqualTo("8.25000000,55.50000000");
        assertThat(first(document, "value")).isEqualTo("123.456");
    }

    @Test
    void geoJsonIsLongitudeFirstAndItsLineBreaksAtAMissingFix() throws IOException {
        NoFix gap = new NoFix(NOON, 0, NoFix.Reason.TOO_FEW_SATELLITES);
        JsonNode root = geoJson(fix(NOON, 1, 2), fix(NOON, 3, 4), gap, fix(NOON, 5, 6), gap);
        assertThat(root.get("name").asText()).isEqualTo(HOSTILE);
        assertThat(root.get("features")).hasSize(4);
        assertThat(root.at("/features/0/geometry/coordinates")).hasToString("[[[2.0,1.0,123.456],[4.0,3.0,123.456]]]");
    }

    @Test
    void aLineIsCutAtTheAntimeridian() throws IOException {
        assertThat(geoJson(fix(NOON, 10, 179), fix(NOON, 14, -177)).at("/features/0/geometry/coordinates"))
                .hasToString("[[[179.0,10.0,123.456],[180.0,11.0,123.456]],"
                        + "[[-180.0,11.0,123.456],[-177.0,14.0,123.456]]]");
    }

    @Test
    void aTrackWithoutFixesIsStillWellFormed() throws Exception {
        assertThat(geoJson().get("features")).isEmpty();
        assertThat(kml("x").getElementsByTagName("Placemark").getLength()).isZero();
    }
}
