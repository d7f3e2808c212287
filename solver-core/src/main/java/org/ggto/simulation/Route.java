package org.ggto.simulation;

import org.ggto.gnss.Ecef;
import org.ggto.sky.Street;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.bodies.GeodeticPoint;

/** The antenna's motion in closed form: clockwise round a square with rounded corners, in the place's level plane. */
final class Route {
    private static final double STAND = 15;
    private static final double RAMP = 10;
    private static final double CRUISE = 40;
    private static final double CAR_SPEED = 12;
    private static final double AIR_SPEED = 100;
    private static final double CLIMB_PERIOD = 900;
    private static final double STEP = 0.005;

    /**
     * The antenna at one instant.
     *
     * @param heading radians clockwise from north; of a standing antenna, the street's direction
     */
    record Pose(Ecef position, Ecef velocity, double heading, double turnRate) {}

    private record Point(Vector3D fromPlace, double heading) {}

    private final SimulatedTrack track;
    private final Ecef origin;
    private final GeodeticPoint axes;
    private final double firstHeading;

    Route(Scenario scenario) {
        track = scenario.track;
        origin = scenario.place.toEcef();
        axes = new GeodeticPoint(scenario.place.latitude(), scenario.place.longitude(), scenario.place.height());
        firstHeading = scenario.street.map(Street::azimuth).orElse(0.0);
    }

    Pose at(double elapsed) {
        if (track == SimulatedTrack.STATIC) {
            return new Pose(origin, new Ecef(0, 0, 0), firstHeading, 0);
        }
        Point now = point(elapsed);
        Point before = point(elapsed - STEP);
        Point after = point(elapsed + STEP);
        Vector3D moved = now.fromPlace();
        Vector3D velocity = new Vector3D(0.5 / STEP, after.fromPlace(), -0.5 / STEP, before.fromPlace());
        return new Pose(
                new Ecef(origin.x() + moved.getX(), origin.y() + moved.getY(), origin.z() + moved.getZ()),
                new Ecef(velocity.getX(), velocity.getY(), velocity.getZ()),
                now.heading(),
                Angles.wrap(after.heading() - before.heading()) / (2 * STEP));
    }

    private Point point(double elapsed) {
        if (track == SimulatedTrack.DRIVE) {
            return onCircuit(driven(elapsed), 300, 50, 0);
        }
        return onCircuit(
                AIR_SPEED * elapsed, 10_000, 3000, 1500 - 1000 * FastMath.cos(Angles.TURN * elapsed / CLIMB_PERIOD));
    }

    private static double driven(double elapsed) {
        double cycle = STAND + 2 * RAMP + CRUISE;
        double cycles = Math.floor(elapsed / cycle);
        double moving = elapsed - cycles * cycle - STAND;
        return CAR_SPEED * (cycles * (RAMP + CRUISE) + ramped(moving) - ramped(moving - RAMP - CRUISE));
    }

    /** The distance covered at a speed that rises from 0 to 1 along half a cosine, and then stays. */
    private static double ramped(double time) {
        if (time <= 0) {
            return 0;
        }
        return time >= RAMP ? time - RAMP / 2 : (time - RAMP / Math.PI * FastMath.sin(Math.PI * time / RAMP)) / 2;
    }

    /** Each quarter of the circuit is a straight and a right turn, and is the one before turned about the centre. */
    private Point onCircuit(double distance, double straight, double radius, double up) {
        double quarter = straight + radius * Math.PI / 2;
        double quarters = Math.floor(distance / quarter);
        double along = distance - quarters * quarter;
        double turned = Math.max(0, along - straight) / radius;
        double ahead = Math.min(along, straight) - straight / 2 + radius * FastMath.sin(turned);
        double right = -straight / 2 - radius * FastMath.cos(turned);
        double side = firstHeading + quarters % 4 * Math.PI / 2;
        Vector3D centre = level(straight / 2, straight / 2 + radius, firstHeading);
        return new Point(centre.add(level(ahead, right, side)).add(up, axes.getZenith()), side + turned);
    }

    private Vector3D level(double ahead, double right, double heading) {
        double sin = FastMath.sin(heading);
        double cos = FastMath.cos(heading);
        return new Vector3D(ahead * cos - right * sin, axes.getNorth(), ahead * sin + right * cos, axes.getEast());
    }
}
