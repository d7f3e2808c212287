package org.ggto.result;

import java.util.List;
import java.util.Optional;
import org.ggto.fix.Dop;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.NoFix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.Internal;
import org.ggto.gnss.LocalFrame;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;

/** An epoch's cells in {@code fixes.csv} and in the rows of a live run. */
@Internal
public final class FixCells {
    /** The names of the cells that {@link #write} fills. */
    public static final List<String> COLUMNS = List.of(("gps_week,gps_seconds,status,satellites,"
                    + "x_m,y_m,z_m,latitude_deg,longitude_deg,height_m,"
                    + "sigma_east_m,sigma_north_m,sigma_up_m,ellipse95_major_m,ellipse95_minor_m,ellipse95_azimuth_deg,"
                    + "velocity_east_mps,velocity_north_mps,velocity_up_mps,"
                    + "clock_ns,sigma_clock_ns,clock_drift_ns_per_s,gdop,pdop,hdop,vdop")
            .split(",", -1));

    private static final int CELLS_BEFORE_POSITION = 4;
    private static final String[] REASONS = EnumNames.inFiles(NoFix.Reason.values());

    private final CsvWriter csv;
    private final LocalFrame frame = new LocalFrame();

    public FixCells(CsvWriter csv) {
        this.csv = csv;
    }

    /** Begins a row. */
    public void write(EpochResult epoch) {
        csv.time(epoch.time());
        if (epoch instanceof Fix fix) {
            csv.text(fix.deadReckoned() ? "dead_reckoning" : "fix").integer(fix.satellites());
            position(fix.position(), fix.covariance());
            vector(
                    fix.velocity().isPresent()
                            ? Optional.of(frame.toLocal(fix.velocity().get()))
                            : Optional.empty());
            csv.nanoseconds(fix.clock()).nanoseconds(fix.clockSigma());
            csv.number(fix.clockDrift().orElse(Double.NaN) * 1e9, 4);
            if (fix.dop().isPresent()) {
                Dop dop = fix.dop().get();
                csv.number(dop.geometric(), 2).number(dop.position(), 2);
                csv.number(dop.horizontal(), 2).number(dop.vertical(), 2);
            } else {
                csv.empty(4);
            }
        } else if (epoch instanceof NoFix failed) {
            csv.text(REASONS[failed.reason().ordinal()]).integer(failed.satellites());
            csv.empty(COLUMNS.size() - CELLS_BEFORE_POSITION);
        }
    }

    private void position(Ecef position, PositionCovariance covariance) {
        frame.moveTo(position.x(), position.y(), position.z());
        csv.number(position.x(), 4).number(position.y(), 4).number(position.z(), 4);
        csv.number(Math.toDegrees(frame.latitude()), 9).number(Math.toDegrees(frame.longitude()), 9);
        csv.number(frame.height(), 4);
        csv.number(Math.sqrt(covariance.east()), 3).number(Math.sqrt(covariance.north()), 3);
        csv.number(Math.sqrt(covariance.up()), 3);
        csv.number(covariance.ellipse95Major(), 3).number(covariance.ellipse95Minor(), 3);
        csv.number(Math.toDegrees(covariance.ellipse95Azimuth()), 1);
    }

    void vector(Optional<Enu> vector) {
        if (vector.isPresent()) {
            csv.number(vector.get().east(), 3)
                    .number(vector.get().north(), 3)
                    .number(vector.get().up(), 3);
        } else {
            csv.empty(3);
        }
    }
}
