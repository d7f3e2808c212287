package org.ggto.extension.solving;

import static org.ggto.measurement.model.RangeColumn.CN0;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.SIN_ELEVATION;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.extension.CustomFactor;
import org.ggto.extension.Extensions;
import org.ggto.extension.RangeWeigher;
import org.ggto.fix.Residual;
import org.ggto.fix.Verdict;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LocalFrame;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.tracking.Angles;
import org.ggto.statistics.Missing;
import org.jspecify.annotations.Nullable;

/** A caller's factors and weigher, within one run. */
public final class CallersModel {
    /** How often a solution is linearized anew for a caller's factors, which may curve within a metre. */
    private static final int ROUNDS = 4;

    private final List<CallersFactor> factors = new ArrayList<>();
    private final @Nullable RangeWeigher weigher;
    private final ErrorModel errors;
    private final LocalFrame frame = new LocalFrame();

    /** Adds the factors' unknowns to the layout. */
    public CallersModel(Extensions extensions, StateLayout layout, ErrorModel errors) {
        this.errors = errors;
        for (CustomFactor factor : extensions.factors()) {
            factors.add(new CallersFactor(factor, layout));
        }
        weigher = extensions.weigher().orElse(null);
    }

    public boolean isEmpty() {
        return factors.isEmpty() && weigher == null;
    }

    /** How many further steps of Gauss and Newton's method a first solution needs. */
    public int rounds() {
        return factors.isEmpty() ? 0 : ROUNDS;
    }

    /** The rows of a track. */
    public void addRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        factors.forEach(factor -> factor.addRows(before, epoch, rows, true));
        appointJudge(epoch.ranges, rows);
    }

    /** The rows beside an epoch's pseudoranges, which are solved before the velocity and the drift are known. */
    public void addLoneRows(@Nullable EpochState before, EpochState epoch, Rows rows) {
        // Until the antenna is found, the trial position is deep in the Earth and has no horizon.
        if (epoch.ranges.usable() > 0 && !Double.isNaN(epoch.ranges.get(0, SIN_ELEVATION))) {
            factors.forEach(factor -> factor.addRows(before, epoch, rows, false));
            appointJudge(epoch.ranges, rows);
        }
    }

    /** Hands over an epoch's final estimate. */
    public void solved(EpochState epoch) {
        for (int at = 0; at < factors.size(); at++) {
            factors.get(at).solved(epoch);
        }
    }

    private void appointJudge(LinearEpoch ranges, Rows rows) {
        RangeWeigher callers = weigher;
        if (callers != null) {
            frame.moveTo(ranges.origin[0], ranges.origin[1], ranges.origin[2]);
            errors.judgeBy((range, weight) -> {
                double factor = callers.weigh(residual(ranges, range, rows, weight));
                if (!(factor >= 0 && factor <= 1)) {
                    throw new IllegalArgumentException(
                            "the weigher gave " + ranges.satellite(range) + " the weight " + factor);
                }
                return weight * factor;
            });
        }
    }

    private Residual residual(LinearEpoch ranges, int range, Rows rows, double weight) {
        int row = rows.row(Residual.Kind.PSEUDORANGE, range);
        double x = -ranges.get(range, GRADIENT_X);
        double y = -ranges.get(range, GRADIENT_Y);
        double z = -ranges.get(range, GRADIENT_Z);
        return new Residual(
                new GpsTime(ranges.tag()),
                ranges.satellite(range),
                Residual.Kind.PSEUDORANGE,
                OptionalDouble.of(Angles.azimuth(frame.east(x, y), frame.north(x, y, z))),
                OptionalDouble.of(Angles.asin(ranges.get(range, SIN_ELEVATION))),
                Missing.ifNaN(ranges.get(range, CN0)),
                OptionalDouble.of(rows.residual(row)),
                OptionalDouble.of(Math.sqrt(rows.variance(row))),
                weight,
                Verdict.USED,
                ranges.signal(range).codes);
    }
}
