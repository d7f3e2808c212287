package org.ggto.estimation;

import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/** What is known of each offset before the data speak: the broadcast value, plus the receiver's bias if calibrated. */
@Internal
public interface OffsetSeeds {
    /** Knows nothing of any offset. */
    OffsetSeeds NONE = new OffsetSeeds() {
        @Override
        public double offset(Constellation system, long time) {
            return Double.NaN;
        }

        @Override
        public double sigma(Constellation system, long time) {
            return Double.NaN;
        }
    };

    /** Seconds, at an instant ({@link GpsTime#nanoseconds()}); NaN where nothing is known. Asked at every epoch. */
    double offset(Constellation system, long time);

    /** The standard deviation of {@link #offset} in seconds, with room for the receiver's bias. */
    double sigma(Constellation system, long time);
}
