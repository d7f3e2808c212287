package org.ggto.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.output.TextWriter;

/** GeoJSON by RFC 7946, whose third coordinate is the height above the WGS 84 ellipsoid. One feature a line. */
final class GeoJson {
    private final TextWriter out;
    private String separator = "\n";

    GeoJson(TextWriter out) {
        this.out = out;
    }

    void write(String name, List<EpochResult> epochs) {
        String quoted = '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
        out.text("{\"type\":\"FeatureCollection\",\"name\":").text(quoted).text(",\"features\":[");
        List<List<Place>> lines = Place.lines(epochs);
        if (!lines.isEmpty()) {
            track(quoted, lines);
        }
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                point(fix);
            }
        }
        out.text("\n]}\n");
    }

    private void track(String quotedName, List<List<Place>> lines) {
        startFeature().text("\"name\":").text(quotedName);
        out.text("},\"geometry\":{\"type\":\"MultiLineString\",\"coordinates\":[");
        for (int at = 0; at < lines.size(); at++) {
            String before = at == 0 ? "[" : ",[";
            for (Place place : lines.get(at)) {
                out.text(before);
                position(place);
                before = ",";
            }
            out.character(']');
        }
        out.text("]}}");
    }

    private void point(Fix fix) {
        UtcReading.of(fix.time()).write(startFeature().text("\"time\":\""));
        out.text("\",\"satellites\":").integer(fix.satellites(), 0);
        out.text(",\"horizontal_p95_m\":").fixed(fix.covariance().ellipse95Major(), 3, 0);
        out.text(fix.deadReckoned() ? ",\"status\":\"dead_reckoning\"" : "");
        out.text("},\"geometry\":{\"type\":\"Point\",\"coordinates\":");
        position(Place.of(fix));
        out.text("}}");
    }

    private TextWriter startFeature() {
        out.text(separator);
        separator = ",\n";
        return out.text("{\"type\":\"Feature\",\"properties\":{");
    }

    private void position(Place place) {
        place.write(out.character('[')).character(',').fixed(place.height(), 3, 0);
        out.character(']');
    }
}
