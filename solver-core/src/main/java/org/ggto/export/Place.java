package org.ggto.export;

import java.util.ArrayList;
import java.util.List;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.LocalFrame;
import org.ggto.output.TextWriter;

/**
 * A position as maps state it.
 *
 * @param longitude degrees east
 * @param latitude degrees north
 * @param height metres above the WGS 84 ellipsoid
 */
record Place(double longitude, double latitude, double height) {
    static Place of(Fix fix) {
        LocalFrame frame = LocalFrame.at(fix.position());
        return new Place(Math.toDegrees(frame.longitude()), Math.toDegrees(frame.latitude()), frame.height());
    }

    /** The track as lines of two places or more, cut at an epoch without a fix and at the antimeridian. */
    static List<List<Place>> lines(List<EpochResult> epochs) {
        List<List<Place>> lines = new ArrayList<>();
        List<Place> line = new ArrayList<>();
        lines.add(line);
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                Place place = of(fix);
                Place last = line.isEmpty() ? place : line.get(line.size() - 1);
                if (Math.abs(place.longitude - last.longitude) > 180) {
                    Place crossing = last.antimeridianTowards(place);
                    line.add(crossing);
                    line = new ArrayList<>(List.of(new Place(-crossing.longitude, crossing.latitude, crossing.height)));
                    lines.add(line);
                }
                line.add(place);
            } else if (!line.isEmpty()) {
                line = new ArrayList<>();
                lines.add(line);
            }
        }
        lines.removeIf(places -> places.size() < 2);
        return lines;
    }

    private Place antimeridianTowards(Place next) {
        double before = 180 - Math.abs(longitude);
        double span = before + 180 - Math.abs(next.longitude);
        double share = span == 0 ? 0 : before / span;
        return new Place(
                Math.copySign(180, longitude),
                latitude + share * (next.latitude - latitude),
                height + share * (next.height - height));
    }

    /** Longitude and latitude with a comma between, to a millimetre. */
    TextWriter write(TextWriter out) {
        return out.fixed(longitude, 8, 0).character(',').fixed(latitude, 8, 0);
    }
}
