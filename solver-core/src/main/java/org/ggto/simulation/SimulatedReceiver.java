package org.ggto.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well1024a;
import org.hipparchus.util.FastMath;
import org.orekit.bodies.GeodeticPoint;

/** A clock, an antenna on its route, and a channel for every satellite. Epochs are asked for in order. */
final class SimulatedReceiver {
    private static final double MILLISECOND = 1e-3;
    private static final double WANDER = 1e-7;
    private static final double WANDER_PERIOD = 2400;

    /** White frequency noise: an Allan deviation of 3e-11 at one second. */
    private static final double CLOCK_WALK = 3e-11;

    /**
     * One epoch's measurements.
     *
     * @param time the true GPS time at which they were made
     */
    record Reading(GpsTime time, Ecef position, List<Channel> channels) {}

    /**
     * What all channels share at one epoch.
     *
     * @param elapsed true GPS time since the start
     * @param clock the receiver's clock minus GPS time
     */
    record Moment(
            GpsTime tag,
            double elapsed,
            double clock,
            double drift,
            Vector3D position,
            Vector3D velocity,
            Route.Pose pose,
            GeodeticPoint axes,
            TrueAtmosphere atmosphere) {}

    private final Scenario scenario;
    private final Route route;
    private final RandomGenerator random;
    private final List<Channel> channels = new ArrayList<>();
    private double walk;

    SimulatedReceiver(Scenario scenario) {
        this.scenario = scenario;
        route = new Route(scenario);
        random = generator(scenario.seed, -1);
        walk = 2e-5 * (random.nextDouble() - 0.5);
        for (Spacecraft spacecraft : Fleet.of(scenario.systems, scenario.start)) {
            channels.add(new Channel(
                    scenario,
                    spacecraft,
                    generator(scenario.seed, spacecraft.name().index())));
        }
    }

    Reading measure(GpsTime tag) {
        double tagged = tag.secondsSince(scenario.start);
        double steadyDrift = scenario.clockJumps ? 1e-6 : 1e-10;
        double angle = Angles.TURN * tagged / WANDER_PERIOD;
        walk += CLOCK_WALK * Math.sqrt(scenario.interval) * random.nextGaussian();
        double clock = walk + steadyDrift * tagged + WANDER * FastMath.sin(angle);
        if (scenario.clockJumps) {
            clock += MILLISECOND * (0.4 - Math.floor((tagged + 900) / 1000));
        }
        double drift = steadyDrift + WANDER * Angles.TURN / WANDER_PERIOD * FastMath.cos(angle);

        Route.Pose pose = route.at(tagged - clock);
        Geodetic place = Geodetic.of(pose.position());
        Moment moment = new Moment(
                tag,
                tagged - clock,
                clock,
                drift,
                vector(pose.position()),
                vector(pose.velocity()),
                pose,
                new GeodeticPoint(place.latitude(), place.longitude(), place.height()),
                new TrueAtmosphere(place));
        List<Channel> tracked = new ArrayList<>();
        for (Channel channel : channels) {
            if (channel.track(moment)) {
                tracked.add(channel);
            }
        }
        return new Reading(tag.plusSeconds(-clock), pose.position(), tracked);
    }

    private static Vector3D vector(Ecef value) {
        return new Vector3D(value.x(), value.y(), value.z());
    }

    /** A stream for each satellite, so that adding a system leaves the others' noise as it was. */
    static RandomGenerator generator(long seed, int stream) {
        // WELL generators from neighbouring seeds start alike, so the whole state is scrambled first.
        return new Well1024a(new SplittableRandom(seed * 1009 + stream).ints(32).toArray());
    }
}
