package org.ggto.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.calibration.Calibration;
import org.ggto.calibration.ReceiverBias;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.grading.network.Contribution;
import org.ggto.grading.network.Equipment;
import org.ggto.grading.network.HourlyMean;
import org.ggto.grading.network.HourlyMeans;
import org.ggto.grading.network.KnownBias;
import org.ggto.measurement.SignalChoice;
import org.ggto.observation.Receiver;
import org.ggto.offset.BroadcastOffsets;

/** Reduces a receiver's solution to what the network fit needs of it. */
@Internal
public final class ReceiverContributions {
    private ReceiverContributions() {}

    /** A contribution for each of the solution's comparisons, in their order. */
    public static List<Contribution> of(String station, Solution solution, BroadcastOffsets broadcast) {
        SignalChoice signals = solution.signals();

        List<Contribution> contributions = new ArrayList<>();
        for (OffsetComparison comparison : solution.comparisons()) {
            Constellation system = comparison.system();
            List<HourlyMean> hours = hours(comparison);
            // The network needs one stored bias for all of a station's days, so this run's change goes into the hours.
            Optional<Calibration.Measured> stored = solution.storedBias(system);
            double carried = stored.map(bias ->
                            comparison.bias().orElseThrow().bias() - bias.bias().bias())
                    .orElse(0.0);
            boolean bds2 = stored.isEmpty()
                    && solution.satelliteBiases().isBds2Only()
                    && (system == Constellation.BEIDOU || signals.reference() == Constellation.BEIDOU);
            contributions.add(new Contribution(
                            Contribution.Kind.RECEIVER,
                            station,
                            equipment(solution.receiver()),
                            system,
                            signals.reference(),
                            signals.codes().get(system) + "/" + signals.codes().get(signals.reference())
                                    + (bds2 ? " of BDS-2" : ""),
                            stored.map(
                                    bias -> known(bias.bias(), bias.provenance().measuredAt())),
                            hours,
                            HourlyMeans.broadcast(broadcast.sources(system, signals.reference()), hours, true))
                    .movedBy(-carried));
        }
        return contributions;
    }

    /** Of the unfiltered estimates with the bias in them. They owe nothing to a seed, and keep the edge of a jump sharp. */
    private static List<HourlyMean> hours(OffsetComparison comparison) {
        OffsetSeries series = comparison.series();
        double bias = comparison.bias().map(ReceiverBias::bias).orElse(0.0);
        long[] times = new long[series.size()];
        double[] offsets = new double[times.length];
        int count = 0;
        for (int at = 0; at < times.length; at++) {
            times[count] = series.time(at).nanoseconds();
            offsets[count] = series.unfiltered(at).orElse(Double.NaN) + bias;
            count += Double.isNaN(offsets[count]) ? 0 : 1;
        }
        return HourlyMeans.of(Arrays.copyOf(times, count), Arrays.copyOf(offsets, count));
    }

    public static Equipment equipment(Receiver receiver) {
        return new Equipment(receiver.type(), receiver.serial(), receiver.firmware(), receiver.antenna());
    }

    private static KnownBias known(ReceiverBias bias, Optional<GpsTime> measured) {
        return new KnownBias(bias.bias(), bias.sigma(), bias.basis() == ReceiverBias.Basis.ABSOLUTE, measured);
    }
}
