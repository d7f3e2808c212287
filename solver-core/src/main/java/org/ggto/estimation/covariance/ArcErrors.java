package org.ggto.estimation.covariance;

import static org.ggto.fix.Residual.Kind.PSEUDORANGE;
import static org.ggto.measurement.model.RangeColumn.FAULTY;
import static org.ggto.measurement.noise.NoiseParameter.ARC_TIME;

import org.ggto.estimation.errors.ErrorModel;
import org.ggto.estimation.errors.Surroundings;
import org.ggto.estimation.state.Rows;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.model.LinearEpoch;

/** The errors that last along the satellites' arcs: each range's mean residual, and how large such means are. */
final class ArcErrors {
    private final ErrorModel errors;

    /** By channel, sums that fade with time: of ones, residuals, weights and weighted residuals; and their last time. */
    private final double[] counts;

    private final double[] residuals;
    private final double[] weights;
    private final double[] pulls;
    private final double[] times;

    /** Over all ranges, likewise: the weights, and how fast each range's pull grows with its residual. */
    private double allWeights = 1;

    private double allSlopes = 1;
    private double allSquares = 1;
    private double allFreedom = 1;

    /** The squared means over the modelled variances, as the loss lets them through. */
    private double scale;

    private double freedom;

    /** The mean square, in m², of the means before the loss has set any residual aside. */
    private double unscreened;

    ArcErrors(int signals, ErrorModel errors) {
        this.errors = errors;
        counts = new double[signals * Satellite.MAX_NUMBER];
        residuals = counts.clone();
        weights = counts.clone();
        pulls = counts.clone();
        times = counts.clone();
    }

    /** Takes in an epoch so many seconds from the last one, with the share of each range's error that its solution absorbs. */
    void add(LinearEpoch ranges, double seconds, Rows rows, double[] absorbed) {
        double now = ranges.tag() / 1e9;
        double fading = 1 / (1 + seconds / ARC_TIME.value);
        allWeights *= fading;
        allSlopes *= fading;
        allSquares *= fading;
        allFreedom *= fading;
        // The noise model counts as one satellite.
        double squares = 1;
        freedom = 1;
        double all = 0;
        double largest = 0;
        double total = 1e-9;
        for (int range = 0; range < ranges.usable(); range++) {
            double residual = rows.residual(range);
            if (Math.abs(residual) < Surroundings.LONGEST_DELAY && ranges.get(range, FAULTY) == 0) {
                int channel = ranges.signal(range).channel(ranges.satellite(range));
                double weight = rows.weight(range);
                double kept = 1 / (1 + Math.abs(now - times[channel]) / ARC_TIME.value);
                times[channel] = now;
                counts[channel] = kept * counts[channel] + 1;
                residuals[channel] = kept * residuals[channel] + residual / Math.sqrt(rows.variance(range));
                weights[channel] = kept * weights[channel] + weight;
                pulls[channel] = kept * pulls[channel] + weight * residual / Math.sqrt(rows.variance(range));
                squares += weight == 0
                        ? 0
                        : weight * pulls[channel] * pulls[channel] / (weights[channel] * weights[channel]);
                freedom += weight * (1 - absorbed[range]);
                double square = residuals[channel] * residuals[channel] / (counts[channel] * counts[channel]);
                all += square;
                largest = Math.max(largest, square);
                total++;
                allWeights += weight;
                allSquares += Math.min(
                        ErrorModel.SIGNIFICANT * ErrorModel.SIGNIFICANT, residual * residual / rows.variance(range));
                allFreedom += weight * (1 - absorbed[range]);
                allSlopes += weight == 1 ? 1 : slope(range, residual / Math.sqrt(rows.variance(range)));
            }
        }
        scale = squares / freedom;
        // Reflections have a long tail, so among them what may go unnoticed is put between the mean and the largest.
        unscreened = Math.max(scale, Math.max(all / total, errors.amongBuildings() * Math.sqrt(largest * all / total)));
    }

    private double slope(int range, double residual) {
        double above = residual + 0.01;
        double below = residual - 0.01;
        return (above * errors.weight(PSEUDORANGE, range, above) - below * errors.weight(PSEUDORANGE, range, below))
                / (above - below);
    }

    /** The latest knowledge of how large lasting errors are, against the model. It holds for the earlier epochs too. */
    double scale() {
        return scale;
    }

    double share() {
        return errors.share(PSEUDORANGE);
    }

    /** The F statistic of a pattern that explains so much of the weighted squares of the means. */
    double significance(double explained) {
        return explained * (freedom - 2) / Math.max(1, scale * freedom - explained);
    }

    /** Under a loss, a range holds the estimate less firmly than its weight says, by this factor (Huber, 1981). */
    private double slackness() {
        return allWeights / Math.max(allSlopes, allWeights / 4);
    }

    /**
     * The standard deviation of the lasting error that a range's residual leaves open, over the root of {@link #scale()}. The other ranges measure that
     * error the worse, the more of it the solution absorbs. Where they cannot, as for a system's only satellite, no
     * loss would notice a reflection, and it may be as large as any range's.
     */
    double hidden(double variance, double absorbed) {
        return Math.sqrt(variance * absorbed / (1 - absorbed + absorbed * scale / unscreened));
    }

    /** What the residuals of single epochs say that their formal variances must be multiplied by. */
    double scatter() {
        return allSquares / allFreedom * slackness() * slackness();
    }
}
