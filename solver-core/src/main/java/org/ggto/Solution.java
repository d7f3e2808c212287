package org.ggto;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ggto.aiding.AidingResult;
import org.ggto.base.BaseResult;
import org.ggto.calibration.Calibration;
import org.ggto.comparison.OffsetComparison;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.LabelCounts;
import org.ggto.fix.NoFix;
import org.ggto.fix.ReceiverNoise;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.observation.Receiver;
import org.ggto.recording.Recording;

/** What a {@link Solver} made of a recording. At least one epoch has a fix. Immutable. */
public final class Solution {
    private final Receiver receiver;
    private final List<String> observationFiles;
    private final List<String> navigationFiles;
    private final List<Path> localFiles;
    private final Details details;

    /** What a run found. */
    record Details(
            SolverSettings settings,
            SignalChoice signals,
            List<EpochResult> epochs,
            Map<NoFix.Reason, Integer> failures,
            List<OffsetComparison> comparisons,
            List<Message> warnings,
            Map<Constellation, Set<String>> trackedCodes,
            Map<Constellation, Calibration.Measured> stored,
            ReceiverNoise noise,
            Optional<BaseResult> base,
            SatelliteBiases satelliteBiases,
            SignalPlan plan,
            Optional<LabelCounts> labels,
            Optional<AidingResult> aiding) {}

    Solution(Recording recording, Details details) {
        receiver = recording.receiver();
        observationFiles = recording.observationFiles();
        navigationFiles = recording.navigation().files();
        localFiles = recording.localFiles();
        this.details = details;
    }

    /** The equipment. */
    public Receiver receiver() {
        return receiver;
    }

    /** The names of the observation files. */
    public List<String> observationFiles() {
        return observationFiles;
    }

    /** The names of the navigation files and message logs. */
    public List<String> navigationFiles() {
        return navigationFiles;
    }

    /** The inputs on disk, which no output may replace. */
    @Internal
    public List<Path> localFiles() {
        return localFiles;
    }

    /** The solver's settings, as {@link Solver#settings()} gives them. */
    public Map<String, String> settings() {
        return details.settings.describe();
    }

    /** The settings as values; {@link #settings()} is for showing them. */
    @Internal
    public SolverSettings typedSettings() {
        return details.settings;
    }

    /** The signals that were used, and the reference system. */
    public SignalChoice signals() {
        return details.signals;
    }

    /** For each system, the pseudorange types that the receiver tracks well enough to be solved on. */
    @Internal
    public Map<Constellation, Set<String>> trackedCodes() {
        return details.trackedCodes;
    }

    /**
     * Every epoch in time order. The list is compact and makes each element when asked. The offsets of its fixes
     * include the receiver's bias, calibrated or not; {@link #comparisons()} has them with it removed.
     */
    public List<EpochResult> epochs() {
        return details.epochs;
    }

    /** The epochs that have a fix, in time order. */
    public Stream<Fix> fixes() {
        return details.epochs.stream().filter(Fix.class::isInstance).map(Fix.class::cast);
    }

    /** How many epochs have a fix. */
    public int fixCount() {
        int count = details.epochs.size();
        for (int failed : details.failures.values()) {
            count -= failed;
        }
        return count;
    }

    /** How many epochs have no fix, for each reason that occurs. */
    public Map<NoFix.Reason, Integer> noFixCounts() {
        return details.failures;
    }

    /** A comparison for each system in use but the reference. */
    public List<OffsetComparison> comparisons() {
        return details.comparisons;
    }

    /** One system's comparison; empty for the reference, and for a system that was not used. */
    public Optional<OffsetComparison> comparison(Constellation system) {
        return details.comparisons.stream()
                .filter(each -> each.system() == system)
                .findFirst();
    }

    /** A system's bias as its calibration holds it. Its comparison has it as it was carried over to this run. */
    @Internal
    public Optional<Calibration.Measured> storedBias(Constellation system) {
        return Optional.ofNullable(details.stored.get(system));
    }

    /** What the offsets hold of the biases between satellites. */
    @Internal
    public SatelliteBiases satelliteBiases() {
        return details.satelliteBiases;
    }

    /** What the estimator learned of the receiver's errors. */
    public ReceiverNoise noise() {
        return details.noise;
    }

    /** How many labels weighed a range; empty unless the recording has {@linkplain Recording#withLabels labels}. */
    public Optional<LabelCounts> labels() {
        return details.labels;
    }

    /** The types that were read for each signal. */
    @Internal
    public SignalPlan plan() {
        return details.plan;
    }

    /** What became of the solver's aiding, if it has any. */
    public Optional<AidingResult> aiding() {
        return details.aiding;
    }

    /** What the base station did, if there was one. */
    public Optional<BaseResult> base() {
        return details.base;
    }

    /** What was skipped, refused or doubted. */
    public List<String> warnings() {
        return Message.texts(details.warnings);
    }

    /** The warnings, with the settings that they point at. */
    @Internal
    public List<Message> messages() {
        return details.warnings;
    }

    /** The receiver's biases against the broadcast values, which makes a relative calibration. */
    public Calibration calibrate() {
        return calibrate(Map.of());
    }

    /**
     * The receiver's biases. A system that has neither a true offset nor a broadcast one, or whose offset the data do
     * not determine, is left out; if that leaves none, or a true offset unused, it is an {@link InputException}.
     *
     * @param trueOffsets seconds, for the systems whose offset is known: their biases are absolute. The others are
     *     those carried over from a calibrated base, or else are measured against the broadcast values, and inherit their error
     */
    public Calibration calibrate(Map<Constellation, Double> trueOffsets) {
        return new Calibrator(this).calibrate(trueOffsets);
    }
}
