package org.ggto.export;

import java.util.List;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.output.JsonWriter;
import org.ggto.output.TextWriter;

/** GeoJSON by RFC 7946, whose third coordinate is the height above the WGS 84 ellipsoid. One feature a line. */
final class GeoJson {
    private final JsonWriter json;

    GeoJson(TextWriter out) {
        json = JsonWriter.compact(out);
    }

    void write(String name, List<EpochResult> epochs) {
        json.object().text("type", "FeatureCollection").text("name", name).array("features");
        List<List<Place>> lines = Place.lines(epochs);
        if (!lines.isEmpty()) {
            track(name, lines);
        }
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                point(fix);
            }
        }
        json.line().end().end();
    }

    private void track(String name, List<List<Place>> lines) {
        startProperties().text("name", name).end();
        json.object("geometry").text("type", "MultiLineString").array("coordinates");
        for (List<Place> line : lines) {
            json.array();
            line.forEach(this::position);
            json.end();
        }
        json.end().end().end();
    }

    private void point(Fix fix) {
        TextWriter time = startProperties().key("time").value();
        UtcReading.of(fix.time()).write(time.character('"'));
        time.character('"');
        json.integer("satellites", fix.satellites());
        json.number("horizontal_p95_m", fix.covariance().ellipse95Major(), 3);
        if (fix.deadReckoned()) {
            json.text("status", "dead_reckoning");
        }
        json.end().object("geometry").text("type", "Point").key("coordinates");
        position(Place.of(fix));
        json.end().end();
    }

    private JsonWriter startProperties() {
        return json.line().object().text("type", "Feature").object("properties");
    }

    private void position(Place place) {
        place.write(json.array().value());
        json.number(place.height(), 3).end();
    }
}
