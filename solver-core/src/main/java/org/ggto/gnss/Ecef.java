package org.ggto.gnss;

/**
 * A position in metres, or a velocity in metres a second, on Earth-centred, Earth-fixed axes.
 *
 * @param x towards the prime meridian
 * @param y towards 90° east
 * @param z towards the north pole
 */
public record Ecef(double x, double y, double z) {
    /** This vector minus the other. */
    public Ecef minus(Ecef other) {
        return new Ecef(x - other.x, y - other.y, z - other.z);
    }

    /** The length. */
    public double norm() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** This point as seen from {@code origin}, on the origin's east, north and up axes. */
    public Enu relativeTo(Ecef origin) {
        return LocalFrame.at(origin).toLocal(minus(origin));
    }
}
