package org.ggto.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.hipparchus.util.FastMath;

/** The made-up constellations: the real systems' heights, tilts and planes, but no real satellite's place. */
final class Fleet {
    private static final double SYNCHRONOUS_ROOT_AXIS = 6493.4;
    private static final double[] BEIDOU_GEO_LONGITUDES = {140, 80, 110.5, 160, 58.75};
    private static final int[] GLONASS_CHANNELS = {1, -4, 5, 6, -2, -7, 0, -1, 4, -3, 3, 2};

    /** The first whole day on which a low number was that of a satellite of BeiDou's third generation. */
    private static final Map<Integer, LocalDate> BEIDOU_3_SINCE = Map.of(
            6,
            LocalDate.of(2026, 4, 11),
            2,
            LocalDate.of(2026, 4, 18),
            7,
            LocalDate.of(2026, 4, 18),
            8,
            LocalDate.of(2026, 4, 18),
            4,
            LocalDate.of(2026, 4, 22));

    private record Shell(int planes, int slots, double rootAxis, double degrees, double eccentricity) {}

    private final Constellation system;
    private final LocalDate day;
    private final RandomGenerator random;
    private final List<Spacecraft> members = new ArrayList<>();

    private Fleet(Constellation system, LocalDate day) {
        this.day = day;
        this.system = system;
        random = new Well512a(system.letter());
    }

    /** The same satellites at every call, in RINEX's order within a system. The start decides BeiDou's generations. */
    static List<Spacecraft> of(List<Constellation> systems, GpsTime start) {
        return systems.stream()
                .flatMap(system -> new Fleet(system, start.day()).launch().stream())
                .toList();
    }

    private List<Spacecraft> launch() {
        switch (system) {
            case GPS -> shell(1, new Shell(6, 5, 5153.7, 55, 0.015));
            case GALILEO -> shell(1, new Shell(3, 8, 5440.6, 56, 0.0005));
            case GLONASS -> shell(1, new Shell(3, 8, 5050.5, 64.8, 0));
            case BEIDOU -> {
                for (int slot = 0; slot < BEIDOU_GEO_LONGITUDES.length; slot++) {
                    synchronous(1 + slot, BEIDOU_GEO_LONGITUDES[slot], 1.2, 0.0005, slot);
                }
                for (int slot = 0; slot < 3; slot++) {
                    synchronous(6 + slot, 118, 55, 0.004, slot * Angles.TURN / 3);
                }
                shell(19, new Shell(3, 8, 5282.6, 55, 0.001));
            }
            case QZSS -> {
                for (int slot = 0; slot < 3; slot++) {
                    synchronous(2 + slot, 139, 41, 0.075, slot * Angles.TURN / 3);
                }
                synchronous(7, 127, 0.1, 0.0002, 0);
            }
        }
        return members;
    }

    /** A Walker pattern, a little out of order. */
    private void shell(int firstNumber, Shell shell) {
        int count = shell.planes() * shell.slots();
        for (int member = 0; member < count; member++) {
            int plane = member / shell.slots();
            double node = Angles.TURN * plane / shell.planes() + system.ordinal();
            double latitude = Angles.TURN * (member % shell.slots() * shell.planes() + plane) / count + spread(0.1);
            double tilt = Math.toRadians(shell.degrees() + spread(0.5));
            if (system == Constellation.GLONASS) {
                // Satellites on opposite sides of a plane share a channel.
                add(
                        firstNumber + member,
                        oblateCircle(shell.rootAxis(), tilt, node, latitude),
                        GLONASS_CHANNELS[plane * 4 + member % 4]);
            } else {
                double perigee = spread(Math.PI);
                var ripples = new TrueOrbit.Ripples(
                        spread(8e-6), spread(8e-6), spread(120), 200 + spread(100), spread(2e-7), spread(2e-7), 0);
                add(
                        firstNumber + member,
                        new TrueOrbit(
                                system,
                                shell.rootAxis(),
                                shell.eccentricity() * (0.6 + spread(0.4)),
                                tilt,
                                spread(1e-11),
                                node,
                                -7e-9,
                                perigee,
                                latitude - perigee,
                                4e-9,
                                ripples),
                        0);
            }
        }
    }

    /** An orbit of one sidereal day, whose ground track stays about a longitude. */
    private void synchronous(int number, double longitude, double tilt, double eccentricity, double anomaly) {
        double perigee = -Math.PI / 2;
        double extraMotion = TrueOrbit.earthRate(system) - TrueOrbit.keplerMotion(system, SYNCHRONOUS_ROOT_AXIS);
        add(
                number,
                new TrueOrbit(
                        system,
                        SYNCHRONOUS_ROOT_AXIS,
                        eccentricity,
                        Math.toRadians(tilt),
                        0,
                        Math.toRadians(longitude) - perigee - anomaly,
                        0,
                        perigee,
                        anomaly,
                        extraMotion,
                        TrueOrbit.Ripples.NONE),
                0);
    }

    /** A GLONASS receiver integrates the motion about an oblate Earth. This is its solution to first order in J2. */
    private TrueOrbit oblateCircle(double rootAxis, double tilt, double node, double latitude) {
        double radius = rootAxis * rootAxis;
        double oblateness = 1.08262575e-3 * (6_378_136 / radius) * (6_378_136 / radius);
        double sin = FastMath.sin(tilt);
        double cos = FastMath.cos(tilt);
        double motion = TrueOrbit.keplerMotion(system, rootAxis);
        double nodeRate = -1.5 * oblateness * motion * cos;
        double extraMotion = 0.75 * oblateness * motion * (1 - 1.5 * sin * sin) - nodeRate * cos;
        var ripples = new TrueOrbit.Ripples(
                oblateness * (7 * sin * sin - 6) / 8,
                0,
                0,
                oblateness * radius * sin * sin / 4,
                0,
                0.75 * oblateness * sin * cos,
                0.75 * oblateness * cos);
        return new TrueOrbit(system, rootAxis, 0, tilt, 0, node, nodeRate, 0, latitude, extraMotion, ripples);
    }

    private void add(int number, TrueOrbit orbit, int channel) {
        double groupDelay = system == Constellation.GLONASS ? 0 : spread(1e-8);
        boolean third = system == Constellation.BEIDOU
                && (number >= 19 || !day.isBefore(BEIDOU_3_SINCE.getOrDefault(number, LocalDate.MAX)));
        members.add(new Spacecraft(
                Satellite.of(system, number), orbit, channel, groupDelay, Math.PI + spread(Math.PI), third));
    }

    private double spread(double most) {
        return most * (2 * random.nextDouble() - 1);
    }
}
