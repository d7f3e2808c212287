package org.ggto.base;

import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_TREND;
import static org.ggto.measurement.noise.NoiseParameter.SATELLITE_CLOCK_WALK;
import static org.ggto.measurement.noise.NoiseParameter.TROPOSPHERE_TREND;

import org.ggto.base.BaseEpoch.Column;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.LocalFrame;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.SignalPath;
import org.ggto.measurement.noise.NoiseModel;
import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteState;
import org.jspecify.annotations.Nullable;

/**
 * Adds to each of the rover's ranges what the base's had left. It comes after the models of the atmosphere, which both
 * ends have applied, so a difference in height or in the satellite's elevation is allowed for. A range that the base
 * lacks is moved as the base's own solution was, which keeps it in the same datum.
 */
final class BaseCorrection implements RangeCorrection {
    /** The ionosphere's change of zenith delay with distance on an ordinary day: 4 mm a kilometre. */
    private static final double IONOSPHERE_GRADIENT = 4e-6;

    /** What the troposphere model misses at the zenith, for each metre of distance and of height. Orders of magnitude. */
    private static final double TROPOSPHERE_GRADIENT = 1e-6;

    private static final double TROPOSPHERE_LAPSE = 3e-5;

    /** Metres over which the errors of an ionosphere model become unrelated. */
    private static final double IONOSPHERE_REACH = 1e6;

    /** Metres and seconds, roughly: they only place the satellite for terms of a few millimetres. */
    private static final double EARTH_RADIUS = 6.371e6;

    private static final double TRAVEL = 0.08;

    private final SignalMatch match;
    private final Bracket bracket;
    private final Geodetic place;
    private final double[] antenna;
    private final Ecef stated;
    private final Fix own;
    private final double[] phases;
    private final OrbitStep[][] steps = new OrbitStep[Bracket.ENDS][Satellite.COUNT];
    private final SatelliteState state = new SatelliteState();

    private LocalFrame frame = new LocalFrame();
    private Enu shift = new Enu(0, 0, 0);
    private Enu shiftNow = shift;
    private double distance;
    private double rise;
    private int corrected;
    private int uncorrected;
    private int crowd = 1;

    /** {@code own} is the base's solution at its best, and {@code stated} the position that it is to have. */
    BaseCorrection(SignalMatch match, Bracket bracket, Ecef stated, Fix own) {
        this.match = match;
        this.bracket = bracket;
        this.stated = stated;
        this.own = own;
        place = Geodetic.of(stated);
        antenna = new double[] {
            own.position().x(), own.position().y(), own.position().z()
        };
        phases = new double[match.ofRover.size() * Satellite.MAX_NUMBER];
    }

    @Override
    public void moveTo(long time, LocalFrame rover) {
        frame = rover;
        bracket.moveTo(time);
        shift = rover.toLocal(own.position().minus(stated));
        shiftNow = rover.toLocal(bracket.nearest().fix().position().minus(stated));
        double east =
                Math.IEEEremainder(rover.longitude() - place.longitude(), 2 * Math.PI) * Math.cos(place.latitude());
        distance = EARTH_RADIUS * Math.hypot(east, rover.latitude() - place.latitude());
        rise = rover.height() - place.height();
        crowd = corrected > 0 && bracket.isCovered() ? Math.max(1, uncorrected) : 1;
        corrected = 0;
        uncorrected = 0;
    }

    @Override
    public void apply(Channel channel, SignalPath path) {
        RangeSignal partner = match.partner(channel.signal);
        double age = partner == null ? Double.NaN : bracket.select(partner.channel(channel.satellite));
        if (partner != null && bracket.hasRow()) {
            phases[channel.index()] = bracket.value(Column.PHASE);
            path.rate += bracket.rate(Column.PHASE);
        }
        path.phase += phases[channel.index()] - along(path, shift);
        path.rate -= turning(channel.orbit.state, path);
        if (partner == null || Double.isNaN(age)) {
            uncorrected++;
            applyFit(path);
            return;
        }
        corrected++;
        path.code += bracket.value(Column.CODE) + orbitChange(channel, 0) + orbitChange(channel, 1);
        double ownVariance = bracket.value(Column.NOISE) + match.variance(channel.signal) * channel.amplification;
        if (match.variance(channel.signal) == 0) {
            // The group delay cancels, and with it any doubt of it.
            path.code += bracket.value(Column.GROUP_DELAY) - channel.groupDelay;
            ownVariance -= channel.groupDelayVariance;
        }
        path.sharedVariance = remainingVariance(channel, path, age) + ownVariance / channel.orbit.signals;
        keepUnsharedIonosphere(path);
    }

    /** For a range that the base lacks: the error that the base's own solution would have expected in its direction. */
    private void applyFit(SignalPath path) {
        double[] ionosphere = bracket.nearest().ionosphere();
        path.code += path.ionosphereLevel * ionosphere[0]
                + path.ionosphereTilt * (path.east * ionosphere[1] + path.north * ionosphere[2])
                - along(path, shiftNow);
        // All such ranges share the error of that solution, which must not outvote the corrected ones.
        path.sharedVariance *= 1 + crowd;
        if (bracket.isCovered()) {
            keepUnsharedIonosphere(path);
        }
    }

    private void keepUnsharedIonosphere(SignalPath path) {
        double unshared = Math.min(1, distance / IONOSPHERE_REACH);
        path.ionosphereLevel *= unshared;
        path.ionosphereTilt *= unshared;
    }

    /** What differs between the two places and the two instants. */
    private double remainingVariance(Channel channel, SignalPath path, double age) {
        double ionosphere =
                IONOSPHERE_GRADIENT * distance * IonosphereCorrection.slant(path.up) * channel.ionosphereFactor;
        double troposphere = TROPOSPHERE_GRADIENT * distance + TROPOSPHERE_LAPSE * Math.abs(rise);
        double trend = (channel.ionosphereFactor > 0 ? IONOSPHERE_TREND : TROPOSPHERE_TREND).value * age;
        return ionosphere * ionosphere
                + troposphere * troposphere * NoiseModel.squaredSlant(path.up)
                + trend * trend
                + SATELLITE_CLOCK_WALK.value * age;
    }

    /** What one end's correction gains if its range is modelled with the rover's ephemeris in place of its own. */
    private double orbitChange(Channel channel, int end) {
        if (bracket.weight(end) == 0) {
            return 0;
        }
        BaseEpoch epoch = bracket.epoch(end);
        Orbit ofBase = epoch.orbits()[bracket.row(end)];
        Orbit ofRover = channel.orbit.orbit();
        @Nullable OrbitStep step = steps[end][channel.satellite.index()];
        if (step == null
                || step.ofBase != ofBase
                || step.ofRover != ofRover
                || (step.metres != 0 && step.tag != epoch.tag())) {
            step = new OrbitStep(
                    ofBase, ofRover, epoch.tag(), modelled(ofBase, epoch.tag()) - modelled(ofRover, epoch.tag()));
            steps[end][channel.satellite.index()] = step;
        }
        return bracket.weight(end) * step.metres;
    }

    private double modelled(Orbit orbit, long tag) {
        orbit.evaluate(tag, -TRAVEL, state);
        return state.distance(antenna) + state.rotationAndClock(antenna);
    }

    private static double along(SignalPath path, Enu vector) {
        return path.east * vector.east() + path.north * vector.north() + path.up * vector.up();
    }

    /** How fast the shift's part along the line of sight changes as the satellite crosses the sky. */
    private double turning(SatelliteState satellite, SignalPath path) {
        double east = frame.east(satellite.velocityX, satellite.velocityY);
        double north = frame.north(satellite.velocityX, satellite.velocityY, satellite.velocityZ);
        double up = frame.up(satellite.velocityX, satellite.velocityY, satellite.velocityZ);
        double receding = east * path.east + north * path.north + up * path.up;
        return (east * shift.east() + north * shift.north() + up * shift.up() - receding * along(path, shift))
                / satellite.distance(antenna);
    }

    private record OrbitStep(Orbit ofBase, Orbit ofRover, long tag, double metres) {}
}
