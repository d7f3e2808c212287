package org.ggto.input.table;

/** The numbers that are read from a table, each with the values that it can have. The rest of a row is its key. */
public enum Column {
    PSEUDORANGE("pseudorange_m", -1e9, 1e9),
    CORRECTED_RANGE("corrected_range_m", 3e6, 6e7),
    SATELLITE_CLOCK("satellite_clock_m", -3e7, 3e7),
    GROUP_DELAY("group_delay_m", -1e3, 1e3),
    IONOSPHERE("ionosphere_m", -1e3, 1e3),
    TROPOSPHERE("troposphere_m", 0, 1e3),
    X("satellite_x_m", -6e7, 6e7),
    Y("satellite_y_m", -6e7, 6e7),
    Z("satellite_z_m", -6e7, 6e7),
    VELOCITY_X("satellite_vx_mps", -1e4, 1e4),
    VELOCITY_Y("satellite_vy_mps", -1e4, 1e4),
    VELOCITY_Z("satellite_vz_mps", -1e4, 1e4),
    CLOCK_DRIFT("satellite_clock_drift_mps", -10, 10),
    FREQUENCY("frequency_hz", 1e9, 3e9),
    DOPPLER("doppler_hz", -1e12, 1e12),
    PHASE("phase_cycles", -1e15, 1e15),
    SLIP("slip", 0, 1),
    HALF_CYCLE("half_cycle", 0, 1),
    CN0("cn0_dbhz", 0, 70),
    ACCURACY("satellite_accuracy_m", 0, 1e6),
    GROUP_DELAY_SIGMA("group_delay_sigma_m", 0, 1e3),
    CA_DELAY("ca_delay_m", -1e3, 1e3),
    BEIDOU_GENERATION("beidou_generation", 2, 3),
    EPHEMERIS_STEP("ephemeris_step_m", -6e7, 6e7),
    BROADCAST_OFFSET("broadcast_offset_ns", -1e6, 1e6),
    BROADCAST_SIGMA("broadcast_sigma_ns", 0, 1e6),
    NLOS("nlos", 0, 1),
    SIGMA("sigma_m", 1e-3, 1e9);

    /** The headings of a row's key, and of the signals that its system's offset belongs to. */
    public static final String WEEK = "gps_week";

    public static final String SECONDS = "gps_seconds";
    public static final String SATELLITE = "satellite";
    public static final String SIGNAL = "signal";
    public static final String TAG = "time_tag_s";
    public static final String OFFSET_SIGNAL = "offset_signal";

    public final String heading;
    final double lowest;
    final double highest;

    Column(String heading, double lowest, double highest) {
        this.heading = heading;
        this.lowest = lowest;
        this.highest = highest;
    }
}
