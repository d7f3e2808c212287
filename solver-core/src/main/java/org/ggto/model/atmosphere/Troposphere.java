package org.ggto.model.atmosphere;

/**
 * The neutral atmosphere's delay, from a climate model. Allocates nothing; each thread needs its own.
 *
 * <p>Saastamoinen's zenith delays for the weather of UNB3m (Leandro, Santos and Langley, 2006), with Niell's mapping
 * functions (1996). Both tabulate a mean and a yearly swing at 15°, 30°, 45°, 60° and 75° of latitude.
 */
public final class Troposphere {
    private static final double[][] PRESSURE_HPA = {
        {1013.25, 1017.25, 1015.75, 1011.75, 1013.00}, {0, -3.75, -2.25, -1.75, -0.50}
    };
    private static final double[][] TEMPERATURE = {{299.65, 294.15, 283.15, 272.15, 263.65}, {0, 7, 11, 15, 14.5}};
    private static final double[][] HUMIDITY = {{0.75, 0.80, 0.76, 0.775, 0.825}, {0, 0, -0.01, -0.025, 0.025}};
    private static final double[][] LAPSE_RATE = {
        {6.30e-3, 6.05e-3, 5.58e-3, 5.39e-3, 4.53e-3}, {0, 0.25e-3, 0.32e-3, 0.81e-3, 0.62e-3}
    };
    private static final double[][] VAPOUR_DECAY = {{2.77, 3.15, 2.57, 1.81, 1.55}, {0, 0.33, 0.46, 0.74, 0.30}};

    private static final double[][] DRY_A = {
        {1.2769934e-3, 1.2683230e-3, 1.2465397e-3, 1.2196049e-3, 1.2045996e-3},
        {0, 1.2709626e-5, 2.6523662e-5, 3.4000452e-5, 4.1202191e-5}
    };
    private static final double[][] DRY_B = {
        {2.9153695e-3, 2.9152299e-3, 2.9288445e-3, 2.9022565e-3, 2.9024912e-3},
        {0, 2.1414979e-5, 3.0160779e-5, 7.2562722e-5, 11.723375e-5}
    };
    private static final double[][] DRY_C = {
        {62.610505e-3, 62.837393e-3, 63.721774e-3, 63.824265e-3, 64.258455e-3},
        {0, 9.0128400e-5, 4.3497037e-5, 84.795348e-5, 170.37206e-5}
    };
    private static final double[] WET_A = {5.8021897e-4, 5.6794847e-4, 5.8118019e-4, 5.9727542e-4, 6.1641693e-4};
    private static final double[] WET_B = {1.4275268e-3, 1.5138625e-3, 1.4572752e-3, 1.5007428e-3, 1.7599082e-3};
    private static final double[] WET_C = {4.3472961e-2, 4.6729510e-2, 4.3908931e-2, 4.4626982e-2, 5.4736038e-2};

    private static final double GRAVITY = 9.80665;
    private static final double DRY_AIR_GAS_CONSTANT = 287.054;
    private static final double TROPOPAUSE = 11_000;
    private static final double LOWEST_HEIGHT = -1000;
    private static final double NANOS_PER_YEAR = 365.25 * 86_400e9;

    /** 28 January 1980, the depth of the northern winter. */
    private static final long MIDWINTER = 22 * 86_400_000_000_000L;

    /** Niell's functions are fitted down to 3°; lower signals get the delay of 2°. */
    private static final double LOWEST_SINE = 0.035;

    private int row;
    private double towardsNextRow;
    private double winter;
    double dryZenith;
    double wetZenith;
    private double mappingHeightKm;
    private double dryA;
    private double dryB;
    private double dryC;
    private double wetA;
    private double wetB;
    private double wetC;
    private double dryScale;
    private double wetScale;

    /** Sets the instant ({@link GpsTime#nanoseconds()}) and the receiver's place for the calls that follow. */
    public void moveTo(long time, double latitude, double height) {
        double place = Math.max(0, Math.min(4, Math.abs(Math.toDegrees(latitude)) / 15 - 1));
        row = Math.min(3, (int) place);
        towardsNextRow = place - row;
        winter = Math.copySign(1, latitude) * Math.cos(2 * Math.PI * ((time - MIDWINTER) / NANOS_PER_YEAR));

        double tropospheric = Math.max(LOWEST_HEIGHT, Math.min(TROPOPAUSE, height));
        findZenithDelays(latitude, tropospheric, Math.max(0, height - TROPOPAUSE));
        mappingHeightKm = tropospheric / 1000;
        dryA = seasonal(DRY_A);
        dryB = seasonal(DRY_B);
        dryC = seasonal(DRY_C);
        wetA = interpolate(WET_A);
        wetB = interpolate(WET_B);
        wetC = interpolate(WET_C);
        dryScale = fraction(1, dryA, dryB, dryC);
        wetScale = fraction(1, wetA, wetB, wetC);
    }

    /** The slant delay in metres. */
    public double delay(double sinElevation) {
        double sine = Math.max(LOWEST_SINE, sinElevation);
        double perKilometre =
                1 / sine - fraction(1, 2.53e-5, 5.49e-3, 1.14e-3) / fraction(sine, 2.53e-5, 5.49e-3, 1.14e-3);
        double dry = dryScale / fraction(sine, dryA, dryB, dryC) + perKilometre * mappingHeightKm;
        return dryZenith * dry + wetZenith * wetScale / fraction(sine, wetA, wetB, wetC);
    }

    /** The air cools steadily up to the tropopause, and is taken as isothermal above it. */
    private void findZenithDelays(double latitude, double height, double aboveTropopause) {
        double seaTemperature = seasonal(TEMPERATURE);
        double lapseRate = seasonal(LAPSE_RATE);
        double vapourPower = seasonal(VAPOUR_DECAY) + 1;
        double temperature = seaTemperature - lapseRate * height;
        double logThinning = GRAVITY
                / DRY_AIR_GAS_CONSTANT
                * (Math.log(temperature / seaTemperature) / lapseRate - aboveTropopause / temperature);
        double pressure = seasonal(PRESSURE_HPA) * Math.exp(logThinning);
        double vapour = seasonal(HUMIDITY) * saturationHpa(seaTemperature) * Math.exp(vapourPower * logThinning);

        double gravityFactor = 1 - 2.66e-3 * Math.cos(2 * latitude) - 2.8e-7 * height;
        double columnGravity = 9.784 * gravityFactor * vapourPower;
        double meanTemperature = temperature * (1 - lapseRate * DRY_AIR_GAS_CONSTANT / columnGravity);
        dryZenith = 0.0022768 * pressure / gravityFactor;
        // Thayer's refractivity constants: k2' = 16.6 K/hPa and k3 = 377 600 K²/hPa.
        wetZenith = 1e-6 * (16.6 + 377_600 / meanTemperature) * DRY_AIR_GAS_CONSTANT * vapour / columnGravity;
    }

    /** Water vapour's saturation pressure (IERS Conventions 2003). */
    private static double saturationHpa(double kelvin) {
        return 0.01 * Math.exp((1.2378847e-5 * kelvin - 1.9121316e-2) * kelvin + 33.93711047 - 6343.1645 / kelvin);
    }

    private double seasonal(double[][] meanAndSwing) {
        return interpolate(meanAndSwing[0]) - interpolate(meanAndSwing[1]) * winter;
    }

    private double interpolate(double[] byLatitude) {
        return byLatitude[row] + towardsNextRow * (byLatitude[row + 1] - byLatitude[row]);
    }

    /** Marini's continued fraction, sine + a / (sine + b / (sine + c)), with a single division. */
    private static double fraction(double sine, double a, double b, double c) {
        return sine + a * (sine + c) / (sine * (sine + c) + b);
    }
}
