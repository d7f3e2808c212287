package org.ggto.simulation;

import java.util.List;
import java.util.Optional;
import org.ggto.gnss.Constellation;
import org.ggto.sky.SkyMask;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The tracking of one satellite, and its latest measurements. */
final class Channel {
    static final double LIGHT = 299_792_458;

    private static final double SIN_HORIZON = FastMath.sin(Math.toRadians(5));
    private static final double FASTEST_RISE = 2.5e-4;
    private static final double STEP = 0.02;
    private static final double REFLECTION_LOSS = 10;

    /** One signal's measurements in RINEX's units, and the errors that last from epoch to epoch. */
    static final class Carrier {
        final TrueSignal signal;
        final double groupDelay;
        double code;
        double phase;
        double doppler;
        double strength;
        boolean lostLock;
        private double ambiguity;
        private double unitMultipath;

        Carrier(TrueSignal signal, Spacecraft sender) {
            groupDelay = sender.groupDelay(signal.band(), signal.mode());
            this.signal = signal;
        }
    }

    final Spacecraft spacecraft;
    final List<Carrier> carriers;

    private final Scenario scenario;
    private final RandomGenerator random;
    private final double origin;
    private final TrueOrbit orbit;
    private final double multipathKept;
    private final boolean audible;
    private double flightTime = 0.09;
    private double notUpBefore = Double.NEGATIVE_INFINITY;
    private boolean locked;
    private boolean reflected;

    Channel(Scenario scenario, Spacecraft spacecraft, RandomGenerator random) {
        this.scenario = scenario;
        this.spacecraft = spacecraft;
        this.random = random;
        origin = scenario.start.nanoseconds() / 1e9;
        long wholeSeconds = scenario.start.nanoseconds() / 1_000_000_000L;
        orbit = spacecraft
                .orbit()
                .after((double) wholeSeconds)
                .after(scenario.start.nanoseconds() % 1_000_000_000L / 1e9);
        carriers = scenario.signals(spacecraft.name().system()).stream()
                .map(signal -> new Carrier(signal, spacecraft))
                .toList();
        audible = carriers.stream().anyMatch(carrier -> spacecraft.sends(carrier.signal));
        multipathKept = FastMath.exp(-scenario.interval / scenario.multipathTime);
    }

    /** Measures the satellite; false if no signal arrives. */
    boolean track(SimulatedReceiver.Moment now) {
        locked = audible
                && now.elapsed() >= notUpBefore
                && !scenario.lost(spacecraft.name().system(), now.tag())
                && receive(now);
        return locked;
    }

    private boolean receive(SimulatedReceiver.Moment now) {
        Constellation system = spacecraft.name().system();
        double offset = scenario.offset(system).at(now.tag());
        double sent = now.elapsed() + offset - flightTime;
        Vector3D before = orbit.position(sent - STEP);
        Vector3D after = orbit.position(sent + STEP);
        Vector3D position = sum(0.5, before, 0.5, after);
        Vector3D velocity = sum(-0.5 / STEP, before, 0.5 / STEP, after);
        Vector3D earlier = lineOfSight(before, velocity, sum(1, now.position(), -STEP, now.velocity()));
        Vector3D later = lineOfSight(after, velocity, sum(1, now.position(), STEP, now.velocity()));
        double range = (earlier.getNorm() + later.getNorm()) / 2;
        flightTime = range / LIGHT;

        Vector3D direction = sum(0.5 / range, earlier, 0.5 / range, later);
        double up = Math.min(1, dot(direction, now.axes().getZenith()));
        if (up < SIN_HORIZON) {
            notUpBefore = now.elapsed() + (SIN_HORIZON - up) / FASTEST_RISE;
            return false;
        }
        double north = dot(direction, now.axes().getNorth());
        double east = dot(direction, now.axes().getEast());
        Optional<Arrival> arrival = arrival(now, east, north, up);
        if (arrival.isEmpty()) {
            return false;
        }

        // A pseudorange is the receiver's clock at arrival minus the satellite's at departure, both against GPS time.
        // GLONASS's broadcast clock already holds the relativistic term.
        double time = origin + sent;
        double relativity = system == Constellation.GLONASS ? 0 : -2 * dot(position, velocity) / (LIGHT * LIGHT);
        double satelliteClock = offset + spacecraft.clock(time) + relativity;
        double common = range
                + arrival.get().extraPath()
                + LIGHT * (now.clock() - scenario.bias(system).at(now.tag()) - satelliteClock)
                + (scenario.troposphere ? now.atmosphere().troposphere(up) : 0)
                + scenario.ephemerisError * spacecraft.unitRangeError(time);
        double rate = (later.getNorm() - earlier.getNorm()) / (2 * STEP)
                + arrival.get().extraRate()
                + LIGHT * (now.drift() - spacecraft.clockDrift(time));
        double level = Math.max(1e-12, Math.sqrt(north * north + east * east));
        double ionosphere = scenario.ionosphere
                * now.atmosphere()
                        .ionosphere(now.tag().secondsOfWeek(), FastMath.asin(up), north / level, east / level);
        record(common, rate, ionosphere, up, arrival.get().reflected());
        return true;
    }

    /** Solves the light time for a satellite that was at {@code guess} one {@link #flightTime} ago. */
    private Vector3D lineOfSight(Vector3D guess, Vector3D velocity, Vector3D antenna) {
        double flight = flightTime;
        Vector3D sight = Vector3D.ZERO;
        for (int pass = 0; pass < 3; pass++) {
            Vector3D then = sum(1, guess, flightTime - flight, velocity);
            double turn = TrueOrbit.earthRate(orbit.system()) * flight;
            double kept = 1 - turn * turn / 2;
            sight = new Vector3D(
                    kept * then.getX() + turn * then.getY() - antenna.getX(),
                    kept * then.getY() - turn * then.getX() - antenna.getY(),
                    then.getZ() - antenna.getZ());
            flight = sight.getNorm() / LIGHT;
        }
        return sight;
    }

    private Optional<Arrival> arrival(SimulatedReceiver.Moment now, double east, double north, double up) {
        Optional<SkyMask> skyline = scenario.skyline;
        if (skyline.isPresent() && FastMath.asin(up) < skyline.get().elevationAt(FastMath.atan2(east, north))) {
            return Optional.empty();
        }
        if (scenario.street.isEmpty()) {
            return Optional.of(Arrival.DIRECT);
        }
        SinCos heading = FastMath.sinCos(now.pose().heading());
        return Arrival.inStreet(
                scenario.street.get(),
                east * heading.cos() - north * heading.sin(),
                east * heading.sin() + north * heading.cos(),
                up,
                now.pose().turnRate());
    }

    private void record(double common, double rate, double ionosphereAtL1, double up, boolean nowReflected) {
        boolean fresh = !locked || nowReflected != reflected;
        reflected = nowReflected;
        boolean slips = random.nextDouble() < scenario.slipsPerHour * scenario.interval / 3600;
        int slippedBand = slips ? random.nextInt(carriers.size()) : -1;
        for (int band = 0; band < carriers.size(); band++) {
            Carrier carrier = carriers.get(band);
            carrier.lostLock = fresh;
            if (fresh) {
                carrier.ambiguity = random.nextInt(2001) - 1000;
                carrier.unitMultipath = random.nextGaussian();
            } else if (band == slippedBand) {
                carrier.ambiguity += (1 + random.nextInt(20)) * (random.nextBoolean() ? 1 : -1);
                carrier.lostLock = random.nextBoolean();
            }
            carrier.unitMultipath = multipathKept * carrier.unitMultipath
                    + Math.sqrt(1 - multipathKept * multipathKept) * random.nextGaussian();
            double strength = 36 + 14 * up - 2 * Math.min(band, 1) - (reflected ? REFLECTION_LOSS : 0);
            carrier.strength = Math.rint(4 * (strength + random.nextDouble() - 0.5)) / 4;

            double weakness = FastMath.exp((45 - strength) * 0.11512925465);
            double noise = scenario.noise * weakness;
            double frequency = spacecraft.frequency(carrier.signal.band());
            double ionosphere = ionosphereAtL1 * (1575.42e6 / frequency) * (1575.42e6 / frequency);
            carrier.code = common
                    + ionosphere
                    + LIGHT * carrier.groupDelay
                    + noise * random.nextGaussian()
                    + scenario.multipath * weakness * carrier.unitMultipath;
            carrier.phase =
                    (common - ionosphere + noise / 100 * random.nextGaussian()) * frequency / LIGHT + carrier.ambiguity;
            carrier.doppler = -(rate + noise / 10 * random.nextGaussian()) * frequency / LIGHT;
        }
    }

    /** Hipparchus's own sums and products guard against cancellation, at a cost that would rule the run. */
    private static Vector3D sum(double a, Vector3D u, double b, Vector3D v) {
        return new Vector3D(a * u.getX() + b * v.getX(), a * u.getY() + b * v.getY(), a * u.getZ() + b * v.getZ());
    }

    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
