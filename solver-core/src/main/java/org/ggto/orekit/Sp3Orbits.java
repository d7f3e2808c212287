package org.ggto.orekit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.live.OrbitSource;
import org.ggto.live.OrbitState;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Segment;

/**
 * Interpolates an SP3 product on its own Earth-fixed axes. Orekit's propagator would go through an inertial frame, which
 * needs the Earth's orientation from data files.
 */
final class Sp3Orbits implements OrbitSource {
    /** A polynomial through so many positions, 15 minutes apart, is good to a centimetre between the middle ones. */
    private static final int POINTS = 10;

    /** Seconds beyond a product's ends that it serves, since a signal is sent before its epoch. */
    private static final double GRACE = 1;

    /** Seconds. A product writes 999999.999999 µs for a clock that it lacks. */
    private static final double NO_CLOCK = 0.9;

    /** An unbroken run of one satellite's records. */
    private record Arc(List<GpsTime> times, List<SP3Coordinate> records) {}

    private final Map<Satellite, List<Arc>> arcs = new HashMap<>();

    Sp3Orbits(SP3 product) {
        product.getSatellites().forEach((id, ephemeris) -> {
            Optional<Satellite> satellite = id.matches("[A-Z]\\d\\d")
                    ? OrekitNames.satellite(id.charAt(0), Integer.parseInt(id.substring(1)))
                    : Optional.empty();
            for (SP3Segment segment : ephemeris.getSegments()) {
                List<SP3Coordinate> records = List.copyOf(segment.getCoordinates());
                if (satellite.isPresent() && records.size() >= POINTS) {
                    List<GpsTime> times = records.stream()
                            .map(each -> OrekitNames.time(each.getDate()))
                            .toList();
                    arcs.computeIfAbsent(satellite.get(), key -> new ArrayList<>())
                            .add(new Arc(times, records));
                }
            }
        });
        if (arcs.isEmpty()) {
            throw new IllegalArgumentException("the SP3 product has no navigation satellite with " + POINTS
                    + " positions in a row, which interpolation needs");
        }
    }

    @Override
    public Optional<OrbitState> at(Satellite satellite, GpsTime time) {
        for (Arc arc : arcs.getOrDefault(satellite, List.of())) {
            if (time.secondsSince(arc.times.get(0)) >= -GRACE
                    && time.secondsSince(arc.times.get(arc.times.size() - 1)) <= GRACE) {
                return interpolate(arc, time);
            }
        }
        return Optional.empty();
    }

    private static Optional<OrbitState> interpolate(Arc arc, GpsTime time) {
        int found = Collections.binarySearch(arc.times, time);
        int next = Math.max(1, Math.min(arc.times.size() - 1, found < 0 ? -found - 1 : found));
        SP3Coordinate before = arc.records.get(next - 1);
        SP3Coordinate after = arc.records.get(next);
        if (!(Math.abs(before.getClockCorrection()) < NO_CLOCK && Math.abs(after.getClockCorrection()) < NO_CLOCK)
                || after.hasClockEvent()) {
            return Optional.empty();
        }
        HermiteInterpolator polynomial = new HermiteInterpolator();
        int first = Math.max(0, Math.min(arc.times.size() - POINTS, next - POINTS / 2));
        for (int at = first; at < first + POINTS; at++) {
            SP3Coordinate point = arc.records.get(at);
            if (point.hasOrbitManeuverEvent() || point.getPosition().getNorm() == 0) {
                return Optional.empty();
            }
            polynomial.addSamplePoint(
                    arc.times.get(at).secondsSince(time), point.getPosition().toArray());
        }
        double[][] motion = polynomial.derivatives(0, 1);
        double[] r = motion[0];
        double[] v = motion[1];
        double drift = (after.getClockCorrection() - before.getClockCorrection())
                / arc.times.get(next).secondsSince(arc.times.get(next - 1));
        // A product's clocks leave out the periodic effect of relativity (IS-GPS-200, 20.3.3.3.3.1).
        double relativity =
                -2 * (r[0] * v[0] + r[1] * v[1] + r[2] * v[2]) / (Physics.SPEED_OF_LIGHT * Physics.SPEED_OF_LIGHT);
        double clock = before.getClockCorrection() + drift * time.secondsSince(arc.times.get(next - 1)) + relativity;
        return Optional.of(new OrbitState(time, new Ecef(r[0], r[1], r[2]), new Ecef(v[0], v[1], v[2]), clock, drift));
    }
}
