package org.ggto.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.LocalFrame;
import org.ggto.input.InputException;
import org.ggto.output.TextWriter;
import org.ggto.statistics.Median;

/** Moves a track from the point that it describes, often an inertial unit, to the antenna of a level vehicle. */
final class LeverArm {
    /** Metres. Over less, the noise of a reference track would set the direction. */
    private static final double SHORTEST_CHORD = 0.5;

    /** Nanoseconds. Across a longer gap in the rows, the vehicle may have turned. */
    private static final long LONGEST_GAP = 5_500_000_000L;

    private static final double DOUBTFUL_HEADING = Math.toRadians(30);

    private final Track track;
    private final double forward;
    private final double right;
    private final double up;
    private final double[] headings;
    private final List<String> warnings = new ArrayList<>();
    private int stated;

    LeverArm(String name, Track track, double forward, double right, double up) {
        this.track = track;
        this.forward = forward;
        this.right = right;
        this.up = up;
        headings = new double[track.size()];
        if (!isHorizontal()) {
            return;
        }
        double[] courses = courses();
        Median disagreement = new Median(headings.length);
        for (int at = 0; at < headings.length; at++) {
            boolean known = !Double.isNaN(track.headings[at]);
            headings[at] = known ? track.headings[at] : courses[at];
            stated += known ? 1 : 0;
            if (known && !Double.isNaN(courses[at])) {
                disagreement.add(Math.abs(Math.IEEEremainder(headings[at] - courses[at], 2 * Math.PI)));
            }
        }
        if (!holdThroughStops(headings)) {
            throw new InputException(
                    name,
                    "the file has no heading and the antenna does not move, so forward and right"
                            + " mean nothing; give the lever arm's upward part alone, or add a column 'heading'");
        }
        if (disagreement.size() > 0 && disagreement.middle() > DOUBTFUL_HEADING) {
            warnings.add(name + ": its heading is " + Math.round(Math.toDegrees(disagreement.middle()))
                    + " degrees from the direction of travel, so the lever arm may point the wrong way; a heading must be"
                    + " clockwise from north, and without that column the direction of travel is used");
        }
    }

    Track moved() {
        Ecef[] positions = new Ecef[headings.length];
        for (int at = 0; at < headings.length; at++) {
            Ecef from = track.position(at);
            double sin = Math.sin(headings[at]);
            double cos = Math.cos(headings[at]);
            Ecef arm = LocalFrame.at(from)
                    .toEarthFixed(new Enu(forward * sin + right * cos, forward * cos - right * sin, up));
            positions[at] = new Ecef(from.x() + arm.x(), from.y() + arm.y(), from.z() + arm.z());
        }
        return new Track(track.times, positions, track.headings);
    }

    String description() {
        String arm = "moved " + TextWriter.brief(forward, 3) + " m forward, " + TextWriter.brief(right, 3)
                + " m right and " + TextWriter.brief(up, 3) + " m up";
        if (!isHorizontal()) {
            return arm;
        }
        return arm
                + (stated == 0 ? " by the direction of travel" : " by the file's heading")
                + (stated > 0 && stated < headings.length ? ", or the direction of travel where it has none" : "");
    }

    List<String> warnings() {
        return warnings;
    }

    private boolean isHorizontal() {
        return forward != 0 || right != 0;
    }

    /** The direction of travel at rows that are a chord apart, from the one before to the one after; elsewhere NaN. */
    private double[] courses() {
        double[] courses = new double[track.size()];
        Arrays.fill(courses, Double.NaN);
        int before = 0;
        int last = 0;
        for (int at = 1; at < courses.length; at++) {
            if (track.times[at] - track.times[at - 1] > LONGEST_GAP) {
                before = at;
                last = at;
            } else if (chord(last, at).horizontal() >= SHORTEST_CHORD) {
                courses[last] = azimuth(chord(before, at));
                courses[at] = azimuth(chord(last, at));
                before = last;
                last = at;
            }
        }
        return courses;
    }

    private Enu chord(int from, int to) {
        return track.position(to).relativeTo(track.position(from));
    }

    private static double azimuth(Enu chord) {
        return Math.atan2(chord.east(), chord.north());
    }

    /** A vehicle that stands points as it last did, or at the start as it first will. False if it never points. */
    private static boolean holdThroughStops(double[] headings) {
        double held =
                Arrays.stream(headings).filter(Double::isFinite).findFirst().orElse(Double.NaN);
        for (int at = 0; at < headings.length; at++) {
            held = Double.isNaN(headings[at]) ? held : headings[at];
            headings[at] = held;
        }
        return !Double.isNaN(held);
    }
}
