package org.ggto.aiding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ggto.estimation.factor.Factor;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Signal;
import org.ggto.input.aiding.Quantity;
import org.ggto.measurement.tracking.RangeSignal;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The factors on a car that circles to its right at 0° N, 0° E, where x is up, y east and z north. At the true state
 * each residual must vanish, and each derivative be the slope of its residual.
 */
class AidingFactorTest {
    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double HEIGHT = 40;
    private static final double SCALE = 1.04;
    private static final double BIAS = 0.01;
    private static final double RADIUS = 25;
    private static final double STEP = 1e-4;

    private final StateLayout layout = new StateLayout(
            List.of(new RangeSignal(0, Constellation.GPS, 0, new Signal(Band.L1, 'C'), null)), Constellation.GPS);

    @ParameterizedTest
    @CsvSource({"8,1.5,", "-3,1.5,", "0,1.5,", "8,0,SPEED", "-3,0,SPEED", "8,0,YAW_RATE", "-3,0,YAW_RATE"})
    void theTrueCircleFitsForwardsBackwardsAndStanding(
            double speed, double ahead, Quantity lacking, @TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("gps_week,gps_seconds,speed_mps,yaw_rate_deg_per_s,height_m\n");
        for (int row = 0; row < 50; row++) {
            table.append(String.format(
                    Locale.ROOT,
                    "2300,%.1f,%f,%f,%f%n",
                    row / 10.0,
                    SCALE * speed,
                    Math.toDegrees(speed / RADIUS + BIAS),
                    HEIGHT));
        }
        Sensors sensors = new Sensors(Aiding.read(Files.writeString(folder.resolve("car.csv"), table)).table);
        sensors.inUse.remove(lacking);
        OdometryFactor odometry = new OdometryFactor(sensors, false, layout);
        Factor height = new HeightFactor(sensors, 0, layout);
        EpochState before = onCircle(odometry, 2, speed, ahead);
        EpochState epoch = onCircle(odometry, 3, speed, ahead);
        for (Factor factor : List.of(odometry, height)) {
            Rows centre = rows(factor, before, epoch);
            assertThat(centre.size()).isPositive();
            for (int row = 0; row < centre.size(); row++) {
                assertThat(centre.residual(row)).as("row %d", row).isCloseTo(0, within(0.003));
            }
            checkSlopes(factor, before, epoch);
        }
    }

    private EpochState onCircle(OdometryFactor odometry, double time, double speed, double ahead) {
        EpochState epoch = new EpochState(layout);
        epoch.ranges.begin(GpsTime.ofWeek(2300, time).nanoseconds(), 1);
        double rate = speed / RADIUS;
        double sin = Math.sin(rate * time);
        double cos = Math.cos(rate * time);
        epoch.ranges.origin[0] = EQUATORIAL_RADIUS + HEIGHT;
        epoch.state[layout.position.place + 1] = RADIUS * (1 - cos) + ahead * sin;
        epoch.state[layout.position.place + 2] = RADIUS * sin + ahead * cos;
        epoch.state[layout.velocity.place + 1] = speed * sin + ahead * rate * cos;
        epoch.state[layout.velocity.place + 2] = speed * cos - ahead * rate * sin;
        if (odometry.wheels != null) {
            epoch.state[odometry.wheels.factor.place] = 1 / SCALE;
        }
        if (odometry.gyroscope != null) {
            epoch.state[odometry.gyroscope.bias.place] = BIAS;
        }
        if (odometry.reckoning != null) {
            epoch.state[odometry.reckoning.heading.place] = cos / SCALE;
            epoch.state[odometry.reckoning.heading.place + 1] = sin / SCALE;
            epoch.state[odometry.reckoning.leverArm.place] = ahead * SCALE;
        }
        return epoch;
    }

    private void checkSlopes(Factor factor, EpochState before, EpochState epoch) {
        int size = layout.size();
        Rows centre = rows(factor, before, epoch);
        for (int column = 0; column < 2 * size; column++) {
            double[] state = (column < size ? before : epoch).state;
            double value = state[column % size];
            state[column % size] = value + STEP;
            Rows above = rows(factor, before, epoch);
            state[column % size] = value - STEP;
            Rows below = rows(factor, before, epoch);
            state[column % size] = value;
            double[] unit = new double[2 * size];
            unit[column] = 1;
            for (int row = 0; row < centre.size(); row++) {
                assertThat(centre.dot(row, unit, 0))
                        .as("row %d, column %d", row, column)
                        .isCloseTo((below.residual(row) - above.residual(row)) / (2 * STEP), within(0.003));
            }
        }
    }

    private Rows rows(Factor factor, EpochState before, EpochState epoch) {
        Rows rows = new Rows(layout);
        rows.begin(before, epoch);
        factor.addRows(before, epoch, rows);
        return rows;
    }
}
