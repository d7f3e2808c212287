package org.ggto.truth;

import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.input.InputException;

/** A position, with the three coordinates in which a file states it. */
final class Place {
    private static final double METRES_PER_DEGREE = 111_000;

    final Ecef position;
    private final double[] coordinates;
    private final boolean geodetic;

    private Place(Ecef position, boolean geodetic, double... coordinates) {
        this.position = position;
        this.geodetic = geodetic;
        this.coordinates = coordinates;
    }

    static Place centred(Ecef position) {
        return new Place(position, false, position.x(), position.y(), position.z());
    }

    /** From degrees and metres above the ellipsoid. */
    static Place geodetic(double latitude, double longitude, double height, String file, long line) {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
            throw new InputException(file, line, "the latitude or longitude is out of range; the unit is degrees");
        }
        return new Place(
                new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), height).toEcef(),
                true,
                latitude * METRES_PER_DEGREE,
                Math.IEEEremainder(longitude, 360) * METRES_PER_DEGREE,
                height);
    }

    /** One of the coordinates as stated, in rough metres from its zero. */
    double metres(int axis) {
        return coordinates[axis];
    }

    /** Whether it is all zeros, or all but the height, as programs write for an epoch without a position. */
    boolean isZero() {
        return coordinates[0] == 0 && coordinates[1] == 0 && (geodetic || coordinates[2] == 0);
    }
}
