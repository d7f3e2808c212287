package org.ggto.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.comparison.SampleStatistics;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.gnss.Enu;
import org.ggto.statistics.Median;
import org.jspecify.annotations.Nullable;

/** How far the fixes are from the truth, in metres. Immutable. */
public final class PositionErrors {
    private final Truth truth;
    /** By epoch; null for one that is not paired. */
    private final @Nullable Enu[] errors;

    private final SampleStatistics horizontal;
    private final SampleStatistics vertical;
    private final List<String> warnings;
    private final double ellipse95Coverage;
    private final double ellipse95MedianMajor;

    private PositionErrors(Truth truth, List<EpochResult> epochs, int[] places, int count) {
        this.truth = truth;
        errors = new Enu[places.length];
        double[] across = new double[count];
        double[] up = new double[count];
        double[] axes = new double[count];
        int inside = 0;
        for (int epoch = 0, next = 0; epoch < places.length; epoch++) {
            if (places[epoch] >= 0 && epochs.get(epoch) instanceof Fix fix) {
                Enu error = fix.position().relativeTo(truth.track.position(places[epoch]));
                errors[epoch] = error;
                across[next] = error.horizontal();
                up[next] = error.up();
                axes[next++] = fix.covariance().ellipse95Major();
                inside += fix.covariance().ellipse95Holds(error) ? 1 : 0;
            }
        }
        horizontal = SampleStatistics.of(across);
        vertical = SampleStatistics.of(up);
        ellipse95Coverage = (double) inside / count;
        ellipse95MedianMajor = Median.of(axes);
        List<String> all = new ArrayList<>(truth.warnings());
        all.addAll(TruthShift.of(truth, epochs, across, up));
        warnings = List.copyOf(all);
    }

    static Optional<PositionErrors> of(Truth truth, List<EpochResult> epochs) {
        int[] places = truth.pair(epochs, true);
        int count = 0;
        for (int place : places) {
            count += place >= 0 ? 1 : 0;
        }
        return count == 0 ? Optional.empty() : Optional.of(new PositionErrors(truth, epochs, places, count));
    }

    /** The truth's own warnings, and any that its times or heights are plainly shifted from those of the fixes. */
    public List<String> warnings() {
        return warnings;
    }

    /** What the fixes were compared with, dated by them if its file has no date. */
    public Truth truth() {
        return truth;
    }

    /** Fix minus truth at an epoch, by its place in the list of epochs; empty without a fix or a truth there. */
    public Optional<Enu> at(int epoch) {
        return Optional.ofNullable(errors[epoch]);
    }

    /** The share of a track's epochs that have a fix; for a fixed antenna, that of the recording's epochs. */
    public double availability() {
        return (double) horizontal.count() / truth.epochs().orElse(errors.length);
    }

    /** The statistics of the horizontal distance. */
    public SampleStatistics horizontal() {
        return horizontal;
    }

    /** The statistics of the error in height. */
    public SampleStatistics vertical() {
        return vertical;
    }

    /** The share of fixes whose 95 % horizontal ellipse holds the truth. */
    public double ellipse95Coverage() {
        return ellipse95Coverage;
    }

    /** The median long half-axis of those ellipses. */
    public double ellipse95MedianMajor() {
        return ellipse95MedianMajor;
    }
}
