package org.ggto.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.run.SolvedEpochs;
import org.ggto.estimation.state.EpochFact;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.fix.Fix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.fix.PositionCovariance;
import org.ggto.fix.Residual;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.statistics.Missing;

/** Watches the rover being solved: which fixes the base corrected, and how the two receivers differ. */
final class RoverRecorder implements SolvedEpochs {
    /** So many satellites fix a position, so with fewer corrected ones it still rests on the others. */
    private static final int FEWEST = 4;

    /**
     * What reflections that last multiply an ellipse's axes by, and a filter's, which cannot look ahead. Without a base
     * the allowance for orbits and atmosphere covers them. Chosen on parts of the drive of docs/accuracy.md.
     */
    private static final double LASTING_REFLECTIONS = 1.4;

    private static final double LASTING_IN_A_FILTER = 1.9;

    final Differences differences;

    /** By fix, for those that are corrected. */
    long[] times = new long[64];

    int[] satellites = new int[times.length];
    float[] ages = new float[times.length];
    int size;

    int fixes;
    double farthest;

    private final SignalMatch match;
    private final Bracket bracket;
    private final Ecef stated;
    private final boolean sameReference;
    private final double widening;

    RoverRecorder(SignalMatch match, Bracket bracket, Ecef stated, RangeSignal reference, Estimator estimator) {
        widening = estimator == Estimator.EKF ? LASTING_IN_A_FILTER : LASTING_REFLECTIONS;
        this.match = match;
        this.bracket = bracket;
        this.stated = stated;
        differences = new Differences(match.ofRover.size(), reference);
        sameReference = match.plan.choice().reference() == reference.system;
    }

    @Override
    public Fix accept(Fix fix, EpochState epoch, Rows rows, Model model) {
        LinearEpoch ranges = epoch.ranges;
        bracket.moveTo(ranges.tag());
        fixes++;
        farthest = Math.max(farthest, fix.position().minus(stated).norm());
        if (!bracket.isCovered()) {
            return fix;
        }
        int count = 0;
        int counted = -1;
        double youngest = Double.MAX_VALUE;
        for (int range = 0; range < ranges.usable(); range++) {
            RangeSignal signal = ranges.signal(range);
            Satellite satellite = ranges.satellite(range);
            RangeSignal partner = match.partner(signal);
            double age = partner == null ? Double.NaN : bracket.select(partner.channel(satellite));
            if (partner != null && !Double.isNaN(age) && epoch.uses(range)) {
                count += satellite.index() == counted ? 0 : 1;
                counted = satellite.index();
                youngest = Math.min(youngest, age);
                int row = rows.row(Residual.Kind.PSEUDORANGE, range);
                double bias = signal == epoch.layout.reference ? 0 : epoch.value(epoch.layout.bias(signal), 0);
                differences.add(
                        signal.channel(satellite),
                        rows.residual(row) + bias - bracket.nearest().biases()[partner.index],
                        rows.weight(row) / rows.variance(row));
            }
        }
        differences.endEpoch(ranges.tag());
        if (count > 0 && count >= Math.min(FEWEST, fix.satellites())) {
            note(fix, count, youngest);
        }
        return withBaseErrors(
                fix, bracket.nearest().fix(), 1 + epoch.get(EpochFact.MULTIPATH) * (widening * widening - 1));
    }

    private void note(Fix fix, int count, double age) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            satellites = Arrays.copyOf(satellites, 2 * size);
            ages = Arrays.copyOf(ages, 2 * size);
        }
        times[size] = fix.time().nanoseconds();
        satellites[size] = count;
        ages[size++] = (float) age;
    }

    /** The corrections leave the base's estimates of its clock and offsets in the rover's, and so their errors too. */
    private Fix withBaseErrors(Fix fix, Fix base, double inflation) {
        List<OffsetEstimate> offsets = new ArrayList<>();
        for (OffsetEstimate offset : fix.offsets()) {
            Optional<OffsetEstimate> ofBase = Optional.empty();
            for (OffsetEstimate each : base.offsets()) {
                ofBase = (sameReference && each.system() == offset.system() && offset.sigma() > 0)
                        ? Optional.of(each)
                        : ofBase;
            }
            offsets.add(ofBase.isEmpty() ? offset : withBaseError(offset, ofBase.get()));
        }
        PositionCovariance formal = fix.covariance();
        PositionCovariance covariance = new PositionCovariance(
                inflation * formal.east(),
                inflation * formal.north(),
                inflation * formal.up(),
                inflation * formal.eastNorth(),
                inflation * formal.eastUp(),
                inflation * formal.northUp());
        return new Fix(
                fix.time(),
                fix.satellites(),
                fix.position(),
                covariance,
                fix.velocity(),
                fix.clock(),
                Math.hypot(fix.clockSigma(), base.clockSigma()),
                fix.clockDrift(),
                fix.dop(),
                List.copyOf(offsets),
                fix.deadReckoned());
    }

    /** An unfiltered offset must show a step at once, so it gets back what the base's filter took out. */
    private static OffsetEstimate withBaseError(OffsetEstimate rover, OffsetEstimate base) {
        OptionalDouble unfiltered = base.unfiltered().isPresent()
                ? Missing.ifNaN(rover.unfiltered().orElse(Double.NaN)
                        + base.unfiltered().getAsDouble()
                        - base.offset())
                : rover.unfiltered();
        return new OffsetEstimate(
                rover.system(),
                rover.offset(),
                Math.hypot(rover.sigma(), base.sigma()),
                rover.satellites(),
                rover.determined(),
                unfiltered);
    }
}
