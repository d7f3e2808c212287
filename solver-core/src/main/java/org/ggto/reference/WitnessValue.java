package org.ggto.reference;

import java.util.OptionalDouble;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.grading.Level;

/**
 * What one witness says of one offset at one instant: a row of {@code reference.csv}. Seconds.
 *
 * @param time an epoch of a product, the middle of a track, or 0 h for Circular T
 * @param system the system
 * @param reference the system whose time is subtracted
 * @param kind the kind of witness
 * @param name the witness's
 * @param offset a laboratory's and Circular T's as measured; a centre's moved to the level of the combined estimate
 * @param sigma its standard deviation, with that of a calibrated level
 * @param level what fixes the offset's level
 * @param broadcast the preferred source's value at that time
 */
public record WitnessValue(
        GpsTime time,
        Constellation system,
        Constellation reference,
        Witness.Kind kind,
        String name,
        double offset,
        double sigma,
        Level level,
        OptionalDouble broadcast) {
    @Internal
    public WitnessValue {}
}
