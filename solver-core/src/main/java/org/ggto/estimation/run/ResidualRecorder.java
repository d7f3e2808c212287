package org.ggto.estimation.run;

import static org.ggto.fix.Residual.Kind.PSEUDORANGE;
import static org.ggto.measurement.model.RangeColumn.CN0;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.SIN_ELEVATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.fix.EpochResult;
import org.ggto.fix.PseudorangeListener;
import org.ggto.fix.Residual;
import org.ggto.fix.Verdict;
import org.ggto.gnss.LocalFrame;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.model.RangeModel;
import org.ggto.measurement.tracking.Angles;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.statistics.Missing;
import org.jspecify.annotations.Nullable;

/** Counts what became of each pseudorange, and tells a listener of each measurement. */
final class ResidualRecorder {
    private static final Residual.Kind[] KINDS = Residual.Kind.values();

    private final List<RangeTally> tallies = new ArrayList<>();
    private final @Nullable Consumer<Residual> listener;
    private final @Nullable PseudorangeListener ofPseudoranges;
    private final LocalFrame frame = new LocalFrame();

    ResidualRecorder(List<RangeSignal> signals, Optional<Consumer<Residual>> listener) {
        for (RangeSignal signal : signals) {
            tallies.add(new RangeTally(signal));
        }
        this.listener = listener.orElse(null);
        ofPseudoranges = this.listener instanceof PseudorangeListener brief ? brief : null;
    }

    List<RangeTally> tallies() {
        return List.copyOf(tallies);
    }

    /** Whether the rows must hold Dopplers and phase changes too. */
    boolean wantsAllKinds() {
        return listener != null && ofPseudoranges == null;
    }

    /** Counts the whole milliseconds that the model has just taken out of each signal. */
    void countMilliseconds(RangeModel model) {
        for (int signal = 0; signal < tallies.size(); signal++) {
            tallies.get(signal).addMilliseconds(model);
        }
    }

    /** {@code rows} is null for an epoch without a fix. */
    void record(EpochResult result, EpochState epoch, @Nullable Rows rows) {
        LinearEpoch ranges = epoch.ranges;
        if (listener != null) {
            frame.moveTo(ranges.origin[0], ranges.origin[1], ranges.origin[2]);
        }
        // With the drift unknown, a Doppler's residual means nothing.
        boolean rates = epoch.variance(epoch.layout.drift) < FixRecorder.UNKNOWN_RATE;
        int kinds = wantsAllKinds() ? KINDS.length : 1;
        for (int range = 0; range < ranges.size(); range++) {
            Verdict verdict = range >= ranges.usable()
                    ? ranges.verdict(range)
                    : rows == null ? Verdict.NO_FIX : verdict(rows.weight(range));
            tallies.get(ranges.signal(range).index).add(verdict);
            if (listener != null && (rows == null || range >= ranges.usable())) {
                tell(result, ranges, range, PSEUDORANGE, Double.NaN, Double.NaN, 0, verdict);
            }
            for (int kind = 0; listener != null && rows != null && range < ranges.usable() && kind < kinds; kind++) {
                int row = rows.row(KINDS[kind], range);
                if (row >= 0 && (rates || KINDS[kind] != Residual.Kind.DOPPLER)) {
                    double weight = rows.weight(row);
                    tell(
                            result,
                            ranges,
                            range,
                            KINDS[kind],
                            rows.residual(row),
                            rows.variance(row),
                            weight,
                            verdict(weight));
                }
            }
        }
    }

    private void tell(
            EpochResult result,
            LinearEpoch ranges,
            int range,
            Residual.Kind kind,
            double residual,
            double variance,
            double weight,
            Verdict verdict) {
        double x = -ranges.get(range, GRADIENT_X);
        double y = -ranges.get(range, GRADIENT_Y);
        double z = -ranges.get(range, GRADIENT_Z);
        double sine = ranges.get(range, SIN_ELEVATION);
        boolean seen = !Double.isNaN(sine);
        double azimuth = seen ? Angles.azimuth(frame.east(x, y), frame.north(x, y, z)) : Double.NaN;
        double elevation = seen ? Angles.asin(sine) : Double.NaN;
        double cn0 = ranges.get(range, CN0);
        String signal = ranges.signal(range).codes;
        if (ofPseudoranges != null) {
            ofPseudoranges.accept(ranges.satellite(range), signal, verdict, azimuth, elevation, cn0, residual);
        } else if (listener != null) {
            listener.accept(new Residual(
                    result.time(),
                    ranges.satellite(range),
                    kind,
                    Missing.ifNaN(azimuth),
                    Missing.ifNaN(elevation),
                    Missing.ifNaN(cn0),
                    Missing.ifNaN(residual),
                    Missing.ifNaN(Math.sqrt(variance)),
                    weight,
                    verdict,
                    signal));
        }
    }

    private static Verdict verdict(double weight) {
        return weight == 0 ? Verdict.OUTLIER : weight < 0.5 ? Verdict.DOWN_WEIGHTED : Verdict.USED;
    }
}
