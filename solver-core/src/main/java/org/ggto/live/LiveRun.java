package org.ggto.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ggto.SolverSettings;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.run.Estimation;
import org.ggto.estimation.run.Sources;
import org.ggto.fix.EpochResult;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.Signals;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.correction.TroposphereCorrection;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.orbit.BeidouSky;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochBuilder;
import org.ggto.observation.Receiver;
import org.ggto.observation.SignalValues;
import org.ggto.survey.DopplerSign;
import org.jspecify.annotations.Nullable;

/** One estimator's life within a live solution: as long as one choice of signals and one reference serve. */
final class LiveRun {
    /** Epochs in which the biases between satellites become roughly known. */
    private static final int SETTLING = 60;

    final Map<Constellation, List<String>> types;
    final SignalPlan plan;
    final LiveOffsets offsets;
    private final HeardBroadcast broadcast;
    private final Diagnostics diagnostics;
    private final Estimation estimation;
    private final EpochBuilder builder;
    private final Epoch epoch;
    private final SignalValues values = new SignalValues();
    private final Map<Constellation, DopplerSign> dopplers = new EnumMap<>(Constellation.class);
    private final Set<Constellation> inUse = EnumSet.noneOf(Constellation.class);
    private final Set<Satellite> onModernSignals = new HashSet<>();
    private long calibratedEpochs;
    private String ionosphere;
    private @Nullable EpochResult result;

    LiveRun(
            SolverSettings settings,
            Map<Constellation, List<String>> types,
            Signals arrangement,
            Set<Constellation> reversedDopplers,
            HeardBroadcast broadcast,
            @Nullable OrbitSource supplied,
            Diagnostics diagnostics) {
        this.types = types;
        this.broadcast = broadcast;
        this.diagnostics = diagnostics;
        ionosphere = broadcast.ionosphereName();
        Map<Constellation, String> codes = new EnumMap<>(Constellation.class);
        types.forEach((system, each) -> codes.put(system, String.join("+", each)));
        SignalPlan declared = SignalPlan.declared(codes, arrangement, ionosphere);
        Map<Constellation, SystemSignals> signals = new EnumMap<>(declared.signals());
        signals.replaceAll((system, taken) ->
                settings.measurement().codes().containsKey(system) ? taken : withSpares(system, taken));
        // Only BDS-2 sends B2I.
        boolean bds2Only =
                declared.choice().codes().getOrDefault(Constellation.BEIDOU, "").contains("C7");
        plan = new SignalPlan(signals, declared.choice(), reversedDopplers, new BeidouSky(onModernSignals, bds2Only));
        SatelliteStates states = broadcast.currentStates(plan.beidou());
        offsets = new LiveOffsets(settings, plan.choice(), broadcast.offsets());
        Sources sources = new Sources(
                supplied != null ? new SuppliedStates(supplied, states) : states,
                List.of(new TroposphereCorrection(), new IonosphereCorrection(broadcast.currentIonosphere())),
                offsets.seeds());
        estimation = new Estimation(
                plan,
                sources,
                settings.measurement(),
                withoutHindsight(settings.estimation(), supplied != null),
                solved -> result = solved,
                Optional.empty(),
                diagnostics);
        builder = new EpochBuilder(plan.columns());
        epoch = new Epoch(Epoch.columnsFor(plan.columns()));
        plan.columns().forEach((system, columns) -> {
            DopplerSign sign = new DopplerSign(system);
            sign.expect(columns);
            dopplers.put(system, sign);
        });
    }

    /**
     * A stream cannot tell beforehand whether the second frequency will fail, so the first stands by for each pair. A
     * QZSS satellite sends either L1C/A or L1C/B.
     */
    private static SystemSignals withSpares(Constellation system, SystemSignals taken) {
        List<SignalTypes> signals = new ArrayList<>(taken.signals());
        Signal first = signals.get(0).signal();
        if (taken.combined()) {
            signals.add(signals.get(0));
        }
        if (system == Constellation.QZSS && first.band() == Band.L1) {
            Signal twin = new Signal(Band.L1, first.mode() == 'E' ? 'C' : 'E');
            signals.add(new SignalTypes(twin, twin.type('L'), twin.type('D'), twin.type('S')));
        }
        return new SystemSignals(signals, taken.combined());
    }

    /** A caller's clocks may be on any time scale, so the broadcast offsets are no seeds for them. */
    private static EstimatorSettings withoutHindsight(EstimatorSettings asked, boolean ownClocks) {
        return new EstimatorSettings(
                asked.estimator() == Estimator.LS ? Estimator.LS : Estimator.EKF,
                ownClocks && asked.offsets() == OffsetStrategy.SEEDED ? OffsetStrategy.ESTIMATE : asked.offsets(),
                asked.motion(),
                asked.position(),
                asked.loss(),
                asked.extensions());
    }

    /** Notes the systems that have orbits by now. */
    void takeUp(Set<Constellation> systems, Receiver receiver) {
        for (Constellation system : systems) {
            if (inUse.add(system)) {
                offsets.calibrate(system, receiver, diagnostics);
            }
        }
    }

    EpochResult step(GpsTime tag, List<Observation> observations) {
        // Another model of the ionosphere moves every phase by metres, which would pass for motion.
        boolean otherModel = !ionosphere.equals(broadcast.ionosphereName());
        ionosphere = broadcast.ionosphereName();
        builder.begin(epoch, tag.nanoseconds(), otherModel && needsIonosphere());
        for (Observation each : observations) {
            if (each.satellite().system() == Constellation.BEIDOU
                    && "15".indexOf(each.signal().charAt(1)) >= 0) {
                onModernSignals.add(each.satellite());
            }
            values.range = each.pseudorange();
            values.phase = each.phase().orElse(Double.NaN);
            values.doppler = each.doppler().orElse(Double.NaN);
            values.cn0 = each.cn0().orElse(Double.NaN);
            values.lostLock = (each.lossOfLock() & Epoch.LOST_LOCK) != 0;
            values.halfCycleUnknown = (each.lossOfLock() & Epoch.HALF_CYCLE_UNKNOWN) != 0;
            builder.add(each.satellite(), each.signal().substring(1), values);
        }
        for (int row = 0; row < epoch.size(); row++) {
            Objects.requireNonNull(dopplers.get(epoch.satellite(row).system())).add(epoch, row);
        }
        estimation.step(epoch);
        if (offsets.isCalibrated()) {
            // What is said of the calibration changes in its last digits, so it is said once, when it has settled.
            offsets.carryBiases(
                    estimation.satelliteBiases(),
                    ++calibratedEpochs == SETTLING ? diagnostics : new Diagnostics(false));
        }
        return Objects.requireNonNull(result);
    }

    boolean needsIonosphere() {
        for (Constellation system : inUse) {
            if (!Objects.requireNonNull(plan.signals().get(system)).combined()) {
                return true;
            }
        }
        return false;
    }

    /** The systems whose Doppler has by now been seen to have the wrong sign. */
    Set<Constellation> reversedDopplers() {
        Set<Constellation> reversed = EnumSet.noneOf(Constellation.class);
        reversed.addAll(plan.reversedDopplers());
        dopplers.forEach((system, sign) -> {
            if (sign.isReversed()) {
                reversed.add(system);
            }
        });
        return reversed;
    }

    void finish() {
        estimation.finish();
        estimation.close();
    }
}
