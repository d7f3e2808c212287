package org.ggto.table;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;

import java.util.Objects;
import java.util.Set;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.input.table.Column;
import org.ggto.input.table.SatelliteRows;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.orbit.BeidouGenerations;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.model.orbit.SatelliteStates;
import org.jspecify.annotations.Nullable;

/** The satellites' states as a table has them at each of its time tags. A satellite's first row there speaks for it. */
final class TableStates implements SatelliteStates {
    private final SatelliteRows rows;
    private final SignalPlan plan;
    private final boolean bds3GivesTime;
    private final @Nullable TableOrbit[] current = new TableOrbit[Satellite.COUNT];

    TableStates(SatelliteRows rows, SignalPlan plan, Set<Satellite> excluded) {
        this.plan = plan;
        this.rows = rows;
        SystemSignals beidou = plan.signals().get(Constellation.BEIDOU);
        boolean found = false;
        if (beidou != null) {
            int leading = key(
                    Constellation.BEIDOU,
                    beidou.leading().get(beidou.leading().size() - 1).code());
            for (int row = 0; row < rows.size() && !found; row++) {
                Satellite satellite = rows.satellite(row);
                found = satellite.system() == Constellation.BEIDOU
                        && rows.signal(row) == leading
                        && !isBds2(row)
                        && !excluded.contains(satellite);
            }
        }
        bds3GivesTime = found;
    }

    @Override
    public @Nullable Orbit orbit(Satellite satellite, long time, Signal first, @Nullable Signal second) {
        int row = rows.ceiling(time, satellite, SatelliteRows.ANY_SIGNAL);
        if (!rows.isOf(row, time, satellite)) {
            return null;
        }
        TableOrbit orbit = current[satellite.index()];
        if (orbit == null || (orbit.row != row && rows.orZero(row, Column.EPHEMERIS_STEP) != 0)) {
            orbit = new TableOrbit(satellite);
            current[satellite.index()] = orbit;
        }
        orbit.row = row;
        return orbit;
    }

    @Override
    public long nextChange(Satellite satellite, long time) {
        return time + 1;
    }

    /** The row of a signal at the current time tag; negative if there is none. */
    int rowOf(Satellite satellite, String code) {
        TableOrbit orbit = current[satellite.index()];
        int wanted = key(satellite.system(), code);
        for (int row = orbit == null ? 0 : orbit.row;
                orbit != null && rows.isOf(row, rows.time(orbit.row), satellite);
                row++) {
            if (rows.signal(row) == wanted) {
                return row;
            }
        }
        return -1;
    }

    /** The survey may have found that the table gives the signal a wrong name. */
    private int key(Constellation system, String code) {
        String type =
                Objects.requireNonNull(plan.signals().get(system)).labels().getOrDefault(code, code);
        return SatelliteRows.signal(type.charAt(1), type.charAt(2));
    }

    private boolean isBds2(int row) {
        double generation = rows.get(row, Column.BEIDOU_GENERATION);
        Satellite satellite = rows.satellite(row);
        return Double.isNaN(generation)
                ? BeidouGenerations.isBds2ByNumber(satellite, rows.time(row))
                        && !plan.beidou().modern().contains(satellite)
                : generation == 2 && satellite.system() == Constellation.BEIDOU;
    }

    /** Lasts as long as the ephemeris that the table was made from. */
    private final class TableOrbit implements Orbit {
        final Satellite satellite;
        int row;

        TableOrbit(Satellite satellite) {
            this.satellite = satellite;
        }

        @Override
        public void evaluate(long time, double seconds, SatelliteState into) {
            // An orbit that was replaced is the new one without the step between them.
            TableOrbit latest = current[satellite.index()];
            int now = latest == null ? row : latest.row;
            double step = now == row ? 0 : rows.orZero(now, Column.EPHEMERIS_STEP);
            into.clock = (rows.orZero(now, Column.SATELLITE_CLOCK) + step) / SPEED_OF_LIGHT;
            into.clockDrift = rows.orZero(now, Column.CLOCK_DRIFT) / SPEED_OF_LIGHT;
            into.velocityX = rows.orZero(now, Column.VELOCITY_X);
            into.velocityY = rows.orZero(now, Column.VELOCITY_Y);
            into.velocityZ = rows.orZero(now, Column.VELOCITY_Z);
            // The table has the position at transmission; the caller asks for that at the satellite's clock reading.
            into.x = rows.get(now, Column.X) + into.velocityX * into.clock;
            into.y = rows.get(now, Column.Y) + into.velocityY * into.clock;
            into.z = rows.get(now, Column.Z) + into.velocityZ * into.clock;
        }

        @Override
        public int frequencyChannel() {
            double frequency = rows.get(row, Column.FREQUENCY);
            if (satellite.system() != Constellation.GLONASS || Double.isNaN(frequency)) {
                return 0;
            }
            Band band = 2 * frequency > Band.G1.frequency(0) + Band.G2.frequency(0) ? Band.G1 : Band.G2;
            return (int) Math.round((frequency - band.frequency(0)) / (band.frequency(1) - band.frequency(0)));
        }

        @Override
        public boolean isBds2() {
            return TableStates.this.isBds2(row);
        }

        @Override
        public boolean hasBds2Bias() {
            return bds3GivesTime && isBds2();
        }

        /** The interface control documents reserve these numbers for them. */
        @Override
        public boolean isBeidouGeostationary() {
            return satellite.system() == Constellation.BEIDOU && (satellite.number() <= 5 || satellite.number() >= 59);
        }

        @Override
        public double caDelay(Signal signal, long time) {
            int own = rowOf(satellite, signal.type('C'));
            return own < 0 ? Double.NaN : rows.get(own, Column.CA_DELAY) / SPEED_OF_LIGHT;
        }

        @Override
        public double accuracy() {
            return rows.get(row, Column.ACCURACY);
        }

        /** Google's tables, for one, give each signal a clock of its own. */
        @Override
        public double groupDelay(Signal signal, long time) {
            int own = rowOf(satellite, signal.type('C'));
            return own < 0
                    ? 0
                    : (rows.orZero(own, Column.GROUP_DELAY)
                                    + rows.orZero(row, Column.SATELLITE_CLOCK)
                                    - rows.orZero(own, Column.SATELLITE_CLOCK))
                            / SPEED_OF_LIGHT;
        }

        @Override
        public double groupDelaySigma(Signal signal, long time) {
            int own = rowOf(satellite, signal.type('C'));
            return own < 0 ? 0 : rows.orZero(own, Column.GROUP_DELAY_SIGMA) / SPEED_OF_LIGHT;
        }
    }
}
