package org.ggto.estimation.covariance;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ggto.fix.MeanUncertainty;
import org.ggto.gnss.TimeUnits;
import org.ggto.statistics.Periods;

/**
 * How each satellite has moved one system's determined offsets, hour by hour. A satellite counts once in a mean,
 * however long it was seen and whatever gaps there were.
 */
public final class OffsetEvidence implements MeanUncertainty {
    /** The sums of an hour's epochs that are not zero, and their places. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Hour(long start, int epochs, int[] places, float[] sums) {}

    private final List<Hour> hours = new ArrayList<>();
    private final double[] sums = new double[2 * Influence.SOURCES];
    private long start;
    private int epochs;

    /** The sums that the influences of an epoch at this time are to be added to. */
    double[] sumsAt(long time) {
        long hour = Periods.startOf(time, TimeUnits.NANOS_PER_HOUR);
        if (hour != start) {
            finish();
            start = hour;
        }
        epochs++;
        return sums;
    }

    /** Closes the current hour. */
    public void finish() {
        int count = 0;
        int[] places = new int[sums.length];
        float[] kept = new float[sums.length];
        for (int place = 0; place < sums.length; place++) {
            places[count] = place;
            kept[count] = (float) sums[place];
            count += sums[place] != 0 ? 1 : 0;
        }
        if (epochs > 0) {
            hours.add(new Hour(start, epochs, Arrays.copyOf(places, count), Arrays.copyOf(kept, count)));
        }
        Arrays.fill(sums, 0);
        epochs = 0;
    }

    @Override
    public double sigmaOfMean(long from, long to) {
        double[] total = new double[sums.length];
        long count = 0;
        for (Hour hour : hours) {
            if (hour.start >= Periods.startOf(from, TimeUnits.NANOS_PER_HOUR)
                    && hour.start <= Periods.startOf(to, TimeUnits.NANOS_PER_HOUR)) {
                count += hour.epochs;
                for (int i = 0; i < hour.places.length; i++) {
                    total[hour.places[i]] += hour.sums[i];
                }
            }
        }
        double squares = 0;
        for (double sum : total) {
            squares += sum * sum;
        }
        return Math.sqrt(squares) / Math.max(1, count) / SPEED_OF_LIGHT;
    }
}
