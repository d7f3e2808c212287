package org.ggto.aiding;

/**
 * The errors that a sensor's readings do not show by their scatter, for a car's wheel sensor and a consumer MEMS
 * gyroscope. Each is a standard deviation in metres, seconds and radians.
 */
final class SensorNoise {
    /** Of the speed's scale at the start: tyres wear by 2 %, and a speedometer reads up to 10 % high. */
    static final double SCALE = 0.05;

    /** What the scale wanders by in the root of a metre: 0.3 % in a kilometre, with load, warmth and slope. */
    static final double SCALE_WALK = 1e-4;

    /** What the wheels slip by in the root of a metre, along the road and across it: 0.3 m in 100 m. */
    static final double SLIP = 0.03;

    /** Metres a second by which the antenna sways on the springs, and the metres by which that shifts it. */
    static final double SWAY = 0.02;

    /** Metres a second. A wheel sensor reads zero below about this, so a car creeps unseen when it starts or stops. */
    static final double CREEP = 0.2;

    /** Of the gyroscope's bias at the start, and what it wanders by in the root of a second: 0.02°/s in 100 s. */
    static final double BIAS = Math.toRadians(1);

    static final double BIAS_WALK = Math.toRadians(0.002);

    /** What the heading wanders by in the root of a second, at the least: 2° in the root of an hour. */
    static final double HEADING_WALK = Math.toRadians(0.03);

    /** Of the gyroscope's gain, a tilted mounting included. */
    static final double GAIN = 0.03;

    /** The share of a turn that roll and camber falsify, in the root of a second. */
    static final double TURN = 0.005;

    /** Of the antenna's place ahead of the rear axle and beside its middle. */
    static final double LEVER_ARM = 1;

    /** Of the time by which the readings are late. */
    static final double LATENCY = 0.2;

    /** Of a height without a sigma, as a barometer or a terrain model gives it. */
    static final double HEIGHT = 1;

    /** For so many seconds an error of velocity or height lasts, so that faster epochs tell no more. */
    static final double LASTS = 1;

    private SensorNoise() {}

    static double squared(double value) {
        return value * value;
    }
}
