package org.ggto.estimation.state;

import static org.ggto.estimation.state.BiasFact.SEED;
import static org.ggto.estimation.state.BiasFact.SEED_INFORMATION;
import static org.ggto.estimation.state.BiasFact.UNSEEDED;
import static org.ggto.estimation.state.BiasFact.UNSEEDED_VARIANCE;

import java.util.Arrays;
import org.ggto.measurement.tracking.RangeSignal;

/**
 * Gives an epoch its final estimate and variances. Every estimator solves without the seeds, so the offsets that it
 * reports hold nothing of them. The seeds are then applied here, as measurements of the epoch's own biases.
 */
public final class Seeding {
    private final StateLayout layout;

    /** By biased signal, the covariances of its bias with all unknowns. */
    private final double[][] columns;

    public Seeding(StateLayout layout) {
        this.layout = layout;
        columns = new double[layout.biased.length][layout.size()];
    }

    /** Takes the covariance, row by row, of the unknowns from place {@code first} on, and notes the unseeded biases. */
    public void take(EpochState epoch, double[] covariance, int stride, int first) {
        int count = layout.size() - first;
        for (int i = 0; i < count; i++) {
            epoch.variance[first + i] = covariance[i * stride + i];
        }
        int corner = (layout.position.place - first) * (stride + 1);
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(covariance, corner + axis * stride, epoch.positionCovariance, 3 * axis, 3);
        }
        for (int i = 0; i < columns.length; i++) {
            int place = layout.bias(layout.biased[i]).place;
            epoch.set(layout.biased[i], UNSEEDED, epoch.state[place]);
            epoch.set(layout.biased[i], UNSEEDED_VARIANCE, epoch.variance[place]);
            Arrays.fill(columns[i], 0, first, 0);
            System.arraycopy(covariance, (place - first) * stride, columns[i], first, count);
        }
    }

    /** A Kalman update for each seed of the epoch last taken. */
    public void apply(EpochState epoch) {
        int position = layout.position.place;
        for (int i = 0; i < columns.length; i++) {
            RangeSignal signal = layout.biased[i];
            if (!epoch.is(signal, SEED_INFORMATION)) {
                continue;
            }
            double[] column = columns[i];
            int bias = layout.bias(signal).place;
            double inverse = 1 / (column[bias] + 1 / epoch.get(signal, SEED_INFORMATION));
            double pull = inverse * (epoch.get(signal, SEED) - epoch.state[bias]);
            for (int place = 0; place < column.length; place++) {
                epoch.state[place] += column[place] * pull;
                epoch.variance[place] -= column[place] * column[place] * inverse;
            }
            for (int row = 0; row < 3; row++) {
                for (int axis = 0; axis < 3; axis++) {
                    epoch.positionCovariance[3 * row + axis] -=
                            column[position + row] * column[position + axis] * inverse;
                }
            }
            for (int later = i + 1; later < columns.length; later++) {
                double shared = inverse * columns[later][bias];
                for (int place = 0; place < column.length; place++) {
                    columns[later][place] -= shared * column[place];
                }
            }
        }
    }
}
