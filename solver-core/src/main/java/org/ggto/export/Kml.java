package org.ggto.export;

import java.util.List;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.output.TextWriter;

/**
 * KML 2.2. Its altitudes are above the geoid, up to 100 m from the ellipsoid, so the coordinates have none and the
 * ellipsoidal height is a data field.
 */
record Kml(TextWriter out) {

    void write(String name, List<EpochResult> epochs) {
        out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n");
        out.text("<Document>\n<name>").text(escape(name)).text("</name>\n");
        out.text("""
                <description>Times are UTC. The track is clamped to the ground; \
                ellipsoidal_height_m is above the WGS 84 ellipsoid, not sea level.</description>
                <Style id="track"><LineStyle><color>ffb27200</color><width>3</width></LineStyle></Style>
                <Style id="fix"><IconStyle><scale>0.4</scale></IconStyle></Style>
                """);
        line(epochs);
        out.text("<Folder><name>Fixes</name>\n");
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                point(fix);
            }
        }
        out.text("</Folder>\n</Document>\n</kml>\n");
    }

    private void line(List<EpochResult> epochs) {
        List<List<Place>> lines = Place.lines(epochs);
        if (lines.isEmpty()) {
            return;
        }
        out.text("<Placemark><name>Track</name><styleUrl>#track</styleUrl><MultiGeometry>\n");
        for (List<Place> line : lines) {
            out.text("<LineString><tessellate>1</tessellate><coordinates>\n");
            for (Place place : line) {
                place.write(out).character('\n');
            }
            out.text("</coordinates></LineString>\n");
        }
        out.text("</MultiGeometry></Placemark>\n");
    }

    private void point(Fix fix) {
        Place place = Place.of(fix);
        UtcReading time = UtcReading.of(fix.time());
        out.text("<Placemark>");
        // XML Schema's dateTime has no second 60.
        if (!time.inLeapSecond()) {
            time.write(out.text("<TimeStamp><when>"));
            out.text("</when></TimeStamp>");
        }
        out.text("<styleUrl>#fix</styleUrl><ExtendedData>");
        data("ellipsoidal_height_m", place.height(), 3);
        data("horizontal_p95_m", fix.covariance().ellipse95Major(), 3);
        data("satellites", fix.satellites(), 0);
        out.text(fix.deadReckoned() ? "<Data name=\"status\"><value>dead_reckoning</value></Data>" : "");
        place.write(out.text("</ExtendedData><Point><coordinates>")).text("</coordinates></Point></Placemark>\n");
    }

    private void data(String name, double value, int decimals) {
        out.text("<Data name=\"").text(name).text("\"><value>").fixed(value, decimals, 0);
        out.text("</value></Data>");
    }

    private static String escape(String text) {
        // XML has no way at all to write most control characters.
        return text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
