package org.ggto.truth;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ggto.gnss.Ecef;
import org.ggto.truth.TrackBuilder.Row;

/** Finds the rows of a track, in time order, that the rows around them show to be false. */
final class FalseRows {
    /** Metres by which a good track may be off. */
    private static final double NOISE = 5;

    /** Metres by which a rough one, such as a receiver's own fixes among towers, may jump. */
    private static final double ROUGH_NOISE = 20;

    /** Three times gravity, which no car or airliner reaches. In metres a second squared. */
    private static final double MOST_ACCELERATION = 30;

    /** Metres a second, where a track shows none of its own. */
    private static final double USUAL_SPEED = 10;

    private FalseRows() {}

    /** Those with a zero in place of a coordinate. A track may reach the equator or the ellipsoid, but in small steps. */
    static BitSet zeroed(List<Row> rows) {
        BitSet zeroed = new BitSet();
        for (int axis = 0; axis < 3; axis++) {
            for (int from = 0, to = 0; from < rows.size(); from = ++to) {
                while (to < rows.size() && rows.get(to).place().metres(axis) == 0) {
                    to++;
                }
                boolean leaps = leapsToZero(rows, axis, from - 1, -1) || leapsToZero(rows, axis, to, 1);
                if (to > from && leaps) {
                    zeroed.set(from, to);
                }
            }
        }
        return zeroed;
    }

    /** Whether the row beside some zeros is much further from zero than the track's own step there can carry it. */
    private static boolean leapsToZero(List<Row> rows, int axis, int beside, int away) {
        if (beside < 0 || beside >= rows.size()) {
            return false;
        }
        Row row = rows.get(beside);
        Row further = rows.get(Math.max(0, Math.min(rows.size() - 1, beside + away)));
        Row zero = rows.get(Math.max(0, Math.min(rows.size() - 1, beside - away)));
        double value = row.place().metres(axis);
        double beyond = further.place().metres(axis);
        double rate = further.time() == row.time() || beyond == 0
                ? USUAL_SPEED
                : Math.abs(value - beyond) / seconds(row, further);
        return Math.abs(value) > NOISE + 3 * rate * seconds(row, zero);
    }

    private static double seconds(Row one, Row other) {
        return Math.abs(one.time() - other.time()) / 1e9;
    }

    /** The lines at which the track leaves the way between its neighbours faster than a vehicle can, one for each jump. */
    static List<Long> jumps(List<Row> rows) {
        List<Long> lines = new ArrayList<>();
        double worst = 0;
        for (int at = 1; at + 1 < rows.size(); at++) {
            double excess = excess(rows.get(at - 1), rows.get(at), rows.get(at + 1));
            if (excess > worst) {
                if (worst > 0) {
                    lines.remove(lines.size() - 1);
                }
                lines.add(rows.get(at).line());
            }
            worst = excess > 0 ? Math.max(worst, excess) : 0;
        }
        return lines;
    }

    private static double excess(Row before, Row row, Row after) {
        double since = seconds(before, row);
        double until = seconds(row, after);
        Ecef onTheWay = Track.along(before.place().position, after.place().position, since / (since + until));
        Ecef off = row.place().position.minus(onTheWay);
        return off.norm() - ROUGH_NOISE - MOST_ACCELERATION * since * until / 2;
    }
}
