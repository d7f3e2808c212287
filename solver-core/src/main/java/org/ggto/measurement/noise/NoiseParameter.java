package org.ggto.measurement.noise;

/** A number of the noise model, with its unit and where it comes from. */
public enum NoiseParameter {
    /** Orbit and clock error along the line of sight, of GPS, QZSS and BeiDou 3; and likewise the next three. */
    SIGNAL_IN_SPACE(0.6, "m", Source.FINAL_ORBITS),
    GALILEO_SIGNAL_IN_SPACE(0.3, "m", Source.FINAL_ORBITS),
    BEIDOU_2_SIGNAL_IN_SPACE(1.2, "m", Source.STATIONS),
    /** GLONASS, with the receiver's biases between channels, and BeiDou's geostationary satellites. */
    POOR_SIGNAL_IN_SPACE(2.2, "m", Source.STATIONS),
    /** Healthy satellites announce up to this accuracy; more widens their error in proportion. */
    NOMINAL_ACCURACY(3.2, "m", Source.SPECIFICATION),
    /** What the troposphere model misses at the zenith. */
    TROPOSPHERE(0.06, "m", Source.ASSUMED),
    /** The share of a model's ionospheric delay that differs between satellites after the correction. */
    IONOSPHERE_MISFIT(0.1, "1", Source.STATIONS),
    /** The share by which a model's delay is wrong as a whole: Klobuchar's is specified to remove half. */
    IONOSPHERE_LEVEL(0.4, "1", Source.SPECIFICATION),
    /** The share by which a model's delay is wrong 350 km to the east or north, beyond what it is overhead. */
    IONOSPHERE_TILT(0.05, "1", Source.DRIVES),
    /** The same under the equatorial anomaly, which reaches to the geomagnetic latitude that follows. */
    EQUATORIAL_TILT(0.2, "1", Source.DRIVES),
    EQUATORIAL_REACH(20, "°", Source.ASSUMED),
    /** The share of the zenith's {@link #IONOSPHERE_LEVEL} by which the ionosphere shifts a fix unseen. */
    IONOSPHERE_SHIFT(0.35, "1", Source.STATIONS),
    /** For so long a model stays wrong in the same way. */
    IONOSPHERE_TIME(14_400, "s", Source.ASSUMED),
    /** The share of the ionosphere's prior that each epoch repeats, under open sky and among reflections. */
    OPEN_SKY_PRIOR_REPEAT(0.3, "1", Source.STATIONS),
    STREET_PRIOR_REPEAT(0.02, "1", Source.DRIVES),
    /** Multipath and noise of a pseudorange: a constant, a part over sin² of the elevation, and one by weakness. */
    CODE_FLOOR(0.04, "m²", Source.STATIONS),
    CODE_BY_ELEVATION(0.01, "m²", Source.STATIONS),
    CODE_BY_WEAKNESS(0.02, "m²", Source.STATIONS),
    /** So much carrier smoothing gives one more independent sample of multipath. */
    MULTIPATH_TIME(60, "s", Source.STATIONS),
    DOPPLER(0.1, "m/s", Source.DRIVES),
    PHASE_NOISE(0.008, "m", Source.DRIVES),
    /** The random walk of a satellite's clock. */
    SATELLITE_CLOCK_WALK(2.5e-5, "m²/s", Source.STATIONS),
    /** The trend of the delay that the models miss, on one frequency and on two. */
    IONOSPHERE_TREND(1.5e-3, "m/s", Source.STATIONS),
    TROPOSPHERE_TREND(3e-4, "m/s", Source.STATIONS),
    /** A reflection's range rate is wrong by a share of the speed: so much if it is late, and so much by weakness. */
    LATE_SIGNAL_RATE(0.1, "1", Source.DRIVES),
    WEAK_SIGNAL_RATE(0.005, "1", Source.DRIVES),
    /** Among reflections, what one epoch alone says of a bias or a velocity has so many more times its formal variance. */
    REFLECTION_INFLATION(25, "1", Source.DRIVES),
    /** A reflection stays the same until the antenna has moved so far, or the satellite for so long. */
    REFLECTION_LENGTH(1.25, "m", Source.DRIVES),
    REFLECTION_TIME(10, "s", Source.DRIVES),
    /** For so long at least a satellite's orbit, clock and atmosphere keep their errors. */
    ARC_TIME(1800, "s", Source.FINAL_ORBITS),
    /** Among reflections a signal is typically late by this share of their standard deviation. */
    LATENESS(0.5, "1", Source.DRIVES),

    /** The width of the loss among reflections, in standard deviations. */
    STREET_LOSS_WIDTH(2, "1", Source.DRIVES),
    /**
     * The same width and {@link #REFLECTION_LENGTH} where sensors link the epochs. They keep the track's shape, so it needs
     * the pseudoranges less and can doubt them more.
     */
    AIDED_LOSS_WIDTH(1.5, "1", Source.DRIVES),
    AIDED_REFLECTION_LENGTH(5, "m", Source.DRIVES),
    /** Under open sky the satellites' errors are alike in part, so a position has so many times the variance that they show. */
    OPEN_SKY_ELLIPSE(2.5, "1", Source.STATIONS),
    /** A street's rise over its run, and how long it takes a vehicle to reach another. */
    STREET_SLOPE(0.015, "1", Source.DRIVES),
    SLOPE_TIME(4, "s", Source.DRIVES),
    /** Below this speed a vehicle or a walker stands. */
    STANDING_SPEED(0.1, "m/s", Source.DRIVES),
    /** What an antenna that stands still sways by, and what a vehicle's suspension adds to its climb. */
    SWAY(0.01, "m/s", Source.ASSUMED),
    /** A temperature-compensated crystal: its white frequency noise, and the random walk of its frequency. */
    CLOCK_WALK(0.01, "m²/s", Source.BROWN_AND_HWANG),
    DRIFT_WALK(0.04, "m²/s³", Source.BROWN_AND_HWANG),
    /** Half a nanosecond in an hour, which is more than system times and receiver delays move by. */
    BIAS_WALK(0.15 * 0.15 / 3600, "m²/s", Source.STATIONS),
    /** A receiver's bias between the satellites of one system. */
    INTRA_SYSTEM_BIAS(1.5, "m", Source.STATIONS);

    /** Where a value comes from. */
    public enum Source {
        /** The interface control documents. */
        SPECIFICATION,
        /** Brown and Hwang, Introduction to Random Signals and Applied Kalman Filtering, on receiver clocks. */
        BROWN_AND_HWANG,
        /** Broadcast ephemerides set against final orbits and clocks. */
        FINAL_ORBITS,
        /** The residuals of the open-sky recordings of docs/accuracy.md. */
        STATIONS,
        /** Chosen on the urban recordings of docs/accuracy.md. */
        DRIVES,
        /** An order of magnitude, to which the results are not sensitive. */
        ASSUMED
    }

    public final double value;
    public final String unit;
    public final Source source;

    NoiseParameter(double value, String unit, Source source) {
        this.value = value;
        this.unit = unit;
        this.source = source;
    }

    public double squared() {
        return value * value;
    }
}
