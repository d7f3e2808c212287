package org.ggto.measurement.tracking;

import java.util.List;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.statistics.Median;

/** Finds what the receiver clock did between two epochs beyond the drift that Doppler shows. Needs no position. */
final class ClockJumpDetector {
    /** A step counts from five standard deviations on, which chance reaches once in two million. */
    private static final double SIGNIFICANT = 5 * 5;

    /** Fewer ranges have a median deviation that is the gap between two of them, or zero. */
    private static final int FEWEST_RANGES = 4;

    /** The clock is given this many times the variance that its steps show, so that a step is a third of a sigma. */
    private static final double MARGIN = 10;
    /** Epochs over which a steered or jittering clock is remembered. */
    private static final double MEMORY = 30;

    /** Metres that a step must reach as well: a smaller one is lost in a pseudorange's own error. */
    private static final double SMALLEST_STEP = 1;
    /** m², where the ranges are too few to show their scatter: the 2 m of a mass-market receiver. */
    private static final double FEW_RANGES_NOISE = 4;

    private final Median steps = new Median(Satellite.COUNT);
    private double jump;
    private double slack;
    private double codeStep;
    private double habitualExcess;

    void update(List<Channel> channels, double tagInterval) {
        codeStep = stepAgainstPhases(channels);
        double whole = commonStep(channels, tagInterval);
        jump = Math.rint(whole / Physics.LIGHT_MILLISECOND) * Physics.LIGHT_MILLISECOND;
        double step = jump == 0 ? whole : commonStep(channels, interval(tagInterval)) - jump;
        if (steps.size() == 0) {
            slack = TrackedEpoch.FREE_CLOCK;
            return;
        }
        double excess = 0;
        if (Math.abs(step) > SMALLEST_STEP) {
            double noise = steps.size() < FEWEST_RANGES ? FEW_RANGES_NOISE : steps.variance(step + jump);
            excess = Math.max(0, step * step - SMALLEST_STEP * SMALLEST_STEP - SIGNIFICANT * noise);
        }
        slack = Math.min(TrackedEpoch.FREE_CLOCK, MARGIN * Math.max(excess, habitualExcess));
        habitualExcess += (Math.min(excess, MARGIN * habitualExcess + 1) - habitualExcess) / MEMORY;
    }

    /** Whole milliseconds that the clock jumped, in metres. */
    double jump() {
        return jump;
    }

    /** The variance of the clock's change beyond its oscillator's, in m². */
    double slack() {
        return slack;
    }

    /** Metres of a clock step that is in all codes and not in the phases, or the reverse. */
    double codeStep() {
        return codeStep;
    }

    /** The time that passed while the tags moved on by so much. */
    double interval(double tagInterval) {
        return tagInterval - jump / Physics.SPEED_OF_LIGHT;
    }

    /** The median step of the codes beyond Doppler's; zero where it is too small to count, which spares finding it. */
    private double commonStep(List<Channel> channels, double interval) {
        steps.clear();
        int above = 0;
        int below = 0;
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            double step = channel.code - channel.previousCode - channel.dopplerChange(interval);
            steps.add(step);
            above += step > SMALLEST_STEP ? 1 : 0;
            below += step < -SMALLEST_STEP ? 1 : 0;
        }
        return 2 * Math.max(above, below) < steps.size() ? 0 : steps.lower();
    }

    private double stepAgainstPhases(List<Channel> channels) {
        steps.clear();
        int large = 0;
        for (int i = 0; i < channels.size(); i++) {
            double step = channels.get(i).codeBeyondPhase();
            steps.add(step);
            large += Math.abs(step) > SMALLEST_STEP ? 1 : 0;
        }
        if (steps.size() < FEWEST_RANGES || 2 * large < steps.size()) {
            return 0;
        }
        double step = steps.lower();
        double whole = Math.rint(step / Physics.LIGHT_MILLISECOND) * Physics.LIGHT_MILLISECOND;
        if (whole != 0 && Math.abs(step - whole) < HatchFilter.CODE_GATE) {
            // The median's own noise would otherwise stay in every smoothed code.
            return whole;
        }
        return Math.abs(step) > SMALLEST_STEP && step * step > SIGNIFICANT * steps.variance(step) ? step : 0;
    }
}
