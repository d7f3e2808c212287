package org.ggto.grading;

import org.ggto.comparison.Uncertain;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * A sudden change of the broadcast's error. It needs no level.
 *
 * @param time that of the upload if it is known, or else the start of the first hour after the change
 * @param size the change of broadcast minus true, in seconds
 */
@Internal
public record ErrorStep(GpsTime time, Uncertain size) {}
