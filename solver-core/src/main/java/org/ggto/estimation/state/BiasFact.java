package org.ggto.estimation.state;

/** A number that an {@link EpochState} keeps of each signal's bias. Metres; a flag is 0 or 1. */
public enum BiasFact {
    /** What the bias is expected or held to be. */
    SEED,
    /** The inverse variance of the seed; zero where there is none, or the bias is held. */
    SEED_INFORMATION,
    /** Whether the ranges contradict the seed, which has therefore lost its information. */
    SEED_REFUTED,
    HELD_TO_SEED,
    /** The bias from this epoch's smoothed pseudoranges alone and from its raw ones, and the variance of either. */
    OWN,
    OWN_RAW,
    OWN_VARIANCE,
    /** What either would gain for each metre of BDS-2 bias that was known beforehand: −1 where BDS-3 is out of view. */
    OWN_PER_BDS2_BIAS,
    /** The estimator's value without any seed, and its formal variance. */
    UNSEEDED,
    UNSEEDED_VARIANCE,
    /** Whether the bias has jumped since the epoch before. */
    JUMPED,
    /** Whether it is only now believed to be where it is. */
    FOUND,
    /** Whether faulty satellites had passed for the bias until now. */
    MISLED
}
