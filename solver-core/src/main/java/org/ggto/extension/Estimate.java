package org.ggto.extension;

import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;

/** One epoch's unknowns, as a {@link CustomFactor} sees them. It is valid only during the call that it is passed to. */
public interface Estimate {
    /** The epoch's time tag, as it was recorded or pushed. */
    GpsTime tag();

    /** Of the antenna. */
    Ecef position();

    /** Of the antenna. */
    Ecef velocity();

    /** The receiver's clock minus the reference system's time, in seconds. */
    double clock();

    /** Seconds a second. */
    double clockDrift();

    /** One of the factor's own unknowns, counted from zero. */
    double unknown(int index);
}
