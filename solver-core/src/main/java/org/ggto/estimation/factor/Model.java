package org.ggto.estimation.factor;

import java.util.ArrayList;
import java.util.List;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.Motion;
import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.extension.solving.CallersModel;
import org.ggto.gnss.Constellation;
import org.ggto.measurement.tracking.RangeSignal;
import org.jspecify.annotations.Nullable;

/** The unknowns of a solution, the factors that speak of them, and the errors that are expected. */
public final class Model {
    public final StateLayout layout;
    public final ErrorModel errors;
    public final CallersModel callers;

    /** What an epoch alone says of its position and biases, and of its velocity. The pseudoranges' rows come first. */
    public final Factor[] ofRanges;

    public final Factor[] ofRates;

    /** All factors, which the filter solves two epochs at a time and the smoother all at once. */
    public final Factor[] ofTrack;

    private final BiasFactor biases;
    private final IonosphereFactor ionosphere;

    public Model(List<RangeSignal> signals, Constellation reference, EstimatorSettings settings) {
        this(signals, reference, settings, Aid.NONE);
    }

    public Model(List<RangeSignal> signals, Constellation reference, EstimatorSettings settings, Aid aid) {
        layout = new StateLayout(signals, reference);
        errors = new ErrorModel(signals.size(), settings.loss(), aid.linksEpochs());
        biases = new BiasFactor(layout, errors);
        ionosphere = new IonosphereFactor(layout, errors);
        List<Factor> ranges = new ArrayList<>(List.of(new CodeFactor(errors, biases, ionosphere), biases, ionosphere));
        if (settings.position().isPresent()) {
            ranges.add(new KnownPositionFactor());
        }
        List<Factor> rates = List.of(
                new DopplerFactor(errors),
                new MotionFactor(settings.moves() ? settings.motion() : Motion.STATIC, errors));
        List<Factor> track = new ArrayList<>(ranges);
        track.addAll(rates);
        track.add(new ClockFactor());
        if (settings.moves()) {
            track.add(new PhaseChangeFactor(errors));
        }
        if (settings.moves() && settings.motion() == Motion.VEHICLE) {
            track.add(new StreetSlopeFactor(errors));
        }
        track.addAll(aid.factors(layout));
        callers = new CallersModel(settings.extensions(), layout, errors);
        if (!callers.isEmpty()) {
            ranges.add(callers::addLoneRows);
            track.add(callers::addRows);
        }
        ofRanges = ranges.toArray(new Factor[0]);
        ofRates = rates.toArray(new Factor[0]);
        ofTrack = track.toArray(new Factor[0]);
    }

    /** What the ionosphere model misses: its level and two tilts, or nothing if all ranges are free of it. */
    public Unknown ionosphere() {
        return ionosphere.missed;
    }

    /** The bias between a system's own satellites; null if it has none. */
    public @Nullable Unknown withinSystem(Constellation system) {
        return biases.withinSystem[system.ordinal()];
    }

    /** Replaces the rows with those of some factors, under the weights that the epoch has. */
    public void write(Factor[] factors, @Nullable EpochState before, EpochState epoch, Rows rows) {
        write(factors, before, epoch, before != null, rows);
    }

    /** With {@code inTrack}, the rows count only as much as is new in them, even if there is no epoch before. */
    public void write(Factor[] factors, @Nullable EpochState before, EpochState epoch, boolean inTrack, Rows rows) {
        errors.moveTo(epoch, inTrack);
        rows.begin(before, epoch);
        for (Factor factor : factors) {
            factor.addRows(before, epoch, rows);
        }
    }
}
