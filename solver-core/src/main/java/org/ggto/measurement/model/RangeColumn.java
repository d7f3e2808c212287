package org.ggto.measurement.model;

import org.ggto.measurement.noise.NoiseModel;

/**
 * What is known of one signal of one satellite at one epoch. Measurements are given less what the models predict at the
 * epoch's origin; being small differences, they fit floats. Metres and seconds; NaN is absent.
 */
public enum RangeColumn {
    /** The indexes of the satellite and the signal, and the ordinal of the verdict. */
    SATELLITE,
    SIGNAL,
    VERDICT,
    /** The range's gradient by the antenna's position, on the Earth-fixed axes. */
    GRADIENT_X,
    GRADIENT_Y,
    GRADIENT_Z,
    /** dB-Hz. */
    CN0,
    /** The last column that a row has if it is not usable. */
    SIN_ELEVATION,
    /** The gradient's change in a second, as the satellite crosses the sky. */
    TURN_X,
    TURN_Y,
    TURN_Z,
    /** The pseudorange after carrier smoothing, and as recorded. */
    SMOOTHED_CODE,
    RAW_CODE,
    /** The range rate from Doppler. */
    RATE,
    /** The change of the phase since the epoch before, up to a term common to all ranges. */
    PHASE_CHANGE,
    /** How much of its system's own bias the range has: the GLONASS channel over 7, or 1 for BDS-2 beside BDS-3. */
    INTRA_SYSTEM_SHARE,
    /** What one standard deviation of the ionosphere's level adds to the range, and of its tilts east and north. */
    BY_IONOSPHERE,
    BY_TILT_EAST,
    BY_TILT_NORTH,
    /** Its {@link NoiseModel#cell}. */
    NOISE_CELL,
    /** The variances expected under open sky. */
    CODE_VARIANCE,
    RATE_VARIANCE,
    PHASE_VARIANCE,
    /** The standard deviation that buildings add to the pseudorange. A weak signal there is a reflected one. */
    REFLECTION_SIGMA,
    /** The share of its weight that the user leaves the pseudorange, and the standard deviation they state, or zero. */
    TRUST,
    STATED_SIGMA,
    /** The factors from 0 to 1 that the loss leaves each kind of measurement with. */
    CODE_WEIGHT,
    RATE_WEIGHT,
    PHASE_WEIGHT,
    /** 1 if the pseudorange was found faulty, so that no iteration may give it weight again. */
    FAULTY
}
