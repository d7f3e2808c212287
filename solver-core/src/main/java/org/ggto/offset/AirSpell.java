package org.ggto.offset;

import java.io.Serializable;
import java.util.List;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * A stretch of time through which one source of an offset was in one state.
 *
 * @param start as {@link GpsTime#nanoseconds()}
 * @param end likewise
 * @param mean the mean broadcast value in seconds, if one was on the air
 */
@Internal
public record AirSpell(TimePair pair, String source, Kind kind, long start, long end, double mean)
        implements Serializable {
    /** What was on the air. */
    public enum Kind {
        /** A value that a fix may use. */
        SOUND,
        /** A grossly wrong value. */
        FAULTY,
        /** The notice that there is no value. */
        WITHDRAWN,
        /** The files do not tell. */
        UNCOVERED
    }

    public GpsTime from() {
        return new GpsTime(start);
    }

    public GpsTime to() {
        return new GpsTime(end);
    }

    public double seconds() {
        return (end - start) / 1e9;
    }

    /** Adds a spell to a list, or lengthens the last one if it continues that. */
    public static void append(List<AirSpell> spells, AirSpell next) {
        AirSpell last = spells.isEmpty() ? next : spells.get(spells.size() - 1);
        if (last.end == next.start && last.kind == next.kind) {
            double mean = (last.mean * last.seconds() + next.mean * next.seconds()) / (last.seconds() + next.seconds());
            spells.set(spells.size() - 1, new AirSpell(last.pair, last.source, last.kind, last.start, next.end, mean));
        } else {
            spells.add(next);
        }
    }
}
