package org.ggto.estimation.epoch;

import static org.ggto.estimation.state.EpochFact.FAILURE;
import static org.ggto.estimation.state.EpochFact.HORIZONTAL_POWER;
import static org.ggto.estimation.state.EpochFact.SPEED_KNOWN;
import static org.ggto.estimation.state.EpochFact.STATIONARY;
import static org.ggto.estimation.state.EpochFact.VERTICAL_POWER;

import java.util.Locale;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.algebra.Reweighting;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.factor.MotionFactor;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Unknown;
import org.ggto.input.Diagnostics;
import org.ggto.input.Message;
import org.ggto.input.Setting;

/**
 * Finds the velocity from one epoch's Dopplers. Where that shows more acceleration than the motion profile allows, the
 * profile gives way.
 */
final class Velocity {
    /** Metres a second: the sigma up to which a speed tells a standstill, and the speed that is surely none. */
    private static final double KNOWN_SPEED = 0.5;

    /** Something that happens at fewer than this share of the epochs is an exception. */
    private static final double SELDOM = 0.05;

    private final EstimatorSettings settings;
    private final ErrorModel errors;
    private final EpochFit fit;
    private final double[] lastVelocity = new double[3];
    private double lastVariance = Double.POSITIVE_INFINITY;
    private int epochs;
    private int measured;
    private int moving;
    private int manoeuvres;

    Velocity(Model model, EstimatorSettings settings) {
        this.settings = settings;
        errors = model.errors;
        fit = EpochFit.ofRates(model);
    }

    void solve(EpochState epoch) {
        fit.write(epoch);
        fit.solve();
        if (errors.needsNarrowing()) {
            // The variances among reflections depend on the speed, which is only now known.
            fit.write(epoch);
            fit.solve();
        }
        Reweighting.settle(fit, errors.needsNarrowing() ? Reweighting.WIDEST : 4, Reweighting.SETTLED);
        double[] covariance = fit.covariance();
        for (int i = 0; i < fit.count; i++) {
            epoch.variance[fit.first + i] = covariance[i * fit.count + i];
        }
        Unknown velocity = epoch.layout.velocity;
        boolean known = epoch.variance(velocity) < KNOWN_SPEED * KNOWN_SPEED;
        epochs++;
        measured += known ? 1 : 0;
        moving += known && epoch.length(velocity) > KNOWN_SPEED ? 1 : 0;
        epoch.set(SPEED_KNOWN, known);
        epoch.set(STATIONARY, !settings.moves() || moving < SELDOM * measured);
        if (settings.moves() && settings.estimator() != Estimator.LS) {
            findManoeuvre(epoch);
        }
    }

    private void findManoeuvre(EpochState epoch) {
        double change = 0;
        double climb = 0;
        for (int axis = 0; axis < 3; axis++) {
            double step = epoch.value(epoch.layout.velocity, axis) - lastVelocity[axis];
            change += step * step;
            climb += step * epoch.ranges.up[axis];
            lastVelocity[axis] += step;
        }
        double variance = epoch.is(FAILURE)
                ? Double.POSITIVE_INFINITY
                : epoch.variance(epoch.layout.velocity) * errors.inflation();
        double noise = variance + lastVariance;
        double interval = epoch.ranges.interval();
        lastVariance = variance;
        epoch.set(
                HORIZONTAL_POWER,
                power(change - climb * climb, noise, MotionFactor.horizontalPower(settings.motion()), interval));
        epoch.set(VERTICAL_POWER, power(climb * climb, noise, MotionFactor.verticalPower(settings.motion()), interval));
        manoeuvres += epoch.is(HORIZONTAL_POWER) || epoch.is(VERTICAL_POWER) ? 1 : 0;
    }

    private static double power(double squaredChange, double noise, double allowed, double interval) {
        return ErrorModel.isSignificant(squaredChange, allowed * interval + noise) ? squaredChange / interval : 0;
    }

    void report(Diagnostics diagnostics) {
        if (manoeuvres > SELDOM * epochs) {
            diagnostics.warn(Message.of(
                    "at " + Math.round(100.0 * manoeuvres / epochs)
                            + " % of the epochs the antenna accelerates more than ",
                    Setting.MOTION.is(settings.motion().name().toLowerCase(Locale.ROOT)),
                    " allows, so the measured acceleration was allowed there instead; for a flight use ",
                    Setting.MOTION.is("aircraft"),
                    ", and for an orbit ",
                    Setting.ESTIMATOR.is("ls")));
        }
    }
}
