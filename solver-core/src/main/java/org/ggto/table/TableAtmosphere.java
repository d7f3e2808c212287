package org.ggto.table;

import org.ggto.gnss.LocalFrame;
import org.ggto.input.table.Column;
import org.ggto.input.table.SatelliteRows;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.SignalPath;
import org.ggto.measurement.correction.TroposphereCorrection;
import org.ggto.measurement.tracking.Channel;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.model.atmosphere.IonosphereModels;

/**
 * The atmosphere's delays as a table has them. They are taken to come from models like ours, and so to leave the same
 * errors. Where the table does not say how much was removed, our models tell how large those errors are.
 */
final class TableAtmosphere implements RangeCorrection {
    private final SatelliteRows rows;
    private final TableStates states;
    private final TroposphereCorrection troposphere = new TroposphereCorrection();
    private final Stated stated = new Stated();
    private final IonosphereCorrection ionosphere = new IonosphereCorrection(stated);

    TableAtmosphere(SatelliteRows rows, TableStates states) {
        this.rows = rows;
        this.states = states;
    }

    @Override
    public void moveTo(long time, LocalFrame antenna) {
        troposphere.moveTo(time, antenna);
        ionosphere.moveTo(time, antenna);
    }

    @Override
    public void apply(Channel channel, SignalPath path) {
        int row = states.rowOf(channel.satellite, channel.signal.codes.substring(0, 3));
        troposphere.apply(channel, path);
        double change = rows.orZero(row, Column.TROPOSPHERE) - path.troposphere;
        path.code += change;
        path.phase += change;
        // The table's delay stays the same wherever the antenna is put, so none of it may enter the range's gradient.
        path.troposphere = 0;
        stated.delay = rows.get(row, Column.IONOSPHERE) / channel.ionosphereFactor;
        ionosphere.apply(channel, path);
        if (Double.isNaN(stated.delay)) {
            path.code -= path.ionosphere;
            path.ionosphere = 0;
        }
    }

    private static final class Stated implements Ionosphere {
        private final Ionosphere climate = IonosphereModels.climate();
        /** At L1; NaN if the table does not say. */
        double delay;

        @Override
        public String name() {
            return "table";
        }

        @Override
        public void moveTo(long time, double latitude, double longitude, double height) {
            climate.moveTo(time, latitude, longitude, height);
        }

        @Override
        public double delay(double azimuth, double elevation) {
            return Double.isNaN(delay) ? climate.delay(azimuth, elevation) : delay;
        }
    }
}
