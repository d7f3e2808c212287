package org.ggto.estimation.run;

import static org.ggto.estimation.state.EpochFact.FAILURE;
import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.SATELLITE;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.algebra.CholeskySolver;
import org.ggto.estimation.algebra.Matrix3;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.covariance.Uncertainty;
import org.ggto.estimation.factor.Aid;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.extension.solving.CallersModel;
import org.ggto.fix.Dop;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.MeanUncertainty;
import org.ggto.fix.NoFix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LocalFrame;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.model.LinearEpoch;

/** Turns each solved epoch into its result. */
final class FixRecorder {
    /** m². A filter or smoother that bridges an outage has no fix once it is formally a city block unsure, or ten with an aid. */
    private static final double LOST = 75 * 75;

    /** (m/s)². Beyond this, which is a car's speed, a velocity or a drift is not known. */
    static final double UNKNOWN_RATE = 20 * 20;

    private final Model model;
    private final StateLayout layout;
    private final CallersModel callers;
    private final Uncertainty uncertainty;
    private final Aid aid;
    private final Consumer<EpochResult> results;
    private final OffsetRecorder offsets;
    private final GoodnessOfFit misfits;
    private final LocalFrame frame = new LocalFrame();
    private final double[][] axes = new double[3][3];
    private final double[] covariance = new double[9];

    private final NormalEquations geometry = new NormalEquations(4);
    private final CholeskySolver geometrySolver = new CholeskySolver(4);

    FixRecorder(
            Model model, EstimatorSettings settings, Aid aid, Uncertainty uncertainty, Consumer<EpochResult> results) {
        this.model = model;
        layout = model.layout;
        callers = model.callers;
        this.uncertainty = uncertainty;
        this.results = results;
        this.aid = aid;
        misfits = new GoodnessOfFit(settings, model.errors);
        offsets = new OffsetRecorder(model, settings.estimator(), uncertainty);
    }

    /** Records an epoch that an estimator has solved, with the rows of its pseudoranges. */
    EpochResult record(EpochState epoch, Rows rows) {
        boolean known = !epoch.is(FAILURE) || epoch.horizontalVariance() < LOST * (aid.carries(epoch) ? 100 : 1);
        if (!known || !Double.isFinite(epoch.length(layout.position)) || !(epoch.horizontalVariance() > 0)) {
            return recordFailure(epoch);
        }
        misfits.count(epoch, rows);
        Fix fix = aid.solved(epoch, fix(epoch));
        fix = results instanceof SolvedEpochs.Watched watched
                ? watched.watcher().accept(fix, epoch, rows, model)
                : fix;
        callers.solved(epoch);
        results.accept(fix);
        return fix;
    }

    EpochResult recordFailure(EpochState epoch) {
        NoFix failed = new NoFix(
                new GpsTime(epoch.ranges.tag()),
                satellites(epoch, false),
                Objects.requireNonNullElse(epoch.failure(), NoFix.Reason.WEAK_GEOMETRY));
        results.accept(failed);
        return failed;
    }

    Map<Constellation, MeanUncertainty> finish(Diagnostics diagnostics) {
        misfits.report(diagnostics);
        return offsets.finish();
    }

    private Fix fix(EpochState epoch) {
        double[] origin = epoch.ranges.origin;
        frame.moveTo(origin[0], origin[1], origin[2]);
        for (int axis = 0; axis < 3; axis++) {
            double x = axis == 0 ? 1 : 0;
            double y = axis == 1 ? 1 : 0;
            double z = axis == 2 ? 1 : 0;
            axes[0][axis] = frame.east(x, y);
            axes[1][axis] = frame.north(x, y, z);
            axes[2][axis] = frame.up(x, y, z);
        }
        double clock = (epoch.ranges.get(LinearEpoch.Common.CLOCK) + epoch.value(layout.clock, 0)) / SPEED_OF_LIGHT;
        long time = epoch.ranges.tag() - Math.round(clock * 1e9);
        uncertainty.position(epoch, covariance);
        Unknown position = layout.position;
        Unknown velocity = layout.velocity;
        return new Fix(
                new GpsTime(time),
                satellites(epoch, true),
                new Ecef(
                        origin[0] + epoch.value(position, 0),
                        origin[1] + epoch.value(position, 1),
                        origin[2] + epoch.value(position, 2)),
                new PositionCovariance(local(0, 0), local(1, 1), local(2, 2), local(0, 1), local(0, 2), local(1, 2)),
                epoch.variance(velocity) < UNKNOWN_RATE
                        ? Optional.of(
                                new Ecef(epoch.value(velocity, 0), epoch.value(velocity, 1), epoch.value(velocity, 2)))
                        : Optional.empty(),
                clock,
                Math.sqrt(uncertainty.clockVariance(epoch)) / SPEED_OF_LIGHT,
                epoch.variance(layout.drift) < UNKNOWN_RATE
                        ? OptionalDouble.of(epoch.value(layout.drift, 0) / SPEED_OF_LIGHT)
                        : OptionalDouble.empty(),
                dilution(),
                offsets.of(epoch, time),
                false);
    }

    private double local(int one, int other) {
        return Matrix3.form(axes[one], covariance, axes[other]);
    }

    /** Counts the satellites that were used, or else usable, and sums the upper triangle of their geometry. */
    private int satellites(EpochState epoch, boolean used) {
        LinearEpoch ranges = epoch.ranges;
        geometry.clear();
        double[] sums = geometry.cells;
        int count = 0;
        double last = -1;
        for (int range = 0; range < ranges.usable(); range++) {
            if ((!used || epoch.uses(range)) && ranges.get(range, SATELLITE) != last) {
                last = ranges.get(range, SATELLITE);
                double x = ranges.get(range, GRADIENT_X);
                double y = ranges.get(range, GRADIENT_Y);
                double z = ranges.get(range, GRADIENT_Z);
                sums[0] += x * x;
                sums[1] += x * y;
                sums[2] += x * z;
                sums[3] += x;
                sums[6] += y * y;
                sums[7] += y * z;
                sums[8] += y;
                sums[12] += z * z;
                sums[13] += z;
                sums[18]++;
                count++;
            }
        }
        return count;
    }

    /** The classic one, of the satellites last counted: unit weights, and one clock for all systems. */
    private Optional<Dop> dilution() {
        geometrySolver.solve(geometry);
        double[] inverse = geometrySolver.covariance();
        double position = inverse[0] + inverse[5] + inverse[10];
        double vertical = 0;
        double[] up = axes[2];
        for (int i = 0; i < 3; i++) {
            vertical += up[i] * (inverse[4 * i] * up[0] + inverse[4 * i + 1] * up[1] + inverse[4 * i + 2] * up[2]);
        }

        return position > CholeskySolver.UNMEASURED
                ? Optional.empty()
                : Optional.of(new Dop(
                        Math.sqrt(position + inverse[15]),
                        Math.sqrt(position),
                        Math.sqrt(position - vertical),
                        Math.sqrt(vertical)));
    }
}
