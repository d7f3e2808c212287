package org.ggto.survey;

import java.util.List;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.measurement.tracking.Channel;
import org.ggto.observation.Epoch;

/** Finds whether one system's Doppler rises with the range, against RINEX's convention, as some converters write it. */
public final class DopplerSign {
    private static final int ENOUGH_VOTES = 600;
    private static final double RATE_TOLERANCE = 0.1;

    private final Constellation system;
    private final double[] ranges = new double[Satellite.MAX_NUMBER + 1];
    private final long[] times = new long[ranges.length];
    private List<String> columns = List.of();
    private int votes;
    private int reversed;

    public DopplerSign(Constellation system) {
        this.system = system;
    }

    /** Says which types the columns of the epochs to come hold. */
    public void expect(List<String> columns) {
        this.columns = columns;
    }

    public void add(Epoch epoch, int row) {
        if (votes >= ENOUGH_VOTES) {
            return;
        }
        int code = firstPresent('C', epoch, row);
        int doppler = firstPresent('D', epoch, row);
        Band band = doppler < 0 ? null : SignalPreferences.bandOf(system, columns.get(doppler));
        if (code < 0 || band == null || !Channel.isPossibleRange(epoch.value(row, code))) {
            return;
        }
        int number = epoch.satellite(row).number();
        if (times[number] != 0 && epoch.time() > times[number]) {
            double rate = (epoch.value(row, code) - ranges[number]) * 1e9 / (epoch.time() - times[number]);
            double ratio = epoch.value(row, doppler) * Physics.SPEED_OF_LIGHT / band.frequency(0) / rate;
            votes++;
            reversed += Math.abs(ratio - 1) < RATE_TOLERANCE ? 1 : 0;
        }
        ranges[number] = epoch.value(row, code);
        times[number] = epoch.time();
    }

    public boolean isReversed() {
        return 2 * reversed > votes;
    }

    private int firstPresent(char kind, Epoch epoch, int row) {
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).charAt(0) == kind && !Double.isNaN(epoch.value(row, column))) {
                return column;
            }
        }
        return -1;
    }
}
