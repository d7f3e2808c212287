package org.ggto.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.Ecef;
import org.ggto.input.Heading;
import org.ggto.input.TextTable;

/** The columns of a truth table that give the position: Earth-centred ones, or else latitude, longitude and height. */
final class PositionColumns {
    private static final String LATITUDE = "lat latitude latdeg";
    private static final String LONGITUDE = "lon lng long longitude londeg";
    private static final String HEIGHT = "h ht hgt height alt altitude elev elevation hae hell hmsl ellh ellht";
    private static final String ELLIPSOIDAL = "ell ellh ellht ellip* elips* hae hell wgs*";
    private static final String ORTHOMETRIC = "msl amsl hmsl asl sea ortho* geoid egm*";
    private static final String UNDULATION = "undulation sep separation geoidsep";
    private static final double FOOT = 0.3048;
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("([-+NSEW]?) ?(\\d{1,3})[ :°]+([0-5]?\\d)[ :'′]+([0-5]?\\d(?:\\.\\d+)?)[\"″]? ?([NSEW]?)");
    private static final Pattern WITH_SIDE = Pattern.compile("(\\d{1,3}\\.\\d+)°? ?([NSEW])");

    private final TruthHeader header;
    private final List<Heading> columns;
    private final boolean earthCentred;
    private final Optional<Heading> undulation;

    private PositionColumns(
            TruthHeader header, List<Heading> columns, boolean earthCentred, Optional<Heading> undulation) {
        this.header = header;
        this.columns = columns;
        this.earthCentred = earthCentred;
        this.undulation = undulation;
    }

    /** Whether a row could be a header, with a name for two of the coordinates. */
    static boolean areNamedIn(List<String> labels) {
        List<Heading> headings =
                labels.stream().map(label -> Heading.of(0, label)).toList();
        return namesBoth(headings, LATITUDE, LONGITUDE) || namesBoth(headings, "x", "y");
    }

    private static boolean namesBoth(List<Heading> headings, String one, String other) {
        return headings.stream().anyMatch(heading -> heading.has(one) && !heading.has(other))
                && headings.stream().anyMatch(heading -> heading.has(other) && !heading.has(one));
    }

    static PositionColumns of(TruthHeader header) {
        boolean geodetic = !header.all(heading -> heading.has(LATITUDE)).isEmpty();
        List<Heading> axes = new ArrayList<>();
        for (String axis : List.of("x", "y", "z")) {
            List<Heading> named = header.all(heading -> isAxis(heading, axis));
            if (named.size() == 1 || !geodetic) {
                header.one(axis, named::contains).ifPresent(axes::add);
            }
        }
        PositionColumns centred = new PositionColumns(header, axes, true, Optional.empty());
        if (axes.size() == 3 && (!geodetic || centred.startNearTheSurface())) {
            return centred;
        }
        if (!geodetic) {
            throw header.row.error("a column of x_m, y_m and z_m is missing");
        }
        Heading latitude =
                header.one("latitude", heading -> heading.has(LATITUDE)).orElseThrow();
        Heading longitude = header.one("longitude", heading -> heading.has(LONGITUDE))
                .orElseThrow(() -> header.row.error("no column gives the longitude"));
        Heading height = height(header);
        Optional<Heading> undulation = Optional.empty();
        if (height.has(ORTHOMETRIC) || !height.has(ELLIPSOIDAL)) {
            undulation = header.one("geoid's height", PositionColumns::isUndulation);
        }
        if (height.has(ORTHOMETRIC) && undulation.isEmpty()) {
            throw header.row.error(height + " is above sea level, which lies up to 100 m from the WGS 84 ellipsoid;"
                    + " give the height above the ellipsoid, or add a column 'undulation' with the geoid's height");
        }
        if (!height.has(ORTHOMETRIC) && undulation.isPresent()) {
            throw header.row.error(height + " could be above the ellipsoid, or above the geoid of " + undulation.get()
                    + "; rename it 'ellipsoidal_height' or 'msl_height'");
        }
        return new PositionColumns(header, List.of(latitude, longitude, height), false, undulation);
    }

    private static boolean isAxis(Heading heading, String axis) {
        return heading.has(axis)
                && heading.words().stream()
                        .allMatch(word -> word.equals(axis)
                                || word.matches("ecef|m|meters|metres|pos|position|gt|truth|ref|wgs84"));
    }

    /** Beside another height, 'geoid height' is that of the geoid itself. */
    private static boolean isUndulation(Heading heading) {
        return heading.has(UNDULATION) || (heading.has("geoid") && !heading.has("above"));
    }

    private static Heading height(TruthHeader header) {
        List<Heading> all = header.all(heading -> heading.has(HEIGHT)
                && !isUndulation(heading)
                && !heading.has("km antenna baro* pressure agl ground relative"));
        return header.one(
                        "height",
                        heading -> all.contains(heading) && heading.has(ELLIPSOIDAL) && !heading.has(ORTHOMETRIC))
                .or(() -> header.one("height", all::contains))
                .orElseThrow(() -> header.row.error(
                        "no column gives the height; add one named 'height', in metres above the WGS 84 ellipsoid"));
    }

    private boolean startNearTheSurface() {
        return header.rows.stream()
                .filter(row -> columns.stream().allMatch(axis -> row.isNumber(axis.column())))
                .filter(row -> !Place.centred(centred(row)).isZero())
                .findFirst()
                .filter(row -> TrackBuilder.isNearTheSurface(centred(row)))
                .isPresent();
    }

    /** Whether a row has no position at all, as at an epoch without a fix. */
    boolean areBlankIn(TextTable.Row row) {
        return columns.stream()
                .map(each -> row.text(each.column()))
                .allMatch(cell -> cell.isEmpty() || cell.equalsIgnoreCase("nan"));
    }

    Place in(TextTable.Row row) {
        if (earthCentred) {
            return Place.centred(centred(row));
        }
        double height = metres(row, columns.get(2))
                + undulation.map(geoid -> metres(row, geoid)).orElse(0.0);
        return Place.geodetic(
                degrees(row, columns.get(0)), degrees(row, columns.get(1)), height, row.file(), row.line());
    }

    String description() {
        if (earthCentred) {
            return "Earth-centred position from " + columns.get(0) + ", " + columns.get(1) + " and " + columns.get(2);
        }
        Heading height = columns.get(2);
        // Android defines its AltitudeMeters as above the ellipsoid.
        boolean stated = height.has(ELLIPSOIDAL) || height.text().equalsIgnoreCase("AltitudeMeters");
        return "position from " + columns.get(0) + " and " + columns.get(1) + "; height "
                + (undulation.isPresent()
                        ? "above the ellipsoid from " + height + " plus " + undulation.get()
                        : stated
                                ? "above the ellipsoid from " + height
                                : "from " + height + ", assumed to be above the ellipsoid");
    }

    private Ecef centred(TextTable.Row row) {
        return new Ecef(
                row.number(columns.get(0).column()),
                row.number(columns.get(1).column()),
                row.number(columns.get(2).column()));
    }

    private static double metres(TextTable.Row row, Heading heading) {
        return row.number(heading.column())
                * (heading.has("ft feet") ? FOOT : heading.has("mm") ? 1e-3 : heading.has("cm") ? 1e-2 : 1);
    }

    private double degrees(TextTable.Row row, Heading heading) {
        int at = heading.column();
        if (header.isSplit(heading)) {
            return PosTruth.sexagesimal(
                    row.text(at).startsWith("-"), row.number(at), row.number(at + 1), row.number(at + 2));
        }
        if (!row.isNumber(at)) {
            Matcher parts = SEXAGESIMAL.matcher(row.text(at));
            if (parts.matches()) {
                return PosTruth.sexagesimal(
                        (parts.group(1) + parts.group(5)).matches("[-SW]+"),
                        Double.parseDouble(parts.group(2)),
                        Double.parseDouble(parts.group(3)),
                        Double.parseDouble(parts.group(4)));
            }
            Matcher sided = WITH_SIDE.matcher(row.text(at));
            if (sided.matches()) {
                return (sided.group(2).matches("[SW]") ? -1 : 1) * Double.parseDouble(sided.group(1));
            }
        }
        return row.number(at) * heading.degreesPerUnit();
    }
}
