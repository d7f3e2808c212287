package org.ggto.aiding;

import java.util.ArrayList;
import java.util.List;
import org.ggto.estimation.factor.Aid;
import org.ggto.estimation.state.EpochFact;
import org.ggto.estimation.state.EpochState;
import org.ggto.fix.Fix;
import org.ggto.statistics.Median;
import org.hipparchus.complex.Complex;

/** What the satellites alone say of the motion, about once a second, for the sensors to be held against. */
final class UnaidedTrack implements Aid {
    private static final double SPACING = 0.95;

    /** Metres a second. A velocity less sure than this checks nothing. */
    private static final double VAGUE = 2;

    /** Of the first so many epochs the usual interval is taken. */
    private static final int ENOUGH = 10_000;

    /** The sigmas are of either component of the velocity, and of the height. */
    record Point(double time, Complex velocity, double sigma, double height, double heightSigma) {}

    final List<Point> points = new ArrayList<>();
    boolean hasDoppler;

    /** The times of the first and the last fix. */
    double first = Double.POSITIVE_INFINITY;

    double last = Double.NEGATIVE_INFINITY;

    private final Sensors sensors;
    private final Median intervals = new Median(ENOUGH);

    UnaidedTrack(Sensors sensors) {
        this.sensors = sensors;
    }

    @Override
    public Fix solved(EpochState epoch, Fix fix) {
        last = sensors.timeOf(epoch);
        first = Math.min(first, last);
        hasDoppler |= epoch.is(EpochFact.SPEED_KNOWN);
        if (intervals.size() < ENOUGH) {
            intervals.add(epoch.ranges.interval());
        }
        double sigma = Math.sqrt(epoch.variance(epoch.layout.velocity) / 2);
        if (fix.satellites() >= 4
                && sigma < VAGUE
                && (points.isEmpty() || last - points.get(points.size() - 1).time >= SPACING)) {
            LevelPlane level = new LevelPlane(epoch);
            points.add(new Point(
                    last,
                    level.velocity(epoch),
                    sigma,
                    level.height(),
                    Math.sqrt(fix.covariance().up())));
        }
        return fix;
    }

    /** The usual seconds between epochs, to the millisecond. */
    double interval() {
        return Math.max(1, Math.rint(1000 * intervals.lower())) / 1000;
    }

    /** What showed the motion, for a message. */
    String witness() {
        return hasDoppler ? "the Doppler" : "the satellites' track";
    }
}
