package org.ggto.fix;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/** How well the mean of one system's determined offsets is known. */
@Internal
public interface MeanUncertainty {
    /** Seconds, for the hours from that of one instant to that of another ({@link GpsTime#nanoseconds()}). */
    double sigmaOfMean(long from, long to);
}
