package org.ggto.estimation.errors;

import static org.ggto.estimation.state.EpochFact.MULTIPATH;
import static org.ggto.estimation.state.EpochFact.STATIONARY;
import static org.ggto.fix.Residual.Kind.PSEUDORANGE;
import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.CODE_WEIGHT;
import static org.ggto.measurement.model.RangeColumn.NOISE_CELL;
import static org.ggto.measurement.model.RangeColumn.PHASE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RATE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RAW_CODE;
import static org.ggto.measurement.model.RangeColumn.REFLECTION_SIGMA;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;
import static org.ggto.measurement.noise.NoiseParameter.AIDED_LOSS_WIDTH;
import static org.ggto.measurement.noise.NoiseParameter.AIDED_REFLECTION_LENGTH;
import static org.ggto.measurement.noise.NoiseParameter.LATE_SIGNAL_RATE;
import static org.ggto.measurement.noise.NoiseParameter.OPEN_SKY_ELLIPSE;
import static org.ggto.measurement.noise.NoiseParameter.OPEN_SKY_PRIOR_REPEAT;
import static org.ggto.measurement.noise.NoiseParameter.REFLECTION_INFLATION;
import static org.ggto.measurement.noise.NoiseParameter.REFLECTION_LENGTH;
import static org.ggto.measurement.noise.NoiseParameter.REFLECTION_TIME;
import static org.ggto.measurement.noise.NoiseParameter.STREET_LOSS_WIDTH;
import static org.ggto.measurement.noise.NoiseParameter.STREET_PRIOR_REPEAT;
import static org.ggto.measurement.noise.NoiseParameter.WEAK_SIGNAL_RATE;

import org.ggto.estimation.Loss;
import org.ggto.estimation.StandardLoss;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.fix.Residual;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeColumn;
import org.ggto.measurement.noise.NoiseModel;
import org.ggto.measurement.tracking.RangeSignal;
import org.jspecify.annotations.Nullable;

/**
 * What is expected of the measurements of one epoch: their variances, how much of each is new, and their loss. This is
 * the one place where the {@link Surroundings} and the {@link LearnedNoise} enter the equations.
 */
public final class ErrorModel implements Rows.Kernel {
    /** Standard deviations that chance does not explain: a normal error gets there once in two million. */
    public static final double SIGNIFICANT = 5;

    /** Standard deviations beyond which a measurement is a fault, whatever the loss and the surroundings. */
    public static final double FAULT = 30;

    /** By kind of measurement, its variance under open sky. */
    private static final RangeColumn[] OPEN_SKY = {CODE_VARIANCE, RATE_VARIANCE, PHASE_VARIANCE};

    public final LearnedNoise learned;

    private final Loss loss;
    private final boolean aided;
    private @Nullable Judge judge;
    private LinearEpoch ranges = new LinearEpoch(new RangeSignal[0]);
    private double multipath;
    private double speed;
    private boolean linked;
    private boolean stationary;

    /** Has the last word on a pseudorange's weight. */
    public interface Judge {
        double weight(int range, double ofLoss);
    }

    /** {@code aided} tells that sensors link the epochs too. */
    public ErrorModel(int signals, Loss loss, boolean aided) {
        this.aided = aided;
        learned = new LearnedNoise(signals);
        this.loss = loss;
    }

    public static boolean isSignificant(double square, double variance) {
        return square > SIGNIFICANT * SIGNIFICANT * variance;
    }

    /** Sets the epoch that the other methods speak of; {@code linked} tells that it is solved with the one before. */
    public void moveTo(EpochState epoch, boolean linked) {
        ranges = epoch.ranges;
        multipath = epoch.get(MULTIPATH);
        stationary = epoch.is(STATIONARY);
        speed = epoch.length(epoch.layout.velocity);
        this.linked = linked;
    }

    /** From 0 under open sky to 1 in a street. */
    public double amongBuildings() {
        return multipath;
    }

    /** The pseudorange to fit. Among reflections the carrier reflects too, so it is taken as recorded, and expected late. */
    public double code(int range) {
        double smoothed = ranges.get(range, SMOOTHED_CODE);
        return multipath == 0
                ? smoothed
                : smoothed + multipath * (ranges.get(range, RAW_CODE) - smoothed - lateness(range));
    }

    /** What the pseudorange would gain if it were taken as recorded. */
    public double unsmoothing(int range) {
        return (1 - multipath) * (ranges.get(range, RAW_CODE) - ranges.get(range, SMOOTHED_CODE));
    }

    /** The metres by which a signal this strong is typically late among reflections. */
    double lateness(int range) {
        if (ranges.get(range, RangeColumn.STATED_SIGMA) > 0) {
            return 0;
        }
        return learned.lateness[(int) ranges.get(range, NOISE_CELL) % NoiseModel.CLASSES]
                * ranges.get(range, REFLECTION_SIGMA);
    }

    public double variance(Residual.Kind kind, int range) {
        double stated = kind == PSEUDORANGE ? ranges.get(range, RangeColumn.STATED_SIGMA) : 0;
        if (stated > 0) {
            return stated * stated;
        }
        double factor = learned.factors[kind.ordinal()][(int) ranges.get(range, NOISE_CELL)];
        double open = ranges.get(range, OPEN_SKY[kind.ordinal()]);
        double variance = factor * (multipath == 0 ? open : defaultVariance(kind, range));
        // Orbit errors hide in the position, so residuals shrink a pseudorange's variance only so far.
        return kind == PSEUDORANGE && variance < open / 2 ? open / 2 : variance;
    }

    /** Before anything is learned. */
    double defaultVariance(Residual.Kind kind, int range) {
        double open = ranges.get(range, OPEN_SKY[kind.ordinal()]);
        return multipath == 0 ? open : open + multipath * reflectedVariance(kind, range);
    }

    /**
     * A reflection comes from the wrong direction, so its rate is wrong by a share of the antenna's speed. A weak signal
     * is suspect, and one whose pseudorange has lost its weight more so.
     */
    private double reflectedVariance(Residual.Kind kind, int range) {
        double sigma = ranges.get(range, REFLECTION_SIGMA);
        if (kind == PSEUDORANGE) {
            return sigma * sigma;
        }
        double late = LATE_SIGNAL_RATE.value * (1 - ranges.get(range, CODE_WEIGHT));
        double weak = WEAK_SIGNAL_RATE.value * sigma;
        double scale = kind == Residual.Kind.DOPPLER ? speed : speed * ranges.interval();
        return scale * scale * (late * late + weak * weak);
    }

    /** How much of an independent measurement each one is, as the epoch before may have had the same error. */
    public double share(Residual.Kind kind) {
        return !linked ? 1 : kind == PSEUDORANGE ? codeShare() : learned.shares[kind.ordinal()];
    }

    private double codeShare() {
        double novelty = ranges.interval()
                * (1 / REFLECTION_TIME.value + speed / (aided ? AIDED_REFLECTION_LENGTH : REFLECTION_LENGTH).value);
        return 1 + multipath * (Math.min(1, novelty) - 1);
    }

    /**
     * How much of a prior each epoch repeats. A satellite's own error is there again at each epoch, and in time would
     * outvote a prior that is counted once. An antenna that never moves keeps its reflections as well.
     */
    public double priorShare() {
        double amongReflections = stationary ? 1 : STREET_PRIOR_REPEAT.value;
        return !linked
                ? 1
                : (OPEN_SKY_PRIOR_REPEAT.value + multipath * (amongReflections - OPEN_SKY_PRIOR_REPEAT.value))
                        * codeShare();
    }

    /** What the variance of a position by the satellites' evidence is multiplied by, as surveyed tracks have shown. */
    public double ellipseFactor() {
        return OPEN_SKY_ELLIPSE.value + multipath * (1 - OPEN_SKY_ELLIPSE.value);
    }

    /** What reflections multiply the variance of this epoch's own estimates by. */
    public double inflation() {
        return 1 + REFLECTION_INFLATION.value * multipath;
    }

    /** Standard deviations beyond which an epoch alone excludes a pseudorange. Reflections are left to the loss. */
    public double exclusionLimit() {
        return SIGNIFICANT + multipath * (FAULT - SIGNIFICANT);
    }

    /** Whether the weights depend much on where their search starts. */
    public boolean needsNarrowing() {
        return loss == StandardLoss.AUTO ? multipath > 0 : loss != StandardLoss.SQUARED;
    }

    public void judgeBy(Judge judge) {
        this.judge = judge;
    }

    @Override
    public double weight(Residual.Kind kind, int range, double residual) {
        double weight = byLoss(kind, residual) * (kind == PSEUDORANGE ? ranges.get(range, RangeColumn.TRUST) : 1);
        return kind == PSEUDORANGE && judge != null ? judge.weight(range, weight) : weight;
    }

    @Override
    public double spared() {
        return loss == StandardLoss.AUTO && multipath == 0 && judge == null
                ? StandardLoss.OUTLIER_CORNER * StandardLoss.OUTLIER_CORNER
                : 0;
    }

    private double byLoss(Residual.Kind kind, double residual) {
        if (loss != StandardLoss.AUTO
                && (kind == PSEUDORANGE || (kind == Residual.Kind.DOPPLER && loss == StandardLoss.SQUARED))) {
            return Math.abs(residual) > FAULT ? 0 : checked(loss.weight(residual), residual);
        }
        double open = StandardLoss.withoutOutliers(residual * residual);
        return multipath == 0 ? open : open + multipath * (amongReflections(kind, residual) - open);
    }

    /** Cauchy's loss. Late pseudoranges, which reflections are, get its square: Geman and McClure's. */
    private double amongReflections(Residual.Kind kind, double residual) {
        double cauchy = 1 / (1 + residual * residual / (aided ? AIDED_LOSS_WIDTH : STREET_LOSS_WIDTH).squared());
        return kind == PSEUDORANGE && residual > 0 ? cauchy * cauchy : cauchy;
    }

    private static double checked(double weight, double residual) {
        if (!(weight >= 0 && weight <= 1)) {
            throw new IllegalArgumentException("the loss gave a residual of " + residual + " the weight " + weight);
        }
        return weight;
    }
}
