package org.ggto.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ggto.calibration.Calibration;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.Motion;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.StandardLoss;
import org.ggto.estimation.run.Estimates;
import org.ggto.estimation.run.Estimation;
import org.ggto.estimation.run.SolvedEpochs;
import org.ggto.estimation.run.Sources;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.MeanUncertainty;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.ProgressListener;
import org.ggto.measurement.Signals;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.navigation.Navigation;
import org.ggto.recording.Recording;
import org.ggto.survey.SignalSurvey;

/** A base station's part in one solution: it is solved first, then corrects the rover, then reports. */
@Internal
public final class BaseRun {
    /** Metres beyond which the atmosphere commonly leaves decimetres between the two receivers. */
    private static final double FAR = 50e3;

    /** The base looks this much lower than the rover, since a satellite stands at another height in its sky. */
    private static final double LOWER = Math.toRadians(1);

    private static final double HIGHEST_MASK = Math.toRadians(10);

    /** Epochs of the base. Smoothing mends only a filter's first minutes, which count for little among more. */
    private static final int WORTH_SMOOTHING = 500;

    private final BaseStation station;
    private final GpsTime from;
    private final GpsTime to;
    private final Diagnostics diagnostics;
    private final SignalPlan plan;
    private final SignalMatch match;
    private final Fix own;
    private final Ecef stated;
    private final Estimates ofBase;
    private final BaseCorrection correction;
    private final RoverRecorder rover;
    private final Optional<CarriedBiases> carried;
    private final boolean estimatesOffsets;

    /** Chooses the signals of both receivers, and solves the base. */
    public BaseRun(
            BaseStation station,
            SignalSurvey survey,
            Recording recording,
            MeasurementSettings measurement,
            EstimatorSettings estimation,
            Planner planner,
            Diagnostics diagnostics) {
        if (recording.table().isPresent()) {
            throw station.refusal(
                    "a base cannot correct a table of ranges, which lacks the ephemerides that both ends must share; solve the rover's own observations with navigation files");
        }
        this.station = station;
        this.diagnostics = diagnostics;
        from = measurement
                .from()
                .filter(time -> time.compareTo(survey.start()) > 0)
                .orElse(survey.start());
        to = measurement.to().filter(time -> time.compareTo(survey.end()) < 0).orElse(survey.end());
        estimatesOffsets = !estimation.holdsOffsets();
        station.opening.messages().forEach(diagnostics::warn);
        if (!Collections.disjoint(station.observationFiles(), recording.observationFiles())) {
            diagnostics.warn(
                    "the base is the rover's own recording, so the fixes only repeat the base's stated position;"
                            + " give another receiver's");
        }
        measurement.progress().stage("Reading the base", 0);
        BaseEpochs epochs = new BaseEpochs(station, from, to, survey.epochsInSpan(), diagnostics);
        plan = choosePlan(
                planner,
                epochs,
                measurement.signals() != Signals.AUTO || !measurement.codes().isEmpty());
        match = new SignalMatch(plan, epochs);
        if (match.ofBase.isEmpty()) {
            throw station.refusal(
                    "the base tracks none of the rover's signals; try ",
                    Setting.SIGNALS.is("all"),
                    ", or another base");
        }
        RangeSignal reference = match.ofRover.stream()
                .filter(signal -> signal.system == plan.choice().reference())
                .findFirst()
                .orElseThrow();
        carried = station.calibration.map(unused -> new CarriedBiases(station, match, reference, diagnostics));
        BaseRecorder recorder = new BaseRecorder(
                match.ofBase.size(), BasePosition.stated(station).orElse(new Ecef(0, 0, 0)));
        ofBase = solve(epochs, recorder, recording.navigation(), measurement, estimation.estimator());
        if (recorder.epochs.isEmpty()) {
            throw station.refusal(
                    "the base has too few satellites, of those that the rover's navigation files cover, for a fix of its own");
        } else if (!recorder.stoodStill()) {
            throw station.refusal(
                    "the base's ranges fit no one place, so it moved or stood among buildings; a base must stand still under open sky");
        }
        own = recorder.epochs.get(recorder.epochs.size() - 1).fix();
        stated = BasePosition.checked(station, own, diagnostics);
        correction = new BaseCorrection(
                match, new Bracket(recorder.epochs, match.ofBase.size(), epochs.interval()), stated, own);
        rover = new RoverRecorder(
                match,
                new Bracket(recorder.epochs, match.ofBase.size(), epochs.interval()),
                stated,
                reference,
                estimation.estimator());
    }

    /** Chooses the rover's signals. */
    public interface Planner {
        /** The plan under these preferences, which rank after the rover's own. */
        SignalPlan plan(List<PreferredSignals> preferences, Diagnostics diagnostics);
    }

    /** The rover's signals. */
    public SignalPlan plan() {
        return plan;
    }

    /** The rover's sources with the base's correction after the others. It serves one estimation. */
    public Sources correcting(Sources sources) {
        return sources.with(correction);
    }

    /** The listener to give the rover's estimation in place of this one. */
    public Consumer<EpochResult> watching(Consumer<EpochResult> results) {
        return new SolvedEpochs.Watched(rover, results);
    }

    /** The uncertainty of a mean offset of the rover's, which has the base's error beside what its own ranges show. */
    public MeanUncertainty withBaseError(Constellation system, MeanUncertainty ofRover) {
        MeanUncertainty more = ofBase.means().get(system);
        return more == null
                ? ofRover
                : (start, end) -> Math.hypot(ofRover.sigmaOfMean(start, end), more.sigmaOfMean(start, end));
    }

    /** Whether the rover has had any fix. */
    public boolean sawFixes() {
        return rover.fixes > 0;
    }

    /** Sums up after the rover's estimation, and warns of what the base could not do. */
    public BaseResult finish(Estimates estimates) {
        int fixes = rover.fixes;
        List<ReceiverDifference> differences = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (RangeSignal signal : match.ofRover) {
            RangeSignal partner = match.partner(signal);
            MeanUncertainty mean = estimates.means().get(signal.system);
            if (partner == null) {
                lacking.add(signal.system.displayName() + " " + signal.codes);
            } else if (estimatesOffsets && rover.differences.has(signal)) {
                differences.add(rover.differences.of(
                        signal,
                        partner,
                        mean == null
                                ? 0
                                : mean.sigmaOfMean(
                                        from.plusSeconds(-1).nanoseconds(),
                                        to.plusSeconds(1).nanoseconds())));
            }
        }
        if (!lacking.isEmpty()) {
            diagnostics.warn("the base does not track " + String.join(", ", lacking)
                    + ", so those ranges are not corrected and get less weight");
        }
        boolean bds2Rover = estimates.biases().isBds2Only();
        if (bds2Rover != ofBase.biases().isBds2Only()
                && differences.stream().anyMatch(each -> each.system() == Constellation.BEIDOU)) {
            diagnostics.warn("the " + (bds2Rover ? "rover" : "base") + " has no BDS-3 satellite, so BeiDou's difference"
                    + " sets its bias on BDS-2 against the other receiver's on BDS-3, which often differs by 10 ns");
        }
        if (rover.size < fixes) {
            diagnostics.warn(
                    (fixes - rover.size) + " of " + fixes
                            + " fixes are not corrected, because the base has no epoch near them or too few of their satellites; they are in the base's datum all the same");
        }
        if (rover.farthest > FAR) {
            diagnostics.warn(String.format(
                    Locale.ROOT,
                    "the base is up to %.0f km away, where the atmosphere differs from the rover's; a nearer one would correct more",
                    rover.farthest / 1e3));
        }
        return new BaseResult(station, stated, own.position(), rover, differences, lacking);
    }

    /** The rover's biases by the base's calibration; none without one. */
    public Map<Constellation, Calibration.Measured> biases(BaseResult result, Estimates ofRover) {
        return carried.isPresent()
                ? carried.get().toRover(result, ofBase.biases(), ofRover.biases(), from, to)
                : Map.of();
    }

    /**
     * The signals of the base's calibration, if it has one. Pairs are otherwise given up: the base removes the
     * ionosphere, and a pair would only triple the noise of both receivers.
     */
    private SignalPlan choosePlan(Planner planner, BaseEpochs epochs, boolean signalsNamed) {
        SignalPlan alone = planner.plan(List.of(), new Diagnostics(false));
        boolean paired = alone.choice().signals() == Signals.DUAL;
        List<PreferredSignals> preferences = new ArrayList<>();
        for (PreferredSignals each : station.calibration
                .map(known -> known.signalsFor(station.receiver()))
                .orElse(List.of())) {
            preferences.add(
                    paired && each.arrangement() == Signals.AUTO
                            ? new PreferredSignals(each.origin(), Signals.ALL, each.codes())
                            : each);
        }
        if (paired) {
            Map<Constellation, List<String>> leading = new EnumMap<>(Constellation.class);
            alone.choice().codes().forEach((system, codes) -> {
                List<String> shared = epochs.types(system).stream()
                        .filter(type -> type.startsWith(codes.substring(0, 2)) && epochs.count(system, type) > 0)
                        .toList();
                leading.put(system, shared.isEmpty() ? List.of(codes.substring(0, 3)) : shared);
            });
            preferences.add(new PreferredSignals(PreferredSignals.Origin.BASE, Signals.ALL, leading));
        }
        SignalPlan chosen = planner.plan(preferences, diagnostics);
        boolean staysPaired = chosen.choice().signals() == Signals.DUAL;
        if (staysPaired && !signalsNamed) {
            diagnostics.warn(Message.of(
                    "the calibration is of pairs of frequencies, which triple the noise of both receivers; for the best"
                            + " positions near a base, solve without it"));
        } else if (paired && !staysPaired && alone.signals().size() > 1) {
            diagnostics.warn(Message.of(
                    "with a base each frequency is used on its own, so the offsets, and a calibration saved from them, hold this"
                            + " receiver's bias on single signals. Without a base it is solved on pairs, whose bias can differ"
                            + " by 10 ns or more; for offsets to compare with such a run, use ",
                    Setting.SIGNALS.is("dual")));
        }
        return chosen;
    }

    /** Solves the base as standing at an unknown place, so that its biases do not depend on its stated position. */
    private Estimates solve(
            BaseEpochs epochs,
            BaseRecorder recorder,
            Navigation navigation,
            MeasurementSettings rovers,
            Estimator estimator) {
        rovers.progress().stage("Solving the base", epochs.size());
        MeasurementSettings measurement = new MeasurementSettings(
                rovers.systems(),
                rovers.signals(),
                Map.of(),
                rovers.excluded(),
                rovers.ionosphere(),
                Math.max(0, Math.min(rovers.elevationMask(), HIGHEST_MASK) - LOWER),
                0,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                rovers.smoothing(),
                Optional.empty(),
                ProgressListener.NONE);
        EstimatorSettings settings = new EstimatorSettings(
                (estimator == Estimator.SMOOTHER && epochs.size() <= WORTH_SMOOTHING) ? estimator : Estimator.EKF,
                OffsetStrategy.ESTIMATE,
                Motion.STATIC,
                Optional.empty(),
                StandardLoss.AUTO);
        Sources sources = Sources.broadcast(navigation, match.plan, measurement, OffsetSeeds.NONE)
                .with(recorder);
        Diagnostics doubts = new Diagnostics(false);
        try (Estimation estimation = new Estimation(
                match.plan,
                sources,
                measurement,
                settings,
                new SolvedEpochs.Watched(recorder, result -> rovers.progress().advance()),
                Optional.empty(),
                doubts)) {
            epochs.replay(match.plan.columns(), estimation::step);
            Estimates estimates = estimation.finish();
            // The rover's offsets rest on the base's, so whatever casts doubt on those concerns the user.
            doubts.messages().forEach(doubt -> diagnostics.warn(Message.of("at the base, ", doubt)));
            return estimates;
        }
    }
}
