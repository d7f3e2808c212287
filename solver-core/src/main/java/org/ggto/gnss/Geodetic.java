package org.ggto.gnss;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;

/**
 * A place on the WGS 84 ellipsoid.
 *
 * @param latitude radians
 * @param longitude radians
 * @param height metres above the ellipsoid
 */
public record Geodetic(double latitude, double longitude, double height) {
    // No frame is ever transformed here, so the root frame stands in for the Earth's and no Earth data is loaded.
    private static final OneAxisEllipsoid EARTH = new OneAxisEllipsoid(
            Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot());

    /** The place of an Earth-fixed position. */
    public static Geodetic of(Ecef position) {
        GeodeticPoint point =
                EARTH.transform(new Vector3D(position.x(), position.y(), position.z()), Frame.getRoot(), null);
        return new Geodetic(point.getLatitude(), point.getLongitude(), point.getAltitude());
    }

    /** Refuses a place that a user cannot have meant, such as one in degrees. */
    @Internal
    public Geodetic requireNearSurface() {
        if (!(Math.abs(latitude) <= Math.PI / 2 && Math.abs(longitude) <= 2 * Math.PI)) {
            throw new IllegalArgumentException(
                    "the latitude must be within 90 degrees of the equator, and the longitude within 360 of Greenwich");
        }
        if (!(height > -10e3 && height < 100e3)) {
            throw new IllegalArgumentException("the height must be near the Earth's surface, in metres");
        }
        return this;
    }

    /** The Earth-fixed position of this place. */
    public Ecef toEcef() {
        Vector3D position = EARTH.transform(new GeodeticPoint(latitude, longitude, height));
        return new Ecef(position.getX(), position.getY(), position.getZ());
    }
}
