package org.ggto.canyon;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ggto.comparison.SampleStatistics;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.GpsTime;
import org.ggto.recording.Recording;
import org.ggto.statistics.Percentile;

/** One run of the solver, reduced to its errors at the epochs that have a truth. NaN marks one without a fix. */
final class CanyonTrial {
    final CanyonMask mask;
    final CanyonStrategy strategy;

    private final double[] horizontal;
    private final double[] vertical;
    private final double satellites;
    private final FirstFixTimes firstFix;

    CanyonTrial(CanyonBaseline baseline, Recording recording, CanyonMask mask, CanyonStrategy strategy) {
        this.mask = mask;
        this.strategy = strategy;
        List<EpochResult> epochs = baseline.solve(recording, mask, strategy, false);
        // A filter too starts from one epoch solved alone, and a smoother's first fix would borrow from the future.
        firstFix = firstFix(baseline.snapshots() ? epochs : baseline.solve(recording, mask, strategy, true));
        double[] across = new double[epochs.size()];
        double[] up = new double[epochs.size()];
        int count = 0;
        long seen = 0;
        for (int at = 0; at < epochs.size(); at++) {
            Optional<Ecef> truth = baseline.truePositions.get(at);
            if (truth.isPresent()) {
                EpochResult epoch = epochs.get(at);
                Enu error = epoch instanceof Fix fix
                        ? fix.position().relativeTo(truth.get())
                        : new Enu(Double.NaN, Double.NaN, Double.NaN);
                across[count] = error.horizontal();
                up[count++] = error.up();
                seen += epoch.satellites();
            }
        }
        horizontal = Arrays.copyOf(across, count);
        vertical = Arrays.copyOf(up, count);
        satellites = (double) seen / count;
    }

    private static FirstFixTimes firstFix(List<EpochResult> alone) {
        double[] times = new double[alone.size()];
        boolean[] fixed = new boolean[alone.size()];
        GpsTime start = alone.get(0).time();
        for (int at = 0; at < times.length; at++) {
            EpochResult epoch = alone.get(at);
            times[at] = Math.rint(epoch.time().secondsSince(start) * 100) / 100;
            fixed[at] = epoch instanceof Fix;
        }
        return FirstFixTimes.of(times, fixed);
    }

    CanyonEffect against(CanyonTrial other, double limit) {
        return CanyonEffect.of(horizontal, other.horizontal, limit);
    }

    double shareWithin(double limit) {
        return Percentile.shareWithin(horizontal, limit);
    }

    CanyonResult result(CanyonTrial estimated, double limit, double elevationMask) {
        return new CanyonResult(
                mask,
                mask.hiddenSky(elevationMask),
                strategy,
                horizontal.length,
                shareWithin(Double.MAX_VALUE),
                shareWithin(limit),
                satellites,
                statistics(horizontal),
                statistics(vertical),
                firstFix,
                against(estimated, limit));
    }

    private static Optional<SampleStatistics> statistics(double[] errors) {
        double[] present = DoubleStream.of(errors).filter(Double::isFinite).toArray();
        return present.length == 0 ? Optional.empty() : Optional.of(SampleStatistics.of(present));
    }
}
