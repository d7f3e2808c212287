package org.ggto.offset;

import org.ggto.gnss.Internal;

/**
 * A broadcast offset evaluated at one instant.
 *
 * @param offset the system's time minus the reference's, in seconds
 * @param sigma how far such a value is expected to be from the true offset, in seconds
 * @param source where it came from, for the user
 * @param extrapolated whether the files do not show it on the air at that instant, so another may have been
 * @param faulty whether it is {@linkplain OffsetStatus#FAULTY grossly wrong}
 */
public record BroadcastValue(double offset, double sigma, String source, boolean extrapolated, boolean faulty) {
    @Internal
    public BroadcastValue {}

    /** A sound value that was on the air. */
    @Internal
    public BroadcastValue(double offset, double sigma, String source) {
        this(offset, sigma, source, false, false);
    }
}
