package org.ggto.gnss;

import org.orekit.utils.Constants;

/** East, north and up axes that can be moved without allocating, for the per-epoch path. */
@Internal
public final class LocalFrame {
    private static final double MAJOR = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    private static final double MINOR = MAJOR * (1 - Constants.WGS84_EARTH_FLATTENING);
    private static final double ECCENTRICITY_SQUARED = 1 - MINOR * MINOR / (MAJOR * MAJOR);

    private double sinLatitude;
    private double cosLatitude = 1;
    private double sinLongitude;
    private double cosLongitude = 1;
    private double height;

    public static LocalFrame at(Ecef origin) {
        LocalFrame frame = new LocalFrame();
        frame.moveTo(origin.x(), origin.y(), origin.z());
        return frame;
    }

    /** Centres the frame on an Earth-fixed position, by Bowring's formula: within a millimetre up to 100 km. */
    public void moveTo(double x, double y, double z) {
        double axial = Math.max(Math.sqrt(x * x + y * y), 1e-9);
        cosLongitude = axial > 1e-9 ? x / axial : 1;
        sinLongitude = y / axial;
        double scale = 1 / Math.sqrt(z * MAJOR * z * MAJOR + axial * MINOR * axial * MINOR);
        double sinReduced = z * MAJOR * scale;
        double cosReduced = axial * MINOR * scale;
        double rise = z + ECCENTRICITY_SQUARED * MAJOR * MAJOR / MINOR * sinReduced * sinReduced * sinReduced;
        double run = axial - ECCENTRICITY_SQUARED * MAJOR * cosReduced * cosReduced * cosReduced;
        double length = Math.sqrt(rise * rise + run * run);
        sinLatitude = rise / length;
        cosLatitude = run / length;
        height = axial * cosLatitude
                + z * sinLatitude
                - MAJOR * Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }

    public double latitude() {
        return Math.atan2(sinLatitude, cosLatitude);
    }

    public double longitude() {
        return Math.atan2(sinLongitude, cosLongitude);
    }

    public double height() {
        return height;
    }

    public double east(double x, double y) {
        return cosLongitude * y - sinLongitude * x;
    }

    public double north(double x, double y, double z) {
        return cosLatitude * z - sinLatitude * (cosLongitude * x + sinLongitude * y);
    }

    public double up(double x, double y, double z) {
        return cosLatitude * (cosLongitude * x + sinLongitude * y) + sinLatitude * z;
    }

    public Enu toLocal(Ecef vector) {
        return new Enu(
                east(vector.x(), vector.y()),
                north(vector.x(), vector.y(), vector.z()),
                up(vector.x(), vector.y(), vector.z()));
    }

    public Ecef toEarthFixed(Enu vector) {
        double outward = cosLatitude * vector.up() - sinLatitude * vector.north();
        return new Ecef(
                cosLongitude * outward - sinLongitude * vector.east(),
                sinLongitude * outward + cosLongitude * vector.east(),
                cosLatitude * vector.north() + sinLatitude * vector.up());
    }
}
