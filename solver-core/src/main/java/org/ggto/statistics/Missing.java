package org.ggto.statistics;

import java.util.OptionalDouble;

/** A flat array marks a missing value with NaN, which callers must never see. */
public final class Missing {
    private Missing() {}

    public static OptionalDouble ifNaN(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** A figure that means something only under a condition, such as a mean of at least one value. */
    public static OptionalDouble unless(boolean known, double value) {
        return known ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
