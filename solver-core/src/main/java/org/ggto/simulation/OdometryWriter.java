package org.ggto.simulation;

import org.ggto.gnss.GpsTime;
import org.ggto.output.CsvWriter;
import org.ggto.output.OutputSink;
import org.hipparchus.random.RandomGenerator;

/** A wheel sensor and a gyroscope under the antenna, with the errors of a car's. */
final class OdometryWriter {
    static final String NAME = "odometry.csv";
    static final String HEADER =
            "gps_week,gps_seconds,speed_mps,yaw_rate_deg_per_s,sigma_speed_mps,sigma_yaw_rate_deg_per_s";

    private static final double INTERVAL = 0.1;
    private static final double SPEED_SCALE = 1.02;
    private static final double SPEED_NOISE = 0.05;

    /** Degrees a second. */
    private static final double YAW_BIAS = 0.2;

    private static final double YAW_NOISE = 0.1;

    private OdometryWriter() {}

    static void write(OutputSink sink, Scenario scenario) {
        Route route = new Route(scenario);
        RandomGenerator random = SimulatedReceiver.generator(scenario.seed, -2);
        double span = scenario.tag(scenario.epochs() - 1).secondsSince(scenario.start);
        try (CsvWriter csv = CsvWriter.withColumns(sink, NAME, HEADER)) {
            for (long row = 0; row <= Math.ceil(span / INTERVAL - 1e-6); row++) {
                Route.Pose pose = route.at(row * INTERVAL);
                double speed = pose.velocity().norm();
                // A wheel that stands gives no pulses, and so no noise.
                double read = speed == 0 ? 0 : SPEED_SCALE * speed + SPEED_NOISE * random.nextGaussian();
                GpsTime time = scenario.start.plusSeconds(row * INTERVAL);
                csv.time(time).number(read, 3);
                csv.number(Math.toDegrees(pose.turnRate()) + YAW_BIAS + YAW_NOISE * random.nextGaussian(), 3);
                csv.number(SPEED_NOISE, 2).number(YAW_NOISE, 2).endRow();
            }
        }
    }
}
