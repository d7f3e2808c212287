package org.ggto.measurement.tracking;

/** Look angles to 1e-9 rad, without the native call behind the inverse functions of Java 17. */
public final class Angles {
    /** The series leaves the fifth power of half a step over five, which is 2e-10. */
    private static final int STEPS = 32;

    private static final double[] ARCTANGENTS = new double[STEPS + 1];

    static {
        for (int step = 0; step <= STEPS; step++) {
            ARCTANGENTS[step] = Math.atan((double) step / STEPS);
        }
    }

    private Angles() {}

    /** Clockwise from north, from 0 to 2π. */
    public static double azimuth(double east, double north) {
        double angle = firstQuadrant(Math.abs(east), Math.abs(north));
        angle = north < 0 ? Math.PI - angle : angle;
        return east < 0 ? 2 * Math.PI - angle : angle;
    }

    public static double asin(double sine) {
        return Math.copySign(firstQuadrant(Math.abs(sine), Math.sqrt(1 - sine * sine)), sine);
    }

    /** A tabulated angle, plus a short series for the tangent of what is left. */
    private static double firstQuadrant(double rise, double run) {
        double tangent = rise == 0 ? 0 : rise > run ? run / rise : rise / run;
        int step = (int) (tangent * STEPS + 0.5);
        double nearest = (double) step / STEPS;
        double rest = (tangent - nearest) / (1 + tangent * nearest);
        double angle = ARCTANGENTS[step] + rest * (1 - rest * rest / 3);
        return rise > run ? Math.PI / 2 - angle : angle;
    }
}
