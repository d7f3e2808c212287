package org.ggto.estimation.covariance;

import static org.ggto.measurement.model.RangeColumn.SIGNAL;
import static org.ggto.measurement.model.RangeColumn.SIN_ELEVATION;
import static org.ggto.measurement.noise.NoiseParameter.ARC_TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.ggto.estimation.epoch.EpochFit;
import org.ggto.estimation.errors.Surroundings;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.input.Diagnostics;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.model.LinearEpoch;
import org.ggto.measurement.tracking.RangeSignal;

/**
 * Finds signals that have met another ionosphere than the rest, as when a converter has corrected only one system or
 * frequency. Their satellites then err together: the bias absorbs most of that, and the residuals show only a trend with
 * elevation. This measures the trend, and infers from it what the offsets have absorbed.
 */
final class Disagreement {
    /** The F statistic at which a trend is no chance: one in a thousand among twenty satellites. */
    private static final double SURE = 16;

    /** Signals that may share a delay of their own. Its sums are means that fade with time. */
    private static final class Suspect {
        final String name;

        /** By signal, how much of the delay it has. */
        final double[] shares;

        /** By unknown, how far a metre of delay at the zenith moves it. */
        final double[] effects;

        double score;
        double information;
        int disagreements;

        Suspect(String name, StateLayout layout) {
            this.name = name;
            shares = new double[layout.signals.length];
            effects = new double[layout.size()];
        }
    }

    private final StateLayout layout;
    private final List<Suspect> suspects = new ArrayList<>();
    private final double[] gradient;

    /** By signal, the error that the disagreement may leave in its bias. */
    private final double[] errors;

    /** By signal, sums that fade with time: of its ranges, of those that are far off, and of how far. */
    private final double[][] rivals;

    private double count;
    private int epochs;

    /** The suspects are each system, and where there are several frequencies the lower ones, together and by system. */
    Disagreement(StateLayout layout) {
        this.layout = layout;
        gradient = new double[layout.size()];
        errors = new double[layout.signals.length];
        rivals = new double[errors.length][3];
        Suspect lower = new Suspect("the further signals", layout);
        for (RangeSignal first : layout.signals) {
            Suspect system = new Suspect(first.system.displayName(), layout);
            Suspect further = new Suspect("the further signals of " + first.system.displayName(), layout);
            for (RangeSignal signal : layout.signals) {
                if (first.definesOffset && signal.system == first.system) {
                    system.shares[signal.index] = signal.dispersion();
                    further.shares[signal.index] = signal.definesOffset ? 0 : signal.dispersion();
                    lower.shares[signal.index] = further.shares[signal.index];
                }
            }
            suspect(system);
            suspect(further);
        }
        suspect(lower);
    }

    private void suspect(Suspect suspect) {
        if (layout.biased.length > 0 && !Arrays.equals(suspect.shares, new double[suspect.shares.length])) {
            suspects.add(suspect);
        }
    }

    /** Takes in an epoch that {@code alone} has solved by itself, with its correction and covariance. */
    void add(
            LinearEpoch ranges,
            double seconds,
            EpochFit alone,
            double[] correction,
            double[] covariance,
            ArcErrors arcs) {
        double kept = 1 / (1 + seconds / ARC_TIME.value);
        count = kept * count + 1;
        epochs++;
        findRivals(ranges, alone.rows, kept);
        for (int each = 0; each < suspects.size(); each++) {
            Suspect suspect = suspects.get(each);
            measure(suspect, ranges, alone, correction, covariance, arcs.share());
            double delay = suspect.score / (suspect.information + Rows.HELD);
            if (arcs.significance(delay * suspect.score) > SURE) {
                suspect.disagreements++;
                for (RangeSignal signal : layout.biased) {
                    double moved = delay * suspect.effects[layout.bias(signal).place - alone.first];
                    errors[signal.index] = Math.max(errors[signal.index], Math.abs(moved));
                }
            }
        }
    }

    /**
     * Where a quarter of a signal's ranges lie further off than any reflection, the others may be the faulty ones. The
     * bias is then unsure by the mean of all its residuals.
     */
    private void findRivals(LinearEpoch ranges, Rows rows, double kept) {
        for (int range = 0; range < ranges.usable(); range++) {
            double[] sums = rivals[(int) ranges.get(range, SIGNAL)];
            double distance = Math.abs(rows.residual(range));
            sums[0]++;
            sums[1] += distance > Surroundings.LONGEST_DELAY ? 1 : 0;
            sums[2] += distance > Surroundings.LONGEST_DELAY ? distance : 0;
        }
        for (int signal = 0; signal < errors.length; signal++) {
            double[] sums = rivals[signal];
            errors[signal] = 4 * sums[1] > sums[0] ? sums[2] / sums[0] : 0;
            for (int i = 0; i < sums.length; i++) {
                sums[i] *= kept;
            }
        }
    }

    /** The score test for one more unknown, with what the epoch's own unknowns would absorb of it taken out. */
    private void measure(
            Suspect suspect,
            LinearEpoch ranges,
            EpochFit alone,
            double[] correction,
            double[] covariance,
            double share) {
        Arrays.fill(gradient, 0);
        double information = 0;
        double score = 0;
        for (int range = 0; range < ranges.usable(); range++) {
            double partial = suspect.shares[(int) ranges.get(range, SIGNAL)];
            if (partial > 0) {
                partial *= IonosphereCorrection.slant(ranges.get(range, SIN_ELEVATION));
                double weighted = partial * alone.rows.information(range);
                alone.rows.addDerivatives(range, weighted, gradient);
                information += weighted * partial;
                score += weighted * alone.rows.residual(range);
            }
        }
        for (int i = 0; i < alone.count; i++) {
            double effect = 0;
            for (int j = 0; j < alone.count; j++) {
                effect += covariance[i * alone.count + j] * gradient[j];
            }
            information -= gradient[i] * effect;
            score -= gradient[i] * correction[i];
            suspect.effects[i] += (effect - suspect.effects[i]) / count;
        }
        suspect.information += (information / share - suspect.information) / count;
        suspect.score += (score / share - suspect.score) / count;
    }

    /** Metres by which the disagreement may have moved a signal's bias; zero while all signals agree. */
    double error(RangeSignal signal) {
        return errors[signal.index];
    }

    void report(Diagnostics diagnostics) {
        StringJoiner names = new StringJoiner(" and ");
        for (Suspect suspect : suspects) {
            if (4 * suspect.disagreements > epochs) {
                names.add(suspect.name);
            }
        }
        if (names.length() > 0) {
            diagnostics.warn(Message.of(
                    "the signals disagree: the residuals of " + names + " change with elevation, as if they had met"
                            + " different ionospheres. An offset absorbs such a delay, so the offsets' sigmas are widened to"
                            + " allow for it. Check whether the receiver or a converter has corrected only some signals, and whether the offsets change with ",
                    Setting.SIGNALS));
        }
    }
}
