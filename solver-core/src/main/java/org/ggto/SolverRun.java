package org.ggto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ggto.aiding.AidedRun;
import org.ggto.aiding.AidingResult;
import org.ggto.base.BaseResult;
import org.ggto.base.BaseRun;
import org.ggto.base.BaseStation;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.ComparisonBuilder;
import org.ggto.comparison.OffsetComparison;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.factor.Aid;
import org.ggto.estimation.run.Estimates;
import org.ggto.estimation.run.Estimation;
import org.ggto.estimation.run.Sources;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.LabelCounts;
import org.ggto.fix.MeanUncertainty;
import org.ggto.fix.NoFix;
import org.ggto.fix.OffsetEstimate;
import org.ggto.fix.Residual;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetTimeline;
import org.ggto.recording.Recording;
import org.ggto.storage.ResultTable;
import org.ggto.survey.SignalPlanner;
import org.ggto.survey.SignalSurvey;
import org.ggto.table.LabelWeights;
import org.ggto.table.TableSources;

/** One solver's work on one recording: choose signals, seed the offsets, estimate, compare. */
final class SolverRun {
    /** Nanoseconds by which a tag may miss {@code from} or {@code to}, since it reads the receiver's clock. */
    private static final long TAG_TOLERANCE = 10_000_000;

    private final SolverSettings settings;
    private final Recording recording;
    private final String name;
    private final Diagnostics diagnostics;
    private final BroadcastOffsets broadcast;
    private final SignalSurvey survey;
    private final Optional<BaseRun> base;
    private final SignalPlan plan;
    private final Optional<LabelWeights> labels;
    private final ResultTable epochs = new ResultTable();
    private final Constellation reference;
    private final Map<Constellation, OffsetTimeline> timelines = new EnumMap<>(Constellation.class);
    private final Map<Constellation, ReceiverBias> biases = new EnumMap<>(Constellation.class);
    private final Map<Constellation, Calibration.Measured> stored = new EnumMap<>(Constellation.class);

    private Optional<AidedRun> aided = Optional.empty();

    SolverRun(SolverSettings settings, Recording recording) {
        this.settings = settings;
        this.recording = recording;
        name = recording.observationFiles().get(0);
        diagnostics = recording.newDiagnostics();
        // The survey comes first, so that observations are decoded while the navigation files are still being read.
        survey = new SignalSurvey(recording, settings.measurement());
        broadcast = recording.navigation().offsets();
        if (settings.offsetSource().isPresent()) {
            try {
                broadcast.requireSources(settings.offsetSource().get());
            } catch (IllegalArgumentException unknown) {
                throw new InputException(
                        name, Message.of(Setting.OFFSET_SOURCE, ": ", String.valueOf(unknown.getMessage())));
            }
        }
        labels = recording.labels().isPresent()
                ? Optional.of(new LabelWeights(recording.labels().get()))
                : Optional.empty();
        base = settings.base().isEmpty()
                ? Optional.empty()
                : Optional.of(solveBase(settings.base().get()));
        plan = base.isPresent() ? base.get().plan() : choosePlan(List.of(), diagnostics);
        reference = plan.choice().reference();
        for (Constellation system : plan.choice().codes().keySet()) {
            if (system != reference) {
                timelines.put(system, TableSources.offsets(recording, system, reference, settings.offsetSource()));
            }
        }
        if (settings.calibration().isPresent()) {
            useBiases(settings.calibration().get().biasesFor(recording.receiver(), plan.choice(), diagnostics));
        }
    }

    /** Every epoch's result, once it has been estimated. */
    List<EpochResult> epochs() {
        return epochs;
    }

    Estimates estimate(Optional<Consumer<Residual>> residuals) {
        if (heldToBroadcast()) {
            GpsTime start = start();
            for (Map.Entry<Constellation, OffsetTimeline> timeline : timelines.entrySet()) {
                Constellation system = timeline.getKey();
                if (timeline.getValue().at(start).isEmpty()) {
                    throw BroadcastSeeds.missing(
                            name, system, reference, start, broadcast.warnings(system, reference, start, start));
                }
            }
        }
        OffsetSeeds seeds = new BroadcastSeeds(
                plan.choice(), timelines, biases, heldToBroadcast() ? Optional.of(name) : Optional.empty());
        return estimate(settings.estimation(), seeds, residuals);
    }

    Estimates estimate(EstimatorSettings estimation, OffsetSeeds seeds, Optional<Consumer<Residual>> residuals) {
        aided = settings.aiding()
                .map(aiding -> new AidedRun(
                        aiding,
                        estimation,
                        (unaided, watcher) ->
                                new SolverRun(settings, recording).estimate(unaided, seeds, watcher, Optional.empty()),
                        diagnostics));
        return estimate(estimation, seeds, aided.isPresent() ? aided.get() : Aid.NONE, residuals);
    }

    private Estimates estimate(
            EstimatorSettings estimation, OffsetSeeds seeds, Aid aid, Optional<Consumer<Residual>> residuals) {
        MeasurementSettings measurement = settings.measurement();
        measurement.progress().stage("Solving", survey.epochsInSpan());
        long from = measurement.from().isPresent()
                ? measurement.from().get().nanoseconds() - TAG_TOLERANCE
                : Long.MIN_VALUE;
        long to = measurement.to().isPresent() ? measurement.to().get().nanoseconds() + TAG_TOLERANCE : Long.MAX_VALUE;
        Sources sources = TableSources.of(recording, plan, measurement, seeds);
        sources = base.isPresent() ? base.get().correcting(sources) : sources;
        sources = labels.isPresent() ? sources.with(labels.get()) : sources;
        Consumer<EpochResult> results = base.isPresent() ? base.get().watching(epochs) : epochs;
        Epoch observed = new Epoch(Epoch.columnsFor(plan.columns()));
        try (Estimation estimator =
                new Estimation(plan, sources.with(aid), measurement, estimation, results, residuals, diagnostics)) {
            try (EpochReader reader = recording.observations().read(plan.columns(), diagnostics)) {
                while (reader.next(observed) && observed.time() <= to) {
                    if (observed.time() >= from) {
                        estimator.step(observed);
                    }
                }
            }
            return estimator.finish();
        }
    }

    Solution solve(Optional<Consumer<Residual>> residuals) {
        requireOverlap();
        Estimates estimates = estimate(residuals);
        settings.measurement().progress().stage("Finishing", 0);

        Optional<BaseResult> corrected = finishBase(estimates);
        RangeLosses losses = new RangeLosses(estimates.tallies());
        Map<Constellation, ComparisonBuilder> builders = builders(estimates);
        int fixes = 0;
        Map<NoFix.Reason, Integer> failures = new EnumMap<>(NoFix.Reason.class);
        for (EpochResult epoch : epochs) {
            if (epoch instanceof Fix fix) {
                fixes++;
                for (OffsetEstimate estimate : fix.offsets()) {
                    Objects.requireNonNull(builders.get(estimate.system())).add(fix.time(), estimate);
                }
            } else if (epoch instanceof NoFix failed) {
                failures.put(failed.reason(), failures.getOrDefault(failed.reason(), 0) + 1);
            }
        }
        if (fixes == 0) {
            throw new InputException(
                    name,
                    epochs.isEmpty()
                            ? Message.of(
                                    "no epoch lies between ",
                                    Setting.FROM,
                                    " and ",
                                    Setting.TO,
                                    " in this recording: ",
                                    extent())
                            : losses.whyNoFix(epochs.size(), failures));
        }
        losses.warn(diagnostics);
        if (estimates.biases().isBds2Only() && !timelines.isEmpty() && !stored.containsKey(Constellation.BEIDOU)) {
            diagnostics.warn(
                    "no BDS-3 satellite is used, so BeiDou's time is as BDS-2 shows it; it differs from that of a run with BDS-3 by this receiver's BDS-2 bias, often 10 ns");
        }
        TableSources.warn(recording, plan, settings.measurement(), diagnostics);
        SignalChoice used = losses.used(plan.choice());
        ComparisonWarnings warnings = new ComparisonWarnings(
                broadcast, reference, settings.estimation().offsets(), diagnostics);
        List<OffsetComparison> comparisons = compare(builders, used, warnings);
        PhoneOffsets.warn(recording.observations(), comparisons, diagnostics);
        warnings.ofMissingValues(
                comparisons, epochs.get(0).time(), epochs.get(epochs.size() - 1).time());
        Optional<LabelCounts> labelled =
                labels.isPresent() ? Optional.of(labels.get().finish(diagnostics)) : Optional.empty();
        Optional<AidingResult> aiding = aided.map(AidedRun::finish);
        return new Solution(
                recording,
                new Solution.Details(
                        settings,
                        used,
                        epochs,
                        Collections.unmodifiableMap(failures),
                        List.copyOf(comparisons),
                        diagnostics.messages(),
                        SignalPlanner.trackedCodes(survey),
                        stored,
                        estimates.noise(),
                        corrected,
                        estimates.biases(),
                        plan,
                        labelled,
                        aiding));
    }

    private Map<Constellation, ComparisonBuilder> builders(Estimates estimates) {
        Map<Constellation, ComparisonBuilder> builders = new EnumMap<>(Constellation.class);
        for (Map.Entry<Constellation, OffsetTimeline> timeline : timelines.entrySet()) {
            Optional<ReceiverBias> bias = Optional.ofNullable(stored.get(timeline.getKey()))
                    .map(each -> each.carriedTo(estimates.biases(), diagnostics));
            MeanUncertainty means = Objects.requireNonNull(estimates.means().get(timeline.getKey()));
            means = base.isPresent() ? base.get().withBaseError(timeline.getKey(), means) : means;
            builders.put(timeline.getKey(), new ComparisonBuilder(timeline.getValue(), bias, means, epochs.size()));
        }
        return builders;
    }

    private List<OffsetComparison> compare(
            Map<Constellation, ComparisonBuilder> builders, SignalChoice used, ComparisonWarnings warnings) {
        List<OffsetComparison> comparisons = new ArrayList<>();
        for (Map.Entry<Constellation, ComparisonBuilder> builder : builders.entrySet()) {
            Constellation system = builder.getKey();
            OffsetComparison comparison =
                    builder.getValue().build(system, reference, broadcast.sources(system, reference), settings.limit());
            if (comparison.series().size() > 0 && used.codes().containsKey(system)) {
                comparisons.add(comparison);
                warnings.ofAnotherSource(comparison, stored.get(system));
            }
        }
        return comparisons;
    }

    private BaseRun solveBase(BaseStation station) {
        requireOverlap();
        return new BaseRun(
                station,
                survey,
                recording,
                settings.measurement(),
                settings.estimation(),
                this::choosePlan,
                diagnostics);
    }

    /** A calibrated base gives the rover's biases only now. */
    private Optional<BaseResult> finishBase(Estimates estimates) {
        if (base.isEmpty() || !base.get().sawFixes()) {
            return Optional.empty();
        }
        BaseResult result = base.get().finish(estimates);
        useBiases(base.get().biases(result, estimates));
        return Optional.of(result);
    }

    private void useBiases(Map<Constellation, Calibration.Measured> measured) {
        measured.forEach((system, each) -> {
            biases.put(system, each.bias());
            stored.put(system, each);
        });
    }

    /** Few files hold QZSS's offset. It is left out rather than end every such run, or be taken for zero. */
    private SignalPlan choosePlan(List<PreferredSignals> ofBase, Diagnostics diagnostics) {
        List<PreferredSignals> preferences = new ArrayList<>(TableSources.preferences(recording));
        preferences.addAll(ofBase);
        if (settings.calibration().isPresent()) {
            preferences.addAll(settings.calibration().get().signalsFor(recording.receiver()));
        }
        if (settings.usualSignals().isPresent()) {
            preferences.add(settings.usualSignals().get());
        }
        SignalPlan all = SignalPlanner.choose(survey, preferences, Set.of(), diagnostics);
        Constellation first = all.choice().reference();
        if (heldToBroadcast()
                && first != Constellation.QZSS
                && all.choice().codes().containsKey(Constellation.QZSS)
                && all.choice().codes().size() > 2
                && TableSources.offsets(recording, Constellation.QZSS, first, settings.offsetSource())
                        .at(start())
                        .isEmpty()) {
            diagnostics.warn(Message.of(
                    "QZSS is left out: ",
                    Setting.OFFSET.is("broadcast"),
                    " needs its offset, and the files have none"));
            return SignalPlanner.choose(survey, preferences, Set.of(Constellation.QZSS), diagnostics);
        }
        return all;
    }

    private boolean heldToBroadcast() {
        return settings.estimation().offsets() == OffsetStrategy.BROADCAST;
    }

    private GpsTime start() {
        GpsTime first = recording.observations().start();
        GpsTime from = settings.measurement().from().orElse(first);
        return from.compareTo(first) > 0 ? from : first;
    }

    private void requireOverlap() {
        Optional<GpsTime> from = settings.measurement().from();
        Optional<GpsTime> to = settings.measurement().to();
        if (from.isPresent() && from.get().secondsSince(survey.end()) > 1) {
            throw new InputException(
                    name, Message.of(Setting.FROM.is(from.get().toString()), " is after the recording: ", extent()));
        }
        if (to.isPresent() && survey.start().secondsSince(to.get()) > 1) {
            throw new InputException(
                    name, Message.of(Setting.TO.is(to.get().toString()), " is before the recording: ", extent()));
        }
    }

    private String extent() {
        return "it runs from " + survey.start().toSecond() + " to "
                + survey.end().toSecond() + " GPS time";
    }
}
