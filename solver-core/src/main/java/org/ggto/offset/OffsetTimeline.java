package org.ggto.offset;

import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/** The broadcast offset between two systems as time goes by. */
public interface OffsetTimeline {
    /** The name of the source or route, as a solver's offset source takes it. */
    String source();

    /**
     * The value that a fix may use at an instant; empty where there is none, which is never the same as zero. It may be
     * {@linkplain BroadcastValue#extrapolated() extrapolated}, and is never faulty.
     */
    Optional<BroadcastValue> at(GpsTime time);

    /** The value to grade: what was on the air at an instant, however wrong. It is never extrapolated. */
    default Optional<BroadcastValue> onAir(GpsTime time) {
        return compared(time).filter(value -> !value.extrapolated());
    }

    /** The value to set beside a receiver's estimate: what was on the air, or else an extrapolated one. */
    @Internal
    default Optional<BroadcastValue> compared(GpsTime time) {
        return at(time);
    }

    /** The upload that was on the air; of a sum of two values, the newer. */
    @Internal
    default Optional<BroadcastOffset> uploadAt(GpsTime time) {
        return Optional.empty();
    }
}
