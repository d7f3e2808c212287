package org.ggto.observation;

import java.util.ArrayList;
import java.util.List;
import org.ggto.gnss.Internal;
import org.ggto.input.Limits;

/**
 * Finds where a log's time goes back and runs on from there, as it does where pieces were joined out of order or with
 * an overlap. It looks at two epochs on either side, so that one damaged or misplaced epoch parts nothing.
 */
@Internal
public final class Rewinds {
    private final List<Long> places = new ArrayList<>();
    private long thirdLast = Long.MIN_VALUE;
    private long secondLast = Long.MIN_VALUE;
    private long last = Long.MIN_VALUE;
    private long lastPlace;

    /** Takes the next epoch in the file's order, with the line or byte at which a piece would begin with it. */
    public void add(long time, long place) {
        if (last < time && time <= thirdLast && thirdLast < secondLast && places.size() <= Limits.PIECES) {
            places.add(lastPlace);
        }
        thirdLast = secondLast;
        secondLast = last;
        last = time;
        lastPlace = place;
    }

    /** Where each piece but the first begins. */
    public List<Long> places() {
        return places.size() > Limits.PIECES ? List.of() : List.copyOf(places);
    }
}
