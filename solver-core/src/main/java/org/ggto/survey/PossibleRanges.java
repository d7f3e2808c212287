package org.ggto.survey;

import java.util.List;
import org.ggto.gnss.GpsTime;
import org.ggto.measurement.tracking.Channel;
import org.ggto.observation.Epoch;

/** Counts the records of one system in which no pseudorange can be a satellite's, and says what is wrong with them. */
final class PossibleRanges {

    /** Fewer than one record in so many are stray values, of which the residuals tell. */
    private static final int STRAY = 100;

    private List<String> columns = List.of();
    private long records;
    private long impossible;
    private long negative;
    private long firstTime;
    private double firstValue;

    /** Says which types the columns of the epochs to come hold. */
    void expect(List<String> columns) {
        this.columns = columns;
    }

    /** Returns whether the record has ranges, and all of them are impossible. */
    boolean rejects(Epoch epoch, int row) {
        double found = Double.NaN;
        for (int column = 0; column < columns.size(); column++) {
            double value = epoch.value(row, column);
            if (columns.get(column).charAt(0) == 'C' && !Double.isNaN(value)) {
                if (Channel.isPossibleRange(value)) {
                    records++;
                    return false;
                }
                found = value;
            }
        }
        if (Double.isNaN(found)) {
            return false;
        }
        records++;
        negative += found < 0 ? 1 : 0;
        if (impossible++ == 0) {
            firstTime = epoch.time();
            firstValue = found;
        }
        return true;
    }

    boolean areAllImpossible() {
        return impossible > 0 && impossible == records;
    }

    boolean areManyImpossible() {
        return STRAY * impossible > records;
    }

    String fault() {
        return Math.round(100.0 * impossible / records) + " % of its pseudoranges are "
                + (negative == impossible ? "negative" : "too short or too long for any satellite") + ", the first ("
                + Math.round(firstValue / 1000) + " km) at " + new GpsTime(firstTime)
                + ". That is a fault of the receiver or the converter, so convert the receiver's log again if you can";
    }
}
