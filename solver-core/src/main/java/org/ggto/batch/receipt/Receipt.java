package org.ggto.batch.receipt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.ggto.Solution;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.SampleStatistics;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.grading.network.Contribution;
import org.ggto.measurement.SignalChoice;
import org.ggto.observation.Receiver;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.output.EnumNames;
import org.ggto.reference.ReceiverContributions;

/**
 * What a batch keeps of a solved station-day: how to tell that it is still current, and all that the index and the
 * network need, so that neither opens its results.
 *
 * @param laterDays how many days past its first the recording runs
 * @param neighbours whether it needs the broadcast offsets of the days before and after, be their files there or not
 * @param files the size of each result
 * @param signals single, dual or all
 * @param run absent if release 0.1.0 wrote the receipt
 */
public record Receipt(
        String fingerprint,
        int laterDays,
        boolean neighbours,
        SortedMap<String, Long> files,
        String site,
        Receiver receiver,
        String signals,
        Constellation reference,
        int epochs,
        int fixes,
        int warnings,
        List<Receipt.Offset> offsets,
        Optional<RunRecord> run) {

    /**
     * One system's results, in seconds.
     *
     * @param estimate the mean, as in the summary
     * @param difference the mean of estimated minus broadcast
     * @param caDelay absent where a calibration has already made up for it
     * @param bds2Bias BDS-2's offset less BDS-3's
     * @param bds2Owed how many times that bias the calibration lacks, since the day could not measure it
     */
    public record Offset(
            OptionalDouble estimate,
            OptionalDouble difference,
            Contribution contribution,
            Optional<CaDelay> caDelay,
            OptionalDouble bds2Bias,
            double bds2Owed) {}

    /** The share of the GPS satellites whose C/A delay was removed, and the seconds by which that moved the offset. */
    public record CaDelay(double share, double shift) {}

    public static Receipt of(
            Solution solution,
            BroadcastOffsets broadcast,
            RunRecord run,
            int laterDays,
            boolean neighbours,
            SortedMap<String, Long> files) {
        String site = run.provenance().site();
        SignalChoice signals = solution.signals();
        SatelliteBiases biases = solution.satelliteBiases();
        List<Offset> offsets = new ArrayList<>();
        for (Contribution contribution : ReceiverContributions.of(site, solution, broadcast)) {
            OffsetComparison comparison =
                    solution.comparison(contribution.system()).orElseThrow();
            Constellation system = contribution.system();
            boolean madeUpFor = solution.storedBias(system)
                    .filter(stored -> stored.provenance().convention().caShare().isPresent())
                    .isPresent();
            offsets.add(new Offset(
                    comparison.estimate().stream()
                            .mapToDouble(SampleStatistics::mean)
                            .findFirst(),
                    comparison.grade().stream()
                            .mapToDouble(grade -> grade.difference().mean())
                            .findFirst(),
                    contribution,
                    madeUpFor ? Optional.empty() : Optional.of(new CaDelay(biases.caShare(), biases.caShift(system))),
                    system == Constellation.BEIDOU || signals.reference() == Constellation.BEIDOU
                            ? biases.bds2Bias()
                            : OptionalDouble.empty(),
                    solution.storedBias(system)
                            .map(stored -> stored.provenance()
                                    .convention()
                                    .bds2Owed(stored.bias(), stored.provenance().measuredAt(), biases))
                            .orElse(0.0)));
        }
        return new Receipt(
                run.provenance().fingerprint(),
                laterDays,
                neighbours,
                files,
                site,
                solution.receiver(),
                EnumNames.inFiles(signals.signals()),
                signals.reference(),
                solution.epochs().size(),
                solution.fixCount(),
                solution.warnings().size(),
                offsets,
                Optional.of(run));
    }
}
