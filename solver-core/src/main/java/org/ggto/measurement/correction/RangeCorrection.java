package org.ggto.measurement.correction;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LocalFrame;
import org.ggto.measurement.tracking.Channel;

/** One effect on a signal's way to the antenna. Corrections apply in turn, so a later one sees what the others did. */
public interface RangeCorrection {
    /** Sets the time tag ({@link GpsTime#nanoseconds()}) and the antenna's place for the calls that follow. */
    void moveTo(long time, LocalFrame antenna);

    /** Adds this effect to a channel's path. */
    void apply(Channel channel, SignalPath path);
}
