package org.ggto.estimation.state;

/** A number that an {@link EpochState} keeps beside its estimate. A flag is 0 or 1. */
public enum EpochFact {
    /** One more than the ordinal of the reason why the epoch alone gives no fix; zero if it gives one. */
    FAILURE,
    /** Whether the rows were linearized near the antenna. */
    LOCATED,
    /** Whether this epoch or an earlier one had a fix of its own. */
    ANCHORED,
    /** Whether Doppler measured the speed well enough to tell a standstill. */
    SPEED_KNOWN,
    /** Whether Doppler has shown the antenna standing nearly all the time so far, as one on a tripod does. */
    STATIONARY,
    /** From 0 under open sky to 1 among reflections. */
    MULTIPATH,
    /** Whether enough ranges have checked each other for reflections to have shown. */
    SURROUNDINGS_KNOWN,
    /** The power of the acceleration, in m²/s³, that Doppler shows since the epoch before; zero if it shows none. */
    HORIZONTAL_POWER,
    VERTICAL_POWER
}
