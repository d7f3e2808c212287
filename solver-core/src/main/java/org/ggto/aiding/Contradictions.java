package org.ggto.aiding;

import static org.ggto.input.aiding.Quantity.SPEED;
import static org.ggto.input.aiding.Quantity.YAW_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ggto.input.aiding.Quantity;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/**
 * Cuts out the stretches in which a sensor that is otherwise sound is plainly wrong: wheels that spin, a reading that
 * sticks, or reversing with a positive speed. Left in, they would outvote the satellites.
 */
record Contradictions(Sensors sensors, UnaidedTrack track, Consumer<String> warnings) {
    /** What a contradiction must exceed beside the noise, in metres a second and in radians. */
    private static final double SPEED_LIMIT = 1.5;

    private static final double TURN_LIMIT = Math.toRadians(15);

    /** And the standard deviations of noise, which has long tails among reflections. */
    private static final double SIGMAS = 6;

    /** Radians a second by which a heading may drift through a stop or an outage. */
    private static final double DRIFT = Math.toRadians(0.5);

    /** Seconds over which a turn is taken, and those that are cut on either side of a contradiction. */
    private static final double TURN_TIME = 2.5;

    private static final double MARGIN = 1.5;

    /** By how much a sensor misses the satellites over some time, what may be let pass, and their sigma. */
    private record Miss(double from, double to, double size, double allowed, double sigma) {}

    void cutOut() {
        if (sensors.has(SPEED)) {
            cutOut(SPEED, speedMisses(), "the wheels may have slipped, or the reading stuck");
        }
        if (sensors.has(YAW_RATE)) {
            cutOut(
                    YAW_RATE,
                    turnMisses(),
                    "the reading may have stuck, or the vehicle reversed without a negative speed");
        }
    }

    private List<Miss> speedMisses() {
        Series speed = sensors.get(SPEED);
        double ratio = new MotionMatch(SPEED, speed, track).fit(0).ratio();
        List<Miss> misses = new ArrayList<>();
        for (UnaidedTrack.Point point : track.points) {
            double time = point.time();
            if (speed.covers(time, time)) {
                double read = Math.abs(speed.at(time)) / (ratio > 0 ? ratio : 1);
                double allowed = SPEED_LIMIT + 3 * Math.sqrt(speed.variance(time));
                misses.add(new Miss(time, time, read - point.velocity().norm(), allowed, point.sigma()));
            }
        }
        return misses;
    }

    private List<Miss> turnMisses() {
        Series rate = sensors.get(YAW_RATE);
        double bias = new MotionMatch(YAW_RATE, rate, track).fit(0).bias();
        List<UnaidedTrack.Point> moving = track.points.stream()
                .filter(point -> point.velocity().norm() > 0.5 + 3 * point.sigma())
                .toList();
        List<Miss> misses = new ArrayList<>();
        for (int at = 0, later = 0; at < moving.size(); at++) {
            UnaidedTrack.Point start = moving.get(at);
            while (later + 1 < moving.size() && moving.get(later).time() < start.time() + TURN_TIME) {
                later++;
            }
            UnaidedTrack.Point end = moving.get(later);
            double seconds = end.time() - start.time();
            if (seconds > 0 && rate.covers(start.time(), end.time())) {
                double turned = rate.integral(start.time(), end.time()) - bias * seconds;
                double miss = end.velocity()
                        .divide(start.velocity())
                        .multiply(LevelPlane.turn(-turned))
                        .getArgument();
                double slower = Math.min(start.velocity().norm(), end.velocity().norm());
                // An antenna ahead of the axle swings outwards in a turn.
                double swing = Math.abs(rate.at(end.time()) / end.velocity().norm()
                        - rate.at(start.time()) / start.velocity().norm());
                double allowed = TURN_LIMIT
                        + Math.min(1, DRIFT * seconds + 2 * SensorNoise.LEVER_ARM * swing + 0.2 * Math.abs(turned));
                misses.add(new Miss(
                        start.time(),
                        end.time(),
                        reversal(miss, start.time(), end.time()),
                        allowed,
                        Math.hypot(start.sigma(), end.sigma()) / slower));
            }
        }
        return misses;
    }

    /** Takes half a turn out of a miss where the speed changes its sign, or where there is no speed to say. */
    private double reversal(double miss, double from, double to) {
        double reversed = Math.PI - Math.abs(miss);
        if (!sensors.covers(SPEED, from, from) || !sensors.covers(SPEED, to, to)) {
            return Math.min(Math.abs(miss), reversed);
        }
        return sensors.get(SPEED).at(from) * sensors.get(SPEED).at(to) < 0 ? reversed : miss;
    }

    private void cutOut(Quantity quantity, List<Miss> misses, String cause) {
        if (misses.isEmpty()) {
            return;
        }
        double[] scores = misses.stream()
                .mapToDouble(miss -> Math.abs(miss.size) / miss.sigma)
                .toArray();
        double inflation = Math.max(1, Deviation.SIGMA_PER_MEDIAN_DEVIATION * Median.of(scores));
        double first = Double.NaN;
        double until = Double.NEGATIVE_INFINITY;
        double seconds = 0;
        Predicate<Miss> plain = miss -> Math.abs(miss.size) > Math.max(miss.allowed, SIGMAS * inflation * miss.sigma);
        // A single miss is more likely a reflection, as at the mouth of a tunnel, where the sensors are needed most.
        for (int at = 1; at < misses.size(); at++) {
            Miss miss = misses.get(at);
            if (plain.test(misses.get(at - 1)) && plain.test(miss)) {
                double from = Math.max(until, misses.get(at - 1).from - MARGIN);
                until = miss.to + MARGIN;
                sensors.get(quantity).leaveOut(from, until);
                seconds += until - from;
                first = Double.isNaN(first) ? misses.get(at - 1).from : first;
            }
        }
        if (seconds > 0) {
            warnings.accept(quantity.column() + " is left out for " + Math.round(seconds)
                    + " s in which it contradicts " + track.witness() + ", first at "
                    + sensors.origin.plusSeconds(first).toSecond() + "; " + cause);
        }
    }
}
