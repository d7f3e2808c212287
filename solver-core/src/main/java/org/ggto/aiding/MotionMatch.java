package org.ggto.aiding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ggto.input.aiding.Quantity;
import org.ggto.statistics.Deviation;
import org.ggto.statistics.Median;

/** Holds a speed or a yaw rate against the {@link UnaidedTrack}, whatever its unit, sign, bias and shift in time. */
final class MotionMatch {
    /** Metres a second from which a velocity has a direction, and the seconds over which its turn is taken, with Doppler and without. */
    private static final double MOVING = 2;

    private static final double SHORTEST_TURN = 2.5;
    private static final double LONGEST_TURN = 8;

    /** So many pairs with motion in them give a ratio, and so many are all that one comparison needs. */
    private static final int FEWEST = 5;

    private static final int MOST = 600;

    final Quantity quantity;
    private final Series series;
    private final List<Pair> pairs = new ArrayList<>();

    /** The speed or the yaw rate that is plainly motion. */
    private final double plain;

    /** The satellites' mean speed or yaw rate over some time. */
    private record Pair(double from, double to, double value, double sigma) {}

    /**
     * @param ratio what is read over what the satellites show; NaN if they show too little motion
     * @param bias what is read when they show none
     * @param misfit the mean difference that remains, in SI units; infinite if too few times are shared
     * @param follows whether that is small beside the motion, or no more than noise
     * @param explains whether it is small beside the motion
     */
    record Fit(double ratio, double ratioSigma, double bias, double misfit, boolean follows, boolean explains) {}

    MotionMatch(Quantity quantity, Series series, UnaidedTrack track) {
        this.quantity = quantity;
        this.series = series;
        plain = quantity == Quantity.SPEED ? MOVING : Math.toRadians(4);
        List<UnaidedTrack.Point> points = track.points;
        double turnTime = track.hasDoppler ? SHORTEST_TURN : LONGEST_TURN;
        for (int at = 0, later = 0; at < points.size(); at++) {
            UnaidedTrack.Point point = points.get(at);
            while (later + 1 < points.size() && points.get(later).time() < point.time() + turnTime) {
                later++;
            }
            if (quantity == Quantity.SPEED) {
                pairs.add(new Pair(point.time(), point.time(), point.velocity().norm(), point.sigma()));
            } else {
                addTurn(point, points.get(later));
            }
        }
    }

    private void addTurn(UnaidedTrack.Point start, UnaidedTrack.Point end) {
        double seconds = end.time() - start.time();
        double slower = Math.min(start.velocity().norm(), end.velocity().norm());
        double sigma = Math.hypot(start.sigma(), end.sigma());
        if (seconds >= SHORTEST_TURN && seconds <= 1.5 * LONGEST_TURN && slower > Math.max(MOVING, 2 * sigma)) {
            double turn = end.velocity().divide(start.velocity()).getArgument();
            pairs.add(new Pair(start.time(), end.time(), turn / seconds, sigma / slower / seconds));
        }
    }

    /** With so many seconds added to the table's times. */
    Fit fit(double shift) {
        int first = firstFrom(series.time(0) + shift);
        int end = firstFrom(series.time(series.size() - 1) + shift);
        List<Pair> shared = new ArrayList<>();
        for (int at = first; at < end; at += 1 + (end - first) / MOST) {
            if (series.covers(pairs.get(at).from - shift, pairs.get(at).to - shift)) {
                shared.add(pairs.get(at));
            }
        }
        if (shared.size() < FEWEST) {
            return new Fit(Double.NaN, 0, 0, Double.POSITIVE_INFINITY, true, false);
        }
        double[] read = shared.stream()
                .mapToDouble(pair -> series.mean(pair.from - shift, pair.to - shift))
                .map(value -> quantity == Quantity.SPEED ? Math.abs(value) : value)
                .toArray();
        return fit(shared, read);
    }

    private Fit fit(List<Pair> shared, double[] read) {
        Median straight = new Median(read.length);
        Median usual = new Median(read.length);
        for (int at = 0; at < read.length; at++) {
            usual.add(shared.get(at).value);
            if (quantity == Quantity.YAW_RATE && Math.abs(shared.get(at).value) < plain / 4) {
                straight.add(read[at]);
            }
        }
        double bias = straight.size() < FEWEST ? 0 : straight.middle();
        double[] ratios = new double[read.length];
        int count = 0;
        for (int at = 0; at < read.length; at++) {
            if (Math.abs(shared.get(at).value) > plain + 2 * shared.get(at).sigma) {
                ratios[count++] = (read[at] - bias) / shared.get(at).value;
            }
        }
        double ratio = count < FEWEST ? Double.NaN : Median.of(ratios, 0, count);
        double centre = usual.middle();
        double misfit = 0;
        double motion = 0;
        double noise = 0;
        for (int at = 0; at < read.length; at++) {
            Pair pair = shared.get(at);
            double converted = ratio == 0 ? 0 : (read[at] - bias) / (count < FEWEST ? 1 : ratio);
            misfit += Math.min(Math.abs(converted - pair.value), 4 * plain) / read.length;
            motion += Math.min(Math.abs(pair.value - centre), 4 * plain) / read.length;
            noise += (plain / 4 + 2 * pair.sigma) / read.length;
        }
        // Neighbouring pairs share their errors, so only every fourth counts.
        double sigma = count < FEWEST ? 0 : Deviation.robust(ratios, count, ratio) / Math.sqrt(count / 4.0);
        return new Fit(
                ratio,
                sigma,
                bias,
                misfit,
                misfit < Math.max(noise, 0.7 * motion),
                misfit < 0.5 * motion && count >= 2 * FEWEST);
    }

    private int firstFrom(double time) {
        int found = Collections.binarySearch(pairs, new Pair(time, time, 0, 0), Comparator.comparingDouble(Pair::from));
        return found >= 0 ? found : -found - 1;
    }
}
